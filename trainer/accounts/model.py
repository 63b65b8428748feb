"""An account, and what is handed to a person so that they can join."""

import sqlite3
import unicodedata
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from typing import Literal

from trainer.core.errors import TrainerError
from trainer.store.model import RecordError, name_key

Role = Literal["instructor", "trainee"]

_PLAIN_PUNCTUATION = str.maketrans("’‘ʼ`´–‐", "'''''--")
_CACHED_KEYS = 10_000


class AccountError(TrainerError):
    """The accounts cannot be changed as asked."""


@dataclass(frozen=True)
class Account:
    """One person. Their calls are those saved under their name, however it is capitalised."""

    id: int
    """It survives a change of name, and is never given to another account."""
    name: str
    role: Role
    class_name: str
    has_password: bool

    @classmethod
    def from_row(cls, row: sqlite3.Row) -> "Account":
        """From a row of the table `accounts`."""
        return cls(row["id"], row["name"], row["role"], row["class"], bool(row["password_hash"]))


@dataclass(frozen=True)
class Newcomer:
    """A person who is to get an account."""

    name: str
    class_name: str = ""
    role: Role = "trainee"


@dataclass(frozen=True)
class Invitation:
    """The code with which a person chooses their password. Only its hash is stored."""

    account: Account
    code: str
    expires: datetime


def login_key(name: str) -> str:
    """What a name keeps however it is typed; empty for a name that nobody can have.

    A phone makes an apostrophe curly, and a foreign keyboard has no `ò`.
    """
    try:
        return plain_key(name_key(name))
    except RecordError:
        return ""


@lru_cache(_CACHED_KEYS)
def plain_key(key: str) -> str:
    """`login_key` for a name that is a `name_key` already."""
    letters = unicodedata.normalize("NFD", key.translate(_PLAIN_PUNCTUATION))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
