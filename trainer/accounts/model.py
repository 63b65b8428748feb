"""An account, and what is handed to a person so that they can join."""

import sqlite3
from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from trainer.core.errors import TrainerError

Role = Literal["instructor", "trainee"]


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
