"""The trainee's path, a lesson, and the glossary."""

from typing_extensions import TypedDict

from trainer.dialogue import Level
from trainer.web.messages.cab import Titled


class PathStep(TypedDict):
    """One call of a lesson. `spoken` tells whether it was passed by voice."""

    scenario: str
    title: str
    role: str
    level: Level
    drill: bool
    passed: bool
    spoken: bool


class PathLesson(TypedDict):
    """One lesson, and how far the trainee is in it. `calls` are all of its scenarios."""

    id: str
    title: str
    steps: list[PathStep]
    calls: list[str]


class NextStep(TypedDict):
    """The step to take now. `begun` tells whether an earlier one of its lesson was passed."""

    lesson: Titled
    begun: bool
    step: PathStep


class DueReview(TypedDict):
    """A weak point that is due, and the call that exercises it. `rule` is empty for a character."""

    reason: str
    rule: str
    scenario: str
    title: str
    role: str
    seed: int


class PathComment(TypedDict):
    """What an instructor wrote about one of the trainee's calls, or the verdict that they gave."""

    call: str
    title: str
    by: str
    at: str
    text: str
    verdict: str | None


class RulebookChoice(TypedDict):
    """A rulebook, and the jobs that it has a path for."""

    id: str
    title: str
    jobs: list[Titled]


class PathPage(TypedDict):
    """The first page. `is_new` tells that the trainee has held no call."""

    usual_trainee: str
    is_new: bool
    books: list[RulebookChoice]
    rulebook: str
    job: str
    lessons: list[PathLesson]
    next: NextStep | None
    reviews: list[DueReview]
    comments: list[PathComment]
    unfinished: Titled | None


class ModelLineJson(TypedDict):
    """One line of a model call. It has either words or an action; `own` is the trainee's part."""

    role: str
    own: bool
    words: str
    action: str


class FurtherCall(TypedDict):
    """A call of a lesson that is in none of its steps."""

    scenario: str
    title: str
    role: str
    passed: bool


class LessonPage(TypedDict):
    """A lesson. `number` is its place on the trainee's path, or null if it is not on it."""

    id: str
    rulebook: str
    number: int | None
    title: str
    rule: str
    reason: str
    articles: list[str]
    reconstruction: str | None
    model: list[ModelLineJson]
    steps: list[PathStep]
    further: list[FurtherCall]
    following: Titled | None


class GlossaryJson(TypedDict):
    """One-line meanings, by term and by citation."""

    terms: dict[str, str]
    articles: dict[str, str]


class GlossJson(TypedDict):
    """What an Italian line means. Empty if there is nothing to add."""

    gloss: str
