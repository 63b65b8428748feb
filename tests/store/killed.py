"""Holds a call again and again, each time in a child that is killed at another point.

Run as `python -m tests.store.killed FOLDER`. Each child has its own store, and beside it the
file `saved`, which says how many turns the child had been told were saved.
"""

import itertools
import os
import resource
import signal
import sys
from pathlib import Path

from tests.store import held
from trainer.store import Store, database

_STATEMENTS_APART = 3
_BYTES_APART = 7001


def main():
    folder = Path(sys.argv[1])
    held.hold(Store(folder / "whole"))  # which also loads all that the children need
    for name, doom, step in (
        ("sql", _at_statement, _STATEMENTS_APART),
        ("write", _at_byte, _BYTES_APART),
    ):
        for point in itertools.count(1, step):
            if not _killed(folder / f"{name}-{point}", doom, point):
                break


def _killed(home, doom, point):
    if child := os.fork():
        status = os.waitpid(child, 0)[1]
        assert os.WIFSIGNALED(status) or not status
        return os.WIFSIGNALED(status)
    home.mkdir()
    store, add = Store(home), Store.add

    def add_and_tell(self, call, turns, *rest, after):
        add(self, call, turns, *rest, after=after)
        with (home / "saved").open("ab") as saved:
            saved.write(b"." * len(turns))

    Store.add = add_and_tell
    doom(point)
    held.hold(store)
    return os._exit(0)


def _at_statement(point):
    """Just before an SQL statement that writes or commits."""
    connect, count = database._connect, itertools.count(1)

    def trace(statement):
        if statement.split()[0] in ("INSERT", "UPDATE", "COMMIT") and next(count) == point:
            os.kill(os.getpid(), signal.SIGKILL)

    def traced(path, write):
        db = connect(path, write)
        db.set_trace_callback(trace)
        return db

    database._connect = traced


def _at_byte(point):
    """Inside a commit, when the file is half written: the system kills at this size of file."""
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_FSIZE, (point + 100, point + 100))


if __name__ == "__main__":
    main()
