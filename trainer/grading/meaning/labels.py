"""A value's label may be left out, but not given to another value, nor be a strange one."""

from collections.abc import Mapping, Sequence

from trainer.grading.comparing.links import NOT_UNDERSTOOD, SAME
from trainer.grading.meaning.additions import are_contrary
from trainer.grading.meaning.background import Background
from trainer.grading.meaning.terms import Term


class ValueLabels:
    """`partners` gives the said term for each expected one that has one."""

    def __init__(
        self,
        expected: Sequence[Term],
        said: Sequence[Term],
        partners: Mapping[Term, Term],
        background: Background,
    ) -> None:
        self._background = background
        self._pairs = {term: other for term, other in partners.items() if term.is_value}
        self._words: dict[Term, list[Term]] = {}
        """The labels and functions of each value, on both sides."""
        for word in (*expected, *said):
            if word.owner:
                self._words.setdefault(word.owner, []).append(word)
        self._sent = {term.label for term in expected}
        self._said = {term.concept for term in said}
        self._lost = {
            (term.relation, term.label)
            for term, other in self._pairs.items()
            if term.label and not other.label
        }

    def faults(self, cases: Mapping[Term, str]) -> dict[Term, str]:
        """A new case for each value that was right in all but its label."""
        right = (term for term in self._pairs if cases[term] == SAME)
        return {term: self._case(term, self._pairs[term]) for term in right}

    def _case(self, term: Term, said: Term) -> str:
        is_party = bool(self._background.party_of(term))
        if not is_party and self._is_contrary(term, said):
            return "wrong_value.role"
        if not term.label and (said.relation, said.label) in self._lost:
            return "wrong_value.role"
        if self._lacks_own_function(term):
            return NOT_UNDERSTOOD
        is_new = said.label and not term.label and said.label not in self._sent
        return NOT_UNDERSTOOD if is_new and not (is_party or self._is_harmless(said)) else SAME

    def _is_contrary(self, term: Term, said: Term) -> bool:
        """`manovra 2290` for `treno 2290`."""
        wanted, given = self._words.get(term, ()), self._words.get(said, ())
        return any(are_contrary(a, b, self._background) for a in wanted for b in given)

    def _lacks_own_function(self, term: Term) -> bool:
        """`parla il treno 7040` does not say who on the train is speaking."""
        background = self._background
        is_caller = background.situation.act == "call" and background.party_of(term) == "speaker"
        return is_caller and term.is_number and term.function not in {*self._said, ""}

    def _is_harmless(self, said: Term) -> bool:
        has = self._background.senses.has
        words = self._words.get(said, ())
        return bool(said.function) or all(has("harmless", word.concept) for word in words)
