"""What is wrong with a recording, to explain an `unclear`."""

import numpy as np
from numpy.typing import NDArray

from trainer.grading.heard import Problem

_BLOCK = 320
#: Levels of the loud blocks, in dB of full scale.
_SILENT_DB, _QUIET_DB = -75, -42
#: The least gap between the loud and the quiet blocks of a clear recording, in dB.
_CLEAR_DB = 16
#: The share of samples at full scale from which clipping is audible.
_CLIPPED_SHARE = 0.003


class Meter:
    """Measures a recording as it arrives, keeping one number for every 20 ms."""

    def __init__(self) -> None:
        self._powers: list[NDArray[np.float32]] = []
        self._rest = np.zeros(0, np.float32)
        self._clipped = 0

    def add(self, samples: NDArray[np.float32]) -> None:
        """Take the next samples, at 16 kHz."""
        self._clipped += int(np.count_nonzero(np.abs(samples) > 0.985))
        samples = np.concatenate([self._rest, samples])
        whole = len(samples) // _BLOCK * _BLOCK
        self._powers.append(samples[:whole].reshape(-1, _BLOCK).var(axis=1))
        self._rest = samples[whole:].copy()

    def problems(self) -> tuple[Problem, ...]:
        """Everything that is wrong so far."""
        levels = 10 * np.log10(np.concatenate([np.zeros(0), *self._powers]) + 1e-12)
        # The tenth loudest block: speech however long the silence around it, but not a click.
        loud = np.sort(levels)[-10:].min() if len(levels) else -np.inf
        if loud < _SILENT_DB:
            return ("silent",)
        found: dict[Problem, bool] = {
            "too_quiet": loud < _QUIET_DB,
            "clipped": self._clipped > _CLIPPED_SHARE * _BLOCK * np.sum(levels > loud - 20),
            "noisy": loud - np.percentile(levels, 8) < _CLEAR_DB,
        }
        return tuple(problem for problem, present in found.items() if present)


def problems(samples: NDArray[np.float32]) -> tuple[Problem, ...]:
    """Everything that is wrong with one whole recording."""
    meter = Meter()
    meter.add(samples)
    return meter.problems()
