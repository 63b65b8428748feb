"""A models folder for each test, and a loopback server in the place of every publisher."""

import hashlib
import threading
from dataclasses import replace
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from trainer.speech.models import voice, vosk_it, whisper
from trainer.speech.models.published import HUB, Download

PUBLISHED = [
    (module, name)
    for module in (vosk_it, whisper, voice)
    for name, value in vars(module).items()
    if isinstance(value, Download)
]


class Handler(BaseHTTPRequestHandler):
    """Serves `server.files`: bytes, or a function that answers by itself."""

    def do_GET(self):
        self.server.requests.append(self.path)
        answer = self.server.files.get(self.path[1:])
        if answer is None:
            self.send_error(404)
        elif callable(answer):
            answer(self)
        else:
            self.answer_part(answer)

    def answer_part(self, data, most=None):
        """Honours `Range`, and breaks off after `most` bytes."""
        first = int(self.headers.get("Range", "bytes=0-")[6:-1])
        self.server.first_bytes.append(first)
        self.send_response(206 if first else 200)
        if first:
            self.send_header("Content-Range", f"bytes {first}-{len(data) - 1}/{len(data)}")
        self.send_header("Content-Length", str(len(data) - first))
        self.end_headers()
        self.wfile.write(data[first:][:most])

    def answer(self, body, length):
        self.send_response(200)
        if length is not None:
            self.send_header("Content-Length", str(length))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


@pytest.fixture(scope="session")
def _loopback():
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.url = f"http://127.0.0.1:{server.server_port}/"
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture(autouse=True)
def publisher(_loopback, monkeypatch):
    """No test here can reach a real publisher. `publish` also pins the file's checksum."""
    _loopback.files, _loopback.requests, _loopback.first_bytes = {}, [], []
    monkeypatch.setenv("no_proxy", "*")
    monkeypatch.setenv("HF_ENDPOINT", _loopback.url)
    monkeypatch.delenv("HF_HUB_OFFLINE")
    for module, name in PUBLISHED:
        download = getattr(module, name)
        if not download.url.startswith(HUB):
            monkeypatch.setattr(module, name, replace(download, url=_loopback.url + download.name))

    def publish(module, name, data):
        pinned = replace(
            getattr(module, name), sha256=hashlib.sha256(data).hexdigest(), size=len(data)
        )
        monkeypatch.setattr(module, name, pinned)
        path = pinned.address().removeprefix(_loopback.url)
        _loopback.files[path] = data
        return path

    _loopback.publish = publish
    return _loopback


@pytest.fixture
def models(tmp_path, monkeypatch):
    """This test's own models folder, which does not exist yet."""
    monkeypatch.setenv("GSMR_TRAINER_MODELS", str(tmp_path / "models"))
    return tmp_path / "models"
