"""Whisper small, as all the transmissions of one recogniser share it."""

import collections
import threading
from collections.abc import Hashable

import numpy as np
from numpy.typing import NDArray

from trainer.speech.whisper.transcriber import Sound, Transcriber

#: Each takes every core, so more at once would only make all of them late.
_MOST_SECOND_OPINIONS_AT_ONCE = 2
#: An encoded piece is some 50 MB. The last few are kept, since a sound may be heard again.
_MOST_ENCODED_PIECES = 3


class SharedWhisper:
    """Keeps the time and the memory of second opinions in bounds, however many threads ask."""

    def __init__(self, transcriber: Transcriber) -> None:
        self.turns = threading.Semaphore(_MOST_SECOND_OPINIONS_AT_ONCE)
        """To be held for the length of a second opinion."""
        self._transcriber = transcriber
        self._lock = threading.Lock()
        self._encoded: collections.OrderedDict[Hashable, Sound] = collections.OrderedDict()

    def encoded(self, key: Hashable, samples: NDArray[np.float32]) -> Sound:
        """The same `key` must stand for the same samples."""
        with self._lock:
            if key not in self._encoded:
                self._encoded[key] = self._transcriber.encode(samples)
            self._encoded.move_to_end(key)
            if len(self._encoded) > _MOST_ENCODED_PIECES:
                self._encoded.popitem(last=False)
            return self._encoded[key]
