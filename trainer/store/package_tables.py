"""Tables that another package keeps in the records' file, with a version of their own."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from trainer.core.errors import FileError
from trainer.core.text import msg
from trainer.store.model import RecordError
from trainer.store.store import Store

_VERSIONS = """CREATE TABLE IF NOT EXISTS package_versions (
    name TEXT PRIMARY KEY, version INTEGER NOT NULL)"""
_NEWER = msg("a newer gsmr-trainer wrote these records. Update the program; nothing was changed.")


@dataclass(frozen=True)
class PackageTables:
    """They are made at their first use, so records that never need them stay as they are."""

    name: str
    steps: tuple[tuple[str, ...], ...]
    """Step n holds the statements from version n to n + 1. Never edit a released step."""
    needs: tuple["PackageTables", ...] = ()
    """Other packages' tables that these refer to."""

    @contextmanager
    def transaction(self, store: Store, write: bool = False) -> Iterator[sqlite3.Connection]:
        """`Store.transaction`, with these tables up to date."""
        with store.transaction(write) as db:
            # Without a file, a reader is given an empty database in memory.
            if write or not store.path.exists():
                self._migrate(db, store)
            if self._is_current(db):
                yield db
                return
        with self.transaction(store, write=True) as db:
            yield db

    def exist_in(self, store: Store) -> bool:
        """Whether these tables have ever been used. Asking does not make them."""
        with store.transaction() as db:
            return self._version(db) > 0

    def _is_current(self, db: sqlite3.Connection) -> bool:
        is_own_current = self._version(db) == len(self.steps)
        return is_own_current and all(needed._is_current(db) for needed in self.needs)

    def _migrate(self, db: sqlite3.Connection, store: Store) -> None:
        for needed in self.needs:
            needed._migrate(db, store)
        version = self._version(db)
        if version > len(self.steps):
            raise RecordError(FileError(store.path, _NEWER).text)
        if version == len(self.steps):
            return
        for step in self.steps[version:]:
            for statement in step:
                db.execute(statement)
        db.execute(_VERSIONS)
        db.execute("REPLACE INTO package_versions VALUES (?, ?)", [self.name, len(self.steps)])

    def _version(self, db: sqlite3.Connection) -> int:
        if not db.execute("SELECT 1 FROM sqlite_master WHERE name = 'package_versions'").fetchone():
            return 0
        query = "SELECT version FROM package_versions WHERE name = ?"
        row = db.execute(query, [self.name]).fetchone()
        return int(row[0]) if row else 0
