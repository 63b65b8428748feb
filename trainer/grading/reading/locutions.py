"""The words that open and close a turn, taken apart from its content."""

from collections.abc import Sequence
from dataclasses import dataclass

from trainer.grading.comparing.links import IGNORED, SAME, UnitMatch
from trainer.grading.expectation import Expectation
from trainer.grading.reading.lexicon import Lexicon
from trainer.grading.reading.units import Unit
from trainer.italian import grammar
from trainer.italian.tokens import fold
from trainer.rulebook.vocabulary import CLOSES, OPENINGS, Book

_OPTIONAL = ("ack", "over", "out")
INTERRUPTIONS = ("wait", "call_later")
"""Closes that a reason may follow: `richiamo più tardi`."""


@dataclass(frozen=True)
class FramedContent:
    """A transmission in three parts. An opening may follow a call name, so it need not be first."""

    openings: list[Unit]
    body: list[Unit]
    closes: list[Unit]


def expected_turn(units: Sequence[Unit], book: Book) -> FramedContent:
    """The parts of an expected text."""
    closing = bool(units) and units[-1].key in _keys(book, CLOSES) and not _is_order(units, book)
    rest, words = units[: len(units) - closing], _keys(book, (*OPENINGS, "again"))
    openings = [
        unit
        for at, unit in enumerate(rest)
        if unit.key in words
        and unit.kind != "name"
        and not _negated(rest, at)
        and (at in (0, len(rest) - 1) or _before_pause(rest, at) or rest[at - 1].key in words)
    ]
    return FramedContent(openings, _without(rest, openings), list(units[len(rest) :]))


def _is_order(units: Sequence[Unit], book: Book) -> bool:
    """In `loc 1821 aspettare` the last word is the message, and no close."""
    waits = units[-1].key in _keys(book, ("wait",)) and not units[-1].tokens[0].after_pause
    return waits and len(units) > 1 and units[-2].kind == "number"


def said_turn(units: Sequence[Unit], expected: FramedContent, lexicon: Lexicon) -> FramedContent:
    """The parts of an answer. Another rulebook's locutions are taken for locutions too."""
    content = {unit.key for unit in expected.body}
    closes = {unit.key for unit in expected.closes}
    end = len(units)
    while end and (key := units[end - 1].key) in lexicon.closes:
        if key in content and (key not in closes or end < len(units)):
            break
        if lexicon.closes[key] == "wait" and expected.body and not closes:
            break  # Where no close is due, it is an instruction like any other.
        end -= 1
    given = list(units[end:]) or [
        unit for unit in units if unit.key in closes and lexicon.closes[unit.key] in INTERRUPTIONS
    ]
    rest, wanted = _without(units, given), [unit.key for unit in expected.openings]
    openings = []
    is_opened = {unit.key for unit in rest}.issuperset(wanted)
    for at, unit in enumerate(rest):
        opens = unit.key in lexicon.openings and not _negated(rest, at)
        if is_opened and _ends_a_clause(rest, at, lexicon) and unit.key not in wanted:
            continue
        is_participle = at > 0 and rest[at - 1].key in grammar.BEFORE_PARTICIPLES
        is_due = unit.key in wanted and not (is_participle and _has_object(rest, at))
        if opens and (is_due or not (unit.key in content or is_participle)):
            openings.append(unit)
            if unit.key in wanted:
                wanted.remove(unit.key)
    return FramedContent(openings, _without(rest, openings), given)


def compare_openings(
    expected: FramedContent, said: FramedContent, expectation: Expectation, lexicon: Lexicon
) -> list[UnitMatch]:
    """The expected openings and those said. `capito` and `ripeto` may always be added."""
    links, missing, others = [], [], list(said.openings)
    for unit in expected.openings:
        found = next((other for other in others if other.key == unit.key), None)
        # After the whole message it opens nothing.
        late = found and unit.at == 0 and expected.body and said.body
        if found and not (late and found.at > said.body[-1].at):
            others.remove(found)
            links.append(UnitMatch((unit,), (found,), SAME))
        else:
            missing.append(unit)
    links += (_missing_opening(unit, others, expectation, lexicon) for unit in missing)
    harmless = _keys(expectation.book, ("ack", "again")) | {u.key for u in expected.openings}
    for unit in others:
        case = "extra_content" if lexicon.openings[unit.key] == "wrong" else "missing_opening.added"
        links.append(UnitMatch((), (unit,), IGNORED if unit.key in harmless else case))
    return links


def _missing_opening(
    unit: Unit, others: list[Unit], expectation: Expectation, lexicon: Lexicon
) -> UnitMatch:
    """What became of an opening that was not said. One said in its place leaves `others`."""
    book, meaning = expectation.book, lexicon.openings[unit.key]
    if meaning == "again":
        # `sbagliato` by itself introduces a correction (PCT R 300.3 §8.3.2).
        return UnitMatch((unit,), (), IGNORED)
    instead = [o for o in others if o.key != unit.key and lexicon.openings[o.key] != "again"]
    if not instead:
        waived = expectation.optional_locutions and unit.key in _keys(book, _OPTIONAL)
        return UnitMatch((unit,), (), IGNORED if waived else "missing_opening")
    other = instead[0]
    others.remove(other)
    meanings = {meaning, lexicon.openings[other.key]}
    if "wrong" in meanings and len(meanings) > 1:
        return UnitMatch((unit,), (other,), "wrong_meaning")
    # Information needs no readback, but one that was given may be called right.
    only_closes = expectation.procedure == "informare" and not expectation.items
    confirms = meaning == "ack" and other.key in _keys(book, ("correct",))
    is_fine = only_closes and confirms and bool(expectation.situation.earlier)
    return UnitMatch((unit,), (other,), IGNORED if is_fine else "missing_opening.other")


def compare_closes(
    expected: FramedContent, said: FramedContent, book: Book, optional: bool
) -> list[UnitMatch]:
    """The expected close and what was said. Where none is expected, `rispondere` is no fault."""
    wanted, given = ({unit.key for unit in turn.closes} for turn in (expected, said))
    if not given:
        case = IGNORED if optional and wanted <= _keys(book, _OPTIONAL) else "missing_close"
    elif wanted:
        # Where `rispondere` may come and go, it may also follow `aspettare`.
        spare = _keys(book, ("over",)) if optional and wanted <= _keys(book, INTERRUPTIONS) else ()
        case = SAME if wanted in (given, given.difference(spare)) else "wrong_close"
    else:
        allowed = _keys(book, _OPTIONAL if optional else ("over",))
        case = IGNORED if given <= allowed else "wrong_close.added"
    return [UnitMatch(tuple(expected.closes), tuple(said.closes), case)] if wanted or given else []


def _keys(book: Book, meanings: Sequence[str]) -> set[str]:
    return {fold(book.locutions[meaning]) for meaning in meanings}


def _negated(units: Sequence[Unit], at: int) -> bool:
    """`non capito`, `non ho capito`."""
    before = [unit.key for unit in units[max(0, at - 2) : at]]
    return before[-1:] == ["non"] or before == ["non", "ho"]


def _ends_a_clause(units: Sequence[Unit], at: int, lexicon: Lexicon) -> bool:
    """`consenso per la corsa ricevuto`."""
    unit = units[at]
    is_inside = (
        at > 1 and not unit.tokens[0].after_pause and units[at - 1].key not in lexicon.openings
    )
    return is_inside and lexicon.openings.get(unit.key) == "ack"


def _has_object(units: Sequence[Unit], at: int) -> bool:
    """`..., ho ricevuto il preavviso`, which opens nothing."""
    is_inside = 1 < at < len(units) - 1
    return is_inside and bool(units[at + 1].lead) and not _before_pause(units, at)


def _before_pause(units: Sequence[Unit], at: int) -> bool:
    after = units[at + 1]
    return (after.lead[0] if after.lead else after).tokens[0].after_pause


def _without(units: Sequence[Unit], taken: list[Unit]) -> list[Unit]:
    gone = set(taken)
    return [unit for unit in units if unit not in gone]
