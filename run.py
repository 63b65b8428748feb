"""Set gsmr-trainer up in a private environment beside this file, then run it.

    python run.py demo       play a recorded call (on Windows: py run.py demo)
    python run.py test       run the tests; further arguments go to pytest
    python run.py check      run ruff and mypy
    python run.py COMMAND    any gsmr-trainer command; with none, the cab radio opens

It needs Python 3.11 or later and, the first time, the internet. Nothing is installed elsewhere.
"""

import hashlib
import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv-run"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# Each stamp is written once its step has ended, so an interrupted set-up is done again.
STAMP, TEST_STAMP = ENVIRONMENT / "ready", ENVIRONMENT / "ready-for-tests"
CHECKS = (["ruff", "check"], ["ruff", "format", "--check"], ["mypy"])
# Several tests wait for real-time sound. `-n 0` runs them all in one process.
TWO_WORKERS = ("-n", "2", "--dist", "loadfile")
OLDEST_PYTHON = (3, 11)


def main() -> int:
    arguments = sys.argv[1:]
    command = arguments[0] if arguments else ""
    if sys.version_info < OLDEST_PYTHON:
        say("gsmr-trainer needs Python 3.11 or later: https://www.python.org/downloads/")
        return 2
    try:
        set_up(for_tests=command in ("test", "check"))
    except KeyboardInterrupt:
        say("Interrupted. Run the same command again to finish the set-up.")
        return 130
    except (OSError, subprocess.CalledProcessError) as error:
        say(f"The set-up failed: {error}")
        say("Check the internet connection, the free disk space and that you may write to this")
        say("folder, then try again. Debian and Ubuntu also need the package python3-venv.")
        return 2
    if command == "check":
        return max(subprocess.call([PYTHON, "-m", *check], cwd=ROOT) for check in CHECKS)
    if command == "test":
        os.chdir(ROOT)
        return hand_over("pytest", [*TWO_WORKERS, *arguments[1:]])
    python = "py" if os.name == "nt" else Path(sys.orig_argv[0]).name
    os.environ["GSMR_TRAINER_COMMAND"] = subprocess.list2cmdline([python, sys.argv[0]])
    return hand_over("trainer", arguments)


def set_up(for_tests: bool) -> None:
    """Build the environment afresh unless it matches this Python, folder and pyproject.toml."""
    facts = f"{sys.version_info[:2]} {sys.platform} {ROOT!a}".encode()
    wanted = hashlib.sha256(facts + (ROOT / "pyproject.toml").read_bytes()).digest()
    ready = PYTHON.exists() and STAMP.exists() and STAMP.read_bytes() == wanted
    if ready and (TEST_STAMP.exists() or not for_tests):
        return
    say(f"Setting up {ENVIRONMENT}. This takes a few minutes, once.")
    STAMP.unlink(missing_ok=True)
    if not ready:
        if ENVIRONMENT.exists():
            shutil.rmtree(ENVIRONMENT)
        step([sys.executable, "-m", "venv", str(ENVIRONMENT)])
    options = ["--disable-pip-version-check", "--no-input", "--prefer-binary", "--quiet"]
    step([str(PYTHON), "-m", "pip", "install", *options, "-e", ".[test]" if for_tests else "."])
    if for_tests:
        TEST_STAMP.touch()
    STAMP.write_bytes(wanted)


def step(command: "list[str]") -> None:
    # Standard input and output belong to the command that follows the set-up.
    subprocess.run(command, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=sys.stderr, check=True)


def hand_over(module: str, arguments: "list[str]") -> int:
    """Run a module of the environment, which alone answers Ctrl-C from here on."""
    command = [str(PYTHON), "-P", "-m", module, *arguments]
    # On Windows, Python 3.11 misreads the environment's own pointer to a folder with accents.
    os.environ["PYTHONPATH"] = str(ROOT)
    if os.name != "nt":
        os.execv(PYTHON, command)
    signal.signal(signal.SIGINT, lambda *_: None)  # on Windows exec would not wait
    return subprocess.call(command)


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


if __name__ == "__main__":
    sys.exit(main())
