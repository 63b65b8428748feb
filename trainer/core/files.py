"""Opening users' files within limits, and writing ours whole or not at all."""

import contextlib
import errno
import os
import stat
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from trainer.core.encodings import decode
from trainer.core.errors import FileError
from trainer.core.failures import CAUSES, explain
from trainer.core.text import msg

MEGABYTE = 1_000_000
_OWNER_ONLY = 0o600
_RANDOM_NAME_BYTES = 12


def open_file(path: Path, max_bytes: int) -> BinaryIO:
    """Open an ordinary file of at most `max_bytes`. Raises TrainerError otherwise."""
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise FileError(path, CAUSES[errno.EISDIR])
        if not stat.S_ISREG(status.st_mode):  # a pipe or a device might never end
            raise FileError(path, msg("this is not an ordinary file. Save it to a disk first."))
        if status.st_size > max_bytes:
            cause = msg(
                "the file is larger than the limit of {megabytes} MB. Split it.",
                megabytes=f"{round(max_bytes / MEGABYTE, 2):g}",
            )
            raise FileError(path, cause)
        return path.open("rb")
    except OSError as error:
        raise explain(error, path) from error
    except ValueError as error:  # a name that no file can have
        raise FileError(repr(str(path)), CAUSES[errno.ENOENT]) from error


def read_text(path: Path, max_bytes: int) -> str:
    """The text of a file as `decode` gives it. Raises TrainerError, naming the file."""
    with open_file(path, max_bytes) as file:
        return decode(file.read(), path)


def existing_folder(path: Path) -> Path:
    """`path`, if it is a folder. Raises TrainerError otherwise."""
    if not path.is_dir():
        raise FileError(path, msg("no such folder. Check the name."))
    return path


def draft_path(folder: Path, prefix: str = ".gsmr-trainer-") -> Path:
    """A new name in `folder`, for a file or a folder that is still being written.

    Use it in the place of `tempfile`, which on Windows takes "access denied" for a clash of names
    and tries others for hours.
    """
    return folder / f"{prefix}{os.urandom(_RANDOM_NAME_BYTES).hex()}"


def create_private(path: Path) -> BinaryIO:
    """A new file that only the user can read, open for writing. Raises OSError."""
    return open(path, "xb", opener=lambda name, flags: os.open(name, flags, _OWNER_ONLY))


@contextlib.contextmanager
def private_file(path: Path) -> Iterator[BinaryIO]:
    """A file that only the user can read, and that appears whole or not at all."""
    draft = draft_path(path.parent)
    try:
        file = create_private(draft)
        try:
            with file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise explain(error, path) from error
