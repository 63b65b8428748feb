"""The wait from releasing the key to the verdict: `python -m tools.benchmarks.release`.

Sound is fed in pieces of 100 ms, as a microphone gives it. The clock is simulated: work that
would still be under way when the key is released counts toward the wait.
"""

import time

import numpy as np

from tools.fixtures import ORDER
from trainer.audio.decoding.decode import read_audio
from trainer.batch.table import read_table
from trainer.core import paths
from trainer.core.sound import Samples
from trainer.core.types import RATE
from trainer.grading import Expectation, grade_heard, listening_for
from trainer.speech import engines
from trainer.speech.recogniser import Recogniser

_PIECE = RATE // 10
_LONG_RUNS = 40


def main() -> None:
    recogniser = engines.load()
    waits = [
        _wait(recogniser, read_audio(case.audio), Expectation(case.expected, case.rulebook))
        for case in read_table(paths.AUDIO_FIXTURES / "cases.csv").cases
        if case.audio
    ]
    _report("bundled readbacks", waits)
    order = np.tile(read_audio(paths.AUDIO_FIXTURES / "demo/right.ogg"), 3)
    expectation = Expectation(", ".join([ORDER] * 3))
    # The wait depends on where in a window the key is released, so try every place.
    lengths = np.linspace(36, 45, _LONG_RUNS) * RATE
    _report("orders of 36-45 s", [_wait(recogniser, order[: int(n)], expectation) for n in lengths])


def _wait(recogniser: Recogniser, samples: Samples, expectation: Expectation) -> float:
    began = time.perf_counter()
    transmission = recogniser.listen(listening_for(expectation))
    clock = time.perf_counter() - began
    for start in range(0, len(samples), _PIECE):
        began = time.perf_counter()
        transmission.feed(samples[start : start + _PIECE])
        clock = max(clock, min(start + _PIECE, len(samples)) / RATE) + time.perf_counter() - began
    began = time.perf_counter()
    grade_heard(expectation, transmission.finish())
    return clock + time.perf_counter() - began - len(samples) / RATE


def _report(name: str, waits: list[float]) -> None:
    median, p95 = np.percentile(waits, [50, 95]) * 1000
    print(f"{name} ({len(waits)}): median {median:.0f} ms, 95th percentile {p95:.0f} ms")


if __name__ == "__main__":
    main()
