"""Copying a model out of a ZIP file or a folder that came from somebody else."""

import itertools
import os
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath

from trainer.core.bounded_zip import BoundedZip, Refusal, ZipLimits, portable_name
from trainer.core.errors import FileError
from trainer.core.files import MEGABYTE, open_file
from trainer.core.text import msg
from trainer.speech.models.reporting import Progress

MAX_MODEL_BYTES = 1000 * MEGABYTE
MAX_MODEL_FILES = 1000
MAX_MODEL_RATIO = 100
"""How many times its own size a ZIP file may unpack to, beyond one megabyte."""

_MAX_ZIP_BYTES = 1000 * MEGABYTE
#: What macOS and Windows leave in folders.
_LITTER = re.compile(r"(^|/)(__MACOSX/|\.|Thumbs\.db$|desktop\.ini$)")


@dataclass(frozen=True)
class Member:
    """One file of a model's source."""

    path: PurePosixPath
    size: int
    blocks: Callable[[], Iterator[bytes]]
    """Its content, never more than `size` bytes."""


@contextmanager
def members(source: Path, name: object) -> Iterator[list[Member]]:
    """The files of a folder or a ZIP file, which errors call `name`."""
    if source.is_dir():
        entries = list(itertools.islice(_walk(source), MAX_MODEL_FILES + 1))
        if len(entries) > MAX_MODEL_FILES:
            raise _refusal(name, "too_many", MAX_MODEL_FILES)
        yield _without_litter([entry for entry in entries if entry])
        return
    limits = ZipLimits(
        members=MAX_MODEL_FILES,
        member_bytes=MAX_MODEL_BYTES,
        total_bytes=MAX_MODEL_BYTES,
        ratio=MAX_MODEL_RATIO,
        free_bytes=MEGABYTE,
    )
    with open_file(source, _MAX_ZIP_BYTES) as file:
        archive = BoundedZip(file, limits, partial(_refusal, name))
        archive.check()
        yield _without_litter(list(_listed(archive)))


def copy(files: dict[Path, Member], name: object, label: str, progress: Progress) -> None:
    """Write each member to its path."""
    total = sum(member.size for member in files.values())
    if total > MAX_MODEL_BYTES:
        raise _refusal(name, "too_large", MAX_MODEL_BYTES)
    done = 0
    for target, member in files.items():
        target.parent.mkdir(parents=True, exist_ok=True)
        with target.open("xb") as file:
            for block in member.blocks():
                done += file.write(block)
                progress(label, done, total)


def _walk(folder: Path) -> Iterator[Member | None]:
    """Links to folders are not followed. None stands for an entry that is no ordinary file."""
    for parent, _, names in os.walk(folder):
        yield None
        for path in (Path(parent, name) for name in names):
            if path.is_file():
                size = path.stat().st_size
                relative = PurePosixPath(path.relative_to(folder).as_posix())
                yield Member(relative, size, partial(_file_blocks, path, size))
            else:
                yield None


def _file_blocks(path: Path, size: int) -> Iterator[bytes]:
    with open_file(path, MAX_MODEL_BYTES) as file:
        while block := file.read(min(MEGABYTE, size - file.tell())):
            yield block


def _listed(archive: BoundedZip) -> Iterator[Member]:
    for info in archive.members:
        path = portable_name(info)
        if path and not path.endswith("/"):
            yield Member(PurePosixPath(path), info.file_size, partial(archive.blocks, info))


def _without_litter(files: list[Member]) -> list[Member]:
    return [member for member in files if not _LITTER.search(str(member.path))]


def _refusal(name: object, refusal: Refusal, detail: str | int) -> FileError:
    match refusal:
        case "damaged":
            cause = msg(
                "this is not a ZIP file, or it is damaged or has a password. Download it again."
            )
        case "too_many":
            cause = msg(
                "it holds more than {limit} files. Name the model's own folder or file.",
                limit=detail,
            )
        case "too_large":
            cause = msg(
                "its content is over the limit of {limit} MB. Use the small model.",
                limit=int(detail) // MEGABYTE,
            )
        case "unsafe_name" | "repeated_name":
            cause = msg(
                "it holds `{member}`, which is a link, a repeated name or an unsafe path. "
                "Get the model from its publisher.",
                member=detail,
            )
    return FileError(name, cause)
