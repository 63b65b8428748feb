"""After a turn: the debrief, the turn's sounds and the trainee's objection, from the records."""

from dataclasses import replace

from fastapi import APIRouter
from starlette.responses import Response

from trainer.core.types import Json
from trainer.dialogue.form import BoxResult, FormResult
from trainer.store import review
from trainer.store.model import Box, Turn
from trainer.store.reviewed import ReviewedTurn, call_verdict, standings
from trainer.web.cab.course import suggestion
from trainer.web.cab.events import deed
from trainer.web.cab.sounds import Tuning, model_response, sound_response
from trainer.web.page import Lang
from trainer.web.security import Refusal
from trainer.web.services import ServicesDep

router = APIRouter()


@router.get("/calls/{id}")
def debrief(services: ServicesDep, lang: Lang, id: str) -> Json:
    record = services.store.get(id)
    if not record.ending:
        return {"verdict": "unfinished"}
    header, graded, sounds = record.header, standings(record), services.store.outlines(id)
    events = [
        _event(turn, graded.get(number), lang) | {"turn": number, "spoken": number in sounds}
        for number, turn in enumerate(record.turns, 1)
    ]
    return {
        "verdict": call_verdict(record),
        "scenario": header.scenario,
        "title": header.title(lang),
        "trainee": header.trainee,
        "role": header.role,
        "level": header.level,
        "reconstruction": header.reconstruction and header.reconstruction(lang),
        "events": events,
        "form": _form(record.ending.form, lang),
        "comments": [
            {"by": m.by, "comment": m.comment} for m in record.marks if m.by and m.comment
        ],
        "suggestion": suggestion(services, header.trainee, header.rulebook, lang),
    }


@router.get("/calls/{id}/turns/{turn}/sound")
def sound(services: ServicesDep, id: str, turn: int) -> Response:
    if not (kept := services.store.sound(id, turn)):
        raise Refusal(404, "This turn has no sound.", "Questo turno non ha audio.")
    return sound_response(kept.levelled())


@router.get("/calls/{id}/turns/{turn}/model")
def model(services: ServicesDep, id: str, turn: int, channel: Tuning) -> Response:
    return model_response(services, services.store.get(id).turn(turn).model, channel)


@router.post("/calls/{id}/turns/{turn}/dispute", status_code=204)
def dispute(services: ServicesDep, id: str, turn: int) -> None:
    review.dispute(services.store, id, turn)


def _event(turn: Turn, standing: ReviewedTurn | None, lang: str) -> Json:
    """A stored turn as it stands after review, in the shape that `events.shown` gives."""
    if turn.side == "note":
        return {"event": "note", "text": turn.note and turn.note(lang), "model": turn.model}
    if turn.side == "counterpart" or not standing:
        return {"event": "transmission", "from": turn.party, "text": turn.text}
    findings = standing.upheld if standing.verdict == standing.result.verdict else standing.faults
    result = replace(standing.result, findings=tuple(findings))
    return {
        "event": "graded",
        "said": turn.text,
        "action": deed((turn.expected or {}).get("action", "speech"), standing.result),
        "request": turn.request,
        "reaction": turn.reaction,
        "result": result.to_json(lang) | {"verdict": standing.verdict},
        "model": turn.model,
        "form": _form(turn.form, lang),
        "disputed": standing.disputed,
    }


def _form(boxes: tuple[Box, ...], lang: str) -> Json | None:
    return FormResult(tuple(BoxResult(**vars(b)) for b in boxes)).to_json(lang) if boxes else None
