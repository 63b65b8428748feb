"""Keep the server to the user's own browser: hosts, origins, headers and sizes."""

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from trainer.core.errors import TrainerError

#: What a request may carry unless its route calls `allow_body`.
MAX_BODY_BYTES = 64_000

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
_FOREIGN = TrainerError(
    "This server answers only its own page. Open the address that `gsmr-trainer serve` printed.",
    "Questo server risponde solo alla propria pagina. "
    "Apri l'indirizzo indicato da `gsmr-trainer serve`.",
)


class Refusal(HTTPException):
    """A `TrainerError` with an HTTP status other than 400."""

    def __init__(self, status: int, en: str, it: str) -> None:
        super().__init__(status, en)
        self.error = TrainerError(en, it)


def error_response(error: TrainerError, status: int) -> JSONResponse:
    """The body of every failed request; the page shows it in its own language."""
    return JSONResponse({"error": {"en": error.en, "it": error.it}}, status)


def allow_body(request: Request, max_bytes: int) -> None:
    """Let this request carry an upload. Call it before reading `request.stream()`."""
    request.scope[_LIMIT] = max_bytes


class Guard:
    """Middleware that refuses other sites, on WebSockets too, and caps what is read."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            await self._app(scope, receive, send)
        elif scope["type"] == "http":
            app = self._app if _is_own(scope) else error_response(_FOREIGN, 403)
            await app(scope, _capped(scope, receive), _with_headers(scope, send))
        elif _is_own(scope):
            await self._app(scope, receive, send)
        else:
            await send({"type": "websocket.close", "code": 1008})


def _is_own(scope: Scope) -> bool:
    """A foreign Host means DNS rebinding; a foreign Origin means another site's script."""
    headers = Headers(scope=scope)
    hosts = headers.getlist("host")
    if len(hosts) != 1 or not _LOOPBACK.fullmatch(hosts[0]):
        return False
    if any(origin.lower() != f"http://{hosts[0].lower()}" for origin in headers.getlist("origin")):
        return False
    if headers.get("sec-fetch-site", "none") in ("none", "same-origin"):
        return True
    # Another site, such as a school's course page, may link to a page and do nothing else.
    return headers.get("sec-fetch-dest") == "document" and not scope["path"].startswith("/api/")


def _capped(scope: Scope, receive: Receive) -> Receive:
    declared = Headers(scope=scope).get("content-length", "")
    size = 0

    def check(length: int) -> None:
        if length > (limit := scope.get(_LIMIT, MAX_BODY_BYTES)):
            most = f"{limit // 10**6} MB" if limit >= 10**6 else f"{limit // 1000} kB"
            raise Refusal(
                413,
                f"That is too large: the limit is {most}. Send something shorter.",
                f"È troppo grande: il limite è {most}. Invia qualcosa di più breve.",
            )

    async def receive_capped() -> Message:
        nonlocal size
        check(int(declared) if declared.isdecimal() else 0)
        message = await receive()
        size += len(message.get("body", b""))
        check(size)
        return message

    return receive_capped


def _with_headers(scope: Scope, send: Send) -> Send:
    # Voices stay out of the browser's cache, so that deleting a call deletes it everywhere.
    caching = "no-cache" if scope["path"].startswith("/static/") else "no-store"

    async def send_with_headers(message: Message) -> None:
        if message["type"] == "http.response.start":
            MutableHeaders(scope=message).update({**_HEADERS, "Cache-Control": caching})
        await send(message)

    return send_with_headers
