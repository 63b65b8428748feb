"""After a turn: the debrief, the turn's sounds and the trainee's objection, from the records."""

from dataclasses import replace
from http import HTTPStatus

from starlette.responses import Response

from trainer.core.text import msg
from trainer.dialogue.form import BoxResult, FormResult
from trainer.store import review
from trainer.store.model import SavedBox, Turn
from trainer.store.reviewed import ReviewedTurn, call_verdict, reviewed_turns
from trainer.web.cab.course import suggestion
from trainer.web.cab.events import action_taken
from trainer.web.cab.sounds import Tuning, model_response, sound_response
from trainer.web.language import Lang
from trainer.web.messages.cab import (
    DebriefGraded,
    DebriefNote,
    DebriefPage,
    DebriefTransmission,
    DebriefTurn,
    UnfinishedCall,
)
from trainer.web.messages.results import FormResultJson, form_json, result_json
from trainer.web.rights import allow, own_call, own_call_or_instructor
from trainer.web.routing import new_router
from trainer.web.security import Refusal
from trainer.web.services import ServicesDep

router = new_router()


@router.get("/calls/{id}")
@allow(own_call_or_instructor)
def debrief(services: ServicesDep, lang: Lang, id: str) -> DebriefPage | UnfinishedCall:
    record = services.store.get(id)
    if not record.ending:
        return {"verdict": "unfinished"}
    header, graded, sounds = record.header, reviewed_turns(record), services.store.outlines(id)
    events = [
        _event(turn, graded.get(number), {"turn": number, "spoken": number in sounds}, lang)
        for number, turn in enumerate(record.turns, 1)
    ]
    return {
        "verdict": call_verdict(record),
        "scenario": header.scenario,
        "title": header.title(lang),
        "trainee": header.trainee,
        "role": header.role,
        "level": header.level,
        "reconstruction": header.reconstruction(lang) if header.reconstruction else None,
        "events": events,
        "form": _form(record.ending.form, lang),
        "comments": [
            {"by": mark.by, "comment": mark.comment}
            for mark in record.marks
            if mark.by and mark.comment
        ],
        "suggestion": suggestion(services, header.trainee, header.rulebook, lang),
    }


@router.get("/calls/{id}/turns/{turn}/sound")
@allow(own_call_or_instructor)
def sound(services: ServicesDep, id: str, turn: int) -> Response:
    if not (kept := services.store.sound(id, turn)):
        raise Refusal(HTTPStatus.NOT_FOUND, msg("This turn has no sound."))
    return sound_response(kept.levelled())


@router.get("/calls/{id}/turns/{turn}/model")
@allow(own_call_or_instructor)
def model(services: ServicesDep, id: str, turn: int, channel: Tuning) -> Response:
    return model_response(services, services.store.get(id).turn(turn).model, channel)


@router.post("/calls/{id}/turns/{turn}/dispute", status_code=HTTPStatus.NO_CONTENT)
@allow(own_call)
def dispute(services: ServicesDep, id: str, turn: int) -> None:
    review.dispute(services.store, id, turn)


def _event(
    turn: Turn, reviewed: ReviewedTurn | None, place: DebriefTurn, lang: str
) -> DebriefNote | DebriefTransmission | DebriefGraded:
    """A stored turn as it stands after review, in the shape that `events.shown` gives."""
    if turn.side == "note":
        text = turn.note(lang) if turn.note else None
        return {"event": "note", "text": text, "model": turn.model, **place}
    if turn.side == "counterpart" or not reviewed:
        return {"event": "transmission", "from": turn.party, "text": turn.text, **place}
    findings = reviewed.upheld if reviewed.verdict == reviewed.result.verdict else reviewed.faults
    result = replace(reviewed.result, verdict=reviewed.verdict, findings=tuple(findings))
    return {
        "event": "graded",
        "said": turn.text,
        "action": action_taken((turn.expected or {}).get("action", "speech"), reviewed.result),
        "request": turn.request,
        "reaction": turn.reaction,
        "result": result_json(result, lang),
        "model": turn.model,
        "form": _form(turn.form, lang),
        "disputed": reviewed.disputed,
        **place,
    }


def _form(boxes: tuple[SavedBox, ...], lang: str) -> FormResultJson | None:
    if not boxes:
        return None
    return form_json(FormResult(tuple(BoxResult(**vars(box)) for box in boxes)), lang)
