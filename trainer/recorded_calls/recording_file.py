"""A recording of any length: where it has sound, on which track, and pieces cut from it.

Only a level for every 20 ms is kept. The sound itself is read again whenever it is needed.
"""

from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from trainer.audio.decoding.decode import channel_weights, read_blocks
from trainer.core.sound import Samples
from trainer.core.types import RATE

_Mask = NDArray[np.bool_]

_FRAME = RATE // 50
_FRAME_S = _FRAME / RATE
#: Levels are those of 300-3400 Hz, which leaves out rumble and hiss.
_BAND = slice(6, 69)
#: Sound stands this far above the quietest tenth of its 20 s, and is never fainter than the second.
_ABOVE_FLOOR_DB, _FAINTEST_DB = 5, -75
_FLOOR_FRAMES = 1000
#: A channel has the word when it is this far above the other, each measured from its loudest.
_LEAD_DB = 8
#: Two channels are two parties if one of them leads in this share of the sound.
_LED_SHARE = 0.7
#: What is further than this below a channel's loudest says nothing of who is speaking.
_VOICE_RANGE_DB = 15
#: In frames: a shorter sound is a click, and a stretch ends at a pause this long or at this length.
_SHORTEST, _LONG_PAUSE, _LONGEST = 5, 150, 2000
_MARGIN_S = 0.3


@dataclass(frozen=True)
class Span:
    """Seconds of one track. A recording with both parties in one sound has only track 0."""

    start: float
    end: float
    track: int = 0


class RecordingFile:
    """Reads the whole file once, so making one raises TrainerError for any damage."""

    def __init__(self, path: Path, name: str | None = None) -> None:
        self._path, self._name = path, name
        self._peak, self.seconds = 1.0, 0.0
        measured: list[Samples] = []
        with closing(read_blocks(path, name=name)) as blocks:
            weights = channel_weights(self._measure(blocks, measured))
        levels = np.concatenate(measured).T
        self._weights: Samples = weights[None]
        self._levels = levels[weights != 0].max(axis=0, keepdims=True)
        self._sound = [_sound(self._levels[0])]
        for pair in map(list, combinations(range(len(levels)), 2)):
            if parties := _parties(levels[pair]):
                self._weights = np.eye(len(levels), dtype=np.float32)[pair]
                self._levels, self._sound = levels[pair], parties
                break
        self.tracks = len(self._sound)

    def stretches(self) -> Iterator[Span]:
        """Everything that may be speech, in order, in pieces short enough to recognise."""
        run: list[tuple[int, int, int]] = []
        bursts = (
            (start, end, track)
            for track, sound in enumerate(self._sound)
            for start, end in _runs(sound)
        )
        for burst in sorted(bursts):
            if run and (burst[2] != run[-1][2] or burst[0] - run[-1][1] > _LONG_PAUSE):
                yield from self._pieces(run[0][0], run[-1][1], run[0][2])
                run = []
            run = [*run[:1], burst]
        if run:
            yield from self._pieces(run[0][0], run[-1][1], run[0][2])

    def quietest(self, span: Span) -> float:
        """The best moment of this span at which to cut."""
        first = int(span.start / _FRAME_S)
        levels = self._levels[span.track, first : int(span.end / _FRAME_S) + 1]
        if not len(levels):
            return span.start
        off_centre = np.abs(np.linspace(-1, 1, len(levels)))
        return (first + 0.5 + int((levels + off_centre).argmin())) * _FRAME_S

    @contextmanager
    def reader(self) -> Iterator["Reader"]:
        """One more run through the file."""
        with closing(read_blocks(self._path, name=self._name)) as blocks:
            weights = self._weights.T / np.float32(self._peak)
            yield Reader(block @ weights for block in blocks)

    def _pieces(self, first: int, last: int, track: int) -> Iterator[Span]:
        start = max(0, first * _FRAME_S - _MARGIN_S)
        while last - first > _LONGEST:
            first += _LONGEST // 2
            levels = self._levels[track, first : first + _LONGEST // 2]
            first += 10 + int(np.convolve(levels, np.ones(20), "valid").argmin())
            yield Span(start, first * _FRAME_S, track)
            start = first * _FRAME_S
        yield Span(start, min(self.seconds, last * _FRAME_S + _MARGIN_S), track)

    def _measure(self, blocks: Iterable[Samples], levels: list[Samples]) -> Iterator[Samples]:
        """The blocks as they come, with their levels in dB added to `levels`."""
        rest: Samples | None = None
        window = np.hanning(_FRAME).astype(np.float32)[:, None]
        for block in blocks:
            self.seconds += len(block) / RATE
            self._peak = max(self._peak, float(np.abs(block).max()))
            joined = block if rest is None else np.concatenate([rest, block])
            whole = len(joined) // _FRAME * _FRAME
            frames, rest = joined[:whole].reshape(-1, _FRAME, block.shape[1]), joined[whole:]
            power = (np.abs(np.fft.rfft(frames * window, axis=1)[:, _BAND]) ** 2).sum(axis=1)
            levels.append((10 * np.log10(power * 5 / _FRAME**2 + 1e-10)).astype(np.float32))
            yield block
        levels.append(np.full((_SHORTEST, levels[0].shape[1]), -100, np.float32))


class Reader:
    """Cuts pieces from the tracks. Each must start no earlier than the one before."""

    def __init__(self, blocks: Iterator[Samples]) -> None:
        self._blocks = blocks
        self._held: deque[tuple[int, Samples]] = deque()
        self._read = 0

    def cut(self, span: Span) -> Samples:
        """The samples of a span."""
        first, last = round(span.start * RATE), round(span.end * RATE)
        while True:
            while self._held and self._held[0][0] + len(self._held[0][1]) <= first:
                self._held.popleft()
            if self._read >= last or (block := next(self._blocks, None)) is None:
                break
            self._held.append((self._read, block))
            self._read += len(block)
        pieces = (b[max(0, first - at) : max(0, last - at), span.track] for at, b in self._held)
        return np.concatenate([np.zeros(0, np.float32), *pieces])


def _smoothed(levels: Samples) -> Samples:
    kernel = np.full(_SHORTEST, 1 / _SHORTEST, np.float32)
    return np.convolve(np.pad(levels, _SHORTEST // 2, "edge"), kernel, "valid").astype(np.float32)


def _sound(levels: Samples) -> _Mask:
    """Which frames stand out from the steady noise around them."""
    levels = _smoothed(levels)
    parts = np.array_split(levels, max(1, len(levels) // _FLOOR_FRAMES))
    return np.concatenate(
        [
            part > np.maximum(np.percentile(part, 10) + _ABOVE_FLOOR_DB, _FAINTEST_DB)
            for part in parts
        ]
    )


def _parties(levels: Samples) -> list[_Mask]:
    """When each of two channels has the word; nothing unless they hold one party each."""
    sound = [_sound(channel) for channel in levels]
    if min(each.sum() for each in sound) < 2 * _SHORTEST:
        return []
    smooth = [_smoothed(channel) for channel in levels]
    own = [s - np.percentile(s[heard], 95) for s, heard in zip(smooth, sound, strict=True)]
    voiced = [heard & (level > -_VOICE_RANGE_DB) for heard, level in zip(sound, own, strict=True)]
    leads = [voiced[n] & (~sound[1 - n] | (own[n] > own[1 - n] + _LEAD_DB)) for n in (0, 1)]
    counts = [int(each.sum()) for each in leads]
    if min(counts) < 2 * _SHORTEST or sum(counts) < _LED_SHARE * (voiced[0] | voiced[1]).sum():
        return []
    # The other party leaks in, but only while it is speaking on its own channel.
    return [sound[n] & (leads[n] | ~sound[1 - n] | _nearer(leads[n], leads[1 - n])) for n in (0, 1)]


def _nearer(one: _Mask, other: _Mask) -> _Mask:
    """The frames that lie nearer to a frame of `one` than to a frame of `other`."""
    marked = np.flatnonzero(one | other)
    return np.interp(np.arange(len(one)), marked, one[marked]) > 0.5


def _runs(mask: _Mask) -> Iterator[tuple[int, int]]:
    edges = np.flatnonzero(np.diff(mask, prepend=False, append=False)).reshape(-1, 2)
    return ((int(start), int(end)) for start, end in edges if end - start >= _SHORTEST)
