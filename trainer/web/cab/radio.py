"""A call under way: its WebSocket, and the counterpart's voice.

The call lives in memory only while a page is connected; each connection takes it up from the
records. The server answers every input that closes a turn with `events`, which is empty if the
input was no attempt. Binary messages are the microphone's samples, between `press` and `release`.
"""

import asyncio
from collections.abc import Callable
from contextlib import suppress

from fastapi import WebSocket, WebSocketDisconnect
from pydantic import ValidationError
from starlette.concurrency import run_in_threadpool
from starlette.responses import Response
from starlette.websockets import WebSocketState

from trainer.core.errors import TrainerError
from trainer.core.failures import explain
from trainer.core.text import msg
from trainer.dialogue import Link, Transmission
from trainer.practice import NoAttemptError, Practice, PushToTalkCapture
from trainer.store.reviewed import reviewed_turns
from trainer.web.cab import events
from trainer.web.cab.sounds import Tuning, from_pcm, model_response, sound_response
from trainer.web.language import Lang
from trainer.web.messages.radio import RadioAnswer, RadioCommand, RadioOpening
from trainer.web.rights import allow, own_call
from trainer.web.routing import new_router
from trainer.web.security import Refusal
from trainer.web.services import Held, Services, ServicesDep

router = new_router()

_TAKEN_OVER = 4000
_UNSUPPORTED = 1003


@router.websocket("/calls/{id}/radio")
@allow(own_call)
async def radio(socket: WebSocket, services: ServicesDep, lang: Lang, id: str) -> None:
    await socket.accept()
    with suppress(WebSocketDisconnect):
        try:
            await _hold(socket, services, lang, id)
        except WebSocketDisconnect:
            raise
        except Exception as error:
            await _send(socket, {"error": explain(error).message(lang)})
        await _close(socket)


@router.get("/calls/{id}/turns/{turn}/voice")
@allow(own_call)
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
    raise Refusal(404, msg("Nobody speaks in this turn."))


@router.get("/calls/{id}/model")
@allow(own_call)
def model(services: ServicesDep, id: str, channel: Tuning) -> Response:
    call = _live(services, id).call
    if call.level != "guided" or not (turn := call.turn):
        raise Refusal(
            403,
            msg("The model answer comes before the turn only at the guided level."),
        )
    return model_response(services, turn.model, channel)


def _live(services: Services, id: str) -> Practice:
    if held := services.held.get(id):
        return held.practice
    raise Refusal(
        404,
        msg("This call is not under way. Reload the page."),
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
    connection = _Connection(practice, services, lang)
    try:
        disputed = {number for number, turn in reviewed_turns(record).items() if turn.disputed}
        await _send(socket, await run_in_threadpool(events.opening, practice, disputed, lang))
        await _listen(socket, connection)
    finally:
        try:
            await run_in_threadpool(connection.close)
        finally:
            del services.held[id]
            held.left.set()


async def _listen(socket: WebSocket, connection: "_Connection") -> None:
    loop = asyncio.get_running_loop()

    def still_listening() -> None:
        asyncio.run_coroutine_threadsafe(_send(socket, {"listening": True}), loop)

    while (message := await socket.receive())["type"] == "websocket.receive":
        if (sound := message.get("bytes")) is not None:
            connection.feed(sound)
            continue
        try:
            command = RadioCommand.model_validate_json(message["text"])
        except ValidationError:
            await _close(socket, _UNSUPPORTED)
            return
        if answer := await run_in_threadpool(connection.obey, command, still_listening):
            await _send(socket, answer)


async def _send(socket: WebSocket, message: RadioOpening | RadioAnswer) -> None:
    if _is_open(socket):
        await socket.send_json(message)


async def _close(socket: WebSocket, code: int = 1000, reason: str = "") -> None:
    if _is_open(socket):
        with suppress(WebSocketDisconnect):
            await socket.close(code, reason)


def _is_open(socket: WebSocket) -> bool:
    return socket.client_state == socket.application_state == WebSocketState.CONNECTED


class _Connection:
    """One page's hold on a call: its commands, and the transmission that it is making."""

    def __init__(self, practice: Practice, services: Services, lang: str) -> None:
        self._practice, self._services, self._lang = practice, services, lang
        self._capture: PushToTalkCapture | None = None

    def feed(self, sound: bytes) -> None:
        if self._capture:
            self._capture.feed(from_pcm(sound))

    def obey(self, command: RadioCommand, still_listening: Callable[[], None]) -> RadioAnswer:
        """The answer to a command; empty if there is nothing to say."""
        practice, answer = self._practice, RadioAnswer()
        before, problems = len(practice.call.events), list[TrainerError]()
        try:
            self._do(command, still_listening)
        except NoAttemptError as nothing:
            answer["hint"] = nothing.message(self._lang)
        except Exception as error:  # even without a recogniser, the call can go on typed
            problems.append(explain(error))
        if command.do not in ("press", "cancel", "form"):
            # Once the call is over, every answer says so.
            new = practice.call.events[before:] or ([end] if (end := practice.call.end) else [])
            answer["events"] = events.shown(practice, new, self._lang)
            answer["moving"] = practice.call.moving
        if problems := [*problems, *practice.warnings()]:
            answer["error"] = " ".join(problem.message(self._lang) for problem in problems)
        return answer

    def close(self) -> None:
        self._cancel()
        self._practice.close()

    def _do(self, command: RadioCommand, still_listening: Callable[[], None]) -> None:
        practice = self._practice
        actions: dict[str, Callable[[], object]] = {
            "press": lambda: self._press(command.rate),
            "release": lambda: self._release(still_listening),
            "cancel": self._cancel,
            "type": lambda: practice.type(command.text),
            "silence": practice.silence,
            "stop": lambda: practice.stop(command.reaction),
            "move": practice.move,
            "retry": practice.retry,
            "form": lambda: practice.fill_form(command.entries),
            "hang_up": practice.hang_up,
        }
        actions[command.do]()

    def _press(self, rate: int) -> None:
        self._cancel()
        self._capture = self._practice.listen(self._services.recogniser, rate)

    def _release(self, still_listening: Callable[[], None]) -> None:
        capture, self._capture = self._capture, None
        if capture:
            self._practice.hear(capture, still_listening)

    def _cancel(self) -> None:
        if self._capture:
            self._capture.cancel()
        self._capture = None
