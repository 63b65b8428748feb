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
#: In dictation, the time that is left for writing each digit or letter.
_SECONDS_A_CHARACTER = 0.22
_MAX_PAUSE_SECONDS = 2.0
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
        first_character = 0 if number else 1  # a line's opening capital is no name
        to_write = "".join(_TO_WRITE.findall(part, first_character)) if dictation else ""
        if any(map(str.isalnum, words)):
            pause = min(_MAX_PAUSE_SECONDS, _PAUSE_SECONDS + len(to_write) * _SECONDS_A_CHARACTER)
            found.append(Phrase(words, pause))
    return found


@functools.cache
def respellings() -> dict[str, list[str]]:
    """phraseology/sounds.yaml: how each word is said, the usual way first."""
    text = (paths.PHRASEOLOGY / "sounds.yaml").read_text(encoding="utf-8")
    return dict(yaml.load(text, yaml.BaseLoader))


def _respelt(words: str) -> str:
    return re.sub(r"[\w-]+", lambda word: respellings().get(word[0], [word[0]])[0], words)
