"""Audio files as recorders and phones save them, turned into float32 samples at 16 kHz."""

import io
import itertools
import os
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from pathlib import Path
from typing import BinaryIO

import numpy as np
import soundfile
import soxr
from numpy.typing import NDArray

from trainer.audio.decoding import tracks
from trainer.audio.decoding.errors import AudioError, SeveralTracksError
from trainer.audio.decoding.headers import Shape, inspect, may_have_tracks
from trainer.audio.levels import frames_of
from trainer.core.files import MEGABYTE, open_file
from trainer.core.sound import Samples
from trainer.core.types import RATE

__all__ = ["AudioError", "channel_weights", "read_audio", "read_blocks", "speech_track"]

Source = str | os.PathLike[str] | bytes

MAX_CLIP_SECONDS = 10 * 60
MAX_CALL_SECONDS = 6 * 3600
MAX_BYTES = 4000 * MEGABYTE
MAX_CHANNELS = 8
MIN_RATE = 4000
MAX_RATE = 384_000

_BLOCK_SECONDS = 4
#: A channel whose level moves less than this share of the liveliest one's holds only hum or hiss.
_DEAD_CHANNEL = 0.1
#: Channels that are correlated more negatively than this are one sound, wired in opposite phase.
_INVERTED = -0.2
#: A block with a greater share of samples that are no numbers has lost words, not just clicked.
_MAX_INVALID = 0.02
#: Float files are sometimes scaled like 32-bit integers; nothing real is louder.
_MAX_SAMPLE = 2.0**32


def read_audio(
    source: Source,
    max_seconds: float = MAX_CLIP_SECONDS,
    name: str | None = None,
    track: int | None = None,
) -> Samples:
    """A whole file, or its content, as mono samples between -1 and 1.

    `track` counts from 1; by default it is the one with speech. Raises TrainerError with the
    cause, calling the file `name` if one is given.
    """
    if track is None:
        track = speech_track(source, max_seconds, name)
    with closing(read_blocks(source, max_seconds, name, track)) as blocks:
        first = next(blocks)
        if first.shape[1] == 1:
            samples = np.concatenate([first, *blocks])[:, 0]
        else:  # decoded twice, so that only one channel is ever in memory
            weights = channel_weights(itertools.chain([first], blocks))
            again = read_blocks(source, max_seconds, name, track)
            samples = np.concatenate([block @ weights for block in again])
    samples /= max(1, samples.max(), -samples.min())
    return samples


def speech_track(
    source: Source, max_seconds: float = MAX_CALL_SECONDS, name: str | None = None
) -> int:
    """The number of the sound track with speech. Raises SeveralTracksError if several have it."""
    label = _label(source, name)
    with _opened(source) as file:
        if not may_have_tracks(file) or inspect(file) is not Shape.OTHER:
            return 1
        from trainer.audio.decoding import ffmpeg

        count = min(ffmpeg.count_tracks(file, label), tracks.MAX_TRACKS)
    if count <= 1:
        return 1
    levels = {}
    for number in range(1, count + 1):
        try:
            levels[number] = tracks.track_levels(read_blocks(source, max_seconds, name, number))
        except AudioError as error:
            if error.cause != "empty":
                raise
            levels[number] = tracks.track_levels([])
    found = tracks.with_speech(levels)
    if len(found) > 1:
        raise SeveralTracksError(label, found)
    return found[0]


def read_blocks(
    source: Source, max_seconds: float = MAX_CALL_SECONDS, name: str | None = None, track: int = 1
) -> Generator[Samples, None, None]:
    """A file in flat memory, as blocks of some seconds shaped (samples, channels).

    Damage may show only at the end, so trust no result until the last block has been read.
    """
    label = _label(source, name)
    limit = f"{max_seconds / 3600:g} h" if max_seconds > 3600 else f"{max_seconds / 60:g} min"

    def check(rate: int, channels: int, seconds: float) -> None:
        if not (MIN_RATE <= rate <= MAX_RATE and channels <= MAX_CHANNELS):
            limits = f"{MIN_RATE // 1000}-{MAX_RATE // 1000} kHz, 1-{MAX_CHANNELS}"
            raise AudioError(label, "unusual", limits)
        if seconds > max_seconds + 1:  # a second's grace for the padding of codecs
            raise AudioError(label, "too_long", limit)

    count = 0
    with _opened(source) as file, closing(_decode(file, label, track, check)) as blocks:
        for block in blocks:
            count += len(block)
            check(RATE, 1, count / RATE)
            if len(block):
                yield block
    if not count:
        raise AudioError(label, "empty")


def channel_weights(blocks: Iterable[Samples]) -> Samples:
    """Weights that make `block @ weights` mono: dead channels out, inverted ones turned."""
    products: NDArray[np.float64] = np.zeros(1)
    moments: NDArray[np.float64] = np.zeros(1)
    for block in blocks:
        centred = block - block.mean(axis=0, dtype=np.float64)
        products = products + centred.T @ centred
        levels = frames_of(block).std(axis=1, dtype=np.float64)
        moments = moments + np.stack([(levels**power).sum(axis=0) for power in range(3)])
    count, total, squares = moments
    movement = np.sqrt(np.maximum(count * squares - total**2, 0))
    best = int(movement.argmax())
    live = movement >= _DEAD_CHANNEL * movement[best]
    inverted = products[best] < _INVERTED * np.sqrt(products[best, best] * products.diagonal())
    return np.asarray(np.where(inverted, -1, 1) * live / live.sum(), np.float32)


def _label(source: Source, name: str | None) -> object:
    return name or ("audio" if isinstance(source, bytes) else source)


def _opened(source: Source) -> BinaryIO:
    return io.BytesIO(source) if isinstance(source, bytes) else open_file(Path(source), MAX_BYTES)


def _decode(
    file: BinaryIO, name: object, track: int, check: Callable[[int, int, float], None]
) -> Generator[Samples, None, None]:
    if not file.read(1):
        raise AudioError(name, "empty")
    shape = inspect(file)
    if shape in (Shape.CUT_OFF, Shape.DAMAGED):
        raise AudioError(name, "cut_off" if shape is Shape.CUT_OFF else "damaged")
    # libsndfile is the cheaper to import and to run, so it gets the commonest files.
    if shape is Shape.PLAIN and track == 1 and (sound := _open_plain(file)) is not None:
        with sound:
            check(sound.samplerate, sound.channels, sound.frames / sound.samplerate)
            yield from _plain_blocks(sound, name)
        return
    from trainer.audio.decoding import ffmpeg

    for block in ffmpeg.blocks(file, name, track, shape is Shape.UNFINALISED, check):
        yield _repaired(block, name)


def _open_plain(file: BinaryIO) -> soundfile.SoundFile | None:
    file.seek(0)
    try:
        sound = soundfile.SoundFile(file)
    except soundfile.LibsndfileError:
        return None
    if sound.subtype.startswith("MPEG"):  # libsndfile only guesses the length of MP3 in a WAV
        sound.close()
        return None
    return sound


def _plain_blocks(sound: soundfile.SoundFile, name: object) -> Iterator[Samples]:
    resampler = soxr.ResampleStream(sound.samplerate, RATE, sound.channels)
    left = sound.frames
    while left:
        try:
            block = sound.read(min(left, _BLOCK_SECONDS * sound.samplerate), "float32", True)
        except soundfile.LibsndfileError as error:
            raise AudioError(name, "damaged") from error
        if not len(block):
            raise AudioError(name, "damaged")
        left -= len(block)
        block = _repaired(block, name)
        yield block if sound.samplerate == RATE else resampler.resample_chunk(block, last=not left)


def _repaired(block: Samples, name: object) -> Samples:
    """The block with stray NaN and infinite samples silenced."""
    valid = np.abs(block) <= _MAX_SAMPLE
    if valid.all():
        return block
    if np.count_nonzero(~valid) > _MAX_INVALID * max(block.size, RATE):
        raise AudioError(name, "damaged")
    return np.where(valid, block, np.float32(0))
