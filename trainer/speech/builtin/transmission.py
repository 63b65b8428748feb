"""One transmission in the built-in engine: the search, the weighing, and a second opinion."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from trainer.grading.heard import Heard, Listening, Word
from trainer.speech.builtin import costs, doubts, other_words, weighing
from trainer.speech.builtin.choices import Choice, Transcribed, choices
from trainer.speech.builtin.reading import Reader, Span
from trainer.speech.builtin.second_opinion import SecondOpinion
from trainer.speech.builtin.shared_whisper import SharedWhisper
from trainer.speech.builtin.sounds import Scores, Sounds
from trainer.speech.builtin.windows import Windows
from trainer.speech.builtin.words import readings
from trainer.speech.quality import Meter
from trainer.speech.recogniser import announce_second_opinion


class BuiltinTransmission:
    """One sound, which is encoded once and may be heard against several texts."""

    def __init__(
        self, windows: Windows, listening: Listening, whisper: SharedWhisper | None
    ) -> None:
        self._windows = windows
        self._listening = listening
        self._whisper = whisper
        self._reader = Reader(listening)
        self._meter = Meter()
        self._samples: list[NDArray[np.float32]] = []
        self._stretches: list[tuple[int, Scores]] = []
        self._sounds: Sounds | None = None
        self._second_opinion: SecondOpinion | None = None

    def feed(self, samples: NDArray[np.float32]) -> None:
        self._meter.add(samples)
        self._samples.append(np.array(samples, np.float32))
        for stretch in self._windows.feed(samples):
            self._search(stretch)

    def finish(self, listening: Listening | None = None) -> Heard:
        sounds = self._all_sounds()
        if not len(sounds):
            return Heard((), problems=self._meter.problems())
        reader = self._reader
        if listening is not None and listening != self._listening:
            reader = Reader(listening)
            for stretch in self._stretches:
                reader.advance(*stretch)
        searched = [reader.spans(reading, sounds) for reading in costs.READINGS]
        weighed = _weighed(sounds, searched)
        if self._second_opinion:
            weighed = self._reconsidered(self._second_opinion, sounds, searched, weighed)
        words, *others = readings(weighed, sounds)
        if any(self._lacks_transcript(choice) for choice in weighed):
            words = _doubted(words)
        return Heard(words, tuple(others), self._meter.problems())

    def _lacks_transcript(self, choice: Choice) -> bool:
        """Whether the stretch holds unknown words, and Whisper is missing or gave up."""
        opinion = self._second_opinion
        if opinion is None:
            return doubts.needs_transcript(choice)
        is_cut_short = any(piece.touches(choice) for piece in opinion.cut_short)
        return is_cut_short and doubts.needs_transcript(choice)

    def _search(self, stretch: tuple[int, Scores]) -> None:
        self._stretches.append(stretch)
        self._reader.advance(*stretch)

    def _all_sounds(self) -> Sounds:
        if self._sounds is None:
            self._search(self._windows.finish())
            self._sounds = Sounds(np.concatenate([scores for _, scores in self._stretches]))
            if self._whisper and len(self._sounds):
                samples = np.concatenate(self._samples)
                self._second_opinion = SecondOpinion(self._whisper, samples, self._sounds)
            self._samples.clear()
        return self._sounds

    def _reconsidered(
        self,
        opinion: SecondOpinion,
        sounds: Sounds,
        searched: Sequence[Sequence[Span]],
        weighed: list[Choice],
    ) -> list[Choice]:
        """With Whisper's words and scores, for the pieces in which something is unsettled."""
        unread = [choice for choice in weighed if doubts.needs_transcript(choice)]
        unsettled = unread + [choice for choice in weighed if doubts.still_open(choice)]
        if not unsettled:
            return weighed
        announce_second_opinion()
        transcripts: list[Transcribed] = []
        with opinion.turns:
            for piece in opinion.pieces:
                if any(map(piece.touches, unread)):
                    transcripts += opinion.transcripts(piece)
            if transcripts:
                weighed = _weighed(sounds, searched, transcripts)
            for piece in opinion.pieces:
                if any(map(piece.touches, unsettled)):
                    opinion.score(piece, weighed)
        return weighed


def _weighed(
    sounds: Sounds, searched: Sequence[Sequence[Span]], transcripts: Sequence[Transcribed] = ()
) -> list[Choice]:
    found = choices(sounds, searched, transcripts)
    for choice in found:
        other_words.add_to(choice, sounds)
    weighing.weigh(found, sounds)
    return found


def _doubted(words: Sequence[Word]) -> tuple[Word, ...]:
    return tuple(replace(word, doubtful=True) for word in words)
