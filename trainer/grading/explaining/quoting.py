"""Words as a finding quotes them, and the time at which they were said."""

from collections.abc import Sequence

from trainer.grading.reading.units import PARTED, Unit, with_leads
from trainer.italian.tokens import Token, written

Span = tuple[float | None, float | None]

_MARKS = (".", ",", "+", ":", "/")
_CLAUSE_UNITS = 10
"""The most units on each side that are quoted to show where something belongs."""


def inner(units: Sequence[Unit]) -> list[Unit]:
    """A stretch with the small words inside it."""
    return [*units[:1], *with_leads(units[1:])]


def text_of(units: Sequence[Unit]) -> str:
    """A stretch as it was written, without the small words before it."""
    return written([token for unit in inner(units) for token in unit.tokens])


def printed(unit: Unit, like: Unit | None = None) -> str:
    """A value as a rulebook prints it. One that was said takes the marks of the expected one."""
    if unit.kind == "name":
        return unit.text.title() if unit.text.islower() and like else unit.text
    if not (unit.parts or unit.letter) or (unit.whole and not like):
        return unit.text
    parts, model = unit.parts, like or unit
    if like and like.mark == PARTED and sum(map(len, parts)) == sum(map(len, like.parts)):
        digits = iter("".join(parts))
        parts = tuple("".join(next(digits) for _ in part) for part in like.parts)
    marks = (token.gap for token in model.tokens[1:] if token.gap in _MARKS)
    mark = next(marks, None) if model.mark else None
    return unit.letter + (mark or unit.mark or model.mark).join(parts)


def clause_around(units: Sequence[Unit], at: int) -> Sequence[Unit]:
    """The units between the pauses around one."""

    def opens(n: int) -> bool:
        return (units[n].lead or (units[n],))[0].tokens[0].after_pause

    start, end = at, at + 1
    while start > max(0, at - _CLAUSE_UNITS) and not opens(start):
        start -= 1
    while end < min(len(units), at + _CLAUSE_UNITS) and not opens(end):
        end += 1
    return units[start:end]


def times_of(units: Sequence[Unit]) -> Span:
    """When these units began and ended. None for typed words."""
    return span_of([token for unit in units for token in unit.tokens])


def span_of(tokens: Sequence[Token]) -> Span:
    """When these tokens began and ended."""
    starts = (token.start for token in tokens if token.start is not None)
    ends = (token.end for token in tokens if token.end is not None)
    return min(starts, default=None), max(ends, default=None)
