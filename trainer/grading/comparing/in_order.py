"""Protocollo: word for word."""

from collections import defaultdict, deque
from collections.abc import Sequence

from rapidfuzz.distance import Hamming, Indel, Levenshtein

from trainer.grading.comparing.links import (
    EXTRA,
    IGNORED,
    MISSING,
    SAME,
    Leftovers,
    UnitMatch,
    ordered,
)
from trainer.grading.reading.lexicon import Lexicon
from trainer.grading.reading.roles import roles_of
from trainer.grading.reading.units import Unit

_LONGEST_VALUE = 4
"""The most units that are taken together as one wrong value."""


def compare(expected: Sequence[Unit], said: Sequence[Unit], lexicon: Lexicon) -> list[UnitMatch]:
    """Link each unit to its equal, in order, and name the differences."""
    links: list[UnitMatch] = []
    gaps: list[Leftovers] = []
    done = taken = 0
    for one, other in [*_matches(expected, said), (len(expected), len(said))]:
        if one > done or other > taken:
            gaps.append(gap := Leftovers(expected[done:one], said[taken:other], lexicon))
            if one == done and _is_repetition(said, taken, other):
                gap.ignore(list(gap.extra))
            _pair_near(gap)
        if one < len(expected):
            links.append(UnitMatch((expected[one],), (said[other],), SAME))
        done, taken = one + 1, other + 1
    moved = _pair_moved(gaps)
    roles = roles_of(expected, lexicon) | roles_of(said, lexicon) if moved else {}
    for link in moved:
        one_role, other_role = (roles.get(side[0]) for side in (link.expected, link.said))
        if one_role and other_role and not one_role.fits(other_role):
            link.case = "wrong_value.role"
    for gap in gaps:
        gap.name_negations(expected)
        gap.pair_words()
        links += gap.finish()
    return _with_directions(ordered(links + moved), lexicon)


def _matches(expected: Sequence[Unit], said: Sequence[Unit]) -> list[tuple[int, int]]:
    codes: dict[str, int] = {}
    one, other = ([codes.setdefault(u.key, len(codes)) for u in side] for side in (expected, said))
    # Two values that changed places are two wrong values, not one that moved.
    if len(one) == len(other) and Hamming.distance(one, other) == Levenshtein.distance(one, other):
        changed = [(a, b) for a, b in zip(expected, said, strict=True) if a.key != b.key]
        if {a.key for a, _ in changed if not a.is_value}.isdisjoint(b.key for _, b in changed):
            return [(at, at) for at in range(len(one)) if one[at] == other[at]]
    blocks = Indel.opcodes(one, other).as_matching_blocks()
    return [(block.a + n, block.b + n) for block in blocks for n in range(block.size)]


def _is_repetition(said: Sequence[Unit], start: int, end: int) -> bool:
    """Whether added words only say again those beside them, as in `treno, treno 8-2-3-8`."""
    added, size = [unit.key for unit in said[start:end]], end - start
    # A digit, a letter or a negation said twice is another value, or the opposite.
    if all(unit.kind == "negation" or len(unit.key) == 1 for unit in said[start:end]):
        return False
    beside = (said[max(0, start - size) : start], said[end : end + size])
    return any([unit.key for unit in units] == added for units in beside)


def _pair_near(gap: Leftovers) -> None:
    gap.pair_opposites()
    if len(gap.missing) == 1 and gap.missing[0].is_value and 0 < len(gap.extra) <= _LONGEST_VALUE:
        kinds = {unit.kind for unit in gap.extra} - {"unknown", gap.missing[0].kind}
        if not kinds or (gap.missing[0].kind == "name" and kinds == {"word"}):
            gap.link(gap.missing, gap.extra, "wrong_value")
    gap.pair_values()


def _pair_moved(gaps: list[Leftovers]) -> list[UnitMatch]:
    """Link the words that were said, but elsewhere."""
    waiting: dict[str, deque[Unit]] = defaultdict(deque)
    for gap in gaps:
        for unit in gap.extra:
            if unit.kind != "negation" and unit.key != "da":
                waiting[unit.key].append(unit)
    links = [
        UnitMatch((unit,), (waiting[unit.key].popleft(),), "missing_content.order")
        for gap in gaps
        for unit in gap.missing
        if waiting[unit.key]
    ]
    moved = {unit for link in links for unit in (*link.expected, *link.said)}
    for gap in gaps:
        gap.missing = [unit for unit in gap.missing if unit not in moved]
        gap.extra = [unit for unit in gap.extra if unit not in moved]
    return links


def _with_directions(links: list[UnitMatch], lexicon: Lexicon) -> list[UnitMatch]:
    """`da` for `a`, or `a` for `da`, puts the value after it in the wrong role."""
    for at, link in enumerate(links):
        if link.case not in (MISSING, EXTRA) or [u.key for u in link.expected + link.said] != [
            "da"
        ]:
            continue
        after = [other for other in links[at + 1 : at + 3] if other.case == SAME]
        value = next((other for other in after if other.expected[0].is_value), None)
        if value:
            lead = (after[0].said if link.case == MISSING else after[0].expected)[0].lead
            if any(unit.key in lexicon.vocabulary.to for unit in lead):
                link.case, value.case = IGNORED, "wrong_value.role"
    return links
