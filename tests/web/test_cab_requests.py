"""The trainee's requests and the call's socket, without a browser."""

import io
from contextlib import contextmanager

import numpy as np
import pytest
import soundfile
import soxr
from starlette.websockets import WebSocketDisconnect

from tools.browser import demo_line
from trainer.audio.voice import espeak
from trainer.store import Store, review
from trainer.store.model import RecordError


def begin(client, scenario="pct-order-1", **wanted):
    wanted = {"scenario": scenario, "seed": 1, "example": True, "trainee": "Anna"} | wanted
    return client.post("/api/calls", json=wanted).json()["id"]


class Radio:
    """The page's end of the socket."""

    def __init__(self, socket):
        self.socket = socket
        self.call = socket.receive_json()
        self.events = list(self.call.get("events", ()))

    def do(self, command, **values):
        self.socket.send_json({"do": command, **values})
        answer = self.socket.receive_json()
        self.events += answer.get("events", ())
        return answer

    def answer(self, right="", wrong=""):
        return self.do("type", text=self.events[-1]["model"].replace(right, wrong))["events"]


@contextmanager
def radio(client, id):
    with client.websocket_connect(f"ws://127.0.0.1/api/calls/{id}/radio") as socket:
        yield Radio(socket)


def pcm(samples):
    return (samples * 32767).astype("<i2").tobytes()


def seconds(response):
    return soundfile.info(io.BytesIO(response.content)).duration


def rows(course):
    return {s["id"]: s for book in course["books"] for t in book["topics"] for s in t["scenarios"]}


def test_the_course_lists_every_call_with_the_trainees_own_progress(client, services):
    with radio(client, begin(client)) as line:
        while line.events[-1]["event"] != "end":
            line.answer()
    left = begin(client, "pct-order-3")
    anna, other = (client.get(f"/api/course?trainee={name}").json() for name in ("ANNA", "Luca"))
    assert set(rows(anna)) == set(services.library.ids())
    assert rows(anna)["pct-order-1"]["progress"]["passes"] == 1
    assert anna["unfinished"]["id"] == left
    assert anna["suggestion"]["id"] != "pct-order-1"
    assert (rows(other)["pct-order-1"]["progress"], other["unfinished"]) == (None, None)


def test_a_briefing_saves_nothing_and_its_seed_gives_the_same_call(client, services):
    first = client.get("/api/briefing?scenario=pct-order-5&role=CMOV").json()
    assert not services.store.path.exists()
    id = begin(client, "pct-order-5", seed=first["seed"], role="CMOV", example=False)
    with radio(client, id) as line:
        assert line.call["briefing"] == first["briefing"]


@pytest.mark.parametrize(
    ("wanted", "words"),
    [
        ({"scenario": "pct-ordr-1"}, "pct-order-1"),
        ({"role": "cook"}, "MAC"),
        ({"level": "hard"}, "level"),
        ({"seed": -1}, "seed"),
        ({"trainee": "x" * 200}, "80"),
    ],
)
def test_a_call_that_cannot_begin_says_why(client, wanted, words):
    refused = client.post("/api/calls", json={"scenario": "pct-order-1"} | wanted)
    assert refused.is_client_error
    assert words in refused.json()["error"]["en"]


def test_a_new_connection_finds_the_turns_the_form_and_the_flag(client):
    id = begin(client)
    with radio(client, id) as line:
        graded, *_ = line.answer("Melide", "Bodio")
        assert client.post(f"/api/calls/{id}/turns/{graded['turn']}/dispute").is_success
        line.socket.send_json({"do": "form", "entries": {"A": "9430", "none": "x"}})
        line.answer()
    with radio(client, id) as again:
        flagged = [event["turn"] for event in again.events if event.get("disputed")]
        assert [event | {"disputed": False} for event in again.events if "turn" in event] == [
            event | {"disputed": False} for event in line.events if "turn" in event
        ]
        assert flagged == [2]
        assert again.call["form"]["entries"] == {"A": "9430"}


def test_a_second_tab_takes_the_call_over(server, client):
    from websockets.exceptions import ConnectionClosed
    from websockets.sync.client import connect

    address = f"ws{server.removeprefix('http')}api/calls/{begin(client)}/radio"
    with connect(address, proxy=None) as first:
        opening = first.recv()
        with connect(address, proxy=None) as second:
            with pytest.raises(ConnectionClosed, match="elsewhere"):
                first.recv()
            assert second.recv() == opening


def test_an_exam_keeps_verdicts_and_models_for_the_debrief(client):
    id = begin(client, level="exam")
    with radio(client, id) as line:
        assert client.get(f"/api/calls/{id}/model").status_code == 403
        while line.events[-1]["event"] != "end":
            assert client.get(f"/api/calls/{id}").json() == {"verdict": "unfinished"}
            line.do("type", text="buongiorno a tutti")
    assert not any(event.get("result") or event.get("model") for event in line.events)
    graded = [e for e in client.get(f"/api/calls/{id}").json()["events"] if e["event"] == "graded"]
    assert {event["result"]["verdict"] for event in graded} == {"fail"}
    assert graded[-1]["model"].startswith("Comando Lugano da macchinista")


def test_the_debrief_shows_what_stands_after_review(client, services):
    id = begin(client)
    with radio(client, id) as line:
        graded, *_ = line.answer(", rispondere", "")
        while line.events[-1]["event"] != "end":
            line.answer()
    assert client.get(f"/api/calls/{id}").json()["verdict"] == "fail"
    review.set_verdict(services.store, id, graded["turn"], "pass", "Magni", "Si sente bene.")
    debrief = client.get(f"/api/calls/{id}").json()
    result = debrief["events"][graded["turn"] - 1]["result"]
    assert (debrief["verdict"], result["verdict"], result["findings"]) == ("pass", "pass", [])
    briefing = client.get("/api/briefing?scenario=pct-order-1&trainee=Anna").json()
    assert briefing["last"] == {"id": id, "verdict": "pass"}
    assert debrief["comments"] == [{"by": "Magni", "comment": "Si sente bene."}]
    with radio(client, id) as late:
        assert late.call == {"over": True}


def test_sound_streamed_at_the_browsers_rate_is_graded_and_kept(client):
    id = begin(client)
    sound = pcm(soxr.resample(demo_line("answer"), 16000, 44100).clip(-1, 1))
    with radio(client, id) as line:
        line.socket.send_json({"do": "press", "rate": 44100})
        for start in range(0, len(sound), 8820):
            line.socket.send_bytes(sound[start : start + 8820])
        graded, *_ = line.do("release")["events"]
    assert (graded["result"]["verdict"], graded["spoken"]) == ("pass", True)
    own = client.get(f"/api/calls/{id}/turns/{graded['turn']}/sound")
    assert seconds(own) == pytest.approx(len(sound) / 88200, abs=0.01)


def test_stray_input_leaves_the_turn_open(client):
    with radio(client, begin(client)) as line:
        line.socket.send_bytes(b"\x01\x02\x03")
        assert line.do("release")["events"] == []
        assert "samples a second" in line.do("press", rate=3)["error"]
        line.socket.send_json({"do": "press", "rate": 16000})
        line.socket.send_bytes(b"\x01\x02\x03")
        assert "too short" in line.do("release")["hint"]
        assert line.do("stop", reaction=1)["events"] == []
        assert line.answer()[0]["result"]["verdict"] == "pass"


@pytest.mark.parametrize("message", ["", "[]", '{"do": "fly"}', '{"do": "stop", "reaction": NaN}'])
def test_a_message_that_is_no_command_closes_the_socket_and_loses_nothing(client, message):
    id = begin(client)
    with radio(client, id) as line:
        line.socket.send_text(message)
        with pytest.raises(WebSocketDisconnect):
            line.socket.receive_json()
    with radio(client, id) as again:
        assert again.events == line.events


def test_an_unknown_call_is_refused_in_the_pages_language(client):
    client.cookies.set("gsmr-trainer-lang", "it")
    with radio(client, "abc") as line:
        assert "nessuna conversazione" in line.call["error"].lower()


def test_a_call_goes_on_when_it_can_no_longer_be_saved(client, monkeypatch):
    def full(*_, **__):
        raise RecordError("the disk is full.")

    with radio(client, begin(client)) as line:
        monkeypatch.setattr(Store, "add", full)
        assert "the disk is full" in line.do("type", text=line.events[-1]["model"])["error"]
        while line.events[-1]["event"] != "end":
            line.answer()
    assert line.events[-1] == {"event": "end", "verdict": "pass", "saved": False}


def test_the_counterpart_follows_the_chosen_speed(client):
    id = begin(client)
    with radio(client, id):
        address = f"/api/calls/{id}/turns/1/voice"
        slow, fast = (seconds(client.get(address, params={"speed": s})) for s in (0.7, 1.4))
        assert slow > 1.5 * fast > 3
        assert 0.5 < seconds(client.get(address, params={"speed": 0.7, "opening": True})) < slow
        assert client.get(address, params={"speed": "nan"}).status_code == 400
        assert client.get(f"/api/calls/{id}/turns/9/voice").status_code == 404


def test_the_microphone_check_tells_counting_from_silence_and_saves_nothing(client, services):
    counting = espeak.synthesise("uno, due, tre, quattro, cinque", "it", 140, 50)
    good, silent = (
        client.post(f"/api/check?rate={espeak.RATE}", content=pcm(samples)).json()
        for samples in (np.pad(counting, espeak.RATE // 4) * 0.5, np.zeros(espeak.RATE))
    )
    assert (good["understood"], good["heard"]) == (True, "uno due tre quattro cinque")
    assert not silent["understood"]
    assert "muted" in silent["advice"][0]
    assert not services.store.path.exists()
