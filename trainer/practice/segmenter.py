"""Cuts the sound of an open microphone into transmissions, at a key or where the speech ends."""

import collections
from collections.abc import Callable
from typing import Protocol

from trainer.audio.hardware.endpoint import Endpointer
from trainer.core.sound import Samples
from trainer.core.text import msg
from trainer.practice.capture import MAX_TRANSMISSION_SECONDS, NoAttemptError, PushToTalkCapture

#: People speak as they press, and speech is noticed after it begins: 0.5 s before is kept.
_LEAD_BLOCKS = 25
#: After the key is released, sound is kept until the voice has been quiet this long...
_QUIET_TO_END_SECONDS = 0.18
#: ...but for no longer than this.
_LONGEST_TAIL_SECONDS = 0.5


class Source(Protocol):
    """A microphone: see `trainer.audio.hardware.streams.Microphone`."""

    gaps: int

    def read(self) -> list[Samples]:
        """The blocks of 20 ms since the last time."""


class MicrophoneSegmenter:
    """Call `poll` many times a second, from one thread."""

    def __init__(
        self,
        source: Source,
        rate: float,
        begin: Callable[[], PushToTalkCapture],
        pause: float | None,
    ) -> None:
        """With `pause` it is hands-free: speech begins a capture, and such a silence ends it."""
        self.pause = pause
        self.capture: PushToTalkCapture | None = None
        self._source, self._begin = source, begin
        self._endpointer = Endpointer(rate)
        self._lead: collections.deque[Samples] = collections.deque(maxlen=_LEAD_BLOCKS)
        self._released: float | None = None
        self._gaps = 0

    @property
    def level(self) -> float:
        """In dB of full scale."""
        return self._endpointer.level

    def key(self) -> None:
        """The first press begins a capture, and the second ends it."""
        if self.capture:
            self._released = self._released or self.capture.seconds
            return
        self.capture, self._released, self._gaps = self._begin(), None, self._source.gaps
        self._endpointer.quiet_for = 0
        while self._lead:
            self.capture.feed(self._lead.popleft())

    def cancel(self) -> None:
        """Drop the capture, if there is one."""
        if self.capture:
            self.capture.cancel()
        self.capture = None

    def poll(self, deaf: bool = False) -> PushToTalkCapture | None:
        """Read the microphone, and give the capture once it is complete.

        While `deaf`, as when the loudspeaker sounds, no capture begins and nothing is kept for one.
        """
        for block in self._source.read():
            self._endpointer.add(block)
            if self.capture:
                self.capture.feed(block)
            elif deaf:
                self._lead.clear()
                self._endpointer.forget()
            else:
                self._lead.append(block)
                if self.pause and self._endpointer.speaking:
                    self.key()
        capture = self.capture
        if not capture or not self._complete(capture):
            return None
        self.capture = None
        self._endpointer.forget()
        if self._source.gaps != self._gaps:  # a lost digit would be blamed on the trainee
            capture.cancel()
            raise NoAttemptError(
                msg(
                    "The computer lost a part of the sound, so that does not count. Close other "
                    "programs, and say it again."
                ),
            )
        return capture

    def _complete(self, capture: PushToTalkCapture) -> bool:
        quiet = self._endpointer.quiet_for
        if self._released is not None:
            tail = capture.seconds - self._released
            return tail >= _LONGEST_TAIL_SECONDS or (tail > 0 and quiet >= _QUIET_TO_END_SECONDS)
        return capture.seconds > MAX_TRANSMISSION_SECONDS or bool(
            self.pause and quiet >= self.pause
        )
