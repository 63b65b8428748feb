"""The `serve` command."""

import asyncio
import os
import signal
import subprocess
import sys

import httpx
import pytest
import uvicorn
from fastapi import FastAPI

from trainer.store import queries
from trainer.web import server


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl+C cannot be sent to one process there")
def test_the_bare_command_serves_until_it_is_stopped():
    command = [sys.executable, "-m", "trainer", "--port", "0", "--no-browser", "--lang", "it"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen(command, **pipes) as process:
        try:
            address = process.stdout.readline().split()[-1]
            page = httpx.get(address, trust_env=False, timeout=60)
        finally:
            process.send_signal(signal.SIGTERM)
        _, errors = process.communicate(timeout=60)
    assert address.startswith("http://127.0.0.1:")
    assert '<html lang="it">' in page.text
    assert (process.returncode, "Traceback" in errors) == (0, False)


def test_a_port_in_use_is_refused_with_the_remedy(cli):
    with server.listen(0) as taken:
        ran = cli("serve", "--no-browser", "--port", taken.getsockname()[1])
    assert (ran.status, "--port" in ran.err) == (2, True)


def test_with_no_port_given_a_taken_one_is_passed_over(monkeypatch):
    with server.listen(0) as taken:
        monkeypatch.setattr(server, "USUAL_PORTS", [taken.getsockname()[1], 0])
        with server.listen(None) as free:
            assert free.getsockname() != taken.getsockname()


@pytest.mark.parametrize("port", ["65536", "-1", "web", "٣"])
def test_what_is_no_port_is_refused(cli, port):
    ran = cli("serve", f"--port={port}")
    assert (ran.status, "0 to 65535" in ran.err) == (2, True)


@pytest.mark.skipif(sys.platform == "win32", reason="Ctrl+C cannot be sent to one process there")
def test_the_server_outlives_an_engine_whose_library_cannot_be_loaded(tmp_path):
    (tmp_path / "onnxruntime.py").write_text("raise ImportError('DLL load failed')")
    search_path = os.pathsep.join([str(tmp_path), *sys.path])
    command = [sys.executable, "-m", "trainer", "--port", "0", "--no-browser", "--lang", "en"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "encoding": "utf-8"}
    with subprocess.Popen(
        command, env=os.environ | {"PYTHONPATH": search_path}, **pipes
    ) as process:
        try:
            address = process.stdout.readline().split()[-1]
            assert any("typed" in line for line in process.stderr)
            with httpx.Client(base_url=address, trust_env=False, timeout=60) as client:
                engine = client.get("api/engine").json()
                begun = client.post("api/calls", json={"scenario": "pct-order-1"})
        finally:
            process.send_signal(signal.SIGTERM)
        process.communicate(timeout=60)
    assert (engine["state"], begun.status_code, process.returncode) == ("failed", 201, 0)
    assert "Visual C++" in engine["notice"]


def test_requests_are_served_by_the_selector_loop_whatever_the_systems_default(monkeypatch):
    def other_loop(*_):
        raise AssertionError("the system's default loop was asked for")

    monkeypatch.setattr(asyncio.events, "new_event_loop", other_loop)
    monkeypatch.setattr(uvicorn.Config, "get_loop_factory", other_loop)
    app = FastAPI()

    @app.get("/")
    async def is_selector_loop():
        return isinstance(asyncio.get_running_loop(), asyncio.SelectorEventLoop)

    with server.serving(app, server.listen(0)) as address:
        assert httpx.get(address, trust_env=False, timeout=30).json() is True


def test_an_internal_error_is_logged_without_its_words_and_the_log_is_named(
    client, home, monkeypatch
):
    def broken(*_):
        raise IndexError(" ".join(["treno", "nove"]))

    monkeypatch.setattr(queries, "progress", broken)
    answer = client.get("/api/course")
    assert (answer.status_code, "Content-Security-Policy" in answer.headers) == (500, True)
    assert "errors.log" in answer.json()["error"]["de"]
    logged = (home / "errors.log").read_text("utf-8")
    assert ("IndexError" in logged, "treno nove" in logged) == (True, False)
