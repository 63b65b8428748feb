"""What instructors have written or ruled on a trainee's calls, for the trainee to read."""

from dataclasses import dataclass
from datetime import datetime

from trainer.core.text import Text
from trainer.store.model import Header, Mark, Verdict, name_key
from trainer.store.store import Store

RECENT_COMMENTS = 20

#: A dispute is the trainee's own, and a mark with neither words nor a verdict tells them nothing.
_QUERY = """
    SELECT header, json FROM calls
    JOIN marks ON marks.call = seq JOIN documents ON documents.call = seq
    WHERE trainee = ? AND json_extract(json, '$.kind') != 'dispute'
    AND (json_extract(json, '$.comment') != '' OR json_extract(json, '$.verdict') IS NOT NULL)
    ORDER BY julianday(json_extract(json, '$.at')) DESC, marks.rowid DESC LIMIT ?"""


@dataclass(frozen=True)
class Comment:
    """An instructor's words, verdict or both, on one call or one of its turns."""

    call: str
    scenario: str
    title: Text
    turn: int | None
    """Absent for the whole call."""
    by: str
    at: datetime
    text: str
    """Empty where the instructor gave only a verdict."""
    verdict: Verdict | None


def comments_for(store: Store, trainee: str, limit: int = RECENT_COMMENTS) -> list[Comment]:
    """The newest first."""
    with store.transaction() as db:
        rows = db.execute(_QUERY, [name_key(trainee), limit]).fetchall()
    return [_comment(store.load(Header, header), store.load(Mark, mark)) for header, mark in rows]


def _comment(header: Header, mark: Mark) -> Comment:
    return Comment(
        call=header.id,
        scenario=header.scenario,
        title=header.title,
        turn=mark.turn,
        by=mark.by,
        at=mark.at,
        text=mark.comment,
        verdict=mark.verdict,
    )
