"""A real `serve --school` on loopback, in a process of its own."""

import asyncio
import os
import socket
import ssl
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import httpx

from trainer.accounts import Accounts
from trainer.core import paths
from trainer.store import Store

HOST = "127.0.0.1"
INSTRUCTOR = "Instructor"
_PASSWORD = "only for this benchmark"
_START_SECONDS = 120
_POLL_SECONDS = 0.3
_REQUEST_SECONDS = 120


class SchoolServer:
    """With an instructor and these trainees, in an empty home folder."""

    def __init__(self, home: Path, trainees: list[str]) -> None:
        self.store = Store(home)
        self.is_ready = asyncio.Event()
        """Set while it answers and its engine is loaded."""
        self._home = home
        self._process: subprocess.Popen[bytes] | None = None
        with socket.create_server((HOST, 0)) as free:
            self._port = free.getsockname()[1]
        self.origin = f"https://{HOST}:{self._port}"
        accounts = Accounts(self.store)
        accounts.add(INSTRUCTOR, "instructor", _PASSWORD)
        for name in trainees:
            accounts.add(name, "trainee", _PASSWORD, "Class")

    def tls(self) -> ssl.SSLContext:
        """Trusts the server's own certificate, as a school's devices do."""
        return ssl.create_default_context(cafile=self._home / "certificates" / "authority.pem")

    async def start(self) -> None:
        """Start it, or start it again on the same records, and wait until it can hear."""
        folders = {"GSMR_TRAINER_HOME": str(self._home), "GSMR_TRAINER_MODELS": str(paths.models())}
        command = ["serve", "--school", "--host", HOST, "--port", str(self._port)]
        with (self._home / "server.log").open("ab") as log:
            self._process = subprocess.Popen(
                [sys.executable, "-m", "trainer", *command],
                env=os.environ | folders,
                stdout=log,
                stderr=log,
            )
        async with asyncio.timeout(_START_SECONDS):
            while not await self._has_engine():
                if self._process.poll() is not None:
                    raise SystemExit((self._home / "server.log").read_text(encoding="utf-8"))
                await asyncio.sleep(_POLL_SECONDS)
        self.is_ready.set()

    def kill(self) -> None:
        """End it at once, with no chance to save anything."""
        self.is_ready.clear()
        if self._process:
            self._process.kill()
            self._process.wait()

    def processor_seconds(self) -> float | None:
        """What its present process has used, without the voice's own process. Only Linux tells."""
        with suppress(OSError):
            assert self._process
            status = Path(f"/proc/{self._process.pid}/stat").read_text(encoding="utf-8")
            user_ticks, system_ticks = status.rpartition(")")[2].split()[11:13]
            return (int(user_ticks) + int(system_ticks)) / os.sysconf("SC_CLK_TCK")
        return None

    async def log_in(self, name: str) -> httpx.AsyncClient:
        """A browser's connections and cookies. The caller closes it."""
        client = httpx.AsyncClient(
            base_url=self.origin,
            headers={"origin": self.origin},
            verify=self.tls(),
            timeout=_REQUEST_SECONDS,
            trust_env=False,
        )
        try:
            response = await client.post("/api/login", json={"name": name, "password": _PASSWORD})
            response.raise_for_status()
        except httpx.HTTPError:
            await client.aclose()
            raise
        return client

    async def _has_engine(self) -> bool:
        try:
            client = await self.log_in(INSTRUCTOR)
        except (httpx.TransportError, OSError):
            return False
        try:
            while (status := (await client.get("/api/engine")).json())["state"] != "ready":
                if status["state"] == "failed":
                    raise SystemExit(status["notice"])
                await asyncio.sleep(_POLL_SECONDS)
        finally:
            await client.aclose()
        return True
