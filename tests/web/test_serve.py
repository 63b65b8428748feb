"""The `serve` command."""

import signal
import subprocess
import sys

import httpx
import pytest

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
