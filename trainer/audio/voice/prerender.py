"""Renders phrases in the natural voice before they are due, for all calls at once.

A phrase can be said whole, or joined from its pieces: fixed words, digits, letters and names.
Whole phrases sound better. Pieces recur, so they let one renderer keep up with a class.
"""

import threading
import time
from collections.abc import Hashable, Iterable, Iterator
from enum import IntEnum

from trainer.audio.voice.phrase_cache import PACE, PhraseCache
from trainer.audio.voice.phrasing import SpokenPhrase
from trainer.audio.voice.renderer import Renderer
from trainer.core.errors import TrainerError
from trainer.core.failures import explain

MAX_CALLS_FOR_WHOLE_PHRASES = 3
"""With more calls than this, the renderer has time for pieces only."""
#: A call that has asked for nothing for so long no longer counts among them.
_CALL_IDLE_SECONDS = 90
#: Besides its letters, each rendering costs as much as so many more.
_OVERHEAD_LETTERS = 12
#: Looking through a full cache takes a while, so it is not done for each turn.
_PRUNE_EVERY_SECONDS = 600


class Urgency(IntEnum):
    """Work of a higher number waits until there is none of a lower."""

    NEEDED = 0
    """Without it, a call's line would be in the plain voice."""
    BETTER = 1
    """The whole of a phrase that can already be joined from pieces."""
    STOCK = 2
    """Pieces that later calls will need."""


class Prerenderer:
    """A background thread, which runs while there is something to render."""

    def __init__(self, cache: PhraseCache) -> None:
        self._cache = cache
        self._lock = threading.Lock()
        self._queues: dict[tuple[Urgency, Hashable], Iterator[str]] = {}
        """Words to render. The queue that was served longest ago comes first."""
        self._calls: dict[Hashable, float] = {}
        """When each call that is under way last asked for anything."""
        self._thread: threading.Thread | None = None
        self._renderer: Renderer | None = None
        self._problem: TrainerError | None = None
        self._pruned_at = -float("inf")
        self.closed = False

    def prepare(self, phrases: Iterable[SpokenPhrase], call: Hashable) -> None:
        """Work through a call's phrases in order, in place of any that it asked for before."""
        with self._lock:
            now = time.monotonic()
            recent = {own: at for own, at in self._calls.items() if now - at < _CALL_IDLE_SECONDS}
            self._calls = recent | {call: now}
        self._enqueue(Urgency.NEEDED, call, self._needed(phrases, call))

    def keep_in_stock(self, phrases: Iterable[SpokenPhrase], name: Hashable) -> None:
        """Render the pieces of these when no call needs anything."""
        self._enqueue(Urgency.STOCK, name, (piece for each in phrases for piece in each.pieces))

    def forget(self, call: Hashable) -> None:
        """A call is over."""
        with self._lock:
            self._calls.pop(call, None)
            for urgency in Urgency:
                self._queues.pop((urgency, call), None)

    def problem(self) -> TrainerError | None:
        """What has stopped the rendering, once."""
        problem, self._problem = self._problem, None
        return problem

    def close(self) -> None:
        """Render nothing more. What is ready stays so."""
        with self._lock:
            self.closed = True
            if self._renderer:
                self._renderer.close()

    @property
    def _is_crowded(self) -> bool:
        return len(self._calls) > MAX_CALLS_FOR_WHOLE_PHRASES

    def _needed(self, phrases: Iterable[SpokenPhrase], call: Hashable) -> Iterator[str]:
        """For each phrase, whichever is quicker: the whole, or the pieces that are missing."""
        joined = []
        for phrase in phrases:
            if phrase.natural_words in self._cache:
                continue
            missing = [piece for piece in dict.fromkeys(phrase.pieces) if piece not in self._cache]
            if self._is_crowded or _cost(missing) < _cost([phrase.natural_words]):
                yield from missing
                joined.append(phrase.natural_words)
            else:
                yield phrase.natural_words
        if call in self._calls:
            self._enqueue(Urgency.BETTER, call, (each for each in joined if not self._is_crowded))

    def _enqueue(self, urgency: Urgency, name: Hashable, words: Iterator[str]) -> None:
        with self._lock:
            if self.closed or not self._cache.has_voice:
                return
            self._queues[urgency, name] = words
            if not self._thread:
                self._start()

    def _start(self) -> None:
        self._thread = threading.Thread(target=self._work, name="voice prerender", daemon=True)
        self._thread.start()

    def _work(self) -> None:
        try:
            if time.monotonic() > self._pruned_at + _PRUNE_EVERY_SECONDS:
                self._pruned_at = time.monotonic()
                self._cache.make_room()
            while words := self._next():
                self._render(words)
        except (TrainerError, OSError) as error:  # the voice or the disk: it would fail again
            if not self.closed:
                self._problem = explain(error)
            self.close()
        except Exception as error:  # a fault over one queue's phrases, which others may not meet
            with self._lock:
                self._problem = explain(error)
                self._start()

    def _next(self) -> str | None:
        """The next missing words of the most urgent queue, which then goes to the back."""
        while True:
            with self._lock:
                if self.closed or not self._queues:
                    self._thread = None
                    return None
                key = min(self._queues, key=lambda key: key[0])
                queue = self._queues[key] = self._queues.pop(key)
            if words := next((each for each in queue if each not in self._cache), None):
                return words
            with self._lock:
                if self._queues.get(key) is queue:
                    del self._queues[key]

    def _render(self, words: str) -> None:
        with self._lock:
            if self.closed:
                return
            self._renderer = self._renderer or Renderer()
        self._cache.write(words, self._renderer.say(words, PACE))


def _cost(renderings: list[str]) -> int:
    return sum(len(words) + _OVERHEAD_LETTERS for words in renderings)
