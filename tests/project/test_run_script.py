"""run.py builds its environment once, and again whenever it cannot be trusted."""

import subprocess
import sys
import tomllib

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

import run


@pytest.fixture
def steps(tmp_path, monkeypatch):
    """The set-up steps taken, each by its last argument. Nothing is really installed."""
    taken = []
    (tmp_path / "pyproject.toml").write_text("one")
    (tmp_path / "constraints.txt").write_text("one")
    for name in ("ENVIRONMENT", "PYTHON", "STAMP", "TEST_STAMP", "WHEELS", "CONSTRAINTS", "ROOT"):
        monkeypatch.setattr(run, name, tmp_path / getattr(run, name).relative_to(run.ROOT))

    def step(command):
        taken.append("venv" if "venv" in command else command[-1])
        run.PYTHON.parent.mkdir(parents=True, exist_ok=True)
        run.PYTHON.touch()

    monkeypatch.setattr(run, "step", step)
    return taken


def test_each_part_is_installed_once(steps):
    for for_tests in (False, False, True, True, False):
        run.set_up(for_tests)
    assert steps == ["venv", ".", ".[test]"]


@pytest.mark.parametrize("file", ["pyproject.toml", "constraints.txt"])
def test_new_dependencies_build_it_afresh(steps, file):
    run.set_up(True)
    (run.ROOT / file).write_text("two")
    run.set_up(False)
    run.set_up(True)
    assert steps == ["venv", ".[test]", "venv", ".", ".[test]"]


@pytest.mark.parametrize(
    ("failure", "status"),
    [(KeyboardInterrupt(), 130), (subprocess.CalledProcessError(1, "pip"), 2)],
)
def test_an_unfinished_set_up_is_done_again(steps, monkeypatch, failure, status):
    def fail(_command):
        (run.ENVIRONMENT / "half-written").touch()
        raise failure

    run.set_up(False)
    with monkeypatch.context() as patch:
        patch.setattr(run, "step", fail)
        patch.setattr("sys.argv", ["run.py", "test"])
        assert run.main() == status
    run.set_up(False)
    assert steps == ["venv", ".", "venv", "."]
    assert not (run.ENVIRONMENT / "half-written").exists()


@pytest.fixture
def system(monkeypatch):
    """Imitates a Python, its build and a macOS."""

    def imitate(python, build, macos=""):
        monkeypatch.setattr(sys, "version_info", (*python, 0))
        monkeypatch.setattr("sysconfig.get_platform", lambda: build)
        monkeypatch.setattr("platform.machine", lambda: build.rpartition("-")[2])
        monkeypatch.setattr("platform.mac_ver", lambda: (macos, ("", "", ""), ""))

    return imitate


@pytest.mark.parametrize(
    ("facts", "advice"),
    [
        (((3, 10), "linux-x86_64"), "Install Python 3.14"),
        (((3, 15), "win-amd64"), "Install Python 3.14"),
        (((3, 13), "win-arm64"), "64-bit"),
        (((3, 13), "win32"), "64-bit"),
        (((3, 14), "macosx-x86_64", "15.1"), "Install Python 3.13"),
        (((3, 14), "macosx-arm64", "13.6"), "Install Python 3.13"),
        (((3, 12), "macosx-arm64", "12.7"), "macOS 13"),
    ],
)
def test_a_python_without_wheels_is_told_what_to_get(
    steps, system, monkeypatch, capsys, facts, advice
):
    system(*facts)
    monkeypatch.setattr("shutil.which", lambda _: None)
    assert run.main() == 2
    said = capsys.readouterr().err
    assert advice in said and "internet" not in said and not steps


@pytest.mark.parametrize(
    "facts",
    [
        ((3, 14), "win-amd64"),
        ((3, 14), "macosx-arm64", "26.0"),
        ((3, 13), "macosx-x86_64", "10.16"),
    ],
)
def test_a_suitable_python_is_accepted(system, facts):
    system(*facts)
    assert run.python_obstacle() is None


def test_a_suitable_python_beside_the_wrong_one_is_used(system, monkeypatch):
    system((3, 15), "linux-x86_64")
    monkeypatch.setattr("shutil.which", lambda _: sys.executable)
    monkeypatch.setattr("sys.argv", ["run.py", "demo"])
    monkeypatch.setattr(run, "replace_process", lambda command: command)
    monkeypatch.setenv(run.RESTARTED, "")
    assert run.main() == [sys.executable, "run.py", "demo"]
    assert run.main() == 2


@pytest.mark.usefixtures("steps")
def test_the_tested_versions_come_from_the_wheels_if_there_are_any(monkeypatch):
    commands = []
    run.ENVIRONMENT.mkdir()
    monkeypatch.setattr(run, "new_environment", lambda: None)
    monkeypatch.setattr(run, "step", lambda command: commands.append(" ".join(command)))
    run.set_up(False)
    run.WHEELS.mkdir()
    run.set_up(False)
    assert all("--constraint constraints.txt" in command for command in commands)
    assert ["--no-index --find-links wheels" in command for command in commands] == [False, True]


def test_every_dependency_is_pinned_to_a_version_that_it_allows():
    """If this fails, run `python -m tools.constraints`."""
    project = tomllib.loads((run.ROOT / "pyproject.toml").read_text("utf-8"))["project"]

    def applying_here(lines):
        needs = (Requirement(line) for line in lines if not line.startswith("#"))
        return {
            canonicalize_name(need.name): need.specifier
            for need in needs
            if not need.marker or need.marker.evaluate()
        }

    pins = applying_here(run.CONSTRAINTS.read_text("utf-8").splitlines())
    needs = applying_here(project["dependencies"] + project["optional-dependencies"]["test"])
    for name, allowed in needs.items():
        assert str(pins.get(name, "==0")).removeprefix("==") in allowed and name in pins, name
