"""Shares the processor among the trainees' transmissions, first come, first served.

First passes and second opinions wait in separate lines for separate slots. A second opinion takes
several times as long, so in one line a few of them would delay everybody's answer.
"""

import itertools
import math
import os
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from trainer.grading.heard import Heard, Listening

if TYPE_CHECKING:
    from trainer.core.sound import Samples
    from trainer.speech.recogniser import Recogniser, RecognitionStream

#: A second opinion keeps this many cores busy, and some 100 MB.
_CORES_A_SECOND_OPINION = 2


@dataclass(eq=False)
class Ticket:
    """One transmission's place in the queue."""

    release_number: float = math.inf
    """The order in which keys were released. While the key is down, nobody is waiting."""
    turn_has_come: threading.Event = field(default_factory=threading.Event)


class _Line:
    """Slots, and the tickets that wait for one. A ticket holds at most one at a time."""

    def __init__(self, slots: int) -> None:
        self._free_slots = slots
        self._waiting: list[Ticket] = []
        self._lock = threading.Lock()

    @contextmanager
    def slot(self, ticket: Ticket) -> Iterator[None]:
        with self._lock:
            ticket.turn_has_come.clear()
            self._waiting.append(ticket)
            self._hand_out()
        ticket.turn_has_come.wait()
        try:
            yield
        finally:
            with self._lock:
                self._free_slots += 1
                self._hand_out()

    def released(self) -> list[Ticket]:
        """The waiting tickets whose trainee is waiting too, in the order of their turns."""
        with self._lock:
            found = [each for each in self._waiting if each.release_number < math.inf]
        return sorted(found, key=_release_number)

    def _hand_out(self) -> None:
        if self._free_slots and self._waiting:
            first = min(self._waiting, key=_release_number)
            self._waiting.remove(first)
            self._free_slots -= 1
            first.turn_has_come.set()


def _release_number(ticket: Ticket) -> float:
    return ticket.release_number


class WorkQueue:
    """One for a server. Any thread may use it."""

    def __init__(self, cores: int | None = None) -> None:
        cores = cores or os.cpu_count() or 1
        self.first_passes = _Line(cores)
        self.second_opinions = _Line(max(1, cores // _CORES_A_SECOND_OPINION))
        self._release_numbers = itertools.count()

    def key_released(self, ticket: Ticket) -> None:
        """From now on this transmission goes before all that are released later, or not yet."""
        ticket.release_number = next(self._release_numbers)

    def place_of(self, ticket: Ticket) -> int:
        """1 if it is next in its line, 2 if it follows that one, and 0 if it is not waiting."""
        for line in self.first_passes, self.second_opinions:
            if ticket in (waiting := line.released()):
                return waiting.index(ticket) + 1
        return 0

    def waiting_count(self) -> int:
        """How many trainees have let go of the key and are waiting for a slot."""
        return len(self.first_passes.released()) + len(self.second_opinions.released())


@dataclass
class QueuedRecogniser:
    """An engine for one transmission, which works only when the ticket's turn has come."""

    engine: "Recogniser"
    queue: WorkQueue
    ticket: Ticket
    on_second_opinion: Callable[[], None]
    name: str = "queued"

    def listen(self, listening: Listening) -> "RecognitionStream":
        """Begin the transmission."""
        with self.queue.first_passes.slot(self.ticket):
            return _QueuedTransmission(self.engine.listen(listening), self)


class _QueuedTransmission:
    def __init__(self, transmission: "RecognitionStream", recogniser: QueuedRecogniser) -> None:
        self._transmission = transmission
        self._queue = recogniser.queue
        self._ticket = recogniser.ticket
        self._on_second_opinion = recogniser.on_second_opinion

    def feed(self, samples: "Samples") -> None:
        with self._queue.first_passes.slot(self._ticket):
            self._transmission.feed(samples)

    def finish(self, listening: Listening | None = None) -> Heard:
        from trainer.speech.recogniser import on_second_opinion

        with ExitStack() as first_pass, ExitStack() as second_opinion:
            has_changed_line = False

            def change_line() -> None:
                nonlocal has_changed_line
                if not has_changed_line:
                    has_changed_line = True
                    first_pass.close()
                    self._on_second_opinion()
                    second_opinion.enter_context(self._queue.second_opinions.slot(self._ticket))

            first_pass.enter_context(self._queue.first_passes.slot(self._ticket))
            with on_second_opinion(change_line):
                return self._transmission.finish(listening)
