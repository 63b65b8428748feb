"""`delete`: remove calls, or a trainee with all their calls, for good."""

import argparse
import sys

from trainer.cli import saved
from trainer.cli.output import printable, tr, warn
from trainer.core.errors import TrainerError
from trainer.store import Store, queries


def add_arguments(parser: argparse.ArgumentParser) -> None:
    saved.add_call(parser, "*")
    parser.add_argument(
        "--trainee",
        metavar=tr("NAME", "NOME"),
        help=tr("this trainee and all their calls", "questo allievo e tutte le sue conversazioni"),
    )
    parser.add_argument("--yes", action="store_true", help=tr("do not ask", "senza conferma"))


def run(args: argparse.Namespace) -> int:
    if bool(args.call) == bool(args.trainee):
        raise TrainerError(
            "Give the id of a call, or --trainee NAME. `gsmr-trainer sessions` shows both.",
            "Indica il codice di una conversazione, oppure --trainee NOME. "
            "`gsmr-trainer sessions` li mostra.",
        )
    store = Store()
    if args.trainee:
        ids = queries.call_ids(store, queries.Filter(args.trainee))
        doomed = [f"{args.trainee} ({tr('calls', 'conversazioni')}: {len(ids)})"]
    else:
        ids = list(dict.fromkeys(map(store.find, args.call)))
        headers = (store.get(call).header for call in ids)
        doomed = [f"{h.id[: saved.SHORT_ID]}  {h.trainee}  {h.scenario}" for h in headers]
    if ids and not args.yes and not _confirmed(doomed):
        warn(tr("Nothing was deleted.", "Nulla è stato eliminato."))
        return 0
    if args.trainee:
        store.delete_trainee(args.trainee)
    else:
        for call in ids:
            store.delete(call)
    print(tr(f"Calls deleted: {len(ids)}.", f"Conversazioni eliminate: {len(ids)}."))
    return 0


def _confirmed(doomed: list[str]) -> bool:
    if not sys.stdin.isatty():
        raise TrainerError(
            "Deleting cannot be undone, and there is no terminal to ask in. Add --yes.",
            "L'eliminazione è definitiva, e non c'è un terminale in cui confermarla. "
            "Aggiungi --yes.",
        )
    warn("\n".join(map(printable, doomed)))
    warn(tr("Delete for good, sound included? [y/N]", "Eliminare per sempre, con l'audio? [s/N]"))
    return sys.stdin.readline().strip().lower() in ("y", "yes", "s", "si", "sì")
