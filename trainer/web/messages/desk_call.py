"""One call on the desk: its replay and review, and the work that takes a while."""

from typing import NotRequired

from pydantic import BaseModel
from typing_extensions import TypedDict

from trainer.store.model import Verdict
from trainer.web.messages.results import BoxJson, FindingJson, ResultJson

# `class` is a keyword, so it cannot be written as a field of a class.
_InClass = TypedDict("_InClass", {"class": str})


class NewComment(BaseModel):
    """An instructor's comment on a turn, or with no turn on the whole call."""

    by: str = ""
    turn: int | None = None
    comment: str = ""


class NewVerdict(NewComment):
    """An instructor's verdict. With none, the automatic verdict holds again."""

    verdict: Verdict | None = None
    fault: str = ""


class NewFindingRuling(BaseModel):
    """An instructor overrules a finding, or upholds it again. Findings count from 1."""

    by: str = ""
    turn: int
    finding: int
    upheld: bool
    comment: str = ""


class MarkJson(TypedDict):
    """Something that a person added: a comment, a verdict, a dispute or a regrading."""

    kind: str
    by: str
    at: str
    comment: str
    verdict: str | None
    code: str
    upheld: bool | None
    engine: str


class TimedWord(TypedDict):
    """A word that was heard, in seconds from the start of its turn."""

    text: str
    start: float | None
    end: float | None


class ReplayTurn(TypedDict):
    """One turn on the timeline. Only a graded turn has the optional fields."""

    number: int
    start: float
    seconds: float
    clock: float
    pause: float
    sounded: bool
    side: str
    party: str
    text: str
    words: list[TimedWord]
    model: str
    request: str | None
    action: str | None
    reaction: float | None
    form_slips: list[BoxJson]
    verdict: str | None
    marks: list[MarkJson]
    result: NotRequired[ResultJson]
    first_verdict: NotRequired[str]
    reviewed: NotRequired[bool]
    ruled: NotRequired[bool]
    waiting: NotRequired[str | None]


class ReviewedCall(_InClass):
    """A whole call, with the review laid over it."""

    id: str
    trainee: str
    scenario: str
    title: str
    rulebook: str
    source: str
    role: str
    level: str
    seed: int | None
    engine: str
    values: dict[str, str]
    situation: str | None
    reconstruction: str | None
    file: str
    started: str
    verdict: str
    automatic_verdict: str
    ruled: bool
    completed: bool
    note: str | None
    form: list[BoxJson]
    seconds: float
    turns: list[ReplayTurn]
    marks: list[MarkJson]


class ReplayPage(ReviewedCall):
    """A call with its waveforms: by turn, one byte for each peak, in Base64."""

    peaks: dict[str, str]


class RegradedTurn(TypedDict):
    """A turn whose result would change. If it is `ruled`, the instructor's verdict stays."""

    turn: int
    before: ResultJson
    after: ResultJson
    gone: list[FindingJson]
    new: list[FindingJson]
    ruled: bool


class RegradingOutcome(TypedDict):
    """What a regrading would change. It is kept by sending its `ticket` back."""

    id: str
    engine: str
    graded: int
    before: str
    after: str
    changes: list[RegradedTurn]
    ticket: str


class ImportCounts(TypedDict, total=False):
    """What became of the calls of an imported file."""

    added: int
    updated: int
    unchanged: int


class RecordedCall(TypedDict):
    """A call that was found in a recording. `faults` are the trainee's, in words."""

    id: str
    verdict: str
    note: str | None
    faults: list[str]
    followed: bool
    already_saved: bool


class GradedRecording(TypedDict):
    """The calls of one recording, or else its sound `tracks` with speech, to choose one from."""

    calls: list[RecordedCall]
    tracks: list[int]


JobResult = RegradingOutcome | ImportCounts | GradedRecording


class JobLine(TypedDict, total=False):
    """One line of a slow request's answer. It has just one of these fields."""

    progress: float
    result: JobResult
    error: dict[str, str]
