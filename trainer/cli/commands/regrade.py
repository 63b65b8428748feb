"""`regrade`: grade saved calls again, and show what changed."""

import argparse

from rich.text import Text

from trainer.cli import saved
from trainer.cli.output import console, print_json, printable, tr, warn
from trainer.rulebook.library import Library
from trainer.speech import engines
from trainer.store import Store
from trainer.store.regrade import Regrading, regrade

FORMAT_VERSION = 1


def add_arguments(parser: argparse.ArgumentParser) -> None:
    saved.add_call(parser, "+")
    add = parser.add_argument
    add(
        "--engine",
        metavar="|".join(engines.NAMES),
        help=tr(
            "hear the sound again with this recogniser (default: keep the words that were heard)"
        ),
    )
    add(
        "--keep",
        action="store_true",
        help=tr("save the new results beside the first"),
    )
    add("--format", choices=("table", "json"), default="table")
    saved.add_signature(parser)


def run(args: argparse.Namespace) -> int:
    store = Store()
    ids = list(dict.fromkeys(map(store.find, args.call)))
    library = Library(args.phraseology)
    recogniser = engines.load(args.engine) if args.engine else None
    done = []
    for call in ids:
        with saved.share_bar(tr("Grading")) as progress:
            regrading = regrade(store, call, library, recogniser, progress)
        done.append(regrading)
        if args.keep:
            regrading.keep(store, saved.signature(args))
        if args.format == "table":
            _print(regrading, args.lang)
    if args.format == "json":
        calls = [regrading.to_json(args.lang) for regrading in done]
        print_json({"format_version": FORMAT_VERSION, "kept": args.keep, "calls": calls})
    if not args.keep and any(regrading.changes for regrading in done):
        warn(tr("Nothing was saved; --keep saves it."))
    return 0


def _print(regrading: Regrading, lang: str) -> None:
    out = console()
    out.print(
        printable(f"{saved.call_name(regrading.record.header)} "), _from_to(*regrading.verdicts)
    )
    changed = len(regrading.changes)
    out.print(tr("Turns changed: {count} of {total}.", count=changed, total=regrading.graded))
    for change in regrading.changes:
        before, after = change.before, change.after
        turn = tr("Turn {number}", number=change.turn)
        heading = Text.assemble(f"\n{turn}: ", _from_to(before.verdict, after.verdict))
        if change.ruled:
            heading.append(" " + tr("(the instructor's verdict stands)"))
        out.print(heading)
        same = before.heard == after.heard
        lines = [] if same else [f"- «{before.heard}»", f"+ «{after.heard}»"]
        lines += [f"- {finding.message(lang)}" for finding in change.gone]
        lines += [f"+ {finding.message(lang)}" for finding in change.new]
        for line in lines:
            out.print(f"  {printable(line)}", soft_wrap=True)


def _from_to(before: str, after: str) -> Text:
    return Text(" -> ").join(map(saved.verdict_text, dict.fromkeys((before, after))))
