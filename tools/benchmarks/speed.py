"""Batch grading beside stock faster-whisper: `python -m tools.benchmarks.speed [CASES.csv]`.

Each is timed as a whole process, on the same clips and the same two cores. It needs Linux and
`pip install faster-whisper`, which downloads its own model unless `--stock` gives it.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from trainer.batch.table import read_table
from trainer.core import paths

_RUNS = 3
_WHISPER = """
import sys
from faster_whisper import WhisperModel
model = WhisperModel(sys.argv[1], device="cpu", compute_type="int8", cpu_threads=2)
for clip in sys.argv[2:]:
    print([segment.text for segment in model.transcribe(clip, language="it")[0]])
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", type=Path, nargs="?", default=paths.AUDIO_FIXTURES / "cases.csv")
    parser.add_argument("--alone", action="store_true", help="leave faster-whisper out")
    parser.add_argument("--stock", default="base", help="a folder with faster-whisper's base model")
    args = parser.parse_args()
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
    cases = [case for case in read_table(args.table).cases if case.audio]
    grade = ["-m", "trainer", "grade", "--format", "json"]
    for name, arguments in {
        "one typed line": ["--said", "Giusto, terminato", "--expected", "Giusto, terminato"],
        "one clip": [str(cases[0].audio), "--expected", cases[0].expected],
        f"{len(cases)} clips": [str(args.table)],
    }.items():
        runs = [_run([*grade, *arguments]) for _ in range(_RUNS)]
        ours = statistics.median(seconds for seconds, _ in runs)
        print(f"grade, {name}: {ours:.2f} s, {max(peak for _, peak in runs):.0f} MB", flush=True)
    if not args.alone:
        theirs, peak = _run(["-c", _WHISPER, args.stock, *(str(case.audio) for case in cases)])
        print(f"faster-whisper: {theirs:.1f} s, {peak:.0f} MB, {theirs / ours:.1f} times as long")


def _run(arguments: list[str]) -> tuple[float, float]:
    """The seconds and peak megabytes of one Python process."""
    with tempfile.TemporaryFile() as errors:
        began = time.perf_counter()
        child = subprocess.Popen(
            [sys.executable, *arguments], stdout=subprocess.DEVNULL, stderr=errors
        )
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - began
        child.returncode = os.waitstatus_to_exitcode(status)
        errors.seek(0)
        complaint = errors.read().decode(errors="replace")
    if child.returncode not in (0, 1) or "Traceback" in complaint:
        raise SystemExit(complaint)
    return seconds, usage.ru_maxrss * 1024 / 1e6


if __name__ == "__main__":
    main()
