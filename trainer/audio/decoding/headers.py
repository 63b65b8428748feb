"""What an audio file's own headers say about its end.

Decoders play a cut-off file as far as it goes, and stop early at a header that was never
finalised. Either would grade other words than were said, so both are looked for first.
"""

import io
import struct
import zlib
from enum import Enum, auto
from typing import BinaryIO, Literal

#: Lengths that recorders write into a WAV header until they know the real one.
_PLACEHOLDERS = (range(0x7FFF0000, 0x80010000), range(0xFFFF0000, 0x100000000))
_MAX_CHUNKS = 100_000
_MIRROR = bytes(int(f"{byte:08b}"[::-1], 2) for byte in range(256))
#: These always mark the last page of an Ogg file. Messaging apps often do not.
_MARK_THE_END = (b"vorbis", b"Lavf", b"libsndfile", b"opusenc")
#: Each stream of an Ogg file has a first page, and these come before any other.
_OGG_FIRST_PAGE = b"OggS\x00\x02"
_OGG_SEARCHED_BYTES = 1024
_OGG_LAST_PAGE = 0b100
_ASF = bytes.fromhex("3026b2758e66cf11a6d900aa0062ce6c")
_ASF_PROPERTIES = bytes.fromhex("a1dcab8c47a9cf118ee400c00c205365")
_WEBM = bytes.fromhex("1a45dfa3")
_WEBM_SEGMENT = bytes.fromhex("18538067")
_MP3_KILOBITS = {
    True: (0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0),
    False: (0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0),
}


class Shape(Enum):
    PLAIN = auto()
    """A whole WAV or Ogg file with one stream."""
    UNFINALISED = auto()
    """A WAV file whose sound goes on to the end of the file, whatever its header says."""
    CUT_OFF = auto()
    DAMAGED = auto()
    OTHER = auto()


def inspect(file: BinaryIO) -> Shape:
    """Judge a file by its content, never by its name."""
    size = file.seek(0, io.SEEK_END)
    head = _at(file, 0, 4096)
    if head[:4] == b"RIFF" and head[8:12] == b"WAVE":
        return _wav(file, size)
    if head[:4] == b"OggS":
        return _ogg(file, head)
    if head[4:8] == b"ftyp":
        return _mp4(file, size)
    if head.startswith(_WEBM):
        return _webm(file, size)
    if _declared_bytes(head) > size:
        return Shape.CUT_OFF
    return Shape.PLAIN if head[:4] == b"RIFX" else Shape.OTHER  # FFmpeg swaps its bytes


def may_have_tracks(file: BinaryIO) -> bool:
    """False for the commonest files that can hold only one sound, which saves opening them."""
    head = _at(file, 0, _OGG_SEARCHED_BYTES)
    if head.startswith(b"OggS"):
        return head.count(_OGG_FIRST_PAGE) > 1
    return bool(head) and head[8:12] != b"WAVE" and not head.startswith((b"fLaC", b"ID3", b"#!AMR"))


def is_partial_mp3_frame(frame: bytes, rate: int) -> bool:
    """Whether a layer III frame is shorter than its header says."""
    if len(frame) < 4 or frame[0] != 0xFF or frame[1] & 0xE6 != 0xE2:
        return frame[:1] == b"\xff" and len(frame) < 4
    mpeg1 = frame[1] & 0x18 == 0x18
    kilobits = _MP3_KILOBITS[mpeg1][frame[2] >> 4]
    return len(frame) < (144_000 if mpeg1 else 72_000) * kilobits // rate


def _at(file: BinaryIO, offset: int, count: int) -> bytes:
    file.seek(offset)
    return file.read(count)


def _number(data: bytes, order: Literal["little", "big"] = "little") -> int:
    return int.from_bytes(data, order)


def _wav(file: BinaryIO, size: int) -> Shape:
    offset = 12
    for _ in range(_MAX_CHUNKS):
        header = _at(file, offset, 8)
        if len(header) < 8:
            return Shape.CUT_OFF
        length = _number(header[4:])
        end = offset + 8 + length
        if header[:4] == b"data":
            break
        offset = end + length % 2
    else:
        return Shape.OTHER
    if end > size + 1:  # some writers count a padding byte that they leave out
        placeholder = any(length in lengths for lengths in _PLACEHOLDERS)
        return Shape.UNFINALISED if placeholder else Shape.CUT_OFF
    finished = size - end < 16 or any(_is_metadata(file, at, size) for at in (end, end + 1))
    return Shape.PLAIN if finished else Shape.UNFINALISED


def _is_metadata(file: BinaryIO, offset: int, size: int) -> bool:
    header = _at(file, offset, 8)
    named = all(32 <= byte < 127 for byte in header[:4])
    fits = offset + 8 + _number(header[4:]) <= size + 1
    return (named and fits) or header.startswith((b"ID3", b"TAG", b"APETAGEX", b"LIST"))


def _ogg(file: BinaryIO, head: bytes) -> Shape:
    """Check every page, since decoders leave out a damaged one without a word."""
    file.seek(0)
    streams, ended, ended_early = set(), False, False
    while (header := file.read(27)).startswith(b"OggS"):
        lengths = file.read(header[-1])
        body = file.read(sum(lengths))
        if len(header) < 27 or len(lengths) < header[-1] or len(body) < sum(lengths):
            return Shape.CUT_OFF
        if _ogg_checksum(header[:22] + bytes(4) + header[26:] + lengths + body) != header[22:26]:
            return Shape.DAMAGED
        streams.add(header[14:18])
        # Some voice notes mark an end at each pause, where libsndfile would stop.
        ended_early |= ended
        ended = bool(header[5] & _OGG_LAST_PAGE)
    if ended:
        return Shape.PLAIN if len(streams) == 1 and not ended_early else Shape.OTHER
    if header:
        return Shape.DAMAGED if len(header) == 27 else Shape.CUT_OFF
    return Shape.CUT_OFF if any(writer in head for writer in _MARK_THE_END) else Shape.OTHER


def _ogg_checksum(page: bytes) -> bytes:
    # Ogg's CRC is zlib's with every bit order mirrored and no inversion.
    mirrored = zlib.crc32(page.translate(_MIRROR), 0xFFFFFFFF) ^ 0xFFFFFFFF
    return mirrored.to_bytes(4, "big").translate(_MIRROR)


def _mp4(file: BinaryIO, size: int) -> Shape:
    offset, indexed = 0, False
    for _ in range(_MAX_CHUNKS):
        header = _at(file, offset, 16)
        if len(header) < 8 or not header[4:8].isalnum():
            break
        length = _number(header[:4], "big") or size - offset
        offset += _number(header[8:], "big") if length == 1 else length
        indexed |= header[4:8] == b"moov"
        if offset > size:
            if not indexed or header[4:8] in (b"moov", b"moof", b"mdat"):
                return Shape.CUT_OFF
            break  # a phone maker's trailer, after the sound
    return Shape.OTHER if indexed else Shape.CUT_OFF


def _webm(file: BinaryIO, size: int) -> Shape:
    """A browser's recording has no lengths but those of its innermost elements."""
    offset = 0
    for _ in range(_MAX_CHUNKS):
        header = _at(file, offset, 12)
        if not header or header[0] < 0x10:  # the end, or no element
            break
        at = 9 - header[0].bit_length()
        width = 9 - _number(header[at : at + 1]).bit_length()
        unknown = (1 << 7 * width) - 1
        length = _number(header[at : at + width], "big") & unknown
        offset += at + width + (0 if length == unknown else length)
        if offset > size:
            return Shape.CUT_OFF
        if header.startswith(_WEBM_SEGMENT) and length != unknown:
            break
    return Shape.OTHER


def _declared_bytes(head: bytes) -> int:
    """The size that an AVI, RF64, AIFF, AU or WMA header gives its file, or else 0."""
    if head[:4] == b"RIFF" and head[8:12] == b"AVI ":
        declared = _number(head[4:8])
        return 0 if any(declared in lengths for lengths in _PLACEHOLDERS) else declared
    if head[:4] == b"RF64":
        return _number(head[20:28])
    if head[:4] in (b"FORM", b"RIFX"):
        return _number(head[4:8], "big")
    if head[:4] == b".snd" and head[8:12] != b"\xff" * 4:
        return _number(head[4:8], "big") + _number(head[8:12], "big")
    if head.startswith(_ASF) and 0 < (at := head.find(_ASF_PROPERTIES)) < len(head) - 92:
        declared, flags = struct.unpack_from("<Q40xI", head, at + 40)
        return 0 if flags & 1 else int(declared)  # a live stream does not know
    return 0
