"""What Whisper wrote, as words with times."""

import itertools
import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from trainer.speech.whisper import alignment
from trainer.speech.whisper.activity import FRAMES_PER_SECOND
from trainer.speech.whisper.greedy import Writing
from trainer.speech.whisper.tokens import Tokeniser

_PUNCTUATION = " .,:;?!-"


@dataclass(frozen=True)
class WrittenWord:
    """One word in Whisper's own spelling, with its capitals and numerals."""

    text: str
    start: float
    end: float
    """In seconds from the start of the clip."""
    confidence: float
    """The probability of its least likely token."""
    punctuation: str = ""
    """What Whisper put after it."""

    def later(self, seconds: float) -> "WrittenWord":
        """The same word in a clip that begins so much earlier."""
        return replace(self, start=self.start + seconds, end=self.end + seconds)


@dataclass(frozen=True)
class Transcript:
    """All that was heard in a clip. Silence and noise have no words."""

    words: tuple[WrittenWord, ...] = ()
    complete: bool = True
    """False if the decoder began to loop and was stopped, so that words may be missing."""

    @property
    def text(self) -> str:
        """The words with their punctuation."""
        return " ".join(word.text + word.punctuation for word in self.words)


def words_of(
    writing: Writing, vocabulary: Tokeniser, active: NDArray[np.bool_]
) -> tuple[WrittenWord, ...]:
    """Group the tokens into words, and time them. `active` marks the frames that hold sound."""
    pieces = [vocabulary.text([token]) for token in writing.tokens]
    spoken = [index for index, piece in enumerate(pieces) if piece.strip(_PUNCTUATION)]
    frames = np.flatnonzero(active)
    if not spoken or not len(frames):
        return ()
    # Only frames with sound are shared out, so that a word does not stretch over a pause.
    attention = np.stack([writing.attention[index][:, frames] for index in spoken], axis=1)
    edges = alignment.boundaries(attention)
    starts = [index for index, piece in enumerate(pieces) if index == 0 or piece[0] == " "]
    words = []
    for first, end in itertools.pairwise([*starts, len(pieces)]):
        own = [order for order, index in enumerate(spoken) if first <= index < end]
        if not own:
            continue
        written = "".join(pieces[first:end]).lstrip(_PUNCTUATION)
        text = written.rstrip(_PUNCTUATION)
        first_frame = frames[min(edges[own[0]], len(frames) - 1)]
        end_frame = max(first_frame, frames[max(edges[own[-1] + 1] - 1, 0)] + 1)
        least = min(writing.log_probabilities[spoken[order]] for order in own)
        times = float(first_frame / FRAMES_PER_SECOND), float(end_frame / FRAMES_PER_SECOND)
        words.append(WrittenWord(text, *times, math.exp(least), written[len(text) :]))
    return tuple(words)
