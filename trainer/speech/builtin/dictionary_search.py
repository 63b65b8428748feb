"""The likeliest run of dictionary words for a stretch of the head's scores.

Alone it gets about twice as many words wrong as Whisper small, but not the same ones: Whisper
makes up words and misplaces their edges, and this search cannot.
"""

import bisect
import heapq
import re
from collections.abc import Iterator
from typing import NamedTuple

from trainer.speech import dictionary
from trainer.speech.builtin.reading import Span
from trainer.speech.builtin.sounds import Sounds, worth_searching
from trainer.speech.phonemes import PHONEMES

_BLANK = PHONEMES[0]
#: Of each frame, only the sounds this close to the best are tried. A blank always is.
_SOUND_BEAM_NATS = 9.0
_MOST_SOUNDS = 5
_MOST_PATHS = 48
_PATH_BEAM_NATS = 16.0
#: A word costs this for each step of Zipf frequency below `_FREE_ZIPF`.
_NATS_PER_ZIPF = 2.0
_FREE_ZIPF = 9.0
_UNLISTED_NATS = 2.0
#: Words that lean on a following vowel, by their sounds. The dictionary has none of them.
_ELIDED = {"l": dictionary.Entry("l'", 6.7, True), "d": dictionary.Entry("d'", 6.0, True)}
_DOUBLED_BEFORE_VOWEL = re.compile("al|dal|del|nel|sul|quel")
_VOWELS = "aeiou"


class _Word(NamedTuple):
    text: str
    sounds: str
    next_frame: int
    """Where the following word begins."""


class _Path(NamedTuple):
    score: float
    """Includes the least that the word under way can cost."""
    words: tuple[_Word, ...]


#: The sounds of the word under way, and the symbol of the last frame.
_State = tuple[str, str]


def words(heard: Sounds, first: int, end: int) -> list[Span]:
    """For the sounds numbered from `first` up to `end`. There are none if no words fit."""
    frames = heard.frames(first, end)
    paths: dict[_State, _Path] = {("", _BLANK): _Path(0, ())}
    for frame in (frames.start + worth_searching(heard.scores[frames])).tolist():
        paths = _advanced(paths, _likely_sounds(heard.scores[frame].tolist()), frame)
    endings = (_ended(path, sounds, frames.stop) for (sounds, _), path in paths.items())
    best = max(filter(None, endings), default=None)
    return list(_spans(best.words, heard, first)) if best else []


def _likely_sounds(row: list[float]) -> dict[str, float]:
    highest = max(row)
    ranked = heapq.nlargest(_MOST_SOUNDS, zip(row, PHONEMES, strict=True))
    close = {
        sound: value - highest for value, sound in ranked if highest - value < _SOUND_BEAM_NATS
    }
    return {_BLANK: -_SOUND_BEAM_NATS} | close


def _advanced(
    paths: dict[_State, _Path], heard: dict[str, float], frame: int
) -> dict[_State, _Path]:
    found: dict[_State, _Path] = {}
    for state, path in paths.items():
        for next_state, moved in _moves(state, path, heard, frame):
            if next_state not in found or found[next_state].score < moved.score:
                found[next_state] = moved
    kept = heapq.nlargest(_MOST_PATHS, found.items(), key=lambda item: item[1].score)
    least = kept[0][1].score - _PATH_BEAM_NATS
    return {state: path for state, path in kept if path.score > least}


def _moves(
    state: _State, path: _Path, heard: dict[str, float], frame: int
) -> Iterator[tuple[_State, _Path]]:
    sounds, last = state
    ended = _ended(path, sounds, frame) if len(heard) > 1 else None
    for sound, value in heard.items():
        if sound in (_BLANK, last):
            yield (sounds, sound), _Path(path.score + value, path.words)
        elif dictionary.begins_a_word(sounds + sound):
            rarer = _least_cost(sounds + sound) - _least_cost(sounds)
            yield (sounds + sound, sound), _Path(path.score + value - rarer, path.words)
        if ended and sound != _BLANK and (sounds not in _ELIDED or sound in _VOWELS):
            yield (sound, sound), _Path(ended.score + value - _least_cost(sound), ended.words)


def _least_cost(sounds: str) -> float:
    return _NATS_PER_ZIPF * (_FREE_ZIPF - dictionary.highest_zipf(sounds)) if sounds else 0


def _ended(path: _Path, sounds: str, frame: int) -> _Path | None:
    entry = _ELIDED.get(sounds) or dictionary.commonest(sounds)
    if not entry:
        return None
    cost = _NATS_PER_ZIPF * (_FREE_ZIPF - entry.zipf) + (0 if entry.ordinary else _UNLISTED_NATS)
    score = path.score + _least_cost(sounds) - cost
    return _Path(score, (*path.words, _Word(entry.word, sounds, frame)))


def _spans(found: tuple[_Word, ...], heard: Sounds, first: int) -> Iterator[Span]:
    text = sounds = ""
    for word, following in zip(found, (*found[1:], None), strict=True):
        text, sounds = text + word.text, sounds + word.sounds
        if following and following.sounds[0] in _VOWELS:
            text += "l'" if _DOUBLED_BEFORE_VOWEL.fullmatch(text) else ""
            if text.endswith("'"):
                continue
        end = max(first, bisect.bisect_left(heard.first_frames, word.next_frame))
        yield Span(text, first, end, "dictionary", 0, (sounds,))
        text, sounds, first = "", "", end
