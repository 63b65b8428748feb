"""Finds the numbers in a text, however they are written or said."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

from trainer.grading.reading.units import DECIMAL, PARTED, Unit
from trainer.italian import numbers
from trainer.italian.tokens import Token

AND = "e"
"""The mark in `diciotto e quattro`, which may also stand between two numbers."""

_SIGNS = {".": DECIMAL, ",": DECIMAL, "+": DECIMAL, ":": PARTED, "/": PARTED}
_WORDS = {"virgola": DECIMAL, "punto": DECIMAL, "piu": DECIMAL, "barra": PARTED}
_COLON = ("due", "punti")
_MULTIPLES = {"doppio": 2, "doppia": 2, "triplo": 3}
_LABEL_REACH = 3
"""How many words after its label a Roman numeral may stand: `portali di linea II`."""


class Figure(NamedTuple):
    """One numeral or number word."""

    at: int
    word: str
    mark: str = ""
    """What parts it from the figure before."""
    paused: bool = False
    """Punctuation was typed before it."""


def is_figure(tokens: Sequence[Token], at: int) -> bool:
    """Whether there is a numeral or a number word here."""
    return at < len(tokens) and tokens[at].known and numbers.is_number(tokens[at].key)


def is_digit(word: str) -> bool:
    """Whether a figure is a single digit."""
    return len(word) == 1 or word in numbers.DIGITS


def run(
    tokens: Sequence[Token], start: int, follow: Callable[[list[Figure]], Figure | None]
) -> list[Figure]:
    """The figures from `start` on. `follow` gives the next one, where no mark leads to it."""
    figures = [Figure(start, tokens[start].key)]
    while figure := _marked(tokens, figures[-1].at + 1) or follow(figures):
        figures.append(figure)
    return figures


def groups(figures: Sequence[Figure]) -> list[list[str]]:
    """The words between one mark and the next."""
    found: list[list[str]] = []
    for figure in figures:
        if figure.mark or not found:
            found.append([])
        found[-1].append(figure.word)
    return found


def number(tokens: Sequence[Token], figures: Sequence[Figure], mark: str) -> Unit:
    """The figures as one value, whose parts are held apart by `mark`."""
    parts = tuple(map(numbers.read, groups(figures)))
    return Unit(
        "number",
        (DECIMAL if mark == DECIMAL else "").join(parts),
        tuple(tokens[figures[0].at : figures[-1].at + 1]),
        parts=parts,
        mark=mark if len(parts) > 1 else "",
        whole=not all(is_digit(figure.word) for figure in figures),
    )


def gives(figures: Sequence[Figure], value: Unit) -> bool:
    """Whether these figures are the digits of an expected number, in any manner of saying."""
    said = groups(figures)
    if _pads_hour(said[0], value):
        said = groups(figures[1:])
    if len(said) > 2 and all(len(group) == 1 and is_digit(group[0]) for group in said):
        said = [[figure.word for figure in figures]]
    if len(said) == 1 and value.mark == DECIMAL:
        said = groups([figure._replace(mark=DECIMAL * figure.paused) for figure in figures])
    elif len(said) == 1:
        return numbers.can_read(said[0], "".join(value.parts))
    if len(said) != len(value.parts):
        return False
    # `diciotto e quattro` is the time 18:04, said as whole numbers.
    colloquial = value.mark == PARTED and not all(is_digit(figure.word) for figure in figures)
    return all(
        numbers.can_read(group, part) or (colloquial and numbers.read(group) == part[1:] != "")
        if part.startswith("0")
        else numbers.can_read(group, part)
        for group, part in zip(said, value.parts, strict=True)
    )


def _pads_hour(first: Sequence[str], value: Unit) -> bool:
    """`zero otto zero cinque` for 8:05."""
    short_hour = value.mark == PARTED and len(value.parts) == 2 and len(value.parts[0]) == 1
    padded = len(first) > 1 and first[0] in ("0", "zero")
    return short_hour and padded and value.parts[0] != "0"


def with_doubles(tokens: Sequence[Token]) -> list[Token]:
    """A copy with `doppio zero` as the one numeral 00, which is not said digit by digit."""
    found: list[Token] = []
    for token in tokens:
        before = found[-1] if found and not token.after_pause else None
        if before and before.key in _MULTIPLES and token.known and _is_one_digit(token.key):
            found[-1] = replace(
                before,
                text=f"{before.text} {token.text}",
                key=numbers.read([token.key]) * _MULTIPLES[before.key],
                after=token.after,
                end=token.end,
                doubtful=before.doubtful or token.doubtful,
            )
        else:
            found.append(token)
    return found


def _is_one_digit(word: str) -> bool:
    return numbers.is_number(word) and is_digit(word)


def with_ordinals(tokens: list[Token], labels: frozenset[str], months: frozenset[str]) -> None:
    """Turn `portali I e II`, `portale secondo` and `primo agosto` into figures."""
    reach = -1
    for at, token in enumerate(tokens):
        if token.key in labels:
            reach = at + _LABEL_REACH
        elif (value := _ordinal(token)) or token.key in numbers.DIGITS or token.numeral:
            day = token.key == numbers.ORDINALS[0] and any(
                after.key in months for after in tokens[at + 1 : at + 2]
            )
            if day or (at <= reach and not token.after_pause):
                tokens[at] = replace(token, key=numbers.whole(value)) if value else token
                reach = at + 1 + any(after.key == AND for after in tokens[at + 1 : at + 2])


def _ordinal(token: Token) -> int:
    if token.key in numbers.ORDINALS:
        return numbers.ORDINALS.index(token.key) + 1
    roman = token.text.upper()
    return numbers.ROMAN.index(roman) + 1 if roman in numbers.ROMAN else 0


def _marked(tokens: Sequence[Token], at: int) -> Figure | None:
    if at == len(tokens):
        return None
    token = tokens[at]
    if token.gap in _SIGNS and token.numeral and tokens[at - 1].numeral:
        return Figure(at, token.key, _SIGNS[token.gap])
    if token.key in _WORDS and not token.after_pause and is_figure(tokens, at + 1):
        return Figure(at + 1, tokens[at + 1].key, _WORDS[token.key])
    if is_figure(tokens, at + 2) and (token.key, tokens[at + 1].key) == _COLON:
        return Figure(at + 2, tokens[at + 2].key, PARTED)
    return None
