"""The protocol that every speech engine follows."""

import contextlib
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from trainer.grading.heard import Heard, Listening

_second_opinion_callback: ContextVar[Callable[[], object] | None] = ContextVar(
    "second_opinion_callback", default=None
)


class RecognitionStream(Protocol):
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

    def listen(self, listening: Listening) -> RecognitionStream:
        """Begin a transmission."""


def hear(recogniser: Recogniser, samples: NDArray[np.float32], listening: Listening) -> Heard:
    """Recognise one whole clip."""
    transmission = recogniser.listen(listening)
    transmission.feed(samples)
    return transmission.finish()


@contextlib.contextmanager
def on_second_opinion(callback: Callable[[], object]) -> Iterator[None]:
    """Within this, a `finish` in the same thread calls `callback` before a slower, second look.

    It is called in that thread with no lock held, so it may wait for its turn. Each `finish` may
    call it.
    """
    token = _second_opinion_callback.set(callback)
    try:
        yield
    finally:
        _second_opinion_callback.reset(token)


def announce_second_opinion() -> None:
    """For engines: tell whoever waits that the answer will take a second or two more."""
    if callback := _second_opinion_callback.get():
        callback()
