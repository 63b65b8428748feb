"""An export file as a ZIP file: its limits, its members, and the reasons for refusing it."""

import re
from typing import BinaryIO, Literal

from trainer.core import bounded_zip
from trainer.core.errors import FileError
from trainer.core.files import MEGABYTE
from trainer.core.text import Text, msg, msg_n

MAX_BYTES = 4000 * MEGABYTE
"""The file, and its content once unpacked."""
MAX_MEMBER_BYTES = 30 * MEGABYTE
MAX_MEMBERS = 200_000
MAX_RATIO = 100
"""How many times its own size a file may unpack to, beyond one member's limit."""

_MEMBER = re.compile(
    r"manifest\.json|calls/([0-9a-f]{32}/(call\.json|[1-9][0-9]{0,4}\.(flac|ogg))?)?"
)
Refusal = Literal["foreign", "damaged", "unknown_member", "oversized", "newer", "altered"]


class ArchiveError(FileError):
    """A file that is refused whole."""

    def __init__(self, name: object, cause: Refusal, detail: object = "") -> None:
        parts = _reason(cause, detail), msg("Nothing was imported.")
        super().__init__(name, Text.join(" ", parts))


def _reason(cause: Refusal, detail: object) -> Text:
    return {
        "foreign": msg("this is not a file written by `gsmr-trainer export`."),
        "damaged": msg("the file is damaged or incomplete. Export and copy it again."),
        "unknown_member": msg(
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
    """An export file that is open for reading. Every failure is an ArchiveError."""

    def __init__(self, file: BinaryIO, name: object) -> None:
        self.name = name
        file.seek(0)
        if file.read(2) != b"PK":
            raise ArchiveError(name, "foreign")
        limits = bounded_zip.ZipLimits(
            MAX_MEMBERS, MAX_MEMBER_BYTES, MAX_BYTES, MAX_RATIO, free_bytes=MAX_MEMBER_BYTES
        )
        self._zip = bounded_zip.BoundedZip(file, limits, self._refusal)
        self.size = self._zip.size
        self.names = {m.filename for m in self._zip.members if not m.filename.endswith("/")}
        if "manifest.json" not in self.names:
            raise ArchiveError(name, "foreign")

    def check(self) -> None:
        """Refuse names, kinds and sizes that no export of this version has."""
        self._zip.check()
        for member in self._zip.members:
            if not _MEMBER.fullmatch(member.orig_filename):
                raise ArchiveError(self.name, "unknown_member", bounded_zip.shown_name(member))

    def read(self, name: str) -> bytes:
        """One member, with its checksum verified."""
        return self._zip.read(name)

    def _refusal(self, kind: bounded_zip.Refusal, detail: str | int) -> ArchiveError:
        match kind:
            case "unsafe_name":
                return ArchiveError(self.name, "unknown_member", detail)
            case "too_many":
                files = msg_n("{count} file", "{count} files", int(detail))
                return ArchiveError(self.name, "oversized", files)
            case "too_large":
                return ArchiveError(self.name, "oversized", f"{int(detail) // MEGABYTE} MB")
        return ArchiveError(self.name, "damaged")
