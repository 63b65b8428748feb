"""When each token was spoken, from where the decoder looked while it wrote it."""

import numpy as np
from numpy.typing import NDArray

from trainer.speech.whisper.network import Floats

_TINY = 1e-6


def boundaries(attention: Floats) -> NDArray[np.int64]:
    """The frame at which each token begins, and last the number of frames.

    `attention` has shape (heads, tokens, frames). The tokens share the frames out in their order,
    so that each gets as much of its own attention as possible (dynamic time warping).
    """
    # Some frames draw every token's attention. Comparing the tokens frame by frame cancels that.
    relative = (attention - attention.mean(axis=1, keepdims=True)) / (
        attention.std(axis=1, keepdims=True) + _TINY
    )
    gains = np.pad(relative.mean(axis=0).cumsum(axis=1), ((0, 0), (1, 0)))
    best = gains[0]
    starts = []
    for gain in gains[1:]:
        starts.append(best - gain)
        best = gain + np.maximum.accumulate(starts[-1])
    edges = [attention.shape[2]]
    for start in reversed(starts):
        edges.append(int(start[: edges[-1] + 1].argmax()))
    return np.array([0, *reversed(edges)], np.int64)
