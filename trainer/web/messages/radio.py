"""What goes over a call's WebSocket, in both directions."""

from typing import Literal, NotRequired

from pydantic import BaseModel, Field
from typing_extensions import TypedDict

from trainer.dialogue.call import Level
from trainer.dialogue.requests import Request
from trainer.dialogue.verdict import CallVerdict
from trainer.rulebook.scenario import Action
from trainer.web.messages.order_form import BlankForm
from trainer.web.messages.results import BriefingJson, FormResultJson, ResultJson


class RadioCommand(BaseModel):
    """One text message from the page."""

    do: Literal[
        "press", "release", "cancel", "type", "silence", "stop", "move", "retry", "form", "hang_up"
    ]
    rate: int = 0
    text: str = ""
    reaction: float | None = Field(None, ge=0, allow_inf_nan=False)
    entries: dict[str, str] = {}


#: The counterpart speaks. Written as a call, because `from` is a keyword.
TransmissionEvent = TypedDict(
    "TransmissionEvent",
    {
        "event": Literal["transmission"],
        "turn": int | None,
        "from": str,
        "text": str,
        "pause": float,
        "dictation": bool,
        "emergency": bool,
        "hidden": bool,
        "slow": bool,
    },
)
TransmissionEvent.__doc__ = "The counterpart speaks."


class LinkEvent(TypedDict):
    """Link monitoring starts or stops."""

    event: Literal["link"]
    turn: int | None
    on: bool
    word: str
    every: float
    pause: float


class NoteEvent(TypedDict):
    """Something that happens off the air, or a model answer."""

    event: Literal["note"]
    turn: int | None
    text: str
    model: str


class YourTurnEvent(TypedDict):
    """The call waits. After `seconds` the page sends `silence`; the server says what that means."""

    event: Literal["your_turn"]
    model: str
    expects: Action
    cue: NotRequired[str]
    seconds: float | None
    emergency: bool
    continued: bool
    retry: bool


class GradedEvent(TypedDict):
    """The trainee's turn. An exam holds back its result, its model and its form."""

    event: Literal["graded"]
    turn: int | None
    said: str
    spoken: bool
    action: str
    request: Request | None
    reaction: float | None
    disputed: bool
    result: NotRequired[ResultJson]
    model: NotRequired[str]
    form: NotRequired[FormResultJson | None]


class EndEvent(TypedDict):
    """The call is over."""

    event: Literal["end"]
    verdict: CallVerdict
    saved: bool


RadioEvent = TransmissionEvent | LinkEvent | NoteEvent | YourTurnEvent | GradedEvent | EndEvent


class RadioExam(TypedDict):
    """The exam that a call belongs to."""

    id: str
    voice_only: bool


class RadioOpening(TypedDict):
    """The server's first message: the whole call so far."""

    id: str | None
    level: Level
    rulebook: str
    drill: bool
    briefing: BriefingJson
    form: BlankForm | None
    drives: bool
    moving: bool
    say_again: str
    max_line: int
    events: list[RadioEvent]
    exam: NotRequired[RadioExam]


class RadioAnswer(TypedDict):
    """Any later message. `events` is empty if the input was no attempt.

    `listening` comes alone, when the recogniser takes longer than usual; `over` comes alone, in
    the place of the opening. So do `queued`, the transmission's place in the server's queue, and
    `listeners`, the instructors who are listening in from now on.
    """

    events: NotRequired[list[RadioEvent]]
    moving: NotRequired[bool]
    hint: NotRequired[str]
    error: NotRequired[str]
    listening: NotRequired[bool]
    over: NotRequired[bool]
    queued: NotRequired[int]
    listeners: NotRequired[list[str]]
