"""Who is asking."""

from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends
from starlette.requests import HTTPConnection

from trainer.accounts import Account
from trainer.practice import usual_trainee
from trainer.store.model import clean_name, name_key
from trainer.web.services import Services

_SCOPE_KEY = "trainer.visitor"


@dataclass(frozen=True)
class Visitor:
    """The person behind a request. Without `--school`, trainees have no account."""

    account: Account | None
    at_school: bool
    is_instructor: bool
    """Without `--school` everyone is, until there is an instructor's account."""

    @property
    def is_stranger(self) -> bool:
        """Whether they have yet to log in to a school's server."""
        return self.at_school and self.account is None

    def trainee_name(self, asked: str | None = None) -> str:
        """Whose course and calls are meant. At a school, the name in a request is ignored."""
        if self.at_school and self.account:
            return self.account.name
        return clean_name(asked) if asked and asked.strip() else usual_trainee()

    def author_name(self, given: str = "") -> str:
        """Who signs a review: the account, or with none the name that was typed."""
        return self.account.name if self.account else given

    def is_trainee(self, name: str) -> bool:
        """Whether calls under this name are theirs. Without `--school`, any name can be."""
        if not self.at_school:
            return True
        return self.account is not None and name_key(self.account.name) == name_key(name)


def login_cookie_name(services: Services) -> str:
    """A browser accepts a `__Host-` cookie only over HTTPS, and from this very host."""
    return "__Host-gsmr-trainer-login" if services.school else "gsmr-trainer-login"


def logged_in_account(connection: HTTPConnection) -> Account | None:
    """The account of the login cookie, as the records have it at this moment."""
    services: Services = connection.app.state.services
    token = connection.cookies.get(login_cookie_name(services))
    return services.logins.account_of(token) if token else None


def visitor_of(connection: HTTPConnection) -> Visitor:
    """It reads the records at a request's first call, so never make that on the event loop."""
    if _SCOPE_KEY not in connection.scope:
        connection.scope[_SCOPE_KEY] = _identify(connection)
    visitor: Visitor = connection.scope[_SCOPE_KEY]
    return visitor


def _identify(connection: HTTPConnection) -> Visitor:
    services: Services = connection.app.state.services
    account, at_school = logged_in_account(connection), services.school is not None
    if account:
        return Visitor(account, at_school, is_instructor=account.role == "instructor")
    is_desk_open = not at_school and not services.accounts.has_instructor()
    return Visitor(None, at_school, is_instructor=is_desk_open)


VisitorDep = Annotated[Visitor, Depends(visitor_of)]
"""A route's parameter."""
