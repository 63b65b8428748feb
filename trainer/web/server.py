"""Run the application: on the loopback interface, or for a school on its network."""

import asyncio
import errno
import socket
import ssl
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Thread

import uvicorn
from fastapi import FastAPI

from trainer.core.errors import TrainerError
from trainer.core.text import msg
from trainer.web.site import url

HOST = "127.0.0.1"
#: The browser keeps the microphone permission and the trainee's choices per port.
USUAL_PORTS = range(8730, 8740)
#: One WebSocket message: a stretch of sound, or a command.
MAX_MESSAGE_BYTES = 512_000
#: How long the requests under way may take, once the server is told to stop.
_SHUTDOWN_SECONDS = 3
_NO_SUCH_ADDRESS = (errno.EADDRNOTAVAIL, errno.EAFNOSUPPORT)


def listen(port: int | None, host: str = HOST) -> socket.socket:
    """A socket on this port (0 for any), or on the first of the usual ones that is free."""
    for candidate in USUAL_PORTS if port is None else [port]:
        try:
            listener = socket.create_server((host, candidate), family=_family(host))
        except OSError as error:
            if isinstance(error, socket.gaierror) or error.errno in _NO_SUCH_ADDRESS:
                cause = msg("{host} is not an address of this computer. Check --host.", host=host)
                raise TrainerError(cause) from error
        else:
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
def serving(
    app: FastAPI,
    listener: socket.socket,
    tls: ssl.SSLContext | None = None,
    trusted_proxy: str | None = None,
) -> Iterator[str]:
    """Serve in the background, and give the address. Requests can be made at once.

    Forwarded headers are believed only from the address `trusted_proxy`.
    """
    config = uvicorn.Config(
        app,
        log_level="warning",
        lifespan="off",
        proxy_headers=trusted_proxy is not None,
        forwarded_allow_ips=trusted_proxy or [],
        server_header=False,
        ws_max_size=MAX_MESSAGE_BYTES,
        ws_per_message_deflate=False,
        timeout_graceful_shutdown=_SHUTDOWN_SECONDS,
    )
    config.load()
    config.ssl = tls  # our own context, whose certificate can be renewed while it serves
    server = uvicorn.Server(config)
    host, port = listener.getsockname()[:2]
    address = url("https" if tls else "http", host, port)
    thread = Thread(target=_run, args=(server, listener), daemon=True)
    thread.start()
    try:
        yield address
    finally:
        server.should_exit = True
        thread.join()
        listener.close()


def _family(host: str) -> socket.AddressFamily:
    return socket.AF_INET6 if ":" in host else socket.AF_INET


def _run(server: uvicorn.Server, listener: socket.socket) -> None:
    """Windows' default loop prints reset connections, and one failed accept ends its listening."""
    with asyncio.Runner(loop_factory=asyncio.SelectorEventLoop) as runner:
        runner.run(server.serve([listener]))
