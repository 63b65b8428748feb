"""`sessions`: the saved calls, newest first, or the turns that wait for the instructor."""

import argparse
import sys

from rich import box
from rich.table import Table
from rich.text import Text

from trainer.cli import saved
from trainer.cli.output import console, print_json, printable, tr, warn
from trainer.core.types import Json
from trainer.store import Store, queries, tables

FORMAT_VERSION = 1
_SCREENFUL = 40


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--format", choices=("table", "json", "csv"), default="table")
    add(
        "--all",
        action="store_true",
        help=tr(
            f"the table shows more than the newest {_SCREENFUL}",
            f"la tabella mostra più delle ultime {_SCREENFUL}",
        ),
    )
    add(
        "--queue",
        action="store_true",
        help=tr(
            "only calls with unclear or disputed turns that nobody has reviewed",
            "solo le conversazioni con turni incerti o contestati ancora da rivedere",
        ),
    )
    saved.add_filters(parser)


def run(args: argparse.Namespace) -> int:
    store, where = Store(), saved.selection(args)
    limit = -1 if args.all or args.queue or args.format != "table" else _SCREENFUL
    calls = queries.calls(store, where, limit)
    calls = [call for call in calls if call.waiting or not args.queue]
    rows = [call.to_json(args.lang) for call in calls]
    if args.format == "json":
        print_json({"format_version": FORMAT_VERSION, "sessions": rows})
    elif args.format == "csv":
        sys.stdout.write(tables.calls_table(calls, args.lang))
    elif rows:
        console().print(_table(rows))
        total = len(rows) if args.queue else queries.totals(store, where)["calls"]
        warn(_footer(len(rows), total))
    elif queries.totals(store)["calls"]:
        warn(tr("No saved call matches.", "Nessuna conversazione salvata corrisponde."))
    else:
        warn(
            tr(
                "No call is saved yet. Practise one with `gsmr-trainer serve` or `practice`.",
                "Nessuna conversazione salvata. Svolgine una con `gsmr-trainer serve` o "
                "`practice`.",
            )
        )
    return 0


def _table(rows: list[Json]) -> Table:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False, collapse_padding=True)
    table.add_column("ID", no_wrap=True)
    table.add_column(tr("When", "Quando"), no_wrap=True)
    for title in (tr("Trainee", "Allievo"), "Scenario"):
        table.add_column(title, overflow="fold")
    table.add_column(tr("Verdict", "Esito"), no_wrap=True)
    for row in rows:
        notes = {"*": row["reviewed"], "?": row["waiting"]}
        table.add_row(
            row["id"][: saved.SHORT_ID],
            saved.moment(row["started"]),
            printable(row["trainee"]),
            printable(row["scenario"]),
            Text.assemble(saved.verdict_text(row["verdict"]), *(n for n in notes if notes[n])),
        )
    return table


def _footer(shown: int, total: int) -> str:
    more = tr(" (--all shows the rest)", " (--all mostra le altre)") if total > shown else ""
    return tr(
        f"Calls: {shown} of {total}{more}. * reviewed, ? turns to review.\n"
        "`gsmr-trainer replay ID` plays one.",
        f"Conversazioni: {shown} su {total}{more}. * rivista, ? turni da rivedere.\n"
        "`gsmr-trainer replay ID` ne fa riascoltare una.",
    )
