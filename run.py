"""Set gsmr-trainer up in a private environment beside this file, then run it.

    python run.py demo       play a recorded call (on Windows: py run.py demo)
    python run.py test       run the tests; further arguments go to pytest
    python run.py check      run ruff and mypy
    python run.py wheels     save the libraries in `wheels`, for a computer with no internet
    python run.py COMMAND    any gsmr-trainer command; with none, the cab radio opens

It needs Python 3.11 to 3.14. The first time it needs the internet, unless a folder `wheels` lies
beside this file. No library is installed elsewhere.
"""

import hashlib
import os
import platform
import shutil
import signal
import subprocess
import sys
import sysconfig
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv-run"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# Each stamp is written once its step has ended, so an interrupted set-up is done again.
STAMP = ENVIRONMENT / "ready"
TEST_STAMP = ENVIRONMENT / "ready-for-tests"
WHEELS = ROOT / "wheels"
CONSTRAINTS = ROOT / "constraints.txt"
PIP_OPTIONS = ("--disable-pip-version-check", "--no-input", "--prefer-binary")
# What pip needs to build this project, besides what the project itself needs.
BUILD_TOOLS = ("hatchling", "editables")
CHECKS = (["ruff", "check"], ["ruff", "format", "--check"], ["mypy"])
# Several tests wait for real-time sound. `-n 0` runs them all in one process.
TWO_WORKERS = ("-n", "2", "--dist", "loadfile")
OLDEST_PYTHON = (3, 11)
NEWEST_PYTHON = (3, 14)
# ONNX Runtime has no wheel for a later Python on an Intel Mac, or before the tested macOS.
NEWEST_PYTHON_ON_OLDER_MACS = (3, 13)
OLDEST_MACOS = 13
# The tested versions have wheels from this one on.
TESTED_MACOS = 14
DOWNLOADS = "https://www.python.org/downloads/"
# Set for a second Python that this script starts, so that it never starts a third.
RESTARTED = "GSMR_TRAINER_RESTARTED"
UNUSABLE = 2
INTERRUPTED = 130


def main() -> int:
    arguments = sys.argv[1:]
    command = arguments[0] if arguments else ""
    obstacle = python_obstacle()
    if obstacle:
        return with_another_python(obstacle)
    try:
        if command == "wheels":
            save_wheels()
            return 0
        set_up(for_tests=command in ("test", "check"))
    except KeyboardInterrupt:
        say("Interrupted. Run the same command again to finish the set-up.")
        return INTERRUPTED
    except (OSError, subprocess.CalledProcessError) as error:
        say(f"The set-up failed: {error}")
        say(remedy(command))
        return UNUSABLE
    if command == "check":
        return max(subprocess.call([PYTHON, "-m", *check], cwd=ROOT) for check in CHECKS)
    if command == "test":
        os.chdir(ROOT)
        return hand_over("pytest", [*TWO_WORKERS, *arguments[1:]])
    python = "py" if os.name == "nt" else Path(sys.orig_argv[0]).name
    os.environ["GSMR_TRAINER_COMMAND"] = subprocess.list2cmdline([python, sys.argv[0]])
    return hand_over("trainer", arguments)


def macos_version() -> "int | None":
    """Its first number, or None on another system."""
    release = platform.mac_ver()[0]
    # A Python built for macOS 10 is told 10.16 by every later one, which says nothing.
    return int(release.split(".")[0]) if release and release != "10.16" else None


def is_older_macos() -> bool:
    return (macos_version() or TESTED_MACOS) < TESTED_MACOS


def newest_python() -> "tuple[int, int]":
    """The newest one for which this computer's libraries exist."""
    is_intel_mac = bool(platform.mac_ver()[0]) and platform.machine() == "x86_64"
    return NEWEST_PYTHON_ON_OLDER_MACS if is_intel_mac or is_older_macos() else NEWEST_PYTHON


def python_obstacle() -> "str | None":
    """Why the libraries cannot be installed with this Python, and what to install instead."""
    if (macos_version() or OLDEST_MACOS) < OLDEST_MACOS:
        return f"gsmr-trainer needs macOS {OLDEST_MACOS} or later. Update macOS."
    version = "{}.{}".format(*sys.version_info[:2])
    build = sysconfig.get_platform()
    if not OLDEST_PYTHON <= sys.version_info[:2] <= newest_python():
        found = f"Python {version}"
    elif build in ("win-arm64", "win32") or sys.maxsize < 2**32:
        found = f"Python {version} for {build}"
    elif sysconfig.get_config_var("Py_GIL_DISABLED"):
        found = f"free-threaded Python {version}"
    else:
        return None
    wanted = "{}.{}".format(*newest_python())
    installer = ' ("Windows installer (64-bit)", on Arm too)' if build.startswith("win") else ""
    return (
        f"On this computer, the libraries of gsmr-trainer do not exist for {found}.\n"
        f"Install Python {wanted}{installer} from {DOWNLOADS} and run this again.\n"
        "It can stand beside the Python that you have."
    )


def with_another_python(obstacle: str) -> int:
    """Start again with a suitable Python if one is installed, or else say which to get."""
    other = None if os.environ.get(RESTARTED) else find_python()
    if other is None:
        say(obstacle)
        return UNUSABLE
    os.environ[RESTARTED] = "1"
    return replace_process([*other, *sys.argv])


def find_python() -> "list[str] | None":
    """The command of the newest installed Python that has no obstacle."""
    question = "import runpy, sys; sys.exit(runpy.run_path(sys.argv[1])['python_obstacle']())"
    for minor in range(newest_python()[1], OLDEST_PYTHON[1] - 1, -1):
        name, *options = ["py", f"-3.{minor}"] if os.name == "nt" else [f"python3.{minor}"]
        program = shutil.which(name)
        if program:
            asking = [program, *options, "-c", question, __file__]
            answer = subprocess.run(asking, stdin=subprocess.DEVNULL, capture_output=True)
            if answer.returncode == 0:
                return [program, *options]
    return None


def remedy(command: str) -> str:
    if WHEELS.is_dir() and command != "wheels":
        return (
            f"The libraries come from {WHEELS}. Make that folder with `run.py wheels` on the same\n"
            "kind of system with the same version of Python, or delete it to use the internet."
        )
    return (
        "Check the internet connection, the free disk space and that you may write to this\n"
        "folder, then try again. Debian and Ubuntu also need the package python3-venv."
    )


def set_up(for_tests: bool) -> None:
    """Build the environment afresh unless it matches this Python, folder and list of libraries."""
    facts = f"{sys.version_info[:2]} {sys.platform} {ROOT!a}".encode()
    libraries = (ROOT / "pyproject.toml").read_bytes() + CONSTRAINTS.read_bytes()
    wanted = hashlib.sha256(facts + libraries).digest()
    ready = PYTHON.exists() and STAMP.exists() and STAMP.read_bytes() == wanted
    if ready and (TEST_STAMP.exists() or not for_tests):
        return
    say(f"Setting up {ENVIRONMENT}. This takes a few minutes, once.")
    STAMP.unlink(missing_ok=True)
    if not ready:
        new_environment()
    source = ["--no-index", "--find-links", WHEELS.name] if WHEELS.is_dir() else []
    pip("install", *source, "-e", ".[test]" if for_tests else ".")
    if for_tests:
        TEST_STAMP.touch()
    STAMP.write_bytes(wanted)
    say("The set-up is done.\n")


def save_wheels() -> None:
    """Fill `wheels` with all that `set_up` needs, tests included. A failure leaves it alone."""
    if not PYTHON.exists():
        new_environment()
    draft = ENVIRONMENT / WHEELS.name
    shutil.rmtree(draft, ignore_errors=True)
    pip("wheel", "--wheel-dir", str(draft), *BUILD_TOOLS, ".[test]")
    shutil.copytree(draft, WHEELS, dirs_exist_ok=True)
    shutil.rmtree(draft)
    say(f"The libraries are in {WHEELS}. docs/engines.md says how to take the models along.")


def new_environment() -> None:
    if ENVIRONMENT.exists():
        shutil.rmtree(ENVIRONMENT)
    step([sys.executable, "-m", "venv", str(ENVIRONMENT)])


def pip(action: str, *arguments: str) -> None:
    """With the tested versions, wherever they exist."""
    tested = [] if is_older_macos() else ["--constraint", CONSTRAINTS.name]
    step([str(PYTHON), "-m", "pip", action, *PIP_OPTIONS, *tested, *arguments])


def step(command: "list[str]") -> None:
    # Standard input and output belong to the command that follows the set-up.
    subprocess.run(command, cwd=ROOT, stdin=subprocess.DEVNULL, stdout=sys.stderr, check=True)


def hand_over(module: str, arguments: "list[str]") -> int:
    """Run a module of the environment."""
    # On Windows, Python 3.11 misreads the environment's own pointer to a folder with accents.
    os.environ["PYTHONPATH"] = str(ROOT)
    return replace_process([str(PYTHON), "-P", "-m", module, *arguments])


def replace_process(command: "list[str]") -> int:
    """Run a command, which alone answers Ctrl-C from here on."""
    if os.name != "nt":
        os.execv(command[0], command)
    signal.signal(signal.SIGINT, lambda *_: None)  # on Windows exec would not wait
    return subprocess.call(command)


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


if __name__ == "__main__":
    sys.exit(main())
