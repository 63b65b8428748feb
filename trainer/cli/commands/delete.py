"""`delete`: remove calls, or a trainee with all their calls, for good."""

import argparse
import sys

from trainer.cli import saved
from trainer.cli.output import printable, tr, warn
from trainer.core import catalogue
from trainer.core.errors import TrainerError
from trainer.core.text import msg, msg_in
from trainer.store import Store, queries


def add_arguments(parser: argparse.ArgumentParser) -> None:
    saved.add_call(parser, "*")
    parser.add_argument(
        "--trainee",
        metavar=tr("NAME"),
        help=tr("this trainee and all their calls"),
    )
    parser.add_argument("--yes", action="store_true", help=tr("do not ask"))


def run(args: argparse.Namespace) -> int:
    if bool(args.call) == bool(args.trainee):
        raise TrainerError(
            msg("Give the id of a call, or --trainee NAME. `gsmr-trainer sessions` shows both.")
        )
    store = Store()
    if args.trainee:
        ids = queries.call_ids(store, queries.Filter(args.trainee))
        listed = [tr("{name} (calls: {count})", name=args.trainee, count=len(ids))]
    else:
        ids = list(dict.fromkeys(map(store.find, args.call)))
        headers = (store.get(call).header for call in ids)
        listed = list(map(saved.call_name, headers))
    if ids and not args.yes and not _confirmed(listed):
        warn(tr("Nothing was deleted."))
        return 0
    if args.trainee:
        store.delete_trainee(args.trainee)
    else:
        for call in ids:
            store.delete(call)
    print(tr("Calls deleted: {count}.", count=len(ids)))
    return 0


def _confirmed(listed: list[str]) -> bool:
    if not sys.stdin.isatty():
        raise TrainerError(
            msg("Deleting cannot be undone, and there is no terminal to ask in. Add --yes.")
        )
    warn("\n".join(map(printable, listed)))
    warn(tr("Delete for good, sound included? [y/N]"))
    yes = msg_in("the answers that confirm, separated by spaces", "y yes")
    in_any_language = {word for lang in catalogue.languages() for word in yes(lang).split()}
    return sys.stdin.readline().strip().lower() in in_any_language
