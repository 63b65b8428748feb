"""Attempts at exams: beginning one, drawing its calls one by one, and leaving it."""

import secrets
import sqlite3
import threading
from contextlib import suppress
from datetime import datetime

from trainer.accounts import Account
from trainer.classroom.assignments import read_assignment
from trainer.classroom.model import Assignment, ClassroomError, ExamAttempt
from trainer.classroom.results import AttemptResult, attempt_result, exam_state
from trainer.classroom.tables import CLASSROOM_TABLES
from trainer.core.errors import TrainerError
from trainer.core.text import Text, msg
from trainer.dialogue import Call
from trainer.practice import Practice
from trainer.rulebook.library import Library
from trainer.store import Store
from trainer.store.model import now
from trainer.store.recorder import Recorder

#: Too many to try out against the values that a briefing shows, and exact in JavaScript.
_SEEDS = range(2**52, 2**53)
_CALLS = """SELECT exam_calls.call AS id, connections,
        calls.seq IS NOT NULL AND documents.ending IS NULL AS is_open
    FROM exam_calls LEFT JOIN calls ON calls.id = exam_calls.call
    LEFT JOIN documents ON documents.call = calls.seq
    WHERE attempt = ? ORDER BY position"""


class Exams:
    """The attempts of one server. Any thread may use them."""

    def __init__(self, store: Store) -> None:
        self._store = store
        self._changing = threading.Lock()
        """So that two requests at once cannot begin two attempts, or draw one call twice."""

    def under_way(self, account: int) -> ExamAttempt | None:
        """The attempt that a trainee is in. They can be in only one, so it is their latest."""
        latest = self._select("account = ? ORDER BY id DESC LIMIT 1", account)
        return next((attempt for attempt in latest if attempt.is_under_way), None)

    def attempts_at(self, exam: Assignment) -> list[ExamAttempt]:
        """Everybody's, oldest first."""
        return self._select("exam = ? ORDER BY id", exam.id)

    def attempt_with(self, call_id: str) -> ExamAttempt | None:
        """The attempt that a call belongs to, if it is an exam's."""
        found = self._select("id IN (SELECT attempt FROM exam_calls WHERE call = ?)", call_id)
        return found[0] if found else None

    def results(self, exam: Assignment, account: int) -> list[AttemptResult]:
        """One trainee's attempts, oldest first."""
        attempts = self._select("exam = ? AND account = ? ORDER BY id", exam.id, account)
        return [attempt_result(self._store, attempt) for attempt in attempts]

    def allowed_attempts(self, exam: Assignment, account: int) -> int:
        """The exam's own number, and those that an instructor has granted."""
        assert exam.rules
        query = "SELECT count(*) FROM extra_attempts WHERE exam = ? AND account = ?"
        with CLASSROOM_TABLES.transaction(self._store) as db:
            return exam.rules.attempts + int(db.execute(query, [exam.id, account]).fetchone()[0])

    def grant_attempt(self, exam: Assignment, account: int) -> None:
        """Allow one trainee one more attempt."""
        self._write("INSERT INTO extra_attempts VALUES (?, ?)", exam.id, account)

    def why_not_begin(self, exam: Assignment, account: int) -> Text | None:
        """What keeps a trainee from beginning an attempt now, if anything does."""
        results = self.results(exam, account)
        if self.under_way(account):
            return msg("You are in an exam. Finish it or leave it first.")
        if exam_state(results) == "passed":
            return msg("You have passed this exam.")
        if not exam.is_open:
            return msg("This exam is closed.")
        if len(results) >= self.allowed_attempts(exam, account):
            return msg("You have no attempt left. Only your instructor can allow another.")
        return None

    def begin(self, exam: Assignment, account: int) -> None:
        """Use up an attempt. Raises ClassroomError if the trainee may not."""
        with self._changing:
            if reason := self.why_not_begin(exam, account):
                raise ClassroomError(reason)
            statement = "INSERT INTO exam_attempts (exam, account, started) VALUES (?, ?, ?)"
            self._write(statement, exam.id, account, now().isoformat())

    def draw_call(self, trainee: Account, library: Library, engine: str) -> tuple[str, ...]:
        """Draw the attempt's next call, unless one is open. Gives the ids of its calls so far.

        Each call has a seed of its own, so one that is over tells nothing about any other.
        """
        with self._changing:
            if not (attempt := self.under_way(trainee.id)):
                raise ClassroomError(msg("This attempt is over. Reload the page."))
            if attempt.open_call:
                return attempt.call_ids
            position = len(attempt.call_ids)
            assigned = attempt.exam.calls[position]
            seed = secrets.choice(_SEEDS)
            call = Call(library.get(assigned.scenario), seed, assigned.role, "exam")
            call.start()
            recorder = Recorder.begin(self._store, call, trainee.name, engine)
            recorder.save()
            statement = "INSERT INTO exam_calls (attempt, position, call) VALUES (?, ?, ?)"
            self._write(statement, attempt.id, position, recorder.id)
            return (*attempt.call_ids, recorder.id)

    def count_connection(self, call_id: str) -> None:
        """A page has taken up one of an exam's calls."""
        self._write("UPDATE exam_calls SET connections = connections + 1 WHERE call = ?", call_id)

    def leave(self, account: int, library: Library) -> None:
        """End a trainee's attempt, and hang up its call. No page may be holding that call."""
        with self._changing:
            if not (attempt := self.under_way(account)):
                return
            if attempt.open_call:
                with suppress(TrainerError):  # a call that cannot go on must not trap the trainee
                    Practice.resume(self._store, attempt.open_call, library.vocabulary).hang_up()
            self._write("UPDATE exam_attempts SET was_left = 1 WHERE id = ?", attempt.id)

    def _write(self, statement: str, *values: object) -> None:
        with CLASSROOM_TABLES.transaction(self._store, write=True) as db:
            db.execute(statement, values)

    def _select(self, condition: str, *values: object) -> list[ExamAttempt]:
        with CLASSROOM_TABLES.transaction(self._store) as db:
            rows = db.execute(f"SELECT * FROM exam_attempts WHERE {condition}", values).fetchall()
            return [self._attempt(db, row) for row in rows]

    def _attempt(self, db: sqlite3.Connection, row: sqlite3.Row) -> ExamAttempt:
        exam = read_assignment(self._store, db, row["exam"])
        assert exam
        calls = db.execute(_CALLS, [row["id"]]).fetchall()
        return ExamAttempt(
            id=row["id"],
            exam=exam,
            account=row["account"],
            started=datetime.fromisoformat(row["started"]),
            call_ids=tuple(call["id"] for call in calls),
            open_call=next((call["id"] for call in calls if call["is_open"]), None),
            was_left=bool(row["was_left"]),
            reconnections=sum(max(0, call["connections"] - 1) for call in calls),
        )
