"""The live class: who is in which call, and listening in."""

import asyncio
from http import HTTPStatus
from typing import Annotated

from fastapi import Depends, WebSocket

from trainer.accounts import Account
from trainer.classroom.live import LiveCall
from trainer.core.text import msg
from trainer.store import queries
from trainer.web.classroom.listening import SocketListener
from trainer.web.language import Lang
from trainer.web.messages.classroom import EarlierCall, LiveCallJson, LivePage, LiveTrainee
from trainer.web.rights import allow, instructor, school_only
from trainer.web.routing import new_router
from trainer.web.security import Refusal
from trainer.web.services import Services, ServicesDep
from trainer.web.visitor import VisitorDep

router = new_router()


def _named_trainee(services: ServicesDep, account: int) -> Account:
    for trainee in services.accounts.trainees():
        if trainee.id == account:
            return trainee
    raise Refusal(HTTPStatus.NOT_FOUND, msg("There is no such trainee here."))


@router.get("/live")
@allow(instructor, school_only)
def live_class(services: ServicesDep, lang: Lang) -> LivePage:
    return {
        "trainees": [_trainee(services, each, lang) for each in services.accounts.trainees()],
        "queued": services.classroom.queue.waiting_count(),
        "voice_lines": {str(way): count for way, count in list(services.voice.counts.items())},
    }


@router.websocket("/trainees/{account}/listen")
@allow(instructor, school_only)
async def listen_in(
    socket: WebSocket,
    services: ServicesDep,
    visitor: VisitorDep,
    trainee: Annotated[Account, Depends(_named_trainee)],
    lang: Lang,
) -> None:
    """The trainee's calls, for as long as the socket is open. Nothing goes the other way."""
    await socket.accept()
    listener = SocketListener(visitor.author_name(), lang)
    sending = asyncio.create_task(listener.send_to(socket))
    services.classroom.live.add_listener(trainee.name, listener)
    try:
        while (await socket.receive())["type"] == "websocket.receive":
            pass
    finally:
        services.classroom.live.remove_listener(trainee.name, listener)
        sending.cancel()


def _trainee(services: Services, trainee: Account, lang: str) -> LiveTrainee:
    live_class = services.classroom.live
    calls = [live for live in live_class.calls_of(trainee.name) if not live.call.end]
    return {
        "account": trainee.id,
        "name": trainee.name,
        "class_name": trainee.class_name,
        "call": _call(calls[-1], lang) if calls else None,
        "earlier": None if calls else _earlier_call(services, trainee, lang),
        "listeners": sorted({each.name for each in live_class.listeners_of(trainee.name)}),
    }


def _call(live: LiveCall, lang: str) -> LiveCallJson:
    turns = live.graded_turns
    return {
        "id": live.id,
        "title": live.call.scenario.title(lang),
        "level": live.call.level,
        "exam": live.exam.title if live.exam else None,
        "activity": live.activity,
        "turns": len(turns),
        "last_verdict": turns[-1].result.verdict if turns else None,
        "difficulty": live.difficulty,
    }


def _earlier_call(services: Services, trainee: Account, lang: str) -> EarlierCall | None:
    for latest in queries.calls(services.store, queries.Filter(trainee.name), limit=1):
        return {
            "id": latest.header.id,
            "title": latest.header.title(lang),
            "verdict": latest.verdict,
            "started": latest.header.started.isoformat(timespec="seconds"),
        }
    return None
