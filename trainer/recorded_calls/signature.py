"""Words reduced to what tells one transmission from another: a character each, values by kind."""

import re
from collections.abc import Iterable

from trainer.grading import spoken_form
from trainer.grading.heard import Word
from trainer.italian import numbers
from trainer.italian.tokens import fold
from trainer.recorded_calls.wordings import ScenarioWordings

NUMBER, LETTER, NAME, MONTH = "#", "L", "N", "M"
DECIMAL_MARKS = ("virgola", "punto", "piu")
_FIRST_WORD = 0x100
_REPEATS = re.compile(f"([{NUMBER}{LETTER}{NAME}])\\1+")
#: Unknown sounds of up to this many letters are a cough, a tone or a breath.
_NOISE_LETTERS = 3
#: Endings are often misheard, so words that begin with the same letters share a sign.
_STEM = 6


class WordSignature:
    """A locution has two characters, so that it weighs more; an article or a filler has none."""

    def __init__(self, lines: ScenarioWordings) -> None:
        self._vocabulary = vocabulary = lines.scenario.vocabulary
        book = vocabulary.book(lines.scenario.rulebook)
        self.letters = {
            fold(word): letter
            for letter, forms in vocabulary.alphabet.items()
            for word in (*forms.words, *forms.names, *forms.cities)
        }
        """The letter that a word stands for, rightly or not."""
        self.fillers = frozenset(_keys(vocabulary.fillers))
        self._locutions = set(_keys(book.locutions.values()))
        self._stems: dict[str, str] = {}
        self._signs = {
            **dict.fromkeys(_keys((*book.places, *book.people, *lines.names)), NAME),
            **dict.fromkeys(_keys(vocabulary.months), MONTH),
            **{fold(forms.words[0]): LETTER for forms in vocabulary.alphabet.values()},
            **dict.fromkeys((*vocabulary.minor, *self.fillers, *DECIMAL_MARKS), ""),
        }

    def of_word(self, word: Word) -> str:
        """Unknown sounds count as a name."""
        key = fold(word.text)
        if not word.known:
            return NAME if len(key) > _NOISE_LETTERS else ""
        if numbers.is_number(key):
            return NUMBER
        if key in self._signs:
            return self._signs[key]
        sign = self._stems.setdefault(key[:_STEM], chr(_FIRST_WORD + len(self._stems)))
        return sign * (2 if key in self._locutions else 1)

    def of_text(self, text: str) -> str:
        """The signs of a text as a rulebook prints it."""
        return joined(self.of_word(Word(key)) for key in self.spoken(text))

    def spoken(self, text: str) -> list[str]:
        """The keys of the words in which a printed text is said."""
        return _keys([spoken_form(text, self._vocabulary)])


def joined(signs: Iterable[str]) -> str:
    """Signs in a row. A value is one sign, however many words it has."""
    return _REPEATS.sub(r"\1", "".join(signs))


def _keys(texts: Iterable[str]) -> list[str]:
    return [key for text in texts for word in text.split() if (key := fold(word))]
