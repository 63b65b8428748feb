"""One page's connection to a call: its commands, and the transmission that it is making.

The server answers every input that closes a turn with `events`, which is empty if the input was no
attempt. Binary messages are the microphone's samples, between `press` and `release`.
"""

import asyncio
from collections.abc import Callable, Collection, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from fastapi import WebSocket
from pydantic import ValidationError
from starlette.status import WS_1003_UNSUPPORTED_DATA

from trainer.audio.channel import Channel
from trainer.classroom.live import LiveCall
from trainer.classroom.model import Assignment
from trainer.classroom.work_queue import QueuedRecogniser, Ticket
from trainer.core.errors import TrainerError
from trainer.core.failures import explain
from trainer.dialogue import Event
from trainer.practice import NoAttemptError, Practice, PushToTalkCapture
from trainer.web import sockets
from trainer.web.cab import events
from trainer.web.cab.sounds import from_pcm
from trainer.web.classroom.exam_call import ExamCall
from trainer.web.messages.radio import RadioAnswer, RadioCommand, RadioOpening
from trainer.web.services import Services

_Returned = TypeVar("_Returned")

#: A trainee who has waited this long is told their place in the queue, and again whenever this
#: long has passed and the place has changed.
_QUEUE_NOTICE_SECONDS = 0.7
_UNANSWERED_COMMANDS = ("press", "cancel", "form")


class RadioConnection:
    """Make it on the event loop, and `run` it once."""

    def __init__(
        self,
        socket: WebSocket,
        services: Services,
        lang: str,
        practice: Practice,
        trainee: str,
        exam: Assignment | None,
    ) -> None:
        assert practice.id
        self.live = LiveCall(practice.id, trainee, practice.call, exam, self._show_listeners)
        self._socket = socket
        self._services = services
        self._lang = lang
        self._practice = practice
        self._exam = ExamCall(exam, practice.call) if exam else None
        self._loop = asyncio.get_running_loop()
        # Its own thread, so that trainees who wait in the queue use up none of the server's.
        self._worker = ThreadPoolExecutor(1, "radio")
        self._capture: PushToTalkCapture | None = None
        self._ticket = Ticket()
        self._rate = 0
        self._has_opened = False

    async def run(self, disputed: Collection[int]) -> None:
        """Serve the page until it goes. `disputed` are the turns that the trainee has flagged."""
        try:
            await sockets.send(self._socket, await self._in_worker(lambda: self._open(disputed)))
            self._has_opened = True
            if listeners := self._listener_names():
                await sockets.send(self._socket, RadioAnswer(listeners=listeners))
            await self._receive()
        finally:
            await self._in_worker(self._close)
            self._worker.shutdown(wait=False)

    async def _receive(self) -> None:
        while (message := await self._socket.receive())["type"] == "websocket.receive":
            if (sound := message.get("bytes")) is not None:
                self._feed(sound)
                continue
            try:
                command = RadioCommand.model_validate_json(message["text"])
            except ValidationError:
                await sockets.close(self._socket, WS_1003_UNSUPPORTED_DATA)
                return
            if answer := await self._answer(command):
                await sockets.send(self._socket, answer)

    async def _answer(self, command: RadioCommand) -> RadioAnswer:
        queue, told_place = self._services.classroom.queue, 0
        if command.do == "release":
            queue.key_released(self._ticket)
            self.live.note_input("waiting_for_server")
        answer = self._in_worker(lambda: self._obey(command))
        while not (await asyncio.wait([answer], timeout=_QUEUE_NOTICE_SECONDS))[0]:
            if (place := queue.place_of(self._ticket)) not in (0, told_place):
                told_place = place
                await sockets.send(self._socket, RadioAnswer(queued=place))
        self.live.note_input("speaking" if self._capture else "in_call")
        return answer.result()

    def _in_worker(self, work: Callable[[], _Returned]) -> asyncio.Future[_Returned]:
        return self._loop.run_in_executor(self._worker, work)

    def _send_soon(self, message: RadioAnswer) -> None:
        asyncio.run_coroutine_threadsafe(sockets.send(self._socket, message), self._loop)

    def _listener_names(self) -> list[str]:
        listeners = self._services.classroom.live.listeners_of(self.live.trainee)
        return sorted({listener.name for listener in listeners})

    def _show_listeners(self) -> None:
        if self._has_opened:
            self._send_soon(RadioAnswer(listeners=self._listener_names()))

    def _feed(self, sound: bytes) -> None:
        if self._capture:
            self._capture.feed(from_pcm(sound))
            for listener in self._services.classroom.live.listeners_of(self.live.trainee):
                listener.play(sound, self._rate, is_trainee=True)

    # The rest runs in the connection's thread.

    def _open(self, disputed: Collection[int]) -> RadioOpening:
        self._practice.tune(self._services.voice, Channel())  # to render while the radio rings
        opening = events.opening(self._practice, disputed, self._lang)
        return self._exam.opening(opening) if self._exam else opening

    def _obey(self, command: RadioCommand) -> RadioAnswer:
        """The answer to a command; empty if there is nothing to say."""
        call, answer = self._practice.call, RadioAnswer()
        if self._exam and command.do == "silence" and (turn := self._exam.turn_still_open()):
            return self._shown([turn])
        before, problems = len(call.events), list[TrainerError]()
        try:
            self._do(command)
        except NoAttemptError as nothing:
            answer["hint"] = nothing.message(self._lang)
            self.live.empty_tries += 1
        except Exception as error:  # even without a recogniser, the call can go on typed
            problems.append(explain(error))
        if new := call.events[before:]:
            self.live.empty_tries = 0
            for listener in self._services.classroom.live.listeners_of(self.live.trainee):
                listener.show(call, new, is_new_call=False)
        if command.do not in _UNANSWERED_COMMANDS:
            # Once the call is over, every answer says so.
            answer |= self._shown(new or ([call.end] if call.end else []))
        if problems := [*problems, *self._practice.warnings()]:
            answer["error"] = " ".join(problem.message(self._lang) for problem in problems)
        return answer

    def _shown(self, new: Sequence[Event]) -> RadioAnswer:
        shown = events.shown(self._practice, new, self._lang)
        if self._exam:
            shown = self._exam.without_secrets(shown)
        return RadioAnswer(events=shown, moving=self._practice.call.moving)

    def _do(self, command: RadioCommand) -> None:
        practice = self._practice
        if self._exam:
            self._exam.check(command)
        actions: dict[str, Callable[[], object]] = {
            "press": lambda: self._press(command.rate),
            "release": self._release,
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
        ticket = self._ticket = Ticket()

        def recogniser() -> QueuedRecogniser:
            engine, queue = self._services.recogniser(), self._services.classroom.queue
            return QueuedRecogniser(engine, queue, ticket, self._announce_second_opinion)

        self._capture = self._practice.listen(recogniser, rate)
        self._rate = rate

    def _announce_second_opinion(self) -> None:
        self._send_soon(RadioAnswer(listening=True))

    def _release(self) -> None:
        capture, self._capture = self._capture, None
        if capture:
            self._practice.hear(capture)

    def _cancel(self) -> None:
        if self._capture:
            self._capture.cancel()
        self._capture = None

    def _close(self) -> None:
        self._cancel()
        self._practice.close()
