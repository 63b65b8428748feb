"""The sound that an engine is given: without its echo, and without a neighbour's speech."""

import numpy as np

from trainer.audio.levels import FRAME_SAMPLES, Mask
from trainer.core.sound import Samples
from trainer.speech.room import frames
from trainer.speech.room.buffer import SoundBuffer
from trainer.speech.room.echo import LOOK_AHEAD_SAMPLES, Echo


class CleanedSound:
    """A transmission without one echo, measured frame by frame as it grows."""

    def __init__(self, received: SoundBuffer, echo: Echo | None) -> None:
        self.echo = echo
        self.frames = frames.NO_FRAMES
        self._received = received
        self._sound = SoundBuffer() if echo else received

    def catch_up(self, ended: bool) -> None:
        """Take in what has been received since the last time."""
        if ended:
            count = -(-len(self._received) // FRAME_SAMPLES)
        else:
            count = (len(self._received) - LOOK_AHEAD_SAMPLES) // FRAME_SAMPLES
        if self.echo and count * FRAME_SAMPLES > len(self._sound):
            cleaned = self.echo.removed(self._received, len(self._sound), count * FRAME_SAMPLES)
            self._sound.append(cleaned)
        if not ended:
            count -= 1  # the last frame is the context of the one before
        if count > len(self.frames):
            start = len(self.frames) * FRAME_SAMPLES - frames.CONTEXT_SAMPLES
            end = count * FRAME_SAMPLES + frames.CONTEXT_SAMPLES
            self.frames = self.frames.followed_by(frames.measure(self._sound.between(start, end)))

    def samples(self, first_frame: int, end_frame: int, silenced: Mask) -> Samples:
        """Those of some frames. The sound fades out and in where frames are silenced."""
        start = first_frame * FRAME_SAMPLES
        end = min(end_frame * FRAME_SAMPLES, len(self._received))
        samples = self._sound.between(start, end)
        if silenced.any():
            centres = (np.arange(len(silenced)) + 0.5) * FRAME_SAMPLES
            samples *= np.interp(np.arange(start, end), centres, ~silenced)
        return samples
