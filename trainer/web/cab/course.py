"""Before a call: the course, the briefing, the reference card, and the start of a call."""

import secrets
from itertools import groupby
from typing import Annotated

from fastapi import APIRouter, Query
from pydantic import BaseModel, Field

from trainer.core.types import Json
from trainer.dialogue import Call, Level
from trainer.grading import spoken_form
from trainer.practice import Practice, suggest, usual_trainee
from trainer.rulebook.scenario import Scenario
from trainer.store import queries
from trainer.store.model import clean_name
from trainer.store.recorder import Recorder
from trainer.store.reviewed import UNFINISHED
from trainer.web.cab.sounds import Tuning
from trainer.web.page import Lang
from trainer.web.services import Services, ServicesDep

router = APIRouter()

_SEEDS = 1_000_000
_EXAMPLES = ("782", "5543", "19471", "B9", "M7")
"""Those of PCT R 300.3 §8.3.1."""


class Wanted(BaseModel):
    """Which call the trainee wants. With no seed, one is drawn."""

    scenario: str
    seed: int = Field(default_factory=lambda: secrets.randbelow(_SEEDS), ge=0, lt=2**53)
    role: str | None = None
    example: bool = False
    level: Level = "guided"
    trainee: str | None = None

    def call(self, services: Services) -> Call:
        """The call, not yet started."""
        scenario = services.library.get(self.scenario)
        values = scenario.example if self.example else None
        return Call(scenario, self.seed, self.role, self.level, values)


@router.get("/course")
def course(services: ServicesDep, lang: Lang, trainee: str = "", rulebook: str = "") -> Json:
    name, library = _name(trainee), services.library
    progress = queries.progress(services.store, name)

    def row(scenario: Scenario) -> Json:
        made = progress.get(scenario.id)
        return {
            "id": scenario.id,
            "title": scenario.title(lang),
            "role": scenario.roles[scenario.role].title(lang),
            "realtime": scenario.realtime,
            "form": scenario.form is not None and scenario.form.by == scenario.role,
            "progress": made and vars(made),
        }

    books = [
        {
            "id": book,
            "title": library.vocabulary.book(book).title,
            "topics": [
                {"title": topic(lang), "scenarios": [row(scenario) for scenario in scenarios]}
                for topic, scenarios in groupby(in_book, lambda scenario: scenario.topic_title)
            ],
        }
        for book, in_book in groupby(library.scenarios(), lambda scenario: scenario.rulebook)
    ]
    return {
        "usual_trainee": usual_trainee(),
        "suggestion": suggestion(services, name, rulebook, lang),
        "unfinished": _unfinished(services, name, lang),
        "books": books,
    }


def suggestion(services: Services, trainee: str, rulebook: str, lang: str) -> Json:
    """The call to hold next, and why."""
    found = suggest(services.library, services.store, trainee, rulebook)
    scenario = found.scenario
    return {
        "id": scenario.id,
        "rulebook": scenario.rulebook,
        "title": scenario.title(lang),
        "reason": found.reason(lang),
    }


@router.get("/briefing")
def briefing(
    services: ServicesDep, lang: Lang, wanted: Annotated[Wanted, Query()], channel: Tuning
) -> Json:
    call = wanted.call(services)
    scenario = call.scenario
    # A natural voice renders its lines while the trainee reads.
    rehearsal = Practice(call, None)
    rehearsal.start()
    rehearsal.tune(services.voice, channel)
    return {
        "briefing": call.briefing.to_json(lang),
        "seed": call.seed,
        "role": call.role,
        "roles": [{"id": role.id, "title": role.title(lang)} for role in scenario.roles.values()],
        "example": wanted.example,
        "has_example": bool(scenario.example),
        "rulebook": scenario.rulebook,
        "book": scenario.vocabulary.book(scenario.rulebook).title,
        "topic": scenario.topic_title(lang),
        "rules": scenario.rules,
        "last": _latest(services, _name(wanted.trainee), scenario.id),
        "usual_trainee": usual_trainee(),
    }


@router.post("/calls", status_code=201)
def begin(services: ServicesDep, wanted: Wanted) -> Json:
    """Enter the call in the records. The page's radio takes it up from there."""
    call = wanted.call(services)
    call.start()
    recorder = Recorder.begin(services.store, call, _name(wanted.trainee), services.engine)
    recorder.save()
    return {"id": recorder.id}


@router.get("/reference")
def reference(services: ServicesDep, lang: Lang) -> Json:
    vocabulary = services.library.vocabulary
    return {
        "alphabet": {sign: letter.words[0] for sign, letter in vocabulary.alphabet.items()},
        "examples": [(written, spoken_form(written, vocabulary)) for written in _EXAMPLES],
        "books": [
            {
                "title": book.title,
                "locutions": book.locutions,
                "reconstruction": book.reconstruction and book.reconstruction(lang),
            }
            for book in vocabulary.books.values()
        ],
    }


def _name(trainee: str | None) -> str:
    return clean_name(trainee) if trainee and trainee.strip() else usual_trainee()


def _latest(services: Services, trainee: str, scenario: str) -> Json | None:
    """The trainee's latest attempt at a scenario, if it came to an end."""
    for latest in queries.calls(services.store, queries.Filter(trainee, scenario=scenario), 1):
        if latest.automatic != UNFINISHED:
            return {"id": latest.header.id, "verdict": latest.verdict}
    return None


def _unfinished(services: Services, trainee: str, lang: str) -> Json | None:
    """The trainee's latest call, if it can go on."""
    for latest in queries.calls(services.store, queries.Filter(trainee), limit=1):
        if services.store.resume(latest.header.id):
            return {"id": latest.header.id, "title": latest.header.title(lang)}
    return None
