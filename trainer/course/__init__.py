"""The lessons, what they explain, and how far a trainee has come through them."""

from trainer.course.lessons import Course
from trainer.course.model import Job, Lesson, LessonCall, LessonStep
from trainer.course.progress import (
    Attempt,
    LessonProgress,
    StepProgress,
    attempts_of,
    lesson_progress,
    next_step,
)
from trainer.course.review import Review

__all__ = [
    "Attempt",
    "Course",
    "Job",
    "Lesson",
    "LessonCall",
    "LessonProgress",
    "LessonStep",
    "Review",
    "StepProgress",
    "attempts_of",
    "lesson_progress",
    "next_step",
]
