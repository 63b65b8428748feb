"""What is measured of every 20 ms of a transmission: its level, its pitch and its timbre."""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from trainer.audio.levels import FRAME_SAMPLES, Levels, Mask, decibels
from trainer.core.sound import Samples
from trainer.core.types import RATE

#: A frame is measured together with this much on each side, to hold three periods of a low voice.
CONTEXT_SAMPLES = FRAME_SAMPLES // 2

_WINDOW = np.hanning(FRAME_SAMPLES + 2 * CONTEXT_SAMPLES).astype(np.float32)
_FFT_SIZE = 1024
#: The edges of the bands of the timbre. What lies outside them is mostly rumble and hiss.
_BAND_EDGES_HZ = (150, 300, 450, 600, 800, 1000, 1300, 1600, 2000, 2400, 2900, 3400, 4000)
_BAND_EDGES = np.array(_BAND_EDGES_HZ) * _FFT_SIZE // RATE
_LOWEST_PITCH_HZ = 70
_HIGHEST_PITCH_HZ = 400
#: Pitch is sought in the lowest quarter of the spectrum, which is a quarter of the work.
_PITCH_RATE = RATE // 4
_PITCH_BINS = _FFT_SIZE // 8 + 1
_PITCH_LAGS = slice(_PITCH_RATE // _HIGHEST_PITCH_HZ, _PITCH_RATE // _LOWEST_PITCH_HZ)
#: A frame is voiced if it correlates this well with itself one period later. Noise gives 0.2.
_VOICED_CORRELATION = 0.31
_NEAR_BEST_SHARE = 0.8
#: The window alone lowers the correlation at long periods, which this makes up for.
_WINDOW_CORRELATION = np.fft.irfft(np.abs(np.fft.rfft(_WINDOW, _FFT_SIZE)[:_PITCH_BINS]) ** 2)
_TAPER = (_WINDOW_CORRELATION[_PITCH_LAGS] / _WINDOW_CORRELATION[0]).clip(min=0.3)


@dataclass(frozen=True)
class Frames:
    """Each array has a row for every frame."""

    levels: Levels
    pitches_hz: NDArray[np.float32]
    """0 where the frame is not voiced."""
    bands: NDArray[np.float32]
    """The level in each band of frequencies."""

    def __len__(self) -> int:
        return len(self.levels)

    @property
    def voiced(self) -> Mask:
        """Which frames have a pitch."""
        return self.pitches_hz > 0

    def followed_by(self, later: "Frames") -> "Frames":
        """Both, as one."""
        return Frames(
            np.concatenate([self.levels, later.levels]),
            np.concatenate([self.pitches_hz, later.pitches_hz]),
            np.concatenate([self.bands, later.bands]),
        )


NO_FRAMES = Frames(
    np.zeros(0, np.float32),
    np.zeros(0, np.float32),
    np.zeros((0, len(_BAND_EDGES) - 1), np.float32),
)


def measure(samples: Samples) -> Frames:
    """The frames of one or more whole frames' samples, given with their context at both ends."""
    windows = sliding_window_view(samples, len(_WINDOW))[::FRAME_SAMPLES]
    power = np.abs(np.fft.rfft(windows * _WINDOW, _FFT_SIZE)) ** 2
    power *= 2 / (_FFT_SIZE * (_WINDOW**2).sum())
    power[:, : _BAND_EDGES[0]] = 0
    bands = np.add.reduceat(power, _BAND_EDGES, axis=1)[:, :-1]
    return Frames(decibels(bands.sum(axis=1)), _pitches_hz(power), decibels(bands))


def _pitches_hz(power: NDArray[np.float32]) -> NDArray[np.float32]:
    # The square root flattens the spectrum, so that a rumble's one peak is not taken for a pitch.
    correlation = np.fft.irfft(np.sqrt(power[:, :_PITCH_BINS]))
    by_period = correlation[:, _PITCH_LAGS] / _TAPER
    best = by_period.max(axis=1)
    # Two periods correlate as well as one, so the shortest that comes near the best is taken.
    periods = _PITCH_LAGS.start + (by_period >= _NEAR_BEST_SHARE * best[:, None]).argmax(axis=1)
    is_voiced = best > _VOICED_CORRELATION * correlation[:, 0]
    return np.asarray(is_voiced * _PITCH_RATE / periods, np.float32)
