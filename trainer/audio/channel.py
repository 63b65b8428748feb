"""How the counterpart sounds in the cab: its pace, the noise behind it, and the radio's tones."""

import functools
from dataclasses import dataclass

import numpy as np

from trainer.audio.radio import band_pass, gsm_round_trip
from trainer.core.errors import TrainerError
from trainer.core.sound import Samples
from trainer.core.types import RATE

MIN_SPEED, MAX_SPEED = 0.6, 1.6
#: Speech is brought to this root mean square, which leaves room for its peaks and the noise.
_LEVEL = 0.11
#: The noise against the speech when it is turned right up: 5 dB below it.
_LOUDEST_NOISE = 0.56
#: The channel opens this long before the first word, and closes this long after the last.
_LEAD, _TAIL = RATE // 20, RATE // 8
_NOISE_SECONDS = 8
_JOINTS_APART = 1.6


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
                f"The speed must be from {MIN_SPEED} to {MAX_SPEED}; the usual one is 1.",
                f"La velocità deve essere fra {MIN_SPEED} e {MAX_SPEED}; quella normale è 1.",
            )
        if not 0 <= self.noise <= 1:
            raise TrainerError(
                "The noise must be from 0 (none) to 1 (a loud cab).",
                "Il rumore deve essere fra 0 (nessuno) e 1 (cabina rumorosa).",
            )

    def transmit(self, speech: Samples) -> Samples:
        """Speech as it comes out of the radio: levelled, in noise, band-limited and GSM-coded."""
        speech = band_pass(np.pad(speech, (_LEAD, _TAIL)))
        voiced = speech[np.abs(speech) > 0.02 * np.abs(speech).max()]
        speech *= _LEVEL / voiced.std() if len(voiced) else 0
        noise = np.resize(_cab_noise(), len(speech)) * (_LEVEL * _LOUDEST_NOISE * self.noise**2)
        return gsm_round_trip(np.tanh(speech + noise))


def tone(hertz: float = 800, seconds: float = 0.25) -> Samples:
    """A beep without clicks. By default, that of link monitoring."""
    time = np.arange(round(seconds * RATE)) / RATE
    fade = np.minimum(1, np.minimum(time, seconds - time) / 0.008)
    return np.asarray(0.14 * fade * np.sin(2 * np.pi * hertz * time), np.float32)


@functools.cache
def _cab_noise() -> Samples:
    """A loop of rumble, traction whine and rail joints within the channel's band, at level 1."""
    time = np.arange(_NOISE_SECONDS * RATE) / RATE
    spectrum = np.fft.rfft(np.random.default_rng(0).standard_normal(len(time)))
    rumble = np.fft.irfft(spectrum / (300 + np.fft.rfftfreq(len(time), 1 / RATE)))
    joints = sum(np.exp(-35 * ((time - axle) % _JOINTS_APART)) for axle in (0.5, 0.68))
    whine = 0.15 * np.sin(2 * np.pi * 620 * time + 8 * np.sin(np.pi * time / 2))
    noise = band_pass((rumble / rumble.std() * (1 + 1.5 * joints) + whine).astype(np.float32))
    return np.asarray(noise / noise.std(), np.float32)
