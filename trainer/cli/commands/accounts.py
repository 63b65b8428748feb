"""`accounts`: list, add, reset and remove the accounts of trainees and instructors."""

import argparse
import getpass
import sys
from collections.abc import Callable
from pathlib import Path

from trainer.accounts import Account, Accounts, roster
from trainer.accounts.model import Invitation, Newcomer
from trainer.cli import output
from trainer.cli.output import printable, tr, warn
from trainer.cli.parser import Parser
from trainer.core.errors import TrainerError
from trainer.core.files import open_file
from trainer.core.text import msg
from trainer.store import Store

#: More than any password that is accepted, so that a long one is refused and not cut.
_MAX_READ_CHARACTERS = 1000


def add_arguments(parser: Parser) -> None:
    parser.add_argument(
        "action", nargs="?", choices=_ACTIONS, default="list", help=tr("what to do (default: list)")
    )
    parser.add_argument(
        "name",
        nargs="?",
        metavar=tr("NAME"),
        help=tr("the person's name; for `roster`, a file of names"),
    )
    parser.add_argument(
        "--role",
        choices=("instructor", "trainee"),
        default="trainee",
        help=tr("the role of a new account (default: trainee)"),
    )
    parser.add_argument(
        "--class", dest="class_name", default="", metavar=tr("NAME"), help=tr("the trainee's class")
    )
    parser.add_argument(
        "--password-stdin",
        action="store_true",
        help=tr("read the password from standard input, instead of giving a joining code"),
    )
    parser.add_argument(
        "--with-calls",
        action="store_true",
        help=tr("with `remove`: delete the calls too, for good"),
    )
    parser.add_argument(
        "--format",
        choices=("table", "json"),
        default="table",
        help=tr("form of the list (default: table)"),
    )
    parser.intermixed = True


def run(args: argparse.Namespace) -> int:
    if args.action != "list" and args.name is None:
        raise TrainerError(msg("Give a name after `accounts {action}`.", action=args.action))
    _ACTIONS[args.action](Accounts(Store()), args)
    return 0


def _list(accounts: Accounts, args: argparse.Namespace) -> None:
    found = accounts.trainees(args.class_name) if args.class_name else accounts.listed()
    calls = accounts.call_counts()
    if args.format == "json":
        entries = [_entry(account, calls.get(account.id, 0)) for account in found]
        output.print_json({"format_version": 1, "accounts": entries})
        return
    if not found:
        warn(tr("There are no accounts. `gsmr-trainer accounts add NAME` makes one."))
    roles = {"instructor": tr("Instructor"), "trainee": tr("Trainee")}
    width = max((len(account.name) for account in found), default=0)
    for account in found:
        state = "" if account.has_password else tr("Not joined yet")
        columns = account.name.ljust(width), roles[account.role], account.class_name, state
        print("  ".join(filter(None, columns)))


def _entry(account: Account, calls: int) -> dict[str, object]:
    return {
        "name": account.name,
        "role": account.role,
        "class": account.class_name,
        "joined": account.has_password,
        "calls": calls,
    }


def _add(accounts: Accounts, args: argparse.Namespace) -> None:
    if args.password_stdin:
        account = accounts.add(args.name, args.role, _read_password(), args.class_name)
        print(tr("{name} can now log in.", name=account.name))
    else:
        invitations = accounts.invite([Newcomer(args.name, args.class_name, args.role)])
        _print_codes(invitations)
        account = invitations[0].account
    if calls := accounts.call_counts().get(account.id):
        print(tr("Saved calls that now belong to this account: {count}.", count=calls))


def _add_roster(accounts: Accounts, args: argparse.Namespace) -> None:
    with open_file(Path(args.name), roster.MAX_ROSTER_BYTES) as file:
        people = roster.read_roster(file.read(), args.name, args.class_name)
    newcomers = []
    for person in people:
        if accounts.find(person.name):
            warn(tr("{name} already has an account, which stays as it is.", name=person.name))
        else:
            newcomers.append(person)
    if newcomers:
        _print_codes(accounts.invite(newcomers))


def _reset(accounts: Accounts, args: argparse.Namespace) -> None:
    if args.password_stdin:
        account = accounts.set_password(args.name, _read_password())
        print(tr("{name} can now log in.", name=account.name))
    else:
        _print_codes([accounts.reset(args.name)])


def _remove(accounts: Accounts, args: argparse.Namespace) -> None:
    account = accounts.remove(args.name, args.with_calls)
    if args.with_calls:
        print(tr("The account and the calls of {name} are deleted.", name=account.name))
    else:
        print(tr("The account of {name} is removed. Their calls stay.", name=account.name))


def _read_password() -> str:
    if sys.stdin.isatty():
        return getpass.getpass(tr("Password:") + " ")
    return sys.stdin.readline(_MAX_READ_CHARACTERS).rstrip("\r\n")


def _print_codes(invitations: list[Invitation]) -> None:
    for invitation in invitations:
        account = invitation.account
        print(*map(printable, (account.name, account.class_name, invitation.code)), sep="\t")
    warn(
        tr(
            "Each code works once, until {day}. On the login page, choose “I have a joining code”.",
            day=invitations[0].expires.date().isoformat(),
        )
    )


_ACTIONS: dict[str, Callable[[Accounts, argparse.Namespace], None]] = {
    "list": _list,
    "add": _add,
    "roster": _add_roster,
    "reset": _reset,
    "remove": _remove,
}
