"""The best path through a graph of words, for several sets of costs at once.

A token is one int64: its score in the high half, and in the low half the place in the history of
the last word that it finished. So `maximum` carries the back-pointer along for free.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

#: Node 0. Any node can leave for it, and any node can be reached from it.
HUB = 0
_LOW = (1 << 32) - 1
_STEPS_PER_NAT = 32
#: A cost that no path takes.
NEVER = 1e5

Costs = tuple[float, ...]
"""One cost, in nats, for each reading that is searched."""


@dataclass(frozen=True, slots=True)
class Arc:
    """A word between two nodes. `states` are the columns of the scores that it passes through."""

    source: int
    target: int
    word: str
    states: bytes
    costs: Costs


@dataclass(frozen=True, slots=True)
class Node:
    """A gap between words, where silence is free. The costs are of moves that take no sound."""

    start: Costs
    skip: Costs
    """To come here from the node before."""
    leave: Costs
    rejoin: Costs
    final: bool


class Search:
    """Takes scores a few frames at a time. Column 0 of the scores is the CTC blank."""

    def __init__(self, nodes: Sequence[Node], arcs: Sequence[Arc], swallow: Costs) -> None:
        """Every node must be the target of some arc. `swallow` is the cost of a sound not said."""
        self._arcs = arcs = sorted(arcs, key=lambda arc: arc.target)
        self._columns = np.frombuffer(b"".join(arc.states for arc in arcs), np.uint8).astype(int)
        lengths = np.array([len(arc.states) for arc in arcs])
        self._last = lengths.cumsum() - 1
        self._first = self._last - lengths + 1
        self._sources = np.array([arc.source for arc in arcs])
        self._groups = np.searchsorted([arc.target for arc in arcs], np.arange(len(nodes)))
        self._costs = _packed([arc.costs for arc in arcs]).T.copy()
        # The blank between two sounds may be jumped, unless they are the same sound.
        same = self._columns[2:] == self._columns[:-2]
        self._jump = _packed(np.where(same | (self._columns[1:-1] != 0), NEVER, 0))
        # A word of three sounds or more may lose some, but not two running.
        long = lengths >= 5
        follows = long.repeat(lengths) & (self._columns != 0)
        follows[self._first] = False
        swallowed = np.array(swallow)[:, None]
        self._swallow = _packed(np.where(follows[2:], swallowed, NEVER))
        self._swallow_last = _packed(np.where(long, swallowed, NEVER))
        self._last_but_one = np.maximum(self._last - 2, self._first)

        self._skips = _packed([node.skip for node in nodes]).T.cumsum(axis=1)
        self._leave = _packed([node.leave for node in nodes]).T.copy()
        self._rejoin = _packed([node.rejoin for node in nodes]).T.copy()
        self._final = np.array([node.final for node in nodes])
        self._nodes = self._closed(_LOW - _packed([node.start for node in nodes]).T)
        self._states = np.full((len(self._costs), len(self._columns)), -_packed(NEVER))
        self._history: list[tuple[NDArray[np.int64], NDArray[np.int64]]] = []

    def advance(self, scores: NDArray[np.float32]) -> None:
        """Take log-scores of shape (frames, readings, columns)."""
        readings, nodes = self._nodes.shape
        rows = np.arange(readings)[:, None]
        arc_numbers, node_numbers = np.arange(len(self._arcs)), np.arange(nodes)
        old, new = self._states, np.empty_like(self._states)
        for frame in _packed(scores):
            np.maximum(old[:, 1:], old[:, :-1], out=new[:, 1:])
            np.maximum(new[:, 2:], old[:, :-2] - self._jump, out=new[:, 2:])
            entering = self._nodes.take(self._sources, axis=1) - self._costs
            new[:, self._first] = np.maximum(old.take(self._first, axis=1), entering)
            np.maximum(new[:, 2:], new[:, :-2] - self._swallow, out=new[:, 2:])
            new += frame.take(self._columns, axis=1)
            old, new = new, old

            early = old.take(self._last_but_one, axis=1) - self._swallow_last
            exits = np.maximum(old.take(self._last, axis=1), early)
            best = np.maximum.reduceat(exits & ~_LOW | arc_numbers, self._groups, axis=1)
            winners = best & _LOW
            arrived = best - winners + (len(self._history) * nodes + node_numbers)
            self._history.append((winners, exits[rows, winners] & _LOW))
            self._nodes = np.maximum(self._nodes + frame[:, :1], self._closed(arrived))
        self._states = old

    def best(self, reading: int) -> list[tuple[Arc, int]]:
        """The arcs of one reading's best path so far, each with its last frame."""
        place = int(self._nodes[reading, self._final].max()) & _LOW
        path = []
        while place != _LOW:
            frame, node = divmod(place, self._nodes.shape[1])
            winners, before = self._history[frame]
            path.append((self._arcs[winners[reading, node]], frame))
            place = int(before[reading, node])
        return path[::-1]

    def _closed(self, tokens: NDArray[np.int64]) -> NDArray[np.int64]:
        """After every move that takes no sound."""
        hub = (tokens - self._leave).max(axis=1, keepdims=True)
        tokens = np.maximum(tokens, hub - self._rejoin)
        skipped: NDArray[np.int64] = np.maximum.accumulate(tokens + self._skips, axis=1)
        skipped -= self._skips
        return skipped


def _packed(nats: ArrayLike) -> NDArray[np.int64]:
    return np.asarray(np.rint(np.multiply(nats, _STEPS_PER_NAT)), np.int64) << 32
