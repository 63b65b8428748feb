"""The trainee's requests before and after a call."""

import secrets
from typing import Literal

from pydantic import BaseModel, Field
from typing_extensions import TypedDict

from trainer.dialogue import Level
from trainer.web.messages.results import BriefingJson, FormResultJson, ResultJson

#: A seed that is drawn stays short enough to be read out.
_DRAWN_SEEDS = 1_000_000
#: JavaScript holds no larger whole number exactly.
_SEED_LIMIT = 2**53


class WantedCall(BaseModel):
    """Which call the trainee wants. With no seed, one is drawn."""

    scenario: str
    seed: int = Field(default_factory=lambda: secrets.randbelow(_DRAWN_SEEDS), ge=0, lt=_SEED_LIMIT)
    role: str | None = None
    example: bool = False
    level: Level = "guided"
    trainee: str | None = None


class BegunCall(TypedDict):
    """The call that was entered in the records."""

    id: str


class Titled(TypedDict):
    """A role or a call, and what it is called."""

    id: str
    title: str


class ScenarioProgress(TypedDict):
    """A trainee's calls in one scenario. `last` is the verdict of the newest."""

    calls: int
    passes: int
    last: str
    last_at: float


class CourseScenario(TypedDict):
    """One row of the course. `form` tells whether the trainee fills one in."""

    id: str
    title: str
    role: str
    realtime: bool
    form: bool
    progress: ScenarioProgress | None


class CourseTopic(TypedDict):
    """The scenarios under one heading."""

    title: str
    scenarios: list[CourseScenario]


class CourseBook(TypedDict):
    """The topics of one rulebook."""

    id: str
    title: str
    topics: list[CourseTopic]


class SuggestedCall(TypedDict):
    """The scenario to practise next, and why."""

    id: str
    rulebook: str
    title: str
    reason: str


class CoursePage(TypedDict):
    """Every scenario, with one trainee's progress."""

    usual_trainee: str
    suggestion: SuggestedCall
    unfinished: Titled | None
    books: list[CourseBook]


class LastAttempt(TypedDict):
    """The trainee's latest finished call in a scenario."""

    id: str
    verdict: str


class BriefingPage(TypedDict):
    """A call that is about to begin, and the choices that it offers."""

    briefing: BriefingJson
    seed: int
    role: str
    roles: list[Titled]
    example: bool
    has_example: bool
    drill: bool
    rulebook: str
    book: str
    topic: str
    rules: list[str]
    last: LastAttempt | None
    usual_trainee: str


class ReferenceBook(TypedDict):
    """A rulebook's locutions, by their meaning."""

    title: str
    locutions: dict[str, str]
    reconstruction: str | None


class ReferenceTableJson(TypedDict):
    """A further table of the reference card: words or figures, each with its meaning."""

    title: str
    rows: list[tuple[str, str]]


class ReferenceCard(TypedDict):
    """The alphabet, numbers as they are written and said, and the locutions."""

    alphabet: dict[str, str]
    examples: list[tuple[str, str]]
    tables: list[ReferenceTableJson]
    books: list[ReferenceBook]


class SliderRange(TypedDict):
    """The ends of a slider, and where it starts."""

    min: float
    max: float
    usual: float


class SoundSettings(TypedDict):
    """What the trainee can choose about the other party's sound."""

    speed: SliderRange
    noise: SliderRange


class MicrophoneCheck(TypedDict):
    """What the recogniser made of the trainee's counting."""

    understood: bool
    heard: str
    advice: list[str]


class DebriefTurn(TypedDict):
    """A turn's number, and whether its sound was kept."""

    turn: int
    spoken: bool


class DebriefNote(DebriefTurn):
    """Something that happened off the air."""

    event: Literal["note"]
    text: str | None
    model: str


# `from` is a keyword, so it cannot be written as a field of a class.
_Sender = TypedDict("_Sender", {"from": str})


class DebriefTransmission(DebriefTurn, _Sender):
    """What the other party said."""

    event: Literal["transmission"]
    text: str


class DebriefGraded(DebriefTurn):
    """The trainee's turn, as it stands after the instructor's review."""

    event: Literal["graded"]
    said: str
    action: str
    request: str | None
    reaction: float | None
    result: ResultJson
    model: str
    form: FormResultJson | None
    disputed: bool


class InstructorComment(TypedDict):
    """What an instructor wrote about the call."""

    by: str
    comment: str


class DebriefPage(TypedDict):
    """A call that has ended."""

    verdict: str
    scenario: str
    title: str
    trainee: str
    role: str
    level: str
    reconstruction: str | None
    events: list[DebriefNote | DebriefTransmission | DebriefGraded]
    form: FormResultJson | None
    comments: list[InstructorComment]
    suggestion: SuggestedCall


class UnfinishedCall(TypedDict):
    """A call that has no debrief yet."""

    verdict: Literal["unfinished"]
