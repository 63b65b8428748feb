"""Peak memory and time of `grade --scenario` on a short recording and on one of an hour.

Both have two channels of radio noise, with one dictated order in every `--every` minutes. Exits
with 1 if the hour needs much more memory than the short one, or if a call is not found.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import soundfile

from tools.calls.make import espeak_voices
from tools.calls.plays import play
from tools.calls.record import Setup, record
from trainer.core import paths
from trainer.core.files import MEGABYTE
from trainer.core.types import RATE
from trainer.rulebook.library import Library

_SCENARIO = "pct-order-1"
#: An hour's samples are 460 MB.
_MOST_GROWTH = 60 * MEGABYTE
_MEASURED = (
    "import sys; from trainer.cli.main import main; from trainer.batch.memory import peak_bytes; "
    "main(sys.argv[1:]); print(peak_bytes())"
)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--every", type=int, default=10, choices=(2, 5, 10, 20))
    every = parser.parse_args().every
    peaks, all_found = [], True
    with tempfile.TemporaryDirectory() as scratch:
        for calls in (1, 60 // every):
            path = _write(Path(scratch) / "calls.wav", calls, every)
            peak, seconds, verdicts = _measure(path)
            print(
                f"{calls * every} min, calls found: {len(verdicts)} of {calls} "
                f"({verdicts.count('pass')} pass), {seconds:.0f} s, peak {peak / MEGABYTE:.0f} MB"
            )
            peaks.append(peak)
            all_found &= len(verdicts) == calls
    sys.exit(0 if all_found and peaks[1] - peaks[0] < _MOST_GROWTH else 1)


def _write(path: Path, calls: int, minutes: int) -> Path:
    scenario = Library().get(_SCENARIO)
    voices = dict(zip(scenario.roles, espeak_voices(), strict=False))
    with soundfile.SoundFile(path, "w", RATE, 2) as file:
        for seed in range(calls):
            lines = play(scenario, "right", seed)
            sound = record(lines, voices, scenario.vocabulary, Setup(2, radio=True), seed)
            file.write(sound)
            file.write(np.resize(sound[-RATE // 2 :], (minutes * 60 * RATE - len(sound), 2)))
    return path


def _measure(path: Path) -> tuple[int, float, list[str]]:
    """Peak bytes, seconds, and each call's verdict."""
    report = path.with_suffix(".json")
    grade = ["grade", str(path), "--scenario", _SCENARIO, "--output", str(report)]
    # The models stay where they are, and the calls go to a store that is thrown away.
    homes = {"GSMR_TRAINER_MODELS": str(paths.models()), "GSMR_TRAINER_HOME": str(path.parent)}
    started = time.perf_counter()
    ran = subprocess.run(
        [sys.executable, "-c", _MEASURED, *grade],
        env=os.environ | homes,
        capture_output=True,
        check=True,
    )
    seconds = time.perf_counter() - started
    (result,) = json.loads(report.read_text(encoding="utf-8"))["results"]
    return int(ran.stdout), seconds, [call["verdict"] for call in result["calls"]]


if __name__ == "__main__":
    main()
