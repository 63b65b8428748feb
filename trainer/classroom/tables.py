"""The tables of homework and exams in the records' file."""

from trainer.accounts import ACCOUNT_TABLES
from trainer.store.package_tables import PackageTables

_TABLES = (
    "CREATE TABLE assignments (id TEXT PRIMARY KEY, json TEXT NOT NULL)",
    """CREATE TABLE exam_attempts (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        exam TEXT NOT NULL REFERENCES assignments ON DELETE CASCADE,
        account INTEGER NOT NULL REFERENCES accounts ON DELETE CASCADE,
        started TEXT NOT NULL, was_left INTEGER NOT NULL DEFAULT 0)""",
    "CREATE INDEX exam_attempts_by_account ON exam_attempts (account)",
    # `call` outlives its record, so that deleting a failed call does not give a second try at it.
    """CREATE TABLE exam_calls (
        attempt INTEGER NOT NULL REFERENCES exam_attempts ON DELETE CASCADE,
        position INTEGER NOT NULL, call TEXT NOT NULL UNIQUE,
        connections INTEGER NOT NULL DEFAULT 0, PRIMARY KEY (attempt, position))""",
    """CREATE TABLE extra_attempts (
        exam TEXT NOT NULL REFERENCES assignments ON DELETE CASCADE,
        account INTEGER NOT NULL REFERENCES accounts ON DELETE CASCADE)""",
)

CLASSROOM_TABLES = PackageTables("classroom", steps=(_TABLES,), needs=(ACCOUNT_TABLES,))
