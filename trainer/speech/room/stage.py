"""Wraps any recogniser, so that it hears the near voice alone and says what was disturbed.

Sound is cleaned and passed on as it arrives. What comes later can change how earlier sound should
have been cleaned: a voice turns out to be a neighbour's once the trainee speaks. The engine then
starts again, which is mostly over before the key is released.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from trainer.audio.levels import FRAME_S, runs
from trainer.core.sound import Samples
from trainer.core.types import RATE
from trainer.grading.heard import Disturbance, Heard, Listening, Problem
from trainer.speech.recogniser import Recogniser, RecognitionStream
from trainer.speech.room import gaps, repeats
from trainer.speech.room.buffer import SoundBuffer
from trainer.speech.room.cleaning import CleanedSound
from trainer.speech.room.echo import Echo, find_echo
from trainer.speech.room.voices import Voices, find_voices
from trainer.speech.room.words import WordLevels, expected_words, unheard_soft_words

#: Sound is passed on whenever this much more has come.
_UPDATE_SAMPLES = RATE // 4
#: An echo is looked for once there is this much sound, and whenever that has grown by this factor.
_FIRST_ECHO_SEARCH_SAMPLES = 2 * RATE
_ECHO_SEARCH_GROWTH = 1.5
#: A new measure of the echo replaces the old one if it differs by more than these.
_OTHER_DELAY_SAMPLES = RATE // 30
_OTHER_LEVEL_DB = 4
#: An echo this loud cannot be taken out well enough to hold any fault against the trainee.
_OVERWHELMING_ECHO_DB = -11
#: Nobody says a word further than this below their own voice.
_SOFTEST_WORD_DB = 35
#: What a late microphone leaves of a word is heard as a word no longer than this.
_LONGEST_FRAGMENT_S = 0.4
#: The engine starts again if it has heard more than this many frames of a neighbour.
_TOLERATED_FRAMES = 8


class RoomRecogniser:
    """An engine, for the sound of a classroom."""

    def __init__(self, engine: Recogniser) -> None:
        self.engine = engine
        self.name = engine.name

    def listen(self, listening: Listening) -> RecognitionStream:
        """Begin a transmission."""
        return _RoomTransmission(self.engine, listening)


class _RoomTransmission:
    def __init__(self, engine: Recogniser, listening: Listening) -> None:
        self._engine = engine
        self._listening = listening
        self._received = SoundBuffer()
        self._cleaned = CleanedSound(self._received, None)
        self._updated_samples = 0
        self._searched_samples = 0
        self._start_engine()

    def feed(self, samples: Samples) -> None:
        self._received.append(np.nan_to_num(samples, posinf=1, neginf=-1))
        if len(self._received) >= self._updated_samples + _UPDATE_SAMPLES:
            self._update(ended=False)

    def finish(self, listening: Listening | None = None) -> Heard:
        voices = self._final_voices
        heard = self._transmission.finish(listening)
        if not heard.words:
            return heard
        listening = listening or self._listening
        levels = WordLevels(self._cleaned.frames.levels, voices.near_db)
        if not voices.may_be_own:
            heard = levels.without_neighbour(heard)
        if voices.neighbour_db is not None:
            heard = levels.without_interjections(heard, voices.near_db - voices.neighbour_db)
        if not heard.words:
            return replace(heard, problems=("other_voice", *heard.problems))
        near_readings = levels.near_readings(heard)
        stammers = (
            each
            for each in repeats.stammers(self._cleaned.frames, voices.near_db)
            if not repeats.is_first_syllable(each, heard.words, voices.loud)
        )
        in_sound = (*self._disturbances, *stammers)
        disturbances = (
            *(_in_view_of_words(each, heard, listening, voices) for each in in_sound),
            *heard.disturbances,
            *repeats.false_starts(heard.words, listening),
            *unheard_soft_words(voices, heard),
            *levels.close_neighbour(heard.words, listening),
        )
        problems: list[Problem] = [each.problem for each in disturbances]
        if self._cleaned.echo:
            problems.insert(0, "echo")
        elif near_readings and not any(each.prevents_pass for each in disturbances):
            problems.append("other_voice")
        return replace(
            heard,
            rivals=(*heard.rivals, *near_readings),
            problems=tuple(dict.fromkeys([*problems, *heard.problems])),
            disturbances=disturbances,
        )

    @cached_property
    def _final_voices(self) -> Voices:
        return self._update(ended=True)

    @cached_property
    def _disturbances(self) -> tuple[Disturbance, ...]:
        samples, voices = self._received.samples, self._final_voices
        frames = self._cleaned.frames
        found = (
            gaps.late_start(frames, voices),
            gaps.early_end(frames, voices),
            *gaps.dropouts(samples, voices),
            *repeats.replayed_buffers(samples, voices.near_db),
            *self._removed_sound(),
        )
        return tuple(each for each in found if each)

    def _removed_sound(self) -> Iterator[Disturbance]:
        """A word of the trainee's may have gone with it, so a missing word there is no fault."""
        could_be_own = self._cleaned.frames.levels > self._final_voices.near_db - _SOFTEST_WORD_DB
        for start, end in runs(self._silenced):
            if could_be_own[start:end].any():
                yield Disturbance("other_voice", start * FRAME_S, end * FRAME_S)
        if (echo := self._cleaned.echo) and echo.level_db > _OVERWHELMING_ECHO_DB:
            yield Disturbance("echo", 0, len(self._received) / RATE)

    def _start_engine(self) -> None:
        self._transmission = self._engine.listen(self._listening)
        self._silenced = np.zeros(0, bool)
        """For each frame that the engine has been given."""

    def _update(self, ended: bool) -> Voices:
        self._updated_samples = len(self._received)
        self._look_for_echo(ended)
        self._cleaned.catch_up(ended)
        voices = find_voices(self._cleaned.frames)
        if self._was_wrongly_cleaned(voices):
            self._start_engine()
        # Whose the faint sound after the last loud frame is, only what follows will tell.
        end = len(voices.loud) if ended else int(np.flatnonzero(voices.loud).max(initial=0))
        if end > (first := len(self._silenced)):
            self._transmission.feed(self._cleaned.samples(first, end, voices.silenced))
            self._silenced = np.concatenate([self._silenced, voices.silenced[first:end]])
        return voices

    def _look_for_echo(self, ended: bool) -> None:
        length = len(self._received)
        if ended:
            is_due = length > self._searched_samples and not self._cleaned.echo
        else:
            is_due = length >= max(
                _FIRST_ECHO_SEARCH_SAMPLES, self._searched_samples * _ECHO_SEARCH_GROWTH
            )
        if not is_due:
            return
        self._searched_samples = length
        echo = find_echo(self._received.samples)
        if not _is_same_echo(echo, self._cleaned.echo):
            self._cleaned = CleanedSound(self._received, echo)
            self._start_engine()

    def _was_wrongly_cleaned(self, voices: Voices) -> bool:
        given = len(self._silenced)
        lost = self._silenced & ~voices.silenced[:given] & (voices.faint | voices.loud)[:given]
        let_through = ~self._silenced & (voices.silenced & voices.faint)[:given]
        return bool(lost.any() or let_through.sum() > _TOLERATED_FRAMES)


def _is_same_echo(one: Echo | None, other: Echo | None) -> bool:
    if one is None or other is None:
        return one is other
    same_delay = abs(one.delay_samples - other.delay_samples) <= _OTHER_DELAY_SAMPLES
    return same_delay and abs(one.level_db - other.level_db) <= _OTHER_LEVEL_DB


def _in_view_of_words(
    disturbance: Disturbance, heard: Heard, listening: Listening, voices: Voices
) -> Disturbance:
    """Whether a disturbance prevents a pass also depends on what was heard there."""
    if disturbance.problem == "stutter":
        return replace(
            disturbance, prevents_pass=repeats.doubles_a_word(disturbance, heard.words, voices.loud)
        )
    edge = {"late_start": heard.words, "cut_off": heard.words[::-1]}.get(disturbance.problem)
    if edge and edge[0].text in expected_words(listening, "locution"):
        # Nothing that matters comes before an opening, or after a close.
        return replace(disturbance, prevents_pass=False)
    if disturbance.problem == "late_start" and _begins_with_fragment(heard, listening):
        return replace(disturbance, end=max(disturbance.end, heard.words[0].start or 0))
    return disturbance


def _begins_with_fragment(heard: Heard, listening: Listening) -> bool:
    """Whether the first word is no expected one, and may be what is left of one."""
    first = heard.words[0]
    is_short = (first.end or 0) - (first.start or 0) <= _LONGEST_FRAGMENT_S
    return is_short and first.text not in expected_words(listening)
