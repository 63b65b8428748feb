"""Tells from a word's form, and from the words before it, whether a thing is done or to come."""

from dataclasses import dataclass, field

from trainer.grading.meaning.terms import HOLDS, Aspect
from trainer.grading.meaning.words import UNLISTED, SensedWord
from trainer.grading.reading.units import Unit
from trainer.italian.verbs import Tense, VerbForm

_OF_TENSE: dict[Tense, Aspect] = {
    "infinitive": Aspect.ORDERED,
    "subjunctive": Aspect.ORDERED,
    "present": Aspect.UNDER_WAY,
    "gerund": Aspect.UNDER_WAY,
    "future": Aspect.FUTURE,
    "conditional": Aspect.UNCERTAIN,
    "imperfect": Aspect.PAST,
    "participle": Aspect.DONE,
}
_MARKED_TENSES = ("future", "conditional", "imperfect")
_OF_HELPER = {
    "must": Aspect.ORDERED,
    "can": Aspect.POSSIBLE,
    "cannot": Aspect.POSSIBLE,
    "wants": Aspect.WANTED,
}
_PARTICIPLE_ENDINGS = tuple(stem + vowel for stem in "ts" for vowel in "oaie")
_OF_PLACE = ("essere", "trovare")
TO_COME = frozenset({Aspect.ORDERED, Aspect.UNDER_WAY, Aspect.FUTURE})


@dataclass
class Auxiliaries:
    """The verbs that wait for the word that they govern: `deve essere`, `ho fatto`."""

    units: list[Unit] = field(default_factory=list)
    aspect: Aspect | None = None
    """What they impose, whatever follows."""
    happening: bool = False
    """`viene`: a participle after it is not done yet."""
    perfect: bool = False
    """`ho fatto`: a noun after it is done."""
    last: str = ""
    """The infinitive of the one just before, while nothing has come between."""
    first_person: bool = False
    second_person: bool = False
    for_things_only: bool = False
    was: bool = False
    """`è stato`, which is over unless a participle follows."""
    locating: bool = False
    """`sono`, `mi trovo`: the next value is where the speaker is."""

    @property
    def is_marked(self) -> bool:
        """Whether some word has said that the thing is not simply so."""
        return bool(self.units) and (self.happening or self.was or self.aspect is not None)

    def past_light_verb(self) -> "Auxiliaries":
        """`chiedo di confermare il consenso` asks for it; `devo segnalare` orders nothing."""
        if self.aspect in (Aspect.WANTED, Aspect.POSSIBLE) and self.last != "volere":
            return Auxiliaries(self.units, self.aspect, for_things_only=True)
        return Auxiliaries()

    def add(self, word: SensedWord) -> None:
        """Take in one more helper."""
        if self.for_things_only:
            self.units, self.aspect, self.for_things_only = [], None, False
        tenses = {form.tense for form in word.verb_forms}
        after_avere = self.last == "avere"
        self.units += word.units
        self.last = word.verb_forms[0].infinitive if word.verb_forms else self.last
        self.first_person |= any(form.person == 1 for form in word.verb_forms)
        self.second_person |= persons_of(word) == {2}
        self.was = word.entry == "essere" and tenses == {"participle"}
        self.locating = self.first_person and self.last in _OF_PLACE and not self.aspect
        self.perfect |= tenses == {"participle"}
        self.happening |= word.sense.concept == "happens" and tenses != {"participle"}
        if word.sense.concept in _OF_HELPER:
            self._add_modal(_OF_HELPER[word.sense.concept], word, after_avere)
        elif word.sense.concept == "happens" and tenses == {"participle"}:
            self.aspect = Aspect.PAST  # `sono andato`
        elif self.aspect is None and tenses and tenses.issubset(_MARKED_TENSES):
            self.aspect = _OF_TENSE[word.verb_forms[0].tense]

    def _add_modal(self, aspect: Aspect, word: SensedWord, after_avere: bool) -> None:
        tenses = {form.tense for form in word.verb_forms}
        if self._is_uncertain(aspect, word, tenses):
            self.aspect = aspect = Aspect.UNCERTAIN
        elif word.entry == "dovere" and tenses == {"participle"}:
            aspect = Aspect.DONE
        elif _is_over(word, tenses, after_avere):
            aspect = Aspect.PAST
        elif aspect == Aspect.WANTED and tenses == {"future"} and word.verb_forms[0].person == 1:
            aspect = Aspect.FUTURE
        if self.aspect in (None, Aspect.FUTURE) or aspect == Aspect.WANTED:
            self.aspect = aspect

    def _is_uncertain(self, aspect: Aspect, modal: SensedWord, tenses: set[Tense]) -> bool:
        """`dovrebbe`, `potrà`, and what the other party wants."""
        if aspect == Aspect.POSSIBLE:
            return tenses == {"future"} or self.aspect == Aspect.FUTURE
        if aspect == Aspect.WANTED:
            return persons_of(modal) == {2} and len(modal.units) == 1 and modal.entry != "attendere"
        return tenses == {"conditional"}


def _is_over(modal: SensedWord, tenses: set[Tense], after_avere: bool) -> bool:
    """`doveva` and `ho chiesto` are over; `volevo` is only polite."""
    was = tenses == {"imperfect"} and modal.entry != "volere"
    asked = modal.sense.concept == "wants" and tenses == {"participle"} and not modal.nominal_kinds
    return was or (asked and after_avere)


def persons_of(word: SensedWord) -> set[int]:
    """The persons that it can have as a finite verb. `puoi dettare` tells of the speaker."""
    is_idiom = word.stative and len(word.units) > 1
    return {form.person for form in word.verb_forms if form.person and not is_idiom}


def aspects_of(word: SensedWord, before: Auxiliaries, reading: str) -> frozenset[Aspect]:
    """`reading` is `verb`, `order` or `nominal` where the context tells which, or else empty."""
    if before.aspect:
        return frozenset({before.aspect})
    is_participle = len(word.units) == 1 and word.key.endswith(_PARTICIPLE_ENDINGS)
    if before.was and word.sense.kind == "state" and not is_participle:
        return frozenset({Aspect.PAST})
    own = _own_aspects(word, before, reading)
    if before.happening and word.sense.kind != "thing":
        return frozenset({Aspect.UNDER_WAY})
    if before.perfect and word.sense.kind == "action" and not _is_infinitive(word):
        return HOLDS
    return own


def _is_infinitive(word: SensedWord) -> bool:
    return any(form.tense == "infinitive" for form in word.verb_forms)


def _own_aspects(word: SensedWord, before: Auxiliaries, reading: str) -> frozenset[Aspect]:
    if word.sense.kind not in ("action", "state", UNLISTED):
        return HOLDS
    if _is_compound_tense(word, before):
        return HOLDS
    nominal = {Aspect.UNDER_WAY if k == "action" else Aspect.DONE for k in word.nominal_kinds}
    forms = word.verb_forms
    if nominal and word.sense.kind != UNLISTED:
        # `fermata` is the noun and not the participle, as long as no auxiliary says otherwise.
        forms = tuple(form for form in forms if form.tense != "participle")
    if reading == "order":
        return frozenset({Aspect.ORDERED})
    verbal = {_of_form(form, word.stative) for form in forms}
    if reading == "verb" and verbal:
        return frozenset(verbal)
    if nominal and (reading == "nominal" or before.last == "essere"):
        return frozenset(nominal)
    return frozenset(verbal | nominal)


def _is_compound_tense(word: SensedWord, before: Auxiliaries) -> bool:
    participle = any(form.tense == "participle" for form in word.verb_forms)
    agrees = before.last == "essere" or (before.last == "avere" and word.key.endswith("o"))
    return participle and agrees and word.sense.kind != "thing"


def _of_form(form: VerbForm, stative: bool) -> Aspect:
    if stative and form.tense not in _MARKED_TENSES:
        return Aspect.DONE
    return _OF_TENSE[form.tense]


def conveys(said: frozenset[Aspect], expected: frozenset[Aspect]) -> bool:
    """An order may be given back as what one is doing or will do. Nothing else is exchanged."""
    return bool(said & expected or (said & TO_COME and expected & TO_COME))
