"""Imports point one way, and nothing assumes a POSIX system or a default encoding."""

import ast
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import trainer
from trainer.core import paths

PACKAGE = Path(trainer.__file__).parent
MODULES = {
    path.relative_to(PACKAGE.parent).as_posix(): ast.parse(path.read_bytes())
    for path in sorted(PACKAGE.rglob("*.py"))
}
#: A part imports only itself and the parts of earlier layers.
LAYERS = (
    "core",
    "italian",
    "rulebook",
    "grading",
    "dialogue",
    "audio",
    "speech",
    "store",
    "course",
    "batch practice recorded_calls",
    "accounts",
    "api classroom",
    "web",
    "cli",
    "__init__ __main__",
)
RANK = {part: rank for rank, layer in enumerate(LAYERS) for part in layer.split()}


def part_of(module):
    return module.split("/")[1].removesuffix(".py")


def imported(nodes):
    """The dotted names that these nodes import."""
    for node in nodes:
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, "imports are absolute"
            yield from (f"{node.module}.{alias.name}" for alias in node.names)


def wrong_way(module, tree):
    own = part_of(module)
    used = {name.split(".")[1] for name in imported(ast.walk(tree)) if name.startswith("trainer.")}
    return sorted(part for part in used - {own} if RANK[part] >= RANK[own])


def test_imports_point_to_earlier_layers():
    assert len(MODULES) > 50
    assert {name: bad for name, tree in MODULES.items() if (bad := wrong_way(name, tree))} == {}


@pytest.mark.parametrize(
    "source", ["from trainer import audio", "def f():\n import trainer.audio.decoding.decode"]
)
def test_an_import_the_wrong_way_is_seen(source):
    assert wrong_way("trainer/grading/x.py", ast.parse(source)) == ["audio"]


def probe(*arguments, path=PACKAGE.parent):
    ran = subprocess.run(
        [sys.executable, "-m", "tests.project.probes", *arguments],
        env=os.environ | {"PYTHONPATH": str(path)},
        cwd=PACKAGE.parent,
        stdout=subprocess.PIPE,
        check=True,
    )
    return json.loads(ran.stdout)


def test_grading_and_dialogue_only_read_the_programs_own_files_and_only_once():
    seen = probe("input_and_output")
    assert seen["control"] == [["write", os.devnull]]
    own = (PACKAGE, paths.PHRASEOLOGY, sys.prefix, sys.base_prefix)
    assert [
        (event, target)
        for event, target in seen["first"]
        if event not in ("open", "os.listdir", "os.scandir")
        or not any(Path(target).is_relative_to(folder) for folder in own)
    ] == []
    assert seen["second"] == []


def test_every_module_is_imported_without_what_windows_lacks():
    imported = probe("import_as_on_windows", "trainer")
    assert imported["modules"] > len(MODULES) * 0.9
    assert imported["failures"] == {}


def test_a_module_that_needs_posix_is_seen(tmp_path):
    (tmp_path / "sample").mkdir()
    modules = {"__init__": "", "a": "import fcntl", "b": "import os; os.fork", "c": "import os"}
    for name, code in modules.items():
        (tmp_path / "sample" / f"{name}.py").write_text(code)
    failures = probe("import_as_on_windows", "sample", path=tmp_path)["failures"]
    assert list(failures) == ["sample.a", "sample.b"]
