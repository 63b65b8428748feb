"""Logging in and out, joining with a code, and changing one's password."""

import asyncio
import math
from collections.abc import AsyncIterator
from datetime import timedelta
from http import HTTPStatus

from fastapi import Depends, Request
from starlette.responses import Response

from trainer.accounts import Account
from trainer.accounts.logins import KNOWN_BROWSER_LIFETIME
from trainer.accounts.model import login_key
from trainer.accounts.passwords import hash_token, new_token
from trainer.core.text import msg, msg_n
from trainer.web.messages.school import (
    Credentials,
    CredentialsWithCode,
    PasswordChange,
    VisitorJson,
)
from trainer.web.rights import allow, anyone, member, school_only
from trainer.web.routing import new_router
from trainer.web.security import Refusal
from trainer.web.services import Services, ServicesDep
from trainer.web.visitor import VisitorDep, login_cookie_name

SCHOOL_LOGIN_LIFETIME = timedelta(hours=12)
#: On a shared computer, the next person at the keyboard is a trainee.
DESK_LOGIN_LIFETIME = timedelta(hours=1)
_BROWSER_COOKIE = "gsmr-trainer-browser"

router = new_router(prefix="/api")


async def _wait_for_turn(request: Request, services: ServicesDep) -> AsyncIterator[None]:
    """Passwords wait here, where they hold none of the threads that calls need.

    Each address has one place in the common queue, so a flood from one delays no other.
    """
    address_turn = services.password_turns_by_address.setdefault(_address(request), asyncio.Lock())
    async with address_turn, services.password_turn:
        yield


_IN_TURN = [Depends(_wait_for_turn)]


@router.get("/me")
@allow(anyone)
def me(visitor: VisitorDep) -> VisitorJson:
    return {
        "name": visitor.account.name if visitor.account else None,
        "at_school": visitor.at_school,
        "is_instructor": visitor.is_instructor,
    }


@router.post("/login", dependencies=_IN_TURN)
@allow(anyone)
def log_in(
    request: Request, response: Response, services: ServicesDep, given: Credentials
) -> VisitorJson:
    account = _authenticate(request, services, given.name, given.password)
    return _begin_login(request, response, services, account)


@router.post("/join", dependencies=_IN_TURN)
@allow(anyone)
def join(
    request: Request, response: Response, services: ServicesDep, given: CredentialsWithCode
) -> VisitorJson:
    account = services.accounts.join(given.name, given.code, given.password)
    return _begin_login(request, response, services, account)


@router.post("/setup", status_code=HTTPStatus.CREATED)
@allow(anyone, school_only)
def set_up(
    request: Request, response: Response, services: ServicesDep, given: CredentialsWithCode
) -> VisitorJson:
    if not (account := services.setup_code.redeem(given.code, given.name, given.password)):
        wrong = msg("This code is wrong or used. Look at the window in which the server runs.")
        raise Refusal(HTTPStatus.FORBIDDEN, wrong)
    return _begin_login(request, response, services, account)


@router.post("/logout", status_code=HTTPStatus.NO_CONTENT)
@allow(anyone)
def log_out(request: Request, response: Response, services: ServicesDep) -> None:
    cookie = login_cookie_name(services)
    token = request.cookies.get(cookie)
    if token and services.logins.account_of(token):
        services.logins.end(token)
    response.delete_cookie(cookie, secure=services.school is not None, httponly=True)


@router.post("/password", dependencies=_IN_TURN)
@allow(member)
def change_password(
    request: Request,
    response: Response,
    services: ServicesDep,
    visitor: VisitorDep,
    given: PasswordChange,
) -> VisitorJson:
    """It ends the account's logins in every other browser."""
    account = _authenticate(request, services, visitor.author_name(), given.password)
    services.accounts.set_password(account.name, given.new_password)
    return _begin_login(request, response, services, account)


def _begin_login(
    request: Request, response: Response, services: Services, account: Account
) -> VisitorJson:
    """Give the browser its cookies, in place of any login that it had."""
    at_school = services.school is not None
    lifetime = SCHOOL_LOGIN_LIFETIME if at_school else DESK_LOGIN_LIFETIME
    if earlier := request.cookies.get(login_cookie_name(services)):
        services.logins.end(earlier)
    browser = request.cookies.get(_BROWSER_COOKIE) or new_token()
    token = services.logins.begin(account, lifetime, browser)
    for name, value, lasts in (
        (login_cookie_name(services), token, lifetime),
        (_BROWSER_COOKIE, browser, KNOWN_BROWSER_LIFETIME),
    ):
        seconds = int(lasts.total_seconds())
        response.set_cookie(name, value, seconds, secure=at_school, httponly=True, samesite="lax")
    is_instructor = account.role == "instructor"
    return {"name": account.name, "at_school": at_school, "is_instructor": is_instructor}


def _authenticate(request: Request, services: Services, name: str, password: str) -> Account:
    guesser = login_key(name), _source(request, services, name)
    if seconds := math.ceil(services.guesses.admit(*guesser)):
        too_many = msg_n(
            "Too many wrong passwords. Wait {count} second, then try again.",
            "Too many wrong passwords. Wait {count} seconds, then try again.",
            seconds,
        )
        raise Refusal(HTTPStatus.TOO_MANY_REQUESTS, too_many, {"Retry-After": str(seconds)})
    if not (account := services.accounts.authenticate(name, password)):
        wrong = msg("The name or the password is wrong. An instructor can reset your password.")
        raise Refusal(HTTPStatus.UNAUTHORIZED, wrong)
    services.guesses.forget(*guesser)
    return account


def _source(request: Request, services: Services, name: str) -> str:
    """A browser that the account has used is counted apart, so no guesser can keep it waiting."""
    browser = request.cookies.get(_BROWSER_COOKIE)
    if browser and services.logins.is_known_browser(name, browser):
        return hash_token(browser)
    return _address(request)


def _address(request: Request) -> str:
    return request.client.host if request.client else ""
