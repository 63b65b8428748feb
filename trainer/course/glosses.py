"""What an Italian line means, put together from a table of phrases with blanks.

A clause is glossed whole or left in Italian: a gloss that skipped a word could drop a negation.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from trainer.core import catalogue
from trainer.core.text import msg
from trainer.italian.euphony import MONTHS
from trainer.rulebook.loading.node import Node

BLANK = "..."
MAX_PHRASE_CHARACTERS = 300
MAX_BLANKS = 6
MAX_CLAUSE_WORDS = 80
"""A longer clause stays in Italian."""

_WORD = re.compile(r"\.\.\.|\d(?:[\d.:-]*\d)?|[^\W\d][\w/-]*'?|\S")
_CLAUSE_END = re.compile(r"(,\s*|[?!]\s*|:\s+)")
_DIGIT_HYPHEN = re.compile(r"(?<=\d)-(?=\d)")
_BEFORE_A_VOWEL = {"ad": "a", "ed": "e", "l'": "il", "dell'": "del", "dall'": "dal", "all'": "al"}
_DATE_WORDS = frozenset(("primo", *MONTHS))


@dataclass(frozen=True)
class GlossedPhrase:
    """One entry of `glosses`."""

    words: tuple[str, ...]
    """The Italian in small letters, with `BLANK` for each value."""
    meanings: Mapping[str, str]
    """By language, each with the same blanks in the same order."""


def read_phrase(italian: str, node: Node) -> GlossedPhrase:
    """One entry of `glosses`. Word processors turn three dots into one character."""
    words = tuple(map(_base_form, _WORD.findall(_plain(italian))))
    blanks = words.count(BLANK)
    if len(italian) > MAX_PHRASE_CHARACTERS or blanks > MAX_BLANKS or blanks == len(words):
        raise node.error(
            msg(
                "a phrase has some words, up to {characters} characters and up to {blanks} blanks",
                characters=MAX_PHRASE_CHARACTERS,
                blanks=MAX_BLANKS,
            )
        )
    if _CLAUSE_END.search(italian):
        raise node.error(msg("a phrase ends at a comma or a question mark; make it two entries"))
    meanings = {}
    for lang, meaning in node.mapping(catalogue.languages()).items():
        meanings[lang] = _plain(meaning.text())
        if meanings[lang].count(BLANK) != blanks or not meanings[lang]:
            raise meaning.error(msg("write the meaning with as many '...' as the Italian has"))
        if len(meanings[lang]) > MAX_PHRASE_CHARACTERS:
            limit = MAX_PHRASE_CHARACTERS
            raise meaning.error(msg("more than {limit} characters; shorten it", limit=limit))
    return GlossedPhrase(words, meanings)


def _base_form(word: str) -> str:
    return _BEFORE_A_VOWEL.get(word.lower(), word.lower())


def _plain(text: str) -> str:
    return text.replace("\N{HORIZONTAL ELLIPSIS}", BLANK).replace("\u2019", "'")


class Glosser:
    """Glosses one rulebook's lines in one language. Where that has no gloss, English stands in."""

    def __init__(self, phrases: Sequence[GlossedPhrase], lang: str) -> None:
        self._meanings = {
            phrase.words: meaning
            for phrase in phrases
            if (meaning := phrase.meanings.get(lang) or phrase.meanings.get("en"))
        }
        self._by_first_word: defaultdict[str, list[tuple[str, ...]]] = defaultdict(list)
        for words in self._meanings:
            self._by_first_word[words[0]].append(words)

    def gloss(self, line: str) -> str:
        """The line's meaning. Empty if that would add nothing, as for a bare number."""
        parts = _CLAUSE_END.split(_DIGIT_HYPHEN.sub("", _plain(line)))
        glossed = list(parts)
        glossed[::2] = [self.clause(clause) or clause for clause in parts[::2]]
        if glossed == parts:
            return ""
        text = "".join(glossed)
        return text[:1].upper() + text[1:]

    def clause(self, clause: str) -> str | None:
        """The gloss that covers every word with the fewest phrases, or None if none does."""
        words = _WORD.findall(clause)
        if len(words) > MAX_CLAUSE_WORDS:
            return None
        if all(map(self._is_value, words)):
            return " ".join(map(self._value_word, words))
        best: dict[int, list[str]] = {len(words): []}
        for start in reversed(range(len(words))):
            covers = [[text, *best[end]] for end, text in self._pieces(words, start) if end in best]
            if covers:
                best[start] = min(covers, key=len)
        return " ".join(best[0]) if 0 in best else None

    def _pieces(self, words: list[str], start: int) -> Iterator[tuple[int, str]]:
        """Each phrase or bare value that begins here: where it ends, and its gloss."""
        phrases = self._by_first_word.get(_base_form(words[start]), [])
        candidates = [*phrases, *self._by_first_word.get(BLANK, [])]
        if start or words[0][0].isdigit():  # any word may have a capital at the start of a line
            candidates.append((BLANK,))
        for phrase in sorted(candidates, key=len, reverse=True):
            if found := self._match(phrase, words, start):
                end, values = found
                between = self._meanings.get(phrase, BLANK).split(BLANK)
                yield end, "".join(map(str.__add__, between, [*values, ""]))

    def _match(
        self, phrase: tuple[str, ...], words: list[str], start: int
    ) -> tuple[int, list[str]] | None:
        """Where the phrase ends, and what fills its blanks, if it stands at `start`."""
        position, values = start, []
        for wanted in phrase:
            end = position
            if wanted == BLANK:
                while end < len(words) and self._is_value(words[end]):
                    end += 1
                values.append(" ".join(map(self._value_word, words[position:end])))
            elif position < len(words) and _base_form(words[position]) == wanted:
                end += 1
            if end == position:
                return None
            position = end
        return position, values

    def _is_value(self, word: str) -> bool:
        """A number, a word of a date, or a name: a capitalised word that opens no phrase."""
        is_name = word[0].isupper() and _base_form(word) not in self._by_first_word
        return word[0].isdigit() or word in _DATE_WORDS or is_name

    def _value_word(self, word: str) -> str:
        return self._meanings.get((word,), word)
