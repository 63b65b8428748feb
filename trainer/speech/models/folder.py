"""An installed model's folder: put in place whole or not at all, with its files' checksums."""

import json
import os
import shutil
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from trainer.core import paths
from trainer.core.errors import FileError, TrainerError
from trainer.core.files import MEGABYTE, draft_path, read_text
from trainer.core.text import msg
from trainer.speech.models.published import sha256
from trainer.speech.models.reporting import Notice

FORMAT_VERSION = 1
#: Holds the lock, and the downloads that have not yet become a model.
DOWNLOADS = ".downloads"
_MANIFEST = "checksums.json"
_SCRATCH = ".unfinished-"
#: Scratch folders older than this were left by a process that was killed.
_STALE_SECONDS = 24 * 3600
_OWNER_ONLY = 0o700


def downloads() -> Path:
    """The folder of unfinished downloads, made if need be."""
    folder = _models_folder() / DOWNLOADS
    folder.mkdir(exist_ok=True)
    return folder


@contextmanager
def locked(notice: Notice) -> Iterator[None]:
    """One installation at a time, among all programs. The lock ends with its process."""
    from filelock import FileLock, Timeout

    lock = FileLock(downloads() / "lock")
    try:
        lock.acquire(blocking=False)
    except Timeout:
        notice(msg("Another gsmr-trainer is installing a model. Waiting for it to finish."))
        lock.acquire()
    try:
        yield
    finally:
        lock.release()


def require_space(needed_bytes: int) -> None:
    """Refuse to begin what the disk cannot hold."""
    free_bytes = shutil.disk_usage(_models_folder()).free
    if free_bytes < needed_bytes:
        cause = msg(
            "the installation needs {needed} MB, and the disk has {free} MB free. Free some "
            "space, or set GSMR_TRAINER_MODELS to a folder on another disk.",
            needed=round(needed_bytes / MEGABYTE),
            free=round(free_bytes / MEGABYTE),
        )
        raise FileError(paths.models(), cause)


@contextmanager
def scratch() -> Iterator[Path]:
    """An empty folder on the models' disk, deleted afterwards."""
    for old in _models_folder().glob(_SCRATCH + "*"):
        if time.time() - old.stat().st_mtime > _STALE_SECONDS:
            shutil.rmtree(old, ignore_errors=True)
    folder = draft_path(paths.models(), _SCRATCH)
    folder.mkdir()  # with the permissions of its parent, which several accounts may share
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


@contextmanager
def drafted(name: str) -> Iterator[Path]:
    """An empty folder, which becomes the installed model if the block ends without an error."""
    with scratch() as work:
        (work / name).mkdir()
        yield work / name
        publish(work / name, name)


def publish(draft: Path, name: str) -> None:
    """Record the checksums of a finished draft, then let it replace the installed model."""
    (draft / _MANIFEST).unlink(missing_ok=True)
    files = {
        path.relative_to(draft).as_posix(): {"bytes": path.stat().st_size, "sha256": sha256(path)}
        for path in sorted(draft.rglob("*"))
        if path.is_file()
    }
    manifest = {"format_version": FORMAT_VERSION, "files": files}
    (draft / _MANIFEST).write_text(json.dumps(manifest, indent=2) + "\n", encoding="utf-8")
    for relative in (*files, _MANIFEST):
        with (draft / relative).open("r+b") as file:
            os.fsync(file.fileno())
    target = paths.models() / name
    with scratch() as aside:
        try:
            if os.path.lexists(target):
                target.rename(aside / name)
            draft.rename(target)
        finally:
            if os.path.lexists(aside / name) and not target.exists():
                (aside / name).rename(target)


def remove(name: str) -> None:
    """Moved aside first, so that a file held open cannot leave half a model."""
    with scratch() as aside:
        (paths.models() / name).rename(aside / name)


def checked(name: str, thorough: bool) -> Path:
    """The folder, if every file has its size and, when `thorough`, its checksum."""
    folder = paths.models() / name
    if not folder.is_dir():
        raise not_installed(name)
    relative = _MANIFEST
    try:
        manifest = json.loads(read_text(folder / _MANIFEST, MEGABYTE))
        if manifest["format_version"] > FORMAT_VERSION or not manifest["files"]:
            raise damaged(name, relative)
        for relative, facts in manifest["files"].items():
            path = folder / relative
            whole = path.is_file() and path.stat().st_size == facts["bytes"]
            if not whole or (thorough and sha256(path) != facts["sha256"]):
                raise damaged(name, relative)
    except (TrainerError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise damaged(name, relative) from None
    return folder


def not_installed(name: str) -> TrainerError:
    """The error for a model that is needed and absent."""
    return TrainerError(
        msg(
            "The model {name} is not installed. Run `gsmr-trainer models install {name}`.",
            name=name,
        )
    )


def damaged(name: str, file: str) -> TrainerError:
    """The error for an installed model that has changed."""
    return TrainerError(
        msg(
            "The model {name} is damaged: {file} is missing or has changed. "
            "Run `gsmr-trainer models install {name}` again.",
            name=name,
            file=file,
        )
    )


def _models_folder() -> Path:
    folder = paths.models()
    if folder.parent == paths.home():  # which also holds the trainees' records
        paths.home().mkdir(_OWNER_ONLY, parents=True, exist_ok=True)
    folder.mkdir(parents=True, exist_ok=True)
    return folder
