"""The desk's lists and figures."""

from typing_extensions import TypedDict

from trainer.web.messages.results import ResultJson

# `class` and `pass` are keywords, so they cannot be written as fields of a class.
_InClass = TypedDict("_InClass", {"class": str})
_Counts = TypedDict("_Counts", {"pass": int, "fail": int, "unclear": int, "unfinished": int})


class TraineeName(_InClass):
    """A trainee and their class."""

    name: str


class TraineeRow(TraineeName, _Counts):
    """A trainee's calls. `last` is a day, and `recent` has the latest verdicts, oldest first."""

    calls: int
    last: str
    recent: list[str]


class UsedScenario(TypedDict):
    """A scenario that has calls."""

    id: str
    title: str
    rulebook: str


class Totals(_Counts):
    """The number of calls, of each verdict, and of turns that wait for the instructor."""

    calls: int
    waiting: int


class FilterChoices(TypedDict):
    """What the filters offer, and the totals of the selection."""

    trainees: list[TraineeName]
    roles: list[str]
    reviewers: list[str]
    scenarios: list[UsedScenario]
    totals: Totals


class DayCounts(_Counts):
    """The number of each verdict on one day."""

    day: str


class CallRow(_InClass):
    """One call in a list."""

    id: str
    trainee: str
    scenario: str
    verdict: str
    automatic_verdict: str
    title: str
    started: str
    source: str
    level: str
    seed: int | None
    engine: str
    faults: int
    waiting: int
    reviewed: bool
    role: str
    mode: str
    reviewers: list[str]
    comments: list[str]


class WaitingTurn(TypedDict):
    """A turn that waits for the instructor, because it is `disputed` or `unclear`."""

    call: CallRow
    turn: int
    reason: str


class QueuedTurn(WaitingTurn):
    """A waiting turn, with all that is needed to settle it."""

    objection: str
    model: str
    verdict: str
    result: ResultJson
    sounded: bool


class StrugglingTrainee(TypedDict):
    """A trainee who needs help, with the verdicts that say so, oldest first."""

    name: str
    recent: list[str]


class OverviewPage(TypedDict):
    """The class at a glance. `faults` counts by `code`, `rule`, `letter` and `digit`."""

    days: list[DayCounts]
    faults: dict[str, dict[str, int]]
    waiting: list[WaitingTurn]
    trainees: list[TraineeRow]
    struggling: list[StrugglingTrainee]
    latest: list[CallRow]


class CallsPage(TypedDict):
    """One page of calls. `a_page` is the most that a page holds."""

    calls: list[CallRow]
    a_page: int


class QueuePage(TypedDict):
    """One page of waiting turns."""

    turns: list[QueuedTurn]
    a_page: int


class RecordableScenario(TypedDict):
    """A scenario that a recording can be graded against. `role` is the trainee's usual one."""

    id: str
    title: str
    topic: str
    role: str
    roles: dict[str, str]


class EngineNames(TypedDict):
    """The speech engines that a call can be heard with again."""

    engines: list[str]
