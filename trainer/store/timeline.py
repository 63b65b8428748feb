"""A call on one line of time: its turns one after another, and one sound for the whole."""

import struct
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from trainer.core.types import RATE
from trainer.store.model import Record
from trainer.store.store import Store

#: A longer silence is cut to this, so that nobody sits through a trainee's coffee break.
MAX_PAUSE_SECONDS = 3.0
_MIN_PAUSE_SECONDS = 0.3
_SECONDS_A_WORD = 0.3
_MIN_SOUNDLESS_SECONDS = 1.0
_MAX_SOUNDLESS_SECONDS = 6.0
_BYTES_PER_SAMPLE = 2
_LARGEST_SAMPLE = 32767
_WAV_HEADER = struct.Struct("<4sI4s4sIHHIIHH4sI")
_MAX_WAV_BYTES = 2**32 - _WAV_HEADER.size - 2
_SILENCE_BYTES = 1 << 16


@dataclass(frozen=True)
class TurnSpan:
    """Where one turn lies. A turn without sound gets the time that it takes to read."""

    number: int
    start: float
    seconds: float
    clock: float
    """`start` with the silences that were cut put back: the time in the call or the recording."""
    pause: float
    """The true length of the silence before it."""
    sounded: bool

    @property
    def end(self) -> float:
        """Where it stops."""
        return self.start + self.seconds


def lay_out(record: Record, outlines: Mapping[int, tuple[float, bytes]]) -> list[TurnSpan]:
    """No two turns overlap. `outlines` are the store's."""
    spans, end, clock_end = [], 0.0, 0.0
    for number, turn in enumerate(record.turns, 1):
        if number in outlines:
            seconds = outlines[number][0]
        else:
            reading = len(turn.text.split()) * _SECONDS_A_WORD
            seconds = min(max(reading, _MIN_SOUNDLESS_SECONDS), _MAX_SOUNDLESS_SECONDS)
        pause = max(turn.at - clock_end, _MIN_PAUSE_SECONDS)
        start, clock = end + min(pause, MAX_PAUSE_SECONDS), clock_end + pause
        if record.header.source == "recording":  # its times are those of a file, and must stay so
            clock = turn.at
        spans.append(TurnSpan(number, start, seconds, clock, pause, number in outlines))
        end, clock_end = start + seconds, clock + seconds
    return spans


class CallSound:
    """The whole call as a WAV file, of which any part is made when it is asked for."""

    def __init__(self, store: Store, call: str) -> None:
        self._store, self._call = store, call
        self._spans = lay_out(store.get(call), store.outlines(call))
        end = _offset(self._spans[-1].end if self._spans else 0) + _offset(_MIN_PAUSE_SECONDS)
        self._data_size = min(end, _MAX_WAV_BYTES)
        self.size = _WAV_HEADER.size + self._data_size

    def read(self, first: int, stop: int) -> Iterator[bytes]:
        """The bytes from `first` up to `stop`, with one turn in memory at a time."""
        header = _WAV_HEADER.pack(
            *(b"RIFF", self.size - 8, b"WAVE"),
            # The chunk's size, PCM, one channel, samples and bytes a second, bytes and bits each.
            *(b"fmt ", 16, 1, 1, RATE, _BYTES_PER_SAMPLE * RATE, _BYTES_PER_SAMPLE, 16),
            *(b"data", self._data_size),
        )
        yield header[first:stop]
        at, stop = max(0, first - len(header)), stop - len(header)
        for span in self._spans:
            start = _offset(span.start)
            if span.sounded and start < stop and at < _offset(span.end):
                yield from _silence(start - at)
                at = max(at, start)
                piece = self._pcm(span)[at - start : stop - start]
                yield piece
                at += len(piece)
        yield from _silence(stop - at)

    def _pcm(self, span: TurnSpan) -> bytes:
        sound = self._store.sound(self._call, span.number)
        return (sound.levelled() * _LARGEST_SAMPLE).astype("<i2").tobytes() if sound else b""


def _offset(seconds: float) -> int:
    return _BYTES_PER_SAMPLE * round(seconds * RATE)


def _silence(size: int) -> Iterator[bytes]:
    for done in range(0, size, _SILENCE_BYTES):
        yield bytes(min(_SILENCE_BYTES, size - done))
