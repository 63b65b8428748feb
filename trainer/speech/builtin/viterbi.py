"""The best path through a graph of words, for several sets of costs at once.

A token is one int64: its score in the high half, and in the low half the place in the history of
the last word that it finished. So `maximum` carries the back-pointer along for free.

In a long sentence only the words near the speaker's place are searched, so that the work grows
with the sound alone, and not with the sound times the text.
"""

import bisect
import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from trainer.grading.heard import Slot

#: Node 0. Any node can leave for it, and any node can be reached from it.
HUB = 0
#: A cost that no path takes.
NEVER = 1e5
_LOW = (1 << 32) - 1
_STEPS_PER_NAT = 32
#: A word of at least this many states, which is three sounds, may lose some.
_SWALLOWING_STATES = 5
#: Words searched on each side of the speaker's place, and at the start of every sentence.
_NEAR_WORDS = 20
_OPENING_WORDS = 6
#: The speaker's place is found again after this many frames, from this many of the last words.
_REFOCUS_FRAMES = 25
_PLACING_WORDS = 3

Costs = tuple[float, ...]
"""One cost, in nats, for each reading that is searched."""
Role = Literal["expected", "listed", "added", "loose", "unknown"]
"""A slot's own word; a rival from its list; a digit, `non` or hesitation between slots; any word
of the vocabulary, outside the sentence; sounds that match no word."""
_Tokens = NDArray[np.int64]


@dataclass(frozen=True, slots=True)
class Arc:
    """A word between two nodes. `states` are the columns of the scores that it passes through."""

    source: int
    target: int
    word: str
    states: bytes
    costs: Costs
    role: Role
    slot: Slot | None = None
    slot_before: Slot | None = None


@dataclass(frozen=True, slots=True)
class GraphNode:
    """A gap between words, where silence is free. The costs are of moves that take no sound."""

    start: Costs
    skip: Costs
    """To come here from the node before."""
    leave: Costs
    rejoin: Costs
    final: bool
    place: int = 0
    """How many slots of its sentence come before it."""


class _SearchedArcs:
    """The arcs that are being searched, as flat arrays with one entry for each of their states."""

    def __init__(self, arcs: Sequence[Arc], numbers: NDArray[np.int64], swallow: Costs) -> None:
        """`arcs` are sorted by target, and `numbers` are those of them to search."""
        chosen = [arcs[number] for number in numbers.tolist()]
        self.numbers = numbers
        self.columns = np.frombuffer(b"".join(arc.states for arc in chosen), np.uint8).astype(int)
        self.lengths = np.array([len(arc.states) for arc in chosen])
        self.last = self.lengths.cumsum() - 1
        self.first = self.last - self.lengths + 1
        self.sources = np.array([arc.source for arc in chosen])
        self.targets, self.groups = np.unique([arc.target for arc in chosen], return_index=True)
        self.costs = _packed([arc.costs for arc in chosen]).T.copy()
        # The blank between two sounds may be jumped, unless they are the same sound.
        same = self.columns[2:] == self.columns[:-2]
        self.jump = _packed(np.where(same | (self.columns[1:-1] != 0), NEVER, 0))
        # A long word may lose sounds, but not two running.
        long = self.lengths >= _SWALLOWING_STATES
        follows = long.repeat(self.lengths) & (self.columns != 0)
        follows[self.first] = False
        swallowed = np.array(swallow)[:, None]
        self.swallow = _packed(np.where(follows[2:], swallowed, NEVER))
        self.swallow_last = _packed(np.where(long, swallowed, NEVER))
        self.last_but_one = np.maximum(self.last - 2, self.first)
        self.tokens: _Tokens = np.full((len(swallow), len(self.columns)), -2 * _packed(NEVER))

    def continue_from(self, earlier: "_SearchedArcs") -> None:
        """Take over the tokens of the arcs that both search."""
        here = np.isin(self.numbers, earlier.numbers).repeat(self.lengths)
        there = np.isin(earlier.numbers, self.numbers).repeat(earlier.lengths)
        self.tokens[:, here] = earlier.tokens[:, there]

    def step(self, nodes: _Tokens, frame: _Tokens) -> _Tokens:
        """Move every token on by one frame. Gives the token that leaves each arc."""
        old, new = self.tokens, np.empty_like(self.tokens)
        np.maximum(old[:, 1:], old[:, :-1], out=new[:, 1:])
        np.maximum(new[:, 2:], old[:, :-2] - self.jump, out=new[:, 2:])
        entering = nodes.take(self.sources, axis=1) - self.costs
        new[:, self.first] = np.maximum(old.take(self.first, axis=1), entering)
        np.maximum(new[:, 2:], new[:, :-2] - self.swallow, out=new[:, 2:])
        new += frame.take(self.columns, axis=1)
        self.tokens = new
        early = new.take(self.last_but_one, axis=1) - self.swallow_last
        return np.asarray(np.maximum(new.take(self.last, axis=1), early))


class Search:
    """Takes scores a few frames at a time. Column 0 of the scores is the CTC blank."""

    def __init__(self, nodes: Sequence[GraphNode], arcs: Sequence[Arc], swallow: Costs) -> None:
        """`swallow` is the cost of a sound that was not said."""
        self._arcs = sorted(arcs, key=lambda arc: arc.target)
        self._swallow = swallow
        self._places = np.array([node.place for node in nodes])
        self._arc_places = self._places[[arc.target for arc in self._arcs]]
        self._skips = _packed([node.skip for node in nodes]).T.cumsum(axis=1)
        self._leave = _packed([node.leave for node in nodes]).T.copy()
        self._rejoin = _packed([node.rejoin for node in nodes]).T.copy()
        self._final = np.array([node.final for node in nodes])
        self._nodes = self._closed(_LOW - _packed([node.start for node in nodes]).T)
        self._is_pruned = self._places.max() > 2 * _NEAR_WORDS
        self._searched = _SearchedArcs(self._arcs, self._arcs_near([0]), swallow)
        #: For each frame: the arc that reached each searched node, and its token's back-pointer.
        self._history: list[tuple[_Tokens, _Tokens]] = []
        self._history_offsets = [0]

    def advance(self, scores: NDArray[np.float32]) -> None:
        """Take log-scores of shape (frames, readings, columns)."""
        rows = np.arange(len(self._nodes))[:, None]
        for frame in _packed(scores):
            if self._is_pruned and self._history and len(self._history) % _REFOCUS_FRAMES == 0:
                self._refocus()
            searched, offset = self._searched, self._history_offsets[-1]
            exits = searched.step(self._nodes, frame)
            numbered = exits & ~_LOW | np.arange(exits.shape[1])
            best = np.maximum.reduceat(numbered, searched.groups, axis=1)
            winners = best & _LOW
            self._history.append((searched.numbers[winners], exits[rows, winners] & _LOW))
            self._history_offsets.append(offset + len(searched.targets))
            arrived = np.full_like(self._nodes, -2 * _packed(NEVER))
            arrived[:, searched.targets] = best - winners + offset + np.arange(best.shape[1])
            self._nodes = np.maximum(self._nodes + frame[:, :1], self._closed(arrived))

    def best(self, reading: int) -> list[tuple[Arc, int]]:
        """The arcs of one reading's best path so far, each with its last frame."""
        return list(self._backwards(reading, self._nodes[reading, self._final].max()))[::-1]

    def _backwards(self, reading: int, token: np.int64) -> Iterator[tuple[Arc, int]]:
        entry = int(token) & _LOW
        while entry != _LOW:
            frame = bisect.bisect_right(self._history_offsets, entry) - 1
            winners, before = self._history[frame]
            column = entry - self._history_offsets[frame]
            yield self._arcs[winners[reading, column]], frame
            entry = int(before[reading, column])

    def _refocus(self) -> None:
        """Search near the last words of each reading; or everywhere, if they are in no sentence."""
        places = []
        for reading, tokens in enumerate(self._nodes):
            recent = itertools.islice(self._backwards(reading, tokens.max()), _PLACING_WORDS)
            places += [self._places[arc.target] for arc, _ in recent if arc.role == "expected"]
        numbers = self._arcs_near(places)
        if not np.array_equal(numbers, self._searched.numbers):
            earlier = self._searched
            self._searched = _SearchedArcs(self._arcs, numbers, self._swallow)
            self._searched.continue_from(earlier)

    def _arcs_near(self, places: Sequence[int]) -> NDArray[np.int64]:
        if not (self._is_pruned and places):
            return np.arange(len(self._arcs))
        distances = np.abs(self._arc_places - np.array(places)[:, None]).min(axis=0)
        return np.flatnonzero((distances <= _NEAR_WORDS) | (self._arc_places <= _OPENING_WORDS))

    def _closed(self, tokens: _Tokens) -> _Tokens:
        """After every move that takes no sound."""
        hub = (tokens - self._leave).max(axis=1, keepdims=True)
        tokens = np.maximum(tokens, hub - self._rejoin)
        skipped: _Tokens = np.maximum.accumulate(tokens + self._skips, axis=1)
        skipped -= self._skips
        return skipped


def _packed(nats: ArrayLike) -> _Tokens:
    return np.asarray(np.rint(np.multiply(nats, _STEPS_PER_NAT)), np.int64) << 32
