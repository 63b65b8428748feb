"""Logging in, and the accounts of a school."""

from pydantic import BaseModel
from typing_extensions import TypedDict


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
