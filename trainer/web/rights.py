"""Who may use a route. Each route names its rule, and one that names none is refused.

    @router.get("/calls/{id}")
    @allow(own_call_or_instructor)
    def debrief(...): ...

A rule is a function that raises `Refusal`. Rules about a call read its id from the path's `{id}`
or `{call}`.
"""

from collections.abc import Callable
from http import HTTPStatus
from typing import TypeVar

from starlette.requests import HTTPConnection

from trainer.core.text import msg
from trainer.store.model import NotFoundError, Record
from trainer.web.security import Refusal
from trainer.web.services import Services
from trainer.web.visitor import Visitor, visitor_of

Rule = Callable[[Visitor, HTTPConnection], None]
_Endpoint = TypeVar("_Endpoint", bound=Callable[..., object])

_RULES_ATTRIBUTE = "access_rules"
_LOG_IN = msg("Log in first. If you were logged in, your login has ended: reload the page.")
_INSTRUCTORS_ONLY = msg("Only an instructor can do this.")
#: Another trainee's call gets the same answer as one that does not exist.
_NO_SUCH_CALL = msg("You have no such call.")


def allow(rule: Rule, *further_rules: Rule) -> Callable[[_Endpoint], _Endpoint]:
    """Decorate a route or a WebSocket with the rules that a visitor must all meet."""

    def declare(endpoint: _Endpoint) -> _Endpoint:
        setattr(endpoint, _RULES_ATTRIBUTE, (rule, *further_rules))
        return endpoint

    return declare


def rules_of(endpoint: object) -> tuple[Rule, ...]:
    """What `allow` declared for a route's function."""
    return getattr(endpoint, _RULES_ATTRIBUTE, ())


def enforce_rules(connection: HTTPConnection) -> None:
    """The dependency that the application runs before every route and WebSocket."""
    visitor = visitor_of(connection)
    rules = rules_of(connection.scope.get("endpoint"))
    has_no_logins = visitor.is_instructor and visitor.account is None
    if not rules and not has_no_logins:
        raise Refusal(HTTPStatus.FORBIDDEN, msg("Nobody has the right to make this request."))
    for rule in rules:
        rule(visitor, connection)


def anyone(visitor: Visitor, connection: HTTPConnection) -> None:
    """Even a stranger."""


def member(visitor: Visitor, connection: HTTPConnection) -> None:
    """Any trainee or instructor."""
    if visitor.is_stranger:
        raise Refusal(HTTPStatus.UNAUTHORIZED, _LOG_IN)


def instructor(visitor: Visitor, connection: HTTPConnection) -> None:
    """Any instructor."""
    if visitor.is_instructor:
        return
    if visitor.account is None:
        raise Refusal(HTTPStatus.UNAUTHORIZED, _LOG_IN)
    raise Refusal(HTTPStatus.FORBIDDEN, _INSTRUCTORS_ONLY)


def school_only(visitor: Visitor, connection: HTTPConnection) -> None:
    """A further rule, for a route that does not exist without `--school`."""
    if not visitor.at_school:
        raise Refusal(HTTPStatus.NOT_FOUND, msg("This needs `gsmr-trainer serve --school`."))


def own_call(visitor: Visitor, connection: HTTPConnection) -> None:
    """The person whose call it is. Not even an instructor speaks or disputes in their name."""
    if visitor.at_school:
        _own_record(visitor, connection)


def own_call_or_instructor(visitor: Visitor, connection: HTTPConnection) -> None:
    """An instructor, or the person whose call it is, unless it is an exam under way."""
    if visitor.is_instructor:
        return
    record = _own_record(visitor, connection)
    if record.header.level == "exam" and not record.ending:
        raise Refusal(HTTPStatus.FORBIDDEN, msg("An exam can be replayed once it is over."))


def _own_record(visitor: Visitor, connection: HTTPConnection) -> Record:
    member(visitor, connection)
    services: Services = connection.app.state.services
    parameters = connection.path_params
    try:
        record = services.store.get(parameters.get("call") or parameters["id"])
    except NotFoundError as error:
        raise Refusal(HTTPStatus.NOT_FOUND, _NO_SUCH_CALL) from error
    if not visitor.is_trainee(record.header.trainee):
        raise Refusal(HTTPStatus.NOT_FOUND, _NO_SUCH_CALL)
    return record
