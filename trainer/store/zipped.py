"""Opening a ZIP file that came from somebody else. Nothing in it is ever unpacked to a path."""

import contextlib
import io
import re
import stat
import struct
import zipfile
import zlib
from collections.abc import Iterator
from typing import BinaryIO, Literal

from trainer.core.errors import FileError
from trainer.core.files import MEGABYTE
from trainer.core.text import Text, msg

MAX_BYTES = 4000 * MEGABYTE
"""The file, and its content once unpacked."""
MAX_MEMBER_BYTES = 30 * MEGABYTE
MAX_MEMBERS = 200_000
MAX_RATIO = 100
"""How many times its own size a file may unpack to, beyond one member's limit."""

_MEMBER = re.compile(
    r"manifest\.json|calls/([0-9a-f]{32}/(call\.json|[1-9][0-9]{0,4}\.(flac|ogg))?)?"
)
Refusal = Literal["foreign", "damaged", "stranger", "oversized", "newer", "altered"]
#: What `zipfile` raises on damage, besides its own error.
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    struct.error,
    EOFError,
    KeyError,
    NotImplementedError,
    OverflowError,
    ValueError,
)


class ArchiveError(FileError):
    """A file that is refused whole."""

    def __init__(self, name: object, cause: Refusal, detail: object = "") -> None:
        parts = _reason(cause, detail), msg("Nothing was imported.")
        super().__init__(name, Text.join(" ", parts))


def _reason(cause: Refusal, detail: object) -> Text:
    return {
        "foreign": msg("this is not a file written by `gsmr-trainer export`."),
        "damaged": msg("the file is damaged or incomplete. Export and copy it again."),
        "stranger": msg(
            "it holds `{detail}`, which no export holds. Export it again.", detail=detail
        ),
        "oversized": msg(
            "its content is over the limit of {detail}. Export fewer calls at a time.",
            detail=detail,
        ),
        "newer": msg("a newer gsmr-trainer wrote it. Update the program."),
        "altered": msg(
            "its call {detail} differs from the one saved here, so one of the two was altered. To "
            "take the file's, delete the saved one first.",
            detail=detail,
        ),
    }[cause]


class Zipped:
    """A checked ZIP file. Every failure is an ArchiveError."""

    def __init__(self, file: BinaryIO, name: object) -> None:
        self.name = name
        self.size = file.seek(0, io.SEEK_END)
        file.seek(0)
        if file.read(2) != b"PK":
            raise ArchiveError(name, "foreign")
        with self._reading():
            self._zip = zipfile.ZipFile(_Bounded(file, self))
        members = self._zip.infolist()
        self.names = {member.filename for member in members if not member.filename.endswith("/")}
        if "manifest.json" not in self.names:
            raise ArchiveError(name, "foreign")

    def check(self) -> None:
        """Refuse names, kinds and sizes that no export of this version has."""
        members = self._zip.infolist()
        if len(members) > MAX_MEMBERS:
            raise ArchiveError(self.name, "oversized", f"{MAX_MEMBERS} file")
        for member in members:
            kind = stat.S_IFMT(member.external_attr >> 16)
            if not _MEMBER.fullmatch(member.orig_filename) or kind == stat.S_IFLNK:
                raise ArchiveError(self.name, "stranger", ascii(member.orig_filename[:60])[1:-1])
        if len({member.filename for member in members}) < len(members):
            raise ArchiveError(self.name, "damaged")
        limit = min(MAX_BYTES, MAX_MEMBER_BYTES + MAX_RATIO * self.size)
        if sum(member.file_size for member in members) > limit:
            raise self.oversized(limit)

    def read(self, name: str) -> bytes:
        """One member, with its checksum verified."""
        with self._reading():
            member = self._zip.getinfo(name)
            if member.file_size > MAX_MEMBER_BYTES:
                raise self.oversized(MAX_MEMBER_BYTES)
            packed = member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
            if not packed or member.flag_bits & 1:  # the flag of a password
                raise ArchiveError(self.name, "damaged")
            with self._zip.open(member) as file:
                return file.read(member.file_size + 1)

    def oversized(self, limit: int) -> ArchiveError:
        """The refusal for more than `limit` bytes."""
        return ArchiveError(self.name, "oversized", f"{limit // MEGABYTE} MB")

    @contextlib.contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except _DAMAGE as error:
            raise ArchiveError(self.name, "damaged") from error


class _Bounded:
    """`zipfile` reads as much, and seeks as far, as a file's own directory says."""

    def __init__(self, file: BinaryIO, owner: Zipped) -> None:
        self._file, self._owner = file, owner
        self.tell, self.seekable = file.tell, file.seekable

    def read(self, size: int = -1) -> bytes:
        if size > MAX_MEMBER_BYTES + 1:
            raise self._owner.oversized(MAX_MEMBER_BYTES)
        return self._file.read(size)

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        if whence == io.SEEK_SET and not 0 <= offset <= self._owner.size:
            raise ValueError(offset)
        return self._file.seek(offset, whence)
