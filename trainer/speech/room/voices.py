"""Tell the voice at the microphone from a neighbour's, by their levels.

Faint speech is silenced only if there is a second or more of it, away from the near voice's
words. A single faint word may be the trainee's own `non` or last digit, so it is left to be heard.
"""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from trainer.audio.levels import SILENT_DB, Mask, runs, widened
from trainer.speech.room.frames import Frames

#: A vowel holds its level for most of this many frames, which a click or a pop of breath does not.
_VOWEL_FRAMES = 5
#: The loudest voice is the one that has this many such frames.
_LOUDEST_FRAMES = 5
#: The near voice's level is this percentile of the voiced frames within this range of the loudest.
_VOWEL_PERCENTILE = 90
_VOWEL_RANGE_DB = 12
#: Sound this close to the near voice's level is always the trainee's.
_OWN_RANGE_DB = 15
#: Within this many frames of that, so is sound this far above the neighbour's loudest.
_SOFT_WORD_REACH_FRAMES = 35
_ABOVE_NEIGHBOUR_DB = 2
#: It must stay there for this many frames: a neighbour's peak is shorter.
_SOFT_WORD_FRAMES = 2
#: The weak consonants that begin a word, and the fading of its end, take this many frames.
_ONSET_FRAMES = 6
_DECAY_FRAMES = 8
#: A pause up to this long, beyond those margins, is left as it is: a soft word may lie in it.
_KEPT_PAUSE_FRAMES = 15
#: A faint voice is this far above the noise, which is this percentile of the levels.
_ABOVE_NOISE_DB = 6
_NOISE_PERCENTILE = 8
#: It is a neighbour's if it is voiced in this many frames, over at least the second number.
_NEIGHBOUR_VOICED_FRAMES = 10
_NEIGHBOUR_SPAN_FRAMES = 45
#: Up to this many frames at one end may still be the trainee's, if their pitch is within this
#: factor of the near voice's.
_SOFT_PHRASE_FRAMES = 110
_OWN_PITCH_FACTOR = 1.35


@dataclass(frozen=True)
class Voices:
    """Whose each frame is."""

    near_db: float
    """The level of the near voice's vowels."""
    loud: Mask
    """The frames that are surely the near voice's."""
    faint: Mask
    """The frames of a fainter voice, away from the near one's words."""
    silenced: Mask
    """The frames that the engine must not hear. There are none without a neighbour."""
    neighbour_db: float | None = None
    """The level of the neighbour's loudest vowel, where that is known."""
    may_be_own: bool = False
    """Whether the faint speech may all be the trainee's, who began softly or trailed off."""


def find_voices(frames: Frames) -> Voices:
    """Divide a transmission, or as much of it as has arrived."""
    near_db = _near_level(frames)
    loud = frames.levels > near_db - _OWN_RANGE_DB
    away = ~widened(loud, _ONSET_FRAMES, _DECAY_FRAMES)
    faint = _audibly_voiced(frames) & away
    if _may_be_own(frames, loud, faint):
        return Voices(near_db, loud, faint, np.zeros_like(loud), may_be_own=True)
    if not any(_is_neighbour(faint[start:end]) for start, end in runs(away)):
        return Voices(near_db, loud, faint, np.zeros_like(loud))
    within_reach = widened(loud, _SOFT_WORD_REACH_FRAMES, _SOFT_WORD_REACH_FRAMES)
    neighbour_db = None
    if (beyond_reach := faint & ~within_reach).any():
        neighbour_db = float(frames.levels[beyond_reach].max())
        for start, end in runs(within_reach & (frames.levels > neighbour_db + _ABOVE_NEIGHBOUR_DB)):
            loud[start:end] |= end - start >= _SOFT_WORD_FRAMES
    silenced = np.zeros_like(loud)
    for start, end in runs(~widened(loud, _ONSET_FRAMES, _DECAY_FRAMES)):
        is_short_pause = start > 0 and end < len(loud) and end - start <= _KEPT_PAUSE_FRAMES
        silenced[start:end] = not is_short_pause and faint[start:end].any()
    return Voices(near_db, loud, faint, silenced, neighbour_db)


def _near_level(frames: Frames) -> float:
    if len(frames) < _VOWEL_FRAMES:
        return SILENT_DB
    levels = np.sort(sliding_window_view(frames.levels, _VOWEL_FRAMES))[:, _VOWEL_FRAMES // 2]
    voiced = sliding_window_view(frames.voiced, _VOWEL_FRAMES).any(axis=1)
    if np.count_nonzero(voiced) >= _LOUDEST_FRAMES:
        levels = levels[voiced]
    loudest = np.sort(levels)[-_LOUDEST_FRAMES:][0]
    return float(np.percentile(levels[levels > loudest - _VOWEL_RANGE_DB], _VOWEL_PERCENTILE))


def _audibly_voiced(frames: Frames) -> Mask:
    if not len(frames):
        return frames.voiced
    noise_db = np.percentile(frames.levels, _NOISE_PERCENTILE)
    return np.asarray(frames.voiced & (frames.levels > noise_db + _ABOVE_NOISE_DB))


def _may_be_own(frames: Frames, loud: Mask, faint: Mask) -> bool:
    """Whether the faint speech is a few words at one end, without a break or a change of pitch."""
    own, places = np.flatnonzero(loud & frames.voiced), np.flatnonzero(faint)
    if not len(own):
        return False
    before, after = places[places < own[0]], places[places > own[-1]]
    if min(len(before), len(after)) >= _NEIGHBOUR_VOICED_FRAMES or not len(before) + len(after):
        return False
    outer = max(before, after, key=len)
    distances = np.maximum(own[0] - outer, outer - own[-1])
    if distances.min() > _SOFT_WORD_REACH_FRAMES or distances.max() > _SOFT_PHRASE_FRAMES:
        return False
    ratio = np.median(frames.pitches_hz[outer]) / np.median(frames.pitches_hz[own])
    return bool(1 / _OWN_PITCH_FACTOR < ratio < _OWN_PITCH_FACTOR)


def _is_neighbour(faint: Mask) -> bool:
    places = np.flatnonzero(faint)
    enough = len(places) >= _NEIGHBOUR_VOICED_FRAMES
    return enough and bool(places[-1] - places[0] >= _NEIGHBOUR_SPAN_FRAMES)
