"""The counterpart's voice: the natural one for a line that is ready, and eSpeak NG otherwise."""

import functools
from collections.abc import Iterable, Iterator, Sequence

import numpy as np
import soxr

from trainer.audio import espeak
from trainer.audio.ahead import Ahead, Order
from trainer.audio.channel import Channel
from trainer.audio.phrasing import Phrase, phrases
from trainer.audio.radio import RATE, Samples
from trainer.errors import TrainerError
from trainer.rulebook.vocabulary import Vocabulary

#: eSpeak's pace at speed 1. Its own default, 175, is too fast to write along.
_WORDS_PER_MINUTE = 140
_PITCH = 42
#: The natural voice's pace at speed 1, as a share of its own.
_NATURAL_PACE = 0.9
#: The ends of a phrase that lie below this share of its peak are silence.
_SILENCE = 0.01
_MARGIN = RATE // 50


class Voice:
    """One for the whole program. Any thread may use it, and no method waits for a model."""

    def __init__(self, vocabulary: Vocabulary, natural: bool = True) -> None:
        """With `natural`, a natural voice is used if one is installed."""
        self._vocabulary = vocabulary
        self._ahead = Ahead() if natural else None

    def say(self, text: str, channel: Channel, dictation: bool = False) -> Samples:
        """A line through the radio, at 16 kHz. One line is never in two voices."""
        parts = phrases(text, self._vocabulary, dictation)
        pieces = [np.zeros(0, np.float32)]
        for part, sound in zip(parts, self._sounds(parts, channel), strict=True):
            pause = np.zeros(round(part.pause / channel.speed * RATE), np.float32)
            pieces += [sound, pause]
        return channel.transmit(np.concatenate(pieces[:-1] or pieces))

    def opening(self, text: str, channel: Channel) -> Samples:
        """The beginning of `say`, into its first pause: it can sound while the rest is coded."""
        sounds = self._sounds(phrases(text, self._vocabulary), channel)
        return channel.transmit(next(sounds, np.zeros(0, np.float32)))

    def prepare(self, lines: Iterable[str], channel: Channel) -> None:
        """Have the natural voice render these in order, in place of any still waiting.

        `lines` is read in the background, and only if there is a natural voice.
        """
        if self._ahead:
            parts = (part for line in lines for part in phrases(line, self._vocabulary))
            self._ahead.render(_order(part, channel) for part in parts)

    def problem(self) -> TrainerError | None:
        """Why the natural voice has given way to eSpeak NG. It is told once."""
        return self._ahead.problem() if self._ahead else None

    def close(self) -> None:
        """Stop rendering ahead."""
        if self._ahead:
            self._ahead.close()

    def _sounds(self, parts: Sequence[Phrase], channel: Channel) -> Iterator[Samples]:
        orders = [_order(part, channel) for part in parts]
        natural = self._ahead.ready(orders) if self._ahead else None
        return map(_trimmed, natural or (_plain(part.words, channel.speed) for part in parts))


def _order(phrase: Phrase, channel: Channel) -> Order:
    return Order(phrase.words, round(channel.speed * _NATURAL_PACE, 2))


@functools.lru_cache(maxsize=128)
def _plain(words: str, speed: float) -> Samples:
    # The comma keeps the voice up, as in the middle of a sentence.
    text = words if words.endswith("?") else f"{words},"
    samples = espeak.synthesise(text, "it", round(_WORDS_PER_MINUTE * speed), _PITCH)
    return np.asarray(soxr.resample(samples, espeak.RATE, RATE), np.float32)


def _trimmed(samples: Samples) -> Samples:
    loud = np.flatnonzero(np.abs(samples) > _SILENCE * np.abs(samples).max(initial=0))
    return samples[max(0, loud[0] - _MARGIN) : loud[-1] + _MARGIN] if len(loud) else samples
