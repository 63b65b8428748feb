"""Sending on and closing a WebSocket whose page may be gone."""

from collections.abc import Mapping
from contextlib import suppress

from fastapi import WebSocket, WebSocketDisconnect
from starlette.status import WS_1000_NORMAL_CLOSURE
from starlette.websockets import WebSocketState

from trainer.web.services import Held

#: A close code from the range that is left to applications.
_TAKEN_FROM_PAGE = 4000


async def send(socket: WebSocket, message: Mapping[str, object] | bytes) -> None:
    """JSON or sound. If the page is gone, whoever receives from it will find that out."""
    if not _is_open(socket):
        return
    with suppress(WebSocketDisconnect):
        if isinstance(message, bytes):
            await socket.send_bytes(message)
        else:
            await socket.send_json(message)


async def close(socket: WebSocket, code: int = WS_1000_NORMAL_CLOSURE, reason: str = "") -> None:
    """Close it unless it is closed."""
    if _is_open(socket):
        with suppress(WebSocketDisconnect):
            await socket.close(code, reason)


async def take_from_page(held: Held, reason: str) -> None:
    """Disconnect a call's page, and wait until the call is saved."""
    await close(held.socket, _TAKEN_FROM_PAGE, reason)
    await held.left.wait()


def _is_open(socket: WebSocket) -> bool:
    return socket.client_state == socket.application_state == WebSocketState.CONNECTED
