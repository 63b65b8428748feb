"""Decoding through FFmpeg (the `av` wheel), for all that libsndfile does not read well."""

import io
import itertools
from collections.abc import Callable, Iterator
from typing import BinaryIO

import av
import numpy as np
from av.container import InputContainer

from trainer.audio.decoding.errors import AudioError
from trainer.audio.decoding.headers import is_partial_mp3_frame
from trainer.core.sound import Samples
from trainer.core.types import RATE

# FFmpeg sees an open file and no name. With no protocol and no playlist format allowed, nothing
# in the file can make it open a URL or another file.
_FORMATS = (
    "wav,w64,aiff,au,caf,ogg,flac,mp3,aac,ac3,eac3,amr,gsm,dss,ape,tta,wv,voc,"
    "mov,matroska,asf,avi,flv,mpeg,mpegts,mxf,rm"
)
_OPTIONS = {"protocol_whitelist": "none", "format_whitelist": _FORMATS}
#: Formats whose header gives the true length. An MP3 does only with a Xing or Info frame.
_EXACT_LENGTH = ("flac", "caf", "w64", "wv", "tta")
_SLACK_SECONDS = 0.01
_MP3_SLACK_FRAMES = 2.5 * 1152
#: The types of AMR frame that a phone writes during a pause: comfort noise, and no data.
_AMR_PAUSES = {"amr_nb": (8, 15), "amr_wb": (9, 15)}
_AMR_FRAMES_A_SECOND = 50
_ID3V1_BYTES = 128
_SIGNATURES = (b"RIFF", b"OggS", b"fLaC", b"ID3", b"#!AMR", b"\x1a\x45\xdf\xa3")


class _Nameless:
    """A file without its name, so that the extension has no say in the format.

    It also ends before an ID3v1 tag, which FFmpeg 7 takes for a damaged frame of FLAC.
    """

    def __init__(self, file: BinaryIO) -> None:
        self._file, self.tell = file, file.tell
        size = file.seek(0, io.SEEK_END)
        tag = file.seek(max(0, size - _ID3V1_BYTES))
        self._end = tag if tag and file.read(3) == b"TAG" else size
        file.seek(0)

    def read(self, count: int) -> bytes:
        return self._file.read(max(0, min(count, self._end - self.tell())))

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        try:
            if whence == io.SEEK_END:
                return self._file.seek(self._end + offset)
            return self._file.seek(offset, whence)
        except (OSError, ValueError, OverflowError):  # a damaged index may point anywhere
            return -1


def count_tracks(file: BinaryIO, name: object) -> int:
    """How many sound tracks the file has. Raises AudioError if it cannot be opened."""
    with _open(file, name, unfinalised=False) as container:
        return len(_sound_tracks(container))


def blocks(
    file: BinaryIO,
    name: object,
    track: int,
    unfinalised: bool,
    check: Callable[[int, int, float], None],
) -> Iterator[Samples]:
    """One track, counted from 1. `check` is first given its rate, channels and seconds."""
    with _open(file, name, unfinalised) as container:
        if not (tracks := _sound_tracks(container)):
            raise AudioError(name, "not_audio")
        if not 1 <= track <= len(tracks):
            raise AudioError(name, "no_track", str(len(tracks)))
        stream = tracks[track - 1]
        declared = _declared_seconds(container, stream, file)
        seconds, layout = 0.0, None
        try:
            # Files that were joined may change their rate or channels half way.
            for _, run in itertools.groupby(_frames(container, stream, name), _settings):
                first = next(run)
                check(first.sample_rate, first.layout.nb_channels, declared)
                layout = layout or first.layout
                resampler = av.AudioResampler("flt", layout, RATE, frame_size=RATE)
                for frame in itertools.chain([first], run, [None]):
                    for block in resampler.resample(frame):
                        seconds += block.samples / RATE
                        samples = np.asarray(block.to_ndarray(), np.float32)
                        yield samples.reshape(-1, layout.nb_channels)
        except av.FFmpegError as error:
            raise AudioError(name, "damaged") from error
        slack = _MP3_SLACK_FRAMES / _rate(stream) if container.format.name == "mp3" else 0
        if seconds < declared - slack - _SLACK_SECONDS:
            raise AudioError(name, "cut_off")


def _open(file: BinaryIO, name: object, unfinalised: bool) -> InputContainer:
    options = _OPTIONS | ({"ignore_length": "1"} if unfinalised else {})
    try:
        # Tags come in any encoding, and none of them is needed.
        return av.open(_Nameless(file), "r", container_options=options, metadata_errors="ignore")
    except (av.FFmpegError, ValueError) as error:
        file.seek(0)
        known = file.read(8).startswith(_SIGNATURES)
        raise AudioError(name, "damaged" if known else "not_audio") from error


def _sound_tracks(container: InputContainer) -> list[av.AudioStream]:
    return [stream for stream in container.streams.audio if stream.codec_context is not None]


def _rate(stream: av.AudioStream) -> int:
    return stream.codec_context.sample_rate or RATE


def _declared_seconds(container: InputContainer, stream: av.AudioStream, file: BinaryIO) -> float:
    """The length in the header, or 0 where FFmpeg would only estimate it."""
    exact = container.format.name in _EXACT_LENGTH
    if container.format.name == "mp3":
        position = file.tell()
        file.seek(0)
        tag = file.read(10)
        tag_bytes = sum(byte << 7 * place for place, byte in enumerate(reversed(tag[6:])))
        file.seek(10 + tag_bytes if tag.startswith(b"ID3") else 0)
        first_frame = file.read(48)
        exact = b"Xing" in first_frame or b"Info" in first_frame
        file.seek(position)
    if not exact or not stream.duration or not stream.time_base:
        return 0
    return float(stream.duration * stream.time_base)


def _settings(frame: av.AudioFrame) -> tuple[int, str, str]:
    return frame.sample_rate, frame.layout.name, frame.format.name


def _frames(
    container: InputContainer, stream: av.AudioStream, name: object
) -> Iterator[av.AudioFrame]:
    """The decoded frames. A lost one might hold a digit, so none is skipped silently."""
    mp3 = container.format.name == "mp3"
    wav = container.format.name == "wav"
    pauses = _AMR_PAUSES.get(stream.codec_context.codec.canonical_name)
    last, broken = b"", False
    for packet in container.demux(stream):
        if packet.size:
            if broken:
                raise AudioError(name, "damaged")
            last = bytes(packet) if mp3 else last
            broken = packet.is_corrupt and not (mp3 or wav)
            if pauses and _amr_frame_type(bytes(packet)) in pauses:  # FFmpeg cannot decode these
                yield _amr_pause(_rate(stream))
                continue
        try:
            yield from packet.decode()
        except av.InvalidDataError:
            # Tags stand between the frames of an MP3, and an unfinalised WAV ends anywhere.
            broken = last.startswith(b"\xff") if mp3 else not wav
    if broken or is_partial_mp3_frame(last, _rate(stream)):
        raise AudioError(name, "cut_off")


def _amr_frame_type(frame: bytes) -> int:
    return frame[0] >> 3 & 0b1111


def _amr_pause(rate: int) -> av.AudioFrame:
    silence = np.zeros((1, rate // _AMR_FRAMES_A_SECOND), np.float32)
    frame = av.AudioFrame.from_ndarray(silence, "fltp", "mono")
    frame.sample_rate = rate
    return frame
