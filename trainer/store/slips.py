"""What went wrong in each call, for choosing what to practise again."""

from collections import defaultdict

from trainer.store.queries import Filter
from trainer.store.store import Store


def faults_by_call(store: Store, where: Filter) -> dict[str, dict[tuple[str, str], int]]:
    """By call id: how often each kind and key is at fault, as in `queries.faults`."""
    test, values = where.sql()
    query = (
        "SELECT id, kind, key, count FROM faults JOIN calls ON call = seq "
        f"WHERE seq IN (SELECT seq FROM calls WHERE {test}) ORDER BY kind, key"
    )
    found: defaultdict[str, dict[tuple[str, str], int]] = defaultdict(dict)
    with store.transaction() as db:
        for call, kind, key, count in db.execute(query, values):
            found[call][kind, key] = count
    return dict(found)
