"""The level of the microphone, and where speech begins and ends in it."""

import collections

from trainer.audio import levels
from trainer.audio.levels import SILENT_DB
from trainer.core.sound import Samples

#: Speech is this far above the room's own noise.
_ABOVE_ROOM_DB = 9
_FAINTEST_SPEECH_DB = -58
#: Sound this far below the voice is its echo or a breath.
_BELOW_VOICE_DB = 32
#: In blocks of 20 ms. The room's noise is the quietest tenth of the last 6 s.
_ROOM_BLOCKS = 300
#: Speech has begun when this many blocks of a window are loud. A click is shorter.
_ONSET_BLOCKS = 6
_ONSET_WINDOW_BLOCKS = 12


def decibels(samples: Samples) -> float:
    """The level, in dB of full scale. A constant offset is no sound."""
    return float(levels.decibels(samples.var()))


class Endpointer:
    """Follows a microphone's blocks of 20 ms."""

    def __init__(self, rate: float) -> None:
        self.level = SILENT_DB
        """Of the last block."""
        self.quiet_for = 0.0
        """Seconds since the last sound that could be speech."""
        self._rate = rate
        self._levels: collections.deque[float] = collections.deque(maxlen=_ROOM_BLOCKS)
        self._loud: collections.deque[bool] = collections.deque(maxlen=_ONSET_WINDOW_BLOCKS)
        self._voice = SILENT_DB

    @property
    def speaking(self) -> bool:
        """Whether somebody is speaking now."""
        return sum(self._loud) >= _ONSET_BLOCKS

    def add(self, block: Samples) -> None:
        """Take the next block."""
        self.level = decibels(block)
        self._levels.append(self.level)
        room = sorted(self._levels)[len(self._levels) // 10]
        least = max(room + _ABOVE_ROOM_DB, _FAINTEST_SPEECH_DB, self._voice - _BELOW_VOICE_DB)
        self._loud.append(self.level > least)
        if self.speaking:
            self._voice = max(self._voice, self.level)
        self.quiet_for = 0 if self._loud[-1] else self.quiet_for + len(block) / self._rate

    def forget(self) -> None:
        """Wait for new speech, in the same room."""
        self._loud.clear()
        self._voice = SILENT_DB
