"""What the lists and the charts read: the tables `calls`, `faults` and `queue`."""

import sqlite3
from collections import Counter

from trainer.store.faults import tally
from trainer.store.model import Record, Turn
from trainer.store.reviewed import ReviewedTurn, automatic_verdict, call_verdict, reviewed_turns


def index_call(db: sqlite3.Connection, seq: int, record: Record) -> None:
    """Work out again everything that the lists and the charts know about one call."""
    reviewed = any(mark.kind != "dispute" for mark in record.marks)
    db.execute(
        "UPDATE calls SET verdict = ?, automatic = ?, reviewed = ? WHERE seq = ?",
        [call_verdict(record), automatic_verdict(record), reviewed, seq],
    )
    db.execute("DELETE FROM faults WHERE call = ?", [seq])
    db.execute("DELETE FROM queue WHERE call = ?", [seq])
    for number, reviewed_turn in reviewed_turns(record).items():
        index_turn(db, seq, number, record.turn(number), reviewed_turn)


def index_turn(
    db: sqlite3.Connection, seq: int, number: int, turn: Turn, reviewed_turn: ReviewedTurn
) -> None:
    """Add one turn's faults, and its place in the queue, to those of its call."""
    counts = tally(reviewed_turn) if turn.side == "trainee" else Counter()
    db.executemany(
        "INSERT INTO faults VALUES (?1, ?2, ?3, ?4) "
        "ON CONFLICT (call, kind, key) DO UPDATE SET count = count + ?4",
        ((seq, kind, key, count) for (kind, key), count in counts.items()),
    )
    if reviewed_turn.waiting:
        db.execute("INSERT INTO queue VALUES (?, ?, ?)", [seq, number, reviewed_turn.waiting])
