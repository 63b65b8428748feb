"""The protocol that every speech engine follows."""

from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from trainer.grading.heard import Heard, Listening


class Transmission(Protocol):
    """One press of the key. Use it from one thread at a time."""

    def feed(self, samples: NDArray[np.float32]) -> None:
        """Take the next stretch of sound, of any length, and work on it now."""

    def finish(self, listening: Listening | None = None) -> Heard:
        """End the sound and say what was heard.

        It may be called again with another `listening`, to hear the same sound against it.
        """


class Recogniser(Protocol):
    """A loaded engine. Several threads may each have a transmission open."""

    name: str

    def listen(self, listening: Listening) -> Transmission:
        """Begin a transmission."""


def hear(recogniser: Recogniser, samples: NDArray[np.float32], listening: Listening) -> Heard:
    """Recognise one whole clip."""
    transmission = recogniser.listen(listening)
    transmission.feed(samples)
    return transmission.finish()
