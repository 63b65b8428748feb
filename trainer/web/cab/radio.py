"""A call under way: its WebSocket, and the counterpart's voice.

The call lives in memory only while a page is connected; each connection takes it up from the
records. The server answers every input that closes a turn with `events`, which is empty if the
input was no attempt. Binary messages are the microphone's samples, between `press` and `release`.
"""

import asyncio
from contextlib import suppress
from typing import Literal

from fastapi import APIRouter, WebSocket, WebSocketDisconnect
from pydantic import BaseModel, Field, ValidationError
from starlette.concurrency import run_in_threadpool
from starlette.responses import Response
from starlette.websockets import WebSocketState

from trainer.core.errors import TrainerError
from trainer.core.files import explain
from trainer.core.types import Json
from trainer.dialogue import Link, Transmission
from trainer.practice import NoAttemptError, Practice, PushToTalkCapture
from trainer.store.reviewed import standings
from trainer.web.cab import events
from trainer.web.cab.sounds import Tuning, from_pcm, model_response, sound_response
from trainer.web.page import Lang
from trainer.web.security import Refusal
from trainer.web.services import Held, Services, ServicesDep

router = APIRouter()

_TAKEN_OVER = 4000
_UNSUPPORTED = 1003


class Command(BaseModel):
    """One text message from the page."""

    do: Literal["press", "release", "cancel", "type", "silence", "stop", "move", "form", "hang_up"]
    rate: int = 0
    text: str = ""
    reaction: float | None = Field(None, ge=0, allow_inf_nan=False)
    entries: dict[str, str] = {}


@router.websocket("/calls/{id}/radio")
async def radio(socket: WebSocket, services: ServicesDep, lang: Lang, id: str) -> None:
    await socket.accept()
    with suppress(WebSocketDisconnect):
        try:
            await _hold(socket, services, lang, id)
        except (TrainerError, OSError) as error:
            await _send(socket, {"error": explain(error).message(lang)})
        await _close(socket)


@router.get("/calls/{id}/turns/{turn}/voice")
def voice(
    services: ServicesDep, id: str, turn: int, channel: Tuning, opening: bool = False
) -> Response:
    practice = _live(services, id)
    practice.tune(services.voice, channel)
    for event in list(practice.call.events):
        if isinstance(event, Transmission | Link) and practice.number(event) == turn:
            if opening and isinstance(event, Transmission):
                return sound_response(practice.opening(event))
            return sound_response(practice.sound(event))
    raise Refusal(404, "Nobody speaks in this turn.", "In questo turno non parla nessuno.")


@router.get("/calls/{id}/model")
def model(services: ServicesDep, id: str, channel: Tuning) -> Response:
    call = _live(services, id).call
    if call.level != "guided" or not (turn := call.turn):
        raise Refusal(
            403,
            "The model answer comes before the turn only at the guided level.",
            "La risposta modello precede il turno solo al livello guidato.",
        )
    return model_response(services, turn.model, channel)


def _live(services: Services, id: str) -> Practice:
    if held := services.held.get(id):
        return held.practice
    raise Refusal(
        404,
        "This call is not under way. Reload the page.",
        "Questa conversazione non è in corso. Ricarica la pagina.",
    )


async def _hold(socket: WebSocket, services: Services, lang: str, id: str) -> None:
    store = services.store
    async with services.handover:
        if before := services.held.get(id):
            await _close(before.socket, _TAKEN_OVER, "elsewhere")
            await before.left.wait()
        record = await run_in_threadpool(store.get, id)
        if record.ending:
            await _send(socket, {"over": True})
            return
        practice = await run_in_threadpool(Practice.resume, store, id, services.library.vocabulary)
        held = services.held[id] = Held(practice, socket, asyncio.Event())
    line = _Line(practice, services, lang)
    try:
        disputed = {turn for turn, standing in standings(record).items() if standing.disputed}
        await _send(socket, await run_in_threadpool(events.opening, practice, disputed, lang))
        await _listen(socket, line)
    finally:
        try:
            await run_in_threadpool(line.close)
        finally:
            del services.held[id]
            held.left.set()


async def _listen(socket: WebSocket, line: "_Line") -> None:
    while (message := await socket.receive())["type"] == "websocket.receive":
        if (sound := message.get("bytes")) is not None:
            line.feed(sound)
            continue
        try:
            command = Command.model_validate_json(message["text"])
        except ValidationError:
            await _close(socket, _UNSUPPORTED)
            return
        if answer := await run_in_threadpool(line.obey, command):
            await _send(socket, answer)


async def _send(socket: WebSocket, message: Json) -> None:
    if _is_open(socket):
        await socket.send_json(message)


async def _close(socket: WebSocket, code: int = 1000, reason: str = "") -> None:
    if _is_open(socket):
        with suppress(WebSocketDisconnect):
            await socket.close(code, reason)


def _is_open(socket: WebSocket) -> bool:
    return socket.client_state == socket.application_state == WebSocketState.CONNECTED


class _Line:
    """One page's hold on a call: its commands, and the transmission that it is making."""

    def __init__(self, practice: Practice, services: Services, lang: str) -> None:
        self._practice, self._services, self._lang = practice, services, lang
        self._take: PushToTalkCapture | None = None

    def feed(self, sound: bytes) -> None:
        if self._take:
            self._take.feed(from_pcm(sound))

    def obey(self, command: Command) -> Json:
        """The answer to a command; empty if there is nothing to say."""
        practice, answer = self._practice, dict[str, object]()
        before, problems = len(practice.call.events), list[TrainerError | OSError]()
        try:
            self._do(command)
        except NoAttemptError as nothing:
            answer["hint"] = nothing.message(self._lang)
        except (TrainerError, OSError) as error:
            problems.append(error)
        if command.do not in ("press", "cancel", "form"):
            # Once the call is over, every answer says so.
            new = practice.call.events[before:] or ([end] if (end := practice.call.end) else [])
            answer["events"] = events.shown(practice, new, self._lang)
            answer["moving"] = practice.call.moving
        if problems := [*problems, *practice.warnings()]:
            answer["error"] = " ".join(explain(problem).message(self._lang) for problem in problems)
        return answer

    def close(self) -> None:
        self._cancel()
        self._practice.close()

    def _do(self, command: Command) -> None:
        practice = self._practice
        match command.do:
            case "press":
                self._cancel()
                self._take = practice.listen(self._services.recogniser, command.rate)
            case "release":
                take, self._take = self._take, None
                if take:
                    practice.hear(take)
            case "cancel":
                self._cancel()
            case "type":
                practice.type(command.text)
            case "silence":
                practice.silence()
            case "stop":
                practice.stop(command.reaction)
            case "move":
                practice.move()
            case "form":
                practice.fill_form(command.entries)
            case "hang_up":
                practice.hang_up()

    def _cancel(self) -> None:
        if self._take:
            self._take.cancel()
        self._take = None
