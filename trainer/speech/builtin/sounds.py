"""The head's scores for a whole transmission, and the sounds that they show."""

import numpy as np
from numpy.typing import NDArray

from trainer.speech.phonemes import PHONEMES

FRAME_S = 0.04
#: Of a run of surely blank frames, only this many are searched.
_KEPT_BLANKS = 3
_SURELY_BLANK = -0.002
#: Frames on each side from which the doubt about one frame is measured.
_DOUBT_FRAMES = 25

Scores = NDArray[np.float32]
"""Log-probabilities: a row for each frame, and a column for each of `PHONEMES`."""


class Sounds:
    """The likeliest sound of each frame, with blanks and repeats dropped.

    Every reading is laid over these sounds, so their numbers say where its words begin and end.
    """

    def __init__(self, scores: Scores) -> None:
        self.scores = scores
        best = scores.argmax(axis=1)
        self.first_frames: list[int] = np.flatnonzero(beginnings(scores)).tolist()
        ends = (np.diff(best, append=0) != 0) & (best != 0)
        self.last_frames: list[int] = np.flatnonzero(ends).tolist()
        self.phonemes = "".join(PHONEMES[best[frame]] for frame in self.first_frames)

    def __len__(self) -> int:
        return len(self.phonemes)

    def frames(self, first: int, end: int) -> slice:
        """The frames of these sounds, with the silence on both sides of them."""
        start = self.last_frames[first - 1] + 1 if first else 0
        return slice(start, self.first_frames[end] if end < len(self) else len(self.scores))

    def gap_before(self, number: int) -> int:
        """The blank frames before a sound. It is endless at either end of the transmission."""
        if not 0 < number < len(self):
            return len(self.scores) + _DOUBT_FRAMES
        return self.first_frames[number] - self.last_frames[number - 1] - 1


def beginnings(scores: Scores) -> NDArray[np.bool_]:
    """The frames in which a sound begins."""
    best = scores.argmax(axis=1)
    return np.asarray((np.diff(best, prepend=0) != 0) & (best != 0))


def worth_searching(scores: Scores) -> NDArray[np.int64]:
    """The numbers of the frames, without the insides of long silences."""
    if not len(scores):
        return np.zeros(0, np.int64)
    blanks = np.convolve(scores[:, 0] > _SURELY_BLANK, np.ones(_KEPT_BLANKS + 1))
    return np.flatnonzero(blanks[: len(scores)] <= _KEPT_BLANKS)


def doubt(scores: Scores) -> NDArray[np.float32]:
    """For each frame, the head's entropy per sound in the seconds around it."""

    def around(values: NDArray[np.float32]) -> NDArray[np.float32]:
        window = np.ones(2 * _DOUBT_FRAMES + 1, np.float32)
        return np.convolve(values, window)[_DOUBT_FRAMES:-_DOUBT_FRAMES]

    entropy = -(np.exp(scores) * scores).sum(axis=1)
    return around(entropy) / (around(beginnings(scores).astype(np.float32)) + 1)
