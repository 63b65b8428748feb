"""What the routes share. The slow parts are loaded once, when they are first needed."""

import asyncio
import threading
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

from fastapi import Depends, WebSocket
from starlette.requests import HTTPConnection

from trainer.audio.voice.counterpart import Voice
from trainer.practice import Practice
from trainer.rulebook.library import Library
from trainer.speech import engines
from trainer.speech.recogniser import Recogniser
from trainer.store import Store


@dataclass(frozen=True)
class Held:
    """A call that a page is connected to."""

    practice: Practice
    socket: WebSocket
    left: asyncio.Event
    """Set when the page has gone and everything is saved."""


class Services:
    """The phraseology, the records, the voice and the speech engine of one server."""

    def __init__(self, phraseology: Path | None = None, engine: str | None = None) -> None:
        self.library = Library(phraseology)
        self.store = Store()
        self.voice = Voice(self.library.vocabulary)
        self.engine = engines.chosen(engine)
        self.held: dict[str, Held] = {}
        self.handover = asyncio.Lock()
        """Taken while a call passes from one page to another."""
        self._recogniser: Recogniser | None = None
        self._loading = threading.Lock()

    def recogniser(self) -> Recogniser:
        """The engine. The first call takes seconds, so never make it on the event loop."""
        with self._loading:
            if self._recogniser is None:
                self._recogniser = engines.load(self.engine)
            return self._recogniser


def _services(connection: HTTPConnection) -> Services:
    services: Services = connection.app.state.services
    return services


ServicesDep = Annotated[Services, Depends(_services)]
"""A route's parameter."""
