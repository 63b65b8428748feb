"""What the room leaves uncertain about the words that an engine heard."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import takewhile

import numpy as np

from trainer.audio.levels import FRAME_S, Levels
from trainer.grading.heard import Disturbance, Heard, Listening, Word

_Reading = tuple[Word, ...]

#: A word's times reach this far beyond its sound, into the words beside it.
_MARGIN_S = 0.05
#: A word's level is this percentile of its frames.
_WORD_PERCENTILE = 90
#: A word this far below the near voice may be somebody else's, or an echo.
_FAINT_DB = 17
#: So may a word this far below it, with a pause of this length between it and the near voice.
_APART_DB = 10
_APART_S = 0.3
#: Unexpected speech at either end may be a close neighbour's, if it is this far below and so long.
_SOFTER_DB = 7
_SOFTER_S = 0.5


class WordLevels:
    """How far below the near voice each word of a transmission is."""

    def __init__(self, levels: Levels, near_db: float) -> None:
        self._below_db = near_db - levels

    def with_near_readings(self, heard: Heard) -> Heard:
        """With each reading also as it would be without its faint words.

        A faint word may be the trainee's or not, so a verdict must hold both with it and without.
        """
        readings = (heard.words, *heard.rivals)
        both = dict.fromkeys([*readings, *map(self._without_faint, readings)])
        return replace(heard, rivals=tuple(both)[1:]) if len(both) > len(set(readings)) else heard

    def softer_ends(self, words: _Reading, listening: Listening) -> Iterator[Disturbance]:
        """The softer speech before and after the near voice, where it is not the expected one."""
        expected = _expected_words(listening)
        for order in (words, words[::-1]):
            softer = list(takewhile(lambda word: self._below(word) > _SOFTER_DB, order))
            if len(softer) < len(words) and any(word.text not in expected for word in softer):
                start, end = _extent(softer)
                if end - start >= _SOFTER_S:
                    yield Disturbance("other_voice", start + _MARGIN_S, end - _MARGIN_S)

    def _without_faint(self, words: _Reading) -> _Reading:
        near = [word for word in words if self._below(word) <= _APART_DB]
        return tuple(word for word in words if not (near and self._is_faint(word, near)))

    def _is_faint(self, word: Word, near: Sequence[Word]) -> bool:
        below_db = self._below(word)
        if not _APART_DB < below_db <= _FAINT_DB:
            return below_db > _FAINT_DB
        start, end = _extent([word])
        near_start, near_end = _extent(near)
        return max(near_start - end, start - near_end) >= _APART_S

    def _below(self, word: Word) -> float:
        if word.start is None or word.end is None:
            return 0
        first = round((word.start + _MARGIN_S) / FRAME_S)
        last = max(first + 1, round((word.end - _MARGIN_S) / FRAME_S))
        below_db = self._below_db[first:last]
        return float(np.percentile(below_db, 100 - _WORD_PERCENTILE)) if len(below_db) else 0


def begins_with_locution(words: _Reading, listening: Listening) -> bool:
    """Whether the first word opens a turn, so that nothing that matters can have come before it."""
    slots = (slot for sentence in listening.sentences for slot in sentence)
    locutions = {
        word for slot in slots if slot.kind == "locution" for word in _words_of(slot.forms)
    }
    return bool(words) and words[0].text in locutions


def _expected_words(listening: Listening) -> set[str]:
    slots = (slot for sentence in listening.sentences for slot in sentence)
    return {word for slot in slots for word in _words_of(slot.forms)}


def _words_of(forms: Sequence[str]) -> list[str]:
    return " ".join(forms).split()


def _extent(words: Sequence[Word]) -> tuple[float, float]:
    return min(word.start or 0 for word in words), max(word.end or 0 for word in words)
