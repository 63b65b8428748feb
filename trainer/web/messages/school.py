"""Logging in, and the accounts of a school."""

from pydantic import BaseModel, Field
from typing_extensions import TypedDict

from trainer.accounts.model import Role
from trainer.accounts.roster import MAX_ROSTER_PEOPLE


class Credentials(BaseModel):
    """What a person logs in with."""

    name: str
    password: str


class CredentialsWithCode(Credentials):
    """A one-time code, and the password that its holder has chosen."""

    code: str


class PasswordChange(BaseModel):
    """The password as it is, and as it is to be."""

    password: str
    new_password: str


class VisitorJson(TypedDict):
    """Who is asking. `name` is their account's, and null without a login."""

    name: str | None
    at_school: bool
    is_instructor: bool


class SiteJson(TypedDict):
    """A school's server. `fingerprint` is its own authority's, and null if it has none."""

    address: str
    qr_code: list[str]
    fingerprint: str | None
    needs_setup: bool


class AccountRow(TypedDict):
    """One account. Until its owner has joined, it has no password."""

    id: int
    name: str
    role: Role
    class_name: str
    has_password: bool
    calls: int


class RosterRow(TypedDict):
    """A person who might get an account. `calls` are already saved under their name."""

    name: str
    class_name: str
    has_account: bool
    calls: int


class AccountsPage(TypedDict):
    """The accounts, and the trainees who have calls but no account."""

    accounts: list[AccountRow]
    without_account: list[RosterRow]


class NewPerson(BaseModel):
    """One person who is to get an account."""

    name: str
    class_name: str = ""


class NewAccounts(BaseModel):
    """The accounts to make."""

    people: list[NewPerson] = Field(max_length=MAX_ROSTER_PEOPLE)
    role: Role = "trainee"


class ClassChange(BaseModel):
    """An account's new class; empty for none."""

    class_name: str


class JoiningSlip(TypedDict):
    """What is printed for one person. Each row of `qr_code` has `1` for a dark square."""

    name: str
    class_name: str
    code: str
    expires: str
    link: str
    qr_code: list[str]
