"""Renders phrases in the natural voice before they are due, and keeps them on disk."""

import contextlib
import hashlib
import io
import os
import threading
import uuid
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import soundfile

from trainer.audio.voice import natural
from trainer.audio.voice.renderer import Renderer
from trainer.core import paths
from trainer.core.errors import TrainerError
from trainer.core.failures import explain
from trainer.core.files import MEGABYTE
from trainer.core.sound import Samples
from trainer.core.types import RATE

MAX_VOICE_CACHE_BYTES = 200 * MEGABYTE
"""Beyond this, the phrases that were used longest ago are deleted."""


class RenderJob(NamedTuple):
    """One phrase at one pace."""

    words: str
    speed: float


class PrerenderCache:
    """A background thread, which runs while there is something to render, and its cache."""

    def __init__(self) -> None:
        self._folder = paths.home() / "cache" / "voice"
        self._lock = threading.Lock()
        self._waiting: Iterator[RenderJob] = iter(())
        self._thread: threading.Thread | None = None
        self._renderer: Renderer | None = None
        self._problem: TrainerError | None = None
        self._identity = natural.identity()
        self._working = bool(self._identity)

    def ready(self, jobs: Sequence[RenderJob]) -> list[Samples] | None:
        """The sound of each of these, or None unless all of them are there."""
        if not self._identity:
            return None
        sounds = []
        for path in map(self._path, jobs):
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

    def render(self, jobs: Iterable[RenderJob]) -> None:
        """Work through these, and forget any that were asked for before."""
        with self._lock:
            if self._working:
                self._waiting = iter(jobs)
                if not self._thread:
                    self._thread = threading.Thread(
                        target=self._work, name="voice prerender", daemon=True
                    )
                    self._thread.start()

    def problem(self) -> TrainerError | None:
        """What has stopped the rendering, once."""
        problem, self._problem = self._problem, None
        return problem

    def close(self) -> None:
        """Render nothing more. What is ready stays so."""
        with self._lock:
            self._working = False
            if self._renderer:
                self._renderer.close()

    def _work(self) -> None:
        try:
            self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            self._prune()
            while job := self._next():
                if not self._path(job).exists():
                    self._keep(job)
        except (TrainerError, OSError) as error:  # the voice or the disk: it would fail again
            if self._working:
                self._problem = explain(error)
            self.close()
        except Exception as error:  # a fault over these phrases, which the next ones may not meet
            with self._lock:
                self._problem = explain(error)
                self._waiting, self._thread = iter(()), None

    def _next(self) -> RenderJob | None:
        while self._working:
            waiting = self._waiting
            if job := next(waiting, None):
                return job
            with self._lock:
                if self._waiting is waiting:
                    self._thread = None
                    break
        return None

    def _keep(self, job: RenderJob) -> None:
        with self._lock:
            if not self._working:
                return
            self._renderer = self._renderer or Renderer()
        coded = io.BytesIO()
        soundfile.write(coded, self._renderer.say(*job), RATE, format="FLAC")
        draft = self._folder / f"{uuid.uuid4().hex}.part"
        try:
            draft.write_bytes(coded.getvalue())
            draft.replace(self._path(job))
        finally:
            draft.unlink(missing_ok=True)

    def _path(self, job: RenderJob) -> Path:
        key = f"{self._identity}|{job.speed}|{job.words}".encode(errors="replace")
        return self._folder / f"{hashlib.sha256(key).hexdigest()[:32]}.flac"

    def _prune(self) -> None:
        with contextlib.suppress(FileNotFoundError):  # another process is pruning too
            files = [(path.stat(), path) for path in self._folder.iterdir()]
            total = 0
            for status, path in sorted(files, key=lambda file: -file[0].st_mtime):
                total += status.st_size
                if total > MAX_VOICE_CACHE_BYTES:
                    path.unlink()
