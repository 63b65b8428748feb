"""What a recogniser is told before a transmission, and what it reports after it."""

from dataclasses import dataclass
from typing import Literal

SlotKind = Literal["word", "minor", "locution", "polar", "digit", "letter", "name"]
Problem = Literal[
    "silent", "too_quiet", "clipped", "noisy", "cut_off",
    "other_voice", "echo", "dropout", "late_start", "stutter",
]  # fmt: skip


@dataclass(frozen=True)
class Slot:
    """One spoken place of an expected sentence.

    `minor` is a word whose loss is no fault (an article); `locution` opens or closes a turn;
    `polar` is a negation or a word with an opposite; `digit` is one digit; `letter` is one
    alphabet word; `name` is a place, person or month; `word` is any other.
    """

    kind: SlotKind
    forms: tuple[str, ...]
    """Every right way to say it, in lower case with accents, the model first. A form may be
    several words. Empty where the value is not known: then it is any rival, or any run of
    digits."""
    rivals: tuple[str, ...] = ()
    """What could wrongly stand here: the other digits, letters, places, closes, opposites."""


@dataclass(frozen=True)
class Listening:
    """What may be said in one transmission. With no sentence, the words are heard freely."""

    sentences: tuple[tuple[Slot, ...], ...]
    vocabulary: tuple[str, ...]
    """Words that may come anywhere: digits, parts of whole numbers, the alphabet and its wrong
    forms, locutions, negations, opposites, places, fillers."""


@dataclass(frozen=True)
class Word:
    """One spoken word in lower case, never a numeral, with its time in seconds."""

    text: str
    start: float | None = None
    end: float | None = None
    known: bool = True
    """False where `text` only spells sounds that matched no word; it may cover several."""
    doubtful: bool = False
    """True where the engine is unsure and cannot name the rival."""


@dataclass(frozen=True)
class Disturbance:
    """A stretch, in seconds, whose sound cannot be trusted. No fault there is the trainee's."""

    problem: Problem
    start: float
    end: float
    prevents_pass: bool = False
    """True where it may hide a wrong word, or supply a right one."""


@dataclass(frozen=True)
class Heard:
    """A transmission as recognised. A verdict stands only if every reading gives it."""

    words: tuple[Word, ...]
    """The likeliest reading. Expected values had no advantage over their rivals in it."""
    rivals: tuple[tuple[Word, ...], ...] = ()
    """Other whole readings that the audio does not rule out."""
    problems: tuple[Problem, ...] = ()
    """What was wrong with the sound; it explains an `unclear`."""
    disturbances: tuple[Disturbance, ...] = ()

    @property
    def text(self) -> str:
        """The likeliest reading as one line."""
        return " ".join(word.text for word in self.words)
