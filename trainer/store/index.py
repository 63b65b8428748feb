"""What the lists and the charts read: the tables `calls`, `faults` and `queue`."""

import sqlite3
from collections import Counter
from contextlib import suppress

from trainer.store.faults import tally
from trainer.store.model import Ending, Header, Mark, Record, Turn, load
from trainer.store.reviewed import ReviewedTurn, automatic_verdict, call_verdict, reviewed_turns


def read_call(db: sqlite3.Connection, seq: int) -> Record:
    """One call, without the trainee's name. Raises ValueError if it is damaged."""
    query = "SELECT header, ending FROM documents WHERE call = ?"
    header, ending = db.execute(query, [seq]).fetchone()
    turns = db.execute("SELECT json FROM turns WHERE call = ? ORDER BY number", [seq])
    marks = db.execute("SELECT json FROM marks WHERE call = ?", [seq])
    return Record(
        load(Header, header),
        tuple(load(Turn, text) for (text,) in turns),
        load(Ending, ending) if ending else None,
        tuple(sorted((load(Mark, text) for (text,) in marks), key=lambda m: (m.at, m.id))),
    )


def index_call(db: sqlite3.Connection, seq: int, record: Record) -> None:
    """Work out again everything that the lists and the charts know about one call."""
    reviewed = any(mark.kind != "dispute" for mark in record.marks)
    db.execute(
        "UPDATE calls SET verdict = ?, automatic = ?, reviewed = ?, mode = '' WHERE seq = ?",
        [call_verdict(record), automatic_verdict(record), reviewed, seq],
    )
    db.execute("DELETE FROM faults WHERE call = ?", [seq])
    db.execute("DELETE FROM queue WHERE call = ?", [seq])
    for number, reviewed_turn in reviewed_turns(record).items():
        index_turn(db, seq, number, record.turn(number), reviewed_turn)


def index_turn(
    db: sqlite3.Connection, seq: int, number: int, turn: Turn, reviewed_turn: ReviewedTurn
) -> None:
    """Add one turn's faults, its mode and its place in the queue to those of its call."""
    counts = tally(reviewed_turn) if turn.side == "trainee" else Counter()
    db.executemany(
        "INSERT INTO faults VALUES (?1, ?2, ?3, ?4) "
        "ON CONFLICT (call, kind, key) DO UPDATE SET count = count + ?4",
        ((seq, kind, key, count) for (kind, key), count in counts.items()),
    )
    if turn.side == "trainee" and (turn.heard or turn.text):
        db.execute(
            "UPDATE calls SET mode = CASE WHEN mode IN ('', ?1) THEN ?1 ELSE 'mixed' END "
            "WHERE seq = ?2",
            ["spoken" if turn.heard else "typed", seq],
        )
    if reviewed_turn.waiting:
        db.execute("INSERT INTO queue VALUES (?, ?, ?)", [seq, number, reviewed_turn.waiting])


def count_faults_again(db: sqlite3.Connection) -> None:
    """Bring the counts of an older store into line with `tally`. A damaged call keeps its own."""
    for (seq,) in db.execute("SELECT DISTINCT call FROM faults WHERE kind != 'code'").fetchall():
        with suppress(ValueError):
            index_call(db, seq, read_call(db, seq))
