"""Judges what an answer says beyond the message: true and harmless, false, or beyond us."""

from collections.abc import Sequence

from trainer.grading.comparing.links import EXTRA, IGNORED, NOT_UNDERSTOOD, SAME
from trainer.grading.meaning.agreement import Agreement, exchanges_doer, is_request
from trainer.grading.meaning.background import Background, is_passed_over
from trainer.grading.meaning.licences import Licences, same_time
from trainer.grading.meaning.roles import DRIVER, TRAIN
from trainer.grading.meaning.terms import (
    AT,
    CALLS,
    COMPLETED,
    FROM,
    HOLDS,
    MAYDAY,
    NEAR,
    SPEAKS,
    TOWARDS,
    Aspect,
    Term,
)
from trainer.grading.meaning.words import NO, YES

_MAYDAYS = 3
_YOU_ARE = "sei"
"""It is also the digit 6."""
_SIGNING = (AT, FROM, SPEAKS, "firmato")
_SHORTEST_TELLING_NUMBER = 3
"""A shorter number without a label could be a digit added to its neighbour."""


class Additions:
    """Gives IGNORED, NOT_UNDERSTOOD or a fault's entry of findings.yaml for each added term."""

    def __init__(
        self, expected: Sequence[Term], said: Sequence[Term], background: Background
    ) -> None:
        self._expected = [term for term in expected if not term.owner]
        self._said = [term for term in said if not term.owner]
        self._background, self._has = background, background.senses.has
        self._agreement = Agreement(expected, background)
        self._of_facts = Agreement((), background)
        self._licences = Licences(expected, background)

    def case(self, term: Term) -> str:
        """What it means for the verdict that this term was added."""
        if term.is_value:
            return self._value_case(term)
        if term.kind == "function":
            return IGNORED if self.names_party(term) else EXTRA
        if term.kind == "answer":
            return self._answer_case(term)
        if term.concept == MAYDAY and self._is_short_mayday():
            return "missing_content.mayday"
        return self._concept_case(term)

    def _concept_case(self, term: Term) -> str:
        licences, background = self._licences, self._background
        twins = (other for other in background.expected if other.concept == term.concept)
        is_own = not background.repeats and Aspect.DONE not in term.aspects
        if is_own and any(exchanges_doer(twin, term) for twin in twins):
            return "extra_content.contrary"
        if term.label == TRAIN and term.indefinite and background.repeats:
            return NOT_UNDERSTOOD  # `entra un treno` may be another train.
        if self._ends_what_is_ordered(term):
            return NOT_UNDERSTOOD
        is_implied = licences.is_implied(term)
        if licences.is_in_a_wording(term) or (is_implied and term.kind == "thing"):
            return IGNORED
        if case := self._contradiction(term):
            return case
        if is_implied or licences.is_harmless(term) or licences.is_true(term):
            return IGNORED
        return self._unlicensed_case(term)

    def _ends_what_is_ordered(self, term: Term) -> bool:
        """`ha finito di aspettare`, `attesa finita`: what is still to be done is called over."""
        if term.concept != COMPLETED:
            return False
        ordered = {t.concept for t in self._expected if t.aspects == {Aspect.ORDERED}}
        return any(
            other.concept in ordered and not max(term, other, key=lambda t: t.at).after_pause
            for other in self._said
            if abs(other.at - term.at) == 1
        )

    def _is_short_mayday(self) -> bool:
        return sum(term.concept == MAYDAY for term in self._said) < _MAYDAYS

    def names_party(self, term: Term) -> bool:
        """Whether it is a party's call name or the speaker's signature, in its proper role."""
        party = self._background.party_of(term)
        if term.negated or (term.is_number and not (term.label or _is_telling(term))):
            return False
        if party == "listener":
            is_called = term.relation in (AT, CALLS, TOWARDS) or self._reports_source(term)
            return is_called and not self._stands_for_speaker()
        if party == "speaker" and term.relation == AT and self._stands_for_listener():
            return False
        return term.relation in _SIGNING and (party == "speaker" or self._is_signature(term))

    def _stands_for_speaker(self) -> bool:
        """`Pronto, DM Merano`, from the DCO: the only name given is where one's own belongs."""
        party_of = self._background.party_of
        named = {party_of(term) for term in self._background.expected}
        is_own_place = "speaker" in named and "listener" not in named
        is_absent = "speaker" not in {party_of(term) for term in self._said}
        return is_own_place and is_absent and self._background.situation.act != "readback"

    def _stands_for_listener(self) -> bool:
        """`Ricevuto, DM Merano`, from the DM, where all there is to say is who is calling."""
        party_of = self._background.party_of
        named = {party_of(term) for term in self._background.expected if not term.owner}
        return named == {"listener"} and "listener" not in {party_of(term) for term in self._said}

    def _reports_source(self, term: Term) -> bool:
        return term.relation == FROM and self._background.situation.act == "readback"

    def _is_signature(self, term: Term) -> bool:
        """A quietanza gives name and function (PCT R 300.3 §4.2.2)."""
        background = self._background
        own = background.functions(background.speaker)
        if not background.speaker:
            signed = any(other.function == DRIVER and other.is_name for other in self._expected)
            own = set() if signed else {DRIVER}
        if term.kind == "function":
            return term.concept in own or (not own and term.concept in background.interest.known)
        has_surname = any(t.is_name and not background.is_place(t) for t in background.speaker)
        is_surname = term.is_name and not background.is_place(term) and not has_surname
        is_listed = term.concept in background.senses.lexicon.aliases
        ends_own_name = is_listed and not term.function and self._follows_party(term, "speaker")
        return is_surname and (term.function in own or ends_own_name)

    def _value_case(self, value: Term) -> str:
        background = self._background
        is_sent = any(background.same_value(value, other) for other in self._expected)
        if value.negated:
            # `non Bravo 5`: a correction may name what it corrects.
            return IGNORED if background.situation.act == "correction" and not is_sent else EXTRA
        if self._takes_place_of_another(value):
            return NOT_UNDERSTOOD
        if self.names_party(value) or self._is_said_again(value) or self._is_true_value(value):
            return IGNORED
        if self._may_be_no_new_value(value, is_sent):
            return NOT_UNDERSTOOD
        return self._unknown_value_case(value, is_sent)

    def _may_be_no_new_value(self, value: Term, is_sent: bool) -> bool:
        """A clause may open with the verb `sei`, or take up a value again: `il binario 5 è…`."""
        following = next((term for term in self._said if term.at > value.at), None)
        if not following or following.after_pause or not value.after_pause or value.preposition:
            return False
        if [token.key for token in value.units[0].tokens] == [_YOU_ARE] and not value.label:
            return bool(following.preposition) or following.is_predicate
        return is_sent and bool(value.label) and following.kind == "state"

    def _unknown_value_case(self, value: Term, is_sent: bool) -> str:
        background = self._background
        if background.party_of(value) and value.function:
            return EXTRA
        if value.is_name and not self._is_surely_name(value):
            return NOT_UNDERSTOOD
        if background.is_report and value.label and self._is_allowed_label(value.label):
            return IGNORED
        if not (background.repeats or value.label or value.is_name or _is_telling(value)):
            return NOT_UNDERSTOOD  # `diviso in due`
        if background.repeats or is_sent or self._competes(value):
            return EXTRA
        return NOT_UNDERSTOOD

    def _takes_place_of_another(self, value: Term) -> bool:
        """One's own number after the one that was sent: `il 2042 circola come treno 1300`."""
        if value.function or value.label != TRAIN or not self._background.party_of(value):
            return False
        sent = {other.concept for other in self._expected if other.label == TRAIN}
        before = {other.concept for other in self._said if other.at < value.at}
        return value.concept not in sent and bool(sent & before)

    def _is_allowed_label(self, label: str) -> bool:
        return any(term.label == label for term in self._background.allowed)

    def _is_said_again(self, value: Term) -> bool:
        twins = (other for other in self._expected if other.concept == value.concept)
        telling = value.is_name or (value.label and _is_telling(value))
        if self._background.situation.act == "correction" and _is_bare(value):
            return any(value.label in ("", twin.label) for twin in twins)  # `Bravo 4, non 5`
        stands_apart = bool(value.preposition and self._background.speaker)
        return bool(telling or stands_apart) and any(
            self._agreement.case(twin, value) == SAME for twin in twins
        )

    def _is_true_value(self, value: Term) -> bool:
        background = self._background
        if background.situation.act == "confirmation" and self._matches(value, background.echo):
            return True
        known = [*background.facts, *background.expected, *background.recalled]
        if self._licences.echoes and not background.repeats:
            known += background.echo
        if value.is_number and not (value.label or _is_telling(value)):
            return False
        rivals = [other for other in self._expected if _are_rivals(value, other)]
        # Beside a value of its own sort, a true place would read as part of the message.
        confusable = any(self._agreement.same_role(rival, value) for rival in rivals)
        confusable |= value.is_name and value.relation == AT and self._follows_order(value)
        if self._is_left(value) and not rivals:
            return self._is_known_place(value)
        return self._matches(value, known) and (not confusable or self._follows_party(value))

    def _follows_order(self, place: Term) -> bool:
        """`fermare immediatamente a Bellinzona` says where to stop."""
        ordered = {t.concept for t in self._expected if t.aspects == {Aspect.ORDERED}}
        before = (term for term in self._said if term.at < place.at and term.is_predicate)
        return not place.is_whereabouts and any(
            term.concept in ordered and term.aspects != HOLDS for term in before
        )

    def _is_left(self, place: Term) -> bool:
        """`parte da Spondigna`, said by one who is there."""
        leaves = any(self._has("leaves", term.concept) for term in self._said)
        return leaves and place.is_name and place.relation == FROM

    def _matches(self, value: Term, known: Sequence[Term]) -> bool:
        twins = (other for other in known if self._background.same_value(value, other))
        return any(self._of_facts.case(twin, value) == SAME for twin in twins)

    def _follows_party(self, value: Term, party: str = "") -> bool:
        before = [term for term in self._said if term.at < value.at and not is_passed_over(term)]
        named = self._background.party_of(before[-1]) if before else ""
        return bool(named) and party in ("", named)

    def _competes(self, value: Term) -> bool:
        """Whether the situation has another value in its place."""
        known = (*self._expected, *self._background.facts, *self._background.echo)
        rivals = [other for other in known if _are_rivals(value, other)]
        return bool(rivals) and not self._is_known_place(value)

    def _is_known_place(self, value: Term) -> bool:
        facts = self._background.facts
        return value.is_name and any(other.concept == value.concept for other in facts)

    def _is_surely_name(self, value: Term) -> bool:
        """A word that no list has may be a name, but also a rare word or a slip."""
        listed = value.concept in self._background.senses.lexicon.aliases
        if listed and not value.function and not self._background.is_place(value):
            return self._background.repeats and bool(value.preposition)
        return listed or bool(value.function) or self._continues_list(value)

    def _continues_list(self, term: Term) -> bool:
        """`a Claro e a Tenero`."""
        before = [other for other in self._said if other.at < term.at]
        return bool(before) and before[-1].is_name and term.listed_with_previous

    def _answer_case(self, term: Term) -> str:
        background = self._background
        if term.concept == YES and not term.negated:
            denied = any(other.concept == NO for other in self._expected)
            return EXTRA if denied or background.situation.act == "correction" else IGNORED
        objects = background.situation.act == "correction" and not term.negated
        return IGNORED if objects else "wrong_meaning.negation"

    def _contradiction(self, term: Term) -> str:
        for other in (*self._expected, *self._background.expected_qualities):
            if other.concept == term.concept and other.negated != term.negated:
                return "wrong_meaning.negation" if term.negated else "extra_content.contrary"
            coincides = not term.is_predicate or same_time(term, other)
            if coincides and are_contrary(term, other, self._background):
                return "extra_content.contrary"
        # `sul binario`, of something that lies beside it.
        beside = {fact.concept for fact in self._background.facts if fact.relation == NEAR}
        is_on = term.relation == AT and term.preposition in ("su", "in") and not term.negated
        return "extra_content.untrue" if is_on and term.concept in beside else ""

    def _unlicensed_case(self, term: Term) -> str:
        background = self._background
        if term.kind == "hedge" and self._is_about_something_else(term):
            return NOT_UNDERSTOOD
        if term.kind in ("hedge", "cancels") and not term.negated:
            return "extra_content.hedge" if term.kind == "hedge" else "extra_content.contrary"
        if any(self._denies(term, fact) for fact in background.facts if fact.aspects == HOLDS):
            return "extra_content.untrue"
        if term.negated:
            return "wrong_meaning.negation" if background.repeats else NOT_UNDERSTOOD
        if term.kind == "unlisted":
            is_contrast = term.units[0].key in background.senses.lexicon.contrasts
            is_place = term.preposition == "a" and self._continues_list(term)
            return EXTRA if background.repeats and (is_contrast or is_place) else NOT_UNDERSTOOD
        requested = is_request(term) and bool(term.helpers) and not background.repeats
        if self._has("travel", term.concept) and (term.is_bare_noun or term.aspects == HOLDS):
            return NOT_UNDERSTOOD  # `partenza dal binario 17` may only describe the way.
        binding = self._has("binding", term.concept) and not requested
        return (
            EXTRA if binding or (background.repeats and term.kind == "action") else NOT_UNDERSTOOD
        )

    def _is_about_something_else(self, hedge: Term) -> bool:
        """In `forse l'ha persa un viaggiatore`, the message itself is not in doubt."""
        following = next((term for term in self._said if term.at > hedge.at), None)
        if self._background.repeats or not following or following.after_pause:
            return False
        sent = {term.concept for term in self._background.expected}
        return hedge.after_pause and not following.is_value and following.concept not in sent

    def _denies(self, term: Term, fact: Term) -> bool:
        if not term.is_predicate or term.aspects.isdisjoint({Aspect.DONE, Aspect.UNDER_WAY}):
            return False
        if term.concept == fact.concept:
            return term.negated != fact.negated and term.aspects == HOLDS
        return are_contrary(term, fact, self._background)


def are_contrary(one: Term, other: Term, background: Background) -> bool:
    """Whether two terms rule each other out, by meanings.yaml or by words.yaml."""
    if one.negated or other.negated or one.is_value or other.is_value:
        return False
    if other.concept in background.senses.meanings.contraries.get(one.concept, ()):
        return True
    opposites = background.senses.lexicon.contradicts(one.units[0].key)
    return one.concept != other.concept and other.units[0].key in opposites


def _is_bare(value: Term) -> bool:
    return value.relation == AT and not value.function


def _is_telling(value: Term) -> bool:
    return len(value.concept) >= _SHORTEST_TELLING_NUMBER


def _are_rivals(value: Term, other: Term) -> bool:
    if not other.is_value or other.sort != value.sort or other.concept == value.concept:
        return False
    if value.is_name:
        return not other.function
    return value.label in ("", other.label) or (value.label == TRAIN and not other.label)
