"""`sessions`: the saved calls, newest first, or the turns that wait for the instructor."""

import argparse
import sys

from rich import box
from rich.table import Table
from rich.text import Text

from trainer.cli import saved
from trainer.cli.output import console, print_json, printable, shown, tr, warn
from trainer.core.text import msg, msg_in
from trainer.core.types import Json
from trainer.store import Store, queries, tables

FORMAT_VERSION = 1
_TABLE_ROWS = 40
#: From this width of the terminal, the role and the reviewer have columns too.
_WIDE_COLUMNS = 110
_LEVELS = {"guided": msg("Guided"), "practice": msg("Practice"), "exam": msg("Exam")}
_MODES = {
    "spoken": msg_in("how a call was held", "spoken"),
    "typed": msg_in("how a call was held", "typed"),
    "mixed": msg_in("how a call was held", "partly typed"),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--format", choices=("table", "json", "csv"), default="table")
    add(
        "--all",
        action="store_true",
        help=tr("the table shows more than the newest {rows}", rows=_TABLE_ROWS),
    )
    add(
        "--queue",
        action="store_true",
        help=tr("only calls with unclear or disputed turns that nobody has reviewed"),
    )
    saved.add_filters(parser)


def run(args: argparse.Namespace) -> int:
    store, where = Store(), saved.selection(args)
    limit = -1 if args.all or args.queue or args.format != "table" else _TABLE_ROWS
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
        warn(tr("No saved call matches."))
    else:
        warn(tr("No call is saved yet. Practise one with `gsmr-trainer serve` or `practice`."))
    return 0


def _table(rows: list[Json]) -> Table:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False, collapse_padding=True)
    table.add_column("ID", no_wrap=True)
    table.add_column(tr("When"), no_wrap=True)
    for title in (tr("Trainee"), tr("Scenario")):
        table.add_column(title, overflow="fold")
    table.add_column(tr("How"))
    table.add_column(tr("Verdict"), no_wrap=True)
    is_wide = console().width >= _WIDE_COLUMNS
    for title in (tr("Role"), tr("Reviewer")) if is_wide else ():
        table.add_column(title, overflow="fold")
    for row in rows:
        flags = ("*" if row["reviewed"] else "") + ("?" if row["waiting"] else "")
        people = (row["role"], ", ".join(row["reviewers"])) if is_wide else ()
        table.add_row(
            row["id"][: saved.SHORT_ID],
            saved.moment(row["started"]),
            printable(row["trainee"]),
            printable(row["scenario"]),
            _how(row),
            Text.assemble(saved.verdict_text(row["verdict"]), flags),
            *map(printable, people),
        )
    return table


def _how(row: Json) -> str:
    labels = (_LEVELS.get(row["level"]), _MODES.get(row["mode"]))
    return ", ".join(shown(label) for label in labels if label)


def _footer(listed: int, total: int) -> str:
    if total > listed:
        count = tr("Calls: {shown} of {total} (--all shows the rest).", shown=listed, total=total)
    else:
        count = tr("Calls: {shown} of {total}.", shown=listed, total=total)
    legend = tr("* reviewed, ? turns to review.\n`gsmr-trainer replay ID` plays one.")
    return f"{count} {legend}"
