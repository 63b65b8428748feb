"""What is saved of a call, who can read it, and what deleting leaves."""

import contextlib
import os
import sqlite3
import stat
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

from tests.store.held import AGAIN, READBACK, begin, hold, library, say, tone
from trainer.rulebook.library import restore
from trainer.store import database, queries, review
from trainer.store.model import NotFoundError, RecordError
from trainer.store.recorder import Recorder
from trainer.store.reviewed import call_verdict
from trainer.store.sound import StoredSound


def test_a_call_is_kept_with_all_that_replays_it(store):
    call = hold(store)
    record = store.get(call)
    header, wrong = record.header, record.turn(READBACK)
    assert (header.scenario, header.seed, header.engine) == ("pct-order-1", 1, "builtin")
    assert [turn.side for turn in record.turns] == ["counterpart", "trainee"] * 4 + ["counterpart"]
    assert "charlie quattro tre" in wrong.heard.text
    (finding,) = wrong.result.findings
    assert (finding.code, finding.expected, finding.heard) == ("wrong_value", "C42", "C43")
    said = [w.text for w in wrong.heard.words if finding.start <= w.start < finding.end - 0.01]
    assert said == ["charlie", "quattro", "tre"]
    assert record.turn(AGAIN).result.verdict == "pass"
    assert (record.ending.verdict, record.ending.completed) == ("fail", True)
    assert list(store.outlines(call)) == list(range(1, 9))
    assert restore(store.snapshot(call)) == library().get("pct-order-1")


def test_a_voice_is_kept_without_loss():
    samples = np.random.default_rng(0).integers(-30000, 30000, 8000).astype("f4") / 32768
    assert np.array_equal(StoredSound.of(samples).samples(), samples)


def test_the_form_is_kept(store):
    recorder = begin(store)
    call = recorder.call
    call.fill_form({box.id: box.value.replace("C42", "C43") for box in call.form.boxes})
    while call.turn:
        say(recorder, spoken=False)
    wrong = [box for box in store.get(recorder.id).ending.form if not box.ok]
    assert [(box.right, box.written, box.cause) for box in wrong] == [
        ("C42", "C43", "written_wrong")
    ]


def test_an_unfinished_call_is_listed_and_goes_on(store):
    recorder = begin(store)
    say(recorder)
    assert [call.verdict for call in queries.calls(store)] == ["unfinished"]
    resumed = Recorder.resume(store, recorder.id)
    while resumed.call.turn:
        say(resumed)
    assert call_verdict(store.get(recorder.id)) == "pass"
    assert len(store.get(recorder.id).turns) == 7
    with pytest.raises(RecordError, match="cannot go on"):
        Recorder.resume(store, recorder.id)


def test_two_windows_on_one_call_do_not_mix_their_turns(store):
    first = begin(store)
    second = Recorder.resume(store, first.id)
    say(first, spoken=False)
    with pytest.raises(RecordError, match="another window"):
        say(second, "altro", spoken=False)
    assert len(store.get(first.id).turns) == 3


def test_threads_write_at_the_same_time(store):
    with ThreadPoolExecutor(4) as pool:
        ids = list(pool.map(lambda n: hold(store, f"Allievo {n}", spoken=False), range(8)))
    assert [len(store.get(call).turns) for call in ids] == [9] * 8


def test_reading_creates_nothing(store, home):
    assert queries.calls(store) == []
    assert not home.exists()


def test_a_call_is_found_by_the_start_of_its_id(store):
    first, last = hold(store, spoken=False), hold(store, spoken=False)
    assert (store.find(first[:8].upper()), store.find("last")) == (first, last)
    for name in ("", "%", "zz", "0" * 32, "' OR 1 --"):
        with pytest.raises(NotFoundError):
            store.find(name)


def run_sql(store, script):
    with contextlib.closing(sqlite3.connect(store.path)) as db:
        db.executescript(script)


def test_a_newer_store_is_refused_untouched(store, cli, tmp_path):
    call = hold(store, spoken=False)
    cli("export", tmp_path / "calls.zip")
    run_sql(store, f"PRAGMA user_version = {len(database.MIGRATIONS) + 1}")
    before = store.path.read_bytes()
    for command in (["sessions"], ["delete", call, "--yes"], ["import", tmp_path / "calls.zip"]):
        ran = cli(*command)
        assert (ran.status, "a newer gsmr-trainer" in ran.err) == (2, True)
    with pytest.raises(RecordError, match="newer"):
        begin(store)
    assert store.path.read_bytes() == before
    assert list(store.path.parent.iterdir()) == [store.path]


def test_a_migration_runs_whole_or_not_at_all(store, monkeypatch):
    call = hold(store, spoken=False)
    before, step = store.get(call), "ALTER TABLE calls ADD COLUMN room TEXT DEFAULT 'A'"
    released = database.MIGRATIONS
    monkeypatch.setattr(database, "MIGRATIONS", [*released, (step, "SELECT * FROM nowhere")])
    with pytest.raises(sqlite3.OperationalError):
        store.get(call)
    monkeypatch.setattr(database, "MIGRATIONS", [*released, (step,)])
    assert store.get(call) == before
    with store.transaction() as db:
        assert db.execute("SELECT room FROM calls").fetchone()[0] == "A"
        assert db.execute("PRAGMA user_version").fetchone()[0] == len(released) + 1


@pytest.mark.parametrize("damage", ["text", "foreign", "cut", "row"])
def test_a_damaged_store_is_named_and_left_alone(store, cli, damage):
    hold(store, spoken=False)
    if damage == "text":
        store.path.write_bytes(b"id,trainee\n" * 500)
    elif damage == "cut":
        store.path.write_bytes(store.path.read_bytes()[:20_000])
    else:
        sql = {"foreign": "PRAGMA application_id = 7", "row": "UPDATE documents SET header = '{'"}
        run_sql(store, sql[damage])
    before = store.path.read_bytes()
    ran = cli("sessions")
    assert (ran.status, "records are damaged" in ran.err) == (2, True)
    assert store.path.read_bytes() == before


@pytest.mark.skipif(os.name != "posix", reason="Windows keeps the home folder private instead")
def test_only_the_user_can_read_the_files(store, home, cli, tmp_path):
    def mode(path):
        return stat.S_IMODE(path.stat().st_mode)

    call = hold(store)
    assert (mode(home), mode(store.path)) == (0o700, 0o600)
    store.path.chmod(0o644)
    review.set_verdict(store, call, READBACK, "fail", "Istruttore")
    cli("export", tmp_path / "calls.zip")
    cli("export", tmp_path / "cases.csv", "--labelled")
    files = [
        store.path,
        tmp_path / "calls.zip",
        *tmp_path.glob("cases*.csv"),
        *tmp_path.glob("*/*.flac"),
    ]
    assert list(map(mode, files)) == [0o600] * 4


@pytest.mark.parametrize("whole_trainee", [False, True])
def test_deleting_leaves_no_trace_on_the_disk(store, home, whole_trainee):
    kept = hold(store, "Allievo 1")
    recorder = begin(store, "Zeta Qwerty")
    recorder.call.type("parole riservate")
    recorder.save(tone(1, 777))
    review.add_comment(store, recorder.id, 2, "Istruttore", "giudizio riservato")
    traces = [b"Zeta Qwerty", b"zeta qwerty", b"riservat", recorder.id.encode()]
    traces.append(store.sound(recorder.id, 2).data[200:232])

    def found():
        disk = b"".join(path.read_bytes() for path in home.iterdir())
        return [trace for trace in traces if trace in disk]

    assert found() == traces
    store.delete_trainee("zeta  QWERTY") if whole_trainee else store.delete(recorder.id)
    assert found() == []
    assert queries.call_ids(store) == [kept]


def test_names_are_one_whatever_their_case_and_can_be_merged(store):
    for name in ("Allievo Né", "  ALLIEVO  NE\u0301", "utente"):
        hold(store, name, spoken=False)
    store.set_class("allievo né", "Corso A")
    store.rename("utente", "Allievo Né")
    (only,) = queries.trainees(store)
    assert (only["name"], only["class"], only["calls"]) == ("Allievo Né", "Corso A", 3)


@pytest.mark.parametrize("name", ["", " \n", "x" * 81])
def test_what_cannot_be_a_name_is_refused(store, name):
    with pytest.raises(RecordError, match="1 to 80"):
        begin(store, name)
