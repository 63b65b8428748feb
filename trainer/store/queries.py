"""Lists and figures over many calls. They read the indexed columns, never whole calls."""

import sqlite3
from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date
from typing import NamedTuple

from trainer.core.types import Json
from trainer.store.faults import KINDS
from trainer.store.model import CallVerdict, Header, Mark, name_key
from trainer.store.reviewed import VERDICTS
from trainer.store.store import Store

RECENT_CALLS = 30
"""How far back a trainee's weak points reach."""

_COUNTS = ", ".join(f"sum(verdict = '{verdict}') AS {verdict}" for verdict in VERDICTS)
#: Who made a mark. A trainee's dispute has no name.
_MARKED_BY = "json_extract(json, '$.by')"


@dataclass(frozen=True)
class Filter:
    """Which calls are meant. What is left out selects all."""

    trainee: str = ""
    class_name: str = ""
    scenario: str = ""
    verdict: str = ""
    since: date | None = None
    until: date | None = None
    """Inclusive, as the calendar was where the call was held."""
    fault: str = ""
    """`digit:4`, `letter:C`, `code:wrong_value` or `rule:` and a rule."""
    level: str = ""
    role: str = ""
    mode: str = ""
    """One of `model.MODES`."""
    reviewer: str = ""
    """Someone who ruled, commented or regraded."""

    def sql(self) -> tuple[str, list[object]]:
        """A condition on the table `calls`, and its parameters."""
        tests: dict[str, object] = {
            "trainee = ?": self.trainee and name_key(self.trainee),
            "trainee IN (SELECT key FROM trainees WHERE class = ? COLLATE NOCASE)": self.class_name,
            "scenario = ?": self.scenario,
            "verdict = ?": self.verdict,
            "day >= ?": self.since and self.since.isoformat(),
            "day <= ?": self.until and self.until.isoformat(),
            "EXISTS (SELECT 1 FROM faults WHERE call = seq AND kind || ':' || key = ?)": self.fault,
            "level = ?": self.level,
            "role = ? COLLATE NOCASE": self.role,
            "mode = ?": self.mode,
            f"seq IN (SELECT call FROM marks WHERE {_MARKED_BY} = ? COLLATE NOCASE)": self.reviewer,
        }
        given = {test: value for test, value in tests.items() if value}
        return " AND ".join(given) or "1", list(given.values())


EVERYTHING = Filter()


@dataclass(frozen=True)
class Summary:
    """One line of the list of calls."""

    header: Header
    class_name: str
    verdict: CallVerdict
    automatic: CallVerdict
    reviewed: bool
    faults: int
    waiting: int
    """Turns in the instructor's queue."""
    mode: str = ""
    """One of `model.MODES`, or empty if the trainee said nothing."""
    reviewers: tuple[str, ...] = ()
    """Who ruled, commented or regraded, in the order in which they first did."""
    comments: tuple[str, ...] = ()
    """What they wrote, oldest first."""

    @property
    def spoken(self) -> bool:
        """Whether the trainee spoke every turn, and typed none."""
        return self.mode == "spoken"

    def to_json(self, lang: str = "en") -> Json:
        header = self.header
        return {
            "id": header.id,
            "trainee": header.trainee,
            "scenario": header.scenario,
            "verdict": self.verdict,
            "automatic_verdict": self.automatic,
            "class": self.class_name,
            "title": header.title(lang),
            "started": header.started.isoformat(timespec="seconds"),
            "source": header.source,
            "level": header.level,
            "seed": header.seed,
            "engine": header.engine,
            "faults": self.faults,
            "waiting": self.waiting,
            "reviewed": self.reviewed,
            "role": header.role,
            "mode": self.mode,
            "reviewers": list(self.reviewers),
            "comments": list(self.comments),
        }


@dataclass(frozen=True)
class Waiting:
    """One turn in the instructor's queue."""

    call: Summary
    number: int
    reason: str


@dataclass(frozen=True)
class ScenarioTally:
    """One trainee on one scenario."""

    calls: int
    passes: int
    last: CallVerdict
    """The verdict of the newest call."""
    last_at: float
    """When that began, in seconds since 1970."""


class DatedVerdict(NamedTuple):
    """The little of a call that says what it proves. A grid reads thousands of these."""

    seq: int
    trainee: str
    """As `name_key` gives it."""
    scenario: str
    role: str
    level: str
    mode: str
    verdict: CallVerdict


def outcomes(store: Store, where: Filter = EVERYTHING) -> list[DatedVerdict]:
    """Those of the calls, oldest first."""
    test, values = where.sql()
    query = f"SELECT {', '.join(DatedVerdict._fields)} FROM calls WHERE {test} ORDER BY instant"
    with store.transaction() as db:
        return [DatedVerdict._make(row) for row in db.execute(query, values)]


def calls(
    store: Store, where: Filter = EVERYTHING, limit: int = -1, offset: int = 0
) -> list[Summary]:
    """The calls, newest first."""
    test, values = where.sql()
    query = f"SELECT seq FROM calls WHERE {test} ORDER BY instant DESC LIMIT ? OFFSET ?"
    with store.transaction() as db:
        return [_summary(store, db, seq) for (seq,) in db.execute(query, [*values, limit, offset])]


def summaries(store: Store, seqs: Iterable[int]) -> dict[int, Summary]:
    """The calls with these row numbers, as far as they still exist."""
    query = "SELECT 1 FROM calls WHERE seq = ?"
    with store.transaction() as db:
        kept = [seq for seq in seqs if db.execute(query, [seq]).fetchone()]
        return {seq: _summary(store, db, seq) for seq in kept}


def call_ids(store: Store, where: Filter = EVERYTHING, reviewed: bool = False) -> list[str]:
    """The ids of the calls, or of the reviewed ones, oldest first."""
    test, values = where.sql()
    query = f"SELECT id FROM calls WHERE {test} AND reviewed >= ? ORDER BY instant"
    with store.transaction() as db:
        return [row[0] for row in db.execute(query, [*values, reviewed])]


def queue(
    store: Store, where: Filter = EVERYTHING, limit: int = -1, offset: int = 0
) -> list[Waiting]:
    """The turns that wait for the instructor: the disputed ones first, then the newest."""
    test, values = where.sql()
    query = (
        f"SELECT seq, turn, reason FROM queue JOIN calls ON call = seq WHERE {test} "
        "ORDER BY reason, instant DESC, turn LIMIT ? OFFSET ?"
    )
    with store.transaction() as db:
        rows = db.execute(query, [*values, limit, offset])
        return [Waiting(_summary(store, db, seq), number, reason) for seq, number, reason in rows]


def totals(store: Store, where: Filter = EVERYTHING) -> dict[str, int]:
    """The number of `calls`, of each verdict, and of turns `waiting`."""
    test, values = where.sql()
    waiting = f"SELECT count(*) FROM queue JOIN calls ON call = seq WHERE {test}"
    query = f"SELECT count(*) AS calls, {_COUNTS}, ({waiting}) AS waiting FROM calls WHERE {test}"
    return {name: count or 0 for name, count in _rows(store, query, values * 2)[0].items()}


def by_day(store: Store, where: Filter = EVERYTHING) -> list[Json]:
    """The number of each verdict on each `day` that has calls."""
    test, values = where.sql()
    query = f"SELECT day, {_COUNTS} FROM calls WHERE {test} GROUP BY day ORDER BY day"
    return _rows(store, query, values)


def trainees(store: Store, where: Filter = EVERYTHING) -> list[Json]:
    """Each trainee's `name`, `class`, numbers of `calls` and of each verdict, and `last` day."""
    test, values = where.sql()
    query = (
        f"SELECT name, class, count(*) AS calls, {_COUNTS}, max(day) AS last "
        f"FROM calls JOIN trainees ON trainee = key WHERE {test} GROUP BY key"
    )
    return _rows(store, query, values)


def names(store: Store) -> list[Json]:
    """The `name` and `class` of everyone who has a call."""
    return _rows(store, "SELECT name, class FROM trainees ORDER BY key", [])


def recent_verdicts(
    store: Store, where: Filter, count: int, without: str = ""
) -> dict[str, list[CallVerdict]]:
    """The verdicts of each trainee's newest calls, oldest first, leaving out one if it is named."""
    test, values = where.sql()
    query = (
        f"SELECT verdict FROM calls WHERE trainee = ? AND verdict != ? AND {test} "
        "ORDER BY instant DESC LIMIT ?"
    )
    with store.transaction() as db:
        return {
            name: [row[0] for row in db.execute(query, [key, without, *values, count])][::-1]
            for key, name in db.execute("SELECT key, name FROM trainees").fetchall()
        }


def scenarios(store: Store) -> list[Header]:
    """The newest call of each scenario that has any."""
    query = (
        "SELECT header FROM (SELECT seq, max(instant) FROM calls GROUP BY scenario) "
        "JOIN documents ON call = seq"
    )
    return [store.load(Header, row["header"]) for row in _rows(store, query, [])]


def roles(store: Store) -> list[str]:
    """The roles that trainees have played."""
    query = "SELECT DISTINCT role FROM calls WHERE role != '' ORDER BY role"
    return [row["role"] for row in _rows(store, query, [])]


def reviewers(store: Store) -> list[str]:
    """Everyone who has ruled, commented or regraded."""
    query = f"SELECT DISTINCT {_MARKED_BY} AS name FROM marks WHERE name != '' ORDER BY name"
    return [row["name"] for row in _rows(store, query, [])]


def faults(store: Store, where: Filter = EVERYTHING, last: int = -1) -> dict[str, dict[str, int]]:
    """Faults that stand, by `code`, `rule`, `letter` and `digit`, the commonest first."""
    test, values = where.sql()
    query = (
        "SELECT kind, key, sum(count) AS total FROM faults WHERE call IN "
        f"(SELECT seq FROM calls WHERE {test} ORDER BY instant DESC LIMIT ?) "
        "GROUP BY kind, key ORDER BY total DESC, key"
    )
    counts: dict[str, dict[str, int]] = {kind: {} for kind in KINDS}
    for row in _rows(store, query, [*values, last]):
        counts[row["kind"]][row["key"]] = row["total"]
    return counts


def weak_points(store: Store, trainee: str) -> dict[str, dict[str, int]]:
    """`faults` of a trainee's recent calls."""
    return faults(store, Filter(trainee), RECENT_CALLS)


def progress(store: Store, trainee: str) -> dict[str, ScenarioTally]:
    """A trainee's calls by scenario id."""
    query = (  # SQLite takes the bare column from the row that has the maximum
        "SELECT scenario, count(*) AS calls, sum(verdict = 'pass') AS passes, verdict AS last, "
        "max(instant) AS last_at FROM calls WHERE trainee = ? GROUP BY scenario"
    )
    rows = _rows(store, query, [name_key(trainee)])
    return {row.pop("scenario"): ScenarioTally(**row) for row in rows}


def class_of(store: Store, trainee: str) -> str:
    """A trainee's class; empty if they are in none."""
    rows = _rows(store, "SELECT class FROM trainees WHERE key = ?", [name_key(trainee)])
    return str(rows[0]["class"]) if rows else ""


def _rows(store: Store, query: str, values: list[object]) -> list[Json]:
    with store.transaction() as db:
        return [dict(row) for row in db.execute(query, values)]


def _summary(store: Store, db: sqlite3.Connection, seq: int) -> Summary:
    row = db.execute(
        "SELECT header, name, class, verdict, automatic, reviewed, mode, "
        "(SELECT total(count) FROM faults WHERE call = seq AND kind = 'code') AS faults, "
        "(SELECT count(*) FROM queue WHERE call = seq) AS waiting "
        "FROM calls JOIN documents ON call = seq JOIN trainees ON trainee = key WHERE seq = ?",
        [seq],
    ).fetchone()
    marks = _instructors_marks(store, db, seq) if row["reviewed"] else []
    return Summary(
        header=replace(store.load(Header, row["header"]), trainee=row["name"]),
        class_name=row["class"],
        verdict=row["verdict"],
        automatic=row["automatic"],
        reviewed=bool(row["reviewed"]),
        faults=int(row["faults"]),
        waiting=row["waiting"],
        mode=row["mode"],
        reviewers=tuple(dict.fromkeys(mark.by for mark in marks)),
        comments=tuple(mark.comment for mark in marks if mark.comment),
    )


def _instructors_marks(store: Store, db: sqlite3.Connection, seq: int) -> list[Mark]:
    rows = db.execute("SELECT json FROM marks WHERE call = ?", [seq])
    marks = (store.load(Mark, text) for (text,) in rows)
    return sorted((mark for mark in marks if mark.kind != "dispute"), key=lambda mark: mark.at)
