"""Run the application on the loopback interface."""

import asyncio
import socket
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from threading import Thread

import uvicorn
from fastapi import FastAPI

from trainer.core.errors import TrainerError
from trainer.core.text import msg

HOST = "127.0.0.1"
#: The browser keeps the microphone permission and the trainee's choices per port.
USUAL_PORTS = range(8730, 8740)
#: One WebSocket message: a stretch of sound, or a command.
MAX_MESSAGE_BYTES = 512_000
#: How long the requests under way may take, once the server is told to stop.
_SHUTDOWN_SECONDS = 3


def listen(port: int | None) -> socket.socket:
    """A socket on this port (0 for any), or on the first of the usual ones that is free."""
    for candidate in USUAL_PORTS if port is None else [port]:
        with suppress(OSError):
            listener = socket.create_server((HOST, candidate))
            # Connections inherit this. Without it a small reply can wait 40 ms to be sent.
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return listener
    raise TrainerError(
        msg(
            "Port {port} is in use or not allowed. If the trainer is already running, open "
            "{address}; otherwise choose another port with --port.",
            port=candidate,
            address=f"http://{HOST}:{candidate}/",
        )
    )


@contextmanager
def serving(app: FastAPI, listener: socket.socket) -> Iterator[str]:
    """Serve in the background, and give the address. Requests can be made at once."""
    config = uvicorn.Config(
        app,
        log_level="warning",
        lifespan="off",
        proxy_headers=False,
        server_header=False,
        ws_max_size=MAX_MESSAGE_BYTES,
        ws_per_message_deflate=False,
        timeout_graceful_shutdown=_SHUTDOWN_SECONDS,
    )
    server = uvicorn.Server(config)
    address = f"http://{HOST}:{listener.getsockname()[1]}/"
    thread = Thread(target=_run, args=(server, listener), daemon=True)
    thread.start()
    try:
        yield address
    finally:
        server.should_exit = True
        thread.join()
        listener.close()


def _run(server: uvicorn.Server, listener: socket.socket) -> None:
    """Windows' default loop prints reset connections, and one failed accept ends its listening."""
    with asyncio.Runner(loop_factory=asyncio.SelectorEventLoop) as runner:
        runner.run(server.serve([listener]))
