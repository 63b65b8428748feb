"""Which of a comparison's faults are told: one slip is one finding."""

from trainer.grading.comparing.comparison import Comparison
from trainer.grading.comparing.links import IGNORED, MISSING, UnitMatch

_LEAST_SHARE_MATCHED = 1 / 3
"""With less of the model found in the answer, its faults are not told one by one."""
_GUESSED_PAIRS = ("wrong_meaning.word", MISSING)
"""Words that were paired only because they stood in the same place."""
_OUT_OF_PLACE = ("wrong_value.role", "wrong_meaning.role", "missing_content.order")
_OF_THE_WHOLE = ("wrong_meaning.question", "extra_content.hedge")


def matches_little(comparison: Comparison) -> bool:
    """Whether the answer has too little of the model for its faults to be worth a list."""
    found = [
        unit
        for link in comparison.links
        if link.said and link.case not in _GUESSED_PAIRS
        for unit in link.expected
    ]
    waived = [u for link in comparison.links if link.case == IGNORED for u in link.expected]
    needed = len(comparison.model.units) - len(waived)
    return len(found) < _LEAST_SHARE_MATCHED * needed and len(slips(comparison)) > 1


def slips(comparison: Comparison) -> list[tuple[UnitMatch, str]]:
    """The faults, less each one that only follows from an earlier one."""
    told: dict[object, tuple[UnitMatch, str]] = {}
    for link, case in comparison.faults():
        told.setdefault(_slip_of(link, case), (link, case))
    return list(told.values())


def _slip_of(link: UnitMatch, case: str) -> object:
    """Faults that come of one slip get equal keys: two values exchanged, or one wrong twice."""
    if case in _OUT_OF_PLACE:
        return _OUT_OF_PLACE
    if case in _OF_THE_WHOLE:
        return case
    sides = frozenset(tuple(unit.key for unit in side) for side in (link.expected, link.said))
    return case, sides, link.label
