"""Words reduced to what tells one transmission from another: a character each, values by kind."""

import re
from collections.abc import Iterable

from trainer.grading import spoken_form
from trainer.grading.heard import Word
from trainer.italian import numbers, spelling
from trainer.italian.tokens import fold
from trainer.recorded_calls.wordings import ScenarioWordings

NUMBER = "#"
LETTER = "L"
NAME = "N"
MONTH = "M"
DECIMAL_MARKS = ("virgola", "punto", "piu")
#: Other words get the characters from this one on.
_FIRST_CODE_POINT = 0x100
_REPEATS = re.compile(f"([{NUMBER}{LETTER}{NAME}])\\1+")
#: Unknown sounds of up to this many letters are a cough, a tone or a breath.
_NOISE_LETTERS = 3
#: Endings are often misheard, so words that begin with the same letters share a character.
_STEM_LETTERS = 6


class WordSignature:
    """A locution has two characters, so that it weighs more; an article or a filler has none."""

    def __init__(self, wordings: ScenarioWordings) -> None:
        self._vocabulary = vocabulary = wordings.scenario.vocabulary
        book = vocabulary.book(wordings.scenario.rulebook)
        self.letters = {
            fold(word): letter
            for letter, forms in vocabulary.alphabet.items()
            for word in (*forms.words, *forms.names, *forms.cities)
        }
        """The letter that a word stands for, rightly or not."""
        self.fillers = frozenset(_keys(vocabulary.fillers))
        self._locutions = set(_keys(book.locutions.values()))
        self._stems: dict[str, str] = {}
        self._printed_stems: set[str] = set()
        """Of the words of every text given to `of_text`, which are the scenario's."""
        self._characters = {
            **dict.fromkeys(_keys((*book.places, *book.people, *wordings.names)), NAME),
            **dict.fromkeys(_keys(vocabulary.months), MONTH),
            **{fold(forms.words[0]): LETTER for forms in vocabulary.alphabet.values()},
            **dict.fromkeys((*vocabulary.minor, *self.fillers, *DECIMAL_MARKS), ""),
        }

    def of_word(self, word: Word) -> str:
        """Unknown sounds count as a name, and so does a word that no dictionary has."""
        key = fold(word.text)
        if not word.known:
            return NAME if len(key) > _NOISE_LETTERS else ""
        if numbers.is_number(key):
            return NUMBER
        if key in self._characters:
            return self._characters[key]
        if self.is_foreign(word) and len(key) > _NOISE_LETTERS and not spelling.is_word(key):
            return NAME
        unused = chr(_FIRST_CODE_POINT + len(self._stems))
        character = self._stems.setdefault(key[:_STEM_LETTERS], unused)
        return character * (2 if key in self._locutions else 1)

    def of_text(self, text: str) -> str:
        """The signature of one of the scenario's texts, as a rulebook prints it."""
        keys = self.spoken(text)
        self._printed_stems.update(key[:_STEM_LETTERS] for key in keys)
        return joined(self.of_word(Word(key)) for key in keys)

    def is_foreign(self, word: Word) -> bool:
        """Whether it is no number, no listed word, and in none of the scenario's texts."""
        key = fold(word.text)
        listed = numbers.is_number(key) or key in self._characters or key in self._locutions
        return not listed and key[:_STEM_LETTERS] not in self._printed_stems

    def spoken(self, text: str) -> list[str]:
        """The keys of the words in which a printed text is said."""
        return _keys([spoken_form(text, self._vocabulary)])


def joined(signatures: Iterable[str]) -> str:
    """Signatures in a row. A value is one character, however many words it has."""
    return _REPEATS.sub(r"\1", "".join(signatures))


def _keys(texts: Iterable[str]) -> list[str]:
    return [key for text in texts for word in text.split() if (key := fold(word))]
