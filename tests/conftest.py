"""Every test has a home of its own, and all share one converted model."""

import os
from collections import namedtuple
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from trainer.cli import output
from trainer.cli.main import main

os.environ.setdefault("GSMR_TRAINER_MODELS", str(Path(__file__).parents[1] / "build" / "models"))
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as the command sets it

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

Ran = namedtuple("Ran", "status out err")


@pytest.fixture(scope="session", autouse=True)
def _away_from_the_real_home(tmp_path_factory):
    """Covers the fixtures that outlive one test."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("GSMR_TRAINER_HOME", str(tmp_path_factory.mktemp("home")))
        patch.setenv("LC_ALL", "C.UTF-8")
        yield


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """This test's GSMR_TRAINER_HOME, which does not exist yet."""
    folder = tmp_path / "home"
    monkeypatch.setenv("GSMR_TRAINER_HOME", str(folder))
    output.set_language("en")
    return folder


@pytest.fixture(scope="session")
def recogniser():
    """The real built-in recogniser."""
    from trainer.speech.builtin import BuiltinRecogniser

    return BuiltinRecogniser()


@pytest.fixture
def cli(capsys):
    """Run a command in this process: `cli("grade", path)` gives `.status`, `.out` and `.err`."""

    def run(*argv):
        try:
            status = main([str(argument) for argument in argv])
        except SystemExit as stop:
            status = stop.code
        return Ran(status, *capsys.readouterr())

    return run
