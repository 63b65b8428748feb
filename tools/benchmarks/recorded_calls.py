"""How many made recordings of whole calls get every verdict right.

Give a folder from `python -m tools.calls.make`. With none, the calls are made now with eSpeak,
which the recogniser was trained on: that shows how well calls are followed, not how well they are
heard. Exits with 1 if a faulty call passes.
"""

import argparse
import json
import os
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import soundfile

from tools.calls import make
from tools.calls.plays import Line
from trainer.recorded_calls import grade_recording
from trainer.rulebook.library import Library
from trainer.speech import engines
from trainer.store import Store
from trainer.store.model import Record, Turn
from trainer.store.reviewed import automatic_verdict

_VALUE_FAULTS = {"wrong_value", "wrong_meaning"}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path)
    parser.add_argument("--engine", choices=engines.NAMES, default="builtin")
    parser.add_argument("--why", action="store_true", help="say what went wrong in each call")
    parser.add_argument("--every", type=int, default=1, metavar="N", help="only each Nth call")
    args = parser.parse_args()
    library, recogniser = Library(), engines.load(args.engine, threads=1)
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(os.cpu_count()) as pool:
        folder, store = args.folder or Path(scratch), Store(Path(scratch))
        if not args.folder:
            make.make(folder, make.SETS["held-out"], make.espeak_voices())
        labels = json.loads((folder / make.LABELS).read_text(encoding="utf-8"))[:: args.every]
        files = [folder / label["file"] for label in labels]
        scenarios = [library.get(label["scenario"]) for label in labels]
        grade = partial(grade_recording, recogniser=recogniser, store=store, trainee="made")
        started = time.process_time()
        graded = list(pool.map(grade, files, scenarios))
        seconds = sum(soundfile.info(file).duration for file in files)
        print(f"{time.process_time() - started:.0f} s of CPU time for {seconds:.0f} s of sound")
    sys.exit(1 if _report(labels, graded, args.why) else 0)


def mistakes(lines: Sequence[Line], records: Sequence[Record]) -> list[str]:
    """Every way in which the grading of a made call differs from its labels."""
    turns = [turn for record in records for turn in record.turns if turn.side != "note"]
    found = [record.ending.note.en for record in records if record.ending and record.ending.note]
    if [(t.party, t.step) for t in turns] != [(line.party, line.step) for line in lines]:
        return [*found, *(f"{t.party} {t.step}: {t.text}" for t in turns)]
    for line, turn in zip(lines, turns, strict=True):
        if not _is_right(line, turn):
            said = " ".join(each.message.en for each in turn.result.findings) if turn.result else ""
            found.append(
                f"{line.text} | {turn.text} | {turn.result and turn.result.verdict} {said}"
            )
    verdicts = list(map(automatic_verdict, records))
    return found + [f"the call: {verdicts}"] * (verdicts != [_label(lines)])


def _is_right(line: Line, turn: Turn) -> bool:
    if not turn.result:
        return not (line.fault or line.readback)
    codes = {each.code for each in turn.result.findings if each.fault}
    if not line.fault:
        return turn.result.verdict == "pass"
    return bool(codes & (_VALUE_FAULTS if line.fault in _VALUE_FAULTS else {line.fault}))


def _label(lines: Sequence[Line]) -> str:
    return "fail" if any(line.fault for line in lines) else "pass"


def _report(labels: Sequence[Mapping[str, Any]], graded: Sequence[list[Record]], why: bool) -> int:
    """Print the figures. Returns the number of faulty calls that passed."""
    outcomes, right, total = Counter[tuple[str, str]](), Counter[str](), Counter[str]()
    for label, records in zip(labels, graded, strict=True):
        lines = [Line(**line) for line in label["lines"]]
        verdicts = set(map(automatic_verdict, records))
        outcomes[_label(lines), next(v for v in ("fail", "unclear", "pass") if v in verdicts)] += 1
        wrong = mistakes(lines, records)
        channels = "mono" if label["channels"] == 1 else "two channels"
        for group in ("all", channels, "radio" if label["radio"] else "clean"):
            total[group] += 1
            right[group] += not wrong
        if wrong and why:
            print(label["file"], *wrong, sep="\n  ")
    for group in ("all", "mono", "two channels", "clean", "radio"):
        share = right[group] / max(1, total[group])
        print(f"Every verdict right, {group}: {right[group]} of {total[group]} ({share:.0%})")
    for made, name in (("pass", "Right"), ("fail", "Faulty")):
        counts = (f"{outcomes[made, verdict]} {verdict}" for verdict in ("pass", "unclear", "fail"))
        print(f"{name} calls: {', '.join(counts)}")
    return outcomes["fail", "pass"]


if __name__ == "__main__":
    main()
