"""Who is in which call at this moment, who seems stuck, and who is listening in."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal, Protocol

from trainer.classroom.model import Assignment
from trainer.dialogue import Call, Event, Graded
from trainer.store.model import name_key

Difficulty = Literal["same_turn", "not_heard", "idle"]
Activity = Literal["in_call", "speaking", "waiting_for_server"]

#: A trainee seems stuck after this many tries in a row that did not pass, or held no words.
STUCK_TRIES = 2
#: Or after this long without an input. The longest dictation takes about a minute.
STUCK_SECONDS = 120


@dataclass(eq=False)
class LiveCall:
    """A call that a page is connected to."""

    id: str
    trainee: str
    call: Call
    exam: Assignment | None
    show_listeners: Callable[[], None]
    """Has the trainee's page told who is listening now."""
    clock: Callable[[], float] = time.monotonic
    activity: Activity = "in_call"
    empty_tries: int = 0
    """Transmissions in a row in which no words were heard."""
    _last_input: float = field(init=False)

    def __post_init__(self) -> None:
        self.note_input("in_call")

    def note_input(self, activity: Activity) -> None:
        """The trainee has done something, or has been answered."""
        self.activity = activity
        self._last_input = self.clock()

    @property
    def graded_turns(self) -> list[Graded]:
        """The trainee's turns so far, without requests."""
        events = list(self.call.events)
        return [event for event in events if isinstance(event, Graded) and not event.request]

    @property
    def difficulty(self) -> Difficulty | None:
        """Why the trainee seems stuck, if they do. Waiting for the server is not being stuck."""
        latest = self.graded_turns[-STUCK_TRIES:]
        if self.empty_tries >= STUCK_TRIES:
            return "not_heard"
        if sum(turn.result.verdict != "pass" for turn in latest) == STUCK_TRIES:
            return "same_turn"
        is_idle = self.activity == "in_call" and self.clock() - self._last_input > STUCK_SECONDS
        return "idle" if is_idle else None


class Listener(Protocol):
    """An instructor who is listening in. Any thread may call these methods, and none waits."""

    name: str

    def show(self, call: Call, events: Sequence[Event], is_new_call: bool) -> None:
        """Take the latest events of a call."""

    def play(self, pcm: bytes, rate: int, is_trainee: bool) -> None:
        """Take 16-bit sound of the trainee or of the counterpart."""


class LiveClass:
    """Change it on the event loop alone. Any thread may read it."""

    def __init__(self) -> None:
        self._calls: list[LiveCall] = []
        self._listeners: list[tuple[str, Listener]] = []

    def enter(self, live: LiveCall) -> None:
        """A page has taken up a call."""
        self._calls = [*self._calls, live]
        for listener in self.listeners_of(live.trainee):
            listener.show(live.call, list(live.call.events), is_new_call=True)

    def leave(self, live: LiveCall) -> None:
        """The page has gone."""
        self._calls = [each for each in self._calls if each is not live]

    def find(self, id: str) -> LiveCall | None:
        """The call with this id, if a page is connected to it."""
        return next((live for live in self._calls if live.id == id), None)

    def calls_of(self, trainee: str) -> list[LiveCall]:
        """One trainee's calls, oldest first. There are several only with several tabs."""
        key = name_key(trainee)
        return [live for live in self._calls if name_key(live.trainee) == key]

    def listeners_of(self, trainee: str) -> list[Listener]:
        """Who hears this trainee's calls."""
        return [each for key, each in self._listeners if key == name_key(trainee)]

    def add_listener(self, trainee: str, listener: Listener) -> None:
        """Listen to a trainee's present and coming calls. Their page shows it."""
        self._listeners = [*self._listeners, (name_key(trainee), listener)]
        for live in self.calls_of(trainee):
            live.show_listeners()
            listener.show(live.call, list(live.call.events), is_new_call=True)

    def remove_listener(self, trainee: str, listener: Listener) -> None:
        """Stop listening."""
        self._listeners = [pair for pair in self._listeners if pair[1] is not listener]
        for live in self.calls_of(trainee):
            live.show_listeners()
