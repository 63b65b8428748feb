"""run.py builds its environment once, and again whenever it cannot be trusted."""

import subprocess

import pytest

import run


@pytest.fixture
def steps(tmp_path, monkeypatch):
    """The set-up steps taken, each by its last argument. Nothing is really installed."""
    taken = []
    (tmp_path / "pyproject.toml").write_text("one")
    for name in ("ENVIRONMENT", "PYTHON", "STAMP", "TEST_STAMP", "ROOT"):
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


def test_new_dependencies_build_it_afresh(steps):
    run.set_up(True)
    (run.ROOT / "pyproject.toml").write_text("two")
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
