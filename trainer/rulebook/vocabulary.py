"""The words of the phraseology, sorted by how they are compared. All keys are folded."""

from collections.abc import Mapping
from dataclasses import dataclass

from trainer.core.errors import TrainerError
from trainer.core.text import Text, msg
from trainer.rulebook.meanings import Meanings

OPENINGS = ("ack", "correct", "wrong")
CLOSES = ("over", "out", "wait", "call_later")
LOCUTIONS = (*OPENINGS, *CLOSES, "again", "say_again", "spell", "error", "emergency")
"""The meanings for which every rulebook has words."""

REQUEST_LISTS = (
    "repeat", "trouble", "understand", "slowly", "spell", "wait", "call_later", "check",
    "tags", "questions", "whole", "onward", "beginning", "ending", "courtesy",
    "place", "person", "train", "code", "number", "km", "date", "time", "listen",
)  # fmt: skip
"""The lists that requests.yaml may have. That file describes each."""
_QUOTED_CHARACTERS = 40


@dataclass(frozen=True)
class Book:
    """What differs from one rulebook to another."""

    id: str
    title: str
    rules: Mapping[str, str]
    """The citation for each procedure, and for each finding code that has its own."""
    locutions: Mapping[str, str]
    """The words for each of LOCUTIONS."""
    reconstruction: Text | None
    """Set where the locutions are not the rulebook's own words. Show it with them."""
    places: tuple[str, ...]
    people: tuple[str, ...]


@dataclass(frozen=True)
class Letter:
    """The right and the wrong ways to say one letter."""

    words: tuple[str, ...]
    """The alphabet word, then other ways to type it."""
    names: tuple[str, ...]
    cities: tuple[str, ...]


@dataclass(frozen=True)
class Wording:
    """How one finding code is explained."""

    severity: str
    message: Text
    advice: Text
    title: Text | None = None
    """Its name in lists and charts."""


@dataclass(frozen=True, eq=False, repr=False)
class Vocabulary:
    """The built-in words, with a school's own. phraseology/words.yaml describes each list."""

    books: Mapping[str, Book]
    alphabet: Mapping[str, Letter]
    """By capital letter."""
    months: tuple[str, ...]
    fillers: tuple[str, ...]
    common: tuple[str, ...]
    forms: Mapping[str, str]
    """From each form of a word to the one that stands for all."""
    equivalents: tuple[tuple[str, ...], ...]
    aliases: tuple[tuple[str, ...], ...]
    """The names of each known place and person."""
    opposites: Mapping[str, tuple[str, ...]]
    instructions: Mapping[str, tuple[str, ...]]
    labels: Mapping[str, str]
    """From each label to the first of those that mean the same."""
    same_sense: Mapping[str, str]
    minor: frozenset[str]
    to: frozenset[str]
    negations: frozenset[str]
    measures: frozenset[str]
    lettered: frozenset[str]
    roman: frozenset[str]
    titles: frozenset[str]
    before_names: frozenset[str]
    governing: frozenset[str]
    light: frozenset[str]
    terms: frozenset[str]
    meanings: Meanings
    findings: Mapping[str, Wording]
    problems: Mapping[str, Text]
    requests: Mapping[str, tuple[str, ...]]
    """The lists of requests.yaml, by their names."""

    def book(self, rulebook: str) -> Book:
        """One rulebook by id. Raises TrainerError if there is none."""
        if rulebook not in self.books:
            raise TrainerError(
                msg(
                    "unknown rulebook '{name}'. Use one of: {known}.",
                    name=rulebook[:_QUOTED_CHARACTERS],
                    known=", ".join(self.books),
                )
            )
        return self.books[rulebook]
