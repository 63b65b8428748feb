"""The natural voice's phrases on disk. Every call, speed and program shares them."""

import contextlib
import hashlib
import io
import os
import uuid
from pathlib import Path

import soundfile

from trainer.audio.voice import natural
from trainer.core import paths
from trainer.core.files import MEGABYTE
from trainer.core.sound import Samples
from trainer.core.types import RATE

MAX_VOICE_CACHE_BYTES = 200 * MEGABYTE
"""Beyond this, the phrases that were used longest ago are deleted."""
PACE = 0.9
"""The one pace at which phrases are rendered, as a share of the natural voice's own."""


class PhraseCache:
    """One FLAC file for each run of words. Any thread may use it."""

    def __init__(self) -> None:
        self._folder = paths.home() / "cache" / "voice"
        self._identity: str | None = None

    @property
    def has_voice(self) -> bool:
        """Whether a natural voice is installed. One may be installed while the program runs."""
        self._identity = self._identity or natural.identity()
        return bool(self._identity)

    def __contains__(self, words: str) -> bool:
        return self._path(words).exists()

    def read(self, words: str) -> Samples | None:
        """The sound, if it is there. A damaged file is deleted."""
        path = self._path(words)
        try:
            samples: Samples = soundfile.read(io.BytesIO(path.read_bytes()), dtype="float32")[0]
            os.utime(path)
        except OSError:
            return None
        except soundfile.LibsndfileError:
            with contextlib.suppress(OSError):
                path.unlink()
            return None
        return samples

    def write(self, words: str, samples: Samples) -> None:
        """No reader ever sees half a file."""
        coded = io.BytesIO()
        soundfile.write(coded, samples, RATE, format="FLAC")
        draft = self._folder / f"{uuid.uuid4().hex}.part"
        try:
            draft.write_bytes(coded.getvalue())
            draft.replace(self._path(words))
        finally:
            draft.unlink(missing_ok=True)

    def make_room(self) -> None:
        """Make the folder, and bring it within its limit."""
        self._folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        with contextlib.suppress(FileNotFoundError):  # another process is deleting too
            files = [(path.stat(), path) for path in self._folder.iterdir()]
            total = 0
            for status, path in sorted(files, key=lambda file: -file[0].st_mtime):
                total += status.st_size
                if total > MAX_VOICE_CACHE_BYTES:
                    path.unlink()

    def _path(self, words: str) -> Path:
        key = f"{self._identity}|{PACE}|{words}".encode(errors="replace")
        return self._folder / f"{hashlib.sha256(key).hexdigest()[:32]}.flac"
