"""The desk's requests, without a browser."""

import csv
import io
import json
import os
import zipfile

import pytest

from tests.store.held import READBACK, contents, hold
from trainer.store import Store, archive, queries, review, zipped

API = "/api/desk"


def outcome(response):
    """The last line of a request that reports its progress."""
    return json.loads(response.text.splitlines()[-1])


@pytest.mark.parametrize("path", ["choices", "overview", "calls", "queue", "trainees"])
def test_an_empty_desk_answers(client, path):
    assert client.get(f"{API}/{path}").status_code == 200


def test_the_filters_reach_every_list(client, services):
    store = services.store
    wrong, _ = hold(store, "A"), hold(store, "B", "unclear")
    review.dispute(store, wrong, READBACK, "Ho detto due.")
    client.post(f"{API}/trainees", json={"trainee": "A", "name": "A. A.", "class": "Corso 1"})

    def get(path, **query):
        return client.get(f"{API}/{path}", params={"class": "Corso 1"} | query).json()

    overview, (waiting,) = get("overview"), get("queue")["turns"]
    assert [call["id"] for call in get("calls")["calls"]] == [wrong]
    assert (waiting["objection"], waiting["sounded"]) == ("Ho detto due.", True)
    assert (overview["faults"]["digit"], overview["days"][0]["pass"]) == ({"2": 1}, 0)
    assert [(t["name"], t["recent"]) for t in overview["trainees"]] == [("A. A.", ["fail"])]
    assert get("choices", verdict="pass")["totals"]["calls"] == 0
    assert get("calls", page=2)["calls"] == []
    assert "since" in get("calls", since="ieri")["error"]["en"]


@pytest.mark.parametrize("sound", ["sound.wav", "turns/6.wav"])
def test_sound_is_served_in_ranges(client, services, sound):
    path = f"{API}/calls/{hold(services.store)}/{sound}"
    whole = client.get(path).content

    def get(asked):
        response = client.get(path, headers={"Range": f"bytes={asked}"})
        return response.status_code, response.content

    assert whole.startswith(b"RIFF")
    assert get("0-") == get("0-99999999") == (206, whole)
    assert get("30-20000") == (206, whole[30:20001])
    assert get("-100") == (206, whole[-100:])
    assert get("99999999-") == get("9-3") == (416, b"")
    assert get("x") == (200, whole)


def test_what_is_missing_or_wrong_is_an_error_in_words(client, services):
    call = f"{API}/calls/{hold(services.store, spoken=False)}"
    before = contents(services.store)
    for response, cause in (
        (client.get(f"{API}/calls/ffff0000"), "no saved call"),
        (client.get(f"{call}/turns/2.wav"), "no sound"),
        (client.post(f"{call}/verdict", json={"by": " ", "verdict": "pass"}), "give a name"),
        (client.post(f"{call}/verdict", json={"by": "I", "verdict": "fine"}), "verdict"),
        (
            client.post(f"{call}/comment", json={"by": "I", "turn": 10**30, "comment": "x"}),
            "no turn",
        ),
        (client.post(f"{call}/regrade/keep", json={"by": "I", "ticket": "x"}), "Run it again"),
        (
            client.post(f"{API}/trainees", json={"trainee": "Allievo 1", "name": "", "class": "C"}),
            "name",
        ),
        (client.delete(f"{API}/trainees?trainee=B"), "no trainee"),
        (client.get(f"{API}/export?trainee=B"), "no call to export"),
        (client.get(f"{API}/labelled"), "has been reviewed"),
    ):
        assert (response.is_client_error, cause in response.json()["error"]["en"]) == (True, True)
    assert "no engine" in outcome(client.post(f"{call}/regrade?engine=x"))["error"]["en"]
    assert contents(services.store) == before


def test_the_tables(client, services):
    call = hold(services.store, "+Allievo; più")
    review.set_verdict(services.store, call, READBACK, "fail", "Istruttore")
    text = client.get(f"{API}/table").content.decode("utf-8-sig")
    (row,) = csv.DictReader(io.StringIO(text), delimiter=";")
    assert (row["trainee"], row["verdict"]) == ("'+Allievo; più", "fail")
    with zipfile.ZipFile(io.BytesIO(client.get(f"{API}/labelled").content)) as packed:
        (case,) = csv.DictReader(io.StringIO(packed.read("cases.csv").decode("utf-8-sig")))
        sound = packed.read(case["audio"].removeprefix("./"))
    assert sound == services.store.sound(call, READBACK).data


def test_an_upload_is_capped_and_leaves_no_file(client, services, home, tmp_path, monkeypatch):
    hold(other := Store(tmp_path / "other"))
    archive.export_calls(other, queries.call_ids(other), file := io.BytesIO())
    home.mkdir(exist_ok=True)
    (stale := home / ".upload-of-a-killed-server").touch()
    os.utime(stale, (0, 0))

    def send(data):
        return client.post(f"{API}/import", params={"name": "../../x.zip"}, content=data)

    assert "x.zip: the file is damaged" in outcome(send(file.getvalue()[:-9]))["error"]["en"]
    assert outcome(send(file.getvalue())) == {"result": {"added": 1}}
    monkeypatch.setattr(zipped, "MAX_BYTES", 1000)
    assert send(file.getvalue()).status_code == 413
    assert list(home.iterdir()) == [services.store.path]
