"""What the routes share. The slow parts are loaded once, when they are first needed."""

import threading
from pathlib import Path
from typing import Annotated

from fastapi import Depends
from starlette.requests import HTTPConnection

from trainer.records import Store
from trainer.rulebook.library import Library
from trainer.speech import engines
from trainer.speech.recogniser import Recogniser


class Services:
    """The phraseology, the records and the speech engine of one server."""

    def __init__(self, phraseology: Path | None = None, engine: str | None = None) -> None:
        self.library = Library(phraseology)
        self.store = Store()
        self._engine = engine
        self._recogniser: Recogniser | None = None
        self._loading = threading.Lock()

    def recogniser(self) -> Recogniser:
        """The engine. The first call takes seconds, so never make it on the event loop."""
        with self._loading:
            if self._recogniser is None:
                self._recogniser = engines.load(self._engine)
            return self._recogniser


def _services(connection: HTTPConnection) -> Services:
    services: Services = connection.app.state.services
    return services


Served = Annotated[Services, Depends(_services)]
"""A route's parameter."""
