"""Where `grade` writes its report, and in which format."""

import argparse
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from trainer.batch import reports
from trainer.batch.grader import Outcome
from trainer.batch.table import Case
from trainer.batch.wording import tally
from trainer.cli.output import tr, warn
from trainer.cli.terminal.progress import progress_bar, uninterrupted
from trainer.core.errors import FileError
from trainer.core.text import msg

_FORMATS = {".txt": "table", ".json": "json", ".csv": "csv", ".html": "html", ".xml": "junit"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--format",
        type=str.lower,
        choices=list(_FORMATS.values()),
        help=tr("default: table, or by the name of --output"),
    )
    add(
        "--output",
        type=Path,
        metavar="FILE",
        help=tr("write the report to this file"),
    )
    add(
        "--delimiter",
        default=",",
        choices=(",", ";"),
        metavar=",|;",
        help=tr('of CSV output; ";" suits Excel in Italy and Switzerland'),
    )


def write(
    args: argparse.Namespace, title: str, cases: Sequence[Case], outcomes: Iterable[Outcome]
) -> int:
    """Report each outcome as it comes. Whatever stops that, the report is left valid."""
    with progress_bar(len(cases)) as advance, _destination(args, cases) as out:
        report = _report(args, out, title, cases)
        try:
            for outcome in outcomes:
                with uninterrupted():
                    report.add(outcome)
                advance()
        finally:
            with uninterrupted():
                report.close(complete=report.verdicts.total() == len(cases))
                out.flush()
    if args.output:
        written = tr("Report: {file}", file=args.output)
        warn(f"{tally(report.verdicts, args.lang)} {written}")
    return 0 if report.verdicts["pass"] == len(cases) else 1


def format_of(args: argparse.Namespace) -> str:
    """The format asked for, or else the one that the name of the output file stands for."""
    suffix = args.output.suffix.lower() if args.output else ".txt"
    if chosen := args.format or _FORMATS.get(suffix):
        return str(chosen)
    known = ", ".join(_FORMATS)
    raise FileError(
        args.output,
        msg(
            "its format is not known. Give --format, or end the name with one of {known}.",
            known=known,
        ),
    )


@contextmanager
def _destination(args: argparse.Namespace, cases: Sequence[Case]) -> Iterator[TextIO]:
    if args.output is None:
        yield sys.stdout
        return
    inputs = (path for path in (args.file, *(case.audio for case in cases)) if path)
    if args.output.exists() and any(_same_file(path, args.output) for path in inputs):
        raise FileError(
            args.output,
            msg("the report would overwrite a file that is being graded. Choose another name."),
        )
    # Excel reads a CSV file as UTF-8 only if it has a byte-order mark.
    encoding = "utf-8-sig" if format_of(args) == "csv" else "utf-8"
    if format_of(args) == "html" and not args.output.exists():
        args.output.touch(0o600)  # it holds people's voices
    with args.output.open("w", encoding=encoding, errors="replace") as file:
        yield file


def _same_file(path: Path, other: Path) -> bool:
    try:
        return path.samefile(other)
    except (OSError, ValueError):
        return False


def _report(
    args: argparse.Namespace, out: TextIO, title: str, cases: Sequence[Case]
) -> reports.Report:
    match format_of(args):
        case "json":
            return reports.JsonReport(out, args.lang, title)
        case "csv":
            return reports.CsvReport(out, args.lang, title, args.delimiter)
        case "junit":
            return reports.JunitReport(out, args.lang, title)
        case "html":
            from trainer.batch.report_html import HtmlReport

            return HtmlReport(out, args.lang, title)
    from trainer.cli.grading.terminal_report import TerminalReport

    return TerminalReport(out, args.lang, title, cases)
