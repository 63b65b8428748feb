"""Cuts the sound of an open microphone into takes, at a key or where the speech ends."""

import collections
from collections.abc import Callable
from typing import Protocol

from trainer.audio.hardware.endpoint import Endpointer
from trainer.core.sound import Samples
from trainer.practice.capture import MAX_TAKE_SECONDS, NoAttemptError, PushToTalkCapture

#: People speak as they press, and speech is noticed after it begins: 0.5 s before is kept.
_LEAD_BLOCKS = 25
#: After the release, sound is taken until the voice has been quiet this long, or for the second.
_QUIET_SECONDS, _TAIL_SECONDS = 0.18, 0.5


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
        """With `pause` it is hands-free: speech begins a take, and so many quiet seconds end it."""
        self.pause = pause
        self.take: PushToTalkCapture | None = None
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
        """The first press begins a take, and the second ends it."""
        if self.take:
            self._released = self._released or self.take.seconds
            return
        self.take, self._released, self._gaps = self._begin(), None, self._source.gaps
        self._endpointer.quiet_for = 0
        while self._lead:
            self.take.feed(self._lead.popleft())

    def cancel(self) -> None:
        """Drop the take, if there is one."""
        if self.take:
            self.take.cancel()
        self.take = None

    def poll(self, deaf: bool = False) -> PushToTalkCapture | None:
        """Read the microphone, and give the take once it is complete.

        While `deaf`, as when the loudspeaker sounds, no take begins and nothing is kept for one.
        """
        for block in self._source.read():
            self._endpointer.add(block)
            if self.take:
                self.take.feed(block)
            elif deaf:
                self._lead.clear()
                self._endpointer.forget()
            else:
                self._lead.append(block)
                if self.pause and self._endpointer.speaking:
                    self.key()
        if not (take := self.take) or not self._complete(take):
            return None
        self.take = None
        self._endpointer.forget()
        if self._source.gaps != self._gaps:  # a lost digit would be blamed on the trainee
            take.cancel()
            raise NoAttemptError(
                "The computer lost a part of the sound, so that does not count. Close other "
                "programs, and say it again.",
                "Il computer ha perso una parte dell'audio, quindi non conta. Chiudi gli altri "
                "programmi e ripeti.",
            )
        return take

    def _complete(self, take: PushToTalkCapture) -> bool:
        quiet = self._endpointer.quiet_for
        if self._released is not None:
            tail = take.seconds - self._released
            return tail >= _TAIL_SECONDS or (tail > 0 and quiet >= _QUIET_SECONDS)
        return take.seconds > MAX_TAKE_SECONDS or bool(self.pause and quiet >= self.pause)
