"""Whisper's log-mel features, at one level however loud the recording is."""

import functools

import numpy as np
from numpy.typing import NDArray

from trainer.core.types import RATE

HOP = 160
BANDS = 80
_WINDOW = 400
#: The loudest band is set to this, which is typical of speech at a good level.
_PEAK = 1.3
#: Nothing is kept below this many powers of ten under the loudest band.
_RANGE = 8
#: Whisper divides the powers of ten by this.
_SCALE = 4
#: The value of every band in digital silence.
SILENCE = _PEAK - _RANGE / _SCALE


def log_mel(samples: NDArray[np.float32]) -> NDArray[np.float32]:
    """Shape (80, len(samples) // HOP)."""
    padded = np.pad(samples, _WINDOW // 2)
    frames = np.lib.stride_tricks.sliding_window_view(padded, _WINDOW)[::HOP]
    window = np.hanning(_WINDOW + 1)[:-1].astype(np.float32)
    spectrum = np.fft.rfft(frames[: len(samples) // HOP] * window)
    power = (spectrum.real**2 + spectrum.imag**2).astype(np.float32)
    bands = np.log10(np.maximum(_filters() @ power.T, 1e-20))
    # A high percentile, so that one click does not set the level.
    bands = np.maximum(bands - np.percentile(bands.max(axis=0), 98), -_RANGE)
    return np.asarray(bands / _SCALE + _PEAK, np.float32)


@functools.cache
def _filters() -> NDArray[np.float32]:
    """Slaney's triangles: linear below 1 kHz (15 mel), logarithmic above."""
    step = np.log(6.4) / 27
    mels = np.linspace(0, 15 + np.log(RATE / 2000) / step, BANDS + 2)
    edges = np.where(mels < 15, mels * 200 / 3, 1000 * np.exp(step * (mels - 15)))[:, None]
    hertz = np.fft.rfftfreq(_WINDOW, 1 / RATE)
    rising = (hertz - edges[:-2]) / (edges[1:-1] - edges[:-2])
    falling = (edges[2:] - hertz) / (edges[2:] - edges[1:-1])
    triangles = np.maximum(0, np.minimum(rising, falling)) * 2 / (edges[2:] - edges[:-2])
    return np.asarray(triangles, np.float32)
