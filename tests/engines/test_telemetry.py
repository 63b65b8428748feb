"""ONNX Runtime's telemetry never starts. When it does, it writes a device id as it is imported."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import trainer

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="the place of the id is Linux's")
CHILD = "import subprocess, sys; subprocess.run([sys.executable, '-c', 'import onnxruntime'])"


@pytest.fixture
def python(tmp_path):
    """Runs Python as a new user who allows telemetry. Gives its errors and the files it left."""
    user = tmp_path / "user"
    user.mkdir()
    environment = {
        "HOME": str(user),
        "ORT_DISABLE_TELEMETRY": "0",
        "PYTHONPATH": str(Path(trainer.__file__).parents[1]),
        **{name: value for name, value in os.environ.items() if name.startswith(("GSMR", "HF_"))},
    }

    def run(*arguments):
        ran = subprocess.run([sys.executable, *arguments], env=environment, capture_output=True)
        assert ran.returncode == 0, ran.stderr
        return ran.stderr.decode(), [path.name for path in user.rglob("*") if path.is_file()]

    return run


@pytest.mark.parametrize(
    "arguments",
    [
        ["-m", "trainer", "demo"],
        ["-c", "import trainer.api, onnxruntime"],
        ["-c", f"import trainer.api; {CHILD}"],
    ],
    ids=["command", "api", "child"],
)
def test_nothing_is_left_in_the_users_folder(python, arguments):
    assert python(*arguments)[1] == []


def test_a_program_that_imported_the_runtime_first_is_told(python):
    """A stand-in for the runtime, since the real one would report from here."""
    errors, _ = python(
        "-c",
        "import os, sys, types; calls = []; "
        "sys.modules['onnxruntime'] = types.SimpleNamespace("
        "disable_telemetry_events=lambda: calls.append(1)); "
        "import trainer; assert calls and os.environ['ORT_DISABLE_TELEMETRY'] == '1'",
    )
    assert "import trainer first" in errors
