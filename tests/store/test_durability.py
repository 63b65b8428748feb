"""A kill or a full disk loses at most the turn in progress."""

import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

from tests.store.held import begin, contents, hold, library, say
from trainer.dialogue import Call
from trainer.practice import Practice
from trainer.store import Store, database, queries
from trainer.store.model import RecordError
from trainer.store.recorder import Recorder
from trainer.store.reviewed import call_verdict

ROOT = Path(__file__).parents[2]
PRACTICE = [sys.executable, *"-m trainer practice pct-order-1 --typed --format jsonl".split()]


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_kill_at_any_point_leaves_whole_turns(tmp_path):
    subprocess.run([sys.executable, "-m", "tests.store.killed", tmp_path], cwd=ROOT, check=True)
    whole = Store(tmp_path / "whole")
    turns = whole.get(whole.find("last")).turns
    texts = [turn.text for turn in turns]
    first_fault = [turn.result and turn.result.verdict for turn in turns].index("fail") + 1
    homes = [*tmp_path.glob("sql-*"), *tmp_path.glob("write-*")]
    torn = [home for home in homes if list(home.glob("*-journal"))]
    assert len(homes) > 30
    assert len(torn) > 20
    lengths = set()
    for home in homes:
        store, told = Store(home), home / "saved"
        with store.transaction() as db:
            assert db.execute("PRAGMA integrity_check").fetchone()[0] == "ok"
        saved = told.stat().st_size if told.exists() else 0
        lengths.add(saved)
        calls = queries.calls(store)
        assert calls or not saved
        for listed in calls:
            call = listed.header.id
            assert [turn.text for turn in store.get(call).turns] == texts[:saved]
            assert listed.verdict == ("fail" if saved >= first_fault else "unfinished")
            assert all(len(store.sound(call, turn).samples()) for turn in range(1, saved))
        if 0 < saved < len(texts):
            say(Recorder.resume(store, call), spoken=False)
            assert len(store.get(call).turns) == saved + 2
        else:
            begin(store)
    assert lengths == {0, 1, 3, 5, 7, 9}


def practise(turns):
    """The real command, answered for so many turns and then left waiting, or to its end."""
    process = subprocess.Popen(
        PRACTICE, cwd=ROOT, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"
    )
    for event in map(json.loads, process.stdout):
        if event["event"] == "your_turn":
            if not turns:
                break
            print(event["model"], file=process.stdin, flush=True)
            turns -= 1
    return process


def test_a_killed_command_has_saved_every_turn_that_it_graded(store):
    with practise(2) as process:
        process.kill()
    record = store.get(store.find("last"))
    assert (len(record.turns), call_verdict(record)) == (5, "unfinished")


def test_two_processes_write_at_the_same_time(store):
    def to_the_end():
        with practise(9) as process:
            return process.wait()

    own = 0
    with ThreadPoolExecutor(2) as pool:
        commands = [pool.submit(to_the_end) for _ in range(2)]
        while not all(command.done() for command in commands):
            hold(store, first="right", spoken=False)
            own += 1
    assert [command.result() for command in commands] == [0, 0]
    assert queries.totals(store)["pass"] == queries.totals(store)["calls"] == own + 2


@pytest.fixture
def disk(monkeypatch):
    """With `disk.full`, SQLite can give the file no more pages, and says that the disk is full."""

    state, connect = SimpleNamespace(full=False), database._connect

    def limited(path, write):
        db = connect(path, write)
        if state.full:
            db.execute("PRAGMA max_page_count = 1")  # which it raises to the present size
        return db

    monkeypatch.setattr(database, "_connect", limited)
    return state


def test_a_full_disk_spoils_nothing_and_the_turn_is_saved_later(store, disk):
    hold(store)
    recorder = begin(store)
    say(recorder)
    before = contents(store)
    disk.full = True
    recorder.call.type(recorder.call.turn.model)
    with pytest.raises(RecordError, match="the disk is full"):
        recorder.save(np.random.default_rng(0).uniform(-1, 1, 16000))
    assert contents(store) == before
    disk.full = False
    say(recorder)
    assert call_verdict(store.get(recorder.id)) == "pass"
    assert store.sound(recorder.id, 4).seconds == 1


def test_a_call_goes_on_when_the_disk_fills(store, disk):
    practice = Practice(Call(library().get("pct-order-1")), store, "Allievo 1")
    practice.start()
    disk.full = True
    while practice.call.turn:
        practice.type(practice.call.turn.model)
    assert practice.call.end.verdict == "pass"
    assert "the disk is full" in practice.warnings()[0].en
    assert [call.verdict for call in queries.calls(store)] == ["unfinished"]


def test_deleting_a_call_makes_room(store, disk):
    call = hold(store)
    size, disk.full = store.path.stat().st_size, True
    store.delete(call)
    assert store.path.stat().st_size < size
