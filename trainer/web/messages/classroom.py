"""Homework, exams and the live class. Times are in ISO 8601, with their offset."""

from typing import Literal, NotRequired

from pydantic import AwareDatetime, BaseModel, Field
from typing_extensions import TypedDict

from trainer.audio.channel import Channel
from trainer.classroom.homework import HomeworkState
from trainer.classroom.live import Activity, Difficulty
from trainer.classroom.model import MAX_ATTEMPTS, Kind
from trainer.classroom.results import CallOutcome, ExamState
from trainer.dialogue import Level


class ChosenCall(BaseModel):
    """A scenario, and the trainee's part in it: by default the scenario's own."""

    scenario: str
    role: str | None = None


class NewAssignment(BaseModel):
    """Homework or an exam. `job` decides the trainee's part in the calls of `lessons`.

    `level` is that of homework's single calls; the last three fields are an exam's.
    """

    kind: Kind
    title: str
    class_name: str
    due: AwareDatetime
    opens: AwareDatetime | None = None
    job: str = ""
    lessons: list[str] = []
    calls: list[ChosenCall] = []
    voice_only: bool = True
    level: Level = "practice"
    noise: float = Field(Channel().noise, ge=0, le=1)
    attempts: int = Field(1, ge=1, le=MAX_ATTEMPTS)
    pass_mark_percent: int = Field(100, ge=1, le=100)


class NewDueDate(BaseModel):
    """When an assignment is due from now on."""

    due: AwareDatetime


class CallChoice(TypedDict):
    """A scenario, and the trainee's part in it."""

    scenario: str
    role: str
    title: str


class LessonChoice(TypedDict):
    """A lesson that can be assigned, whole or call by call."""

    id: str
    title: str
    calls: list[CallChoice]


class CourseChoice(TypedDict):
    """The lessons of one job under one rulebook."""

    job: str
    title: str
    lessons: list[LessonChoice]


class AssignmentChoices(TypedDict):
    """What a new assignment can be made of."""

    classes: list[str]
    courses: list[CourseChoice]
    usual_noise: float
    max_attempts: int


class ExamRulesJson(TypedDict):
    """What an exam fixes besides its calls."""

    noise: float
    attempts: int
    pass_mark_percent: int


class AssignmentJson(TypedDict):
    """The terms of homework or of an exam."""

    id: str
    kind: Kind
    title: str
    class_name: str
    author: str
    opens: str
    due: str
    is_open: bool
    voice_only: bool
    call_count: int
    rules: ExamRulesJson | None


class AssignedCallJson(CallChoice):
    """One of an assignment's calls."""

    level: Level


class HomeworkCallJson(AssignedCallJson):
    """One trainee in one call. `call` is the pass that counts, or else the latest try."""

    tries: int
    done: bool
    call: str | None


class HomeworkJson(TypedDict):
    """One trainee in one piece of homework."""

    state: HomeworkState
    calls: list[HomeworkCallJson]


class ExamCallJson(TypedDict):
    """One call of an attempt."""

    title: str
    call: str | None
    outcome: CallOutcome


class ExamAttemptJson(TypedDict):
    """One attempt. While it is under way, its trainee gets no `calls`."""

    started: str
    state: ExamState
    was_left: bool
    reconnections: int
    calls: list[ExamCallJson]


class ExamJson(TypedDict):
    """One trainee in one exam."""

    state: ExamState
    allowed_attempts: int
    attempts: list[ExamAttemptJson]


class TraineeWork(TypedDict):
    """One trainee in one assignment, which is either homework or an exam."""

    account: int
    name: str
    homework: HomeworkJson | None
    exam: ExamJson | None


class AssignmentPage(TypedDict):
    """Who has done what."""

    assignment: AssignmentJson
    calls: list[AssignedCallJson]
    trainees: list[TraineeWork]


class AssignmentRow(TypedDict):
    """An assignment, and how many of its trainees are in each state."""

    assignment: AssignmentJson
    counts: dict[str, int]


class OwnAssignment(TypedDict):
    """An assignment, and how far the trainee who asks has come."""

    assignment: AssignmentJson
    work: TraineeWork


class OwnWork(TypedDict):
    """A trainee's homework and exams. During an attempt, only that exam is listed."""

    assignments: list[OwnAssignment]
    exam_under_way: str | None


class ExamPage(TypedDict):
    """One exam, for its trainee."""

    assignment: AssignmentJson
    exam: ExamJson
    why_not_begin: str | None


class ExamBriefing(TypedDict):
    """The call that the trainee is at. `number` counts from 1."""

    id: str
    number: int
    title: str
    situation: str


class LiveCallJson(TypedDict):
    """A call that is being held. `last_verdict` is that of the latest turn."""

    id: str
    title: str
    level: Level
    exam: str | None
    activity: Activity
    turns: int
    last_verdict: str | None
    difficulty: Difficulty | None


class EarlierCall(TypedDict):
    """The latest call of a trainee who is in none."""

    id: str
    title: str
    verdict: str
    started: str


class LiveTrainee(TypedDict):
    """One trainee at this moment."""

    account: int
    name: str
    class_name: str
    call: LiveCallJson | None
    earlier: EarlierCall | None
    listeners: list[str]


class LivePage(TypedDict):
    """Everybody at this moment, and how many of them wait in the server's queue.

    `voice_lines` counts the counterpart's lines since the server started, by how they were said.
    """

    trainees: list[LiveTrainee]
    queued: int
    voice_lines: dict[str, int]


class ListenedLine(TypedDict):
    """One thing that was said or done in a call."""

    side: Literal["trainee", "counterpart", "end"]
    text: str
    verdict: str | None


class ListenedSound(TypedDict):
    """Whose the 16-bit samples in the next binary message are, and their rate."""

    rate: int
    is_trainee: bool


class ListenerMessage(TypedDict):
    """To an instructor who listens in. `new_call` is the title of a call whose lines start here."""

    new_call: NotRequired[str]
    lines: NotRequired[list[ListenedLine]]
    sound: NotRequired[ListenedSound]
