"""The things that are compared by their meaning."""

from dataclasses import dataclass, field
from enum import Enum
from typing import Literal

from trainer.grading.reading.units import Unit

TermKind = Literal[
    "value", "action", "state", "thing", "quality", "function", "answer", "hedge", "cancels",
    "unlisted",
]  # fmt: skip
"""`answer` is `sì` or `no`. `unlisted` is a word that meanings.yaml does not have."""


class Aspect(Enum):
    """Whether something is done, ordered or still to come."""

    DONE = "done"
    """It has happened, or it is so now."""
    ORDERED = "ordered"
    UNDER_WAY = "under way"
    """The present tense, and the noun of an action: `mi fermo`, `fermata`."""
    FUTURE = "future"
    PAST = "past"
    """It was so, and may be no longer."""
    POSSIBLE = "possible"
    WANTED = "wanted"
    UNCERTAIN = "uncertain"
    """`dovrebbe`, `potrà`."""


HOLDS = frozenset({Aspect.DONE})

COMPLETED = "terminato"

MAYDAY = "mayday"
"""It is said three times, so once does not do for the others."""

AT = ""
FROM = "da"
TOWARDS = "verso"
UNTIL = "fino a"
BETWEEN = "fra"
BEFORE = "prima di"
BEYOND = "oltre"
NEAR = "vicino a"
BY = "presso"
SPEAKS = "parla"
CALLS = "chiama"
FOR = "per"
"""The relations of meanings.yaml that the comparison itself must know."""


@dataclass(eq=False, slots=True)
class Term:
    """A value or a concept, with all that the small words around it say of it."""

    kind: TermKind
    concept: str
    """Its name in meanings.yaml; for a value or an unlisted word, its key."""
    units: tuple[Unit, ...]
    """Its own words."""
    at: int = 0
    """Its place among the terms of its text."""
    aspects: frozenset[Aspect] = HOLDS
    """Every aspect that its form allows."""
    helpers: tuple[Unit, ...] = ()
    """The auxiliaries that gave the aspect."""
    negations: tuple[Unit, ...] = ()
    relation: str = AT
    preposition: str = ""
    """The bare preposition before it, even one that gives no relation."""
    relation_words: tuple[Unit, ...] = ()
    label: str = ""
    """What a value is: a train, a track, a time. For a label itself, what it makes of a value."""
    function: str = ""
    """The function that goes with a name or a number."""
    owner: "Term | None" = None
    """The value that this label or function belongs to."""
    lemmas: frozenset[str] = field(default_factory=frozenset)
    """The words of which an unlisted one may be a form."""
    listed_with_previous: bool = False
    """It follows `e`."""
    after_pause: bool = False
    indefinite: bool = False
    is_noun: bool = False
    """It names an action: `urto`, `in partenza`."""
    is_whereabouts: bool = False
    """The speaker says that they are there: `sono in Bravo 8`."""
    first_person: bool = False
    second_person: bool = False
    is_progressive: bool = False
    """`sto entrando`."""
    said_as: str = ""
    """The concept whose denial was taken for this one."""
    has_object_pronoun: bool = False
    asked: bool = False
    """It stands in a clause that was typed with a question mark."""

    @property
    def negated(self) -> bool:
        """Whether it is denied."""
        return bool(self.negations)

    @property
    def is_bare_noun(self) -> bool:
        """Whether it names an action with nothing to tell when: `urto`, but not `in partenza`."""
        return self.is_noun and self.preposition != "in" and Aspect.UNDER_WAY in self.aspects

    @property
    def is_value(self) -> bool:
        """Whether it is a number, a letter, a name or a month."""
        return self.kind == "value"

    @property
    def is_name(self) -> bool:
        """Whether it is a place or a person."""
        return self.is_value and self.units[0].kind == "name"

    @property
    def is_number(self) -> bool:
        """Whether it is a number, with or without a letter."""
        return self.is_value and self.units[0].kind == "number"

    @property
    def is_predicate(self) -> bool:
        """Whether it says what is done, or how things are."""
        return self.kind in ("action", "state")

    @property
    def sort(self) -> str:
        """Values of one sort can be mistaken for each other."""
        return "number" if self.units[0].kind == "letter" else self.units[0].kind

    @property
    def words(self) -> tuple[Unit, ...]:
        """Its own words with its auxiliaries and negations, in the order of the text."""
        every = {*self.negations, *self.helpers, *self.units}
        return tuple(sorted((unit for unit in every if unit.counts), key=lambda unit: unit.at))
