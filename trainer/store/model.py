"""What is kept of a call. The JSON of these classes is the stored format: see docs/records.md."""

import unicodedata
import uuid
from dataclasses import dataclass, field
from datetime import datetime
from functools import cache
from typing import TYPE_CHECKING, Any, Literal, TypeVar, cast

from trainer.core.errors import TrainerError
from trainer.core.text import Text, msg
from trainer.core.types import Json
from trainer.grading.heard import Heard
from trainer.grading.result import Result

if TYPE_CHECKING:
    from pydantic import TypeAdapter

MAX_NAME_LENGTH = 80
MAX_COMMENT_LENGTH = 4000
#: A name may shrink as its spaces and accents are joined. Beyond this it is not even read.
_MAX_UNCLEANED_LENGTH = 10 * MAX_NAME_LENGTH

Verdict = Literal["pass", "fail", "unclear"]
#: A call that has no ending has no verdict yet.
CallVerdict = Literal[Verdict, "unfinished"]
#: How the trainee gave the turns of a call. A call in which they said nothing has no mode.
MODES = ("spoken", "typed", "mixed")
T = TypeVar("T")


class RecordError(TrainerError):
    """The records cannot be used as asked."""


class NotFoundError(RecordError):
    """No such call, turn or trainee."""


def new_id() -> str:
    """An id that no other machine will ever give."""
    return uuid.uuid4().hex


def now() -> datetime:
    """The local time, with its offset."""
    return datetime.now().astimezone()


@dataclass(frozen=True)
class Header:
    """What is known of a call when it starts."""

    trainee: str
    scenario: str
    title: Text
    rulebook: str
    source: Literal["practice", "recording"] = "practice"
    role: str = ""
    """The trainee's."""
    level: str = ""
    seed: int | None = None
    engine: str = ""
    values: dict[str, str] = field(default_factory=dict)
    situation: Text | None = None
    reconstruction: Text | None = None
    file: str = ""
    """The name of the recording, without its folder."""
    id: str = field(default_factory=new_id)
    started: datetime = field(default_factory=now)


@dataclass(frozen=True)
class SavedBox:
    """One field of the order form, as the trainee filled it in."""

    id: str
    label: Text
    right: str
    written: str
    ok: bool
    cause: str | None = None


@dataclass(frozen=True)
class Turn:
    """One transmission, action or note. Once stored it never changes."""

    at: float
    """Seconds from the start of the call to the start of the turn's sound."""
    side: Literal["trainee", "counterpart", "note"]
    party: str = ""
    """The speaker's role."""
    text: str = ""
    """What was said, typed or heard."""
    note: Text | None = None
    step: str = ""
    model: str = ""
    result: Result | None = None
    """The automatic result, on either side. Its times count from the start of the turn's sound."""
    expected: Json | None = None
    """`Expected.to_json()`, with which the turn can be graded again."""
    heard: Heard | None = None
    """Absent where the turn was typed or silent."""
    request: str | None = None
    reaction: float | None = None
    form: tuple[SavedBox, ...] = ()


@dataclass(frozen=True)
class Ending:
    """How the call ended, before any review."""

    at: float
    verdict: Verdict
    completed: bool
    note: Text | None = None
    """Why a recording could not be followed. Only a ruling on the whole call then passes it."""
    form: tuple[SavedBox, ...] = ()


@dataclass(frozen=True)
class Mark:
    """Something that a person added to a call. Marks are never changed; a later one prevails."""

    kind: Literal["dispute", "verdict", "finding", "comment", "regrade"]
    by: str
    turn: int | None = None
    """Absent for the whole call."""
    comment: str = ""
    verdict: Verdict | None = None
    """A `verdict` mark without one goes back to the automatic verdict."""
    fault: str = ""
    """With the verdict `fail`: the finding code that the instructor names."""
    finding: str = ""
    """Which finding: see `reviewed.finding_keys`."""
    upheld: bool = False
    result: Result | None = None
    """What a `regrade` gave."""
    heard: Heard | None = None
    """What `engine` heard in a `regrade`; absent if the words were only graded again."""
    engine: str = ""
    id: str = field(default_factory=new_id)
    at: datetime = field(default_factory=now)


@dataclass(frozen=True)
class Record:
    """One call, without its sound. Turns are numbered from 1."""

    header: Header
    turns: tuple[Turn, ...] = ()
    ending: Ending | None = None
    """Absent while the call is unfinished."""
    marks: tuple[Mark, ...] = ()
    """Oldest first."""

    def turn(self, number: int) -> Turn:
        """Raises NotFoundError if there is no such turn."""
        if not 1 <= number <= len(self.turns):
            raise NotFoundError(
                msg(
                    "the call has no turn {number}. Its turns go from 1 to {last}.",
                    number=number,
                    last=len(self.turns),
                )
            )
        return self.turns[number - 1]


def dump(value: object) -> str:
    """One of these classes as JSON."""
    return _adapter(cast(Any, type(value))).dump_json(value).decode()


def load(kind: type[T], text: str | bytes) -> T:
    """The inverse of `dump`. Raises ValueError for any other shape."""
    return cast(T, _adapter(cast(Any, kind)).validate_json(text, strict=True))


@cache
def _adapter(kind: Any) -> "TypeAdapter[Any]":
    from pydantic import TypeAdapter

    return TypeAdapter(kind)


def clean_name(name: str) -> str:
    """A person's or a class's name on one line. Raises RecordError if it is empty or too long."""
    visible = "".join(c if c.isprintable() else " " for c in name[:_MAX_UNCLEANED_LENGTH])
    cleaned = " ".join(unicodedata.normalize("NFC", visible).split())
    if not 0 < len(cleaned) <= MAX_NAME_LENGTH:
        raise RecordError(msg("give a name of 1 to {limit} characters.", limit=MAX_NAME_LENGTH))
    return cleaned


def name_key(name: str) -> str:
    """What two spellings of one name share: `Anna  ROSSI` is `anna rossi`."""
    return clean_name(name).casefold()
