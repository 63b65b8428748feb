"""Writing down one encoded sound, the likeliest token at each step."""

import re
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from trainer.speech.whisper import tokens
from trainer.speech.whisper.network import DecoderStep, Floats, Memory, Network

#: Speech needs nothing else. Brackets and signs belong to subtitles, such as `[Musica]`.
_SPOKEN = re.compile(r"[A-Za-z0-9À-ÖØ-öø-ÿ '.,:;?!-]+")
#: A token repeats itself if it shares this much of its attention with an earlier use of it.
_SAME_PLACE_SHARE = 0.6
#: So many such tokens in a row are a loop. A word that was said twice is found in two places.
_LOOP_TOKENS = 4


@dataclass
class Writing:
    """The tokens so far, and what the decoder thought of each."""

    tokens: list[int] = field(default_factory=list)
    log_probabilities: list[float] = field(default_factory=list)
    attention: list[Floats] = field(default_factory=list)
    """For each token: (heads, frames)."""
    ended: bool = False
    """Whether the decoder stopped by itself, and was not cut short."""

    def drop_last(self, count: int) -> None:
        del self.tokens[-count:], self.log_probabilities[-count:], self.attention[-count:]


def allowed_tokens(vocabulary: tokens.Tokeniser) -> NDArray[np.int64]:
    """The tokens that a transcript of Italian speech may hold, and the one that ends it."""
    spoken = [
        number
        for number, piece in enumerate(vocabulary.pieces)
        if _SPOKEN.fullmatch(piece.decode("utf-8", "replace"))
    ]
    return np.array([*spoken, tokens.END], np.int64)


def write(
    network: Network, sound: Memory, opening: DecoderStep, allowed: NDArray[np.int64], limit: int
) -> Writing:
    """At most `limit` tokens. A loop is cut off, with its repeats removed."""
    writing, step = Writing(), opening
    repeats = 0
    while len(writing.tokens) < limit:
        token = int(allowed[step.log_probabilities[-1, allowed].argmax()])
        if token == tokens.END:
            writing.ended = True
            break
        attention = step.alignment[:, -1]
        repeats = repeats + 1 if _is_repeat(writing, token, attention) else 0
        writing.tokens.append(token)
        writing.log_probabilities.append(float(step.log_probabilities[-1, token]))
        writing.attention.append(attention)
        if repeats == _LOOP_TOKENS:
            writing.drop_last(repeats)
            break
        step = network.decode(sound, [token], step.past)
    return writing


def _is_repeat(writing: Writing, token: int, attention: Floats) -> bool:
    place = attention.mean(axis=0)
    return any(
        np.minimum(place, earlier_attention.mean(axis=0)).sum() > _SAME_PLACE_SHARE
        for earlier, earlier_attention in zip(writing.tokens, writing.attention, strict=True)
        if earlier == token
    )
