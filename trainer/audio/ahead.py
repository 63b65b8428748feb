"""Renders phrases in the natural voice before they are due, and keeps them on disk."""

import contextlib
import hashlib
import io
import os
import sys
import threading
import uuid
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import soundfile

from trainer import paths
from trainer.audio.radio import RATE, Samples
from trainer.errors import TrainerError
from trainer.textfile import MEGABYTE, explain

if TYPE_CHECKING:
    from trainer.audio.natural import NaturalVoice

MAX_VOICE_CACHE_BYTES = 200 * MEGABYTE
"""Beyond this, the phrases that were used longest ago are deleted."""
_NICEST, _WINDOWS_LOWEST_PRIORITY = 19, -2


class Order(NamedTuple):
    """One phrase at one pace."""

    words: str
    speed: float


class Ahead:
    """A background thread, which runs while there is something to render, and its cache."""

    def __init__(self) -> None:
        self._folder = paths.home() / "cache" / "voice"
        self._lock = threading.Lock()
        self._waiting: Iterator[Order] | None = None
        self._thread: threading.Thread | None = None
        self._model: NaturalVoice | None = None
        self._problem: TrainerError | None = None
        self._identity: str | None = None
        try:
            from trainer.audio import natural

            self._identity = natural.identity()
        except TrainerError as error:
            self._problem = error

    def ready(self, orders: Sequence[Order]) -> list[Samples] | None:
        """The sound of each of these, or None unless all of them are there."""
        if not self._identity:
            return None
        sounds = []
        for path in map(self._path, orders):
            try:
                sounds.append(soundfile.read(io.BytesIO(path.read_bytes()), dtype="float32")[0])
                os.utime(path)
            except OSError:
                return None
            except soundfile.LibsndfileError:
                with contextlib.suppress(OSError):
                    path.unlink()
                return None
        return sounds

    def render(self, orders: Iterable[Order]) -> None:
        """Work through these, and forget any that were asked for before."""
        with self._lock:
            if self._identity:
                self._waiting = iter(orders)
                if not self._thread:
                    self._thread = threading.Thread(target=self._work, name="voice ahead")
                    self._thread.start()

    def problem(self) -> TrainerError | None:
        """What has stopped the rendering, once."""
        problem, self._problem = self._problem, None
        return problem

    def close(self) -> None:
        """Render nothing after the phrase in hand."""
        with self._lock:
            self._waiting = None

    def _work(self) -> None:
        _yield_to_the_recogniser()
        try:
            self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            self._prune()
            while order := self._next():
                if not self._path(order).exists():
                    self._keep(order)
        except (TrainerError, OSError) as error:
            self._problem = error if isinstance(error, TrainerError) else explain(error)
            self._identity = None

    def _next(self) -> Order | None:
        while True:
            waiting = self._waiting if threading.main_thread().is_alive() else None
            order = next(waiting, None) if waiting else None
            with self._lock:
                if order:
                    return order
                if self._waiting is waiting or not threading.main_thread().is_alive():
                    self._thread = None
                    return None

    def _keep(self, order: Order) -> None:
        from trainer.audio import natural

        self._model = self._model or natural.load()
        if not self._model:  # removed since the program started
            return self.close()
        coded = io.BytesIO()
        soundfile.write(coded, self._model.say(*order).clip(-1, 1), RATE, format="FLAC")
        draft = self._folder / f"{uuid.uuid4().hex}.part"
        try:
            draft.write_bytes(coded.getvalue())
            draft.replace(self._path(order))
        finally:
            draft.unlink(missing_ok=True)
        return None

    def _path(self, order: Order) -> Path:
        key = f"{self._identity}|{order.speed}|{order.words}".encode(errors="replace")
        return self._folder / f"{hashlib.sha256(key).hexdigest()[:32]}.flac"

    def _prune(self) -> None:
        with contextlib.suppress(FileNotFoundError):  # another process is pruning too
            files = [(path.stat(), path) for path in self._folder.iterdir()]
            total = 0
            for status, path in sorted(files, key=lambda file: -file[0].st_mtime):
                total += status.st_size
                if total > MAX_VOICE_CACHE_BYTES:
                    path.unlink()


def _yield_to_the_recogniser() -> None:
    """Give this thread the lowest priority, where threads have their own."""
    if sys.platform == "win32":
        import ctypes

        this_thread = ctypes.c_void_p(ctypes.windll.kernel32.GetCurrentThread())
        ctypes.windll.kernel32.SetThreadPriority(this_thread, _WINDOWS_LOWEST_PRIORITY)
    elif sys.platform == "linux":
        with contextlib.suppress(OSError):
            os.setpriority(os.PRIO_PROCESS, threading.get_native_id(), _NICEST)
