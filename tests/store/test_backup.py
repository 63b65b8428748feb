"""Backing up while calls go on, restoring, and deleting old voices."""

import json
import shutil
import zipfile
from datetime import timedelta

import pytest

from tests.store.held import begin, contents, hold, say
from trainer.accounts import Accounts
from trainer.accounts.logins import Logins
from trainer.cli.commands import serve
from trainer.core import settings
from trainer.store import Store, backup, live_copy, queries, retention
from trainer.store.model import now
from trainer.store.recorder import Recorder

PASSWORD = "binario tronco"


def test_a_restored_home_has_the_calls_accounts_and_files_but_no_logins(cli, store, home, tmp_path):
    accounts = Accounts(store)
    anna = accounts.add("Anna", "trainee", PASSWORD, "3A")
    removed = accounts.add("Bruno", "trainee", PASSWORD)
    accounts.remove("Bruno")
    token = Logins(accounts).begin(anna, timedelta(hours=1), "browser")
    hold(store, "Anna")
    settings.save(engine="vosk")
    (home / "phraseology" / "pct").mkdir(parents=True)
    (home / "phraseology" / "pct" / "località.yaml").write_text("a: 1", "utf-8")
    before = contents(store)
    assert cli("backup", tmp_path).status == 0
    shutil.rmtree(home)
    assert cli("restore", *tmp_path.glob("gsmr-backup-*.zip")).status == 0
    assert contents(store) == before
    assert (accounts.authenticate("Anna", PASSWORD), settings.get("engine")) == (anna, "vosk")
    assert (home / "phraseology" / "pct" / "località.yaml").read_text("utf-8") == "a: 1"
    assert Logins(accounts).account_of(token) is None
    assert accounts.add("Carla", "trainee", PASSWORD, "3B").id > removed.id
    begin(store, "Carla")
    assert queries.class_of(store, "Carla") == "3B"


def test_calls_go_on_during_a_backup_which_is_of_one_moment(store, home, tmp_path, monkeypatch):
    hold(store, "Anna")
    recorder = begin(store, "Bruno")
    before, copy_sounds = contents(store), live_copy._copy_sounds

    def while_a_trainee_speaks(*arguments):
        say(recorder, spoken=False)
        say(begin(store, "Carla"))
        copy_sounds(*arguments)

    monkeypatch.setattr(live_copy, "_copy_sounds", while_a_trainee_speaks)
    backup.write_backup(home, tmp_path / "backup.zip")
    backup.restore_backup(tmp_path / "new", tmp_path / "backup.zip")
    restored = Store(tmp_path / "new")
    assert contents(restored) == before != contents(store)
    assert Recorder.resume(restored, recorder.id).call.turn


def test_restoring_over_records_needs_force_and_a_stopped_server(cli, store, home, tmp_path):
    first, file = hold(store), tmp_path / "backup.zip"
    cli("backup", file)
    hold(store)
    assert "--force" in cli("restore", file).err
    with backup.marked_as_served(home):
        assert "Stop it" in cli("restore", file, "--force").err
    assert cli("restore", file, "--force").status == 0
    (aside,) = home.glob("before-restore-*")
    assert (queries.call_ids(store), len(queries.call_ids(Store(aside)))) == ([first], 2)


def test_a_backup_replaces_only_a_backup(cli, store, tmp_path):
    assert "no records" in cli("backup", tmp_path / "b.zip").err
    begin(store)
    assert cli("backup", tmp_path / "b.zip").status == cli("backup", tmp_path / "b.zip").status == 0
    assert "not a backup" in cli("backup", store.path).err


@pytest.mark.parametrize(
    "changes",
    [
        {"../outside": b"x"},
        {"phraseology/../../outside": b"x"},
        {"models/x": b"x"},
        {"records.sqlite": b"not a database at all"},
        {"records.sqlite": b""},
        {"records.sqlite": None},
        {"backup.json": None},
        {"backup.json": json.dumps({"format": backup.FORMAT, "format_version": 2})},
    ],
    ids=str,
)
def test_a_bad_backup_changes_nothing(cli, store, home, tmp_path, changes):
    begin(store)
    before, file = contents(store), tmp_path / "backup.zip"
    cli("backup", file)
    with zipfile.ZipFile(file) as good:
        members = {name: good.read(name) for name in good.namelist()} | changes
    with zipfile.ZipFile(file, "w") as bad:
        for name, data in members.items():
            if data is not None:
                bad.writestr(name, data)
    ran = cli("restore", file, "--force")
    assert (ran.status, "backup.zip" in ran.err) == (2, True)
    assert contents(store) == before
    assert {path.name for path in home.iterdir()} <= {"records.sqlite", "school.lock"}


def test_old_voices_leave_the_file_and_the_rest_of_the_call_stays(cli, store):
    call = hold(store)
    record, voice = store.get(call), store.sound(call, 2).data
    assert retention.delete_old_voices(store, 30, now() + timedelta(days=29)) == 0
    assert voice[:200] in store.path.read_bytes()
    assert retention.delete_old_voices(store, 30, now() + timedelta(days=31)) == 1
    assert voice[:200] not in store.path.read_bytes()
    assert (store.get(call), store.outlines(call)) == (record, {})
    assert cli("replay", call, "--text").status == 0


def test_a_server_deletes_old_voices_by_the_choice_that_was_saved(cli, store, monkeypatch):
    def serve_briefly(*options):
        assert cli("serve", "--no-browser", "--port", 0, *options).status == 0

    def interrupt(_):
        raise KeyboardInterrupt

    monkeypatch.setattr(serve, "_warm_up", interrupt)
    monkeypatch.setattr(serve.signal, "signal", lambda *_: None)
    call = hold(store)
    serve_briefly("--keep-voices", 30)
    assert store.outlines(call)
    monkeypatch.setattr(serve, "now", lambda: now() + timedelta(days=31))
    serve_briefly()
    assert not store.outlines(call)
    serve_briefly("--keep-voices", "forever")
    assert retention.kept_days() is None
