"""The vocabulary, indexed for reading a text."""

import functools
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from trainer.grading.reading.units import Kind, Unit
from trainer.italian.spelling import is_word
from trainer.italian.tokens import Token, fold, keys
from trainer.rulebook.vocabulary import CLOSES, OPENINGS, Vocabulary

_LONGEST_ABBREVIATION = 4


@dataclass(frozen=True)
class Phrase:
    """One or more words that stand for one unit."""

    words: tuple[str, ...]
    kind: Kind
    key: str
    weak: bool = False
    """It could be ordinary words too: `ma` for MA, `ti e` for TE."""


class Phrases:
    """Finds the phrases that start at a token, the longest first."""

    def __init__(self, phrases: Iterable[Phrase], skipped: frozenset[str] = frozenset()) -> None:
        """Inside a phrase that is not weak, the `skipped` words make no difference."""
        self._skipped = skipped
        self._by_first: dict[str, list[tuple[list[str], Phrase]]] = defaultdict(list)
        for phrase in phrases:
            first, *rest = phrase.words
            if not phrase.weak:
                rest = [word for word in rest[:-1] if word not in skipped] + rest[-1:]
            self._by_first[first].append((rest, phrase))
        for entries in self._by_first.values():
            entries.sort(key=lambda entry: -len(entry[0]))

    def at(self, tokens: Sequence[Token], start: int) -> Iterator[tuple[Phrase, int]]:
        """Each phrase that starts here, with the place where it ends."""
        for rest, phrase in self._by_first.get(tokens[start].key, ()):
            end = start + 1
            for word in rest:
                while end < len(tokens) and tokens[end].key != word and not phrase.weak:
                    if tokens[end].key not in self._skipped:
                        break
                    end += 1
                if end == len(tokens) or tokens[end].key != word:
                    break
                end += 1
            else:
                yield phrase, end


class Lexicon:
    """Its sets and tables hold the keys of units, so `macchinista` is there as `mac`."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        alphabet, books = vocabulary.alphabet, vocabulary.books.values()
        self.small = vocabulary.minor | vocabulary.to
        self.fillers = frozenset(map(fold, vocabulary.fillers))
        self.months = frozenset(map(fold, vocabulary.months))
        self.equivalents = {fold(group[0]): group for group in vocabulary.equivalents}
        self.aliases = {fold(names[0]): names for names in vocabulary.aliases}
        self.places = frozenset(fold(place) for book in books for place in book.places)
        self._keys = {fold(form): k for k, group in self.equivalents.items() for form in group}
        self._keys |= vocabulary.forms

        self.letter_names = frozenset(
            word for letter in alphabet.values() for name in letter.names for word in keys(name)
        )
        self.phrases = Phrases(self._phrases(), self.small | self.fillers)
        self.wrong_letters = Phrases(
            Phrase(keys(form), "letter", letter, weak=True)
            for letter, entry in alphabet.items()
            for form in (letter, *entry.names, *entry.cities)
        )

        self.labels = self._table(vocabulary.labels)
        self.same_sense = self._table(vocabulary.same_sense)
        self.measures, self.lettered, self.titles, self.governing, self.light = (
            frozenset(map(self.key, words))
            for words in (
                vocabulary.measures,
                vocabulary.lettered,
                vocabulary.titles,
                vocabulary.governing,
                vocabulary.light,
            )
        )
        self.contrasts = {**vocabulary.instructions, **vocabulary.opposites}
        self.openings = {fold(b.locutions[m]): m for b in books for m in (*OPENINGS, "again")}
        self.closes = {fold(book.locutions[m]): m for book in books for m in CLOSES}
        self.plain = frozenset().union(
            self.labels, self.titles, self.governing, self.light, self.same_sense, self.contrasts,
            self.openings, self.closes, self.equivalents, vocabulary.terms,
        )  # fmt: skip
        """Words of the phraseology, which are never names."""

    def key(self, word: str) -> str:
        """The key that a folded word shares with its other forms."""
        return self._keys.get(word, word)

    def kind(self, word: str) -> Kind:
        """What a folded word is, taken by itself."""
        if word in self.small:
            return "minor"
        if word in self.vocabulary.negations:
            return "negation"
        if word in self.months:
            return "month"
        return "polar" if word in self.vocabulary.opposites else "word"

    def equivalents_of(self, unit: Unit) -> tuple[str, ...]:
        """The group of a unit of an expected text. `ma` in a sentence is not in that of MA."""
        group = self.equivalents.get(unit.key, ()) if unit.kind == "word" else ()
        short = group and group[0].isupper() and fold(unit.text) == unit.key
        return () if short and not self.abbreviates(unit.tokens[0]) else group

    def abbreviates(self, token: Token) -> bool:
        """Whether a listed abbreviation is meant, and not a word that is spelt the same."""
        return token.text.isupper() or not (token.key in self.small or is_word(token.key))

    def contradicts(self, word: str) -> set[str]:
        """The keys of a word's opposites and rival instructions."""
        return {fold(other) for other in self.contrasts.get(word, ())}

    def _table(self, rows: Mapping[str, str]) -> dict[str, str]:
        return {self.key(word): self.key(first) for word, first in rows.items()}

    def _phrases(self) -> Iterator[Phrase]:
        for key, group in self.equivalents.items():
            for form in group:
                words = keys(form)
                spelt = len(words) > 1 and self.letter_names.issuperset(words[1:])
                short = len(words) == 1 and group[0].isupper() and words[0] == key
                weak = spelt or (short and len(key) <= _LONGEST_ABBREVIATION)
                yield Phrase(words, "word", key, weak)
        for key, names in self.aliases.items():
            yield from (Phrase(keys(name), "name", key) for name in names)
        for filler in self.vocabulary.fillers:
            yield Phrase(keys(filler), "filler", fold(filler))
        for letter, entry in self.vocabulary.alphabet.items():
            yield from (Phrase(keys(word), "letter", letter) for word in entry.words)


@functools.lru_cache(maxsize=8)
def lexicon_of(vocabulary: Vocabulary) -> Lexicon:
    """The index of a vocabulary, made once."""
    return Lexicon(vocabulary)
