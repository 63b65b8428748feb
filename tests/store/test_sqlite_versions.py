"""What the store asks of SQLite, on systems that the tests do not run on."""

import re
import sqlite3

from tests.store.test_first_formats import SAMPLES
from trainer.store import queries


def test_no_statement_needs_sqlite_3_35(store, cli, monkeypatch):
    """Before that version an upsert had to name its columns, and there was no RETURNING."""
    statements, connect = [], sqlite3.connect

    def traced(*arguments, **options):
        db = connect(*arguments, **options)
        db.set_trace_callback(statements.append)
        return db

    monkeypatch.setattr(sqlite3, "connect", traced)
    cli("import", SAMPLES / "calls-1.zip")
    store.rename("Allievo 2", "Allievo 3")
    assert queries.faults(store)["code"]
    upserts = {found for text in statements for found in re.findall("ON CONFLICT(.*?)DO", text)}
    assert upserts == {" (key) ", " (call, kind, key) "}
    assert not any("RETURNING" in text for text in statements)


def test_a_commit_asks_macos_to_flush_the_drive(store):
    with store.transaction(write=True) as db:
        assert db.execute("PRAGMA fullfsync").fetchone()[0] == 1
