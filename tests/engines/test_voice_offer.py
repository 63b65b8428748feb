"""The natural voice is offered in one step, in the terminal and in the pages."""

import threading

import pytest
from starlette.testclient import TestClient

from tests.engines.test_natural_voice import STYLE, tiny_graph
from trainer.cli.terminal.voice_offer import offer_voice
from trainer.speech.models import voice
from trainer.web.app import create_app
from trainer.web.services import Services


@pytest.fixture
def hub(publisher, models):
    publisher.publish(voice, "GRAPH", tiny_graph())
    publisher.publish(voice, "STYLE", STYLE.tobytes())
    return publisher


def answer(monkeypatch, *lines):
    """A further question would fail the test."""
    answers = iter(lines)
    monkeypatch.setattr("builtins.input", lambda _: next(answers))


def test_enter_installs_it_with_progress_and_it_is_not_offered_again(
    hub, models, monkeypatch, capsys
):
    answer(monkeypatch, "")
    offer_voice()
    told = capsys.readouterr().err
    assert told.index("from 127.0.0.1") < told.index("voice: 100%")
    assert (models / "voice").is_dir()
    offer_voice()


def test_a_no_downloads_nothing_and_is_remembered(hub, monkeypatch, capsys):
    answer(monkeypatch, "no")
    offer_voice()
    offer_voice()
    assert hub.requests == []
    assert "models install voice" in capsys.readouterr().err


def test_a_failed_download_leaves_the_plain_voice_and_is_offered_again(
    hub, models, monkeypatch, capsys
):
    files, hub.files = hub.files, {}
    answer(monkeypatch, "sì", "ja")
    offer_voice()
    assert "speaks in the plain voice" in capsys.readouterr().err
    hub.files = files
    offer_voice()
    assert (models / "voice").is_dir()


def test_a_page_installs_it_and_the_running_server_speaks_in_it(hub):
    services = Services()
    client = TestClient(create_app(services), base_url="http://127.0.0.1")

    def install():
        client.post("/api/voice").raise_for_status()
        for thread in threading.enumerate():
            if thread.name == "voice install":
                thread.join()
        return client.get("/api/voice").json()

    assert client.get("/api/voice").json()["state"] == "absent"
    assert hub.requests == []
    files, hub.files = hub.files, {}
    failed = install()
    assert failed["state"] == "absent" and "404" in failed["problem"]
    hub.files = files
    try:
        assert (install()["state"], services.voice.is_natural) == ("installed", True)
    finally:
        services.voice.close()
