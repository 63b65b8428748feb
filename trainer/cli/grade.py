"""`grade`: readbacks from a table, one clip or one typed line."""

import argparse
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TextIO

from trainer.batch import reports
from trainer.batch.grader import Batch, Outcome
from trainer.batch.table import Case, read_table
from trainer.batch.wording import tally
from trainer.cli.output import tr, warn
from trainer.cli.progress import progress_bar, uninterrupted
from trainer.errors import TrainerError
from trainer.rulebook.vocabulary_files import PROCEDURES
from trainer.textfile import FileError

_FORMATS = {".txt": "table", ".json": "json", ".csv": "csv", ".html": "html", ".xml": "junit"}
_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "file",
        nargs="?",
        type=Path,
        metavar="FILE",
        help=tr(
            "a CSV or xlsx table of cases, or a recording",
            "una tabella di casi CSV o xlsx, o una registrazione",
        ),
    )
    add("--expected", metavar="TEXT", help=tr("what should have been said", "ciò che andava detto"))
    add(
        "--said",
        metavar="TEXT",
        help=tr(
            "what was said, in the place of a recording",
            "ciò che è stato detto, al posto della registrazione",
        ),
    )
    add(
        "--rulebook",
        default="pct",
        type=str.lower,
        metavar="pct|rct",
        help=tr(
            "for cases that name none (default: pct)",
            "per i casi che non lo indicano (predefinito: pct)",
        ),
    )
    add(
        "--procedure",
        default="protocollo",
        type=str.lower,
        choices=PROCEDURES,
        help=tr(
            "for cases that name none (default: protocollo)",
            "per i casi che non la indicano (predefinita: protocollo)",
        ),
    )
    add("--engine", metavar="builtin|vosk", help=tr("the recogniser", "il riconoscitore"))
    add(
        "--format",
        choices=list(_FORMATS.values()),
        help=tr(
            "default: table, or by the name of --output",
            "predefinito: table, o secondo il nome di --output",
        ),
    )
    add(
        "--output",
        type=Path,
        metavar="FILE",
        help=tr("write the report to this file", "scrive il rapporto in questo file"),
    )
    add(
        "--delimiter",
        default=",",
        choices=(",", ";"),
        metavar=",|;",
        help=tr(
            'of CSV output; ";" suits Excel in Italy and Switzerland',
            'del rapporto CSV; ";" va bene per Excel in Italia e in Svizzera',
        ),
    )


def run(args: argparse.Namespace) -> int:
    one = args.expected is not None or args.said is not None
    cases = [_one_case(args)] if one else _table_cases(args)
    title = cases[0].id if one else args.file.name
    batch = Batch(cases, args.engine, args.phraseology)
    with closing(batch.outcomes()) as outcomes:
        if not one:
            return _write(args, title, cases, outcomes)
        outcome = next(outcomes)
    if outcome.result.verdict != "error":
        return _write(args, title, cases, [outcome])
    if _format(args) != "table":
        _write(args, title, cases, [outcome])
    cause = outcome.result.findings[0].message
    raise TrainerError(cause.en, cause.it)


def _write(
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
        warn(f"{tally(report.verdicts, args.lang)} {tr('Report', 'Rapporto')}: {args.output}")
    return 0 if report.verdicts["pass"] == len(cases) else 1


def _one_case(args: argparse.Namespace) -> Case:
    if args.expected is None or (args.file is None) == (args.said is None):
        raise _usage()
    name = args.file.name if args.file else "said"
    return Case(name, args.expected, args.rulebook, args.procedure, args.file, args.said or "")


def _table_cases(args: argparse.Namespace) -> list[Case]:
    if args.file is None:
        raise _usage()
    try:
        table = read_table(args.file, args.rulebook, args.procedure)
    except TrainerError as error:
        if args.file.suffix.lower() in _TABLE_SUFFIXES:
            raise
        usage = _usage()
        raise TrainerError(f"{error.en}\n{usage.en}", f"{error.it}\n{usage.it}") from error
    for warning in table.warnings:
        warn(warning.message(args.lang))
    return table.cases


def _usage() -> TrainerError:
    forms = "\n  grade CASES.csv\n  grade AUDIO --expected {0}\n  grade --said {0} --expected {0}"
    return TrainerError(
        "Give a table, or a recording or typed words with the expected text:"
        + forms.format('"TEXT"'),
        "Indica una tabella, oppure una registrazione o una frase con il testo atteso:"
        + forms.format('"TESTO"'),
    )


def _format(args: argparse.Namespace) -> str:
    suffix = args.output.suffix.lower() if args.output else ".txt"
    if chosen := args.format or _FORMATS.get(suffix):
        return str(chosen)
    known = ", ".join(_FORMATS)
    raise FileError(
        args.output,
        f"its format is not known. Give --format, or end the name with one of {known}.",
        f"formato sconosciuto. Indica --format, o usa una di queste estensioni: {known}.",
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
            "the report would overwrite a file that is being graded. Choose another name.",
            "il rapporto sovrascriverebbe un file da valutare. Scegli un altro nome.",
        )
    # Excel reads a CSV file as UTF-8 only if it has a byte-order mark.
    encoding = "utf-8-sig" if _format(args) == "csv" else "utf-8"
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
    match _format(args):
        case "json":
            return reports.JsonReport(out, args.lang, title)
        case "csv":
            return reports.CsvReport(out, args.lang, title, args.delimiter)
        case "junit":
            return reports.JunitReport(out, args.lang, title)
        case "html":
            from trainer.batch.report_html import HtmlReport

            return HtmlReport(out, args.lang, title)
    from trainer.cli.grade_table import TerminalReport

    return TerminalReport(out, args.lang, title, cases)
