"""Every test has a home of its own, and all share one folder of models."""

import os
import shutil
import sys
from collections import namedtuple
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from tests import real_time
from trainer.cli import output
from trainer.cli.main import main
from trainer.core import paths
from trainer.core.errors import TrainerError
from trainer.speech import engines
from trainer.speech.models import MODELS, folder, reporting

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


def pytest_sessionstart(session):
    """Get the models before the workers start. After that no test downloads them by itself."""
    if not hasattr(session.config, "workerinput") and not session.config.option.collectonly:
        _copy_the_users_models()
        try:
            with reporting.on_stderr() as terminal:  # pytest would swallow a logged notice
                engines.prepare("builtin", replace(terminal, notice=_print_notice))
        except TrainerError as error:
            print(f"The tests that hear will fail: {error}", file=sys.stderr)
    os.environ["HF_HUB_OFFLINE"] = "1"


@pytest.hookimpl(wrapper=True)
def pytest_runtest_protocol(item):
    with real_time.turn_of(item):
        return (yield)


def _print_notice(text):
    print(text("en"), file=sys.stderr)


def _copy_the_users_models():
    """After `demo`, the tests need no second download."""
    for model in MODELS.values():
        source = paths.home() / "models" / model.name
        if model.on_first_use and source.is_dir() and not model.installed():
            with folder.drafted(model.name) as draft:
                shutil.copytree(source, draft, dirs_exist_ok=True)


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
    monkeypatch.setenv("GSMR_TRAINER_HOME", str(tmp_path / "home"))
    output.set_language("en")
    return tmp_path / "home"


@pytest.fixture(scope="session")
def recogniser():
    """The real built-in recogniser."""
    return engines.load("builtin")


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
