"""Which of a video's sound tracks to listen to."""

from collections.abc import Iterable, Mapping

import numpy as np

from trainer.audio.levels import Levels, frame_levels
from trainer.core.sound import Samples

#: More tracks than any recorder makes are not looked at, unless one of them is chosen.
MAX_TRACKS = 16
#: A track's loud level is that of its tenth loudest frame: speech, but not a click.
_LOUD_FRAMES = 10
#: Speech is at least this loud, and this far above the quietest tenth of its track.
_FAINTEST_DB = -65
_LEAST_RANGE_DB = 10
#: Two tracks hold one sound if the gap between their levels varies by less than this, in all the
#: frames that are within the second number of the loudest.
_SAME_SOUND_DB = 6
_COMPARED_RANGE_DB = 20


def track_levels(blocks: Iterable[Samples]) -> Levels:
    """The level of the loudest channel, in each frame of a track's blocks."""
    levels = (frame_levels(block).max(axis=1) for block in blocks)
    return np.concatenate([np.zeros(0, np.float32), *levels])


def with_speech(tracks: Mapping[int, Levels]) -> list[int]:
    """The tracks that may hold speech, without copies of each other; or else the liveliest."""
    found: list[int] = []
    for number, levels in tracks.items():
        is_copy = any(_is_same_sound(levels, tracks[other]) for other in found)
        if _range_db(levels) >= _LEAST_RANGE_DB and not is_copy:
            found.append(number)
    return found or [max(tracks, key=lambda number: _range_db(tracks[number]))]


def _range_db(levels: Levels) -> float:
    if len(levels) < _LOUD_FRAMES or (loud := np.sort(levels)[-_LOUD_FRAMES]) < _FAINTEST_DB:
        return 0
    return float(loud - np.percentile(levels, 10))


def _is_same_sound(one: Levels, other: Levels) -> bool:
    if len(one) != len(other):
        return False
    loud = (one > one.max() - _COMPARED_RANGE_DB) | (other > other.max() - _COMPARED_RANGE_DB)
    return bool(np.ptp((one - other)[loud]) < _SAME_SOUND_DB)
