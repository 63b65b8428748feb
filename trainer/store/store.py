"""The saved calls of one home folder. Any thread or process may use a Store at any time."""

import hashlib
import json
import re
import sqlite3
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import replace
from datetime import timedelta
from pathlib import Path

from trainer.core import paths
from trainer.core.text import msg
from trainer.core.types import Json
from trainer.store import database
from trainer.store.index import index_call, index_turn, read_call
from trainer.store.model import (
    Ending,
    Header,
    Mark,
    NotFoundError,
    Record,
    RecordError,
    T,
    Turn,
    clean_name,
    dump,
    load,
    name_key,
)
from trainer.store.reviewed import ReviewedTurn
from trainer.store.sound import StoredSound

FILE_NAME = "records.sqlite"
#: An error quotes this much of what was given as an id.
_QUOTED_CHARACTERS = 40


class Store:
    """Every method is one transaction. The file is created at the first write."""

    def __init__(self, folder: Path | None = None) -> None:
        self.path = (folder or paths.home()) / FILE_NAME

    def transaction(self, write: bool = False) -> AbstractContextManager[sqlite3.Connection]:
        """A connection, for the other modules of this package."""
        return database.transaction(self.path, write)

    def begin(self, header: Header, snapshot: Mapping[str, object]) -> str:
        """Start a call, which is unfinished until it has an ending. Returns its id."""
        with self.transaction(write=True) as db:
            _insert_call(db, header, snapshot)
        return header.id

    def add(
        self,
        call: str,
        turns: Sequence[tuple[Turn, StoredSound | None]] = (),
        ending: Ending | None = None,
        resume: Json | None = None,
        after: int | None = None,
    ) -> None:
        """Append turns, and perhaps the ending. `resume` is kept until the next `add`.

        With `after`, the call must have just that many turns so far.
        """
        with self.transaction(write=True) as db:
            seq = _seq(db, call)
            last = db.execute("SELECT count(*) FROM turns WHERE call = ?", [seq]).fetchone()[0]
            if after not in (None, last):
                raise RecordError(
                    msg("this call went on in another window. Use that one, or start a new call.")
                )
            for number, (turn, sound) in enumerate(turns, last + 1):
                db.execute("INSERT INTO turns VALUES (?, ?, ?)", [seq, number, dump(turn)])
                _insert_sounds(db, seq, [(number, sound)] if sound else [])
                if turn.result:
                    index_turn(db, seq, number, turn, ReviewedTurn(turn.result))
            state = json.dumps(resume) if resume and not ending else None
            db.execute("UPDATE documents SET resume = ? WHERE call = ?", [state, seq])
            if ending:
                db.execute("UPDATE documents SET ending = ? WHERE call = ?", [dump(ending), seq])
            # A fault fails the call at once, whether or not the trainee stays to its end.
            if ending or any(turn.result and turn.result.verdict == "fail" for turn, _ in turns):
                index_call(db, seq, self._read(db, seq))

    def attach(self, call: str, turn: int, sound: StoredSound) -> None:
        """Give a stored turn the sound that it did not have yet."""
        with self.transaction(write=True) as db:
            _insert_sounds(db, _seq(db, call), [(turn, sound)])

    def mark(self, call: str, make: Callable[[Record], Iterable[Mark]]) -> Record:
        """Add the marks that `make` gives for the call as it now is. See `review`."""
        with self.transaction(write=True) as db:
            seq = _seq(db, call)
            record = self._read(db, seq)
            for mark in make(record):
                # It is the last word even if an imported mark comes from a clock that runs ahead.
                if record.marks and mark.at <= record.marks[-1].at:
                    mark = replace(mark, at=record.marks[-1].at + timedelta(milliseconds=1))
                db.execute("INSERT INTO marks VALUES (?, ?, ?)", [seq, mark.id, dump(mark)])
                record = replace(record, marks=(*record.marks, mark))
            index_call(db, seq, record)
        return record

    def merge(
        self,
        record: Record,
        snapshot: Mapping[str, object],
        sounds: Iterable[tuple[int, StoredSound]] = (),
        class_name: str = "",
    ) -> str:
        """Add whatever of this call is missing here. Returns `added`, `updated` or `unchanged`."""
        with self.transaction(write=True) as db:
            row = db.execute("SELECT seq FROM calls WHERE id = ?", [record.header.id]).fetchone()
            before = db.total_changes
            seq = row[0] if row else _insert_call(db, record.header, snapshot, class_name)
            turns = ((seq, number, dump(turn)) for number, turn in enumerate(record.turns, 1))
            db.executemany("INSERT OR IGNORE INTO turns VALUES (?, ?, ?)", turns)
            marks = ((seq, mark.id, dump(mark)) for mark in record.marks)
            db.executemany("INSERT OR IGNORE INTO marks VALUES (?, ?, ?)", marks)
            _insert_sounds(db, seq, sounds)
            if record.ending:
                db.execute(
                    "UPDATE documents SET ending = ?, resume = NULL "
                    "WHERE call = ? AND ending IS NULL",
                    [dump(record.ending), seq],
                )
            if db.total_changes == before:
                return "unchanged"
            index_call(db, seq, self._read(db, seq) if row else record)
        return "updated" if row else "added"

    def find(self, name: str) -> str:
        """The id of the call that `name` means: an id, its first characters, or `last`."""
        start = name.strip().lower()
        with self.transaction() as db:
            if start == "last":
                rows = db.execute("SELECT id FROM calls ORDER BY instant DESC LIMIT 1").fetchall()
            elif re.fullmatch("[0-9a-f]{1,32}", start):
                query = "SELECT id FROM calls WHERE id >= ?1 AND id < ?1 || 'g' LIMIT 2"
                rows = db.execute(query, [start]).fetchall()
            else:
                rows = []
        if len(rows) > 1:
            raise RecordError(
                msg("several calls begin with '{start}'. Give more of the id.", start=start)
            )
        if not rows:
            raise _no_call(name)
        return str(rows[0][0])

    def get(self, call: str) -> Record:
        """One call by its whole id. Raises NotFoundError."""
        with self.transaction() as db:
            return self._read(db, _seq(db, call))

    def snapshot(self, call: str) -> Json:
        """The scenario as it was when the call was held."""
        with self.transaction() as db:
            query = "SELECT json FROM calls JOIN snapshots ON snapshot = hash WHERE seq = ?"
            return self.load(dict, db.execute(query, [_seq(db, call)]).fetchone()[0])

    def resume(self, call: str) -> Json | None:
        """The state from which an unfinished call can go on, if it was held on this machine."""
        with self.transaction() as db:
            query = "SELECT resume FROM documents WHERE call = ?"
            state = db.execute(query, [_seq(db, call)]).fetchone()[0]
        return self.load(dict, state) if state else None

    def sound(self, call: str, turn: int) -> StoredSound | None:
        """One turn's sound, if it has any."""
        with self.transaction() as db:
            query = "SELECT data, seconds, peaks FROM sounds WHERE call = ? AND turn = ?"
            row = db.execute(query, [_seq(db, call), float(turn)]).fetchone()
        return StoredSound(*row) if row else None

    def outlines(self, call: str) -> dict[int, tuple[float, bytes]]:
        """The seconds and the peaks of each turn that has sound."""
        with self.transaction() as db:
            query = "SELECT turn, seconds, peaks FROM sounds WHERE call = ? ORDER BY turn"
            return {row[0]: (row[1], row[2]) for row in db.execute(query, [_seq(db, call)])}

    def delete(self, call: str) -> None:
        """Remove one call for good."""
        with self.transaction(write=True) as db:
            db.execute("DELETE FROM calls WHERE seq = ?", [_seq(db, call)])
            _drop_unused(db)

    def delete_trainee(self, name: str) -> int:
        """Remove a trainee and all their calls for good. Returns the number of calls."""
        with self.transaction(write=True) as db:
            count = db.execute("DELETE FROM calls WHERE trainee = ?", [_known(db, name)]).rowcount
            _drop_unused(db)
        return count

    def set_class(self, trainee: str, class_name: str) -> None:
        """Put a trainee in a class; an empty name takes them out."""
        with self.transaction(write=True) as db:
            row = [_class(db, class_name), _known(db, trainee)]
            db.execute("UPDATE trainees SET class = ? WHERE key = ?", row)

    def rename(self, trainee: str, name: str) -> None:
        """Correct a trainee's name. If another already has it, the two become one."""
        with self.transaction(write=True) as db:
            old, new = _known(db, trainee), name_key(name)
            db.execute(
                "INSERT INTO trainees SELECT ?1, ?2, class FROM trainees WHERE key = ?3 "
                "ON CONFLICT (key) DO UPDATE SET name = ?2",
                [new, clean_name(name), old],
            )
            db.execute("UPDATE calls SET trainee = ? WHERE trainee = ?", [new, old])
            _drop_unused(db)

    def load(self, kind: type[T], text: str) -> T:
        """A stored document. Raises RecordError if it is damaged."""
        try:
            return load(kind, text)
        except ValueError as error:
            raise database.damaged(self.path) from error

    def _read(self, db: sqlite3.Connection, seq: int) -> Record:
        try:
            record = read_call(db, seq)
        except ValueError as error:
            raise database.damaged(self.path) from error
        query = "SELECT name FROM calls JOIN trainees ON trainee = key WHERE seq = ?"
        name = db.execute(query, [seq]).fetchone()[0]
        return replace(record, header=replace(record.header, trainee=name))


def _no_call(name: str) -> NotFoundError:
    return NotFoundError(
        msg(
            "no saved call '{name}'. `gsmr-trainer sessions` lists them.",
            name=name[:_QUOTED_CHARACTERS],
        )
    )


def _seq(db: sqlite3.Connection, call: str) -> int:
    if row := db.execute("SELECT seq FROM calls WHERE id = ?", [call]).fetchone():
        return int(row[0])
    raise _no_call(call)


def _known(db: sqlite3.Connection, name: str) -> str:
    if row := db.execute("SELECT key FROM trainees WHERE key = ?", [name_key(name)]).fetchone():
        return str(row[0])
    raise NotFoundError(
        msg(
            "no trainee is called '{name}'. `gsmr-trainer sessions` shows the names.",
            name=clean_name(name),
        )
    )


def _class(db: sqlite3.Connection, name: str) -> str:
    """A class as it is already spelled, whatever the case in which it is given."""
    if not name.strip():
        return ""
    known = (row[0] for row in db.execute("SELECT class FROM trainees WHERE class != ''"))
    return next((k for k in known if name_key(k) == name_key(name)), clean_name(name))


def _insert_call(
    db: sqlite3.Connection, header: Header, snapshot: Mapping[str, object], class_name: str = ""
) -> int:
    key, text = name_key(header.trainee), json.dumps(snapshot)
    digest = hashlib.sha256(text.encode()).hexdigest()
    db.execute(
        "INSERT INTO trainees VALUES (?1, ?2, ?3) "
        "ON CONFLICT (key) DO UPDATE SET class = ?3 WHERE class = ''",
        [key, clean_name(header.trainee), _class(db, class_name)],
    )
    db.execute("INSERT OR IGNORE INTO snapshots VALUES (?, ?)", [digest, text])
    when = [header.started.timestamp(), header.started.date().isoformat()]
    seq = db.execute(
        "INSERT INTO calls (id, trainee, scenario, instant, day, snapshot, level, role) "
        "VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        [header.id, key, header.scenario, *when, digest, header.level, header.role],
    ).lastrowid
    # The name is kept in `trainees` alone, so that correcting it leaves no copy.
    nameless = dump(replace(header, trainee=""))
    db.execute("INSERT INTO documents (call, header) VALUES (?, ?)", [seq, nameless])
    return int(seq or 0)


def _insert_sounds(
    db: sqlite3.Connection, seq: int, sounds: Iterable[tuple[int, StoredSound]]
) -> None:
    rows = ((seq, turn, sound.seconds, sound.peaks, sound.data) for turn, sound in sounds)
    db.executemany("INSERT OR IGNORE INTO sounds VALUES (?, ?, ?, ?, ?)", rows)


def _drop_unused(db: sqlite3.Connection) -> None:
    db.execute("DELETE FROM trainees WHERE key NOT IN (SELECT trainee FROM calls)")
    db.execute("DELETE FROM snapshots WHERE hash NOT IN (SELECT snapshot FROM calls)")
