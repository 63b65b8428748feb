"""Sound that comes twice and is not a word said twice: a stammer, or a buffer played again."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from trainer.audio.levels import FRAME_S, Mask, frame_levels, frames_of, runs
from trainer.core.sound import Samples
from trainer.core.types import RATE
from trainer.grading.heard import Disturbance, Listening, Word
from trainer.italian import numbers
from trainer.speech.room.frames import Frames
from trainer.speech.room.words import expected_words

#: A burst of speech is what lies within this of the voice's level.
_BURST_RANGE_DB = 22
#: A stammered sound lasts between these numbers of frames. A whole digit is longer.
_SHORTEST_STAMMER_FRAMES = 4
_LONGEST_STAMMER_FRAMES = 11
#: The pause after it lasts between these.
_SHORTEST_PAUSE_FRAMES = 3
_LONGEST_PAUSE_FRAMES = 30
#: The next burst begins with the same sound if its bands differ by no more than this, on average.
_SAME_SOUND_DB = 3.0
#: Bands further than this below the voice are compared as if they were at that level.
_COMPARED_RANGE_DB = 40
#: A word with this many loud frames outside a stutter was really said.
_WORD_FRAMES = 6
#: A word's times may be this many frames late. A syllable is loud for at least the second number.
_LATE_FRAMES = 3
_SYLLABLE_FRAMES = 3
#: Said quickly, each of these is as short as a stammer, so twice is taken for twice.
_ONE_SYLLABLE_DIGITS = ("tre", "sei")
#: A false start has this many letters in common with its word.
_ALIKE_LETTERS = 2

#: Pieces of this length are looked for again, between the shortest and the longest delay. A word
#: that is spliced twice from one recording comes later than that.
_PIECE_SAMPLES = round(0.048 * RATE)
_SHORTEST_DELAY_SAMPLES = round(0.05 * RATE)
_LONGEST_DELAY_SAMPLES = round(0.255 * RATE)
#: They are first looked for in every fourth sample, and need only be this much alike there.
_DECIMATION = 4
_ROUGH_LIKENESS = 0.8
#: No mouth repeats itself so exactly.
_COPY_LIKENESS = 0.99
_HIGHEST_PITCH_HZ = 400
#: A steady tone or a synthetic vowel does, but is then nearly as like itself after these delays.
_PERIOD_SAMPLES = slice(RATE // _HIGHEST_PITCH_HZ, _SHORTEST_DELAY_SAMPLES)
_STEADY_LIKENESS = 0.97
#: A buffer of this many pieces holds two whole ones, wherever it begins.
_LONG_BUFFER_PIECES = 3
#: A replayed buffer spoils the words within this distance.
_REACH_S = 0.2


def stammers(frames: Frames, voice_db: float) -> Iterator[Disturbance]:
    """Each short sound that is broken off and begun again: `no- no- nove`."""
    bands = frames.bands.clip(min=voice_db - _COMPARED_RANGE_DB)
    bursts = runs(frames.levels > voice_db - _BURST_RANGE_DB)
    for number, (start, _) in enumerate(bursts):
        # The sound may be broken off after its first burst, or in its next syllable.
        for (_, end), (again, _) in pairwise(bursts[number : number + 3]):
            is_short = _SHORTEST_STAMMER_FRAMES <= end - start <= _LONGEST_STAMMER_FRAMES
            is_broken_off = _SHORTEST_PAUSE_FRAMES <= again - end <= _LONGEST_PAUSE_FRAMES
            # Its first and last frames are partly silence, and the two may be a frame out of step.
            sound = bands[start + 1 : end - 1]
            retries = (bands[at : at + len(sound)] for at in range(again, again + 3))
            if is_short and is_broken_off and any(_is_same_sound(sound, r) for r in retries):
                yield Disturbance("stutter", start * FRAME_S, end * FRAME_S)


def false_starts(words: Sequence[Word], listening: Listening) -> Iterator[Disturbance]:
    """Each stray word that begins like the word after it: `capi- capito`.

    A digit, a negation or any other word that has a meaning on the radio is never taken for one.
    """
    meaningful = expected_words(listening) | set(listening.vocabulary)
    for word, following in pairwise(words):
        begins_alike = word.text[:_ALIKE_LETTERS] == following.text[:_ALIKE_LETTERS]
        if begins_alike and word.text not in meaningful and len(word.text) < len(following.text):
            yield Disturbance("stutter", word.start or 0, ((word.start or 0) + (word.end or 0)) / 2)


def is_first_syllable(stutter: Disturbance, words: Sequence[Word], loud: Mask) -> bool:
    """Whether a number word goes on after it: the two halves of `sette` sound alike too."""
    after = round(stutter.end / FRAME_S)
    for word in words:
        first, last = (
            round((time or 0) / FRAME_S) - _LATE_FRAMES for time in (word.start, word.end)
        )
        covers_it = first * FRAME_S <= stutter.start and numbers.is_number(word.text)
        if covers_it and loud[after : max(0, last)].sum() >= _SYLLABLE_FRAMES:
            return True
    return False


def doubles_a_word(stutter: Disturbance, words: Sequence[Word], loud: Mask) -> bool:
    """Whether a word was heard twice, and one of the two is little more than the repeated sound."""
    elsewhere = loud.copy()
    elsewhere[max(0, round(stutter.start / FRAME_S)) : round(stutter.end / FRAME_S)] = False

    def is_supplied(word: Word) -> bool:
        start, end = word.start or 0, word.end or 0
        own_frames = elsewhere[round(start / FRAME_S) : round(end / FRAME_S)].sum()
        return start <= stutter.end and stutter.start <= end and own_frames < _WORD_FRAMES

    pairs = [pair for pair in pairwise(words) if pair[0].text == pair[1].text]
    if stutter.end - stutter.start < 2 * _REACH_S:  # a stammer, and not a replayed buffer
        pairs = [pair for pair in pairs if pair[0].text not in _ONE_SYLLABLE_DIGITS]
    return any(is_supplied(word) for pair in pairs for word in pair)


def _is_same_sound(one: Samples, other: Samples) -> bool:
    return len(one) == len(other) and bool(np.abs(one - other).mean() < _SAME_SOUND_DB)


def replayed_buffers(samples: Samples, voice_db: float) -> Iterator[Disturbance]:
    """Each stretch of speech that a stalling sound card or network played again at once."""
    rough = frames_of(samples, _DECIMATION).mean(axis=1)
    is_speech = frame_levels(samples, _PIECE_SAMPLES) > voice_db - _BURST_RANGE_DB
    for start in (np.flatnonzero(is_speech) * _PIECE_SAMPLES).tolist():
        delay = _likeliest_delay(rough[start // _DECIMATION :])
        if delay and _is_replayed(samples, start, delay):
            end = start + delay + _PIECE_SAMPLES
            yield Disturbance("stutter", start / RATE - _REACH_S, end / RATE + _REACH_S)


def _likeliest_delay(rough: Samples) -> int | None:
    length = _PIECE_SAMPLES // _DECIMATION
    shortest, longest = (
        _SHORTEST_DELAY_SAMPLES // _DECIMATION,
        _LONGEST_DELAY_SAMPLES // _DECIMATION,
    )
    likeness = _likeness(rough[:length], rough[shortest : longest + length])
    if likeness.max(initial=0) < _ROUGH_LIKENESS:
        return None
    return (shortest + int(likeness.argmax())) * _DECIMATION


def _is_replayed(samples: Samples, start: int, delay: int) -> bool:
    def best(at: int, delays: slice) -> float:
        later = samples[at + delays.start : at + delays.stop + _PIECE_SAMPLES]
        return float(_likeness(samples[at : at + _PIECE_SAMPLES], later).max(initial=0))

    near_delay = slice(delay - _DECIMATION, delay + _DECIMATION)
    if best(start, near_delay) < _COPY_LIKENESS or best(start, _PERIOD_SAMPLES) > _STEADY_LIKENESS:
        return False
    # A long buffer is copied whole, whereas a synthetic voice reuses only its consonants.
    beside = max(0, start - _PIECE_SAMPLES), start + _PIECE_SAMPLES
    is_long = delay >= _LONG_BUFFER_PIECES * _PIECE_SAMPLES
    return not is_long or any(best(at, near_delay) > _COPY_LIKENESS for at in beside if at != start)


def _likeness(piece: Samples, later: Samples) -> Samples:
    """How like the piece the later sound is, from each of its samples on. A copy gives 1."""
    if len(later) < len(piece):
        return np.zeros(0, np.float32)
    energy = np.concatenate([[0], np.cumsum(later**2, dtype=np.float64)])
    energies = energy[len(piece) :] - energy[: -len(piece)]
    # Divided by the mean energy, so that a fainter copy, which is an echo, does not count.
    mean_energies = (energies + piece @ piece) / 2 + np.finfo(np.float32).tiny
    return np.asarray(np.correlate(later, piece) / mean_energies, np.float32)
