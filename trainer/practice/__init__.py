"""The practice loop under both the terminal and the browser: call, ear, voice and records."""

from trainer.practice.capture import MAX_TAKE_SECONDS, NoAttemptError, PushToTalkCapture
from trainer.practice.course import Suggestion, suggest
from trainer.practice.loop import Practice, usual_trainee

__all__ = [
    "MAX_TAKE_SECONDS",
    "NoAttemptError",
    "Practice",
    "PushToTalkCapture",
    "Suggestion",
    "suggest",
    "usual_trainee",
]
