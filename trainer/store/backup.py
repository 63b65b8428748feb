"""One file with all that a home folder cannot get back otherwise, and its restoring."""

import json
import re
import shutil
import sqlite3
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from filelock import FileLock, Timeout

from trainer.core.bounded_zip import BoundedZip, ZipLimits, portable_name
from trainer.core.errors import FileError, TrainerError
from trainer.core.failures import explain
from trainer.core.files import MEGABYTE, create_private, draft_path, open_file, private_file
from trainer.core.text import msg
from trainer.store.live_copy import copy_records
from trainer.store.model import RecordError, now
from trainer.store.store import FILE_NAME, Store

FORMAT = "gsmr-trainer backup"
FORMAT_VERSION = 1
MAX_BACKUP_BYTES = 500_000 * MEGABYTE
MAX_BACKUP_FILES = 25_000
MAX_BACKUP_RATIO = 100

_LIMITS = ZipLimits(
    MAX_BACKUP_FILES, MAX_BACKUP_BYTES, MAX_BACKUP_BYTES, MAX_BACKUP_RATIO, 100 * MEGABYTE
)
_MANIFEST = "backup.json"
#: What a backup holds beside the records. Models can be downloaded again.
_OTHER_PARTS = ("settings.json", "certificates", "phraseology")
_PARTS = (FILE_NAME, *_OTHER_PARTS)
#: Left by a killed writer. SQLite would apply them to the restored records, and ruin those.
_JOURNALS = tuple(f"{FILE_NAME}-{suffix}" for suffix in ("journal", "wal", "shm"))
#: Restoring must not bring back a login that was revoked since.
_TABLES_LEFT_EMPTY = ("logins",)
_SERVER_LOCK = "school.lock"
_NOT_A_BACKUP = msg(
    "this is not a whole backup of gsmr-trainer. Try another copy; for an export, use "
    "`gsmr-trainer import`."
)


def write_backup(home: Path, target: Path) -> int:
    """It works while a server runs. Returns the number of calls."""
    store = Store(home)
    if not store.path.exists():
        raise FileError(home, msg("there are no records here to back up."))
    with _draft_folder(home) as draft, private_file(target) as file:
        try:
            calls = copy_records(store, draft / FILE_NAME, _TABLES_LEFT_EMPTY)
        except sqlite3.OperationalError as error:
            cause = msg("the records could not be copied. Check that this disk has room for that.")
            raise FileError(home, cause) from error
        with zipfile.ZipFile(file, "w", strict_timestamps=False) as packed:
            packed.writestr(
                _MANIFEST, json.dumps({"format": FORMAT, "format_version": FORMAT_VERSION})
            )
            packed.write(draft / FILE_NAME, FILE_NAME)
            for path in _other_files(home):
                packed.write(path, path.relative_to(home).as_posix())
    return calls


def is_backup(path: Path) -> bool:
    """Whether a file is an earlier backup, which a new one may replace."""
    try:
        with open_file(path, MAX_BACKUP_BYTES) as file:
            _opened(file, path)
    except TrainerError:
        return False
    return True


def restore_backup(home: Path, source: Path, replace: bool = False) -> Path | None:
    """Nothing changes until the whole file is checked. Returns where the earlier files went."""
    if Store(home).path.exists() and not replace:
        cause = msg("there are records here already. Add --force to move them aside.")
        raise FileError(home, cause)
    try:
        with open_file(source, MAX_BACKUP_BYTES) as file:
            packed = _opened(file, source)
            with _while_not_served(home), _draft_folder(home) as draft:
                _unpack(packed, draft, source)
                _check_records(Store(draft), source)
                aside = _move_aside(home)
                for part in list(draft.iterdir()):
                    part.rename(home / part.name)
    except OSError as error:
        raise explain(error, home) from error
    return aside


@contextmanager
def marked_as_served(home: Path) -> Iterator[None]:
    """While a school's server runs, no backup is restored under it."""
    lock = _server_lock(home)
    with suppress(Timeout):  # another server of this home has marked it
        lock.acquire()
    try:
        yield
    finally:
        lock.release()


@contextmanager
def _while_not_served(home: Path) -> Iterator[None]:
    try:
        held = _server_lock(home).acquire()
    except Timeout as error:
        raise TrainerError(msg("The school's server is running. Stop it first.")) from error
    with held:
        yield


def _server_lock(home: Path) -> FileLock:
    home.mkdir(mode=0o700, parents=True, exist_ok=True)
    return FileLock(home / _SERVER_LOCK, timeout=0)


@contextmanager
def _draft_folder(home: Path) -> Iterator[Path]:
    draft = draft_path(home, ".backup-")
    draft.mkdir(mode=0o700)
    try:
        yield draft
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _other_files(home: Path) -> Iterator[Path]:
    for name in _OTHER_PARTS:
        part = home / name
        for path in sorted(part.rglob("*")) if part.is_dir() else [part]:
            is_hidden = re.search(r"/\.", path.relative_to(home).as_posix())
            if path.is_file() and not is_hidden:
                yield path


def _opened(file: BinaryIO, source: Path) -> BoundedZip:
    packed = BoundedZip(file, _LIMITS, lambda *_: FileError(source, _NOT_A_BACKUP))
    try:
        manifest = json.loads(next(packed.blocks(_MANIFEST), b""))
    except (ValueError, RecursionError):
        manifest = None
    match manifest:
        case {"format": str(name), "format_version": int(version)} if name == FORMAT:
            if version > FORMAT_VERSION:
                cause = msg("a newer gsmr-trainer wrote this backup. Update the program.")
                raise FileError(source, cause)
            return packed
    raise FileError(source, _NOT_A_BACKUP)


def _unpack(packed: BoundedZip, draft: Path, source: Path) -> None:
    packed.check()
    for member in packed.members:
        name = portable_name(member)
        if name == _MANIFEST or member.is_dir():
            continue
        if name.partition("/")[0] not in _PARTS:
            raise FileError(source, _NOT_A_BACKUP)
        path = draft / name
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        with create_private(path) as file:
            file.writelines(packed.blocks(member))


def _check_records(store: Store, source: Path) -> None:
    if not store.path.is_file() or store.path.stat().st_size == 0:
        raise FileError(source, _NOT_A_BACKUP)
    try:
        with store.transaction() as db:
            is_sound = db.execute("PRAGMA quick_check").fetchone()[0] == "ok"
    except RecordError as error:
        cause = msg("its records are damaged, or a newer gsmr-trainer wrote them.")
        raise FileError(source, cause) from error
    if not is_sound:
        raise FileError(source, _NOT_A_BACKUP)


def _move_aside(home: Path) -> Path | None:
    present = [home / name for name in (*_PARTS, *_JOURNALS) if (home / name).exists()]
    if not present:
        return None
    aside = home / f"before-restore-{now():%Y-%m-%d-%H%M%S-%f}"
    aside.mkdir(mode=0o700)
    for path in present:
        path.rename(aside / path.name)
    return aside
