"""Reading a ZIP file that came from somebody else, within limits. Nothing here writes a file."""

import contextlib
import io
import re
import stat
import struct
import zipfile
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import BinaryIO, Literal

from trainer.core.files import MEGABYTE

Refusal = Literal["damaged", "unsafe_name", "repeated_name", "too_many", "too_large"]

Refuse = Callable[[Refusal, str | int], Exception]
"""Makes the caller's own error. It is given the name at fault, or the limit that was passed."""

#: The list of members is read in one piece, and may be this large.
MAX_DIRECTORY_BYTES = 30 * MEGABYTE
_SHOWN_NAME_CHARACTERS = 60
_PASSWORD_FLAG = 1
#: Python unpacks the other methods with no bound on the memory.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
#: A name that leaves its folder, or means another file, on some system.
_UNSAFE_NAME = re.compile(
    r'^/|[\x00-\x1f:*?"<>|]|[. ](/|$)|(^|/)(con|prn|aux|nul|com\d|lpt\d)(\.|/|$)', re.IGNORECASE
)
#: What `zipfile` raises on damage.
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


@dataclass(frozen=True)
class ZipLimits:
    """How much a ZIP file may hold. Sizes are those of the unpacked content."""

    members: int
    member_bytes: int
    total_bytes: int
    ratio: int | None = None
    """How many times its own size the file may unpack to, beyond `free_bytes`."""
    free_bytes: int = 0


class BoundedZip:
    """An open ZIP file. Every fault of its content raises what `refuse` returns."""

    def __init__(self, file: BinaryIO, limits: ZipLimits, refuse: Refuse) -> None:
        self._limits = limits
        self._refuse = refuse
        self.size = file.seek(0, io.SEEK_END)
        with self._reading():
            self._zip = zipfile.ZipFile(_BoundedFile(file, self.size, refuse))
        self.members = self._zip.infolist()

    def check(self) -> None:
        """Refuse links, unsafe or repeated names, and content past the limits."""
        limits = self._limits
        if len(self.members) > limits.members:
            raise self._refuse("too_many", limits.members)
        seen = set()
        for member in self.members:
            name = portable_name(member)
            if _UNSAFE_NAME.search(name) or stat.S_ISLNK(member.external_attr >> 16):
                raise self._refuse("unsafe_name", shown_name(member))
            key = PurePosixPath(name.casefold())
            if key in seen:
                raise self._refuse("repeated_name", shown_name(member))
            seen.add(key)
        most_bytes = limits.total_bytes
        if limits.ratio:
            most_bytes = min(most_bytes, limits.free_bytes + limits.ratio * self.size)
        if sum(member.file_size for member in self.members) > most_bytes:
            raise self._refuse("too_large", most_bytes)

    def blocks(self, member: zipfile.ZipInfo | str) -> Iterator[bytes]:
        """A member's content: never more than it declares, and with its checksum verified."""
        with self._reading():
            info = self._zip.getinfo(member) if isinstance(member, str) else member
        if info.file_size > self._limits.member_bytes:
            raise self._refuse("too_large", self._limits.member_bytes)
        if info.compress_type not in _METHODS or info.flag_bits & _PASSWORD_FLAG:
            raise self._refuse("damaged", shown_name(info))
        with self._reading(), self._zip.open(info) as content:
            while block := content.read(MEGABYTE):
                yield block

    def read(self, member: zipfile.ZipInfo | str) -> bytes:
        """A member's whole content."""
        return b"".join(self.blocks(member))

    @contextlib.contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except _DAMAGE as error:
            raise self._refuse("damaged", "") from error


def portable_name(member: zipfile.ZipInfo) -> str:
    """Its path with `/`. Older Windows tools write backslashes, and `tar` begins with `./`."""
    return member.orig_filename.replace("\\", "/").removeprefix("./")


def shown_name(member: zipfile.ZipInfo) -> str:
    """The start of its name, safe to print."""
    return ascii(member.orig_filename[:_SHOWN_NAME_CHARACTERS])[1:-1]


class _BoundedFile:
    """Left alone, `zipfile` reads as much, and seeks as far, as the file's own directory says."""

    def __init__(self, file: BinaryIO, size: int, refuse: Refuse) -> None:
        self._file = file
        self._size = size
        self._refuse = refuse
        self.tell = file.tell
        self.seekable = file.seekable

    def read(self, size: int = -1) -> bytes:
        if size > MAX_DIRECTORY_BYTES:
            raise self._refuse("too_large", MAX_DIRECTORY_BYTES)
        return self._file.read(size)

    def seek(self, offset: int, whence: int = io.SEEK_SET) -> int:
        if whence == io.SEEK_SET and not 0 <= offset <= self._size:
            raise ValueError(offset)
        return self._file.seek(offset, whence)
