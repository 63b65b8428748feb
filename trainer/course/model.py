"""A lesson and a job, as their YAML describes them."""

from dataclasses import dataclass

from trainer.core.text import Text
from trainer.dialogue import Level


@dataclass(frozen=True)
class Job:
    """What a trainee is learning to be. It decides their lessons, and their part in each call."""

    id: str
    title: Text
    roles: tuple[str, ...]
    """The parts that this job plays, the preferred one first: MAC, or DCO and DM."""


@dataclass(frozen=True)
class LessonCall:
    """A scenario, and the part that the trainee plays in it."""

    scenario: str
    role: str


@dataclass(frozen=True)
class LessonStep:
    """One call that a lesson asks the trainee to pass."""

    scenario: str
    role: str
    level: Level
    """`exam` is held by ear, in noise."""


@dataclass(frozen=True)
class Lesson:
    """One lesson, as it is for one job or for all of its jobs."""

    id: str
    rulebook: str
    title: Text
    rule: Text
    """What to do, in a few sentences."""
    reason: Text
    """Why it is done that way."""
    articles: tuple[str, ...]
    jobs: tuple[str, ...]
    steps: tuple[LessonStep, ...]
    """From guided to by ear. The first step's call is the one that is played as the model."""
    calls: tuple[LessonCall, ...]
    """Those of the steps, then those for further practice."""

    @property
    def scenarios(self) -> tuple[str, ...]:
        """The ids of its calls."""
        return tuple(call.scenario for call in self.calls)
