"""Installs the natural voice in the background, and keeps what the pages should say about it."""

import threading
from collections.abc import Callable

from trainer.core.failures import explain
from trainer.core.text import Text
from trainer.practice.voice_offer import VOICE, offer_text
from trainer.speech.models import MODELS, Reporter, install, reporting
from trainer.web.messages.voice import VoiceStatus


class VoiceInstaller:
    """Any thread may use it."""

    def __init__(self, on_installed: Callable[[], None]) -> None:
        self._on_installed = on_installed
        self._installing = threading.Lock()
        self._problem: Text | None = None
        self._progress: float | None = None

    def start(self) -> None:
        """Begin the download, unless the voice is there or on its way."""
        if not MODELS[VOICE].installed() and self._installing.acquire(blocking=False):
            self._problem = self._progress = None
            threading.Thread(target=self._install, name="voice install", daemon=True).start()

    def status(self, lang: str, may_install: bool) -> VoiceStatus:
        """How far it has got."""
        installing, problem = self._installing.locked(), self._problem
        status = VoiceStatus(
            state="installed" if MODELS[VOICE].installed() else "absent",
            may_install=may_install,
            offer=offer_text()(lang),
            problem=problem(lang) if problem and may_install else None,
            progress=self._progress if installing else None,
        )
        if installing:
            status["state"] = "installing"
        return status

    def _install(self) -> None:
        def progress(_name: str, done_bytes: int, total_bytes: int | None) -> None:
            self._progress = done_bytes / total_bytes if total_bytes else None

        try:
            install(VOICE, Reporter(reporting.log, progress))
            self._on_installed()
        except Exception as error:
            self._problem = explain(error).text
        finally:
            self._installing.release()
