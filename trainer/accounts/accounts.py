"""Making, finding, resetting and removing accounts."""

import sqlite3
from collections.abc import Iterable
from contextlib import AbstractContextManager, suppress
from dataclasses import replace
from datetime import timedelta

from trainer.accounts import passwords
from trainer.accounts.model import (
    Account,
    AccountError,
    Invitation,
    Newcomer,
    Role,
    login_key,
    plain_key,
)
from trainer.accounts.tables import ACCOUNT_TABLES
from trainer.core.text import msg
from trainer.store import Store
from trainer.store.model import NotFoundError, clean_name, name_key, now

CODE_LIFETIME = timedelta(days=14)

_WRONG_CODE = msg(
    "This name and code do not match, or the code is used or out of date. "
    "Check your slip, or ask your instructor for a new one."
)


class Accounts:
    """The accounts of one home folder. Any thread or process may use them at any time."""

    def __init__(self, store: Store) -> None:
        self.store = store

    def transaction(self, write: bool = False) -> AbstractContextManager[sqlite3.Connection]:
        """A connection, for the other modules of this package."""
        return ACCOUNT_TABLES.transaction(self.store, write)

    def add(self, name: str, role: Role, password: str, class_name: str = "") -> Account:
        """Make an account that can log in at once. Calls saved under its name become its own."""
        password_hash = passwords.hash_password(password)
        with self.transaction(write=True) as db:
            account = _insert(db, Newcomer(name, class_name, role))
            return _replace_password(db, account, password_hash)

    def invite(self, newcomers: Iterable[Newcomer]) -> list[Invitation]:
        """Make accounts whose owners will choose their passwords: all of them, or none."""
        with self.transaction(write=True) as db:
            return [_invite(db, _insert(db, newcomer)) for newcomer in newcomers]

    def join(self, name: str, code: str, password: str) -> Account:
        """Use up a code to choose a password."""
        with self.transaction() as db:
            _invited(db, name, code)  # a wrong code is not worth the time of hashing
        password_hash = passwords.hash_password(password)
        with self.transaction(write=True) as db:
            return _replace_password(db, _invited(db, name, code), password_hash)

    def reset(self, name: str) -> Invitation:
        """End an account's password and logins, and give it a new code."""
        with self.transaction(write=True) as db:
            return _invite(db, _replace_password(db, _known(db, name), None))

    def set_password(self, name: str, password: str) -> Account:
        """Replace an account's password, and end its logins."""
        password_hash = passwords.hash_password(password)
        with self.transaction(write=True) as db:
            return _replace_password(db, _known(db, name), password_hash)

    def set_class(self, name: str, class_name: str) -> None:
        """Move an account and its calls to a class; an empty name takes them out."""
        with self.transaction(write=True) as db:
            _set_class(db, _known(db, name).name, class_name)

    def remove(self, name: str, with_calls: bool = False) -> Account:
        """Remove an account and end its logins. Its calls stay, unless they are to go too."""
        with self.transaction(write=True) as db:
            account = _known(db, name)
            db.execute("DELETE FROM accounts WHERE id = ?", [account.id])
        if with_calls:
            with suppress(NotFoundError):  # they had none
                self.store.delete_trainee(account.name)
        return account

    def authenticate(self, name: str, password: str) -> Account | None:
        """The account, if this is its password."""
        with self.transaction() as db:
            row = _row(db, name)
        if passwords.is_right_password(row["password_hash"] if row else None, password) and row:
            return Account.from_row(row)
        return None

    def find(self, name: str) -> Account | None:
        """The account of this name, whatever its case, accents and apostrophes."""
        with self.transaction() as db:
            row = _row(db, name)
        return Account.from_row(row) if row else None

    def listed(self) -> list[Account]:
        """The instructors, then the trainees by class and name."""
        with self.transaction() as db:
            rows = db.execute("SELECT * FROM accounts ORDER BY role, class, key")
            return [Account.from_row(row) for row in rows]

    def trainees(self, class_name: str | None = None) -> list[Account]:
        """The trainees of one class, or all of them."""
        found = [account for account in self.listed() if account.role == "trainee"]
        if class_name is None:
            return found
        return [each for each in found if each.class_name.casefold() == class_name.casefold()]

    def without_account(self) -> list[Newcomer]:
        """The trainees who have calls in the records, and no account."""
        query = """SELECT name, class FROM trainees
            WHERE key NOT IN (SELECT key FROM accounts) ORDER BY class, key"""
        with self.transaction() as db:
            return [Newcomer(name, class_name) for name, class_name in db.execute(query)]

    def call_counts(self) -> dict[int, int]:
        """How many calls each account has, by its id."""
        query = "SELECT id, (SELECT count(*) FROM calls WHERE trainee = key) FROM accounts"
        with self.transaction() as db:
            return {row[0]: row[1] for row in db.execute(query)}

    def has_instructor(self) -> bool:
        """Whether there is an instructor's account. Asking changes nothing in the records."""
        if not ACCOUNT_TABLES.exist_in(self.store):
            return False
        with self.transaction() as db:
            return bool(db.execute("SELECT 1 FROM accounts WHERE role = 'instructor'").fetchone())


def _row(db: sqlite3.Connection, name: str) -> sqlite3.Row | None:
    if not (typed := login_key(name)):
        return None
    db.create_function("plain_key", 1, plain_key, deterministic=True)
    query = "SELECT * FROM accounts WHERE plain_key(key) = ? ORDER BY key = ? DESC"
    row: sqlite3.Row | None = db.execute(query, [typed, name_key(name)]).fetchone()
    return row


def _known(db: sqlite3.Connection, name: str) -> Account:
    if row := _row(db, name):
        return Account.from_row(row)
    raise AccountError(
        msg(
            "No account is called '{name}'. `gsmr-trainer accounts` lists them.",
            name=clean_name(name),
        )
    )


def _invited(db: sqlite3.Connection, name: str, code: str) -> Account:
    row = _row(db, name)
    if not row or row["code_hash"] != passwords.hash_code(code):
        raise AccountError(_WRONG_CODE)
    if row["code_expires"] < now().timestamp():
        raise AccountError(_WRONG_CODE)
    return Account.from_row(row)


def _insert(db: sqlite3.Connection, newcomer: Newcomer) -> Account:
    name = clean_name(newcomer.name)
    if _row(db, name):
        raise AccountError(
            msg(
                "'{name}' already has an account. Reset it, or tell two people of one name "
                "apart, for example by an initial.",
                name=name,
            )
        )
    key = name_key(name)
    db.execute(
        "INSERT INTO accounts (key, name, role) VALUES (?, ?, ?)", [key, name, newcomer.role]
    )
    db.execute("UPDATE trainees SET name = ? WHERE key = ?", [name, key])
    earlier = db.execute("SELECT class FROM trainees WHERE key = ?", [key]).fetchone()
    _set_class(db, name, newcomer.class_name.strip() or (earlier["class"] if earlier else ""))
    return _known(db, name)


def _set_class(db: sqlite3.Connection, name: str, class_name: str) -> None:
    values = [_as_already_spelled(db, class_name), name_key(name)]
    db.execute("UPDATE accounts SET class = ? WHERE key = ?", values)
    db.execute("UPDATE trainees SET class = ? WHERE key = ?", values)


def _as_already_spelled(db: sqlite3.Connection, class_name: str) -> str:
    if not class_name.strip():
        return ""
    for (known,) in db.execute("SELECT class FROM accounts UNION SELECT class FROM trainees"):
        if known.casefold() == name_key(class_name):
            return str(known)
    return clean_name(class_name)


def _replace_password(db: sqlite3.Connection, account: Account, new_hash: str | None) -> Account:
    db.execute(
        "UPDATE accounts SET password_hash = ?, code_hash = NULL, code_expires = NULL WHERE id = ?",
        [new_hash, account.id],
    )
    db.execute("DELETE FROM logins WHERE account = ?", [account.id])
    return replace(account, has_password=new_hash is not None)


def _invite(db: sqlite3.Connection, account: Account) -> Invitation:
    invitation = Invitation(account, passwords.new_code(), now() + CODE_LIFETIME)
    db.execute(
        "UPDATE accounts SET code_hash = ?, code_expires = ? WHERE id = ?",
        [passwords.hash_code(invitation.code), invitation.expires.timestamp(), account.id],
    )
    return invitation
