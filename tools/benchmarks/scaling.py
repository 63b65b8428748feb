"""What ten times the usual input costs: `python -m tools.benchmarks.scaling`.

Each figure comes from a fresh process that has already done the same job once on a tiny input, so
loading is left out of the time, and is part of the peak memory.
"""

import argparse
import multiprocessing
import shutil
import tempfile
import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from trainer.api import Trainer
from trainer.batch import memory
from trainer.core import paths
from trainer.core.files import MEGABYTE
from trainer.store import Store
from trainer.store.archive import export_calls, import_calls
from trainer.store.recorder import Recorder

Job = Callable[[], object]

_CLIP = paths.AUDIO_FIXTURES / "cases" / "01-pass.ogg"
_EXPECTED = "Capito, treno 5527 a Biasca, rispondere"
_SAID = "Capito, treno 5-5-2-7 a Biasca, rispondere"
_SCENARIO = """
  school-{number}:
    title: {{it: Cambio di binario, en: Change of track}}
    briefing: {{it: Il binario è occupato., en: The track is occupied.}}
    rules: [PCT R 300.3 §4.2.2]
    caller: CMOV
    called: MAC
    steps:
      - use: open-call
      - {{use: quietanza, text: "treno {{train}} entra a {{ahead}} sul binario {number}"}}
"""


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("word", nargs="?", default="", help="only the jobs with this in their name")
    word = parser.parse_args().word
    context = multiprocessing.get_context("spawn")
    print(f"{'':<26}{'usual':>24}{'ten times':>24}{'time':>8}")
    with ProcessPoolExecutor(1, context, max_tasks_per_child=1) as pool:
        for name, (_, usual) in _JOBS.items():
            if word in name:
                sizes = (usual, 10 * usual)
                runs = [pool.submit(_measure, name, size).result() for size in sizes]
                cells = (
                    f"{size:>6}{seconds:>8.3f} s{peak:>5.0f} MB"
                    for size, (seconds, peak) in zip(sizes, runs, strict=True)
                )
                print(f"{name:<26}{''.join(cells)}{runs[1][0] / runs[0][0]:>7.1f}×", flush=True)


def _measure(name: str, size: int) -> tuple[float, float]:
    """The seconds and the peak megabytes of one job."""
    prepare, _ = _JOBS[name]
    with tempfile.TemporaryDirectory() as small, tempfile.TemporaryDirectory() as large:
        trainer = Trainer(engine="builtin")
        prepare(trainer, Path(small), 2)()
        job = prepare(trainer, Path(large), size)
        began = time.perf_counter()
        job()
        return time.perf_counter() - began, memory.peak_bytes() / MEGABYTE


def _graded(trainer: Trainer, table: Path) -> Job:
    return lambda: deque(trainer.grade_table(table), maxlen=0)


def _csv_rows(trainer: Trainer, folder: Path, rows: int) -> Job:
    lines = (f'"{_EXPECTED}","{_SAID}"\n'.replace("5527", f"{1000 + n}") for n in range(rows))
    (folder / "cases.csv").write_text("expected,said\n" + "".join(lines), "utf-8")
    return _graded(trainer, folder / "cases.csv")


def _xlsx_rows(trainer: Trainer, folder: Path, rows: int) -> Job:
    import openpyxl

    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    sheet.append(["expected", "said"])
    for number in range(rows):
        sheet.append([_EXPECTED.replace("5527", f"{1000 + number}"), _SAID])
    book.save(folder / "cases.xlsx")
    return _graded(trainer, folder / "cases.xlsx")


def _clips(trainer: Trainer, folder: Path, count: int) -> Job:
    shutil.copy(_CLIP, folder / "clip.ogg")
    rows = f'"{_EXPECTED}",clip.ogg\n' * count
    (folder / "cases.csv").write_text(f"expected,audio\n{rows}", "utf-8")
    return _graded(trainer, folder / "cases.csv")


def _one_recording(trainer: Trainer, folder: Path, seconds: int) -> Job:
    """The expected text grows with the speech, as that of a long order does."""
    import numpy as np
    import soundfile

    from trainer.audio.decoding.decode import read_audio
    from trainer.core.types import RATE

    once = read_audio(_CLIP)
    times = max(1, round(seconds * RATE / len(once)))
    soundfile.write(folder / "long.wav", np.tile(once, times), RATE)
    return lambda: trainer.grade_audio(folder / "long.wav", expected=", ".join([_EXPECTED] * times))


def _one_text(trainer: Trainer, _: Path, characters: int) -> Job:
    times = max(1, characters // (len(_SAID) + 2))
    said, expected = (", ".join([text] * times) for text in (_SAID, _EXPECTED))
    return lambda: trainer.grade_text(said.replace("2-7", "7-2", 1), expected=expected)


def _scenarios(_: Trainer, folder: Path, count: int) -> Job:
    """The built-in files are read too."""
    calls = "".join(_SCENARIO.format(number=number + 1) for number in range(count))
    (folder / "calls.yaml").write_text(f"rulebook: pct\nscenarios:{calls}", "utf-8")
    return lambda: Trainer(phraseology=folder).scenarios()


def _archived_calls(trainer: Trainer, folder: Path, count: int) -> Job:
    from trainer.audio.decoding.decode import read_audio

    store, sound, ids = Store(folder / "trainee"), read_audio(_CLIP), []
    for seed in range(count):
        call = trainer.call("pct-order-1", seed=seed)
        recorder = Recorder.begin(store, call, "Trainee")
        call.start()
        while call.turn:
            call.type(call.turn.model)
        recorder.save(sound)
        ids.append(recorder.id)
    with (folder / "calls.zip").open("wb") as file:
        export_calls(store, ids, file)

    def job() -> None:
        with (folder / "calls.zip").open("rb") as file:
            import_calls(Store(folder / "instructor"), file, "calls.zip")

    return job


#: Each job with its usual size.
_JOBS: dict[str, tuple[Callable[[Trainer, Path, int], Job], int]] = {
    "typed rows in a CSV": (_csv_rows, 300),
    "typed rows in an xlsx": (_xlsx_rows, 300),
    "clips in a table": (_clips, 25),
    "seconds in one recording": (_one_recording, 20),
    "characters in one text": (_one_text, 450),
    "scenarios in a YAML file": (_scenarios, 150),
    "calls in an archive": (_archived_calls, 15),
}

if __name__ == "__main__":
    main()
