"""Where sound is missing: a dropout, a microphone that opened late, a key released early."""

from collections.abc import Iterator

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from trainer.audio.levels import FRAME_S, SILENT_DB, Levels, decibels, frames_of, runs
from trainer.core.sound import Samples
from trainer.core.types import RATE
from trainer.grading.heard import Disturbance
from trainer.speech.room.frames import Frames
from trainer.speech.room.voices import Voices

#: Levels are taken in steps of 2 ms, since a dropout begins faster than a sound of speech ends.
_STEP_SAMPLES = 32
_STEP_S = _STEP_SAMPLES / RATE
#: The sound at the edge of a gap is the loudest of this many steps: one period of a low voice.
_EDGE_STEPS = 6
_SHORTEST_GAP_STEPS = 8
#: Below this there is no sound at all, not even a microphone's own hiss.
_DEAD_DB = SILENT_DB + 4
#: The background is the quietest stretch that is not dead: a long one, or a short and very quiet
#: one. Each pair is a number of steps, and how far below the voice they must all be, in dB.
_BACKGROUNDS = ((90, 14), (25, 35))
#: Sound drops out if it falls this far below the background.
_BELOW_BACKGROUND_DB = 20
#: A recording has been through a noise gate, or been edited, if it is dead in more than this share
#: of so many steps at either end.
_GATED_SHARE = 0.5
_OUTER_STEPS = 50
#: An edge is in a vowel, in a word, or at least in speech, if it is this near the voice's level.
_VOWEL_RANGE_DB = 10
_WORD_RANGE_DB = 18
_SPEECH_RANGE_DB = 30
#: Whatever the background, a sudden fall from a vowel to this far below the voice is a dropout,
#: if it lasts longer than the silence inside a double consonant.
_PAUSE_BELOW_VOICE_DB = 35
_SUDDEN_STEPS = 2
_LONGEST_CLOSURE_STEPS = 75
#: A gap of this length can hide a `non`, or the `s` of `sblocco`.
_HIDES_A_SOUND_S = 0.055
#: A gap spoils the words within this distance.
_REACH_S = 0.12
#: If speech begins within this many frames, some may have come before the microphone opened.
_SHORTEST_LEAD_FRAMES = 5


def late_start(frames: Frames, voices: Voices) -> Disturbance | None:
    """The moment before the recording, if speech may have begun in it."""
    if not voices.loud[:_SHORTEST_LEAD_FRAMES].any():
        return None
    # A knock or a rumble at the start is loud too, but has no pitch.
    is_voice = frames.voiced[:_SHORTEST_LEAD_FRAMES].any()
    if is_voice and frames.levels[0] > voices.near_db - _VOWEL_RANGE_DB:
        return Disturbance("late_start", 0, _REACH_S, prevents_pass=True)
    return Disturbance("late_start", -_REACH_S, -_STEP_S)


def early_end(frames: Frames, voices: Voices) -> Disturbance | None:
    """The end of the recording, if it comes in the middle of a vowel."""
    # The last frame is only partly filled, so the two before it decide.
    in_vowel = frames.voiced & (frames.levels > voices.near_db - _VOWEL_RANGE_DB)
    if len(frames) < _SHORTEST_LEAD_FRAMES or not in_vowel[-3:-1].all():
        return None
    end_s = len(frames) * FRAME_S
    return Disturbance("cut_off", end_s - _REACH_S, end_s, prevents_pass=True)


def dropouts(samples: Samples, voices: Voices) -> Iterator[Disturbance]:
    """The gaps in a whole transmission that may have taken some of the near voice."""
    if voices.loud.any():
        steps = _Steps(samples, voices)
        yield from steps.gaps_in_background()
        yield from steps.gaps_in_vowels()


class _Steps:
    def __init__(self, samples: Samples, voices: Voices) -> None:
        steps = frames_of(samples, _STEP_SAMPLES)
        # A dropout is a run of zeros, or of the offset that all the other samples have.
        power = np.minimum(steps**2, (steps - samples.mean()) ** 2).mean(axis=1)
        self._levels = decibels(power)
        self._below_voice_db = voices.near_db - self._levels
        self._background_db = _background(self._levels, voices.near_db)
        loud_s = np.flatnonzero(voices.loud) * FRAME_S
        self._speech_s = float(loud_s[0]), float(loud_s[-1] + FRAME_S)

    def gaps_in_background(self) -> Iterator[Disturbance]:
        """A microphone always gives some sound, so where there is none, some is missing."""
        if self._background_db is None:
            return
        gone = self._levels < max(self._background_db - _BELOW_BACKGROUND_DB, _DEAD_DB)
        is_gated = max(gone[:_OUTER_STEPS].mean(), gone[-_OUTER_STEPS:].mean()) > _GATED_SHARE
        for start, end in runs(gone):
            if end - start < _SHORTEST_GAP_STEPS or start > len(gone) - _OUTER_STEPS:
                continue
            before_db, after_db = self._edge_below(start - _EDGE_STEPS), self._edge_below(end)
            if start == 0:
                if after_db < _VOWEL_RANGE_DB and self._is_sudden(end):
                    yield Disturbance("late_start", 0, end * _STEP_S - _REACH_S)
            elif end == len(gone):
                continue  # silence added after the end: see `gaps_in_vowels`
            elif before_db < _WORD_RANGE_DB or (not is_gated and self._is_in_speech(start, end)):
                yield _dropout(start, end, may_hide=True)
            elif min(before_db, after_db) < _SPEECH_RANGE_DB:
                # A gate opens on a word's first sound, and an editor cuts after its last.
                yield _dropout(start, end, may_hide=self._is_sudden(end))

    def gaps_in_vowels(self) -> Iterator[Disturbance]:
        """These are found even if noise was added afterwards."""
        for start, end in runs(self._below_voice_db > _PAUSE_BELOW_VOICE_DB):
            is_long = end - start > _LONGEST_CLOSURE_STEPS
            if is_long and start >= _SUDDEN_STEPS and self._is_sudden(start - _SUDDEN_STEPS):
                yield _dropout(start, end, may_hide=True)

    def _is_in_speech(self, start: int, end: int) -> bool:
        first_s, last_s = self._speech_s
        return first_s - _REACH_S < end * _STEP_S and start * _STEP_S < last_s + _REACH_S

    def _is_sudden(self, step: int) -> bool:
        """Whether a vowel is at its full level in the steps from this one, beside a gap."""
        below_db = self._below_voice_db[step : step + _SUDDEN_STEPS]
        return len(below_db) > 0 and bool(below_db.mean() < _VOWEL_RANGE_DB)

    def _edge_below(self, step: int) -> float:
        below_db = self._below_voice_db[max(0, step) : max(0, step + _EDGE_STEPS)]
        return float(below_db.min(initial=np.inf))


def _background(levels: Levels, voice_db: float) -> float | None:
    """None for a synthetic voice whose pauses hold no sound at all."""
    for length, below_voice_db in _BACKGROUNDS:
        if len(levels) >= length:
            stretches = sliding_window_view(levels, length)[::_EDGE_STEPS]
            live = stretches.min(axis=1) > _DEAD_DB
            quiet = stretches.max(axis=1) < voice_db - below_voice_db
            if (live & quiet).any():
                return float(stretches[live & quiet].mean(axis=1).min())
    return None


def _dropout(start: int, end: int, may_hide: bool) -> Disturbance:
    hides = may_hide and (end - start) * _STEP_S >= _HIDES_A_SOUND_S
    return Disturbance("dropout", start * _STEP_S - _REACH_S, end * _STEP_S + _REACH_S, hides)
