"""The verdict on typed words, and on heard ones."""

from collections.abc import Sequence

from trainer.grading.answer import heard_tokens
from trainer.grading.comparison import Comparison, compare
from trainer.grading.expectation import Expectation
from trainer.grading.explain import Explainer
from trainer.grading.heard import Heard
from trainer.grading.links import MISSING, SAME, Link
from trainer.grading.result import Finding, Result
from trainer.language.tokens import clean, tokenise

_MOST_DOUBTS = 5


def grade_typed(expectation: Expectation, said: str) -> Result:
    """`pass` or `fail`. Raises TrainerError if the text is too long."""
    comparison = compare(expectation, tokenise(said), typed=True)
    return _settled(expectation, comparison, clean(said))


def grade_heard(expectation: Expectation, heard: Heard) -> Result:
    """`pass` or `fail` if every reading gives it beyond doubt; otherwise `unclear`."""
    readings = dict.fromkeys((heard.words, *heard.rivals))
    comparisons = [compare(expectation, heard_tokens(words), typed=False) for words in readings]
    likeliest = comparisons[0]
    if not any(unit.kind != "unknown" for unit in likeliest.said):
        nothing = Link(tuple(likeliest.model.units), (), MISSING)
        return _unclear(expectation, heard, likeliest, [(likeliest, nothing, "unclear.nothing")])
    cut_off = "cut_off" in heard.problems
    if all(_surely_fails(expectation, each, cut_off) for each in comparisons):
        return _settled(expectation, likeliest, heard.text)
    doubts = [
        (each, link, "unclear" if link.expected else "unclear.added")
        for each in comparisons
        for link in _faults(expectation, each) or _doubtful(each)
    ]
    if doubts:
        return _unclear(expectation, heard, likeliest, doubts)
    return _settled(expectation, likeliest, heard.text)


def _settled(expectation: Expectation, comparison: Comparison, said: str) -> Result:
    explainer = Explainer(expectation, comparison)
    return Result.of(said, explainer.findings(), explainer.pairs())


def _faults(expectation: Expectation, comparison: Comparison) -> list[Link]:
    """A school may lower a finding to a hint, which then fails nothing."""
    wordings = expectation.vocabulary.findings
    return [link for link, case in comparison.faults() if wordings[case].severity != "hint"]


def _doubtful(comparison: Comparison) -> list[Link]:
    links = comparison.links
    return [link for link in links if link.case == SAME and any(u.doubtful for u in link.said)]


def _surely_fails(expectation: Expectation, comparison: Comparison, cut_off: bool) -> bool:
    last = comparison.said[-1] if comparison.said else None
    ended = next((n for n, link in enumerate(comparison.links) if last in link.said), 0)
    # What a cut recording lacks at its end may well have been said.
    lost = {id(link) for link in comparison.links[ended:]} if cut_off else set()
    return any(
        id(link) not in lost and not (link.said and _in_doubt(link))
        for link in _faults(expectation, comparison)
    )


def _in_doubt(link: Link) -> bool:
    doubts = [unit.doubtful for unit in link.said]
    return any(doubts) if link.expected else all(doubts)


def _unclear(
    expectation: Expectation,
    heard: Heard,
    likeliest: Comparison,
    doubts: Sequence[tuple[Comparison, Link, str]],
) -> Result:
    known = expectation.vocabulary.problems
    reasons = [known[problem] for problem in heard.problems if problem in known]
    findings: dict[str, Finding] = {}
    for comparison, link, case in doubts[:_MOST_DOUBTS]:
        finding = Explainer(expectation, comparison).finding(
            link, case, () if findings else reasons
        )
        findings.setdefault(finding.expected or finding.heard, finding)
    units = {unit for _, link, _ in doubts for unit in link.expected}
    pairs = tuple(Explainer(expectation, likeliest).pairs(units))
    return Result("unclear", None, heard.text, (*findings.values(),), pairs, heard.problems)
