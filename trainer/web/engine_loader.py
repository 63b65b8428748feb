"""Load the speech engine once, and keep what the pages should say about it meanwhile."""

import threading
from typing import Literal

from trainer.core.failures import explain
from trainer.core.text import Text
from trainer.speech import engines
from trainer.speech.models import MODELS, Reporter, reporting
from trainer.speech.recogniser import Recogniser
from trainer.web.messages.page import EngineStatus


class EngineLoader:
    """One thread loads, and any other may ask for the `status`."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._recogniser: Recogniser | None = None
        self._loading = threading.Lock()
        self._state: Literal["idle", "loading", "ready", "failed"] = "idle"
        self._notice: Text | None = None
        self._progress: float | None = None

    def recogniser(self) -> Recogniser:
        """The engine. Raises TrainerError if it cannot be loaded, and tries again next time."""
        with self._loading:
            if self._recogniser is None:
                self._state = "loading"
                self._notice = None
                self._progress = None
                try:
                    self._recogniser = self._load()
                except Exception as error:
                    cause = explain(error)
                    self._notice = cause.text
                    self._state = "failed"
                    raise cause from error
                self._state = "ready"
            return self._recogniser

    def status(self, lang: str) -> EngineStatus:
        """How far the loading has got."""
        state, notice = self._state, self._notice
        return {
            "state": state,
            "notice": notice(lang) if notice else None,
            "progress": self._progress if state == "loading" else None,
        }

    def _load(self) -> Recogniser:
        """The window of `serve` hears of a download too, since no page may be open."""
        with reporting.on_stderr() as terminal:

            def notice(text: Text) -> None:
                self._notice = text
                self._progress = None
                terminal.notice(text)

            def progress(label: str, done_bytes: int, total_bytes: int | None) -> None:
                self._progress = done_bytes / total_bytes if total_bytes else None
                terminal.progress(label, done_bytes, total_bytes)

            recogniser = engines.load(self._name, reporter=Reporter(notice, progress))
        # If a model could not be had, the last notice says so, and stays.
        if all(model.installed() for model in MODELS.values() if model.on_first_use):
            self._notice = None
        return recogniser
