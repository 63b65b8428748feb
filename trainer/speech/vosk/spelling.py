"""Writing our words with the words that a Vosk model has. It cannot learn new ones."""

import functools
import re
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from trainer.core import paths
from trainer.rulebook.loading.yaml_file import read_yaml
from trainer.speech.builtin import lexicon
from trainer.speech.phonemes import PHONEMES, spell

TABLE = "sound-alikes.yaml"
Spelling = tuple[str, ...]
"""Words of the model that together sound like one of ours."""

#: An automatic spelling may miss one sound in this many.
_SOUNDS_PER_SLIP = 5
#: A missed sound is as bad as this many extra pieces.
_SLIP_PIECES = 3
_LONGEST_WORD_LETTERS = 60
_LONGEST_PIECE_LETTERS = 16
_CACHED_WORDS = 20_000
_ACCENTED = {"a": "à", "e": "èé", "i": "ì", "o": "ò", "u": "ù"}


def read_table(path: Path) -> dict[str, tuple[Spelling, ...]]:
    """A table of sound-alikes. Raises TrainerError, with the line, if it is malformed."""
    return {
        _tidy(word): tuple(tuple(_tidy(text).split()) for text in node.texts() if text)
        for word, node in read_yaml(path).mapping().items()
    }


def load_table() -> dict[str, tuple[Spelling, ...]]:
    """The bundled table, and what the school's own in the home folder adds to it."""
    table = read_table(paths.PHRASEOLOGY / TABLE)
    if (own := paths.home() / "phraseology" / TABLE).exists():
        for word, spellings in read_table(own).items():
            table[word] = spellings + table.get(word, ())
    return table


def sounds(word: str) -> list[str]:
    """Each pronunciation of a word, one character a sound. The usual one comes first."""
    if word.endswith("'"):  # on its own, eSpeak would read `l'` as the letter's name
        return [sound[:-1] for sound in sounds(word.rstrip("'") + "e")]
    return ["".join(PHONEMES[n] for n in states[::2]) for states in lexicon.states(word)] or [""]


class Speller:
    """Spellings for one model."""

    def __init__(
        self, knows: Callable[[str], bool], table: Mapping[str, tuple[Spelling, ...]]
    ) -> None:
        self.knows = knows
        self._table = table
        self.spellings = functools.lru_cache(_CACHED_WORDS)(self._spellings)

    def _spellings(self, word: str) -> tuple[Spelling, ...]:
        """The word itself and its sound-alikes, or else a made-up one, or else nothing."""
        listed = dict.fromkeys([(word,), *self._table.get(word, ())])
        usable = tuple(each for each in listed if all(map(self.knows, each)))
        if usable or len(word) > _LONGEST_WORD_LETTERS:
            return usable
        made = (self._made_up(word, sound) for sound in sounds(word)[:2] if sound)
        return tuple(dict.fromkeys(filter(None, made)))

    def _made_up(self, word: str, sound: str) -> Spelling:
        """The fewest known words that make up `sound`, with the fewest slips."""
        candidates = {piece for text in (word, spell(sound)) for piece in _pieces(text)}
        pieces = [(piece, sounds(piece)[0]) for piece in sorted(candidates) if self.knows(piece)]
        # For each length of the sound's beginning: the cost, the slips and the spelling.
        best: dict[int, tuple[int, int, Spelling]] = {0: (0, 0, ())}
        for begin in range(len(sound)):
            if begin not in best:
                continue
            cost, slips, spelling = best[begin]
            for piece, said in pieces:
                reach = begin + len(said)
                for end in range(max(begin + 1, reach - 1), min(len(sound), reach + 1) + 1):
                    missed = Levenshtein.distance(said, sound[begin:end])
                    if slips + missed <= len(sound) // _SOUNDS_PER_SLIP:
                        way = (cost + 1 + _SLIP_PIECES * missed, slips + missed, (*spelling, piece))
                        best[end] = min(way, best.get(end, way))
        return best[len(sound)][2] if len(sound) in best else ()


def _pieces(text: str) -> Iterator[str]:
    """Every stretch of a word, also as Italian could write it on its own."""
    for begin in range(len(text)):
        for end in range(begin + 1, min(len(text), begin + _LONGEST_PIECE_LETTERS) + 1):
            piece = text[begin:end]
            # A model says a word with no vowel letter by letter, unless it is an elision.
            if re.search("[aeiouyàèéìòù']", piece):
                yield piece
            if piece[-1] in _ACCENTED:
                yield from (piece[:-1] + accented for accented in _ACCENTED[piece[-1]])
            else:
                yield piece + "'"


def _tidy(text: str) -> str:
    return text.lower().replace("’", "'")
