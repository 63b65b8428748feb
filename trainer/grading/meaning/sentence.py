"""Reads a text into terms: each small word is given to the word that it is about."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, field

from trainer.grading.meaning import roles
from trainer.grading.meaning.aspect import Auxiliaries, aspects_of, persons_of
from trainer.grading.meaning.senses import HELPER, RELATION, Senses
from trainer.grading.meaning.terms import (
    AT,
    COMPLETED,
    FOR,
    FROM,
    HOLDS,
    SPEAKS,
    Aspect,
    Term,
    TermKind,
)
from trainer.grading.meaning.words import (
    NEGATION,
    SMALL,
    UNLISTED,
    Interest,
    SensedWord,
    lemmas_of,
    words_of,
)
from trainer.grading.reading.units import Unit
from trainer.italian import grammar

_TERM_KINDS: dict[str, TermKind] = {
    "value": "value", "action": "action", "state": "state", "thing": "thing", "quality": "quality",
    "function": "function", "answer": "answer", "hedges": "hedge", "cancels": "cancels",
}  # fmt: skip
_RELATION_OF_PREPOSITION = {"da": FROM, "per": FOR}
_STANDING_ALONE = ("nessuno", "nessuna", "no", "negativo", "niente", "nulla")
"""Negations that may come after what they deny: `feriti nessuno`."""
_NEW_SUBJECT = (SMALL, "thing", "function", "value")
_DANGLING_RELATIONS = {"prima di": "prima", "oltre": "poi", "vicino a": "vicino"}
"""What a relation is when nothing follows it: `prima deve transitare`."""


@dataclass
class _Waiting:
    """The small words since the last term."""

    auxiliaries: Auxiliaries = field(default_factory=Auxiliaries)
    negations: list[Unit] = field(default_factory=list)
    relation: str = AT
    relation_words: tuple[Unit, ...] = ()
    small: list[str] = field(default_factory=list)
    """Articles, pronouns and bare prepositions."""
    paused: bool = False
    governed: list[Term] = field(default_factory=list)
    """The values since the auxiliaries. The first gets their aspect if no other word does."""


def terms_of(units: Sequence[Unit], senses: Senses, interest: Interest | None = None) -> list[Term]:
    """The terms of a model text; with an `interest`, those of an answer."""
    terms = _Reader(words_of(units, senses, interest), senses, interest is None).terms()
    roles.assign(terms, senses.lexicon)
    return terms


class _Reader:
    def __init__(self, words: list[SensedWord], senses: Senses, is_model: bool) -> None:
        self._words, self._senses, self._is_model = words, senses, is_model
        self._terms: list[Term] = []
        self._waiting = _Waiting()
        self._clause_start = 0

    def terms(self) -> list[Term]:
        for at, word in enumerate(self._words):
            if word.after_pause:
                self._end_clause()
                self._waiting.paused = True
            self._take(word, at)
            if "?" in word.units[-1].tokens[-1].after:
                for term in self._terms[self._clause_start :]:
                    term.asked = True
        self._end_clause()
        return self._terms

    def _take(self, word: SensedWord, at: int) -> None:
        kind, concept = word.sense
        if kind == SMALL:
            self._add_small(word)
        elif kind == NEGATION or word.sense == (HELPER, "without"):
            self._add_negation(word, at)
        elif kind == RELATION:
            self._end_relation()
            self._waiting.relation, self._waiting.relation_words = concept, word.units
        elif kind == HELPER and concept not in _TERM_KINDS:
            self._add_helper(word, at)
        else:
            self._add_term(word, at)

    def _add_small(self, word: SensedWord) -> None:
        waiting, small = self._waiting, word.sense.concept
        waiting.small.append(small)
        if small not in grammar.PERSONAL_PRONOUNS:
            waiting.auxiliaries.last = ""
        if small in _RELATION_OF_PREPOSITION and waiting.relation in (AT, FOR, SPEAKS, "chiama"):
            waiting.relation, waiting.relation_words = _RELATION_OF_PREPOSITION[small], word.units
        elif small in ("a", "in", "su") and waiting.relation in (SPEAKS, FOR, FROM):
            waiting.relation = AT

    def _add_negation(self, word: SensedWord, at: int) -> None:
        following = self._words[at + 1] if at + 1 < len(self._words) else None
        stands_alone = word.key in _STANDING_ALONE and not self._waiting.negations
        if stands_alone and self._terms and not _is_denied_by(word, following):
            self._deny_last(list(word.units))
        else:
            self._waiting.negations += word.units

    def _add_helper(self, word: SensedWord, at: int) -> None:
        waiting = self._waiting
        if word.sense.concept == "light":
            if word.key in grammar.STRESSED_PRONOUNS and waiting.relation in (FROM, FOR):
                waiting.relation = AT  # `da me`
            if word.verb_forms and not word.nominal_kinds:
                self._keep_idle_motion()
                waiting.auxiliaries = waiting.auxiliaries.past_light_verb()
            return
        if not any(form.tense == "infinitive" for form in word.verb_forms):
            self._end_relation()  # but `dopo aver urtato` keeps it
        if self._is_done_by_itself(word, at):
            self._append(Term("state", COMPLETED, word.units))
            return
        waiting.auxiliaries.add(word)
        if waiting.auxiliaries.perfect and not (
            waiting.auxiliaries.was or waiting.auxiliaries.aspect
        ):
            self._complete_noun(word)
        if word.sense.concept == "cannot":
            waiting.negations += word.units
        if word.key in ("sono", "siamo") and not waiting.negations and self._names_speaker(at + 1):
            waiting.relation = SPEAKS
        if waiting.negations and self._ends_statement(at):
            self._deny_last(waiting.negations)
            waiting.negations = []

    def _complete_noun(self, participle: SensedWord) -> None:
        """`l'entrata è avvenuta sul binario 2`."""
        for term in self._terms[self._clause_start :][-1:]:
            if term.is_bare_noun:
                term.aspects, term.helpers = HOLDS, participle.units

    def _is_done_by_itself(self, word: SensedWord, at: int) -> bool:
        """`ordine eseguito`: there is no action beside it to take the tense."""
        if word.sense.concept != "does" or {f.tense for f in word.verb_forms} != {"participle"}:
            return False
        following = (w for w in self._words[at + 1 :] if w.sense.kind != SMALL)
        is_followed = any(w.sense.kind == "action" for w in itertools.islice(following, 1))
        return not (is_followed or any(t.is_noun for t in self._terms[self._clause_start :]))

    def _keep_idle_motion(self) -> None:
        """`vado io a vedere`: a going that leads to nothing listed is not passed over."""
        auxiliaries = self._waiting.auxiliaries
        if auxiliaries.happening and auxiliaries.first_person:
            self._append(Term("unlisted", "", tuple(auxiliaries.units)))

    def _names_speaker(self, at: int) -> bool:
        """`sono il macchinista`, `sono Rossi`; but not `sono a Bodio`."""
        rest = (w for w in self._words[at : at + 2] if w.sense.concept not in grammar.ARTICLES)
        following = next(rest, None)
        return following is not None and following.sense.kind in ("function", "value")

    def _ends_statement(self, at: int) -> bool:
        """Whether this denied verb is about the thing before it: `la frana non c'è`."""
        waiting, terms = self._waiting, self._terms
        following = self._words[at + 1] if at + 1 < len(self._words) else None
        if not terms or waiting.paused or terms[-1].kind != "thing" or terms[-1].negated:
            return False
        is_finite = any(form.person for form in self._words[at].verb_forms)
        if is_finite and following and following.sense.kind not in _NEW_SUBJECT:
            return False
        is_object = len(terms) > 1 and terms[-2].kind == "action" and not terms[-1].after_pause
        is_subject = not (is_object or terms[-1].preposition or terms[-1].helpers)
        return is_subject and not waiting.auxiliaries.aspect and self._words[at].entry != "avere"

    def _deny_last(self, negations: list[Unit]) -> None:
        """A negation that has nothing after it is about what came before."""
        clause = self._terms[self._clause_start :] or self._terms
        about = [term for term in clause if not term.is_value and term.kind != "quality"]
        if self._waiting.auxiliaries.aspect:
            about = [term for term in about if term.kind == "action"] or about
        if about and not about[-1].negated:
            about[-1].negations = tuple(negations)
        else:
            self._append(Term("answer", "no", tuple(negations)))

    def _end_relation(self) -> None:
        """A relation with nothing after it says something by itself: `binario vicino`."""
        waiting = self._waiting
        if waiting.relation not in (AT, FOR, FROM, SPEAKS, "chiama", "firmato"):
            concept = _DANGLING_RELATIONS.get(waiting.relation, waiting.relation)
            self._append(Term("quality", concept, waiting.relation_words))
        if waiting.relation != SPEAKS:
            waiting.relation, waiting.relation_words = AT, ()

    def _end_clause(self) -> None:
        waiting = self._waiting
        self._end_relation()
        if waiting.negations:
            self._deny_last(waiting.negations)
        self._give_back(waiting.auxiliaries)
        self._waiting = _Waiting()
        self._clause_start = len(self._terms)

    def _give_back(self, auxiliaries: Auxiliaries) -> None:
        """`l'entrata sarà sul binario 2`, `fermata effettuata`: no word came to take the aspect."""
        if auxiliaries.for_things_only:
            return
        aspect, units = auxiliaries.aspect, tuple(auxiliaries.units)
        clause = self._terms[self._clause_start :]
        about = [term for term in clause if term.is_predicate and not term.helpers][-1:]
        if aspect is None and auxiliaries.was:
            aspect, about = Aspect.PAST, self._waiting.governed[:1]  # `sono stato a Lasa`
        elif aspect is None and auxiliaries.happening:
            aspect, about = Aspect.UNDER_WAY, self._waiting.governed[:1]  # `vado a Lasa`
        elif aspect is None:
            about = [term for term in about if auxiliaries.perfect and term.is_bare_noun]
        elif aspect != Aspect.WANTED or auxiliaries.perfect:
            things = [term for term in clause if term.kind == "thing" and not term.label]
            things = [] if aspect == Aspect.PAST else things  # `un cervo che era lì`
            about = about or self._waiting.governed[:1] or things[-1:]
            if not about and aspect != Aspect.WANTED:
                self._append(Term("unlisted" if aspect == Aspect.PAST else "hedge", "", units))
        else:
            about = self._waiting.governed[:1]
        for term in about:
            term.aspects, term.helpers = frozenset({aspect or Aspect.DONE}), units

    def _add_term(self, word: SensedWord, at: int) -> None:
        waiting = self._waiting
        term = self._term(word)
        self._append(term)
        self._waiting = _Waiting()
        if self._passes_on(term):
            self._waiting.auxiliaries = waiting.auxiliaries
            self._waiting.governed = waiting.governed
            if term.is_value:
                term.is_whereabouts = waiting.auxiliaries.locating
                term.first_person = waiting.auxiliaries.first_person
                term.second_person = waiting.auxiliaries.second_person
                waiting.auxiliaries.locating = False
            if term.is_value and waiting.auxiliaries.is_marked:
                waiting.governed.append(term)
            if term.kind != "quality":
                waiting.auxiliaries.last, waiting.auxiliaries.perfect = "", False
            return
        if waiting.auxiliaries.for_things_only and term.kind != "thing":
            waiting.auxiliaries = Auxiliaries()
        self._give_aspect(term, word, waiting)
        self._waiting.relation = word.governs
        if self._senses.has("looks_ahead", term.concept):
            self._look_ahead(word, at)

    def _look_ahead(self, word: SensedWord, at: int) -> None:
        following = self._words[at + 1 : at + 2]
        if following and following[0].sense in ((SMALL, "a"), (SMALL, "per")):
            self._waiting.auxiliaries.aspect = Aspect.WANTED

    def _passes_on(self, term: Term) -> bool:
        """Whether auxiliaries reach past this term: `sarà subito disposto`."""
        if term.kind == "thing":
            return bool(term.label) or self._senses.has("harmless", term.concept)
        return term.kind in ("value", "quality", "function", "hedge")

    def _term(self, word: SensedWord) -> Term:
        waiting, (kind, concept) = self._waiting, word.sense
        prepositions = [small for small in waiting.small if small in grammar.PREPOSITIONS]
        term = Term(
            _TERM_KINDS.get(concept if kind == HELPER else kind, "unlisted"),
            word.entry if kind == HELPER else concept,
            word.units,
            negations=tuple(waiting.negations),
            relation=waiting.relation,
            relation_words=waiting.relation_words,
            preposition=prepositions[-1] if prepositions else "",
            listed_with_previous=not grammar.AND.isdisjoint(waiting.small),
            after_pause=waiting.paused,
            indefinite=not grammar.INDEFINITE_ARTICLES.isdisjoint(waiting.small),
        )
        if kind in ("thing", "function"):
            term.label = self._senses.label_of(concept, word.units[0])
        if kind == UNLISTED:
            term.lemmas = lemmas_of(word.units[0])
        return term

    def _give_aspect(self, term: Term, word: SensedWord, waiting: _Waiting) -> None:
        auxiliaries = waiting.auxiliaries
        pronouns = (grammar.PERSONAL_PRONOUNS | grammar.OBJECT_PRONOUNS) & {*waiting.small}
        persons = persons_of(word)
        term.aspects = aspects_of(word, auxiliaries, self._reading(word, waiting))
        term.helpers = tuple(auxiliaries.units)
        is_verb = bool(pronouns & grammar.PERSONAL_PRONOUNS) or auxiliaries.happening
        can_be_noun = "action" in word.nominal_kinds and not is_verb
        term.is_noun = can_be_noun and Aspect.UNDER_WAY in term.aspects
        term.is_progressive = auxiliaries.last == "stare"
        term.has_object_pronoun = bool(pronouns and (persons or auxiliaries.units))
        is_finite = not can_be_noun and term.aspects != HOLDS
        term.first_person = auxiliaries.first_person or (is_finite and persons == {1})
        # With no subject, `manda` is an order.
        commands = persons == {3} and word.key.endswith("a") and waiting.paused and not pronouns
        term.second_person = auxiliaries.second_person or (is_finite and persons == {2}) or commands

    def _reading(self, word: SensedWord, waiting: _Waiting) -> str:
        """Whether a word that can be either is a verb here, or a noun or an adjective."""
        small = waiting.small[-1] if waiting.small else ""
        previous = self._terms[-2] if len(self._terms) > 1 else None
        after_subject = previous and not waiting.paused and previous.kind in ("value", "thing")
        if small in grammar.PERSONAL_PRONOUNS:
            return "verb"
        if self._is_model and not (after_subject or small) and _is_plural_order(word):
            return "order"
        if word.sense.kind == UNLISTED:
            return ""
        if self._is_model or (small and small not in grammar.AND):
            return "nominal"
        # In `treno 123 fermo`, the word cannot be `io fermo`.
        speaker_only = all(form.person == 1 for form in word.verb_forms)
        return "nominal" if after_subject and speaker_only else ""

    def _append(self, term: Term) -> None:
        term.at = len(self._terms)
        self._terms.append(term)


def _is_plural_order(word: SensedWord) -> bool:
    """`arrestate`, which could also be a participle."""
    return persons_of(word) == {2} and word.key.endswith("te")


def _is_denied_by(negation: SensedWord, following: SensedWord | None) -> bool:
    """`nessuno è ferito` and `nessuna frana` deny what follows; `feriti nessuno` does not."""
    if following is None or following.after_pause:
        return False
    if negation.key == "nessuno":
        return following.sense.kind in ("state", HELPER) or following.key in ("si", "dei", "fra")
    return negation.key != "negativo" and following.sense.kind != NEGATION
