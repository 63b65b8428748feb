"""The practice loop under both the terminal and the browser: call, ear, voice and records."""

from trainer.practice.course import Suggestion, suggest
from trainer.practice.loop import Practice, usual_trainee
from trainer.practice.take import MAX_TAKE_SECONDS, NoAttemptError, Take

__all__ = [
    "MAX_TAKE_SECONDS",
    "NoAttemptError",
    "Practice",
    "Suggestion",
    "Take",
    "suggest",
    "usual_trainee",
]
