"""An installed model's folder: put in place whole or not at all, with its files' checksums."""

import json
import os
import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from trainer.core import paths
from trainer.core.errors import TrainerError
from trainer.core.files import MEGABYTE, read_text
from trainer.speech.models.download import sha256

FORMAT_VERSION = 1
_MANIFEST = "checksums.json"
_SCRATCH = ".unfinished-"
#: Scratch folders older than this were left by a process that was killed.
_STALE_SECONDS = 24 * 3600


@contextmanager
def scratch() -> Iterator[Path]:
    """An empty folder on the models' disk, deleted afterwards."""
    paths.models().mkdir(mode=0o700, parents=True, exist_ok=True)
    for old in paths.models().glob(_SCRATCH + "*"):
        if time.time() - old.stat().st_mtime > _STALE_SECONDS:
            shutil.rmtree(old, ignore_errors=True)
    with tempfile.TemporaryDirectory("", _SCRATCH, paths.models(), True) as folder:
        yield Path(folder)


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
        f"The model {name} is not installed. Run `gsmr-trainer models install {name}`.",
        f"Il modello {name} non è installato. Esegui `gsmr-trainer models install {name}`.",
    )


def damaged(name: str, file: str) -> TrainerError:
    """The error for an installed model that has changed."""
    return TrainerError(
        f"The model {name} is damaged: {file} is missing or has changed. "
        f"Run `gsmr-trainer models install {name}` again.",
        f"Il modello {name} è danneggiato: {file} manca o è cambiato. "
        f"Ripeti `gsmr-trainer models install {name}`.",
    )
