"""Applies a speaker's own corrections: `treno 8-2-3-9, errore, treno 8-2-3-8`."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from rapidfuzz.distance import Indel

from trainer.grading.reading.units import Unit, gather, with_leads

MAX_CORRECTIONS = 10
"""In one transmission. A further `errore` is an added word."""

#: How many units back a speaker may start again, unless from the very beginning.
_REACH = 80
#: How many words may introduce a value that is put right later: `errore, firmato capomovimento`.
_LONGEST_LABEL = 2


def said_once(said: list[Unit], expected: Sequence[Unit]) -> list[Unit]:
    """A whole transmission that was said twice over, without its first time."""
    half = len(said) // 2
    keys = [unit.key for unit in said]
    has_words = any(unit.kind in ("word", "polar") for unit in said)
    if not has_words or len(said) <= len(expected) or keys[:half] != keys[half:]:
        return said
    if any(unit.whole or unit.unspelled for unit in said[:half]):
        return said
    first_time = (replace(unit, kind="filler", lead=()) for unit in with_leads(said[:half]))
    said[half].lead = (*first_time, *said[half].lead)
    return gather(said[half:])[0]


def corrected(
    said: list[Unit], expected: Sequence[Unit], word: str, again: str
) -> tuple[list[Unit], list[Unit]]:
    """What stands once the slips are taken back, and each `errore` that took one back.

    What follows the word always stands. Only how much it replaces is chosen, to fit best.
    """
    wanted = [unit.key for unit in expected]
    marks = [unit for unit in said if unit.key == word][wanted.count(word) :]
    marks = [mark for mark in marks if mark.at][:MAX_CORRECTIONS]
    for mark, following in zip(marks, [*marks[1:], None], strict=False):
        at, end = said.index(mark), said.index(following) if following else len(said)
        start = at + 1 + any(unit.key == again for unit in said[at + 1 : at + 2])
        before, after = said[:at], _with_letter(said[:at], said[start:end], wanted)
        kept = min(_options(before, after), key=lambda units: _distance(units, wanted))
        dropped = [unit for unit in said[:start] if unit not in set(kept)]
        if first := next(
            (unit for unit in (*after, *said[end:]) if unit in {*kept, *said[end:]}), None
        ):
            retracted = (replace(unit, kind="filler", lead=()) for unit in with_leads(dropped))
            first.lead = (*retracted, *first.lead)
        said = gather([*kept, *said[end:]])[0]
    return said, marks


def _with_letter(before: list[Unit], after: list[Unit], wanted: list[str]) -> list[Unit]:
    """`Charlie 4-3, errore, 4-2` keeps its letter."""
    if before and after and before[-1].letter and before[-1].parts:
        slip, first = before[-1], after[0]
        if first.kind == "number" and not first.letter and first.key not in wanted:
            key = slip.letter + first.key
            return [
                replace(first, key=key, letter=slip.letter, unspelled=slip.unspelled),
                *after[1:],
            ]
    return after


def _options(before: list[Unit], after: list[Unit]) -> Iterator[list[Unit]]:
    for cut in range(len(before) - 1, max(0, len(before) - _REACH), -1):
        # In `non superate, errore, superate` it is the negation that is taken back.
        unsaid = before[cut - 1].kind == "negation" and after and after[0].key == before[cut].key
        if not unsaid:
            yield before[:cut] + after
    yield after
    if patched := _patched(before, after):
        yield patched


def _patched(before: list[Unit], after: list[Unit]) -> list[Unit] | None:
    """The last value of the same kind and label replaced, with what was said since kept."""
    count = next((n for n, unit in enumerate(after) if unit.is_value or unit.kind == "polar"), None)
    if count is None or count > _LONGEST_LABEL:
        return None
    label = [unit.key for unit in after[:count]]
    for at in range(len(before) - 1, count - 1, -1):
        same_label = [unit.key for unit in before[at - count : at]] == label
        if same_label and before[at].kind == after[count].kind:
            return [
                *before[: at - count],
                *after[: count + 1],
                *before[at + 1 :],
                *after[count + 1 :],
            ]
    return None


def _distance(units: list[Unit], wanted: list[str]) -> tuple[int, int]:
    said = [unit.key for unit in units]
    balance = Counter(said)
    balance.subtract(wanted)
    return sum(map(abs, balance.values())), Indel.distance(said, wanted)
