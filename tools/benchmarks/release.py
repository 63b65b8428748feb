"""The wait from releasing the key to the verdict: `python -m tools.benchmarks.release`.

Sound is fed in pieces of 100 ms, as a microphone gives it. The clock is simulated: work that
would still be under way when the key is released counts toward the wait.
"""

import argparse
import threading
import time
from pathlib import Path
from typing import NamedTuple

import numpy as np

from tools.fixtures import ORDER
from trainer.audio.decoding.decode import read_audio
from trainer.batch.table import read_table
from trainer.core import paths
from trainer.core.sound import Samples
from trainer.core.types import RATE
from trainer.grading import Expectation, grade_heard, listening_for
from trainer.speech import engines
from trainer.speech.recogniser import Recogniser, on_second_opinion

_PIECE_SAMPLES = RATE // 10
_LONG_RUNS = 40


class _Wait(NamedTuple):
    seconds: float
    had_second_opinion: bool


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    bundled = paths.AUDIO_FIXTURES / "cases.csv"
    parser.add_argument("tables", type=Path, nargs="*", default=[bundled])
    parser.add_argument("--every", type=int, default=1, help="take only every Nth case")
    args = parser.parse_args()
    recogniser = engines.load()
    # The first second opinion of a process also loads its model, so it is timed apart.
    unrelated = read_audio(paths.AUDIO_FIXTURES / "cases/unrelated.ogg")
    _report("the first unrelated sentence", [_wait(recogniser, unrelated, Expectation(ORDER))])
    for table in args.tables:
        waits = [
            _wait(recogniser, read_audio(case.audio), Expectation(case.expected, case.rulebook))
            for case in list(read_table(table).cases)[:: args.every]
            if case.audio
        ]
        _report(str(table), waits)
    order = np.tile(read_audio(paths.AUDIO_FIXTURES / "demo/right.ogg"), 3)
    expectation = Expectation(", ".join([ORDER] * 3))
    # The wait depends on where in a window the key is released, so try every place.
    lengths = np.linspace(36, 45, _LONG_RUNS) * RATE
    _report("orders of 36-45 s", [_wait(recogniser, order[: int(n)], expectation) for n in lengths])


def _wait(recogniser: Recogniser, samples: Samples, expectation: Expectation) -> _Wait:
    began = time.perf_counter()
    transmission = recogniser.listen(listening_for(expectation))
    clock = time.perf_counter() - began
    for start in range(0, len(samples), _PIECE_SAMPLES):
        end = min(start + _PIECE_SAMPLES, len(samples))
        began = time.perf_counter()
        transmission.feed(samples[start:end])
        clock = max(clock, end / RATE) + time.perf_counter() - began
    began, announced = time.perf_counter(), threading.Event()
    with on_second_opinion(announced.set):
        grade_heard(expectation, transmission.finish())
    return _Wait(clock + time.perf_counter() - began - len(samples) / RATE, announced.is_set())


def _report(name: str, waits: list[_Wait]) -> None:
    for kind, asked in (("first pass", False), ("second opinion", True)):
        if seconds := [wait.seconds for wait in waits if wait.had_second_opinion == asked]:
            median, p95 = np.percentile(seconds, [50, 95]) * 1000
            figures = f"median {median:.0f} ms, 95th percentile {p95:.0f} ms"
            print(f"{name}, {kind} ({len(seconds)}): {figures}", flush=True)


if __name__ == "__main__":
    main()
