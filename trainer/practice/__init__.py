"""What the terminal and the browser share: a call with recognition, synthesis and saving."""

from trainer.practice.capture import MAX_TRANSMISSION_SECONDS, NoAttemptError, PushToTalkCapture
from trainer.practice.course import Suggestion, suggest
from trainer.practice.loop import Practice, usual_trainee

__all__ = [
    "MAX_TRANSMISSION_SECONDS",
    "NoAttemptError",
    "Practice",
    "PushToTalkCapture",
    "Suggestion",
    "suggest",
    "usual_trainee",
]
