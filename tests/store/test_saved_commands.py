"""`sessions`, `replay`, `export`, `import` and `delete`, and the timeline that replays use."""

import csv
import io
import itertools
import json
import sys
from dataclasses import replace

import numpy as np
import pytest
import soundfile

from tests.store.held import RATE, READBACK, begin, contents, hold, library, say, tone
from trainer.audio.hardware import devices, streams
from trainer.cli.commands.replay import SPEEDS
from trainer.cli.terminal.replay_player import Replay, at_speed
from trainer.dialogue import Call
from trainer.store import queries, review
from trainer.store.recorder import Recorder
from trainer.store.timeline import MAX_PAUSE_SECONDS, CallSound, lay_out
from trainer.store.view import describe


def test_sessions(store, cli):
    assert json.loads(cli("sessions", "--format", "json").out)["sessions"] == []
    assert "No call is saved yet" in cli("sessions").err
    wrong, unclear = hold(store, "A", spoken=False), hold(store, "B", "unclear")
    listed = json.loads(cli("sessions", "--format", "json").out)
    promised = [
        [row[key] for key in ("id", "trainee", "scenario", "verdict")] for row in listed["sessions"]
    ]
    assert listed["format_version"] == 1
    assert promised == [[unclear, "B", "pct-order-1", "pass"], [wrong, "A", "pct-order-1", "fail"]]
    assert unclear[:8] not in cli("sessions", "--verdict", "fail", "--since", "1.2.2020").out
    queued = cli("sessions", "--queue").out
    assert (unclear[:8] in queued, wrong[:8] in queued) == (True, False)
    assert "No saved call matches" in cli("sessions", "--trainee", "C").err
    assert "2026-03-31" in cli("sessions", "--until", "ieri").err


def test_names_and_comments_stay_text(store, cli):
    name = '=HYPERLINK("x");[red]'
    call = hold(store, name, spoken=False)
    review.add_comment(store, call, 2, "Istruttore", "\x1b[2J[bold]sì")
    (row,) = csv.DictReader(io.StringIO(cli("sessions", "--format", "csv").out))
    replay = cli("replay", call).out
    assert row["trainee"] == f"'{name}"
    assert (name in replay, "[bold]sì" in replay, "\x1b" in replay) == (True, True, False)


def test_replay_as_text(store, cli):
    call = hold(store)
    review.set_finding(store, call, READBACK, 1, False, "Istruttore", "Ha detto due.")
    text = " ".join(cli("replay", call[:8]).out.split())
    for part in (
        "Macchinista treno 9-4-3-0 da Comando Lugano",
        "Finding 1, overruled",
        "PCT R 300.3 §4.2.1",
        "Istruttore overruled wrong_value: Ha detto due.",
        "The call: PASS after review; at first FAIL",
    ):
        assert part in text
    later = cli("replay", "last", "--turn", 7, "--lang", "it").out
    assert ("Turno 7" in later, "Turno 6" in later) == (True, False)
    assert cli("replay", call, "--turn", 0).status == cli("replay", "ffff0000").status == 2


def test_replay_falls_back_on_text_without_a_speaker(store, cli, monkeypatch):
    def missing(_):
        raise devices.DeviceError("No speaker was found.")

    hold(store)
    monkeypatch.setattr(streams, "Speaker", missing)
    assert cli("replay", "last", "--sound").status == 2
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    ran = cli("replay", "last")
    assert (ran.status, "No speaker" in ran.err, "Turn 9" in ran.out) == (0, True, True)


class Speaker:
    """Plays for as long as the script has a key for this sound."""

    def __init__(self, *keys):
        self.keys, self.seconds = list(keys), []

    @property
    def playing(self):
        return bool(self.keys[0] or self.keys.pop(0))

    def play(self, samples):
        self.seconds.append(len(samples) / RATE)

    def hush(self):
        pass


def test_replay_with_sound_obeys_the_keys(store):
    call, shown = describe(store, hold(store), "en"), []
    speaker = Speaker("", "n", " ", " ", "s", "", "left", "q")
    Replay(store, call, speaker, lambda: speaker.keys.pop(0), shown.append).run(0, 1, SPEEDS)
    wrong = call["turns"][READBACK - 1]
    rest = wrong["seconds"] - wrong["result"]["findings"][0]["start"] + 0.5 + 1 / 3
    assert [turn["number"] for turn in shown] == [1, 2, READBACK, 7, READBACK]
    assert speaker.seconds[2] == pytest.approx(rest, abs=0.01)
    assert speaker.seconds[-1] == pytest.approx((wrong["seconds"] + 1 / 3) / 0.75, rel=0.05)


def test_slow_sound_keeps_its_pitch():
    slow = at_speed(tone(2, 500), 0.5)
    assert len(slow) / RATE == pytest.approx(4, rel=0.05)
    assert np.abs(np.fft.rfft(slow)).argmax() * RATE / len(slow) == pytest.approx(500, abs=5)


def test_the_timeline_cuts_long_pauses_and_keeps_the_true_time(store):
    record = store.get(hold(store, first="right"))
    turns = [replace(turn, at=at) for turn, at in zip(record.turns, (0, 0, 600), strict=False)]
    spans = lay_out(replace(record, turns=tuple(turns)), dict.fromkeys((1, 2, 3), (2.0, b"")))
    assert spans[0].end < spans[1].start
    assert (spans[2].start - spans[1].end, spans[2].clock) == pytest.approx(
        (MAX_PAUSE_SECONDS, 600)
    )
    recording = replace(record, header=replace(record.header, source="recording"), turns=turns)
    assert [span.clock for span in lay_out(recording, {})] == [0, 0, 600]


def test_the_calls_sound_has_each_turn_in_its_place_and_can_be_read_in_parts(store):
    call = hold(store)
    sound = CallSound(store, call)
    whole = b"".join(sound.read(0, sound.size))
    samples, rate = soundfile.read(io.BytesIO(whole), dtype="float32")
    for turn in describe(store, call, "en")["turns"][:-1]:
        own, start = store.sound(call, turn["number"]).levelled(), round(turn["start"] * rate)
        assert np.allclose(samples[start : start + len(own)], own, atol=1e-4)
        assert not samples[start - 100 : start].any()
    cuts = [0, 7, 44, 45, 10_001, 20_000, 150_001, sound.size]
    parts = (part for a, b in itertools.pairwise(cuts) for part in sound.read(a, b))
    assert b"".join(parts) == whole


def test_export_and_import(store, other, cli, tmp_path, monkeypatch):
    assert "no call to export" in cli("export", tmp_path / "none.zip").err
    first, _ = hold(store, "A"), say(begin(store, "B"))
    (folder := tmp_path / "in più").mkdir()
    assert cli("export", folder / "a.zip", "--call", first[:6]).out.endswith(": 1.\n")
    assert cli("export", folder / "C.ZIP").out.endswith(": 2.\n")
    (folder / "b.zip").write_bytes(b"PK")
    monkeypatch.setenv("GSMR_TRAINER_HOME", str(other.path.parent))
    ran = cli("import", folder)
    assert (ran.status, "b.zip: the file is damaged" in ran.err) == (2, True)
    assert contents(other) == contents(store)
    assert cli("import", folder / "C.ZIP").out.endswith("added 0, updated 0, already here 2.\n")
    assert "no such file" in cli("import", tmp_path / "none.zip").err


def test_export_destroys_no_other_file(store, cli, tmp_path):
    hold(store, spoken=False)
    (notes := tmp_path / "notes.txt").write_text("mine")
    for target in ([notes], [tmp_path], [store.path, "--force"], [tmp_path / "no/such.zip"]):
        assert cli("export", *target).status == 2
    assert (notes.read_text(), len(queries.calls(store))) == ("mine", 1)
    assert cli("export", notes, "--force").status == cli("export", notes).status == 0


def test_delete_asks_first(store, cli, monkeypatch):
    first, *_ = (hold(store, name, spoken=False) for name in "AABC")
    assert "--yes" in cli("delete", first).err
    for answer, left in (("\n", 4), ("sì\n", 3)):
        monkeypatch.setattr(sys, "stdin", io.StringIO(answer))
        monkeypatch.setattr(sys.stdin, "isatty", lambda: True)
        cli("delete", first[:8])
        assert len(queries.calls(store)) == left
    assert cli("delete", "last", "ffff0000", "--yes").status == 2
    assert cli("delete", "--trainee", "Z", "--yes").status == cli("delete").status == 2
    assert cli("delete", "--trainee", "b", "--yes").out == "Calls deleted: 1.\n"
    assert [trainee["name"] for trainee in queries.trainees(store)] == ["A", "C"]


def test_a_drivers_moves_and_stops_are_replayed_and_not_regraded(store, cli):
    call = Call(library().get("pct-shunt-propel"))
    recorder = Recorder.begin(store, call, "Allievo 1")
    call.start()
    while call.turn:
        call.stop(9.0) if call.turn.expects == "stop" else call.type(call.turn.model)
    recorder.save()
    text = cli("replay", "last").out
    assert ("(sets off)" in text, "(stops after 9.0 s)" in text) == (True, True)
    assert "FAIL\nTurns changed: 0 of" in cli("regrade", "last").out
