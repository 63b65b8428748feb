"""One trainee's way through one rulebook: the lessons, the next step, and what is due again."""

from dataclasses import dataclass
from datetime import date

from trainer.course.lessons import Course
from trainer.course.model import Job, Lesson, LessonStep
from trainer.course.progress import LessonProgress, attempts_of, lesson_progress, next_step
from trainer.course.review import Review, due_reviews
from trainer.store import Store


@dataclass(frozen=True)
class TraineePath:
    """What a trainee's first page shows."""

    rulebook: str
    job: Job
    lessons: list[LessonProgress]
    next: tuple[Lesson, LessonStep] | None
    """None once every lesson is done."""
    reviews: list[Review]
    is_new: bool
    """They have held no call yet."""


def trainee_path(
    course: Course, store: Store, trainee: str, today: date, rulebook: str = "", job: str = ""
) -> TraineePath:
    """With no `rulebook`, it is that of the trainee's latest call.

    The next step is in the lesson of their latest call while that has steps left, and otherwise
    in the first lesson that has any.
    """
    library, everything = course.library, attempts_of(store, trainee)
    books = library.vocabulary.books
    held_books = [each.rulebook for each in everything if each.rulebook in books]
    rulebook = library.vocabulary.book(rulebook or [next(iter(books)), *held_books][-1]).id
    chosen = course.job(rulebook, job)
    attempts = [each for each in everything if each.rulebook == rulebook]
    lessons = [lesson_progress(lesson, attempts) for lesson in course.lessons(rulebook, chosen.id)]
    latest = attempts[-1].scenario if attempts else None
    begun = [each for each in lessons if latest in each.lesson.scenarios]
    reviews = due_reviews(library, store, trainee, attempts, today)
    return TraineePath(
        rulebook, chosen, lessons, next_step([*begun, *lessons]), reviews, not everything
    )
