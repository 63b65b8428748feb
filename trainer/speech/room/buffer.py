"""The sound of a transmission so far."""

import numpy as np

from trainer.core.sound import Samples


class SoundBuffer:
    """Grows in time proportional to its length, and is silent before its start and past its end."""

    def __init__(self) -> None:
        self._storage = np.zeros(0, np.float32)
        self._length = 0

    def __len__(self) -> int:
        return self._length

    def append(self, samples: Samples) -> None:
        """Add samples at the end."""
        end = self._length + len(samples)
        if end > len(self._storage):
            self._storage = self.between(0, max(end, 2 * self._length))
        self._storage[self._length : end] = samples
        self._length = end

    @property
    def samples(self) -> Samples:
        """All of them, not copied."""
        return self._storage[: self._length]

    def between(self, start: int, end: int) -> Samples:
        """A copy of exactly `end - start` samples."""
        piece = np.zeros(end - start, np.float32)
        held = self.samples[max(0, start) : max(0, end)]
        offset = max(0, -start)
        piece[offset : offset + len(held)] = held
        return piece
