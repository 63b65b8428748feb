"""All that is known around a turn, read into terms: the parties, the facts, what was said."""

import functools
import re
from collections.abc import Iterable, Sequence
from typing import Literal

from trainer.grading.expectation import Expectation
from trainer.grading.meaning.roles import KILOMETRE, TRACK
from trainer.grading.meaning.senses import Senses, senses_of
from trainer.grading.meaning.sentence import terms_of
from trainer.grading.meaning.terms import FROM, HOLDS, Term
from trainer.grading.meaning.words import Interest
from trainer.grading.reading.expected import model_of
from trainer.grading.reading.lexicon import lexicon_of
from trainer.grading.reading.locutions import INTERRUPTIONS, FramedContent, expected_turn
from trainer.grading.reading.units import PARTED, Unit
from trainer.italian.tokens import MAX_CHARACTERS

Party = Literal["speaker", "listener", ""]

_QUOTATION = re.compile(r"«[^«»]*»")
"""A briefing quotes words in order to teach them. They are not facts."""
_HAZARD = "ostacolo"
_KINDS_OF_THING = (_HAZARD, "oggetto")
"""What these imply holds for each concept that implies them."""
_BEFORE_A_PLACE = ("fermare", "stazione", "linea")
_MOST_FACT_CHARACTERS = MAX_CHARACTERS // 2


class Background:
    """It is shared, so nothing may change it."""

    def __init__(self, expectation: Expectation) -> None:
        situation = self.situation = expectation.situation
        self.senses = senses_of(lexicon_of(expectation.vocabulary))
        self.is_report = expectation.procedure == "informare"
        self._book = expectation.book
        items = expectation.items if self.is_report else ()
        wordings = [expectation.text, *expectation.alternatives]
        wordings += (wording for item in items for wording in item.wordings)
        self.speaker = self._read(situation.speaker)
        self.listener = self._read(situation.listener)
        self.expected = self._read_transmissions(wordings)
        """The terms of every right wording."""
        self.echo = self._read_transmissions(situation.earlier[-1:])
        """The transmission that this one answers."""
        self.topics = self._topics()
        """What the question that is being answered was about."""
        self.recalled = self._recalled()
        self.expected_qualities = [term for term in self.expected if term.kind == "quality"]
        self.facts = [*self._briefed(), *self._positions(), *self._still_to_be_told()]
        self.implied = self._implied(expectation.text)
        self.allowed = self._read(self._occasional())
        self.interest = self._interest()

    @property
    def repeats(self) -> bool:
        """Whether the speaker only gives back, or confirms, what another has said."""
        return self.situation.act in ("readback", "confirmation") and not self.is_report

    def party_of(self, term: Term) -> Party:
        """Whose call name a value or a function is part of."""
        if any(self._names(term, part) for part in self.speaker):
            return "speaker"
        return "listener" if any(self._names(term, part) for part in self.listener) else ""

    def functions(self, party: Sequence[Term]) -> set[str]:
        """The functions in a party's call name."""
        return {term.concept for term in party if term.kind == "function"}

    def is_place(self, term: Term) -> bool:
        """Whether a name is that of a listed place."""
        return term.concept in self.senses.lexicon.places

    def same_value(self, said: Term, expected: Term) -> bool:
        """Within a call, `km 201` says `km 201.0` and `7:56` says `07:56`."""
        if said.concept == expected.concept or not (said.is_number and expected.is_number):
            return said.concept == expected.concept
        if expected.concept in self.situation.kilometres:
            return f"{said.concept}.0" == expected.concept
        is_time = expected.units[0].mark == PARTED and bool(self.speaker)
        return is_time and "0" + "".join(said.units[0].parts) == expected.concept

    def _names(self, term: Term, part: Term) -> bool:
        if term.concept != part.concept or term.kind not in ("value", "function"):
            return False
        if term.is_name and self.is_place(term):
            return term.function == part.function
        agrees = term.function in ("", part.function) or not part.function
        return agrees and term.label in ("", part.label)

    def _read(self, texts: Iterable[str]) -> list[Term]:
        return [term for text in texts for term in terms_of_text(text, self.senses)]

    def _read_transmissions(self, texts: Iterable[str]) -> list[Term]:
        """Without their locutions, which mean something else as ordinary words: `passo`."""
        bodies = (tuple(self._turn(text).body) for text in texts)
        return [term for body in bodies for term in model_terms(body, self.senses)]

    def _turn(self, text: str) -> FramedContent:
        return expected_turn(model_of(text, self.senses.lexicon.vocabulary).units, self._book)

    def _topics(self) -> set[str]:
        """A readback of an answer comes two transmissions after the question."""
        terms = self._read_transmissions(self.situation.earlier[-2:])
        return {term.concept for term in terms if term.asked and not term.is_predicate}

    def _recalled(self) -> list[Term]:
        """A call-up may repeat a labelled number of the call, and a confirmation a surname."""
        values = (t for t in self._read_transmissions(self.situation.earlier) if t.is_value)
        if self.situation.act == "call":
            return [term for term in values if term.label and term.label != KILOMETRE]
        is_confirmation = self.situation.act == "confirmation"
        return [t for t in values if is_confirmation and t.is_name and not self.is_place(t)]

    def _briefed(self) -> list[Term]:
        """What the briefing states. Its general rules (`si parte solo dopo`) state nothing."""
        texts = [_QUOTATION.sub(",", f[:_MOST_FACT_CHARACTERS]) for f in self.situation.facts]
        texts += (f"km {point}" for point in self.situation.kilometres)
        if len(self.situation.section) == 2:
            start, end = self.situation.section
            texts.append(f"fra {start} e {end}, dopo {start}, prima di {end}, verso {end}")
        return [term for term in self._read(texts) if self._is_stated(term)]

    def _is_stated(self, term: Term) -> bool:
        if term.kind in ("hedge", "cancels", "answer"):
            return False
        if term.kind == "thing" and self.senses.has("binding", term.concept):
            return bool(term.helpers)
        return term.kind != "action" or term.aspects == HOLDS or not term.has_object_pronoun

    def _positions(self) -> list[Term]:
        """Where a party last said that it is, unless this turn says so anew."""
        texts = [self._read_transmissions([text]) for text in self.situation.earlier]
        for terms in reversed([*texts, self.expected]):
            heads = [term for term in terms if not term.owner]
            if found := [t for t in heads if t.is_value and is_position(t, heads, self)]:
                return found
        return []

    def _still_to_be_told(self) -> list[Term]:
        """The numbers and things of the speaker's own later messages are true already."""
        terms = self._read_transmissions(self.situation.later)
        things = (
            t for t in terms if t.kind == "thing" and not self.senses.has("binding", t.concept)
        )
        return [*things, *(term for term in terms if term.is_number)]

    def _implied(self, model: str) -> list[Term]:
        # Of a briefing, only what lies there implies more: a landslide, but not a consent.
        present = (t for t in self.facts if t.kind == "thing" and t.concept in self._hazards())
        sources = [*self.expected, *present, *self.speaker, *self.listener]
        closes = self.senses.lexicon.closes
        pauses = [u for u in self._turn(model).closes if closes[u.key] in INTERRUPTIONS]
        sources += model_terms(tuple(pauses), self.senses)
        if self.situation.act == "confirmation":
            sources += self.echo
        waiting = [term.concept for term in sources if not term.negated or term.kind == "action"]
        seen: set[str] = set()
        found: list[Term] = []
        while waiting:
            if (concept := waiting.pop()) not in seen:
                seen.add(concept)
                terms = self._read(self.senses.meanings.implies.get(concept, ()))
                waiting += (term.concept for term in terms if term.concept in _KINDS_OF_THING)
                found += terms
        return found

    def _hazards(self) -> set[str]:
        return {name for name, texts in self.senses.meanings.implies.items() if _HAZARD in texts}

    def _occasional(self) -> list[str]:
        occasions: list[str] = ["report" if self.is_report else self.situation.act]
        relations = {term.relation for term in self.expected if _is_track(term)}
        if FROM in relations and len(relations) > 1:
            occasions.append("route")
        has_origin = any(term.relation == FROM and self.is_place(term) for term in self._message())
        has_place = any(self.is_place(term) for term in self._message() if term.is_name)
        is_bare = not any(term.is_predicate for term in self.expected)
        if is_bare and has_place and "route" not in occasions:
            occasions.append("origin" if has_origin else "position")
        may_add = self.senses.meanings.may_add
        return [text for occasion in occasions for text in may_add.get(occasion, ())]

    def _message(self) -> list[Term]:
        """The expected terms that are no part of a call name."""
        return [term for term in self.expected if not self.party_of(term)]

    def _interest(self) -> Interest:
        meanings = self.senses.meanings
        expected = {term.concept for term in self.expected}
        denied = {term.concept for term in self.expected if term.negated}
        expected |= {said for name in expected for said in meanings.negatives.get(name, ())}
        expected |= {name for name, said in meanings.negatives.items() if denied & {*said}}
        others = [*self.facts, *self.implied, *self.allowed, *self.echo]
        others += (*self.speaker, *self.listener)
        return Interest(
            frozenset(expected),
            frozenset(other for name in expected for other in meanings.contraries.get(name, ())),
            frozenset(term.concept for term in others) | meanings.traits["harmless"],
            frozenset(term.concept for term in (*self.expected, *others) if term.is_name),
            {lemma: term.concept for term in (*others, *self.expected) for lemma in term.lemmas},
        )


def _is_track(term: Term) -> bool:
    return term.is_number and (term.label == TRACK or bool(term.units[0].letter))


def is_position(term: Term, heads: Sequence[Term], background: Background) -> bool:
    """Whether it tells where a party is, straight after that party's call name."""
    if not (term.is_name or term.label == KILOMETRE or term.kind == "thing"):
        return False
    before = [other for other in heads if other.at < term.at and not is_passed_over(other)]
    named = before and before[-1].function and background.party_of(before[-1])
    return bool(named) and not background.party_of(term)


def is_passed_over(term: Term) -> bool:
    """What may stand between a call name and its place: the R of `3703 R`, `fermo`, `in linea`."""
    is_letter = term.is_value and term.units[0].kind == "letter"
    return is_letter or term.concept in _BEFORE_A_PLACE


@functools.lru_cache(maxsize=1024)
def model_terms(units: tuple[Unit, ...], senses: Senses) -> tuple[Term, ...]:
    """The terms of some units of a model text. They are shared, so nothing may change them."""
    return tuple(terms_of(units, senses))


def terms_of_text(text: str, senses: Senses) -> tuple[Term, ...]:
    """The terms of a whole model text."""
    return model_terms(tuple(model_of(text, senses.lexicon.vocabulary).units), senses)


@functools.lru_cache(maxsize=64)
def background_of(expectation: Expectation) -> Background:
    """What is known around this turn, read once."""
    return Background(expectation)
