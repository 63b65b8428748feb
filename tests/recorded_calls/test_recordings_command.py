"""`grade AUDIO --scenario ID`."""

import json

import pytest

from trainer.speech import engines
from trainer.store import Store

SCENARIO = "--scenario", "pct-shunt-forward"


def call(track):
    order = ("CMAN", "loc 2295, avanzare D2"), ("MAC", f"loc 2295, avanzare {track}")
    return [5, *order, ("CMAN", "giusto"), 2, ("CMAN", "fermare")]


@pytest.fixture(autouse=True)
def _ear(monkeypatch, tones):
    monkeypatch.setattr(engines, "load", lambda name: tones)


def test_one_call_is_shown_and_replays_with_its_sound(cli, taped):
    ran = cli("grade", taped(call("D2")), *SCENARIO, "--trainee", "Anna Rossi")
    assert ran.status == 0
    assert ran.out == cli("replay", "last", "--text").out
    assert "Anna Rossi" in ran.out and "call.wav" in ran.out
    id = Store().find("last")
    assert f"replay {id[:8]}" in ran.err
    assert list(Store().outlines(id)) == [1, 2, 3, 4]


def test_json_times_count_from_the_start_of_the_file(cli, taped):
    ran = cli("grade", taped(call("D3")), *SCENARIO, "--format", "json")
    (result,) = json.loads(ran.out)["results"]
    assert (ran.status, result["id"], result["verdict"]) == (1, "call.wav", "fail")
    finding, (saved,) = result["findings"][0], result["calls"]
    assert (finding["code"], finding["expected"], finding["heard"]) == ("wrong_value", "D2", "D3")
    assert saved["turns"][1]["start"] + 0.5 < finding["start"] < saved["turns"][2]["start"]
    assert saved["values"] == {"train": "2295", "via_track": "D2"}
    assert saved["id"] == Store().find("last")


def test_a_folder_goes_on_past_a_file_that_cannot_be_read(cli, taped, tmp_path):
    taped(call("D2"), name="1.wav")
    (tmp_path / "2.wav").write_text("not sound", encoding="utf-8")
    taped(call("D2")[:2], name="10.wav")
    ran = cli("grade", tmp_path, *SCENARIO, "--format", "json")
    results = json.loads(ran.out)["results"]
    assert [(r["id"], r["verdict"]) for r in results] == [
        *(("1.wav", "pass"), ("2.wav", "error"), ("10.wav", "unclear"))
    ]
    assert "The call stops before" in results[2]["findings"][0]["message"]
    assert (ran.status, "2 calls saved" in ran.err) == (1, True)


@pytest.mark.parametrize("suffix", ["txt", "csv", "html", "xml"])
def test_every_report_names_the_fault(cli, taped, tmp_path, suffix):
    report = tmp_path / f"report.{suffix}"
    assert cli("grade", taped(call("D3")), *SCENARIO, "--output", report).status == 1
    assert "“D3”" in report.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--scenario", "pct-shunt-forwards"], "pct-shunt-forward"),
        ([*SCENARIO, "--role", "DCO"], "CMAN"),
        ([*SCENARIO, "--trainee", " "], "name"),
        ([*SCENARIO, "--expected", "9430"], "--expected"),
    ],
)
def test_a_mistaken_option_saves_nothing(cli, taped, options, cause):
    ran = cli("grade", taped(call("D2")), *options)
    assert (ran.status, cause in ran.err, Store().path.exists()) == (2, True, False)


def test_a_missing_file_is_unusable_input(cli, tmp_path):
    ran = cli("grade", tmp_path / "gone.wav", *SCENARIO)
    assert (ran.status, "gone.wav" in ran.err, ran.out) == (2, True, "")
