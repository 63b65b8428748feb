"""What the routes share. The slow parts are loaded once, when they are first needed."""

import asyncio
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated
from weakref import WeakValueDictionary

from fastapi import Depends, WebSocket
from starlette.requests import HTTPConnection

from trainer.accounts import Accounts
from trainer.accounts.guessing import GuessCounter
from trainer.accounts.logins import Logins
from trainer.accounts.setup_code import SetupCode
from trainer.audio.voice.counterpart import Voice
from trainer.classroom import Classroom
from trainer.course import Course
from trainer.practice import Practice
from trainer.practice.upcoming_lines import stock_lines
from trainer.rulebook.library import Library
from trainer.speech import engines
from trainer.speech.recogniser import Recogniser
from trainer.store import Store
from trainer.web.engine_loader import EngineLoader
from trainer.web.site import SchoolSite
from trainer.web.voice_installer import VoiceInstaller


@dataclass(frozen=True)
class Held:
    """A call that a page is connected to."""

    practice: Practice
    socket: WebSocket
    left: asyncio.Event
    """Set when the page has gone and everything is saved."""


class Services:
    """The phraseology, the records, the voice and the speech engine of one server."""

    def __init__(
        self,
        phraseology: Path | None = None,
        engine: str | None = None,
        school: SchoolSite | None = None,
    ) -> None:
        self.school = school
        """None without `--school`."""
        self.library = Library(phraseology)
        self.course = Course(self.library)
        self.store = Store()
        self.accounts = Accounts(self.store)
        self.logins = Logins(self.accounts)
        self.guesses = GuessCounter()
        self.password_turn = asyncio.Lock()
        self.password_turns_by_address = WeakValueDictionary[str, asyncio.Lock]()
        self.setup_code = SetupCode(self.accounts)
        self.voice = Voice(self.library.vocabulary)
        self.voice_installer = VoiceInstaller(self.stock_voice)
        self.engine = engines.chosen(engine)
        self.engine_loader = EngineLoader(self.engine)
        self.held: dict[str, Held] = {}
        self.handovers: defaultdict[str, asyncio.Lock] = defaultdict(asyncio.Lock)
        """By a trainee's name key. Taken while a call of theirs passes to a page, or from one."""
        self.classroom = Classroom(self.store)

    def school_site(self) -> SchoolSite:
        """For a route whose rules include `school_only`."""
        assert self.school, "the route lacks the rule school_only"
        return self.school

    def stock_voice(self) -> None:
        """Have the natural voice, if there is one, render what later calls are joined from."""
        self.voice.keep_in_stock(stock_lines(self.library, every_line=self.school is not None))

    def recogniser(self) -> Recogniser:
        """The engine. The first call takes seconds, so never make it on the event loop."""
        return self.engine_loader.recogniser()


def _services(connection: HTTPConnection) -> Services:
    services: Services = connection.app.state.services
    return services


ServicesDep = Annotated[Services, Depends(_services)]
"""A route's parameter."""
