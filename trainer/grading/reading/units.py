"""The things that are compared: a word, a name, a letter or a whole value."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from trainer.italian.tokens import Token, written

Kind = Literal[
    "number", "letter", "name", "month", "negation", "polar", "word", "unknown", "minor", "filler"
]
DECIMAL = "."
PARTED = ":"
"""How a number's parts are held apart: by a mark that must be said, or one that need not be."""


@dataclass(eq=False, slots=True)
class Unit:
    """Two units mean the same exactly when their keys are equal."""

    kind: Kind
    key: str
    tokens: tuple[Token, ...]
    lead: tuple["Unit", ...] = ()
    """The articles, fillers and retracted words before it."""
    at: int = 0
    """Its place among the units of its text that count."""
    letter: str = ""
    """The C of C42, or a letter alone."""
    parts: tuple[str, ...] = ()
    """A number's digits: 18 and 04 for a time."""
    mark: str = ""
    """DECIMAL or PARTED, in a number of several parts."""
    whole: bool = False
    """A number that is not given digit by digit."""
    unspelled: bool = False
    """A letter that is not given by its alphabet word."""
    soft: bool = False
    """Said, and no fault if it was not expected."""
    suspect: bool = False
    """A short sound that may be a hesitation, but also a digit, a `non` or a prefix."""

    @property
    def counts(self) -> bool:
        """Whether it takes part in the comparison."""
        return self.kind not in ("minor", "filler")

    @property
    def is_value(self) -> bool:
        """Whether it is a number, a letter, a name or a month."""
        return self.kind in ("number", "letter", "name", "month")

    @property
    def text(self) -> str:
        """As it was written or heard."""
        return written(self.tokens)

    @property
    def doubtful(self) -> bool:
        """Whether the recogniser was unsure of it."""
        return self.suspect or any(token.doubtful for token in self.tokens)


def gather(units: Iterable[Unit]) -> tuple[list[Unit], tuple[Unit, ...]]:
    """The units that count, each given its lead and its place; and what trails after them."""
    counted: list[Unit] = []
    lead: list[Unit] = []
    for unit in units:
        if unit.counts:
            unit.lead, unit.at, lead = (*lead, *unit.lead), len(counted), []
            counted.append(unit)
        else:
            lead.append(unit)
    return counted, tuple(lead)


def with_leads(units: Sequence[Unit]) -> list[Unit]:
    """The units with the small words before each."""
    return [each for unit in units for each in (*unit.lead, unit)]


def quoted(units: Sequence[Unit]) -> str:
    """A stretch as it was written, with its articles and without its fillers."""
    return written([t for u in with_leads(units) if u.kind != "filler" for t in u.tokens])


def lettered(letter: Unit, number: Unit, between: Sequence[Unit] = ()) -> Unit:
    """`Charlie` and `4-2` as the one value C42."""
    tokens = tuple(token for unit in (letter, *between, number) for token in unit.tokens)
    return Unit(
        "number",
        letter.letter + number.key,
        tokens,
        letter=letter.letter,
        parts=number.parts,
        mark=number.mark,
        whole=number.whole,
        unspelled=letter.unspelled,
    )
