"""Lists and figures over many calls. They read the indexed columns, never whole calls."""

import sqlite3
from dataclasses import dataclass, replace
from datetime import date

from trainer.core.types import Json
from trainer.store.faults import KINDS
from trainer.store.model import CallVerdict, Header, name_key
from trainer.store.reviewed import VERDICTS
from trainer.store.store import Store

RECENT_CALLS = 30
"""How far back a trainee's weak points reach."""

_COUNTS = ", ".join(f"sum(verdict = '{verdict}') AS {verdict}" for verdict in VERDICTS)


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
        }


@dataclass(frozen=True)
class Waiting:
    """One turn in the instructor's queue."""

    call: Summary
    number: int
    reason: str


@dataclass(frozen=True)
class Progress:
    """One trainee on one scenario."""

    calls: int
    passes: int
    last: CallVerdict
    """The verdict of the newest call."""
    last_at: float
    """When that began, in seconds since 1970."""


def calls(
    store: Store, where: Filter = EVERYTHING, limit: int = -1, offset: int = 0
) -> list[Summary]:
    """The calls, newest first."""
    test, values = where.sql()
    query = f"SELECT seq FROM calls WHERE {test} ORDER BY instant DESC LIMIT ? OFFSET ?"
    with store.transaction() as db:
        return [_summary(store, db, seq) for (seq,) in db.execute(query, [*values, limit, offset])]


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


def recent_verdicts(store: Store, where: Filter, count: int) -> dict[str, list[CallVerdict]]:
    """The verdicts of each trainee's newest calls, oldest first."""
    test, values = where.sql()
    query = f"SELECT verdict FROM calls WHERE trainee = ? AND {test} ORDER BY instant DESC LIMIT ?"
    with store.transaction() as db:
        return {
            name: [row[0] for row in db.execute(query, [key, *values, count])][::-1]
            for key, name in db.execute("SELECT key, name FROM trainees").fetchall()
        }


def scenarios(store: Store) -> list[Header]:
    """The newest call of each scenario that has any."""
    query = (
        "SELECT header FROM (SELECT seq, max(instant) FROM calls GROUP BY scenario) "
        "JOIN documents ON call = seq"
    )
    return [store.load(Header, row["header"]) for row in _rows(store, query, [])]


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


def progress(store: Store, trainee: str) -> dict[str, Progress]:
    """A trainee's calls by scenario id."""
    query = (  # SQLite takes the bare column from the row that has the maximum
        "SELECT scenario, count(*) AS calls, sum(verdict = 'pass') AS passes, verdict AS last, "
        "max(instant) AS last_at FROM calls WHERE trainee = ? GROUP BY scenario"
    )
    rows = _rows(store, query, [name_key(trainee)])
    return {row.pop("scenario"): Progress(**row) for row in rows}


def class_of(store: Store, trainee: str) -> str:
    """A trainee's class; empty if they are in none."""
    rows = _rows(store, "SELECT class FROM trainees WHERE key = ?", [name_key(trainee)])
    return str(rows[0]["class"]) if rows else ""


def _rows(store: Store, query: str, values: list[object]) -> list[Json]:
    with store.transaction() as db:
        return [dict(row) for row in db.execute(query, values)]


def _summary(store: Store, db: sqlite3.Connection, seq: int) -> Summary:
    header, name, class_name, verdict, automatic, reviewed, faults, waiting = db.execute(
        "SELECT header, name, class, verdict, automatic, reviewed, "
        "(SELECT total(count) FROM faults WHERE call = seq AND kind = 'code'), "
        "(SELECT count(*) FROM queue WHERE call = seq) "
        "FROM calls JOIN documents ON call = seq JOIN trainees ON trainee = key WHERE seq = ?",
        [seq],
    ).fetchone()
    named = replace(store.load(Header, header), trainee=name)
    return Summary(named, class_name, verdict, automatic, bool(reviewed), int(faults), waiting)
