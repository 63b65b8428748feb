"""The call as a state machine: inputs in, events out. No audio and no files."""

from trainer.dialogue.briefing import Briefing, Exercises, exercises
from trainer.dialogue.call import LEVELS, Call, Level
from trainer.dialogue.events import End, Event, Graded, Link, Note, Transmission, YourTurn
from trainer.dialogue.form import FormResult
from trainer.dialogue.judge import Expected, judge
from trainer.dialogue.printed_form import FilledForm
from trainer.dialogue.script import Script

__all__ = [
    "LEVELS",
    "Briefing",
    "Call",
    "End",
    "Event",
    "Exercises",
    "Expected",
    "FilledForm",
    "FormResult",
    "Graded",
    "Level",
    "Link",
    "Note",
    "Script",
    "Transmission",
    "YourTurn",
    "exercises",
    "judge",
]
