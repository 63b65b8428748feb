"""The counterpart's voice: the natural one for a line that is ready, and eSpeak NG otherwise."""

import functools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
import soxr

from trainer.audio.channel import Channel
from trainer.audio.voice import espeak
from trainer.audio.voice.phrasing import Phrase, phrases
from trainer.audio.voice.prerender import PrerenderCache, RenderJob
from trainer.core.errors import TrainerError
from trainer.core.sound import Samples
from trainer.core.types import RATE
from trainer.rulebook.vocabulary import Vocabulary

#: eSpeak's pace at speed 1. Its own default, 175, is too fast to write along.
_WORDS_PER_MINUTE = 140
_PITCH = 42
#: The natural voice's pace at speed 1, as a share of its own.
_NATURAL_PACE = 0.9
#: The ends of a phrase that lie below this share of its peak are silence.
_SILENCE_SHARE = 0.01
_MARGIN_SAMPLES = RATE // 50


@dataclass(frozen=True)
class Line:
    """A transmission that is yet to go through the radio."""

    parts: Sequence[Phrase]
    channel: Channel
    natural: Sequence[Samples] | None
    """Each phrase in the natural voice; None for eSpeak NG."""

    def opening(self) -> Samples:
        """The beginning of `whole`, into its first pause: it can sound while the rest is coded."""
        return self._transmitted(self.parts[:1])

    def whole(self) -> Samples:
        """At 16 kHz."""
        return self._transmitted(self.parts)

    def _transmitted(self, parts: Sequence[Phrase]) -> Samples:
        speed, pieces = self.channel.speed, [np.zeros(0, np.float32)]
        for number, part in enumerate(parts):
            sound = self.natural[number] if self.natural else _in_espeak(part.words, speed)
            pieces += [_trimmed(sound), np.zeros(round(part.pause / speed * RATE), np.float32)]
        return self.channel.transmit(np.concatenate(pieces[:-1] or pieces))


class Voice:
    """One for the whole program. Any thread may use it, and no method waits for a model."""

    def __init__(self, vocabulary: Vocabulary, natural: bool = True) -> None:
        """With `natural`, a natural voice is used if one is installed."""
        self._vocabulary = vocabulary
        self._cache = PrerenderCache() if natural else None

    def say(self, text: str, channel: Channel, dictation: bool = False) -> Samples:
        """A line through the radio, at 16 kHz."""
        return self.line(text, channel, dictation).whole()

    def line(self, text: str, channel: Channel, dictation: bool = False) -> Line:
        """The voice is chosen now, so that one line is never in two voices."""
        parts = phrases(text, self._vocabulary, dictation)
        jobs = [_job(part, channel) for part in parts]
        return Line(parts, channel, self._cache.ready(jobs) if self._cache else None)

    def prepare(self, lines: Iterable[str], channel: Channel) -> None:
        """Have the natural voice render these in order, in place of any still waiting.

        `lines` is read in the background, and only if there is a natural voice.
        """
        if self._cache:
            parts = (part for line in lines for part in phrases(line, self._vocabulary))
            self._cache.render(_job(part, channel) for part in parts)

    def problem(self) -> TrainerError | None:
        """Why the natural voice has given way to eSpeak NG. It is told once."""
        return self._cache.problem() if self._cache else None

    def close(self) -> None:
        """Stop rendering."""
        if self._cache:
            self._cache.close()


def _job(phrase: Phrase, channel: Channel) -> RenderJob:
    return RenderJob(phrase.words, round(channel.speed * _NATURAL_PACE, 2))


@functools.lru_cache(maxsize=128)
def _in_espeak(words: str, speed: float) -> Samples:
    # The comma keeps the voice up, as in the middle of a sentence.
    text = words if words.endswith("?") else f"{words},"
    samples = espeak.synthesise(text, "it", round(_WORDS_PER_MINUTE * speed), _PITCH)
    return np.asarray(soxr.resample(samples, espeak.RATE, RATE), np.float32)


def _trimmed(samples: Samples) -> Samples:
    loud = np.flatnonzero(np.abs(samples) > _SILENCE_SHARE * np.abs(samples).max(initial=0))
    return (
        samples[max(0, loud[0] - _MARGIN_SAMPLES) : loud[-1] + _MARGIN_SAMPLES]
        if len(loud)
        else samples
    )
