"""Which of the words that an engine heard are the near voice's, by their levels."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise, takewhile

import numpy as np

from trainer.audio.levels import FRAME_S, Levels, runs
from trainer.grading.heard import Disturbance, Heard, Listening, Word
from trainer.italian import numbers
from trainer.speech.room.voices import Voices

_Reading = tuple[Word, ...]

#: A word's end is given this much late, inside the word after it.
_MARGIN_S = 0.08
#: The times of a short word are rough, so its level is taken over at least this long.
_LEAST_MEASURED_S = 0.22
#: A word this far below the near voice may be somebody else's, or an echo.
_FAINT_DB = 16
#: So may a word this far below it, with a pause of this length between it and the near voice.
_APART_DB = 11
_APART_S = 0.25
#: And so may a word that repeats the one before it, this much more softly.
_REPEATED_DB = 9
#: People trail off, so a long word that follows without a pause must be this far below.
_TRAILING_OFF_DB = 20
_LONG_WORD_LETTERS = 8
#: Inside a sentence, a word of up to this many letters is often faint, and is the trainee's.
_UNSTRESSED_LETTERS = 2
#: No negation or prefix that is said in passing is longer: `non`, `mai`, `dis`.
_PARTICLE_LETTERS = 3
#: So many faint words before and after the near voice, lasting so long, are a neighbour's.
_NEIGHBOUR_WORDS = 3
_NEIGHBOUR_S = 0.9
#: The one next to the near voice may still be the trainee's, if it is this much louder.
_ABOVE_NEIGHBOUR_DB = 3
#: The vowel of a soft word lasts at least this many frames.
_SOFT_WORD_FRAMES = 3
#: A close neighbour's words are at least this far below the near voice, and on average so far.
_SOFTER_DB = 3
_SOFTER_MEAN_DB = 6
#: They must last this long. From the second length on, they probably go on under the near voice.
_SOFTER_S = 0.4
_TALKING_ACROSS_S = 1.0


class WordLevels:
    """How far below the near voice each word of a transmission is."""

    def __init__(self, levels: Levels, near_db: float) -> None:
        self._below_db = near_db - levels

    def without_neighbour(self, heard: Heard) -> Heard:
        """Without the many faint words at its ends, where noise kept them from being silenced."""
        before, after = (self._faint_start(words) for words in (heard.words, heard.words[::-1]))
        if len(before) == len(heard.words):
            return heard
        outer = [*before, *after]
        if len(outer) < _NEIGHBOUR_WORDS or sum(map(_seconds, outer)) < _NEIGHBOUR_S:
            return heard
        neighbour_db = min(map(self._below, [*before[:-1], *after[:-1]]))
        ends = [end for end in (self._up_to(neighbour_db, each) for each in (before, after)) if end]
        removed = [Disturbance("other_voice", *_extent(words)) for words in ends]

        def near(words: _Reading) -> _Reading:
            return tuple(
                word
                for word in words
                if self._below(word) <= _APART_DB or not any(_is_in(word, r) for r in removed)
            )

        words, *rivals = dict.fromkeys(map(near, (heard.words, *heard.rivals)))
        disturbances = (*heard.disturbances, *removed)
        return replace(heard, words=words, rivals=tuple(rivals), disturbances=disturbances)

    def without_interjections(self, heard: Heard, neighbour_below_db: float) -> Heard:
        """Without the words at a known neighbour's level that were heard in the trainee's pauses.

        Those that a trainee may say softly and that change the meaning are always kept.
        """
        least_db = max(_FAINT_DB, neighbour_below_db - _ABOVE_NEIGHBOUR_DB)

        def near(words: _Reading) -> _Reading:
            return tuple(
                word
                for at, word in enumerate(words)
                if self._below(word) < least_db or _may_be_soft_word(words, at)
            )

        words, *rivals = dict.fromkeys(map(near, (heard.words, *heard.rivals)))
        dropped = [word for word in heard.words if word not in words]
        removed = (Disturbance("other_voice", *_extent([word])) for word in dropped)
        disturbances = (*heard.disturbances, *removed)
        return replace(heard, words=words, rivals=tuple(rivals), disturbances=disturbances)

    def near_readings(self, heard: Heard) -> list[_Reading]:
        """The readings as they would be without their faint words, where they have any.

        A faint word may be the trainee's or not, so a verdict must hold both with it and without.
        """
        readings = (heard.words, *heard.rivals)
        found = dict.fromkeys(map(self._without_faint, readings))
        return [words for words in found if words not in readings]

    def close_neighbour(self, words: _Reading, listening: Listening) -> Iterator[Disturbance]:
        """Softer speech at either end that is not the expected one. It is too loud to drop."""
        surplus = _surplus_words(words, listening)
        for order in (words, words[::-1]):
            softer = list(takewhile(lambda word: self._below(word) > _SOFTER_DB, order))
            strange = [word for word in softer if word.text in surplus]
            if not strange or len(softer) == len(words):
                continue
            start, end = _extent(softer)
            if np.mean(list(map(self._below, strange))) < _SOFTER_MEAN_DB:
                continue
            # A trainee may end softly, but hardly begins so, and then less evidence is enough.
            is_start = order is words
            if len(strange) > 1 and end - start >= (_SOFTER_S if is_start else _TALKING_ACROSS_S):
                yield Disturbance("other_voice", *_extent(words))
            elif end - start >= _SOFTER_S and (is_start or len(softer) > 1):
                yield Disturbance("other_voice", start + _MARGIN_S, end - _MARGIN_S)

    def _faint_start(self, words: _Reading) -> list[Word]:
        return list(takewhile(lambda word: self._below(word) > _FAINT_DB, words))

    def _up_to(self, neighbour_db: float, words: list[Word]) -> list[Word]:
        """The words, without the last if it is clearly louder than the neighbour."""
        is_louder = bool(words) and self._below(words[-1]) < neighbour_db - _ABOVE_NEIGHBOUR_DB
        return words[:-1] if is_louder else words

    def _without_faint(self, words: _Reading) -> _Reading:
        near = [word for word in words if self._below(word) <= _APART_DB]
        if not near:
            return words
        near_start, near_end = _extent(near)

        def is_faint(word: Word) -> bool:
            start, end = _extent([word])
            if len(word.text) <= _UNSTRESSED_LETTERS and near_start < start < near_end:
                return False
            is_apart = max(near_start - end, start - near_end) >= _APART_S
            if is_apart:
                return self._below(word) > _APART_DB
            trails_off = start > near_start and len(word.text) >= _LONG_WORD_LETTERS
            return self._below(word) > (_TRAILING_OFF_DB if trails_off else _FAINT_DB)

        echoes = {
            word
            for before, word in pairwise(words)
            if word.text == before.text and self._below(word) > self._below(before) + _REPEATED_DB
        }
        return tuple(word for word in words if not (is_faint(word) or word in echoes))

    def _below(self, word: Word) -> float:
        if word.start is None or word.end is None:
            return 0
        widening = max(0, _LEAST_MEASURED_S - _seconds(word) + _MARGIN_S) / 2
        first = round((word.start - widening) / FRAME_S)
        last = round((word.end - _MARGIN_S + widening) / FRAME_S)
        below_db = self._below_db[max(0, first) : last]
        return float(below_db.min()) if len(below_db) else 0


def unheard_soft_words(voices: Voices, heard: Heard) -> Iterator[Disturbance]:
    """Soft speech that is too loud to be the neighbour's, and in which the engine found no word."""
    for first, last in runs(voices.loud & voices.faint):
        stretch = Disturbance("other_voice", first * FRAME_S, last * FRAME_S, prevents_pass=True)
        extents = (_extent([word]) for word in heard.words)
        is_heard = any(start < stretch.end and stretch.start < end for start, end in extents)
        if last - first >= _SOFT_WORD_FRAMES and not is_heard:
            yield stretch


def expected_words(listening: Listening, kind: str | None = None) -> set[str]:
    """Every word of a right answer, or those of one kind of slot."""
    slots = (slot for sentence in listening.sentences for slot in sentence)
    forms = (form for slot in slots if kind in (None, slot.kind) for form in slot.forms)
    return {word for form in forms for word in form.split()}


def _may_be_soft_word(words: _Reading, at: int) -> bool:
    """A negation, a prefix, an unstressed word, or one more digit of a number."""
    text = words[at].text
    if numbers.is_number(text):
        beside = (*words[max(0, at - 1) : at], *words[at + 1 : at + 2])
        return any(numbers.is_number(word.text) for word in beside)
    return len(text) <= _PARTICLE_LETTERS or not words[at].known


def _surplus_words(words: _Reading, listening: Listening) -> set[str]:
    """Those that were heard more often than any right answer has them."""
    allowed = Counter[str]()
    for sentence in listening.sentences:
        allowed |= Counter(word for slot in sentence for word in {*" ".join(slot.forms).split()})
    return set(Counter(word.text for word in words) - allowed)


def _extent(words: Sequence[Word]) -> tuple[float, float]:
    return min(word.start or 0 for word in words), max(word.end or 0 for word in words)


def _seconds(word: Word) -> float:
    return (word.end or 0) - (word.start or 0)


def _is_in(word: Word, stretch: Disturbance) -> bool:
    return stretch.start <= sum(_extent([word])) / 2 <= stretch.end
