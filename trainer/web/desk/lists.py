"""Requests about many calls: the lists, the queue, the class's figures, and the trainees."""

from datetime import date
from typing import Annotated

from fastapi import APIRouter, Body, Depends, Query

from trainer.core.types import Json
from trainer.speech import engines
from trainer.store import queries
from trainer.store.model import clean_name
from trainer.store.queries import Filter
from trainer.store.reviewed import standings
from trainer.web.page import Lang
from trainer.web.services import ServicesDep

CALLS_A_PAGE = 30
TURNS_A_PAGE = 10
_RECENT_VERDICTS = 10
_IN_A_CARD = 5

router = APIRouter()


def _filter(
    trainee: str = "",
    class_name: Annotated[str, Query(alias="class")] = "",
    scenario: str = "",
    verdict: str = "",
    since: date | None = None,
    until: date | None = None,
    fault: str = "",
) -> Filter:
    return Filter(trainee, class_name, scenario, verdict, since, until, fault)


Where = Annotated[Filter, Depends(_filter)]
"""A route's parameter: the calls that the query selects."""
_Page = Annotated[int, Query(ge=1, le=10**6)]


@router.get("/choices")
def choices(served: ServicesDep, where: Where, lang: Lang) -> Json:
    """What the filters offer, and the totals of the selection."""
    return {
        "trainees": [
            {"name": t["name"], "class": t["class"]} for t in queries.trainees(served.store)
        ],
        "scenarios": [
            {"id": header.scenario, "title": header.title(lang), "rulebook": header.rulebook}
            for header in queries.scenarios(served.store)
        ],
        "totals": queries.totals(served.store, where),
    }


@router.get("/overview")
def overview(served: ServicesDep, where: Where, lang: Lang) -> Json:
    store = served.store
    waiting = queries.queue(store, where, _IN_A_CARD)
    return {
        "days": queries.by_day(store, where),
        "faults": queries.faults(store, where),
        "waiting": [
            {"call": item.call.to_json(lang), "turn": item.number, "reason": item.reason}
            for item in waiting
        ],
        "trainees": trainees(served, where),
        "latest": [call.to_json(lang) for call in queries.calls(store, where, _IN_A_CARD)],
    }


@router.get("/calls")
def calls(served: ServicesDep, where: Where, lang: Lang, page: _Page = 1) -> Json:
    found = queries.calls(served.store, where, CALLS_A_PAGE, (page - 1) * CALLS_A_PAGE)
    return {"calls": [call.to_json(lang) for call in found], "a_page": CALLS_A_PAGE}


@router.get("/queue")
def queue(served: ServicesDep, where: Where, lang: Lang, page: _Page = 1) -> Json:
    turns = []
    for item in queries.queue(served.store, where, TURNS_A_PAGE, (page - 1) * TURNS_A_PAGE):
        record = served.store.get(item.call.header.id)
        disputes = [m for m in record.marks if m.kind == "dispute" and m.turn == item.number]
        standing = standings(record)[item.number]
        turns.append(
            {
                "call": item.call.to_json(lang),
                "turn": item.number,
                "reason": item.reason,
                "objection": disputes[-1].comment if disputes and standing.disputed else "",
                "model": record.turn(item.number).model,
                "verdict": standing.verdict,
                "result": standing.result.to_json(lang),
                "sounded": item.number in served.store.outlines(record.header.id),
            }
        )
    return {"turns": turns, "a_page": TURNS_A_PAGE}


@router.get("/trainees")
def trainees(served: ServicesDep, where: Where) -> list[Json]:
    recent = queries.recent_verdicts(served.store, where, _RECENT_VERDICTS)
    rows = queries.trainees(served.store, where)
    return [row | {"recent": recent.get(row["name"], [])} for row in rows]


@router.post("/trainees", status_code=204)
def edit_trainee(
    served: ServicesDep,
    trainee: Annotated[str, Body()],
    name: Annotated[str, Body()],
    class_name: Annotated[str, Body(alias="class")],
) -> None:
    clean_name(name)  # so that a bad name changes nothing
    served.store.set_class(trainee, class_name)
    served.store.rename(trainee, name)


@router.delete("/trainees", status_code=204)
def delete_trainee(served: ServicesDep, trainee: str) -> None:
    served.store.delete_trainee(trainee)


@router.get("/scenarios")
def scenarios(served: ServicesDep, lang: Lang) -> list[Json]:
    """What a recording can be graded against."""
    return [
        {
            "id": scenario.id,
            "title": scenario.title(lang),
            "topic": f"{scenario.rulebook.upper()} · {scenario.topic_title(lang)}",
            "role": scenario.role,
            "roles": {id: role.title(lang) for id, role in scenario.roles.items()},
        }
        for scenario in served.library.scenarios()
        if not scenario.drill
    ]


@router.get("/engines")
def engine_names() -> Json:
    return {"engines": engines.NAMES}
