"""Verdicts in a classroom's sound: `python -m tools.benchmarks.classroom CASES.csv SOUNDS`.

The clean clips of a table, as `bench` reads it, are heard under each condition. The neighbours are
other voices of the same table, so they say the same kind of thing as the trainee.
"""

import argparse
import csv
import time
import zlib
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from tools import acoustics
from tools.classroom import CONDITIONS, TRAPS, Scene, with_one_word_marked
from trainer.audio.decoding.decode import read_audio
from trainer.core.sound import Samples
from trainer.grading import Expectation, Result, grade_heard, listening_for
from trainer.grading.heard import Word
from trainer.speech import engines
from trainer.speech.recogniser import Recogniser, hear
from trainer.speech.room import RoomRecogniser

_Row = dict[str, str]


@dataclass(frozen=True)
class _Clip:
    row: _Row
    samples: Samples

    def expectation(self, text: str | None = None) -> Expectation:
        return Expectation(text or self.row["expected"], self.row["rulebook"])


class _Bench:
    def __init__(self, args: argparse.Namespace) -> None:
        loaded = engines.load(args.engine, threads=1)
        self._plain: Recogniser = getattr(loaded, "engine", loaded)
        self._recogniser = self._plain if args.plain else RoomRecogniser(self._plain)
        self._sounds = acoustics.RealSounds(args.sounds, "training" if args.tuning else "measuring")
        self._verbose = args.verbose
        rows = _clean_rows(args.table)
        self._clips = {
            label: [
                _Clip(row, read_audio(args.table.parent / row["audio"]))
                for row in _spread([row for row in rows if row["label"] == label], count)
            ]
            for label, count in (("pass", args.right), ("fail", args.faulty))
        }

    def condition(self, name: str) -> str:
        """One line of results for right readbacks and faulty ones."""
        counts = {
            label: Counter(
                self._verdict(name, clip, CONDITIONS[name](self._scene(name, clip)), label)
                for clip in clips
            )
            for label, clips in self._clips.items()
        }
        return f"right: {_told(counts['pass'])}   faulty: {_told(counts['fail'])}"

    def trap(self, name: str) -> str:
        """One line of results for readbacks that are wrong by the very word that is disturbed."""
        return f"faulty: {_told(Counter(self._trap_verdicts(name)))}"

    @cached_property
    def _right_words(self) -> list[tuple[Word, ...]]:
        """Of each right readback in clean sound, for their times."""
        return [
            hear(self._plain, clip.samples, listening_for(clip.expectation())).words
            for clip in self._clips["pass"]
        ]

    def _trap_verdicts(self, name: str) -> Iterator[str]:
        for clip, words in zip(self._clips["pass"], self._right_words, strict=True):
            scene = self._scene(name, clip)
            if marked := with_one_word_marked(scene, words, TRAPS[name].word):
                samples, text = TRAPS[name].build(scene, marked)
                yield self._verdict(name, clip, samples, "fail", text)

    def _scene(self, name: str, clip: _Clip) -> Scene:
        rng = np.random.default_rng(zlib.crc32(f"{name} {clip.row['id']}".encode()))
        others = [c for c in self._clips["pass"] if c.row["voice"] != clip.row["voice"]]
        return Scene(clip.samples, others[rng.integers(len(others))].samples, self._sounds, rng)

    def _verdict(
        self, name: str, clip: _Clip, samples: Samples, label: str, text: str | None = None
    ) -> str:
        expectation = clip.expectation(text)
        result = grade_heard(
            expectation, hear(self._recogniser, samples, listening_for(expectation))
        )
        if self._verbose and result.verdict != label and "pass" in (label, result.verdict):
            _show(f"{name} {clip.row['id']} {clip.row['voice']}", expectation, result)
        return result.verdict


def main() -> None:
    names = [*CONDITIONS, *TRAPS]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", type=Path, help="id,rulebook,expected,audio,label,voice,channel")
    parser.add_argument("sounds", type=Path, help="real noise in train/ and rooms in rooms/")
    parser.add_argument("--only", nargs="+", choices=names, default=names, metavar="CONDITION")
    parser.add_argument("--right", type=int, default=60, help="the most right readbacks to use")
    parser.add_argument("--faulty", type=int, default=60, help="the most faulty ones")
    parser.add_argument("--tuning", action="store_true", help="use the sounds kept for training")
    parser.add_argument("--plain", action="store_true", help="the engine by itself, to compare")
    parser.add_argument("--engine")
    parser.add_argument("--verbose", action="store_true", help="show what was misjudged")
    args = parser.parse_args()
    bench = _Bench(args)
    for name in args.only:
        started = time.process_time()
        line = bench.condition(name) if name in CONDITIONS else bench.trap(name)
        print(f"{name:24}{line}   {time.process_time() - started:.0f} s", flush=True)


def _clean_rows(table: Path) -> list[_Row]:
    with table.open(encoding="utf-8", newline="") as file:
        return [
            row
            for row in csv.DictReader(file)
            if row.get("channel", "clean") == "clean" and row.get("hardship", "") in ("", "none")
        ]


def _spread(rows: list[_Row], count: int) -> list[_Row]:
    if len(rows) <= count:
        return rows
    return [rows[number * len(rows) // count] for number in range(count)]


def _told(verdicts: Counter[str]) -> str:
    counts = ", ".join(f"{verdicts[each]:3} {each}" for each in ("pass", "unclear", "fail"))
    return f"{counts} of {verdicts.total()}"


def _show(case: str, expectation: Expectation, result: Result) -> None:
    doubts = [(finding.expected, finding.heard) for finding in result.findings]
    print(f"  {case}: {result.verdict} {result.problems} {doubts}")
    print(f"      {expectation.text} | {result.heard}")


if __name__ == "__main__":
    main()
