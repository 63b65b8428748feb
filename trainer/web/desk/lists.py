"""Requests about many calls: the lists, the queue, the class's figures, and the trainees."""

from datetime import date
from http import HTTPStatus
from typing import Annotated, cast

from fastapi import Body, Depends, Query

from trainer.accounts import ACCOUNT_TABLES
from trainer.speech import engines
from trainer.store import Store, queries
from trainer.store.model import clean_name, name_key
from trainer.store.queries import Filter
from trainer.store.reviewed import reviewed_turns
from trainer.store.struggling import struggling
from trainer.web.language import Lang
from trainer.web.messages.desk_lists import (
    CallRow,
    CallsPage,
    DayCounts,
    EngineNames,
    FilterChoices,
    OverviewPage,
    QueuedTurn,
    QueuePage,
    RecordableScenario,
    Totals,
    TraineeName,
    TraineeRow,
    WaitingTurn,
)
from trainer.web.messages.results import result_json
from trainer.web.rights import allow, instructor
from trainer.web.routing import new_router
from trainer.web.services import Services, ServicesDep

CALLS_A_PAGE = 30
TURNS_A_PAGE = 10
_RECENT_VERDICTS = 10
_ROWS_A_CARD = 5
_MAX_PAGE = 1_000_000

router = new_router()


def _filter(
    trainee: str = "",
    class_name: Annotated[str, Query(alias="class")] = "",
    scenario: str = "",
    verdict: str = "",
    since: date | None = None,
    until: date | None = None,
    fault: str = "",
    level: str = "",
    role: str = "",
    mode: str = "",
    reviewer: str = "",
) -> Filter:
    return Filter(
        trainee, class_name, scenario, verdict, since, until, fault, level, role, mode, reviewer
    )


Where = Annotated[Filter, Depends(_filter)]
"""A route's parameter: the calls that the query selects."""
_Page = Annotated[int, Query(ge=1, le=_MAX_PAGE)]


@router.get("/choices")
@allow(instructor)
def choices(services: ServicesDep, where: Where, lang: Lang) -> FilterChoices:
    """What the filters offer, and the totals of the selection."""
    return {
        "trainees": known_trainees(services),
        "roles": queries.roles(services.store),
        "reviewers": queries.reviewers(services.store),
        "scenarios": [
            {"id": header.scenario, "title": header.title(lang), "rulebook": header.rulebook}
            for header in queries.scenarios(services.store)
        ],
        "totals": cast(Totals, queries.totals(services.store, where)),
    }


@router.get("/overview")
@allow(instructor)
def overview(services: ServicesDep, where: Where, lang: Lang) -> OverviewPage:
    store = services.store
    waiting = queries.queue(store, where, _ROWS_A_CARD)
    weakest = list(struggling(store, where, _RECENT_VERDICTS).items())[:_ROWS_A_CARD]
    return {
        "days": cast(list[DayCounts], queries.by_day(store, where)),
        "faults": queries.faults(store, where),
        "waiting": [_waiting_turn(turn, lang) for turn in waiting],
        "trainees": trainees(services, where),
        "struggling": [{"name": name, "recent": list(recent)} for name, recent in weakest],
        "latest": [_call_row(call, lang) for call in queries.calls(store, where, _ROWS_A_CARD)],
    }


@router.get("/calls")
@allow(instructor)
def calls(services: ServicesDep, where: Where, lang: Lang, page: _Page = 1) -> CallsPage:
    found = queries.calls(services.store, where, CALLS_A_PAGE, (page - 1) * CALLS_A_PAGE)
    return {"calls": [_call_row(call, lang) for call in found], "a_page": CALLS_A_PAGE}


@router.get("/queue")
@allow(instructor)
def queue(services: ServicesDep, where: Where, lang: Lang, page: _Page = 1) -> QueuePage:
    waiting = queries.queue(services.store, where, TURNS_A_PAGE, (page - 1) * TURNS_A_PAGE)
    turns = [_queued_turn(services.store, turn, lang) for turn in waiting]
    return {"turns": turns, "a_page": TURNS_A_PAGE}


@router.get("/trainees")
@allow(instructor)
def trainees(services: ServicesDep, where: Where) -> list[TraineeRow]:
    recent = queries.recent_verdicts(services.store, where, _RECENT_VERDICTS)
    rows = queries.trainees(services.store, where)
    return [cast(TraineeRow, row | {"recent": recent.get(row["name"], [])}) for row in rows]


@router.post("/trainees", status_code=HTTPStatus.NO_CONTENT)
@allow(instructor)
def edit_trainee(
    services: ServicesDep,
    trainee: Annotated[str, Body()],
    name: Annotated[str, Body()],
    class_name: Annotated[str, Body(alias="class")],
) -> None:
    clean_name(name)  # so that a bad name changes nothing
    services.store.set_class(trainee, class_name)
    services.store.rename(trainee, name)


@router.delete("/trainees", status_code=HTTPStatus.NO_CONTENT)
@allow(instructor)
def delete_trainee(services: ServicesDep, trainee: str) -> None:
    services.store.delete_trainee(trainee)


@router.get("/scenarios")
@allow(instructor)
def scenarios(services: ServicesDep, lang: Lang) -> list[RecordableScenario]:
    """What a recording can be graded against."""
    return [
        {
            "id": scenario.id,
            "title": scenario.title(lang),
            "topic": f"{scenario.rulebook.upper()} · {scenario.topic_title(lang)}",
            "role": scenario.role,
            "roles": {id: role.title(lang) for id, role in scenario.roles.items()},
        }
        for scenario in services.library.scenarios()
        if not scenario.drill
    ]


@router.get("/engines")
@allow(instructor)
def engine_names() -> EngineNames:
    return {"engines": list(engines.NAMES)}


def known_trainees(services: Services) -> list[TraineeName]:
    """Everyone who has a call or a trainee's account."""
    store = services.store
    known = {name_key(row["name"]): cast(TraineeName, row) for row in queries.names(store)}
    for account in services.accounts.trainees() if ACCOUNT_TABLES.exist_in(store) else ():
        known[name_key(account.name)] = {"name": account.name, "class": account.class_name}
    return list(known.values())


def _call_row(call: queries.Summary, lang: str) -> CallRow:
    return cast(CallRow, call.to_json(lang))


def _waiting_turn(waiting: queries.Waiting, lang: str) -> WaitingTurn:
    return {"call": _call_row(waiting.call, lang), "turn": waiting.number, "reason": waiting.reason}


def _queued_turn(store: Store, waiting: queries.Waiting, lang: str) -> QueuedTurn:
    record, number = store.get(waiting.call.header.id), waiting.number
    disputes = [mark for mark in record.marks if mark.kind == "dispute" and mark.turn == number]
    reviewed = reviewed_turns(record)[number]
    return {
        **_waiting_turn(waiting, lang),
        "objection": disputes[-1].comment if disputes and reviewed.disputed else "",
        "model": record.turn(number).model,
        "verdict": reviewed.verdict,
        "result": result_json(reviewed.result, lang),
        "sounded": number in store.outlines(record.header.id),
    }
