"""The words that open and close a turn, taken apart from its content."""

from collections.abc import Sequence
from dataclasses import dataclass

from trainer.grading.comparing.links import IGNORED, SAME, Link
from trainer.grading.reading.lexicon import Lexicon
from trainer.grading.reading.units import Unit
from trainer.italian.tokens import fold
from trainer.rulebook.vocabulary import CLOSES, OPENINGS, Book

_OPTIONAL = ("ack", "over", "out")


@dataclass(frozen=True)
class Turn:
    """A transmission in three parts. An opening may follow a call name, so it need not be first."""

    openings: list[Unit]
    body: list[Unit]
    closes: list[Unit]


def expected_turn(units: Sequence[Unit], book: Book) -> Turn:
    """The parts of an expected text."""
    closing = bool(units) and units[-1].key in _keys(book, CLOSES)
    rest, words = units[: len(units) - closing], _keys(book, (*OPENINGS, "again"))
    openings = [
        unit
        for at, unit in enumerate(rest)
        if unit.key in words
        and unit.kind != "name"
        and not _negated(rest, at)
        and (at in (0, len(rest) - 1) or _before_pause(rest, at) or rest[at - 1].key in words)
    ]
    return Turn(openings, _without(rest, openings), list(units[len(rest) :]))


def said_turn(units: Sequence[Unit], expected: Turn, lexicon: Lexicon) -> Turn:
    """The parts of an answer. Another rulebook's locutions are taken for locutions too."""
    content = {unit.key for unit in expected.body}
    closes = {unit.key for unit in expected.closes}
    end = len(units)
    while end and (key := units[end - 1].key) in lexicon.closes:
        if key in content and (key not in closes or end < len(units)):
            break
        end -= 1
    rest, wanted = units[:end], [unit.key for unit in expected.openings]
    openings = []
    for at, unit in enumerate(rest):
        opens = unit.key in lexicon.openings and not _negated(rest, at)
        if opens and (unit.key not in content or unit.key in wanted):
            openings.append(unit)
            wanted = [key for key in wanted if key != unit.key]
    return Turn(openings, _without(rest, openings), list(units[end:]))


def compare_openings(
    expected: Turn, said: Turn, book: Book, lexicon: Lexicon, optional: bool
) -> list[Link]:
    """The expected openings and those said. `capito` and `ripeto` may always be added."""
    links, others = [], list(said.openings)
    missing = []
    for unit in expected.openings:
        found = next((other for other in others if other.key == unit.key), None)
        # After the whole message it opens nothing.
        late = found and unit.at == 0 and said.body and found.at > said.body[-1].at
        if found and not late:
            others.remove(found)
            links.append(Link((unit,), (found,), SAME))
        else:
            missing.append(unit)
    harmless = _keys(book, ("ack", "again")) | {unit.key for unit in expected.openings}
    for unit in missing:
        instead = [o for o in others if o.key != unit.key and lexicon.openings[o.key] != "again"]
        if instead and lexicon.openings[unit.key] != "again":
            others.remove(instead[0])
            contrary = "wrong" in {lexicon.openings[u.key] for u in (unit, instead[0])}
            same = lexicon.openings[unit.key] == lexicon.openings[instead[0].key]
            case = "wrong_meaning" if contrary and not same else "missing_opening.other"
            links.append(Link((unit,), (instead[0],), case))
        else:
            waived = optional and unit.key in _keys(book, _OPTIONAL)
            links.append(Link((unit,), (), IGNORED if waived else "missing_opening"))
    for unit in others:
        case = "extra_content" if lexicon.openings[unit.key] == "wrong" else "missing_opening.added"
        links.append(Link((), (unit,), IGNORED if unit.key in harmless else case))
    return links


def compare_closes(expected: Turn, said: Turn, book: Book, optional: bool) -> list[Link]:
    """The expected close and what was said. Where none is expected, `rispondere` is no fault."""
    wanted, given = ({unit.key for unit in turn.closes} for turn in (expected, said))
    if not given:
        case = IGNORED if optional and wanted <= _keys(book, _OPTIONAL) else "missing_close"
    elif wanted:
        case = SAME if given == wanted else "wrong_close"
    else:
        allowed = _keys(book, _OPTIONAL if optional else ("over",))
        case = IGNORED if given <= allowed else "wrong_close.added"
    return [Link(tuple(expected.closes), tuple(said.closes), case)] if wanted or given else []


def _keys(book: Book, meanings: Sequence[str]) -> set[str]:
    return {fold(book.locutions[meaning]) for meaning in meanings}


def _negated(units: Sequence[Unit], at: int) -> bool:
    """`non capito`, `non ho capito`."""
    before = [unit.key for unit in units[max(0, at - 2) : at]]
    return before[-1:] == ["non"] or before == ["non", "ho"]


def _before_pause(units: Sequence[Unit], at: int) -> bool:
    after = units[at + 1]
    return (after.lead[0] if after.lead else after).tokens[0].after_pause


def _without(units: Sequence[Unit], taken: list[Unit]) -> list[Unit]:
    gone = set(taken)
    return [unit for unit in units if unit not in gone]
