"""What should be said in one transmission, and how strictly."""

from dataclasses import dataclass, field

from trainer.core.errors import TrainerError
from trainer.core.text import Text, msg
from trainer.grading.situation import Situation
from trainer.italian.tokens import tokenise
from trainer.rulebook.loading.vocabulary_files import PROCEDURES, load_vocabulary
from trainer.rulebook.vocabulary import Book, Vocabulary

_QUOTED_CHARACTERS = 40


@dataclass(frozen=True)
class Field:
    """A named stretch of the expected text, so that a finding can say which one it is about."""

    name: str
    value: str
    """As it stands in the text. Fields with one value take its occurrences in their order."""
    label: Text | None = None
    """What a trainee calls it."""


@dataclass(frozen=True)
class Item:
    """Something that a report in free words must contain."""

    wordings: tuple[str, ...]
    """Any one of these will do, with its words in any order."""
    label: Text | None = None


@dataclass(frozen=True)
class Expectation:
    """A model transmission. Making one raises TrainerError if it cannot be graded against."""

    text: str
    """As a rulebook prints it: `Capito, treno 9430, segnale C42 a Taverne, rispondere`."""
    rulebook: str = "pct"
    procedure: str = "protocollo"
    """`protocollo` is word for word, `quietanza` is the relevant content in any order, and
    `informare` is a report in free words."""
    alternatives: tuple[str, ...] = ()
    """Other wordings that are just as right."""
    fields: tuple[Field, ...] = ()
    items: tuple[Item, ...] = ()
    """What `informare` requires. With none, it requires the values, negations and opposites of
    the text, and half of its other words."""
    optional_locutions: bool = False
    """`capito`, `rispondere` and `terminato` may be left out (PCT R 300.3 §8.3.2, §9.4.1)."""
    rule: str | None = None
    """Cited by findings about content, in the place of the procedure's rule."""
    vocabulary: Vocabulary = field(default_factory=load_vocabulary, repr=False)
    """`load_vocabulary(folder)` adds a school's own words."""
    situation: Situation = field(default_factory=Situation)
    """What a trainee's own words may rest on. A call gives it; a lone readback has none."""

    def __post_init__(self) -> None:
        self.vocabulary.book(self.rulebook)
        if self.procedure not in PROCEDURES:
            raise TrainerError(
                msg(
                    "unknown procedure '{name}'. Use one of: {known}.",
                    name=self.procedure[:_QUOTED_CHARACTERS],
                    known=", ".join(PROCEDURES),
                )
            )
        required = (wording for item in self.items for wording in item.wordings or ("",))
        if not all(map(tokenise, (self.text, *self.alternatives, *required))):
            raise TrainerError(
                msg("the expected text has no words. Give the transmission as it should be said.")
            )

    @property
    def book(self) -> Book:
        """The rulebook's locutions, rules and places."""
        return self.vocabulary.book(self.rulebook)
