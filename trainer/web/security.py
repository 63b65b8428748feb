"""Keep the server to its own pages: hosts, origins, headers and sizes."""

import re
from http import HTTPStatus

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse
from starlette.status import WS_1008_POLICY_VIOLATION
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from trainer.core.errors import TrainerError
from trainer.core.text import Text, msg
from trainer.web.messages.page import Failure
from trainer.web.site import SchoolSite

#: What a request may carry unless its route calls `allow_body`.
MAX_BODY_BYTES = 64_000

_KILOBYTE = 1000
_MEGABYTE = 1000 * _KILOBYTE
_LIMIT = "trainer.max_body_bytes"
_LOOPBACK = re.compile(r"(localhost|127\.0\.0\.1|\[::1\])(:\d{1,5})?", re.IGNORECASE)
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
        "font-src 'self'; media-src 'self' blob:; connect-src 'self'; base-uri 'none'; "
        "form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"
    ),
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Permissions-Policy": "microphone=(self), camera=(), geolocation=()",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_FOREIGN = msg(
    "This server answers only its own page. Open the address that `gsmr-trainer serve` printed."
)


class Refusal(HTTPException):
    """A `TrainerError` with an HTTP status other than 400."""

    def __init__(self, status: int, text: Text, headers: dict[str, str] | None = None) -> None:
        self.error = TrainerError(text)
        super().__init__(status, str(self.error), headers)


def error_response(error: TrainerError, status: int) -> JSONResponse:
    """The body of every failed request; the page shows it in its own language."""
    return JSONResponse(Failure(error=error.text.to_json()), status)


def allow_body(request: Request, max_bytes: int) -> None:
    """Let this request carry an upload. Call it before reading `request.stream()`."""
    request.scope[_LIMIT] = max_bytes


def is_upload(scope: Scope) -> bool:
    """Whether the request's route has called `allow_body`."""
    return _LIMIT in scope


class Guard:
    """Middleware that refuses other sites, on WebSockets too, and caps what is read."""

    def __init__(self, app: ASGIApp, school: SchoolSite | None = None) -> None:
        self._app = app
        self._school = school

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            await self._app(scope, receive, send)
        elif scope["type"] == "http":
            app = (
                self._app
                if _is_own(scope, self._school)
                else error_response(TrainerError(_FOREIGN), HTTPStatus.FORBIDDEN)
            )
            await app(scope, _capped(scope, receive), _with_headers(scope, send))
        elif _is_own(scope, self._school):
            await self._app(scope, receive, send)
        else:
            await send({"type": "websocket.close", "code": WS_1008_POLICY_VIOLATION})


def _is_own(scope: Scope, school: SchoolSite | None) -> bool:
    """A foreign Host means DNS rebinding; a foreign Origin means another site's script."""
    headers = Headers(scope=scope)
    hosts = headers.getlist("host")
    if len(hosts) != 1 or not (own_origin := _own_origin(hosts[0], school)):
        return False
    if any(origin.lower() != own_origin for origin in headers.getlist("origin")):
        return False
    if headers.get("sec-fetch-site", "none") in ("none", "same-origin"):
        return True
    # Another site, such as a school's course page, may link to a page and do nothing else.
    return headers.get("sec-fetch-dest") == "document" and not scope["path"].startswith("/api/")


def _own_origin(host: str, school: SchoolSite | None) -> str | None:
    if school:
        return school.origin_for(host)
    return f"http://{host.lower()}" if _LOOPBACK.fullmatch(host) else None


def _capped(scope: Scope, receive: Receive) -> Receive:
    declared = Headers(scope=scope).get("content-length", "")
    size = 0

    def check(length: int) -> None:
        limit = scope.get(_LIMIT, MAX_BODY_BYTES)
        if length > limit:
            too_large = msg(
                "That is too large: the limit is {limit}. Send something shorter.",
                limit=_size_in_words(limit),
            )
            raise Refusal(HTTPStatus.REQUEST_ENTITY_TOO_LARGE, too_large)

    async def receive_capped() -> Message:
        nonlocal size
        check(int(declared) if declared.isdecimal() else 0)
        message = await receive()
        size += len(message.get("body", b""))
        check(size)
        return message

    return receive_capped


def _size_in_words(size_bytes: int) -> str:
    if size_bytes >= _MEGABYTE:
        return f"{size_bytes // _MEGABYTE} MB"
    return f"{size_bytes // _KILOBYTE} kB"


def _with_headers(scope: Scope, send: Send) -> Send:
    # Voices stay out of the browser's cache, so that deleting a call deletes it everywhere.
    caching = "no-cache" if scope["path"].startswith("/static/") else "no-store"

    async def send_with_headers(message: Message) -> None:
        if message["type"] == "http.response.start":
            MutableHeaders(scope=message).update({**_HEADERS, "Cache-Control": caching})
        await send(message)

    return send_with_headers
