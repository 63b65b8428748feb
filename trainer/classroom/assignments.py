"""Setting, finding, changing and removing homework and exams."""

import sqlite3
from dataclasses import replace
from datetime import datetime

from trainer.classroom.model import MAX_CALLS, Assignment, ClassroomError
from trainer.classroom.tables import CLASSROOM_TABLES
from trainer.core.text import msg
from trainer.store import Store
from trainer.store.model import dump, now


class Assignments:
    """Those of one home folder. Any thread or process may use them at any time."""

    def __init__(self, store: Store) -> None:
        self._store = store

    def add(self, assignment: Assignment) -> None:
        """Raises ClassroomError if it has no calls or too many, or if nobody could do it."""
        if not 0 < len(assignment.calls) <= MAX_CALLS:
            raise ClassroomError(
                msg(
                    "Choose from 1 to {limit} calls. This choice has {count}.",
                    limit=MAX_CALLS,
                    count=len(assignment.calls),
                )
            )
        if assignment.due <= max(now(), assignment.opens):
            raise ClassroomError(msg("The due date must lie in the future, and after the start."))
        with CLASSROOM_TABLES.transaction(self._store, write=True) as db:
            db.execute("INSERT INTO assignments VALUES (?, ?)", [assignment.id, dump(assignment)])

    def find(self, id: str) -> Assignment | None:
        """The one with this id."""
        with CLASSROOM_TABLES.transaction(self._store) as db:
            return read_assignment(self._store, db, id)

    def listed(self) -> list[Assignment]:
        """All of them, by due date."""
        with CLASSROOM_TABLES.transaction(self._store) as db:
            rows = db.execute("SELECT json FROM assignments").fetchall()
        found = [self._store.load(Assignment, text) for (text,) in rows]
        return sorted(found, key=lambda assignment: assignment.due)

    def set_due(self, assignment: Assignment, due: datetime) -> None:
        """Move the due date, even into the past. Nothing else can change once it is set."""
        changed = replace(assignment, due=due, opens=min(assignment.opens, due))
        with CLASSROOM_TABLES.transaction(self._store, write=True) as db:
            db.execute("UPDATE assignments SET json = ? WHERE id = ?", [dump(changed), changed.id])

    def remove(self, id: str) -> None:
        """Remove it and its attempts. The calls stay in the records."""
        with CLASSROOM_TABLES.transaction(self._store, write=True) as db:
            db.execute("DELETE FROM assignments WHERE id = ?", [id])


def read_assignment(store: Store, db: sqlite3.Connection, id: str) -> Assignment | None:
    """`Assignments.find`, within a transaction."""
    row = db.execute("SELECT json FROM assignments WHERE id = ?", [id]).fetchone()
    return store.load(Assignment, row["json"]) if row else None
