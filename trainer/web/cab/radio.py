"""A call under way: its WebSocket, and the counterpart's voice.

The call lives in memory only while a page is connected; each connection takes it up from the
records. A turn is saved before it is answered, so a crash loses only turns that had no answer yet.
"""

import asyncio
from http import HTTPStatus

from fastapi import WebSocket
from starlette.concurrency import run_in_threadpool
from starlette.responses import Response

from trainer.audio.channel import Channel
from trainer.classroom.model import Assignment
from trainer.core.failures import explain
from trainer.core.text import msg
from trainer.core.types import RATE
from trainer.dialogue import Link, Transmission
from trainer.practice import Practice
from trainer.store.model import name_key
from trainer.store.reviewed import reviewed_turns
from trainer.web import sockets
from trainer.web.cab.connection import RadioConnection
from trainer.web.cab.sounds import Tuning, model_response, sound_response
from trainer.web.classroom.exam_lock import IN_EXAM
from trainer.web.classroom.listening import to_pcm
from trainer.web.language import Lang
from trainer.web.messages.radio import RadioAnswer
from trainer.web.rights import allow, own_call
from trainer.web.routing import new_router
from trainer.web.security import Refusal
from trainer.web.services import Held, Services, ServicesDep
from trainer.web.visitor import Visitor, VisitorDep

router = new_router()

_NOT_UNDER_WAY = msg("This call is not under way. Reload the page.")


@router.websocket("/calls/{id}/radio")
@allow(own_call)
async def radio(
    socket: WebSocket, services: ServicesDep, visitor: VisitorDep, lang: Lang, id: str
) -> None:
    await socket.accept()
    try:
        await _hold(socket, services, visitor, lang, id)
    except Exception as error:
        await sockets.send(socket, RadioAnswer(error=explain(error).message(lang)))
    await sockets.close(socket)


@router.get("/calls/{id}/turns/{turn}/voice")
@allow(own_call)
def voice(
    services: ServicesDep, id: str, turn: int, channel: Tuning, opening: bool = False
) -> Response:
    practice, live = _held_practice(services, id), services.classroom.live.find(id)
    if not live:
        raise Refusal(HTTPStatus.NOT_FOUND, _NOT_UNDER_WAY)
    if live.exam and live.exam.rules:
        channel = Channel(noise=live.exam.rules.noise)
    practice.tune(services.voice, channel)
    event = _spoken_in(practice, turn)
    if opening and isinstance(event, Transmission):
        return sound_response(practice.opening(event))
    samples = practice.sound(event)
    for listener in services.classroom.live.listeners_of(live.trainee):
        listener.play(to_pcm(samples), RATE, is_trainee=False)
    return sound_response(samples)


@router.get("/calls/{id}/model")
@allow(own_call)
def model(services: ServicesDep, id: str, channel: Tuning) -> Response:
    call = _held_practice(services, id).call
    if call.level != "guided" or not (turn := call.turn) or turn.by_ear:
        raise Refusal(
            HTTPStatus.FORBIDDEN,
            msg("The model answer comes before the turn only at the guided level."),
        )
    return model_response(services, turn.model, channel)


def _held_practice(services: Services, id: str) -> Practice:
    if held := services.held.get(id):
        return held.practice
    raise Refusal(HTTPStatus.NOT_FOUND, _NOT_UNDER_WAY)


def _spoken_in(practice: Practice, turn: int) -> Transmission | Link:
    for event in list(practice.call.events):
        if isinstance(event, Transmission | Link) and practice.number(event) == turn:
            return event
    raise Refusal(HTTPStatus.NOT_FOUND, msg("Nobody speaks in this turn."))


async def _hold(
    socket: WebSocket, services: Services, visitor: Visitor, lang: str, id: str
) -> None:
    store, live_class = services.store, services.classroom.live
    trainee = (await run_in_threadpool(store.get, id)).header.trainee
    async with services.handovers[name_key(trainee)]:
        if before := services.held.get(id):
            await sockets.take_from_page(before, "elsewhere")
        record = await run_in_threadpool(store.get, id)
        if record.ending:
            await sockets.send(socket, RadioAnswer(over=True))
            return
        exam = await run_in_threadpool(_enter_exam, services, visitor, id)
        practice = await run_in_threadpool(Practice.resume, store, id, services.library.vocabulary)
        connection = RadioConnection(socket, services, lang, practice, trainee, exam)
        held = services.held[id] = Held(practice, socket, asyncio.Event())
        live_class.enter(connection.live)
    try:
        disputed = {number for number, turn in reviewed_turns(record).items() if turn.disputed}
        await connection.run(disputed)
    finally:
        live_class.leave(connection.live)
        del services.held[id]
        held.left.set()


def _enter_exam(services: Services, visitor: Visitor, id: str) -> Assignment | None:
    """The exam that a call belongs to, if it does.

    This is asked again under the handover's lock, since an exam may have begun or ended meanwhile.
    """
    if not (visitor.at_school and visitor.account):
        return None
    exams = services.classroom.exams
    attempt = exams.under_way(visitor.account.id)
    if attempt and attempt.open_call == id:
        exams.count_connection(id)
        return attempt.exam
    if attempt:
        raise Refusal(HTTPStatus.FORBIDDEN, IN_EXAM)
    if exams.attempt_with(id):
        raise Refusal(HTTPStatus.FORBIDDEN, msg("This attempt is over. Reload the page."))
    return None
