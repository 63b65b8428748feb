"""Divides the words of a recording into transmissions, and names the move that each one is.

Pauses alone cannot do that: a sender who dictates waits longer between two fields than the
receiver waits before answering. So the cheapest division is searched over the whole recording,
weighing each piece's words against those of every move that the dialogue allows there.
"""

from collections import deque
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import LCSseq
from rapidfuzz.process import cdist

from trainer.grading.heard import Word
from trainer.recorded_calls.moves import START, STRAY, CallGraph, Move
from trainer.recorded_calls.recording_file import SoundSpan
from trainer.recorded_calls.signature import WordSignature, joined

MAX_WORDS = 250
MAX_SECONDS = 300
"""Of one transmission."""
MAX_PAUSE_SECONDS = 15
"""Inside one transmission."""

# Costs are in words: a word that does not belong costs 1.
_LACKING_WORD_COST = 0.5
_STRAY_WORD_COST = 1.05
_STRAY_SPEECH_COST = 1.5
#: A piece with less than this share of a move's words is not that move.
_LEAST_FIT = 0.25
#: The same for a move that has nothing but its own few words.
_LEAST_STRICT_FIT = 0.5
#: A readback with this many of its words may lack all the rest, as `capito, rispondere` does...
_BARE_READBACK_WORDS = 4
#: ...at this cost, and a little more for each word that it lacks.
_BARE_READBACK_COST = 2.5
_BARE_LACKING_WORD_COST = 0.03
#: For beginning a transmission with no pause at all. It falls to nothing at a full break.
_NO_BREAK_COST = 2.0
_FULL_BREAK_SECONDS = 0.25
#: Inside a transmission, a pause is free up to one length, and costs double past another.
_COST_PER_PAUSE_SECOND = 0.4
_FREE_PAUSE_SECONDS = 0.5
_DOUBLE_COST_AFTER_SECONDS = 3.0
_ONLY_ITS_WORDS = ("ask", "aside", "later", "link", "echo")

_Costs = NDArray[np.float64]


@dataclass(frozen=True)
class FollowedPiece:
    """One transmission, from its first word to its last."""

    span: SoundSpan
    move: Move
    text: str
    wordless: bool
    """Nothing but fillers and short noises."""


class _Trail(NamedTuple):
    """Pieces so far, last first. Trails that no cheapest path uses are freed as the search goes."""

    piece: FollowedPiece
    before: "_Trail | None"


@dataclass(frozen=True)
class _Cut:
    """A word, and the cheapest way to each point of the call if a transmission begins with it."""

    text: str
    signature: str
    span: SoundSpan
    pauses: float
    """The cost of all pauses up to this word, were they inside a transmission."""
    costs: _Costs
    trails: list[_Trail | None]


class Follower:
    """Takes words in order. With two tracks, each call may have its parties either way round."""

    def __init__(
        self, moves: CallGraph, signature: WordSignature, parties: Iterable[str], tracks: int
    ) -> None:
        self._signature = signature
        self._utterances = list(dict.fromkeys(move.utterance for move in moves.all))
        patterns = [
            list(dict.fromkeys(map(signature.of_text, utterance.texts))) or [""]
            for utterance in self._utterances
        ]
        self._patterns = [pattern for each in patterns for pattern in each]
        self._lengths = np.array([len(pattern) for pattern in self._patterns])
        counts = [len(each) for each in patterns]
        self._firsts = np.cumsum([0, *counts[:-1]])
        self._strict = np.repeat([u.kind in _ONLY_ITS_WORDS for u in self._utterances], counts)
        self._readback = np.repeat([u.readback for u in self._utterances], counts)
        self._build(moves, list(parties), tracks)
        self._cuts: deque[_Cut] = deque()
        self._costs = np.where([point == START for point in moves.points] * tracks, 0, np.inf)
        self._trails: list[_Trail | None] = [None] * len(self._costs)
        self._endings = np.array([moves.cost_of_ending(point) for point in moves.points] * tracks)

    def add(self, words: Sequence[Word], stretch: SoundSpan) -> None:
        """Take the words of the next stretch of the recording, unless they are only noise."""
        if any(map(self._signature.of_word, words)):
            for word in words:
                start, end = (stretch.start + (time or 0) for time in (word.start, word.end))
                self._add(
                    word, SoundSpan(min(start, stretch.end), min(end, stretch.end), stretch.track)
                )

    def _add(self, word: Word, span: SoundSpan) -> None:
        cuts, entry, pauses = self._cuts, 0.0, 0.0
        if cuts and cuts[-1].span.track == span.track:
            gap = max(0.0, span.start - cuts[-1].span.end)
            entry = _NO_BREAK_COST * max(0.0, 1 - gap / _FULL_BREAK_SECONDS)
            pauses = cuts[-1].pauses + _COST_PER_PAUSE_SECOND * max(0.0, gap - _FREE_PAUSE_SECONDS)
            pauses += _COST_PER_PAUSE_SECOND * max(0.0, gap - _DOUBLE_COST_AFTER_SECONDS)
            if gap > MAX_PAUSE_SECONDS:
                cuts.clear()
        else:
            cuts.clear()
        signature = self._signature.of_word(word)
        cuts.append(_Cut(word.text, signature, span, pauses, self._costs + entry, self._trails))
        while len(cuts) > MAX_WORDS or (
            len(cuts) > 1 and span.end - cuts[0].span.start > MAX_SECONDS
        ):
            cuts.popleft()
        self._end_here(list(cuts))

    def pieces(self) -> list[FollowedPiece]:
        """The cheapest division of all the words so far."""
        trail, pieces = self._trails[int((self._costs + self._endings).argmin())], []
        while trail:
            pieces.append(trail.piece)
            trail = trail.before
        return pieces[::-1]

    def _build(self, moves: CallGraph, parties: list[str], tracks: int) -> None:
        """The moves as arrays, once for each way of seating the parties on the tracks."""
        points = {point: number for number, point in enumerate(moves.points)}
        utterances = {utterance: number for number, utterance in enumerate(self._utterances)}
        self._moves: list[Move] = []
        rows = []
        for move in moves.all:
            party = move.utterance.party
            for seating in range(tracks):
                track = (parties.index(party) + seating) % tracks if party else -1
                for before in range(tracks) if move.begins else [seating]:
                    source = before * len(points) + points[move.source]
                    target = seating * len(points) + points[move.target]
                    rows.append((source, target, utterances[move.utterance], track))
                    self._moves.append(move)
        self._sources, targets, self._said, self._tracks = np.array(rows).T
        self._prices = np.array([move.cost for move in self._moves])
        self._into = [np.flatnonzero(targets == n) for n in range(tracks * len(points))]

    def _end_here(self, cuts: list[_Cut]) -> None:
        """Find the cheapest way to each point, if a transmission ends with the last word."""
        last, heard, signature = cuts[-1], [], ""
        for cut in reversed(cuts):
            signature = joined([cut.signature, signature])
            heard.append(signature)
        heard.reverse()
        costs = self._compare(heard)
        costs += np.array([last.pauses - cut.pauses for cut in cuts])[:, None]
        totals = np.stack([cut.costs for cut in cuts])[:, self._sources] + costs[:, self._said]
        firsts = totals.argmin(axis=0)
        best = totals.min(axis=0) + self._prices
        best[(self._tracks >= 0) & (self._tracks != last.span.track)] = np.inf
        winners = [int(into[best[into].argmin()]) for into in self._into]
        self._costs, self._trails = best[winners], []
        texts = [cut.text for cut in cuts]
        for winner in winners:
            at = firsts[winner]
            span = SoundSpan(cuts[at].span.start, last.span.end, last.span.track)
            piece = FollowedPiece(span, self._moves[winner], " ".join(texts[at:]), not heard[at])
            self._trails.append(_Trail(piece, cuts[at].trails[self._sources[winner]]))

    def _compare(self, heard: list[str]) -> _Costs:
        """The cost of each run of words, by its signature, as each utterance."""
        common = cdist(heard, self._patterns, scorer=LCSseq.similarity, dtype=np.int32)
        lengths = np.array([len(signature) for signature in heard])
        foreign, fits = lengths[:, None] - common, common / np.maximum(self._lengths, 1)
        costs = foreign + _LACKING_WORD_COST * (self._lengths - common)
        loose = (foreign > 1) | (fits < _LEAST_STRICT_FIT)
        costs[(fits < _LEAST_FIT) | (self._strict & loose)] = np.inf
        bare = foreign + _BARE_READBACK_COST + _BARE_LACKING_WORD_COST * (self._lengths - common)
        costs = np.where(
            self._readback & (common >= _BARE_READBACK_WORDS), np.minimum(costs, bare), costs
        )
        costs = np.minimum.reduceat(costs, self._firsts, axis=1)
        costs[:, self._utterances.index(STRAY)] = (
            _STRAY_WORD_COST * lengths + _STRAY_SPEECH_COST * (lengths > 0)
        )
        return np.asarray(costs)
