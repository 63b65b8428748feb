"""An instructor's requests about accounts: the list, a roster, resetting and removing."""

from http import HTTPStatus
from urllib.parse import urlencode

from fastapi import Request
from starlette.concurrency import run_in_threadpool

from trainer.accounts import Account, roster
from trainer.accounts.model import Invitation, Newcomer
from trainer.core.text import msg
from trainer.store import queries
from trainer.web.messages.school import (
    AccountRow,
    AccountsPage,
    ClassChange,
    JoiningSlip,
    NewAccounts,
    RosterRow,
)
from trainer.web.rights import allow, instructor, school_only
from trainer.web.routing import new_router
from trainer.web.school.qr_code import qr_rows
from trainer.web.security import Refusal, allow_body
from trainer.web.services import Services, ServicesDep
from trainer.web.visitor import Visitor, VisitorDep

_MAX_FILE_NAME_CHARACTERS = 255

router = new_router(prefix="/api/accounts")


@router.get("")
@allow(instructor, school_only)
def listed(services: ServicesDep) -> AccountsPage:
    accounts = services.accounts
    found, calls = accounts.listed(), accounts.call_counts()
    return {
        "accounts": [_account_row(account, calls.get(account.id, 0)) for account in found],
        "without_account": _roster_rows(services, accounts.without_account()),
    }


@router.post("/roster")
@allow(instructor, school_only)
async def read_roster(
    request: Request, services: ServicesDep, name: str = "roster", class_name: str = ""
) -> list[RosterRow]:
    """Who a file or a pasted list names, for the instructor to check. Nothing is changed."""
    allow_body(request, roster.MAX_ROSTER_BYTES)
    data, shown_name = await request.body(), name[:_MAX_FILE_NAME_CHARACTERS]
    people = await run_in_threadpool(roster.read_roster, data, shown_name, class_name)
    return await run_in_threadpool(_roster_rows, services, people)


@router.post("", status_code=HTTPStatus.CREATED)
@allow(instructor, school_only)
def invite(services: ServicesDep, wanted: NewAccounts) -> list[JoiningSlip]:
    newcomers = [Newcomer(each.name, each.class_name, wanted.role) for each in wanted.people]
    return [_slip(services, invitation) for invitation in services.accounts.invite(newcomers)]


@router.post("/{account}/reset")
@allow(instructor, school_only)
def reset(services: ServicesDep, visitor: VisitorDep, account: int) -> JoiningSlip:
    other = _someone_else(services, visitor, account)
    return _slip(services, services.accounts.reset(other.name))


@router.post("/{account}/class", status_code=HTTPStatus.NO_CONTENT)
@allow(instructor, school_only)
def move(services: ServicesDep, visitor: VisitorDep, account: int, change: ClassChange) -> None:
    services.accounts.set_class(_someone_else(services, visitor, account).name, change.class_name)


@router.delete("/{account}", status_code=HTTPStatus.NO_CONTENT)
@allow(instructor, school_only)
def remove(services: ServicesDep, visitor: VisitorDep, account: int, calls: bool = False) -> None:
    services.accounts.remove(_someone_else(services, visitor, account).name, with_calls=calls)


def _someone_else(services: Services, visitor: Visitor, account_id: int) -> Account:
    """An instructor cannot shut themselves out, so the school always keeps one."""
    if visitor.account and visitor.account.id == account_id:
        raise Refusal(
            HTTPStatus.CONFLICT, msg("This is your own account. Ask another instructor to do it.")
        )
    for account in services.accounts.listed():
        if account.id == account_id:
            return account
    raise Refusal(HTTPStatus.NOT_FOUND, msg("This account no longer exists. Reload the page."))


def _account_row(account: Account, calls: int) -> AccountRow:
    return {
        "id": account.id,
        "name": account.name,
        "role": account.role,
        "class_name": account.class_name,
        "has_password": account.has_password,
        "calls": calls,
    }


def _roster_rows(services: Services, people: list[Newcomer]) -> list[RosterRow]:
    return [
        {
            "name": person.name,
            "class_name": person.class_name,
            "has_account": services.accounts.find(person.name) is not None,
            "calls": len(queries.call_ids(services.store, queries.Filter(person.name))),
        }
        for person in people
    ]


def _slip(services: Services, invitation: Invitation) -> JoiningSlip:
    account = invitation.account
    # After the `#`, the code is not sent with the request, and so is in no proxy's log.
    query = urlencode({"name": account.name, "code": invitation.code})
    link = f"{services.school_site().address}login#/join?{query}"
    return {
        "name": account.name,
        "class_name": account.class_name,
        "code": invitation.code,
        "expires": invitation.expires.date().isoformat(),
        "link": link,
        "qr_code": qr_rows(link),
    }
