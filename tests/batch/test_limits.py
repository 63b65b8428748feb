"""Past a limit the refusal is clear and cheap: each is tried under a cap on memory and time."""

import io
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pytest
import soundfile

from trainer.audio.decoding import decode
from trainer.batch import sheets

pytest.importorskip("resource")

#: Reads the file as `grade` does. Either cap ends the process, and the limit is never named.
CAPPED = """
import resource, sys
from pathlib import Path
from trainer.audio.decoding.decode import read_audio
from trainer.batch.table import read_table
from trainer.core.errors import TrainerError
resource.setrlimit(resource.RLIMIT_CPU, (10, 10))
if sys.platform == "linux":
    resource.setrlimit(resource.RLIMIT_DATA, (300_000_000, 300_000_000))
path = Path(sys.argv[1])
try:
    read_table(path) if path.suffix in (".csv", ".xlsx") else read_audio(path)
except TrainerError as error:
    print(error.en)
"""
HEADER = b"expected,said\n"


def workbook(path, part, end, insert):
    """A real workbook, with more XML before one closing tag."""
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["expected", "said"])
    book.save(file)
    with (
        zipfile.ZipFile(file) as plain,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as swollen,
    ):
        for name in plain.namelist():
            data = plain.read(name)
            swollen.writestr(name, data.replace(end, insert + end) if part in name else data)


def sparse(path, size):
    with path.open("wb") as file:
        file.truncate(size)


def silence(path):
    soundfile.write(path, np.zeros(4000 * 3600, np.int16), 4000)


def silence_of_unknown_length(path):
    path.write_bytes(b"#!AMR\n" + (b"\x04" + bytes(12)) * 50 * 6 * 3600)


PAST = {
    "size.csv": (lambda path: sparse(path, sheets.MAX_TABLE_BYTES + 1), "limit of 20 MB"),
    "rows.csv": (lambda path: path.write_bytes(HEADER + b"1,1\n" * 50_001), "limit of 50000 rows"),
    "columns.csv": (
        lambda path: path.write_bytes(b"x," * 99 + HEADER + b"1,1\n"),
        "100 columns",
    ),
    "cells.csv": (lambda path: path.write_bytes(HEADER + b"a," * 9_000_000), "2000000 cells"),
    "gaps.csv": (lambda path: path.write_bytes(HEADER + b"\n" * 19_000_000 + b"1"), "cells"),
    "cell.csv": (lambda path: path.write_bytes(HEADER + b"a" * 19_000_000), "far too long"),
    "unpacked.xlsx": (
        lambda path: workbook(path, "sheet1", b"</sheetData>", b" " * sheets.MAX_UNPACKED_BYTES),
        "limit of 100 MB",
    ),
    "cells.xlsx": (
        lambda path: workbook(path, "sheet1", b"</row>", b"<c/>" * 5_000_000),
        "2000000 cells",
    ),
    "styles.xlsx": (
        lambda path: workbook(path, "styles", b"</cellXfs>", b"<xf/>" * 1_000_000),
        "formatted ones included",
    ),
    "size.wav": (lambda path: sparse(path, decode.MAX_BYTES + 1), "limit of 4000 MB"),
    "hour.flac": (silence, "limit of 10 min"),
    "hours.amr": (silence_of_unknown_length, "limit of 10 min"),
}


@pytest.mark.parametrize("name", PAST)
def test_a_file_past_a_limit_is_refused_within_the_caps(tmp_path, name):
    make, message = PAST[name]
    path = tmp_path / name
    make(path)
    ran = subprocess.run(
        [sys.executable, "-c", CAPPED, path],
        capture_output=True,
        text=True,
        cwd=Path(__file__).parents[2],
    )
    path.unlink()
    assert (ran.returncode, ran.stderr) == (0, "")
    assert message in ran.stdout
