"""How the counterpart sounds in the cab: its pace, the noise behind it, and the radio's tones."""

import functools
from dataclasses import dataclass

import numpy as np

from trainer.audio.radio import band_pass, gsm_round_trip
from trainer.core.errors import TrainerError
from trainer.core.sound import Samples
from trainer.core.text import msg
from trainer.core.types import RATE

MIN_SPEED = 0.6
MAX_SPEED = 1.6
#: Speech is brought to this root mean square, which leaves room for its peaks and the noise.
_LEVEL = 0.11
#: The noise against the speech when it is turned right up: 5 dB below it.
_LOUDEST_NOISE = 0.56
#: The channel opens this long before the first word, and closes this long after the last.
_LEAD_SAMPLES = RATE // 20
_TAIL_SAMPLES = RATE // 8
#: Samples below this share of the loudest are pauses, and do not count for the level.
_PAUSE_SHARE = 0.02
_TONE_AMPLITUDE = 0.14
_TONE_FADE_S = 0.008
_NOISE_S = 8
_JOINTS_APART_S = 1.6


@dataclass(frozen=True)
class Channel:
    """The trainee's choices of how the counterpart sounds."""

    speed: float = 1.0
    """From MIN_SPEED to MAX_SPEED. At 1 an order can be written along."""
    noise: float = 0.25
    """From 0, none, to 1, a loud cab."""

    def __post_init__(self) -> None:
        if not MIN_SPEED <= self.speed <= MAX_SPEED:
            raise TrainerError(
                msg(
                    "The speed must be from {least} to {most}; the usual one is 1.",
                    least=MIN_SPEED,
                    most=MAX_SPEED,
                )
            )
        if not 0 <= self.noise <= 1:
            raise TrainerError(msg("The noise must be from 0 (none) to 1 (a loud cab)."))

    def transmit(self, speech: Samples) -> Samples:
        """Speech as it comes out of the radio: levelled, in noise, band-limited and GSM-coded."""
        speech = band_pass(np.pad(speech, (_LEAD_SAMPLES, _TAIL_SAMPLES)))
        voiced = speech[np.abs(speech) > _PAUSE_SHARE * np.abs(speech).max()]
        speech *= _LEVEL / voiced.std() if len(voiced) else 0
        noise = np.resize(_cab_noise(), len(speech)) * (_LEVEL * _LOUDEST_NOISE * self.noise**2)
        return gsm_round_trip(np.tanh(speech + noise))


def tone(hertz: float = 800, seconds: float = 0.25) -> Samples:
    """A beep without clicks. By default, that of link monitoring."""
    time = np.arange(round(seconds * RATE)) / RATE
    fade = np.minimum(1, np.minimum(time, seconds - time) / _TONE_FADE_S)
    return np.asarray(_TONE_AMPLITUDE * fade * np.sin(2 * np.pi * hertz * time), np.float32)


@functools.cache
def _cab_noise() -> Samples:
    """A loop of rumble, traction whine and rail joints within the channel's band, at level 1."""
    time = np.arange(_NOISE_S * RATE) / RATE
    spectrum = np.fft.rfft(np.random.default_rng(0).standard_normal(len(time)))
    rumble = np.fft.irfft(spectrum / (300 + np.fft.rfftfreq(len(time), 1 / RATE)))
    joints = sum(np.exp(-35 * ((time - axle) % _JOINTS_APART_S)) for axle in (0.5, 0.68))
    whine = 0.15 * np.sin(2 * np.pi * 620 * time + 8 * np.sin(np.pi * time / 2))
    noise = band_pass((rumble / rumble.std() * (1 + 1.5 * joints) + whine).astype(np.float32))
    return np.asarray(noise / noise.std(), np.float32)
