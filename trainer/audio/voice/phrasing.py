"""A line of the radio as a synthesiser needs it: phrases of plain words, and the pauses between."""

import functools
import re
from dataclasses import dataclass

import yaml

from trainer.core import paths
from trainer.grading import spoken_form
from trainer.rulebook.vocabulary import Vocabulary

#: After punctuation, and between a value and the next field: `Charlie 4-2 | a Taverne`.
_BREAK = re.compile(r"(?<=[,;:?!]) |(?<=\w{4}\.) |(?<=\d\.) |(?<=\d) (?=(?:d?al?|e|fino|[ft]ra) )")
_PAUSE_SECONDS = 0.28
#: In dictation, the time that is left for writing each digit or letter, and the most for a field.
_SECONDS_A_SIGN, _LONGEST_PAUSE = 0.22, 2.0
#: What goes on the form: numbers, and the names and letters that do not begin the line.
_TO_WRITE = re.compile(r"\d|[A-ZÀ-Ü]\w{0,4}")


@dataclass(frozen=True)
class Phrase:
    """What is said in one breath."""

    words: str
    """Respelt, so that Italian spelling rules give the right sounds."""
    pause: float
    """Seconds of silence after it, at the usual speed."""


def phrases(text: str, vocabulary: Vocabulary, dictation: bool = False) -> list[Phrase]:
    """The phrases of a line. In dictation each field is followed by the time to write it."""
    found = []
    for number, part in enumerate(_BREAK.split(text)):
        words = _respelt(spoken_form(part, vocabulary).lower()).strip(" ,;:.!")
        signs = sum(map(len, _TO_WRITE.findall(part, 0 if number else 1))) if dictation else 0
        if any(map(str.isalnum, words)):
            pause = min(_LONGEST_PAUSE, _PAUSE_SECONDS + signs * _SECONDS_A_SIGN)
            found.append(Phrase(words, pause))
    return found


@functools.cache
def respellings() -> dict[str, list[str]]:
    """phraseology/sounds.yaml: how each word is said, the usual way first."""
    text = (paths.PHRASEOLOGY / "sounds.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(text, yaml.BaseLoader))


def _respelt(words: str) -> str:
    return re.sub(r"[\w-]+", lambda word: respellings().get(word[0], [word[0]])[0], words)
