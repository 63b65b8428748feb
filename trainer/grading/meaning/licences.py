"""Whether a concept that an answer adds is known to hold: by the message, or by the situation."""

from collections.abc import Sequence

from trainer.grading.meaning.agreement import is_request
from trainer.grading.meaning.background import Background
from trainer.grading.meaning.terms import AT, BEFORE, BY, FROM, HOLDS, NEAR, SPEAKS, Aspect, Term

_PLAIN_RELATIONS = (AT, FROM, SPEAKS, NEAR, BY, BEFORE)
_BEING_DONE = frozenset({Aspect.UNDER_WAY, Aspect.FUTURE})
_NOT_BEGUN = frozenset({Aspect.ORDERED, Aspect.POSSIBLE, Aspect.WANTED})


class Licences:
    """What may be added to one wording."""

    def __init__(self, expected: Sequence[Term], background: Background) -> None:
        self._expected = [term for term in expected if not term.owner]
        self._labels = {term.label for term in expected}
        self._background, self._has = background, background.senses.has
        self._words_a_message = not (background.repeats or background.is_report)
        self.echoes = not any(self._has("no_echo", term.concept) for term in expected)
        """Whether the other party's words may be repeated."""

    def is_in_a_wording(self, term: Term) -> bool:
        """Whether some right wording of the turn has it."""
        return self._is_among(term, self._background.expected)

    def is_implied(self, term: Term) -> bool:
        """Whether it follows from the message."""
        return self._is_among(term, self._background.implied)

    def is_harmless(self, term: Term) -> bool:
        """Whether it can do no harm in this kind of transmission."""
        background = self._background
        if self._is_among(term, background.allowed):
            return True
        if term.negated:
            return self._denies_the_contrary(term) and not self._words_a_message
        named = bool(term.label) and term.label in self._labels
        return (named or self._has("harmless", term.concept)) and term.relation in (
            AT,
            FROM,
            SPEAKS,
        )

    def is_true(self, term: Term) -> bool:
        """Whether the situation has it."""
        background = self._background
        if background.situation.act == "confirmation" and self._is_among(term, background.echo):
            return True
        if self._denies_the_contrary(term) and self._words_a_message:
            return False
        known = [fact for fact in background.facts if _is_said_as_stated(term, fact)]
        if self.echoes:
            known += (other for other in background.echo if not other.is_predicate)
        if background.repeats:
            known = [other for other in known if self._is_beside_message(other)]
        return self._is_among(term, known)

    def _denies_the_contrary(self, term: Term) -> bool:
        """`è occupato, non è libero`: whoever words a message avoids it (PCT R 300.3 §2.3)."""
        contraries = self._background.senses.meanings.contraries.get(term.concept, ())
        return term.negated and any(
            o.concept in contraries for o in self._expected if not o.negated
        )

    def _is_beside_message(self, fact: Term) -> bool:
        """Whether a fact, put in a readback, cannot be taken for part of what was sent."""
        if fact.kind in ("quality", "unlisted") or (
            fact.kind == "action" and fact.aspects != HOLDS
        ):
            return False
        return fact.concept == "fermare" or not self._has("binding", fact.concept)

    def _is_among(self, term: Term, known: Sequence[Term]) -> bool:
        twins = (o for o in known if _names_the_same(term, o) and o.negated == term.negated)
        if term.negated:
            return any(twins)
        if self._is_mere_mention(term):
            return any(term.relation in (*_PLAIN_RELATIONS, twin.relation) for twin in twins)
        timely = (twin for twin in twins if term.is_bare_noun or same_time(term, twin))
        return any(not self._presumes(term, twin) for twin in timely)

    def _presumes(self, term: Term, known: Term) -> bool:
        """`parto`, where it is only known that one may, or asks to."""
        if self._has("found_so", term.concept) and term.first_person:
            return not known.first_person
        if not self._has("binding", term.concept):
            return False
        if term.aspects & known.aspects:
            return known.is_noun and term.first_person
        if term.is_noun or (term.aspects == {Aspect.ORDERED} and not term.helpers):
            return False  # `per partire` and `partenza` say nothing of when.
        if term.aspects <= _BEING_DONE:
            return Aspect.ORDERED not in known.aspects
        if term.aspects == {Aspect.WANTED} and Aspect.POSSIBLE in known.aspects:
            return False  # `pronto alla partenza`, where one asks to leave
        return not (term.helpers and known.aspects <= _NOT_BEGUN)

    def _is_mere_mention(self, term: Term) -> bool:
        plain = term.aspects == HOLDS or is_request(term)
        return plain and not term.is_predicate and not self._has("binding", term.concept)


def _is_said_as_stated(term: Term, fact: Term) -> bool:
    """That a train must go on does not make `proseguo` true, nor `pronto a proseguire`."""
    if not term.is_predicate or term.negated or term.is_noun or term.aspects & fact.aspects:
        return True
    return is_request(term) and bool(term.helpers)


def _names_the_same(term: Term, other: Term) -> bool:
    """`segnale` may stand for `segnale d'uscita`."""
    is_wider = term.kind == other.kind == "thing" and term.concept == other.label
    return is_wider or term.concept == other.concept


def same_time(term: Term, other: Term) -> bool:
    """Whether both are so now, or both are not yet."""
    if Aspect.DONE in term.aspects and Aspect.DONE in other.aspects:
        return True
    over = {Aspect.DONE, Aspect.PAST}
    return bool(term.aspects - over and other.aspects - over)
