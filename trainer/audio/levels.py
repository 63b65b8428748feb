"""The level of a sound, frame by frame: what every detector of speech and silence starts from."""

import numpy as np
from numpy.typing import NDArray

from trainer.core.sound import Samples
from trainer.core.types import RATE

#: One number for each frame, in dB of full scale.
Levels = NDArray[np.float32]
#: Whether something holds, for each frame.
Mask = NDArray[np.bool_]

FRAME_SAMPLES = RATE // 50
FRAME_S = FRAME_SAMPLES / RATE
#: The level that is given to no sound at all.
SILENT_DB = -100.0


def decibels(power: Samples | np.float32) -> Levels:
    """Mean squares as levels."""
    return np.asarray(10 * np.log10(power + 10 ** (SILENT_DB / 10)), np.float32)


def frames_of(samples: Samples, size: int = FRAME_SAMPLES) -> Samples:
    """A row for each whole frame. Samples that are left over are dropped."""
    count = len(samples) // size
    return samples[: count * size].reshape(count, size, *samples.shape[1:])


def frame_levels(samples: Samples, size: int = FRAME_SAMPLES) -> Levels:
    """The level of each whole frame. A constant offset is no sound."""
    return decibels(frames_of(samples, size).var(axis=1))


def runs(mask: Mask) -> list[tuple[int, int]]:
    """Where each run of true frames starts, and the first frame after it."""
    edges = np.flatnonzero(np.diff(mask, prepend=False, append=False))
    return [(start, end) for start, end in edges.reshape(-1, 2).tolist()]


def widened(mask: Mask, before: int, after: int) -> Mask:
    """With so many more true frames before and after each run."""
    wide = np.zeros_like(mask)
    for start, end in runs(mask):
        wide[max(0, start - before) : end + after] = True
    return wide
