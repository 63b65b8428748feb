"""Score a transmission of any length in overlapping windows, while it is still being spoken."""

from collections.abc import Callable, Iterator

import numpy as np
from numpy.typing import NDArray

from trainer.speech.builtin.encoder import STRIDE
from trainer.speech.phonemes import PHONEMES
from trainer.speech.whisper.mel import HOP, log_mel

_Rows = NDArray[np.float32]

_FRAME_SAMPLES = HOP * STRIDE
#: One window is the most that is left to do when the key is released.
_WINDOW_FRAMES = 200
_OVERLAP_FRAMES = 50
#: Frames at a window's inner edge that lack context, and are never used.
_EDGE_FRAMES = 15
#: A frame has sound if its liveliest bands stand this far above their own floor (1 is 40 dB).
_LIVELY = 0.2
#: What is this far below the voice (50 dB) is not speech, however silent the rest.
_BELOW_VOICE = 1.25
#: Frames kept on each side of any sound; longer silence is not encoded.
_KEPT_FRAMES = 8
_BLANK = np.array([0] + [-30] * (len(PHONEMES) - 1), np.float32)


class Windows:
    """Samples in; stretches of phoneme scores out, each with the number of its first frame.

    The result does not depend on how the samples were divided among the calls.
    """

    def __init__(self, score: Callable[[_Rows], _Rows]) -> None:
        self._score = score
        self._samples = np.zeros(0, np.float32)
        self._start = 0
        self._overlap = np.zeros((0, len(PHONEMES)), np.float32)

    def feed(self, samples: _Rows) -> Iterator[tuple[int, _Rows]]:
        """The stretches that these samples complete."""
        self._samples = np.concatenate([self._samples, samples], dtype=np.float32)
        while len(self._samples) > _WINDOW_FRAMES * _FRAME_SAMPLES:
            scores = self._joined(self._samples[: _WINDOW_FRAMES * _FRAME_SAMPLES])
            yield self._start, scores[:-_OVERLAP_FRAMES]
            self._overlap = scores[-_OVERLAP_FRAMES:]
            self._start += _WINDOW_FRAMES - _OVERLAP_FRAMES
            self._samples = self._samples[(_WINDOW_FRAMES - _OVERLAP_FRAMES) * _FRAME_SAMPLES :]

    def finish(self) -> tuple[int, _Rows]:
        """The last stretch."""
        return self._start, self._joined(self._samples)

    def _joined(self, samples: _Rows) -> _Rows:
        scores = self._scores(samples)
        if len(self._overlap):
            # Change windows where both hear nothing, so that no sound is lost or heard twice.
            quiet = self._overlap[:, 0].clip(-3) + scores[:_OVERLAP_FRAMES, 0].clip(-3)
            seam = _EDGE_FRAMES + int(
                np.convolve(quiet, [1, 4, 4, 1], "same")[_EDGE_FRAMES:-_EDGE_FRAMES].argmax()
            )
            scores[:seam] = self._overlap[:seam]
        return scores

    def _scores(self, samples: _Rows) -> _Rows:
        frames = len(samples) // _FRAME_SAMPLES
        scores = np.tile(_BLANK, (frames, 1))
        if frames > 2:
            mel = log_mel(samples[: frames * _FRAME_SAMPLES])
            kept = _near_sound(mel)
            if kept.any():
                scores[kept] = self._score(mel[:, kept.repeat(STRIDE)])
        return scores


def _near_sound(mel: _Rows) -> NDArray[np.bool_]:
    """Which frames hold something other than silence or steady noise, or lie close to it."""
    bands = mel.reshape(20, 4, -1, STRIDE).mean(axis=(1, 3))
    above = bands - np.percentile(bands, 10, axis=1, keepdims=True)
    lively = np.sort(above, axis=0)[-3:].mean(axis=0) > _LIVELY
    lively &= bands.max(axis=0) > np.percentile(bands.max(axis=0), 98) - _BELOW_VOICE
    return np.convolve(lively, np.ones(2 * _KEPT_FRAMES + 1))[_KEPT_FRAMES:-_KEPT_FRAMES] > 0
