"""meanings.yaml, indexed so that a word is found in any of its forms."""

import functools
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from trainer.grading.reading.lexicon import Lexicon
from trainer.grading.reading.units import Unit
from trainer.italian import grammar, verbs
from trainer.italian.tokens import fold, keys
from trainer.italian.verbs import VerbForm

HELPER = "helper"
RELATION = "relation"
_KINDS = {
    "actions": "action",
    "states": "state",
    "things": "thing",
    "qualities": "quality",
    "functions": "function",
    "relations": RELATION,
}
_NEVER_VERBS = ("quality", "function")
_AGREEING = ("state", "quality", HELPER)
"""The kinds whose first word may be an adjective."""
_SKIPPED = grammar.ARTICLES | grammar.INDEFINITE_ARTICLES | {"di"}
"""Inside a phrase these make no difference."""
_GOVERNS = re.compile(r"(.*\w.*?)\s*\((\w+)\)")
_INSIDE_NAME = re.compile(r"(?<=[A-Z])([a-z]+) (?=[A-Z][a-z])")
"""A model text has `Staff Responsible` as one name."""


class Sense(NamedTuple):
    """One thing that a word can mean."""

    kind: str
    """A term's kind, RELATION or HELPER."""
    concept: str
    """For a helper, its list in meanings.yaml."""


@dataclass(frozen=True)
class SenseEntry:
    """One word or phrase of a concept."""

    text: str
    sense: Sense
    rest: tuple[frozenset[str], ...]
    """The forms of each word after the first."""
    rank: int
    """Its place in the file. A concept's own name comes before all others."""
    governs: str = ""
    """`lasciare (da)`: its object stands as it would after this preposition."""


class Found(NamedTuple):
    """An entry that starts at some word."""

    entry: SenseEntry
    end: int
    verb: VerbForm | None
    """None where its first word is a noun or an adjective."""


class Senses:
    """The lists of words.yaml count too, so that a school's own stay in force."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.meanings = meanings = lexicon.vocabulary.meanings
        self.entries: dict[str, list[SenseEntry]] = defaultdict(list)
        """By concept."""
        self._by_first: dict[str, list[tuple[SenseEntry, VerbForm | None]]] = defaultdict(list)
        self._count = 0
        for section, concepts in meanings.concepts.items():
            for concept in concepts:
                if concept not in self.entries:
                    self._add(concept, Sense(_KINDS[section], concept))
        for name, texts in meanings.helpers.items():
            for text in texts:
                self._add(text, Sense(HELPER, name))
        for section, concepts in meanings.concepts.items():
            for concept, texts in concepts.items():
                for text in texts:
                    self._add(text, Sense(_KINDS[section], concept))
        self._add_word_lists()

    def has(self, trait: str, concept: str) -> bool:
        """Whether meanings.yaml gives a concept this trait."""
        return concept in self.meanings.traits[trait]

    def at(self, units: Sequence[Unit], start: int) -> list[Found]:
        """The longest entries that start at this unit."""
        found = [
            Found(entry, end, verb)
            for entry, verb in self._starting_with(units[start])
            if (end := _end_of(entry, units, start + 1))
            and not self._hides_label(entry, units, end)
        ]
        longest = max((each.end for each in found), default=0)
        return [each for each in found if each.end == longest]

    def label_of(self, concept: str, first: Unit) -> str:
        """What a number after this concept is, if the concept is a label of words.yaml."""
        labels = self.lexicon.labels
        return labels.get(self.lexicon.key(fold(concept))) or labels.get(first.key, "")

    def _hides_label(self, entry: SenseEntry, units: Sequence[Unit], end: int) -> bool:
        """In `annullamento dell'ordine 4` the last word goes with the number."""
        numbered = end < len(units) and units[end].kind == "number"
        if not (entry.rest and numbered) or units[end].tokens[0].after_pause:
            return False
        is_number_word = entry.sense.kind in ("function", RELATION) or self._is_label(entry)
        return units[end - 1].key in self.lexicon.labels and not is_number_word

    def _is_label(self, entry: SenseEntry) -> bool:
        return self.lexicon.key(fold(entry.sense.concept)) in self.lexicon.labels

    def _starting_with(self, unit: Unit) -> Iterator[tuple[SenseEntry, VerbForm | None]]:
        word = unit.tokens[0].key
        # `a posto` is not `al posto`.
        spellings = [word] if _is_preposition(unit) else spellings_of(unit)
        for spelling in spellings:
            yield from self._by_first.get(spelling, ())
        if not any(spelling in self._by_first for spelling in spellings):
            bare = verbs.without_pronoun(unit.key) or ""
            yield from (pair for pair in self._by_first.get(bare, ()) if pair[1])

    def _add_word_lists(self) -> None:
        vocabulary = self.lexicon.vocabulary
        for word, first in vocabulary.same_sense.items():
            known = self._by_first.get(first) or self._by_first.get(word)
            kind = "action" if verbs.is_infinitive(first) else "thing"
            self._add(word, known[0][0].sense if known else Sense(kind, first))
        lists = (
            (vocabulary.titles, "function"),
            (vocabulary.labels, "thing"),
            (vocabulary.governing, RELATION),
        )
        for words, kind in lists:
            for word in sorted(set(words) - self._by_first.keys() - vocabulary.light):
                self._add(word, Sense(kind, word))
        for word in sorted(vocabulary.light - self._by_first.keys()):
            self._add(word, Sense(HELPER, "light"))

    def _add(self, text: str, sense: Sense) -> None:
        if (joined := _INSIDE_NAME.sub(r"\1", text)) != text:
            self._add(joined, sense)
        text, governs = found.groups() if (found := _GOVERNS.fullmatch(text)) else (text, "")
        first, *rest = self._words_of(text)
        self._count += 1
        entry = SenseEntry(
            text, sense, tuple(map(self._agreeing, rest, [first, *rest])), self._count, governs
        )
        self.entries[sense.concept].append(entry)
        if verbs.is_infinitive(first) and sense.kind not in _NEVER_VERBS:
            for spelling, form in _folded_forms(first):
                self._by_first[spelling].append((entry, form))
            return
        inflect = grammar.adjective_forms if sense.kind in _AGREEING else grammar.noun_forms
        invariable = sense.kind == RELATION or first in grammar.PREPOSITIONS
        forms = [first] if invariable or first in self.lexicon.small else inflect(first)
        for spelling in {*forms, self.lexicon.key(first)}:
            self._by_first[spelling].append((entry, None))

    def _words_of(self, text: str) -> list[str]:
        if (key := self.lexicon.key(fold(text))) in self.lexicon.equivalents and " " in text:
            return [key]
        first, *rest = keys(text)
        rest = [grammar.PREPOSITIONS.get(word, word) for word in rest]
        return [first, *(word for word in rest[:-1] if word not in _SKIPPED), *rest[-1:]]

    def _agreeing(self, word: str, before: str) -> frozenset[str]:
        if word in grammar.PREPOSITIONS:
            return frozenset({word})
        if verbs.is_infinitive(word):
            return frozenset({word, *(word[:-1] + pronoun for pronoun in ("mi", "ci", "si"))})
        inflect = grammar.noun_forms if before in grammar.PREPOSITIONS else grammar.adjective_forms
        return frozenset({*inflect(word), self.lexicon.key(word)})


@functools.lru_cache(maxsize=8)
def senses_of(lexicon: Lexicon) -> Senses:
    """The index of a vocabulary's meanings, made once."""
    return Senses(lexicon)


def _is_preposition(unit: Unit) -> bool:
    return len(unit.tokens) == 1 and unit.tokens[0].key in grammar.PREPOSITIONS


def spellings_of(unit: Unit) -> list[str]:
    """What a unit may be looked up as: its key, and the word that was said."""
    spellings = [grammar.PREPOSITIONS.get(unit.key, unit.key)]
    if len(unit.tokens) == 1 and unit.tokens[0].key not in grammar.PREPOSITIONS:
        spellings.append(unit.tokens[0].key)
    return list(dict.fromkeys(spellings))


@functools.lru_cache(maxsize=2048)
def _folded_forms(infinitive: str) -> tuple[tuple[str, VerbForm], ...]:
    plain = str.maketrans("àèòù", "aeou")
    return tuple((form.text.translate(plain), form) for form in verbs.conjugate(infinitive))


def _end_of(entry: SenseEntry, units: Sequence[Unit], at: int) -> int:
    """Where the entry ends, if the units from `at` on are the rest of it; else 0."""
    for forms in entry.rest:
        while at < len(units) and forms.isdisjoint(spellings_of(units[at])):
            if _SKIPPED.isdisjoint(spellings_of(units[at])) or units[at].tokens[0].after_pause:
                return 0
            at += 1
        if at == len(units) or units[at].tokens[0].after_pause or units[at].kind == "number":
            return 0
        at += 1
    return at
