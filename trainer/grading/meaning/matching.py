"""Sets the terms of an answer against those of one wording, in any order."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Sequence

from trainer.grading.comparing.links import IGNORED, MISSING, NOT_UNDERSTOOD, SAME, UnitMatch
from trainer.grading.meaning.additions import Additions, are_contrary
from trainer.grading.meaning.agreement import Agreement
from trainer.grading.meaning.aspect import TO_COME
from trainer.grading.meaning.background import Background, terms_of_text
from trainer.grading.meaning.binding import Binding
from trainer.grading.meaning.labels import ValueLabels
from trainer.grading.meaning.omissions import Omissions
from trainer.grading.meaning.terms import MAYDAY, Aspect, Term
from trainer.grading.reading.units import Unit

_MOST_WEIGHED = 12
"""How many like terms one term is weighed against. It keeps long texts near to linear."""


class Matching:
    """Pairs each expected term with the said term of its concept, and judges each pair."""

    def __init__(
        self, expected: Sequence[Term], said: Sequence[Term], background: Background
    ) -> None:
        self.expected, self.said, self.background = expected, said, background
        self.partners: dict[Term, Term] = {}
        self.cases: dict[Term, str] = {}
        """For each expected term that has a partner."""
        self._agreement = Agreement(expected, background)
        self._waiting: dict[str, list[Term]] = defaultdict(list)
        for term in said:
            self._waiting[term.concept].append(term)
        for fits in (self._is_identical, self._is_same, self._is_needed):
            for term in self.missing():
                self._pair(term, fits)

    def missing(self) -> list[Term]:
        """The expected terms that have no partner. A value's labels go with the value."""
        return [term for term in self.expected if term not in self.partners and not term.owner]

    def added(self) -> list[Term]:
        """The said terms that have no partner."""
        taken = set(self.partners.values())
        return [term for term in self.said if term not in taken and not term.owner]

    def join(self, expected: Term, said: Term, case: str) -> None:
        """Make these two partners."""
        self.partners[expected], self.cases[expected] = said, case

    def _pair(self, term: Term, fits: Callable[[Term, Term], bool]) -> None:
        for waiting in self._like(term):
            if said := next((s for s in waiting[:_MOST_WEIGHED] if fits(term, s)), None):
                waiting.remove(said)
                self.join(term, said, self._agreement.case(term, said))
                return

    def _like(self, term: Term) -> list[list[Term]]:
        if term.concept in self._waiting or not term.is_number:
            return [self._waiting.get(term.concept, [])]
        same_value = self.background.same_value
        return [terms for terms in self._waiting.values() if terms and same_value(terms[0], term)]

    def _is_identical(self, term: Term, said: Term) -> bool:
        roles = [(each.relation, each.label, each.function) for each in (term, said)]
        return roles[0] == roles[1] and self._is_same(term, said)

    def _is_same(self, term: Term, said: Term) -> bool:
        return self._agreement.case(term, said) == SAME

    def _is_needed(self, term: Term, said: Term) -> bool:
        """A party's call name is not a misplaced value of the message.

        Nor is the label in `treno 7021` a report's `nessun treno` without its denial.
        """
        if self.background.is_report and term.negated and said.owner and not said.negated:
            return False
        party_of = self.background.party_of
        return not (said.function and party_of(said)) or party_of(said) == party_of(term)


def judged(matching: Matching, optional: Collection[Term] = ()) -> list[UnitMatch]:
    """A link for every term on both sides. The `optional` ones may be left out."""
    expected, said, background = matching.expected, matching.said, matching.background
    additions = Additions(expected, said, background)
    omissions = Omissions(expected, said, matching.partners, background)
    lacking = [t for t in matching.missing() if t not in optional and not omissions.is_harmless(t)]
    added = {term: additions.case(term) for term in matching.added()}
    _pair_replaced(matching, lacking, added)
    matching.cases |= ValueLabels(expected, said, matching.partners, background).faults(
        matching.cases
    )
    if all(case == SAME for case in matching.cases.values()):
        for term in Binding(expected, said, matching.partners, background).misplaced():
            matching.cases[term] = "wrong_value.role" if term.is_value else "wrong_meaning.role"

    _soften_beside_strange_words(matching, added)
    links = [
        _paired(term, other, matching.cases[term]) for term, other in matching.partners.items()
    ]
    links += (UnitMatch((), _phrase(term, said), case) for term, case in added.items())
    unsettled = [term for term, case in added.items() if case == NOT_UNDERSTOOD]
    for term in lacking:
        reworded = _may_be_reworded(term, unsettled, added, background)
        reworded |= omissions.may_be_understood(term)
        links.append(
            UnitMatch(_phrase(term, expected), (), NOT_UNDERSTOOD if reworded else MISSING)
        )
    return [link for link in links if link.expected or link.said]


def _soften_beside_strange_words(matching: Matching, added: dict[Term, str]) -> None:
    """A word that was not understood may be what gives the next one its aspect."""
    strange = {term.at for term in added if term.kind == "unlisted"}
    for term, said in matching.partners.items():
        is_unmarked = matching.cases[term] == "wrong_meaning.done" and said.kind == "thing"
        if is_unmarked and said.at - 1 in strange:
            matching.cases[term] = NOT_UNDERSTOOD


def _may_be_reworded(
    term: Term, unsettled: Sequence[Term], added: Iterable[Term], background: Background
) -> bool:
    """Whether words that were not understood, or a wider word, may stand for this term."""
    if term.is_value or term.concept == MAYDAY:
        return False
    return bool(unsettled) or any(_is_wider(other, term, background) for other in added)


def _is_wider(said: Term, term: Term, background: Background) -> bool:
    """`ostacolo` for `frana` is not wrong, though it is not enough."""
    senses = background.senses
    texts = senses.meanings.implies.get(term.concept, ())
    implied = {other.concept for text in texts for other in terms_of_text(text, senses)}
    both_to_come = bool(said.aspects & TO_COME and term.aspects & TO_COME)
    is_alike = said.kind == term.kind == "thing" or both_to_come
    return is_alike and said.concept in implied and not said.negated


def _pair_replaced(matching: Matching, lacking: list[Term], added: dict[Term, str]) -> None:
    """Pair each lacking term with what was said instead, and take both off their lists."""
    background = matching.background

    def is_opposed(term: Term, said: Term) -> bool:
        return are_contrary(term, said, background) and not _is_wider(said, term, background)

    def is_put_negatively(term: Term, said: Term) -> bool:
        if term.negated or not (said.negated and term.is_predicate and said.is_predicate):
            return False
        is_contrary = said.concept in background.senses.meanings.contraries.get(term.concept, ())
        return is_contrary or (term.aspects == {Aspect.ORDERED} and said.kind == "action")

    def is_other_value(term: Term, said: Term) -> bool:
        alike = term.is_value and said.is_value and term.sort == said.sort
        return alike and added[said] != IGNORED

    def is_in_its_role(term: Term, said: Term) -> bool:
        roles = [(each.relation, each.label, each.function) for each in (term, said)]
        in_place = said.is_value or (term.is_name and said.kind == "unlisted" and said.preposition)
        return term.is_value and bool(in_place) and roles[0] == roles[1] and not _differ(term, said)

    def is_other_word(term: Term, said: Term) -> bool:
        alike = term.kind == said.kind or (term.is_predicate and said.is_predicate)
        return alike and not term.is_value and added[said] not in (IGNORED, NOT_UNDERSTOOD)

    for fits, case in (
        (is_opposed, "wrong_meaning.contrary"),
        (is_put_negatively, "wrong_meaning.negative"),
        (is_in_its_role, "wrong_value"),
        (is_other_value, "wrong_value"),
        (is_other_word, "wrong_meaning.word"),
    ):
        for term in list(lacking):
            if said := next((other for other in added if fits(term, other)), None):
                matching.join(term, said, case)
                lacking.remove(term)
                del added[said]


def _differ(term: Term, said: Term) -> bool:
    return said.is_value and term.sort != said.sort


def _paired(term: Term, said: Term, case: str) -> UnitMatch:
    if term.is_value and case in (SAME, "wrong_value", "wrong_value.role"):
        return UnitMatch(term.units, said.units, case)
    return UnitMatch(term.words, said.words, case)


def _phrase(term: Term, terms: Sequence[Term]) -> tuple[Unit, ...]:
    """A term with its labels and its preposition."""
    labels = [other for other in terms[max(0, term.at - 3) : term.at + 2] if other.owner is term]
    units = {*term.words, *term.relation_words, *(u for label in labels for u in label.words)}
    return tuple(sorted((unit for unit in units if unit.counts), key=lambda unit: unit.at))
