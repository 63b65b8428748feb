"""`grade`: readbacks from a table, one clip or one typed line."""

import argparse
from contextlib import closing
from dataclasses import replace
from pathlib import Path

from trainer.audio.decoding.folder import audio_files
from trainer.batch.grader import Batch
from trainer.batch.table import Case, read_table
from trainer.cli.grading import recorded_calls, reporting
from trainer.cli.output import tr, warn
from trainer.core.errors import TrainerError
from trainer.core.text import Text, msg
from trainer.rulebook.loading.vocabulary_files import PROCEDURES
from trainer.speech import engines

_TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "file",
        nargs="?",
        type=Path,
        metavar="FILE",
        help=tr("a CSV or xlsx table of cases, a recording, or a folder of recordings"),
    )
    add("--expected", metavar=tr("TEXT"), help=tr("what should have been said"))
    add(
        "--said",
        metavar=tr("TEXT"),
        help=tr("what was said, in the place of a recording"),
    )
    add(
        "--rulebook",
        default="pct",
        type=str.lower,
        metavar="pct|rct",
        help=tr("for cases that name none (default: pct)"),
    )
    add(
        "--procedure",
        default="protocollo",
        type=str.lower,
        choices=PROCEDURES,
        help=tr("for cases that name none (default: protocollo)"),
    )
    add("--engine", metavar="|".join(engines.NAMES), help=tr("the recogniser"))
    add(
        "--track",
        type=int,
        metavar="N",
        help=tr("which sound track of a video, from 1 (default: the one with speech)"),
    )
    reporting.add_arguments(parser)
    recorded_calls.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    reporting.format_of(args)  # a mistaken option is told before any work is done
    if args.scenario is not None:
        return recorded_calls.run(args)
    if args.trainee is not None or args.role is not None:
        raise TrainerError(
            msg("--trainee and --role are for whole calls. Give --scenario too, or leave them out.")
        )
    if args.expected is None and args.said is None:
        return _grade_many(args, _table_cases(args))
    if args.expected is None or (args.file is None) == (args.said is None):
        raise _usage()
    if args.file and args.file.is_dir():
        files = audio_files(args.file, lambda left_out: warn(left_out(args.lang)))
        return _grade_many(args, [_case(args, path) for path in files])
    return _grade_one(args, _case(args, args.file))


def _grade_many(args: argparse.Namespace, cases: list[Case]) -> int:
    batch = Batch(cases, args.engine, args.phraseology)
    batch.vocabulary.book(args.rulebook)
    with closing(batch.outcomes()) as outcomes:
        return reporting.write(args, args.file.resolve().name, cases, outcomes)


def _grade_one(args: argparse.Namespace, case: Case) -> int:
    """Where the only case cannot be graded, the input was unusable."""
    (outcome,) = Batch([case], args.engine, args.phraseology).outcomes()
    if outcome.result.verdict != "error":
        return reporting.write(args, case.id, [case], [outcome])
    if reporting.format_of(args) != "table":
        reporting.write(args, case.id, [case], [outcome])
    raise TrainerError(outcome.result.findings[0].message)


def _case(args: argparse.Namespace, audio: Path | None) -> Case:
    name = audio.name if audio else "said"
    said = args.said or ""
    return Case(name, args.expected, args.rulebook, args.procedure, audio, said, track=args.track)


def _table_cases(args: argparse.Namespace) -> list[Case]:
    if args.file is None or args.file.is_dir():
        raise _usage()
    try:
        table = read_table(args.file, args.rulebook, args.procedure)
    except TrainerError as error:
        if args.file.suffix.lower() in _TABLE_SUFFIXES:
            raise
        raise TrainerError(Text.join("\n", (error.text, _usage().text))) from error
    for warning in table.warnings:
        warn(warning.message(args.lang))
    if args.track is None:
        return table.cases
    return [replace(case, track=args.track) for case in table.cases]


def _usage() -> TrainerError:
    return TrainerError(
        msg(
            "Give a table, a readback with its expected text, or a whole call with its scenario:\n"
            "  grade CASES.csv\n"
            '  grade AUDIO --expected "TEXT"\n'
            '  grade --said "TEXT" --expected "TEXT"\n'
            "  grade AUDIO --scenario ID\n"
            "AUDIO is a recording or a folder of recordings."
        )
    )
