"""Count the verdicts on labelled tables: `python -m tools.benchmarks.verdicts CASES.csv ...`.

Unlike `bench`, it tells `fail` from `unclear` for every label, splits the counts by any column,
and says how often a second opinion was needed.
"""

import argparse
import collections
import csv
import itertools
from collections.abc import Iterator
from pathlib import Path

from trainer.audio.decoding.decode import read_audio
from trainer.grading import Expectation, grade_heard, listening_for
from trainer.speech import engines
from trainer.speech.recogniser import Recogniser, RecognitionStream, on_second_opinion

_Row = dict[str, str]
_OUTCOMES = ("pass", "fail", "unclear", "second opinion", "fault named")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", type=Path, nargs="+")
    parser.add_argument("--by", nargs="*", default=[], help="columns that split the counts")
    parser.add_argument("--threads", type=int)
    args = parser.parse_args()
    recogniser = engines.load(threads=args.threads)
    for table in args.tables:
        counts: dict[str, collections.Counter[str]] = collections.defaultdict(collections.Counter)
        for row, outcomes in _graded(recogniser, table):
            for group in (row["label"], *(f"{row['label']}, {row[name]}" for name in args.by)):
                counts[group].update(["cases", *outcomes])
        print(table)
        for group, count in sorted(counts.items()):
            total = count["cases"]
            shares = (f"{name} {count[name]} ({count[name] / total:.1%})" for name in _OUTCOMES)
            print(f"  labelled {group}: {total} cases; " + ", ".join(shares), flush=True)


def _graded(recogniser: Recogniser, table: Path) -> Iterator[tuple[_Row, set[str]]]:
    with table.open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    for audio, cases in itertools.groupby(rows, key=lambda row: row["audio"]):
        transmission = recogniser.listen(listening_for())
        transmission.feed(read_audio(table.parent / audio))
        for row in cases:
            yield row, _outcomes(transmission, row)


def _outcomes(transmission: RecognitionStream, row: _Row) -> set[str]:
    expectation = Expectation(
        row["expected"], row["rulebook"], row.get("procedure") or "protocollo"
    )
    outcomes: set[str] = set()
    with on_second_opinion(lambda: outcomes.add("second opinion")):
        result = grade_heard(expectation, transmission.finish(listening_for(expectation)))
    if row.get("fault") in [finding.code for finding in result.findings]:
        outcomes.add("fault named")
    return outcomes | {result.verdict}


if __name__ == "__main__":
    main()
