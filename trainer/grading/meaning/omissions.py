"""Judges what an answer leaves out."""

from collections.abc import Mapping, Sequence

from trainer.grading.comparing.links import SAME
from trainer.grading.meaning.agreement import Agreement
from trainer.grading.meaning.background import Background
from trainer.grading.meaning.roles import KILOMETRE, TRAIN
from trainer.grading.meaning.terms import BETWEEN, MAYDAY, Term


class Omissions:
    """`partners` gives the said term for each expected one that has one."""

    def __init__(
        self,
        expected: Sequence[Term],
        said: Sequence[Term],
        partners: Mapping[Term, Term],
        background: Background,
    ) -> None:
        self._expected = [term for term in expected if not term.owner]
        self._said, self._partners, self._background = said, partners, background
        self._agreement = Agreement(expected, background)

    def is_harmless(self, term: Term) -> bool:
        """Whether the message is whole without this expected term."""
        if term.negated:
            return False
        if self._background.senses.has("optional", term.concept) or self._is_said_once(term):
            return True
        if self._is_understood(term):
            return True
        if term.concept in self._background.topics or self._is_needless_name(term):
            return True
        return self._is_given_by_section(term) if term.is_value else self._is_idle_label(term)

    def _is_understood(self, term: Term) -> bool:
        """`non ti sento più` names the link as well as its loss."""
        implies = self._background.senses.meanings.implies
        return any(term.concept in (t.said_as, *implies.get(t.said_as, ())) for t in self._said)

    def _is_said_once(self, term: Term) -> bool:
        """What the message has twice need be said only once."""
        if term.concept == MAYDAY or (term.is_value and not term.is_name):
            return False
        return any(
            twin.function == term.function and self._agreement.case(term, said) == SAME
            for twin, said in self._partners.items()
            if twin.concept == term.concept
        )

    def _is_needless_name(self, term: Term) -> bool:
        """Once the parties know each other, a post's name before a message adds nothing."""
        background = self._background
        party, act = background.party_of(term), background.situation.act
        if act in ("call", "emergency") or not party:
            return False
        is_post = term.kind == "function" or (term.is_name and bool(term.function))
        if party == "listener":
            return is_post
        is_echo = act == "readback" and any(o.concept == term.concept for o in background.echo)
        return is_echo and is_post

    def may_be_understood(self, term: Term) -> bool:
        """`parto` leaves out the train's number, though no other train can be meant."""
        is_own_train = term.label == TRAIN and self._background.party_of(term) == "speaker"
        speaks_of_self = any(said.first_person for said in self._said if said.is_predicate)
        return is_own_train and speaks_of_self and self._background.situation.act == "readback"

    def _is_given_by_section(self, value: Term) -> bool:
        """A call-up may give the section for the kilometre (PCT R 300.3 §8.2.5)."""
        situation = self._background.situation
        if situation.act != "call" or value.label != KILOMETRE or not situation.section:
            return False
        ends = {term.concept for term in self._said if term.is_name and term.relation == BETWEEN}
        no_other = not any(term.label == KILOMETRE for term in self._said)
        return no_other and len(ends) == len(situation.section)

    def _is_idle_label(self, term: Term) -> bool:
        """`frana sul binario al km 152` loses nothing without `sul binario`."""
        if term.kind != "thing" or term.units[0].key not in self._background.senses.lexicon.labels:
            return False
        later = [other for other in self._expected if other.at > term.at]
        return len(term.units) == 1 and any(other.is_number for other in later[:2])
