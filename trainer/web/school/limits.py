"""What one account may take of a school's server, and the end of a revoked login's WebSockets."""

import asyncio
import json
import time
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, field
from http import HTTPStatus

from starlette.concurrency import run_in_threadpool
from starlette.requests import HTTPConnection
from starlette.status import WS_1008_POLICY_VIOLATION
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from trainer.core.errors import TrainerError
from trainer.core.files import MEGABYTE
from trainer.core.text import Text, msg
from trainer.web.language import language_of
from trainer.web.security import Refusal, error_response, is_upload
from trainer.web.visitor import logged_in_account, visitor_of

MAX_SOCKETS = 6
MAX_REQUESTS = 24
MAX_UPLOADS = 2
#: What a trainee may send in one go: 35 minutes of a microphone at 48 kHz.
MAX_SOUND_BYTES = 200 * MEGABYTE
#: The allowance grows back at this rate, which is that of speaking half the time.
SOUND_BYTES_PER_SECOND = 48_000
#: An open WebSocket outlasts its login by at most this.
LOGIN_CHECK_SECONDS = 5.0

_TOO_MANY_CONNECTIONS = msg(
    "Your account has too many connections open. Close the trainer's other tabs, then try again."
)
_TOO_MANY_UPLOADS = msg("Your account has too many uploads under way. Wait for one to finish.")
_TOO_MUCH_SOUND = msg("Your account has sent too much sound. Wait ten minutes, then try again.")
_LOGIN_ENDED = msg("Your login has ended. Reload the page and log in again.")


@dataclass
class _Usage:
    """Only the event loop touches it."""

    sockets: int = 0
    requests: int = 0
    uploads: int = 0
    sound_bytes: float = 0
    counted_at: float = field(default_factory=time.monotonic)

    def admit_sound(self, size_bytes: int) -> bool:
        now = time.monotonic()
        regained_bytes = (now - self.counted_at) * SOUND_BYTES_PER_SECOND
        self.sound_bytes, self.counted_at = max(0, self.sound_bytes - regained_bytes), now
        if self.sound_bytes + size_bytes > MAX_SOUND_BYTES:
            return False
        self.sound_bytes += size_bytes
        return True


class AccountLimits:
    """Middleware. A stranger passes through it, to be refused by the route's rule."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app
        self._usage: defaultdict[int, _Usage] = defaultdict(_Usage)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        account = None
        if scope["type"] != "lifespan" and not scope["path"].startswith("/static/"):
            account = (await run_in_threadpool(visitor_of, HTTPConnection(scope))).account
        if account is None:
            await self._app(scope, receive, send)
        elif scope["type"] == "websocket":
            await _LimitedSocket(scope, receive, send, self._usage[account.id]).run(self._app)
        else:
            is_trainee = account.role == "trainee"
            request = _LimitedRequest(scope, receive, self._usage[account.id], is_trainee)
            await request.run(self._app, send)


class _LimitedRequest:
    """An instructor's uploads are whole recordings and exports, with size limits of their own."""

    def __init__(self, scope: Scope, receive: Receive, usage: _Usage, is_trainee: bool) -> None:
        self._scope = scope
        self._receive = receive
        self._usage = usage
        self._is_trainee = is_trainee
        self._is_uploading = False

    async def run(self, app: ASGIApp, send: Send) -> None:
        if self._usage.requests >= MAX_REQUESTS:
            refusal = error_response(
                TrainerError(_TOO_MANY_CONNECTIONS), HTTPStatus.TOO_MANY_REQUESTS
            )
            await refusal(self._scope, self._receive, send)
            return
        self._usage.requests += 1
        try:
            await app(self._scope, self._receive_counted, send)
        finally:
            self._usage.requests -= 1
            if self._is_uploading:
                self._usage.uploads -= 1

    async def _receive_counted(self) -> Message:
        if is_upload(self._scope) and not self._is_uploading:
            if self._usage.uploads >= MAX_UPLOADS:
                raise Refusal(HTTPStatus.TOO_MANY_REQUESTS, _TOO_MANY_UPLOADS)
            self._usage.uploads += 1
            self._is_uploading = True
        message = await self._receive()
        counts_as_sound = self._is_uploading and self._is_trainee
        if counts_as_sound and not self._usage.admit_sound(len(message.get("body", b""))):
            raise Refusal(HTTPStatus.TOO_MANY_REQUESTS, _TOO_MUCH_SOUND)
        return message


class _LimitedSocket:
    """A refused page is told why, as `{"error": ...}`. To the route, the page has just left."""

    def __init__(self, scope: Scope, receive: Receive, send: Send, usage: _Usage) -> None:
        self._connection = HTTPConnection(scope)
        self._receive = receive
        self._send = send
        self._usage = usage
        self._is_closed = False

    async def run(self, app: ASGIApp) -> None:
        if self._usage.sockets >= MAX_SOCKETS:
            await self._receive()
            await self._send({"type": "websocket.accept"})
            await self._close(_TOO_MANY_CONNECTIONS)
            return
        self._usage.sockets += 1
        watching = asyncio.create_task(self._watch_login())
        try:
            await app(self._connection.scope, self._receive_counted, self._send_while_open)
        finally:
            self._usage.sockets -= 1
            watching.cancel()

    async def _watch_login(self) -> None:
        while not self._is_closed:
            await asyncio.sleep(LOGIN_CHECK_SECONDS)
            with suppress(TrainerError):  # records that are busy now are asked again
                if not await run_in_threadpool(logged_in_account, self._connection):
                    await self._close(_LOGIN_ENDED)

    async def _receive_counted(self) -> Message:
        message = await self._receive()
        size_bytes = len(message.get("bytes") or message.get("text") or "")
        if not self._usage.admit_sound(size_bytes):
            await self._close(_TOO_MUCH_SOUND)
        if self._is_closed and message["type"] == "websocket.receive":
            return {"type": "websocket.disconnect", "code": WS_1008_POLICY_VIOLATION}
        return message

    async def _send_while_open(self, message: Message) -> None:
        if not self._is_closed:
            self._is_closed = message["type"] == "websocket.close"
            await self._send(message)

    async def _close(self, reason: Text) -> None:
        if self._is_closed:
            return
        self._is_closed = True
        text = json.dumps({"error": reason(language_of(self._connection))})
        with suppress(OSError, RuntimeError):  # the page has gone already
            await self._send({"type": "websocket.send", "text": text})
            await self._send({"type": "websocket.close", "code": WS_1008_POLICY_VIOLATION})
