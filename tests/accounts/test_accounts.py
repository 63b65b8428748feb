"""Accounts, codes and logins, and how earlier trainees' calls attach to them."""

import io
import json
import shutil
import sqlite3
from contextlib import closing
from datetime import timedelta
from pathlib import Path

import pytest

from tests.store.held import begin, contents
from trainer.accounts import ACCOUNT_TABLES, AccountError, Accounts, guessing
from trainer.accounts import accounts as accounts_module
from trainer.accounts.logins import MAX_LOGINS_PER_ACCOUNT, Logins
from trainer.accounts.model import Newcomer
from trainer.store import Store, queries
from trainer.store.model import RecordError
from trainer.store.package_tables import PackageTables

FIRST_STORE = Path(__file__).parents[1] / "store" / "samples" / "records-1.sqlite"
PASSWORD = "però è già"
HOUR = timedelta(hours=1)


@pytest.fixture
def accounts(home):
    return Accounts(Store())


def test_the_first_releases_trainees_attach_to_accounts_with_all_their_calls(accounts, home):
    home.mkdir()
    shutil.copyfile(FIRST_STORE, accounts.store.path)
    before = contents(accounts.store)
    earlier = accounts.without_account()
    assert earlier == [Newcomer("Allievo 2"), Newcomer("Allievo Né", "Corso A")]
    (invitation,) = accounts.invite([Newcomer("Allievo Né")])
    second = accounts.add("Allievo 2", "trainee", PASSWORD)
    assert invitation.account.class_name == "Corso A"
    assert accounts.call_counts() == {invitation.account.id: 1, second.id: 2}
    assert accounts.without_account() == []
    assert contents(accounts.store) == before


def test_a_failed_migration_changes_nothing_and_a_newer_one_is_refused(accounts):
    store = accounts.store
    first = ("CREATE TABLE notes (account REFERENCES accounts)",)
    broken = PackageTables("notes", (first, ("SELECT * FROM nowhere",)), (ACCOUNT_TABLES,))
    with pytest.raises(sqlite3.OperationalError), broken.transaction(store, write=True):
        pass
    assert not ACCOUNT_TABLES.exist_in(store)
    later = PackageTables("notes", (first, ("ALTER TABLE notes ADD text",)), (ACCOUNT_TABLES,))
    with later.transaction(store) as db:
        assert db.execute("SELECT text FROM notes JOIN accounts").fetchall() == []
    with (
        pytest.raises(RecordError, match="newer"),
        PackageTables("notes", (first,)).transaction(store),
    ):
        pass


def test_asking_about_accounts_creates_nothing(accounts, home):
    assert (accounts.has_instructor(), accounts.listed(), home.exists()) == (False, [], False)


def test_an_account_and_its_calls_keep_one_name_and_one_class(accounts):
    store = accounts.store
    account = accounts.add("Ana Rossi", "trainee", PASSWORD, "3A")
    begin(store, "ana  ROSSI")
    assert queries.class_of(store, "Ana Rossi") == "3A"
    store.set_class("Ana Rossi", "3B")
    store.rename("Ana Rossi", "Anna Rossi")
    renamed = accounts.authenticate("anna rossi", PASSWORD)
    assert (renamed.id, renamed.name, renamed.class_name) == (account.id, "Anna Rossi", "3B")
    begin(store, "arossi")
    store.rename("arossi", "Anna Rossi")
    assert accounts.call_counts() == {account.id: 2}


def test_only_hashes_are_stored(accounts):
    account = accounts.add("Anna", "trainee", PASSWORD)
    token = Logins(accounts).begin(account, HOUR, "browser-token")
    (invitation,) = accounts.invite([Newcomer("Bruno")])
    stored = accounts.store.path.read_bytes()
    assert b"$argon2id$" in stored
    secrets = PASSWORD, token, "browser-token", invitation.code, invitation.code.replace("-", "")
    assert [secret for secret in secrets if secret.encode() in stored] == []


def test_a_password_is_exact_but_for_how_its_accents_are_encoded(accounts):
    accounts.add("Anna", "trainee", PASSWORD)
    assert accounts.authenticate(" ANNA ", "pero\u0300 e\u0300 gia\u0300")
    for name, password in ("Anna", PASSWORD.upper()), ("Anna", "\ud800"), ("", ""), ("B", PASSWORD):
        assert accounts.authenticate(name, password) is None


@pytest.mark.parametrize("typed", ["Niccolò D’Amico", "niccolo d'amico ", "NICCOLÓ D`AMICO"])
def test_a_name_is_found_as_any_keyboard_types_it(accounts, typed):
    (invitation,) = accounts.invite([Newcomer("Niccolò D'Amico")])
    assert accounts.join(typed, invitation.code, PASSWORD).name == "Niccolò D'Amico"
    with pytest.raises(AccountError, match="already"):
        accounts.invite([Newcomer(typed)])


def test_a_code_works_once_for_its_own_name_and_survives_a_short_password(accounts):
    anna, bruno = accounts.invite([Newcomer("Anna"), Newcomer("Bruno")])
    assert accounts.authenticate("Anna", "") is None
    with pytest.raises(AccountError, match="do not match"):
        accounts.join("Anna", bruno.code, PASSWORD)
    with pytest.raises(AccountError, match="8 to 200"):
        accounts.join("Anna", anna.code, "short")
    assert accounts.join("anna", anna.code.lower().replace("-", " "), PASSWORD).has_password
    with pytest.raises(AccountError, match="used"):
        accounts.join("Anna", anna.code, PASSWORD)


def test_a_code_expires(accounts, monkeypatch):
    monkeypatch.setattr(accounts_module, "CODE_LIFETIME", -HOUR)
    (late,) = accounts.invite([Newcomer("Anna")])
    with pytest.raises(AccountError, match="out of date"):
        accounts.join("Anna", late.code, PASSWORD)


def test_a_list_with_a_taken_name_makes_no_account(accounts):
    accounts.invite([Newcomer("Anna")])
    with pytest.raises(AccountError, match="already"):
        accounts.invite([Newcomer("Bruno"), Newcomer("ANNA")])
    assert [account.name for account in accounts.listed()] == ["Anna"]


@pytest.mark.parametrize("revoke", ["reset", "remove"])
def test_a_login_expires_and_can_be_revoked(accounts, revoke):
    account, logins = accounts.add("Anna", "trainee", PASSWORD), Logins(accounts)
    assert logins.account_of(logins.begin(account, -HOUR, "b")) is None
    tokens = [logins.begin(account, HOUR, "b") for _ in range(MAX_LOGINS_PER_ACCOUNT + 1)]
    assert [logins.account_of(token) for token in tokens[:2]] == [None, account]
    getattr(accounts, revoke)("Anna")
    assert not any(map(logins.account_of, tokens))
    assert accounts.authenticate("Anna", PASSWORD) is None


def test_an_hour_of_guessing_gets_few_tries_and_never_a_long_wait():
    second = 0
    counter = guessing.GuessCounter(lambda: second)
    waits = []
    for second in range(3600):  # noqa: B007 (the clock reads it)
        waits.append(counter.admit("anna", "here"))
    assert waits.count(0) < 130
    assert max(waits) <= guessing.MAX_WAIT_SECONDS
    assert counter.admit("anna", "elsewhere") == counter.admit("bruno", "here") == 0


def test_the_command_adds_lists_resets_and_removes(cli, accounts, monkeypatch):
    begin(accounts.store, "Anna")
    monkeypatch.setattr("sys.stdin", io.StringIO(f"{PASSWORD}\r\n"))
    added = cli("accounts", "add", "--role", "trainee", "Anna", "--class", "3A", "--password-stdin")
    assert (added.status, "account: 1" in added.out) == (0, True)
    assert accounts.authenticate("Anna", PASSWORD)
    assert json.loads(cli("accounts", "--format", "json").out)["accounts"] == [
        {"name": "Anna", "role": "trainee", "class": "3A", "joined": True, "calls": 1}
    ]
    code = cli("accounts", "reset", "anna").out.split()[-1]
    assert "Not joined" in cli("accounts").out
    assert accounts.join("Anna", code, "another one")
    assert cli("accounts", "remove", "Anna").status == 0
    assert (accounts.listed(), len(queries.call_ids(accounts.store))) == ([], 1)
    cli("accounts", "add", "Anna")
    cli("accounts", "remove", "Anna", "--with-calls")
    assert queries.call_ids(accounts.store) == []
    assert cli("accounts", "remove", "Anna").status == cli("accounts", "add").status == 2


def test_an_export_holds_no_account(cli, accounts, tmp_path):
    accounts.add("Anna", "trainee", PASSWORD)
    begin(accounts.store, "Anna")
    with closing(sqlite3.connect(accounts.store.path)) as db:
        (password_hash,) = db.execute("SELECT password_hash FROM accounts").fetchone()
    cli("export", tmp_path / "calls.zip")
    shutil.unpack_archive(tmp_path / "calls.zip", tmp_path / "calls")
    exported = b"".join(path.read_bytes() for path in (tmp_path / "calls").rglob("*.*"))
    assert b"Anna" in exported
    assert password_hash.encode() not in exported
