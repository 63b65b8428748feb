"""The counterpart's voice: the natural one for a line that is ready, and eSpeak NG otherwise."""

import functools
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
import soxr

from trainer.audio.channel import Channel
from trainer.audio.voice import espeak
from trainer.audio.voice.phrase_cache import PhraseCache
from trainer.audio.voice.phrasing import SpokenPhrase, phrases
from trainer.audio.voice.prerender import Prerenderer
from trainer.audio.voice.stretch import at_speed
from trainer.core.errors import TrainerError
from trainer.core.sound import Samples
from trainer.core.types import RATE
from trainer.rulebook.vocabulary import Vocabulary

#: eSpeak's pace at speed 1. Its own default, 175, is too fast to write along.
_WORDS_PER_MINUTE = 140
_PITCH = 42
#: The ends of a phrase that lie below this share of its peak are silence.
_SILENCE_SHARE = 0.01
_MARGIN_SAMPLES = RATE // 50
#: With less, a listener hears two digits as one word.
_BETWEEN_PIECES_SAMPLES = RATE // 6

Rendering = Literal["whole", "pieces", "plain"]
"""Natural phrases; natural, with some phrase joined from pieces; or eSpeak NG."""


@dataclass(frozen=True)
class SpokenLine:
    """A transmission that is yet to go through the radio."""

    parts: Sequence[SpokenPhrase]
    channel: Channel
    natural: Sequence[Samples] | None
    """Each phrase in the natural voice, at speed 1; None for eSpeak NG."""

    def opening(self) -> Samples:
        """The beginning of `whole`, into its first pause: it can sound while the rest is coded."""
        return self._transmitted(self.parts[:1])

    def whole(self) -> Samples:
        """At 16 kHz."""
        return self._transmitted(self.parts)

    def _transmitted(self, parts: Sequence[SpokenPhrase]) -> Samples:
        speed, sounds = self.channel.speed, [np.zeros(0, np.float32)]
        for number, part in enumerate(parts):
            if self.natural:
                sound = at_speed(self.natural[number], speed)
            else:
                sound = _in_espeak(part.words, speed)
            sounds += [_trimmed(sound), np.zeros(round(part.pause / speed * RATE), np.float32)]
        return self.channel.transmit(np.concatenate(sounds[:-1] or sounds))


class Voice:
    """One for the whole program. Any thread may use it, and no method waits for a model."""

    def __init__(self, vocabulary: Vocabulary, natural: bool = True) -> None:
        """With `natural`, a natural voice is used as soon as one is installed."""
        self.counts = Counter[Rendering]()
        """The lines so far, by how they were said."""
        self._vocabulary = vocabulary
        self._may_be_natural = natural
        self._cache = PhraseCache()
        self._prerenderer = Prerenderer(self._cache)

    @property
    def is_natural(self) -> bool:
        """Whether there is a natural voice to render lines in."""
        return self._may_be_natural and self._cache.has_voice

    def say(self, text: str, channel: Channel, dictation: bool = False) -> Samples:
        """A line through the radio, at 16 kHz."""
        return self.line(text, channel, dictation).whole()

    def line(
        self, text: str, channel: Channel, dictation: bool = False, to_write: Sequence[str] = ()
    ) -> SpokenLine:
        """The voice is chosen now, so that one line is never in two voices."""
        parts = phrases(text, self._vocabulary, dictation, to_write)
        rendering, sounds = self._natural(parts) if self.is_natural else ("plain", None)
        self.counts[rendering] += 1
        if self.is_natural and not sounds:  # whoever asked for it may ask again
            self._prerenderer.keep_in_stock(parts, text)
        return SpokenLine(parts, channel, sounds)

    def is_ready(self, text: str) -> bool:
        """Whether waiting would not change the voice that a line is said in."""
        return (
            not self.is_natural
            or self._prerenderer.closed
            or all(
                part.natural_words in self._cache
                or all(piece in self._cache for piece in part.pieces)
                for part in phrases(text, self._vocabulary)
            )
        )

    def prepare(
        self, lines: Iterable[str], channel: Channel | None = None, queue: Hashable = None
    ) -> None:
        """Have the natural voice render these in order, in place of any waiting in that `queue`.

        Give each call a queue of its own. `lines` is read in the background, and only if there is
        a natural voice. What is rendered serves every channel.
        """
        if self.is_natural:
            self._prerenderer.prepare(self._phrases(lines), queue)

    def forget(self, queue: Hashable) -> None:
        """Render nothing more for a call that is over."""
        self._prerenderer.forget(queue)

    def keep_in_stock(self, lines: Iterable[str]) -> None:
        """When no call needs anything, render what lines like these are joined from."""
        if self.is_natural:
            self._prerenderer.keep_in_stock(self._phrases(lines), None)

    def problem(self) -> TrainerError | None:
        """Why the natural voice has given way to eSpeak NG. It is told once."""
        return self._prerenderer.problem()

    def close(self) -> None:
        """Stop rendering."""
        self._prerenderer.close()

    def _phrases(self, lines: Iterable[str]) -> Iterator[SpokenPhrase]:
        return (part for line in lines for part in phrases(line, self._vocabulary))

    def _natural(self, parts: Sequence[SpokenPhrase]) -> tuple[Rendering, list[Samples] | None]:
        rendering: Rendering = "whole"
        sounds = []
        for part in parts:
            sound = self._cache.read(part.natural_words)
            if sound is None:
                pieces = [own for own in map(self._cache.read, part.pieces) if own is not None]
                if len(pieces) < len(part.pieces):
                    return "plain", None
                rendering, sound = "pieces", joined(pieces)
            sounds.append(sound)
        return rendering, sounds


def joined(pieces: Sequence[Samples]) -> Samples:
    """A phrase made of pieces that were rendered apart."""
    return np.concatenate([np.pad(_trimmed(own), (0, _BETWEEN_PIECES_SAMPLES)) for own in pieces])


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
