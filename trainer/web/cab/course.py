"""Before a call: the course, the briefing, the reference card, and the start of a call."""

from collections.abc import Iterable, Mapping
from http import HTTPStatus
from itertools import groupby
from typing import Annotated, cast

from fastapi import Query

from trainer.dialogue import Call
from trainer.grading import spoken_form
from trainer.practice import Practice, suggest
from trainer.rulebook.scenario import Scenario
from trainer.store import queries
from trainer.store.recorder import Recorder
from trainer.store.reviewed import UNFINISHED
from trainer.web.cab.sounds import Tuning
from trainer.web.language import Lang
from trainer.web.messages.cab import (
    BegunCall,
    BriefingPage,
    CourseBook,
    CoursePage,
    CourseScenario,
    CourseTopic,
    LastAttempt,
    ReferenceCard,
    ScenarioProgress,
    SuggestedCall,
    Titled,
    WantedCall,
)
from trainer.web.messages.results import briefing_json
from trainer.web.rights import allow, member
from trainer.web.routing import new_router
from trainer.web.services import Services, ServicesDep
from trainer.web.visitor import VisitorDep

router = new_router()

#: The examples of PCT R 300.3 §8.3.1.
_EXAMPLES = ("782", "5543", "19471", "B9", "M7")


@router.get("/course")
@allow(member)
def course(
    services: ServicesDep, visitor: VisitorDep, lang: Lang, trainee: str = "", rulebook: str = ""
) -> CoursePage:
    name, library = visitor.trainee_name(trainee), services.library
    progress = queries.progress(services.store, name)
    books: list[CourseBook] = [
        {
            "id": book,
            "title": library.vocabulary.book(book).title,
            "topics": _topics(scenarios, progress, lang),
        }
        for book, scenarios in groupby(library.scenarios(), lambda scenario: scenario.rulebook)
    ]
    return {
        "usual_trainee": visitor.trainee_name(),
        "suggestion": suggestion(services, name, rulebook, lang),
        "unfinished": unfinished_call(services, name, lang),
        "books": books,
    }


def suggestion(services: Services, trainee: str, rulebook: str, lang: str) -> SuggestedCall:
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
@allow(member)
def briefing(
    services: ServicesDep,
    visitor: VisitorDep,
    lang: Lang,
    wanted: Annotated[WantedCall, Query()],
    channel: Tuning,
) -> BriefingPage:
    call = _new_call(services, wanted)
    scenario = call.scenario
    # A natural voice renders its lines while the trainee reads.
    rehearsal = Practice(call, None)
    rehearsal.start()
    rehearsal.tune(services.voice, channel)
    return {
        "briefing": briefing_json(call.briefing, lang),
        "seed": call.seed,
        "role": call.role,
        "roles": [{"id": role.id, "title": role.title(lang)} for role in scenario.roles.values()],
        "example": wanted.example,
        "has_example": bool(scenario.example),
        "rulebook": scenario.rulebook,
        "book": scenario.vocabulary.book(scenario.rulebook).title,
        "topic": scenario.topic_title(lang),
        "rules": list(scenario.rules),
        "drill": scenario.drill,
        "last": _latest(services, visitor.trainee_name(wanted.trainee), scenario.id),
        "usual_trainee": visitor.trainee_name(),
    }


@router.post("/calls", status_code=HTTPStatus.CREATED)
@allow(member)
def begin(services: ServicesDep, visitor: VisitorDep, wanted: WantedCall) -> BegunCall:
    """Enter the call in the records. The page's radio takes it up from there."""
    call = _new_call(services, wanted)
    call.start()
    recorder = Recorder.begin(
        services.store, call, visitor.trainee_name(wanted.trainee), services.engine
    )
    recorder.save()
    return {"id": recorder.id}


@router.get("/reference")
@allow(member)
def reference(services: ServicesDep, lang: Lang) -> ReferenceCard:
    vocabulary = services.library.vocabulary
    return {
        "alphabet": {key: letter.words[0] for key, letter in vocabulary.alphabet.items()},
        "examples": [(written, spoken_form(written, vocabulary)) for written in _EXAMPLES],
        "tables": [
            {"title": table.title(lang), "rows": [(name, text(lang)) for name, text in table.rows]}
            for table in services.course.glossary.tables
        ],
        "books": [
            {
                "title": book.title,
                "locutions": dict(book.locutions),
                "reconstruction": book.reconstruction(lang) if book.reconstruction else None,
            }
            for book in vocabulary.books.values()
        ],
    }


def _new_call(services: Services, wanted: WantedCall) -> Call:
    scenario = services.library.get(wanted.scenario)
    values = scenario.example if wanted.example else None
    return Call(scenario, wanted.seed, wanted.role, wanted.level, values)


def _topics(
    scenarios: Iterable[Scenario], progress: Mapping[str, queries.ScenarioTally], lang: str
) -> list[CourseTopic]:
    return [
        {
            "title": title(lang),
            "scenarios": [_row(scenario, progress.get(scenario.id), lang) for scenario in in_topic],
        }
        for title, in_topic in groupby(scenarios, lambda scenario: scenario.topic_title)
    ]


def _row(scenario: Scenario, progress: queries.ScenarioTally | None, lang: str) -> CourseScenario:
    return {
        "id": scenario.id,
        "title": scenario.title(lang),
        "role": scenario.roles[scenario.role].title(lang),
        "realtime": scenario.realtime,
        "form": scenario.form is not None and scenario.form.by == scenario.role,
        "progress": cast(ScenarioProgress, vars(progress)) if progress else None,
    }


def _latest(services: Services, trainee: str, scenario: str) -> LastAttempt | None:
    """The trainee's latest attempt at a scenario, if it came to an end."""
    for latest in queries.calls(services.store, queries.Filter(trainee, scenario=scenario), 1):
        if latest.automatic != UNFINISHED:
            return {"id": latest.header.id, "verdict": latest.verdict}
    return None


def unfinished_call(services: Services, trainee: str, lang: str) -> Titled | None:
    """The trainee's latest call, if it can go on."""
    for latest in queries.calls(services.store, queries.Filter(trainee), limit=1):
        if services.store.resume(latest.header.id):
            return {"id": latest.header.id, "title": latest.header.title(lang)}
    return None
