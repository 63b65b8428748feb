"""The SQLite file: its schema, its migrations, its transactions and its failures."""

import contextlib
import os
import sqlite3
from collections.abc import Iterator
from pathlib import Path

from trainer.core.errors import FileError
from trainer.core.failures import explain
from trainer.core.text import Text, msg
from trainer.store.index import count_faults_again
from trainer.store.model import RecordError

APPLICATION_ID = 0x47534D52  # "GSMR"
BUSY_SECONDS = 20.0
#: An extended result code of SQLite has its general cause in the lowest byte.
_PRIMARY_CODE_MASK = 0xFF

#: Step n takes a store from version n to n + 1. Never edit a released step: add another.
MIGRATIONS: list[tuple[str, ...]] = [
    (
        f"PRAGMA application_id = {APPLICATION_ID}",
        """CREATE TABLE trainees (
            key TEXT PRIMARY KEY, name TEXT NOT NULL, class TEXT NOT NULL DEFAULT '')""",
        "CREATE TABLE snapshots (hash TEXT PRIMARY KEY, json TEXT NOT NULL)",
        """CREATE TABLE calls (
            seq INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE,
            trainee TEXT NOT NULL REFERENCES trainees, scenario TEXT NOT NULL,
            instant REAL NOT NULL, day TEXT NOT NULL,
            verdict TEXT NOT NULL DEFAULT 'unfinished',
            automatic TEXT NOT NULL DEFAULT 'unfinished',
            reviewed INTEGER NOT NULL DEFAULT 0, snapshot TEXT NOT NULL REFERENCES snapshots)""",
        "CREATE INDEX calls_by_time ON calls (instant)",
        "CREATE INDEX calls_by_trainee ON calls (trainee, instant)",
        "CREATE INDEX calls_by_scenario ON calls (scenario, instant)",
        """CREATE TABLE documents (
            call INTEGER PRIMARY KEY REFERENCES calls ON DELETE CASCADE,
            header TEXT NOT NULL, ending TEXT, resume TEXT)""",
        """CREATE TABLE turns (
            call INTEGER NOT NULL REFERENCES calls ON DELETE CASCADE, number INTEGER NOT NULL,
            json TEXT NOT NULL, UNIQUE (call, number))""",
        """CREATE TABLE sounds (
            call INTEGER NOT NULL REFERENCES calls ON DELETE CASCADE, turn INTEGER NOT NULL,
            seconds REAL NOT NULL, peaks BLOB NOT NULL, data BLOB NOT NULL, UNIQUE (call, turn))""",
        """CREATE TABLE marks (
            call INTEGER NOT NULL REFERENCES calls ON DELETE CASCADE, id TEXT NOT NULL,
            json TEXT NOT NULL, UNIQUE (call, id))""",
        """CREATE TABLE faults (
            call INTEGER NOT NULL REFERENCES calls ON DELETE CASCADE, kind TEXT NOT NULL,
            key TEXT NOT NULL, count INTEGER NOT NULL,
            PRIMARY KEY (call, kind, key)) WITHOUT ROWID""",
        """CREATE TABLE queue (
            call INTEGER NOT NULL REFERENCES calls ON DELETE CASCADE, turn INTEGER NOT NULL,
            reason TEXT NOT NULL, PRIMARY KEY (call, turn)) WITHOUT ROWID""",
    ),
    (
        "ALTER TABLE calls ADD COLUMN level TEXT NOT NULL DEFAULT ''",
        "ALTER TABLE calls ADD COLUMN role TEXT NOT NULL DEFAULT ''",
        "ALTER TABLE calls ADD COLUMN mode TEXT NOT NULL DEFAULT ''",
        """UPDATE calls SET (level, role) = (
            SELECT coalesce(max(json_extract(header, '$.level')), ''),
                coalesce(max(json_extract(header, '$.role')), '')
            FROM documents WHERE call = seq AND json_valid(header))""",
        """UPDATE calls SET mode = (
            SELECT CASE count(DISTINCT json_type(json, '$.heard') = 'object')
                WHEN 0 THEN '' WHEN 2 THEN 'mixed'
                ELSE CASE WHEN max(json_type(json, '$.heard') = 'object')
                    THEN 'spoken' ELSE 'typed' END END
            FROM turns WHERE call = seq AND CASE WHEN json_valid(json) THEN
                json_extract(json, '$.side') = 'trainee' AND json_type(json, '$.result') = 'object'
                AND (json_type(json, '$.heard') = 'object' OR json_extract(json, '$.text') != '')
            END)""",
    ),
]
#: Stores before this version counted a rule, a letter or a digit more often than it went wrong.
_FAIR_COUNTS_VERSION = 2

_FULL = msg("the disk is full. Free some space; what was saved before is safe.")
_DAMAGED = msg(
    "the records are damaged. Restore this file from a backup, or move it away to start afresh."
)
_DENIED = msg(
    "the records cannot be opened for writing. Check the permissions of the file and its folder."
)
_CAUSES = {
    sqlite3.SQLITE_FULL: _FULL,
    sqlite3.SQLITE_IOERR: msg(
        "the disk could not be read or written. Check that it is connected and not full."
    ),
    sqlite3.SQLITE_BUSY: msg("another program keeps the records locked. Close it and try again."),
    sqlite3.SQLITE_CORRUPT: _DAMAGED,
    sqlite3.SQLITE_NOTADB: _DAMAGED,
    sqlite3.SQLITE_READONLY: _DENIED,
    sqlite3.SQLITE_CANTOPEN: _DENIED,
    sqlite3.SQLITE_PERM: _DENIED,
}


@contextlib.contextmanager
def transaction(path: Path, write: bool = False) -> Iterator[sqlite3.Connection]:
    """One connection and one transaction, so that any thread or process may have its own.

    The journal is SQLite's rollback journal, which is gone after each commit. With
    `secure_delete`, deleted rows are therefore left in no file, as they would be in a write-ahead
    log. The disk's free space is not wiped: it may keep the journal and the file's cut-off end.
    """
    try:
        with contextlib.closing(_connect(path, write)) as db:
            _bring_up_to_date(db, path)
            db.execute("BEGIN IMMEDIATE" if write else "BEGIN")
            yield db
            db.execute("COMMIT")
    except sqlite3.DatabaseError as error:
        if cause := _CAUSES.get(getattr(error, "sqlite_errorcode", 0) & _PRIMARY_CODE_MASK):
            raise _error(path, cause) from error
        raise


def damaged(path: Path) -> RecordError:
    """The error for a store whose content cannot be read."""
    return _error(path, _DAMAGED)


def _connect(path: Path, write: bool) -> sqlite3.Connection:
    try:
        if write:
            path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            with contextlib.suppress(FileExistsError):  # SQLite gives its journal the same mode
                os.close(os.open(path, os.O_CREAT | os.O_EXCL, 0o600))
            with contextlib.suppress(OSError):  # a copy from a backup may have come back open
                if (mode := path.stat().st_mode) & 0o077 and os.name == "posix":
                    path.chmod(mode & 0o700)
        target = path if path.exists() else ":memory:"  # reading nothing creates nothing
    except OSError as error:
        raise explain(error, path) from error
    db = sqlite3.connect(target, timeout=BUSY_SECONDS, isolation_level=None)
    db.row_factory = sqlite3.Row
    db.execute("PRAGMA foreign_keys = ON")
    db.execute("PRAGMA secure_delete = ON")
    db.execute("PRAGMA temp_store = MEMORY")
    db.execute("PRAGMA fullfsync = ON")  # without it, macOS leaves a commit in the drive's cache
    return db


def _bring_up_to_date(db: sqlite3.Connection, path: Path) -> None:
    version = _version(db, path)
    if version == len(MIGRATIONS):
        return
    if version == 0:
        db.execute("PRAGMA auto_vacuum = FULL")  # the file shrinks when calls are deleted
    db.execute("BEGIN IMMEDIATE")
    # Asked again under the lock: another process may have migrated meanwhile.
    version = _version(db, path)
    for step in MIGRATIONS[version:]:
        for statement in step:
            db.execute(statement)
    if version < _FAIR_COUNTS_VERSION:
        count_faults_again(db)
    db.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")
    db.execute("COMMIT")


def _version(db: sqlite3.Connection, path: Path) -> int:
    version, application, tables = db.execute(
        "SELECT *, (SELECT count(*) FROM sqlite_master) "
        "FROM pragma_user_version, pragma_application_id"
    ).fetchone()
    if version > len(MIGRATIONS):
        raise _error(
            path,
            msg(
                "a newer gsmr-trainer wrote these records. Update the program; nothing was changed."
            ),
        )
    if (version or tables) and (application != APPLICATION_ID or version < 1):
        raise damaged(path)
    return int(version)


def _error(path: Path, cause: Text) -> RecordError:
    return RecordError(FileError(path, cause).text)
