"""The verdict on typed words, and on heard ones."""

from collections.abc import Sequence
from typing import NamedTuple

from trainer.grading import disturbed
from trainer.grading.comparing.comparison import Comparison, compare
from trainer.grading.comparing.links import MISSING, SAME, UnitMatch
from trainer.grading.expectation import Expectation
from trainer.grading.explaining.explainer import Explainer
from trainer.grading.heard import Heard
from trainer.grading.reading.answer import heard_tokens
from trainer.grading.reading.units import Unit
from trainer.grading.result import Result
from trainer.italian.tokens import clean, tokenise

_MOST_DOUBTS = 3
"""With more places in doubt than this, the whole transmission is said to be."""


class _Doubt(NamedTuple):
    comparison: Comparison
    link: UnitMatch
    case: str


def grade_typed(expectation: Expectation, said: str) -> Result:
    """`unclear` only if the wording is not understood. Raises TrainerError if it is too long."""
    comparison = compare(expectation, tokenise(said), typed=True)
    return _settled(expectation, comparison, clean(said))


def grade_heard(expectation: Expectation, heard: Heard) -> Result:
    """`pass` or `fail` if every reading gives it beyond doubt; otherwise `unclear`."""
    readings = dict.fromkeys((heard.words, *heard.rivals))
    comparisons = [compare(expectation, heard_tokens(words), typed=False) for words in readings]
    likeliest = comparisons[0]
    if not any(unit.kind != "unknown" for unit in likeliest.said):
        nothing = _Doubt(
            likeliest, UnitMatch((), tuple(likeliest.said), MISSING), "unclear.nothing"
        )
        return _unclear(expectation, heard, likeliest, [nothing])
    if all(_surely_fails(expectation, each, heard) for each in comparisons):
        return _settled(expectation, likeliest, heard.text)
    doubts = [
        _Doubt(each, link, "unclear" if link.expected else "unclear.added")
        for each in comparisons
        for link in _faults(expectation, each) or _doubtful(each, heard)
    ]
    if not likeliest.not_understood:
        doubts += (
            _Doubt(each, link, "unclear" if link.expected else "unclear.added")
            for each in comparisons
            for link in each.not_understood
        )
    if doubts:
        return _unclear(expectation, heard, likeliest, doubts)
    return _settled(expectation, likeliest, heard.text)


def _settled(expectation: Expectation, comparison: Comparison, said: str) -> Result:
    explainer = Explainer(expectation, comparison)
    if comparison.not_understood and not _faults(expectation, comparison):
        return Result("unclear", None, said, (explainer.not_understood(),), explainer.pairs())
    return Result.of(said, explainer.findings(), explainer.pairs())


def _faults(expectation: Expectation, comparison: Comparison) -> list[UnitMatch]:
    """A school may lower a finding to a hint, which then fails nothing."""
    wordings = expectation.vocabulary.findings
    return [link for link, case in comparison.faults() if wordings[case].severity != "hint"]


def _doubtful(comparison: Comparison, heard: Heard) -> list[UnitMatch]:
    """The links that look right, but may not be."""
    same = [link for link in comparison.links if link.case == SAME]
    unsure = [link for link in same if any(unit.doubtful for unit in link.said)]
    return unsure + disturbed.unproven_links(heard.disturbances, comparison)


def _surely_fails(expectation: Expectation, comparison: Comparison, heard: Heard) -> bool:
    """Whether some fault rests on words that were surely heard, or surely not said."""
    faults = {id(link) for link in _faults(expectation, comparison)}
    cut_off = "cut_off" in heard.problems
    said, last = comparison.said, -1
    for link in comparison.links:
        last = link.said[-1].at if link.said else last
        if id(link) not in faults or (cut_off and last == len(said) - 1):
            continue
        if comparison.not_understood and link.expected and not any(u.is_value for u in link.said):
            continue  # A strange word may be the missing one, misheard: `affido` for `a Faido`.
        if link.said:
            doubts = [unit.doubtful for unit in link.said]
            in_doubt = any(doubts) if link.expected else all(doubts)
        else:
            after = said[last + 1].lead if last + 1 < len(said) else comparison.tail
            in_doubt = any(unit.doubtful for unit in (*said[max(last, 0) : last + 2], *after))
        first = link.said[0].at if link.said else last + 1
        around = _unit_at(said, first - 1), _unit_at(said, last + 1)
        if not in_doubt and not disturbed.excuses(heard.disturbances, link, *around):
            return True
    return False


def _unit_at(said: Sequence[Unit], at: int) -> Unit | None:
    return said[at] if 0 <= at < len(said) else None


def _unclear(
    expectation: Expectation, heard: Heard, likeliest: Comparison, doubts: Sequence[_Doubt]
) -> Result:
    """The hints say what is in doubt, and the first says why."""
    places: dict[tuple[str, ...], _Doubt] = {}
    for doubt in doubts:
        places.setdefault(tuple(u.key for u in doubt.link.expected or doubt.link.said), doubt)
    told = list(places.values())
    if len(told) > _MOST_DOUBTS:
        told = [_Doubt(likeliest, UnitMatch((), tuple(likeliest.said), MISSING), "unclear.much")]
    known = expectation.vocabulary.problems
    reasons = [known[problem] for problem in heard.problems if problem in known]
    findings = tuple(
        Explainer(expectation, comparison).finding(link, case, () if at else reasons)
        for at, (comparison, link, case) in enumerate(told)
    )
    units = {unit for doubt in doubts for unit in doubt.link.expected}
    pairs = Explainer(expectation, likeliest).pairs(units)
    return Result("unclear", None, heard.text, findings, pairs, heard.problems)
