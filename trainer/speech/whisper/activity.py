"""Where in a clip there is something to hear, and where a long clip is cut."""

import numpy as np
from numpy.typing import NDArray

from trainer.core.types import RATE
from trainer.speech.whisper.mel import BANDS, HOP, log_mel
from trainer.speech.whisper.network import Floats

#: One frame of the encoder: 20 ms.
FRAME_SAMPLES = 2 * HOP
FRAMES_PER_SECOND = RATE // FRAME_SAMPLES

_BANDS_IN_GROUP = 4
_FLOOR_PERCENTILE = 10
_LIVELIEST_GROUPS = 3
#: Levels are in log-mel units, of which 1 is 40 dB. Sound stands this far above the floor.
_ABOVE_FLOOR = 0.25
#: What is further below the loudest sound is not speech, however silent the rest.
_BELOW_PEAK = 1.1
#: Any sound is at least this long. What is shorter is a click.
_SHORTEST_FRAMES = 3

_LONGEST_PIECE_FRAMES = 24 * FRAMES_PER_SECOND
#: A pause of this length ends a piece: Whisper tends to stop, or to invent, in a long silence.
_LONG_PAUSE_FRAMES = 3 * FRAMES_PER_SECOND
_MARGIN_FRAMES = 20
_PAUSE_SEARCH_FRAMES = 15


def active_frames(mel: Floats) -> NDArray[np.bool_]:
    """Which frames hold something other than silence, steady noise or a click."""
    frames = mel.shape[1] // 2
    if frames < _SHORTEST_FRAMES:
        return np.zeros(frames, bool)
    shape = (BANDS // _BANDS_IN_GROUP, _BANDS_IN_GROUP, frames, 2)
    groups = mel[:, : 2 * frames].reshape(shape).mean(axis=(1, 3))
    above = groups - np.percentile(groups, _FLOOR_PERCENTILE, axis=1, keepdims=True)
    lively = np.sort(above, axis=0)[-_LIVELIEST_GROUPS:].mean(axis=0) > _ABOVE_FLOOR
    levels = groups.max(axis=0)
    lively &= levels > np.percentile(levels, 98) - _BELOW_PEAK
    kernel = np.ones(_SHORTEST_FRAMES)
    lasting = np.convolve(lively, kernel, "same") == _SHORTEST_FRAMES
    return np.convolve(lasting, kernel, "same") > 0


def next_piece(samples: Floats, start: int) -> tuple[int, int, bool]:
    """The first and the end frame of the next stretch from frame `start`, and if it has sound."""
    window = samples[start * FRAME_SAMPLES : (start + _LONGEST_PIECE_FRAMES) * FRAME_SAMPLES]
    frames = len(window) // FRAME_SAMPLES
    goes_on = start + frames < len(samples) // FRAME_SAMPLES
    mel = log_mel(window)
    active = np.flatnonzero(active_frames(mel))
    if not len(active):
        return start, start + frames - (_MARGIN_FRAMES if goes_on else 0), False
    first = max(0, int(active[0]) - _MARGIN_FRAMES)
    if goes_on and first > _LONG_PAUSE_FRAMES:
        return start, start + first, False
    pauses = np.diff(active, append=frames)
    long_pauses = np.flatnonzero(pauses >= _LONG_PAUSE_FRAMES)
    if len(long_pauses) or not goes_on:
        last = int(active[long_pauses[0] if len(long_pauses) else -1])
        return start + first, start + min(frames, last + _MARGIN_FRAMES), True
    return start + first, start + _quietest(mel), True


def _quietest(mel: Floats) -> int:
    """The frame in the middle of the best pause of the second half."""
    levels = mel.max(axis=0)[::2]
    half = len(levels) // 2
    smoothed = np.convolve(levels[half:], np.ones(_PAUSE_SEARCH_FRAMES), "valid")
    return half + int(smoothed.argmin()) + _PAUSE_SEARCH_FRAMES // 2
