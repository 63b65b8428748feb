"""A copy of the records' file, made while others go on writing to it.

A reader keeps every writer waiting, and SQLite's own step-wise backup starts again at each write.
So all but the sounds is copied at one moment. The sounds, which are nearly all of the file and
never change, follow one call at a time.
"""

import sqlite3
from collections.abc import Collection
from contextlib import closing
from pathlib import Path

from trainer.store.store import Store

_SCHEMA = "SELECT type, name, sql FROM sqlite_master WHERE sql IS NOT NULL ORDER BY rowid"
#: SQLite makes this table by itself, for the counters of AUTOINCREMENT.
_COUNTERS = "sqlite_sequence"


def copy_records(store: Store, target: Path, left_empty: Collection[str] = ()) -> int:
    """Write the copy to a new file, and return its number of calls."""
    with closing(sqlite3.connect(target, isolation_level=None)) as copy:
        copy.execute("PRAGMA auto_vacuum = FULL")
        copy.execute("BEGIN")
        with store.transaction() as db:
            schema = db.execute(_SCHEMA).fetchall()
            for pragma in ("application_id", "user_version"):
                copy.execute(f"PRAGMA {pragma} = {db.execute(f'PRAGMA {pragma}').fetchone()[0]}")
            _copy_tables(db, copy, schema, {"sounds", *left_empty})
        calls = copy.execute("SELECT seq, id FROM calls").fetchall()
        for seq, call in calls:
            _copy_sounds(store, copy, seq, call)
        for kind, _, statement in schema:  # only now, or the triggers would act on the copying
            if kind != "table":
                copy.execute(statement)
        copy.execute("COMMIT")
    return len(calls)


def _copy_tables(
    db: sqlite3.Connection,
    copy: sqlite3.Connection,
    schema: list[sqlite3.Row],
    left_empty: Collection[str],
) -> None:
    for kind, name, statement in schema:
        if kind == "table" and not name.startswith("sqlite_"):
            copy.execute(statement)
            if name not in left_empty:
                _copy_rows(db, copy, name)
    if any(name == _COUNTERS for _, name, _ in schema):
        copy.execute(f"DELETE FROM {_COUNTERS}")
        _copy_rows(db, copy, _COUNTERS)


def _copy_rows(db: sqlite3.Connection, copy: sqlite3.Connection, table: str) -> None:
    rows = db.execute(f'SELECT * FROM "{table}"')
    places = ", ".join("?" * len(rows.description))
    copy.executemany(f'INSERT INTO "{table}" VALUES ({places})', rows)


def _copy_sounds(store: Store, copy: sqlite3.Connection, seq: int, call: str) -> None:
    """Those of the turns that the copy has. The call may have gone on, or been deleted."""
    (turns,) = copy.execute("SELECT count(*) FROM turns WHERE call = ?", [seq]).fetchone()
    query = """SELECT sounds.* FROM sounds JOIN calls ON call = seq
        WHERE seq = ? AND id = ? AND turn <= ?"""
    with store.transaction() as db:
        sounds = db.execute(query, [seq, call, turns]).fetchall()
    for sound in sounds:
        copy.execute(f"INSERT INTO sounds VALUES ({', '.join('?' * len(sound))})", sound)
