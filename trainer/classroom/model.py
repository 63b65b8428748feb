"""Homework and exams as an instructor sets them. An assignment's JSON is its stored format."""

from dataclasses import dataclass, field
from datetime import datetime
from typing import Literal

from trainer.core.errors import TrainerError
from trainer.dialogue import Level
from trainer.store.model import new_id, now

MAX_CALLS = 60
MAX_ATTEMPTS = 10

Kind = Literal["homework", "exam"]


class ClassroomError(TrainerError):
    """Homework or an exam cannot be set or taken as asked."""


@dataclass(frozen=True)
class AssignedCall:
    """A scenario, the trainee's part in it, and the most help that they may have."""

    scenario: str
    role: str
    level: Level


@dataclass(frozen=True)
class ExamRules:
    """What an exam fixes besides its calls."""

    noise: float
    """From 0, none, to 1, a loud cab."""
    attempts: int
    pass_mark_percent: int
    """Of the exam's calls, the share that one attempt must pass."""


@dataclass(frozen=True)
class Assignment:
    """Homework, or with `rules` an exam, for one class."""

    title: str
    class_name: str
    calls: tuple[AssignedCall, ...]
    opens: datetime
    """Trainees see it from then, and earlier calls do not count."""
    due: datetime
    """Later homework is marked late. An exam cannot be begun later, but can be finished."""
    voice_only: bool
    author: str
    rules: ExamRules | None = None
    id: str = field(default_factory=new_id)

    @property
    def kind(self) -> Kind:
        """Which of the two it is."""
        return "exam" if self.rules else "homework"

    @property
    def is_open(self) -> bool:
        """Whether this moment lies between `opens` and `due`."""
        return self.opens <= now() < self.due


@dataclass(frozen=True)
class ExamAttempt:
    """One trainee's go at an exam. It counts from the moment that it is begun."""

    id: int
    exam: Assignment
    account: int
    started: datetime
    call_ids: tuple[str, ...]
    """The calls begun so far, in the exam's order."""
    open_call: str | None
    """The one of them that has not ended."""
    was_left: bool
    """The trainee or an instructor ended it early."""
    reconnections: int

    @property
    def is_under_way(self) -> bool:
        """Whether a call remains to be held."""
        has_calls_left = bool(self.open_call) or len(self.call_ids) < len(self.exam.calls)
        return has_calls_left and not self.was_left
