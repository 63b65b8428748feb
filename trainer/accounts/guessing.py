"""Slow down the guessing of passwords, without letting a guesser lock anyone else out.

Tries are counted for one name from one source. A whole class may share a network address, so an
address is never refused as such; and an account is never locked, since anyone could do that to it.
"""

import threading
import time
from collections.abc import Callable
from dataclasses import dataclass

FREE_TRIES = 5
#: After the free tries, the wait doubles from one second up to this.
MAX_WAIT_SECONDS = 30
_FORGOTTEN_AFTER_SECONDS = 3600
#: Bounds the memory. Past it, the count that was touched longest ago is dropped.
_MAX_COUNTS = 50_000


@dataclass(frozen=True)
class _Tries:
    count: int
    last_at: float

    def wait_seconds(self, now: float) -> float:
        if self.count < FREE_TRIES:
            return 0
        doublings = min(self.count - FREE_TRIES, MAX_WAIT_SECONDS.bit_length())
        return max(0, self.last_at + min(1 << doublings, MAX_WAIT_SECONDS) - now)


class GuessCounter:
    """The recent tries of one server. Any thread may use it."""

    def __init__(self, clock: Callable[[], float] = time.monotonic) -> None:
        self._clock = clock
        self._lock = threading.Lock()
        self._tries: dict[tuple[str, str], _Tries] = {}

    def admit(self, name: str, source: str) -> float:
        """Count a try and return 0, or return the seconds to wait. Waiting is not counted.

        A try is counted before its outcome is known, so that many at once gain nothing.
        """
        now = self._clock()
        with self._lock:
            tries = self._tries.get((name, source))
            if not tries or now - tries.last_at > _FORGOTTEN_AFTER_SECONDS:
                tries = _Tries(0, now)
            if wait := tries.wait_seconds(now):
                return wait
            self._tries.pop((name, source), None)
            self._tries[name, source] = _Tries(tries.count + 1, now)
            if len(self._tries) > _MAX_COUNTS:
                del self._tries[next(iter(self._tries))]
        return 0

    def forget(self, name: str, source: str) -> None:
        """The password was right."""
        with self._lock:
            self._tries.pop((name, source), None)
