"""How far a trainee has come. It is worked out from the saved calls, and never stored."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date, datetime

from trainer.course.model import Lesson, LessonStep
from trainer.dialogue import LEVELS
from trainer.store import Store, queries


@dataclass(frozen=True)
class Attempt:
    """One practised call, as it stands after any review."""

    id: str
    scenario: str
    role: str
    level: str
    verdict: str
    spoken: bool
    started: datetime
    rulebook: str = ""
    values: Mapping[str, str] = field(default_factory=dict)

    @property
    def day(self) -> date:
        """As the calendar was where the call was held."""
        return self.started.date()


@dataclass(frozen=True)
class StepProgress:
    """One step of a lesson, and the call that passed it: a spoken one if there is any."""

    step: LessonStep
    passed_by: Attempt | None


@dataclass(frozen=True)
class LessonProgress:
    """One trainee in one lesson."""

    lesson: Lesson
    steps: tuple[StepProgress, ...]
    passed_calls: frozenset[str]
    """The lesson's scenarios that were passed at any level."""

    @property
    def next_step(self) -> LessonStep | None:
        """The first step that has not been passed."""
        return next((each.step for each in self.steps if not each.passed_by), None)

    @property
    def passed_steps(self) -> int:
        """How many steps have been passed."""
        return sum(each.passed_by is not None for each in self.steps)

    @property
    def done(self) -> bool:
        """Whether every step has been passed, spoken or typed."""
        return self.next_step is None

    @property
    def spoken(self) -> bool:
        """Whether every step has been passed by voice."""
        return all(each.passed_by and each.passed_by.spoken for each in self.steps)


def attempts_of(store: Store, trainee: str) -> list[Attempt]:
    """A trainee's practised calls, oldest first."""
    return [
        Attempt(
            id=call.header.id,
            scenario=call.header.scenario,
            role=call.header.role,
            level=call.header.level,
            verdict=call.verdict,
            spoken=call.spoken,
            started=call.header.started,
            rulebook=call.header.rulebook,
            values=call.header.values,
        )
        for call in reversed(queries.calls(store, queries.Filter(trainee)))
        if call.header.level in LEVELS
    ]


def lesson_progress(lesson: Lesson, attempts: Sequence[Attempt]) -> LessonProgress:
    """A pass counts for its own level and the easier ones, wherever the call was started."""
    passes = [each for each in attempts if each.verdict == "pass" and each.level in LEVELS]
    steps = tuple(StepProgress(step, _passed_by(step, passes)) for step in lesson.steps)
    parts = {(each.scenario, each.role) for each in passes}
    calls = frozenset(call.scenario for call in lesson.calls if (call.scenario, call.role) in parts)
    return LessonProgress(lesson, steps, calls)


def next_step(path: Iterable[LessonProgress]) -> tuple[Lesson, LessonStep] | None:
    """The first step of a path that has not been passed, with its lesson."""
    return next(((each.lesson, each.next_step) for each in path if each.next_step), None)


def _passed_by(step: LessonStep, passes: Sequence[Attempt]) -> Attempt | None:
    levels = LEVELS[LEVELS.index(step.level) :]
    fitting = [
        each
        for each in passes
        if (each.scenario, each.role) == (step.scenario, step.role) and each.level in levels
    ]
    return max(fitting, key=lambda each: each.spoken, default=None)
