"""How long the sound of calls is kept."""

from datetime import datetime, timedelta

from trainer.core import settings
from trainer.core.errors import TrainerError
from trainer.core.text import msg
from trainer.store.store import Store

MAX_KEPT_DAYS = 36_500
_SETTING = "keep_voices_days"


def kept_days() -> int | None:
    """The saved choice; None if voices are kept until their calls are deleted."""
    saved = settings.get(_SETTING)
    if saved is None:
        return None
    if not (saved.isdecimal() and 1 <= int(saved) <= MAX_KEPT_DAYS):
        raise TrainerError(
            msg("The saved time for keeping voices is unusable. Set it again with --keep-voices.")
        )
    return int(saved)


def save_kept_days(days: int | None) -> None:
    """Remember the choice for every later server of this home folder."""
    settings.save(**{_SETTING: None if days is None else str(days)})


def delete_old_voices(store: Store, days: int, now: datetime) -> int:
    """Delete the sound of the calls that began over `days` ago, and return their number.

    Their words, findings and reviews stay. Each call is a transaction of its own, so that the
    calls under way never wait long.
    """
    oldest_kept = (now - timedelta(days=days)).timestamp()
    query = """SELECT id FROM calls
        WHERE instant < ? AND EXISTS (SELECT 1 FROM sounds WHERE call = seq)"""
    with store.transaction() as db:
        calls = [row["id"] for row in db.execute(query, [oldest_kept])]
    for call in calls:
        with store.transaction(write=True) as db:
            db.execute(
                "DELETE FROM sounds WHERE call = (SELECT seq FROM calls WHERE id = ?)", [call]
            )
    return len(calls)
