"""Compares an answer with a message whose content matters, and not its words."""

from collections import defaultdict, deque
from collections.abc import Iterator, Sequence
from dataclasses import replace

from trainer.grading.comparing.links import IGNORED, MISSING, SAME, UnitMatch, ordered
from trainer.grading.expectation import Expectation, Item
from trainer.grading.meaning.background import Background, background_of, model_terms, terms_of_text
from trainer.grading.meaning.certainty import weigh_faults
from trainer.grading.meaning.matching import Matching, judged
from trainer.grading.meaning.sentence import terms_of
from trainer.grading.meaning.terms import HOLDS, Aspect, Term
from trainer.grading.reading.units import Unit


def compare(
    expectation: Expectation, wanted: Sequence[Unit], given: Sequence[Unit]
) -> list[UnitMatch]:
    """Link the content of one right wording with that of the answer."""
    background = background_of(expectation)
    expected = model_terms(tuple(wanted), background.senses)
    said = terms_of(given, background.senses, background.interest)
    _read_denials(said, background)
    if not background.is_report:
        links = judged(Matching(expected, said, background))
    elif expectation.items:
        links = _report_with_items(expectation.items, expected, said, background)
    else:
        links = _free_report(expected, said, background)
    weigh_faults(links, wanted, given, background)
    return ordered(links + list(_small_links(links, wanted, given)))


def _read_denials(said: list[Term], background: Background) -> None:
    """Turn `non funziona` into `guasto` where that is expected, and the other way round."""
    negatives = background.senses.meanings.negatives
    denied = {term.concept for term in background.expected if term.negated}
    for expected in background.expected:
        if expected.negated:
            for term in said:
                if not term.negated and expected.concept in negatives.get(term.concept, ()):
                    term.negations = term.units
                    _take_for(term, expected)
        elif others := set(negatives.get(expected.concept, ())) - denied:
            _join_cancellation(said, others)
            for term in (term for term in said if term.negated and term.concept in others):
                term.helpers, term.negations = (*term.helpers, *term.negations), ()
                _take_for(term, expected)


def _take_for(term: Term, expected: Term) -> None:
    is_now = Aspect.UNDER_WAY in term.aspects and expected.aspects == HOLDS  # `non si muove`
    if is_now or Aspect.POSSIBLE in term.aspects or not term.is_predicate:
        term.aspects = expected.aspects
    term.said_as = term.concept
    term.kind, term.concept, term.is_noun = expected.kind, expected.concept, False


def _join_cancellation(said: list[Term], concepts: set[str]) -> None:
    """`fermata a Bodio soppressa` denies the stop."""
    cancelling = [term for term in said if term.kind == "cancels" and not term.negated]
    cancelled = [term for term in said if term.concept in concepts and not term.negated]
    if len(cancelling) == len(cancelled) == 1 and cancelled[0].aspects != HOLDS:
        cancelled[0].negations = cancelling[0].words
        cancelling[0].owner = cancelled[0]


def _report_with_items(
    items: Sequence[Item], model: Sequence[Term], said: list[Term], background: Background
) -> list[UnitMatch]:
    """Each item by its best wording. The rest of the model may be left out, but not denied."""
    chosen = []
    for item in items:
        wordings = [terms_of_text(text, background.senses) for text in item.wordings]
        chosen.append(min(wordings, key=lambda terms: _distance(Matching(terms, said, background))))
    covered = {term.concept for terms in chosen for term in terms}
    rest = [term for term in model if (term.owner or term).concept not in covered]
    expected = _as_one_text([*chosen, rest])
    optional = set(expected[len(expected) - len(rest) :])
    links = judged(Matching(expected, said, background), optional)
    for item, terms in zip(items, chosen, strict=True):
        own = {unit for term in terms for unit in term.words}
        for link in links:
            if link.case == MISSING and own.intersection(link.expected):
                link.label = item.label
    return links


def _as_one_text(clauses: Sequence[Sequence[Term]]) -> list[Term]:
    """Copies of the terms of several texts, numbered through, with a pause before each text."""
    terms: list[Term] = []
    for clause in clauses:
        copies = {term: replace(term, at=len(terms) + n) for n, term in enumerate(clause)}
        previous = None
        for term, copy in copies.items():
            copy.owner = copies.get(term.owner) if term.owner else None
            if not term.owner:
                copy.after_pause |= previous is None or not _are_adjacent(previous, term, clause)
                previous = term
        terms += copies.values()
    return terms


def _are_adjacent(before: Term, term: Term, clause: Sequence[Term]) -> bool:
    """Whether no term of their own text is missing between these two."""
    return term.at - before.at == clause.index(term) - clause.index(before)


def _distance(matching: Matching) -> tuple[bool, int, int]:
    """A wording that was said whole comes first, then one that was touched at all."""
    lacking = [term for term in matching.missing() if term.concept != "treno" or term.negated]
    wrong = [case for case in matching.cases.values() if case != SAME]
    return bool(lacking or wrong), len(lacking), -len(matching.partners)


def _free_report(
    expected: Sequence[Term], said: list[Term], background: Background
) -> list[UnitMatch]:
    """Without items, a report needs its values, its denials, its states and half of the rest."""
    matching = Matching(expected, said, background)
    words = [term for term in expected if not (term.owner or term.is_value or term.negated)]
    contrasts = background.senses.lexicon.contrasts
    lost = [t for t in words if t not in matching.partners and t.units[0].key not in contrasts]
    return judged(matching, optional=lost if 2 * len(lost) <= len(words) else ())


def _small_links(
    links: Sequence[UnitMatch], wanted: Sequence[Unit], given: Sequence[Unit]
) -> Iterator[UnitMatch]:
    """The labels and light words that no term's link holds, side by side where they are equal."""
    linked = {unit for link in links for unit in (*link.expected, *link.said)}
    waiting: dict[str, deque[Unit]] = defaultdict(deque)
    for unit in given:
        if unit not in linked:
            waiting[unit.key].append(unit)
    for unit in wanted:
        if unit not in linked:
            twin = (waiting[unit.key].popleft(),) if waiting[unit.key] else ()
            yield UnitMatch((unit,), twin, SAME if twin else IGNORED)
    yield from (UnitMatch((), (unit,), IGNORED) for units in waiting.values() for unit in units)
