"""`bench`: error rates, speed and memory on labelled cases."""

import argparse
import time
from contextlib import closing
from pathlib import Path

from rich import box
from rich.table import Table

from trainer.batch import memory
from trainer.batch.grader import Batch, Outcome
from trainer.batch.rates import MEASURES, SPLITS, Scoreboard, checked_labels
from trainer.batch.table import read_table
from trainer.batch.wording import EXPECTED, HEARD, INCOMPLETE
from trainer.cli.output import console, print_json, printable, shown, tr, tr_in, warn
from trainer.cli.terminal.progress import progress_bar, uninterrupted
from trainer.core import paths
from trainer.core.files import MEGABYTE
from trainer.core.text import msg, msg_in
from trainer.core.types import Json

FORMAT_VERSION = 1

_NAMES = {
    "faulty_passed": msg("Faulty passed"),
    "correct_failed": msg("Correct failed"),
    "correct_unclear": msg("Correct unclear"),
    "faulty_unclear": msg("Faulty unclear"),
    "fault_named": msg("Right finding named"),
    "fault_not_named": msg("Right finding not named"),
    "error": msg_in("bench", "Not graded"),
    "channel": msg_in("bench", "Channel"),
    "voice": msg_in("bench", "Voice"),
    "fault": msg_in("bench", "Fault"),
}
#: A shorter time than this is not measured, and must not divide.
_LEAST_SECONDS = 0.001


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "table",
        nargs="?",
        type=Path,
        metavar="CASES",
        help=tr("a table with a column `label` (default: the bundled synthetic clips)"),
    )
    add("--engine", metavar="builtin|vosk", help=tr("the recogniser"))
    add("--format", type=str.lower, choices=("table", "json"), default="table")
    add(
        "--misses",
        action="store_true",
        help=tr("list the cases that were missed"),
    )


def run(args: argparse.Namespace) -> int:
    began = time.perf_counter()
    path = args.table or paths.AUDIO_FIXTURES / "cases.csv"
    table = read_table(path)
    labels = list(map(checked_labels, (case.id for case in table.cases), table.labels))
    for warning in table.warnings:
        warn(warning.message(args.lang))
    batch = Batch(table.cases, args.engine, args.phraseology)
    loaded = time.perf_counter()
    board, misses, count, sound = Scoreboard(), list[Json](), 0, 0.0
    with closing(batch.outcomes()) as outcomes:
        try:
            with progress_bar(len(labels)) as advance:
                for label, outcome in zip(labels, outcomes, strict=True):
                    with uninterrupted():
                        if kind := board.add(label, outcome.result):
                            misses.append(_miss(kind, label, outcome, args.lang))
                        count, sound = count + 1, sound + outcome.audio_seconds
                    advance()
        finally:
            errors = sum(miss["miss"] == "error" for miss in misses)
            figures = {
                "format_version": FORMAT_VERSION,
                "table": str(path),
                "engine": batch.recogniser.name if batch.recogniser else None,
                "cases": count,
                "errors": errors,
                "complete": count == len(labels),
                **board.to_json(),
                "load_seconds": round(loaded - began, 3),
                "grading_seconds": round(time.perf_counter() - loaded, 3),
                "audio_seconds": round(sound, 2),
                "peak_memory_mb": round(memory.peak_bytes() / MEGABYTE),
                "misses": misses,
            }
            print_json(figures) if args.format == "json" else _print(figures, args)
    return 1 if errors else 0


def _miss(kind: str, labels: dict[str, str], outcome: Outcome, lang: str) -> Json:
    case, result = outcome.case, outcome.result
    return {
        "id": case.id,
        "miss": kind,
        **labels,
        "verdict": result.verdict,
        "expected": case.expected,
        "heard": result.heard,
        "findings": [{"code": f.code, "message": f.message(lang)} for f in result.findings],
    }


def _print(figures: Json, args: argparse.Namespace) -> None:
    out = console()
    name = printable(str(args.table or tr("Bundled synthetic clips")))
    heading = tr("{table}. Cases: {count}.", table=name, count=figures["cases"])
    if figures["engine"]:
        heading += " " + tr("Engine: {engine}.", engine=figures["engine"])
    out.print(heading, soft_wrap=True)
    out.print(_rates("", {tr_in("bench", "All"): figures["overall"]}))
    for split in SPLITS:
        if groups := figures[f"by_{split}"]:
            out.print(_rates(shown(_NAMES[split]), groups))
    out.print(*_speed(figures), sep="\n")
    for miss in figures["misses"]:
        if args.misses or miss["miss"] == "error":
            out.print("", *map(printable, _miss_lines(miss, args.lang)), sep="\n", soft_wrap=True)
    if not figures["complete"]:
        out.print(INCOMPLETE(args.lang))


def _rates(heading: str, groups: dict[str, Json]) -> Table:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
    table.add_column(heading, overflow="fold")
    table.add_column(tr_in("bench", "Measure"), no_wrap=True)
    for title in (tr_in("bench", "Cases"), "%", tr("95% interval")):
        table.add_column(title, justify="right", no_wrap=True)
    for name, rates in groups.items():
        for place, measure in enumerate(key for key in MEASURES if rates[key]["total"]):
            rate = rates[measure]
            table.add_row(
                "" if place else printable(name),
                shown(_NAMES[measure]),
                f"{rate['count']}/{rate['total']}",
                f"{rate['rate']:.1%}",
                f"{100 * rate['low']:.1f}–{rate['high']:.1%}",
            )
    return table


def _speed(figures: Json) -> list[str]:
    seconds = max(figures["grading_seconds"], _LEAST_SECONDS)
    rate = f"{figures['cases'] / seconds:.1f}"
    if figures["audio_seconds"]:
        factor = f"{figures['audio_seconds'] / seconds:.0f}"
        speed = tr("Speed: {rate} cases a second, {factor}× real time.", rate=rate, factor=factor)
    else:
        speed = tr("Speed: {rate} cases a second.", rate=rate)
    costs = tr(
        "Loading: {loading} s. Grading: {grading} s. Peak memory: {memory} MB.",
        loading=f"{figures['load_seconds']:.1f}",
        grading=f"{seconds:.1f}",
        memory=figures["peak_memory_mb"],
    )
    return [speed, costs]


def _miss_lines(miss: Json, lang: str) -> list[str]:
    labels = ", ".join(miss[split] for split in SPLITS if miss[split])
    return [
        f"{miss['id']}: {shown(_NAMES[miss['miss']])}" + (f" ({labels})" if labels else ""),
        f"  {EXPECTED(lang):<9}{miss['expected']}",
        f"  {HEARD(lang):<9}{miss['heard']}",
        *(f"  {finding['code']}: {finding['message']}" for finding in miss["findings"]),
    ]
