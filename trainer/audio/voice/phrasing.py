"""A line of the radio as a synthesiser needs it: phrases of plain words, and the pauses between."""

import functools
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

import yaml

from trainer.core import paths
from trainer.grading import spoken_form
from trainer.italian.numbers import DIGITS
from trainer.rulebook.vocabulary import Vocabulary

#: After punctuation, and between a value and the next field: `Charlie 4-2 | a Taverne`.
_BREAK = re.compile(r"(?<=[,;:?!]) |(?<=\w{4}\.) |(?<=\d\.) |(?<=\d) (?=(?:d?al?|e|fino|[ft]ra) )")
#: The same after a name or a speed: `tra Faido | e Lavorgo`. A line's first word is no name.
_FIELD_END = re.compile(r"( [A-ZÀ-Ü]\w+| km/h) (?=(?:a|ad|da|e|è|fino|[ft]ra|segnale) )")
_PAUSE_SECONDS = 0.28
#: In dictation, the time that is left for moving to a field, and for writing each character.
_SECONDS_A_FIELD = 0.5
_SECONDS_A_CHARACTER = 0.22
_MAX_PAUSE_SECONDS = 4.0
#: What goes on the form: numbers, and the names and letters that do not begin the line.
_TO_WRITE = re.compile(r"\d|[A-ZÀ-Ü]\w*")
DECIMAL_POINT = "virgola"


@dataclass(frozen=True)
class SpokenPhrase:
    """What is said in one breath."""

    words: str
    """Respelt, so that Italian spelling rules give the right sounds."""
    natural_words: str
    """The same for the natural voice, with commas between digits and between letters."""
    pause: float
    """Seconds of silence after it, at the usual speed."""
    pieces: tuple[str, ...]
    """The same words, cut around each digit, letter and name. Other calls have the same pieces."""


def phrases(
    text: str, vocabulary: Vocabulary, dictation: bool = False, to_write: Sequence[str] = ()
) -> list[SpokenPhrase]:
    """The phrases of a line. In dictation each field is followed by the time to write it.

    `to_write` has the values, for those that no capital or digit marks: `sinistro`.
    """
    found = []
    parts = (
        part for each in _FIELD_END.sub("\\1\n", text).split("\n") for part in _BREAK.split(each)
    )
    for number, part in enumerate(parts):
        spoken = spoken_form(part, vocabulary).strip(" ,;:.!")
        if not any(map(str.isalnum, spoken)):
            continue
        pause = _PAUSE_SECONDS + (_writing_seconds(part, not number, to_write) if dictation else 0)
        words, set_apart = _respelt(spoken), _respelt(_set_apart(spoken, vocabulary))
        pieces = _pieces(spoken, not number, vocabulary)
        found.append(SpokenPhrase(words, set_apart, min(_MAX_PAUSE_SECONDS, pause), pieces))
    return found


@functools.cache
def respellings() -> dict[str, list[str]]:
    """phraseology/sounds.yaml: how each word is said, the usual way first."""
    text = (paths.PHRASEOLOGY / "sounds.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(text, yaml.BaseLoader))


def _writing_seconds(part: str, opens_line: bool, to_write: Sequence[str]) -> float:
    marked = _TO_WRITE.findall(part, 1 if opens_line else 0)
    unmarked = [value for value in to_write if value in part and not _TO_WRITE.search(value)]
    characters = len("".join([*marked, *unmarked]))
    return _SECONDS_A_FIELD + characters * _SECONDS_A_CHARACTER if characters else 0


def _set_apart(spoken: str, vocabulary: Vocabulary) -> str:
    """Commas between digits and between letters, or the natural voice runs them together."""
    for words in (DIGITS, _letters(vocabulary)):
        any_word = "|".join(map(re.escape, words))
        spoken = re.sub(rf"\b({any_word}) (?=(?:{any_word})\b)", r"\1, ", spoken)
    return spoken


def _letters(vocabulary: Vocabulary) -> tuple[str, ...]:
    return tuple(letter.words[0] for letter in vocabulary.alphabet.values())


def _pieces(spoken: str, opens_line: bool, vocabulary: Vocabulary) -> tuple[str, ...]:
    values = {*DIGITS, DECIMAL_POINT, *vocabulary.months, *_letters(vocabulary)}
    words = [word.strip(",;:.") for word in spoken.split()]

    def is_value(numbered: tuple[int, str]) -> bool:
        number, word = numbered
        return word in values or (word[:1].isupper() and not (opens_line and number == 0))

    pieces: list[str] = []
    for are_values, group in groupby(enumerate(words), is_value):
        run = [word for _, word in group]
        pieces += run if are_values else [" ".join(run)]
    return tuple(_respelt(piece) for piece in pieces if any(map(str.isalnum, piece)))


def _respelt(words: str) -> str:
    return re.sub(r"[\w-]+", lambda word: respellings().get(word[0], [word[0]])[0], words.lower())
