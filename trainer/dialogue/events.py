"""What a call tells its front end. `to_json` gives the lines of `practice --format jsonl`."""

from dataclasses import dataclass

from trainer.core.text import Text
from trainer.core.types import Json
from trainer.dialogue.form import FormResult
from trainer.dialogue.judge import Expected
from trainer.dialogue.printed_form import FilledForm
from trainer.dialogue.requests import Request
from trainer.dialogue.verdict import CallVerdict
from trainer.grading import Result
from trainer.grading.heard import Heard
from trainer.rulebook.scenario import Action


@dataclass(frozen=True)
class Transmission:
    """The counterpart speaks."""

    at: float
    """Seconds on the call's clock since it started; so in every event."""
    sender: str
    text: str
    """As the rulebook prints speech: `treno 9-4-3-0`, `Charlie 4-2`."""
    pause: float = 0.0
    """Seconds to wait first, in real time."""
    dictation: bool = False
    """The trainee has to write this down: speak slowly."""
    emergency: bool = False
    hidden: bool = False
    """An exam or a listening drill: do not show the text where it can be heard."""
    slow: bool = False
    """The trainee asked for slower speech."""
    to_write: tuple[str, ...] = ()
    """In a dictation, the values as they are printed: each needs time to be written."""

    def to_json(self, lang: str = "en") -> Json:
        extra = {
            "pause": self.pause,
            "emergency": self.emergency,
            "hidden": self.hidden,
            "slow": self.slow,
        }
        given = {key: value for key, value in extra.items() if value}
        return {"event": "transmission", "from": self.sender, "text": self.text, **given}


@dataclass(frozen=True)
class Link:
    """Link monitoring starts or stops. While it is on, sound it every `every` seconds."""

    at: float
    on: bool
    word: str
    """What is repeated; empty for the tone."""
    every: float
    pause: float = 0.0

    def to_json(self, lang: str = "en") -> Json:
        return {"event": "link", "on": self.on, "word": self.word, "every": self.every}


@dataclass(frozen=True)
class Note:
    """Something that happens off the air, or the model answer after the last attempt."""

    at: float
    text: Text
    model: str = ""
    """The model answer, where that is the news. An exam keeps it for the debrief."""

    def to_json(self, lang: str = "en") -> Json:
        model = {"model": self.model} if self.model else {}
        return {"event": "note", "text": self.text(lang), **model}


@dataclass(frozen=True)
class YourTurn:
    """The call waits for the trainee."""

    at: float
    model: str
    """Typing this back is always right. Empty unless `expects` is speech."""
    expects: Action = "speech"
    cue: Text | None = None
    """What to do, without the words. Absent where it would give the answer away."""
    seconds: float | None = None
    """In real time, call `silence()` when nothing was said or done for this long."""
    emergency: bool = False
    """The trainee is making an emergency call."""
    continued: bool = False
    """This is the turn that was offered last: its seconds, and a reaction, count from then."""
    can_retry: bool = False
    """`retry()` would go back to the trainee's last spoken turn."""
    by_ear: bool = False
    """The answer is what has just been heard, so even the guided level does not show `model`."""
    form: FilledForm | None = None
    """The order form, if this turn reads it back. It has the right values."""

    def to_json(self, lang: str = "en") -> Json:
        cue = {"cue": self.cue(lang)} if self.cue else {}
        form = {"form": self.form.to_json()} if self.form else {}
        return {"event": "your_turn", "model": self.model, "expects": self.expects, **cue, **form}


@dataclass(frozen=True)
class Graded:
    """The trainee's turn and its verdict. Every input to a turn gives exactly one, first."""

    at: float
    step: str
    expected: Expected
    """Enough to grade this turn again: see `trainer.dialogue.judge`."""
    model: str
    said: str
    """What was typed or heard."""
    result: Result
    heard: Heard | None = None
    request: Request | None = None
    """The trainee asked for something instead of answering, which is no fault."""
    reaction: float | None = None
    """Seconds taken to stop."""
    form: FormResult | None = None
    """At a readback: the form as it stood, if the trainee had written on it."""

    def to_json(self, lang: str = "en") -> Json:
        extra = {
            "request": self.request,
            "reaction": self.reaction,
            "form": self.form.to_json(lang) if self.form else None,
        }
        given = {key: value for key, value in extra.items() if value is not None}
        return {"event": "graded", **self.result.to_json(lang), **given}


@dataclass(frozen=True)
class End:
    """The call is over."""

    at: float
    verdict: CallVerdict
    completed: bool
    form: FormResult | None = None

    def to_json(self, lang: str = "en") -> Json:
        form = {"form": self.form.to_json(lang)} if self.form else {}
        return {"event": "end", "verdict": self.verdict, "completed": self.completed, **form}


Event = Transmission | Link | Note | YourTurn | Graded | End
