"""A recording of any length: where it has sound, on which track, and pieces cut from it.

Only a level for every 20 ms is kept. The sound itself is read again whenever it is needed.
"""

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path

import numpy as np

from trainer.audio.decoding.decode import channel_weights, read_blocks, speech_track
from trainer.audio.levels import (
    FRAME_S,
    FRAME_SAMPLES,
    SILENT_DB,
    Levels,
    Mask,
    decibels,
    frames_of,
    runs,
)
from trainer.core.sound import Samples
from trainer.core.types import RATE
from trainer.recorded_calls import channels
from trainer.recorded_calls.channels import SHORTEST_FRAMES

#: Levels are those of 300-3400 Hz, which leaves out rumble and hiss.
_BAND = slice(300 * FRAME_SAMPLES // RATE, 3400 * FRAME_SAMPLES // RATE + 1)
_WINDOW = np.hanning(FRAME_SAMPLES).astype(np.float32)[:, None]
#: Turns the power of a windowed frame's spectrum into a mean square.
_SPECTRUM_SCALE = 5 / FRAME_SAMPLES**2
#: A stretch ends at a pause this long.
_LONG_PAUSE_FRAMES = 150
#: A longer stretch than this is cut, in the middle of the quietest run of the second length.
_LONGEST_FRAMES = 2000
_CUT_FRAMES = 20
#: Sound that is kept on each side of a stretch.
_MARGIN_S = 0.3


@dataclass(frozen=True)
class SoundSpan:
    """Seconds of one track. A recording with both parties in one sound has only track 0."""

    start: float
    end: float
    track: int = 0


class RecordingFile:
    """Reads the whole file once, so making one raises TrainerError for any damage."""

    def __init__(self, path: Path, name: str | None = None, track: int | None = None) -> None:
        """`track` is one of a video's sound tracks, from 1; by default the one with speech."""
        self._path, self._name = path, name
        self.sound_track = speech_track(path, name=name) if track is None else track
        self._peak = 1.0
        self.seconds = 0.0
        measured: list[Levels] = []
        with closing(read_blocks(path, name=name, track=self.sound_track)) as blocks:
            weights = channel_weights(self._measure(blocks, measured))
        levels = np.concatenate(measured).T
        self._weights: Samples = weights[None]
        self._levels = levels[weights != 0].max(axis=0, keepdims=True)
        self._sound = [channels.has_sound(self._levels[0])]
        self._leaks = [np.zeros_like(self._sound[0])]
        for pair in map(list, combinations(range(len(levels)), 2)):
            if parties := channels.parties(*levels[pair]):
                self._weights = np.eye(len(levels), dtype=np.float32)[pair]
                self._levels = levels[pair]
                self._sound = [party.speaking for party in parties]
                self._leaks = [party.leak for party in parties]
                break
        self.tracks = len(self._sound)

    def stretches(self) -> Iterator[SoundSpan]:
        """Everything that may be speech, in order, in pieces short enough to recognise."""
        bursts = sorted(
            (start, end, track)
            for track, sound in enumerate(self._sound)
            for start, end in runs(sound)
            if end - start >= SHORTEST_FRAMES
        )
        if not bursts:
            return
        first, last, speaking = bursts[0]
        for start, end, track in bursts[1:]:
            if track != speaking or start - last > _LONG_PAUSE_FRAMES:
                yield from self._pieces(first, last, speaking)
                first, speaking = start, track
            last = end
        yield from self._pieces(first, last, speaking)

    def quietest(self, span: SoundSpan) -> float:
        """The best moment of this span at which to cut."""
        first = int(span.start / FRAME_S)
        levels = self._levels[span.track, first : int(span.end / FRAME_S) + 1]
        if not len(levels):
            return span.start
        off_centre = np.abs(np.linspace(-1, 1, len(levels)))
        return (first + 0.5 + int((levels + off_centre).argmin())) * FRAME_S

    @contextmanager
    def reader(self) -> Iterator["RecordingReader"]:
        """One more run through the file."""
        with closing(read_blocks(self._path, name=self._name, track=self.sound_track)) as blocks:
            weights = self._weights.T / np.float32(self._peak)
            yield RecordingReader((block @ weights for block in blocks), self._leaks)

    def _pieces(self, first: int, last: int, track: int) -> Iterator[SoundSpan]:
        start = max(0, first * FRAME_S - _MARGIN_S)
        while last - first > _LONGEST_FRAMES:
            first += _LONGEST_FRAMES // 2
            levels = self._levels[track, first : first + _LONGEST_FRAMES // 2]
            first += _CUT_FRAMES // 2 + int(
                np.convolve(levels, np.ones(_CUT_FRAMES), "valid").argmin()
            )
            yield SoundSpan(start, first * FRAME_S, track)
            start = first * FRAME_S
        yield SoundSpan(start, min(self.seconds, last * FRAME_S + _MARGIN_S), track)

    def _measure(self, blocks: Iterable[Samples], levels: list[Levels]) -> Iterator[Samples]:
        """The blocks as they come, with their levels in dB added to `levels`."""
        rest: Samples | None = None
        for block in blocks:
            self.seconds += len(block) / RATE
            self._peak = max(self._peak, float(np.abs(block).max()))
            joined = block if rest is None else np.concatenate([rest, block])
            frames = frames_of(joined)
            rest = joined[len(frames) * FRAME_SAMPLES :]
            power = np.abs(np.fft.rfft(frames * _WINDOW, axis=1)[:, _BAND]) ** 2
            levels.append(decibels(power.sum(axis=1) * _SPECTRUM_SCALE))
            yield block
        levels.append(np.full((SHORTEST_FRAMES, levels[0].shape[1]), SILENT_DB, np.float32))


class RecordingReader:
    """Cuts pieces from the tracks. Each must start no earlier than the one before."""

    def __init__(self, blocks: Iterator[Samples], leaks: Sequence[Mask]) -> None:
        """`leaks` are the frames of each track that hold only the other party's leak."""
        self._blocks = blocks
        self._leaks = leaks
        self._held: deque[tuple[int, Samples]] = deque()
        self._read = 0

    def cut(self, span: SoundSpan) -> Samples:
        """The samples of a span, silenced where only the other party leaks in."""
        first, last = round(span.start * RATE), round(span.end * RATE)
        while True:
            while self._held and self._held[0][0] + len(self._held[0][1]) <= first:
                self._held.popleft()
            if self._read >= last or (block := next(self._blocks, None)) is None:
                break
            self._held.append((self._read, block))
            self._read += len(block)
        pieces = [
            block[max(0, first - at) : max(0, last - at), span.track] for at, block in self._held
        ]
        samples = np.concatenate([np.zeros(0, np.float32), *pieces])
        return _without_leak(samples, first, self._leaks[span.track])


def _without_leak(samples: Samples, first_sample: int, leak: Mask) -> Samples:
    first_frame = first_sample // FRAME_SAMPLES
    leaking = leak[first_frame : first_frame + len(samples) // FRAME_SAMPLES + 2]
    if leaking.any():
        centres = (first_frame + np.arange(len(leaking)) + 0.5) * FRAME_SAMPLES - first_sample
        samples *= np.interp(np.arange(len(samples)), centres, ~leaking)
    return samples
