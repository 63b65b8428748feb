"""The files to double-click. The macOS one is run by `sh`; the Windows one can only be read."""

import os
import re
import shutil
import subprocess
import sys

import pytest

import run

MACOS, WINDOWS = (run.ROOT / name for name in ("Start-macOS.command", "Start-Windows.bat"))
#: Stands in for run.py: only a Python started through the name in SUITABLE has no obstacle.
RUN_PY = """
import os, sys
def python_obstacle():
    return None if os.environ["STARTED_AS"] == os.environ["SUITABLE"] else "too old"
if __name__ == "__main__":
    print("run by", os.environ["STARTED_AS"], "with", *sys.argv[1:])
    sys.exit(int(os.environ["STATUS"]))
"""
PROMPT = "Press Return to close. / Premi Invio per chiudere."
needs_sh = pytest.mark.skipif(os.name == "nt", reason="there is no sh")


@pytest.fixture
def folder(tmp_path):
    """The trainer's folder, under a name as people give one, and Pythons to choose from."""
    (folder := tmp_path / "Niccolò's corso (1) & co").mkdir()
    shutil.copy(MACOS, folder)
    (folder / "run.py").write_text(RUN_PY)
    (programs := tmp_path / "my programs").mkdir()
    for name in ("python3", *(f"python3.{minor}" for minor in range(11, 15))):
        script = f'#!/bin/sh\nSTARTED_AS={name} exec "{sys.executable}" -S "$@"\n'
        (programs / name).write_text(script)
        (programs / name).chmod(0o755)
    return folder


def double_click(folder, suitable, status=0):
    """As the Finder does: by its path, from another folder."""
    path = f"{folder.parent / 'my programs'}{os.pathsep}{os.defpath}"
    return subprocess.Popen(
        [folder / MACOS.name],
        cwd=folder.parent,
        env={"PATH": path, "SUITABLE": suitable, "STATUS": str(status)},
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
    )


def said_before_waiting(window):
    """What an error leaves in the window, which must stay until Return is pressed."""
    with window:
        said = b""
        while PROMPT.encode() not in said:
            more = window.stdout.read1()
            assert more, said
            said += more
        with pytest.raises(subprocess.TimeoutExpired):
            window.wait(0.1)
        window.communicate(b"\n")
    assert window.returncode == 1
    return said.decode()


@needs_sh
@pytest.mark.parametrize("suitable", ["python3", "python3.12"])
def test_it_serves_with_the_first_suitable_python(folder, suitable):
    window = double_click(folder, suitable)
    said = window.communicate()[0].decode()
    assert (window.returncode, said.splitlines()[-1]) == (0, f"run by {suitable} with serve")


@needs_sh
def test_without_a_python_it_says_which_to_get_in_both_languages(folder):
    said = said_before_waiting(double_click(folder, "none"))
    assert "Install Python 3.13" in said and "Installa Python 3.13" in said
    assert "run by" not in said


@needs_sh
def test_an_error_stays_in_the_window(folder):
    said = said_before_waiting(double_click(folder, "python3", status=2))
    assert "run by python3" in said and "stopped with an error" in said


@needs_sh
def test_moved_out_of_its_folder_it_says_so(folder):
    (folder / "run.py").unlink()
    assert "beside run.py" in said_before_waiting(double_click(folder, "python3"))


@pytest.mark.parametrize("launcher", [MACOS, WINDOWS])
def test_it_tries_every_supported_python_and_recommends_one_that_suits_all(launcher):
    text = launcher.read_text("utf-8")
    (tried,) = re.findall(r"^ *for .*", text, re.MULTILINE)
    minors = range(run.NEWEST_PYTHON[1], run.OLDEST_PYTHON[1] - 1, -1)
    assert re.findall(r"3\.(\d+)", tried) == list(map(str, minors))
    recommended = set(re.findall(r"Installa? Python 3\.(\d+)", text))
    assert recommended == {str(run.NEWEST_PYTHON_ON_OLDER_MACS[1])}


@pytest.mark.parametrize("launcher", [MACOS, WINDOWS])
def test_the_real_run_py_answers_its_question(launcher):
    (question,) = re.findall(r'"(import runpy.*?)"', launcher.read_text("utf-8"))
    assert subprocess.call([sys.executable, "-c", question], cwd=run.ROOT) == 0


def test_each_has_the_line_ends_that_its_system_needs():
    batch = WINDOWS.read_bytes()
    assert batch.isascii() and batch.count(b"\n") == batch.count(b"\r\n")
    assert b"\r" not in MACOS.read_bytes()


def test_every_jump_of_the_windows_file_has_its_label():
    text = WINDOWS.read_text("ascii")
    targets = set(re.findall(r"(?:goto |call :)(\w+)", text))
    assert targets == set(re.findall(r"^:(\w+)", text, re.MULTILINE))
