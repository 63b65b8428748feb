"""Tests marked `real_time` have the machine to themselves: the other workers wait.

They play sound into a virtual microphone. On a busy processor that sound really drops out, and the
product rightly answers `unclear`.
"""

import contextlib
import os
from pathlib import Path

from filelock import FileLock


@contextlib.contextmanager
def turn_of(item):
    """Each worker holds its own lock during a test. A real-time test holds them all."""
    worker = os.environ.get("PYTEST_XDIST_WORKER")
    if worker is None:
        yield
        return
    # A worker's temporary folder lies in one that the whole run shares.
    folder = Path(item.config.option.basetemp).parent
    gate = FileLock(f"{folder}/gate.lock")
    with contextlib.ExitStack() as held:
        if item.get_closest_marker("real_time"):
            held.enter_context(gate)
            for number in range(int(os.environ["PYTEST_XDIST_WORKER_COUNT"])):
                held.enter_context(FileLock(f"{folder}/gw{number}.lock"))
        else:
            with gate:
                held.enter_context(FileLock(f"{folder}/{worker}.lock"))
        yield
