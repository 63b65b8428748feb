"""Find a late copy of the voice, as from a loudspeaker or a line, and take it out.

Speech alone leaves some of its loud moments followed by near silence, at any delay. With an echo
there is one delay at which none is. Only what is as faint as that echo is taken out: a digit that
was really said twice is about as loud the second time, and stays.
"""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from trainer.audio.levels import FRAME_SAMPLES, Levels, decibels, frames_of
from trainer.core.sound import Samples
from trainer.core.types import RATE
from trainer.speech.room.buffer import SoundBuffer

_HOP = FRAME_SAMPLES
_WINDOW = np.sqrt(np.hanning(2 * _HOP + 1)[:-1]).astype(np.float32)
#: To clean a stretch, this much of the sound after it must be known.
LOOK_AHEAD_SAMPLES = 2 * _HOP

#: Delays are tried in steps of 10 ms. An earlier copy than the shortest makes no word of its own.
_STEP_SAMPLES = _HOP // 2
_SHORTEST_STEPS = 8
_LONGEST_STEPS = 120
#: Only the loudest stretch of this length is searched, from 200 to 3600 Hz.
_SEARCHED_S = 8
_SEARCHED_BINS = slice(8, 144)
#: An echo is looked for after the loudest cells of the spectrogram: this share of them.
_LOUD_SHARE = 0.03
_MOST_LOUD_CELLS = 600
#: They must come from this many steps. After one short word, a soft repetition is no echo.
_FEWEST_LOUD_STEPS = 45
#: The sound must go on for the delay after this share of them.
_FOLLOWED_SHARE = 0.75
#: What follows them is measured by this quantile, which new speech does not reach.
_QUIET_QUANTILE = 0.1
#: An echo lies between these levels, and rises by so much within the steps before it.
_FAINTEST_DB = -29
_LOUDEST_DB = -3
_RISE_DB = 5.5
_RISE_STEPS = 12
#: An echo that has not fallen by this much, this many steps later, has come through a room.
_SHARP_FALL_DB = 4
_SHARP_FALL_STEPS = 3

#: Nothing is taken out that comes within this of the sound one delay before.
_MOST_REMOVED_DB = -6
_RING_HOPS = 12
_LEAST_POWER = 1e-12


@dataclass(frozen=True)
class _Spread:
    margin_db: float
    """How much more than the echo's measured level is taken out."""
    ring_db_per_hop: float
    """How fast it dies away."""


_FROM_LINE = _Spread(margin_db=5, ring_db_per_hop=-8)
_FROM_ROOM = _Spread(margin_db=10, ring_db_per_hop=-1.5)


@dataclass(frozen=True)
class Echo:
    """A copy of the sound, late and fainter."""

    delay_samples: int
    level_db: float
    """Relative to the original."""
    through_room: bool

    def removed(self, sound: SoundBuffer, start: int, end: int) -> Samples:
        """These samples without the echo. `start` and `end` are at the edges of frames."""
        spectra = _spectra(sound.between(start - _HOP, end + _HOP), _WINDOW, _HOP)
        unwanted = self._power(sound, start - _HOP, end + _HOP)
        kept = 1 - unwanted / np.maximum(np.abs(spectra) ** 2, unwanted + _LEAST_POWER)
        pieces = np.fft.irfft(spectra * np.sqrt(kept)) * _WINDOW
        return np.asarray(pieces[:-1, _HOP:] + pieces[1:, :_HOP], np.float32).ravel()

    def _power(self, sound: SoundBuffer, start: int, end: int) -> NDArray[np.float32]:
        """The most that the echo may add to each cell of the spectrogram."""
        spread = _FROM_ROOM if self.through_room else _FROM_LINE
        delay = self.delay_samples
        earlier = sound.between(start - delay - _RING_HOPS * _HOP, end - delay)
        source = np.abs(_spectra(earlier, _WINDOW, _HOP)) ** 2
        ringing = source[_RING_HOPS:]
        for hops in range(1, _RING_HOPS + 1):
            faded = source[_RING_HOPS - hops : -hops] * 10 ** (hops * spread.ring_db_per_hop / 10)
            ringing = np.maximum(ringing, faded)
        level_db = min(self.level_db + spread.margin_db, _MOST_REMOVED_DB)
        return np.asarray(ringing * 10 ** (level_db / 10), np.float32)


def find_echo(samples: Samples) -> Echo | None:
    """The loudest echo in this sound, if it has one."""
    if len(samples) < _FEWEST_LOUD_STEPS * _STEP_SAMPLES:
        return None
    following = _following_levels(_loudest_stretch(samples))
    candidates = [
        step
        for step in range(_SHORTEST_STEPS, len(following) - _SHARP_FALL_STEPS)
        if _FAINTEST_DB < following[step] < _LOUDEST_DB
        and following[step] > following[max(0, step - _RISE_STEPS) : step].min() + _RISE_DB
    ]
    if not candidates:
        return None
    step = max(candidates, key=lambda step: following[step])
    rings = following[step + _SHARP_FALL_STEPS] > following[step] - _SHARP_FALL_DB
    return Echo(step * _STEP_SAMPLES, float(following[step]), bool(rings))


def _loudest_stretch(samples: Samples) -> Samples:
    if len(samples) <= (_SEARCHED_S + 1) * RATE:
        return samples
    amplitudes = frames_of(samples, RATE).std(axis=1)
    start = int(np.convolve(amplitudes, np.ones(_SEARCHED_S), "valid").argmax())
    return samples[start * RATE : (start + _SEARCHED_S + 1) * RATE]


def _following_levels(samples: Samples) -> Levels:
    """For each delay, how loud the sound is at least, that long after a loud cell and beside it."""
    # Half the rate holds all the bins that are searched.
    halved = samples[:-1:2] + samples[1::2]
    power = np.abs(_spectra(halved, _WINDOW[::2] ** 2, _STEP_SAMPLES // 2)[:, _SEARCHED_BINS]) ** 2
    levels = decibels(power[:, 0::2] + power[:, 1::2])
    steps, bins = np.nonzero(levels > np.quantile(levels, 1 - _LOUD_SHARE))
    if len(np.unique(steps)) < _FEWEST_LOUD_STEPS:
        return np.zeros(0, np.float32)
    stride = len(steps) // _MOST_LOUD_CELLS + 1
    steps, bins = steps[::stride], bins[::stride]
    delays = np.arange(min(_LONGEST_STEPS, len(levels) - np.quantile(steps, _FOLLOWED_SHARE)))
    later = delays.astype(int)[:, None] + steps
    past_end = np.full((_LONGEST_STEPS, levels.shape[1]), np.inf, np.float32)
    ranked = np.sort(np.concatenate([levels, past_end])[later, bins] - levels[steps, bins])
    quiet = (_QUIET_QUANTILE * (later < len(levels)).sum(axis=1)).astype(int)
    return np.asarray(ranked[np.arange(len(ranked)), quiet], np.float32)


def _spectra(samples: Samples, window: Samples, hop: int) -> NDArray[np.complex64]:
    windows = sliding_window_view(samples, len(window))[::hop]
    return np.asarray(np.fft.rfft(windows * window), np.complex64)
