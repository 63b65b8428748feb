"""Whether a term of the answer says what the expected term of the same concept does."""

import math
from collections.abc import Sequence

from trainer.grading.comparing.links import NOT_UNDERSTOOD, SAME
from trainer.grading.meaning.aspect import TO_COME, conveys
from trainer.grading.meaning.background import Background, is_position
from trainer.grading.meaning.roles import DRIVER, KILOMETRE, ORDER, POSTS, SIGNAL
from trainer.grading.meaning.terms import (
    AT,
    BEFORE,
    BETWEEN,
    BEYOND,
    BY,
    CALLS,
    FROM,
    HOLDS,
    NEAR,
    SPEAKS,
    TOWARDS,
    UNTIL,
    Aspect,
    Term,
)
from trainer.italian import grammar, verbs

_OF_TIME = (BEFORE, BEYOND, UNTIL)
_NO_PLAIN_DENIAL = (Aspect.FUTURE, Aspect.PAST, Aspect.WANTED, Aspect.UNCERTAIN)
_SAID_OF_OTHERS = ("chiede", "chiedono", "richiede", "vuole", "vogliono", "attende", "aspetta")
_DESTINATIONS = (AT, TOWARDS, UNTIL)
_ASPECT_CASES = ("wrong_meaning", "wrong_meaning.pending")
_LET_US_ENDING = "iamo"
"""`passiamo al canale 3` takes in the listener, and so may be an order."""


class Agreement:
    """Judges pairs of terms against one wording."""

    def __init__(self, expected: Sequence[Term], background: Background) -> None:
        self._heads = [term for term in expected if not term.owner]
        self._background = background
        self._has = background.senses.has
        self._origins = {
            term.sort
            for term in self._heads
            if term.is_value and term.relation == FROM and not term.function
        }
        directed = (term.at for term in self._heads if self._has("directed", term.concept))
        self._directed_from = min(directed, default=math.inf)

    def case(self, expected: Term, said: Term) -> str:
        """SAME, or the entry of findings.yaml that tells the difference."""
        if case := _negation_case(expected, said):
            return case
        case = self._affirmed_case(expected, said)
        return NOT_UNDERSTOOD if self._has_right_reading(case, expected, said) else case

    def _has_right_reading(self, case: str, expected: Term, said: Term) -> bool:
        """Whether the words that show this fault can also be meant rightly."""
        if case == "wrong_value.role":
            # `binario 3, ho il consenso` gives the track no role, and so no wrong one.
            is_bare = said.after_pause and said.relation == AT and not said.preposition
            is_origin = expected.relation == FROM and not expected.function
            return is_bare and is_origin and said.label == expected.label != ""
        if case == "wrong_meaning.question":
            # In `puoi sillabare il cognome?`, it is the verb that is asked.
            return expected.kind == "thing" and self._follows_request(expected)
        if case == "wrong_meaning" and said.first_person and expected.kind == "action":
            return said.units[0].tokens[0].key.endswith(_LET_US_ENDING)
        return case in _ASPECT_CASES and self._has_stray_aspect(expected, said)

    def _follows_request(self, expected: Term) -> bool:
        before = (term for term in self._heads if term.at < expected.at)
        return any(self._has("permissions", term.concept) for term in before)

    def _has_stray_aspect(self, expected: Term, said: Term) -> bool:
        """Whether the verb before a value or a thing may say nothing of when it holds."""
        if expected.is_predicate or self._background.situation.act == "confirmation":
            return False
        if said.aspects == {Aspect.PAST}:  # `ripeto, ho chiesto dal binario 7`
            return self._background.situation.act == "correction"
        if said.preposition != "a":
            return False
        if said.aspects == {Aspect.WANTED}:  # `in attesa a Lasa`
            return self._is_position(expected)
        return said.aspects == {Aspect.ORDERED} and not expected.is_value  # `ordino a tutti`

    def _affirmed_case(self, expected: Term, said: Term) -> str:
        if not self.same_role(expected, said):
            return "wrong_value.role" if expected.is_value else "wrong_meaning.role"
        if self._has_other_doer(expected, said):
            return "wrong_meaning"
        if not self._same_aspect(expected, said):
            return _aspect_case(expected, said)
        if said.asked and not expected.asked and not self._may_be_asked(expected, said):
            return "wrong_meaning.question"
        if expected.is_value and expected.first_person and said.second_person:
            return SAME if self._background.repeats else NOT_UNDERSTOOD  # `hai un ordine 1`
        if _is_speaker_going(said):
            return NOT_UNDERSTOOD
        one_of_several = said.indefinite and not expected.indefinite
        return NOT_UNDERSTOOD if one_of_several and self._has("definite", said.concept) else SAME

    def _has_other_doer(self, expected: Term, said: Term) -> bool:
        background = self._background
        is_to_come = expected.kind == "action" and not expected.first_person
        is_to_come &= bool(expected.aspects & TO_COME) and said.first_person
        if background.repeats:
            return (
                is_to_come and said.is_progressive
            )  # `sto entrando`: it has not been ordered yet.
        if expected.is_value:
            is_own_place = is_position(expected, self._heads, background)
            return said.second_person and is_own_place and not self._is_post(background.speaker)
        # A signaller does not do what a train is told to: `entro sul binario 2`.
        is_own_doing = is_to_come and not (said.has_object_pronoun or said.helpers)
        moves = self._has("binding", expected.concept) and self._is_post(background.speaker)
        return (is_own_doing and moves) or exchanges_doer(expected, said)

    def _is_post(self, party: Sequence[Term]) -> bool:
        return not self._background.functions(party).isdisjoint(POSTS)

    def same_role(self, expected: Term, said: Term) -> bool:
        """Whether it stands to the rest of the message as it should."""
        if expected.is_value:
            return self._same_title(expected, said) and self._same_relation(expected, said)
        if expected.kind in ("thing", "function"):
            # `davanti a una frana` names the landslide as well as `frana` does.
            is_subject = not (expected.preposition or expected.relation)
            idle = is_subject or said.owner or self._has("optional", expected.concept)
            return bool(idle and expected.kind == "thing") or self._same_relation(expected, said)
        turned = said.has_object_pronoun and not expected.has_object_pronoun
        if turned and not said.first_person and self._has("two_sided", said.concept):
            return False
        if (expected.aspects, expected.relation, said.relation) == (HOLDS, AT, BEYOND):
            return True  # `dopo aver urtato`
        relations = {expected.relation, said.relation}
        return len(relations) == 1 or relations.isdisjoint(_OF_TIME)

    def is_destination(self, expected: Term) -> bool:
        """Whether a movement ends at this value."""
        follows_motion = expected.at > self._directed_from
        is_end = expected.is_value and (expected.sort in self._origins or follows_motion)
        is_end = is_end and not self._background.party_of(expected)
        return is_end and expected.relation in _DESTINATIONS

    def _same_title(self, expected: Term, said: Term) -> bool:
        """A label or a function may be left out, but not exchanged."""
        background = self._background
        if len({expected.label, said.label} - {""}) > 1:
            return False
        if expected.function and said.function:
            return expected.function == said.function
        if not expected.is_name:
            known = background.functions([*background.speaker, *background.listener])
            return not (said.function and known) or said.function in {*known, DRIVER}
        if said.function and background.party_of(expected):
            titles = {fact.function for fact in background.facts if fact.concept == said.concept}
            return said.function in titles or not titles - {""}
        if said.function:
            return not (background.is_place(said) or expected.preposition)
        return not (expected.function and said.preposition == "a")

    def _same_relation(self, expected: Term, said: Term) -> bool:
        wanted, given = expected.relation, said.relation
        if party := self._background.party_of(expected):
            return self._suits_party(party, expected, said)
        if self._is_told_by_its_place(expected, said):
            return True
        if SPEAKS in (wanted, given) and {wanted, given} <= {SPEAKS, FROM, AT}:
            return AT in (wanted, given) or bool(expected.function)
        if wanted == BETWEEN and given in (BEYOND, BEFORE):
            # `oltre la tavola e prima del segnale`
            return (given == BEYOND) == bool(expected.relation_words)
        if said.preposition in ("da", "per") and self._follows("passes_through", expected):
            return wanted in (AT, given)
        if self._is_position(expected) and self._is_stated(said):
            return True  # `davanti a Marlengo`, as the briefing has it
        if self.is_destination(expected) and given in _DESTINATIONS:
            return (wanted, given) != (UNTIL, TOWARDS) and not said.is_whereabouts
        if given == FROM and wanted == AT and said.relation_words[:1] and not _is_plain_da(said):
            return False  # `proveniente da` is no position.
        return self._plain(wanted, expected) == self._plain(given, expected)

    def _is_told_by_its_place(self, expected: Term, said: Term) -> bool:
        """Whether the sentence shows the role that the preposition does not."""
        if (expected.relation, said.preposition, said.at, expected.at) == (AT, "per", 0, 0):
            return True  # `per Osogna, entrata sul binario 2`
        if (expected.relation, said.relation) != (FROM, AT):
            return False
        if said.is_whereabouts and expected.is_number and expected.sort in self._origins:
            return True  # `sono in Bravo 8 e vado in Echo 6`
        # `Bravo 5 verso Delta 4`. The binding check sees to their order.
        return not said.preposition and self._has_destination(expected)

    def _suits_party(self, party: str, expected: Term, said: Term) -> bool:
        """Whether the one who speaks is not made the one who is called, nor the reverse."""
        given = said.relation
        if party == "speaker":
            is_addressed = said.preposition == "a" and expected.relation != AT
            return given in (AT, FROM, SPEAKS) and not is_addressed
        is_source = given == FROM and self._background.repeats and not expected.function
        return is_source or given in (AT, CALLS, TOWARDS)

    def _has_destination(self, origin: Term) -> bool:
        ends = (term for term in self._heads if term.is_value and term.sort == origin.sort)
        is_in_call = bool(self._background.speaker)
        return is_in_call and any(end.at > origin.at and self.is_destination(end) for end in ends)

    def _is_stated(self, place: Term) -> bool:
        if place.relation not in (BEFORE, BEYOND, NEAR) or self._background.situation.section:
            return False
        facts = self._background.facts
        return any((f.concept, f.relation) == (place.concept, place.relation) for f in facts)

    def _follows(self, trait: str, expected: Term) -> bool:
        before = [term for term in self._heads if term.at < expected.at and term.is_predicate]
        return expected.is_name and bool(before) and self._has(trait, before[-1].concept)

    def _plain(self, relation: str, expected: Term) -> str:
        """AT for each relation that says no more than "at" of this term."""
        if relation == BY:
            relation = AT if expected.is_value or expected.label == SIGNAL else NEAR
        if relation == NEAR and expected.label == KILOMETRE:
            return AT
        if relation == BEFORE and expected.label == SIGNAL and not expected.is_value:
            return AT
        if relation == FROM and self._is_position(expected):
            return AT
        return relation

    def _is_position(self, expected: Term) -> bool:
        in_call = self._background.situation.act == "call"
        return in_call or is_position(expected, self._heads, self._background)

    def _same_aspect(self, expected: Term, said: Term) -> bool:
        wanted, given = expected.aspects, said.aspects
        own_words = not self._background.repeats
        if expected.negated and wanted == {Aspect.POSSIBLE}:
            # `non accetta` says that one cannot; `non devo` and `non seleziono` do not.
            is_fact = given <= {Aspect.UNDER_WAY, Aspect.DONE} and not said.first_person
            return is_fact or given == wanted
        if expected.negated:
            return conveys(given, wanted) or given.isdisjoint(_NO_PLAIN_DENIAL)
        if expected.is_value:
            return self._suits_value(expected, said)
        if own_words and is_request(said) and self._may_be_wanted(expected, said):
            return True
        if wanted == {Aspect.WANTED} and said.asked and given == HOLDS:
            return True  # `ho il consenso?`
        if Aspect.POSSIBLE in given and wanted & TO_COME:
            return Aspect.POSSIBLE in wanted or self._has("permissions", expected.concept)
        if wanted == {Aspect.ORDERED} and own_words and said.first_person:
            return Aspect.ORDERED in given  # Whoever gives an order does not carry it out.
        return conveys(given, wanted) or (said.is_bare_noun and wanted == HOLDS)

    def _suits_value(self, expected: Term, said: Term) -> bool:
        """`vado a Lasa` and `chiedo il binario 3` suit only a message that looks ahead."""
        if conveys(said.aspects, expected.aspects) or said.aspects == HOLDS:
            return True
        if (
            not self._heads
        ):  # The value is a fact, and no part of the message: `attendo l'ordine 1`.
            return said.aspects == {Aspect.WANTED}
        if expected.label == ORDER and said.aspects == {Aspect.ORDERED}:
            return True  # `devo darti un ordine 1`
        looks_ahead = bool(self._origins) or any(term.aspects & TO_COME for term in self._heads)
        is_wish = not self._background.repeats and bool(self._origins)
        wishes = {Aspect.WANTED, Aspect.POSSIBLE} if is_wish else set()
        return looks_ahead and said.aspects <= TO_COME | wishes

    def _may_be_wanted(self, expected: Term, said: Term) -> bool:
        if self._background.is_report and expected.kind == "thing":
            return False
        if expected.aspects == {Aspect.ORDERED}:
            # `chiedo di fermare` gives the order; `il treno chiede di partire` does not,
            # nor does `pronto a partire`, where no verb asks for anything.
            is_of_others = any(unit.key in _SAID_OF_OTHERS for unit in said.helpers)
            return said.first_person or (bool(said.helpers) and not is_of_others)
        if expected.is_predicate and expected.aspects.isdisjoint(TO_COME | {Aspect.WANTED}):
            return False
        return Aspect.WANTED in expected.aspects or not self._has("binding", expected.concept)

    def _may_be_asked(self, expected: Term, said: Term) -> bool:
        """A call and a polite request may end in a question mark."""
        background = self._background
        if background.situation.act == "call" or background.party_of(expected):
            return True
        requests = any(not t.aspects.isdisjoint({Aspect.WANTED}) for t in self._heads)
        polite = not said.aspects.isdisjoint({Aspect.POSSIBLE, Aspect.WANTED})
        asks = any(term.asked for term in self._heads)
        return asks or (not background.repeats and (requests or polite or bool(self._origins)))


def exchanges_doer(expected: Term, said: Term) -> bool:
    """`mando io` for `mandi tu`, and the reverse."""
    to_listener = expected.first_person and said.second_person and not said.first_person
    to_speaker = expected.second_person and said.first_person and not said.second_person
    return expected.is_predicate and (to_listener or to_speaker) and not is_request(said)


def is_request(term: Term) -> bool:
    """`chiedo il percorso`, and also `puoi fare il percorso`."""
    is_polite = Aspect.POSSIBLE in term.aspects and term.kind == "thing"
    return is_polite or Aspect.WANTED in term.aspects


def _is_plain_da(term: Term) -> bool:
    return term.relation_words[0].key == FROM


def _negation_case(expected: Term, said: Term) -> str:
    if (said.negated and not expected.negated) or _is_denied_twice(said) > _is_denied_twice(
        expected
    ):
        return "wrong_meaning.added"
    return "wrong_meaning.lost" if expected.negated and not said.negated else ""


def _is_denied_twice(term: Term) -> bool:
    """`non è impossibile`; but `non c'è nessuno` is one denial."""
    keys = [unit.key for unit in term.negations]
    return keys[:1] == ["non"] and not grammar.STRENGTHENING.issuperset(keys[1:])


def _aspect_case(expected: Term, said: Term) -> str:
    if said.aspects & {Aspect.POSSIBLE, Aspect.UNCERTAIN} and said.helpers:
        return "extra_content.hedge"
    if said.aspects == HOLDS:
        return "wrong_meaning.done"
    pending = expected.aspects == HOLDS and Aspect.PAST not in said.aspects
    return "wrong_meaning.pending" if pending else "wrong_meaning"


def _is_speaker_going(said: Term) -> bool:
    """`il freno va` says that the brake is good, and `andiamo` does not."""
    if said.concept != "buono" or len(said.units) != 1:
        return False
    forms = verbs.analyse(said.units[0].key)
    return any(form.infinitive == "andare" and form.person == 1 for form in forms)
