"""Copying a model out of a ZIP file or a folder that came from somebody else."""

import itertools
import lzma
import os
import re
import stat
import struct
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO

from trainer.core.files import MEGABYTE, FileError, open_file
from trainer.speech.models.download import MAX_DOWNLOAD_BYTES, Progress

MAX_MODEL_BYTES = 1000 * MEGABYTE
MAX_MODEL_FILES = 1000
MAX_MODEL_RATIO = 100
"""How many times its own size a ZIP file may unpack to, beyond one megabyte."""

#: A name that stays inside its folder, and means the same file, on every system.
_UNSAFE = re.compile(
    r'^/|[\x00-\x1f:*?"<>|]|[. ](/|$)|(^|/)(con|prn|aux|nul|com\d|lpt\d)(\.|/|$)', re.IGNORECASE
)
_LITTER = re.compile(r"(^|/)(__MACOSX/|\.|Thumbs\.db$|desktop\.ini$)")
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    lzma.LZMAError,
    struct.error,
    EOFError,
    RuntimeError,  # a password, or a method of packing that Python lacks
    ValueError,
)


@dataclass(frozen=True)
class Member:
    """One file of a model's source."""

    path: PurePosixPath
    size: int
    open: Callable[[], IO[bytes]]


@contextmanager
def members(source: Path, name: object) -> Iterator[list[Member]]:
    """The files of a folder or a ZIP file, which errors call `name`."""
    if source.is_dir():
        yield _counted(_walk(source), name)
        return
    with open_file(source, MAX_DOWNLOAD_BYTES) as file:
        try:
            with zipfile.ZipFile(file) as archive:
                found = _counted(_listed(archive, name), name)
                _check_size(found, name, MEGABYTE + MAX_MODEL_RATIO * source.stat().st_size)
                yield found
        except _DAMAGE as error:
            raise FileError(
                name,
                "this is not a ZIP file, or it is damaged or has a password. Download it again.",
                "non è un file ZIP, oppure è danneggiato o ha una password. Scaricalo di nuovo.",
            ) from error


def copy(files: dict[Path, Member], name: object, label: str, progress: Progress) -> None:
    """Write each member to its path, and never more bytes than it declared."""
    total = _check_size(list(files.values()), name, MAX_MODEL_BYTES)
    done = 0
    for target, member in files.items():
        target.parent.mkdir(parents=True, exist_ok=True)
        with member.open() as source, target.open("xb") as file:
            while block := source.read(min(MEGABYTE, member.size - file.tell())):
                done += file.write(block)
                progress(label, done, total)


def _walk(folder: Path) -> Iterator[Member | None]:
    """Links to folders are not followed. None stands for an entry that is no ordinary file."""
    for parent, _, names in os.walk(folder):
        yield None
        for path in (Path(parent, name) for name in names):
            relative = PurePosixPath(path.relative_to(folder).as_posix())
            usable = path.is_file()
            yield Member(relative, path.stat().st_size, partial(_open, path)) if usable else None


def _open(path: Path) -> IO[bytes]:
    return open_file(path, MAX_MODEL_BYTES)


def _listed(archive: zipfile.ZipFile, name: object) -> Iterator[Member | None]:
    seen = set()
    for info in archive.infolist():
        # Older Windows tools write backslashes, and `tar` begins each name with `./`.
        text = info.orig_filename.replace("\\", "/").removeprefix("./")
        key = PurePosixPath(text.casefold())
        if _UNSAFE.search(text) or stat.S_ISLNK(info.external_attr >> 16) or key in seen:
            shown = ascii(info.orig_filename[:60])
            raise FileError(
                name,
                f"it holds {shown}, which is a link, a repeated name or an unsafe path. "
                "Get the model from its publisher.",
                f"contiene {shown}, che è un collegamento, un nome ripetuto o un percorso non "
                "sicuro. Procurati il modello da chi lo pubblica.",
            )
        seen.add(key)
        is_file = text and not text.endswith("/")
        opener = partial(archive.open, info)
        yield Member(PurePosixPath(text), info.file_size, opener) if is_file else None


def _counted(entries: Iterator[Member | None], name: object) -> list[Member]:
    first = list(itertools.islice(entries, MAX_MODEL_FILES + 1))
    if len(first) > MAX_MODEL_FILES:
        raise FileError(
            name,
            f"it holds more than {MAX_MODEL_FILES} files. Name the model's own folder or file.",
            f"contiene più di {MAX_MODEL_FILES} file. Indica la cartella o il file del modello.",
        )
    return [member for member in first if member and not _LITTER.search(str(member.path))]


def _check_size(files: list[Member], name: object, limit: int) -> int:
    total = sum(member.size for member in files)
    if total > limit:
        raise FileError(
            name,
            f"its content is over the limit of {limit // MEGABYTE} MB. Use the small model.",
            f"il contenuto supera il limite di {limit // MEGABYTE} MB. Usa il modello piccolo.",
        )
    return total
