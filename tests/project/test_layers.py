"""Imports point one way, and nothing assumes a POSIX system or a default encoding."""

import ast
from pathlib import Path

import pytest

import trainer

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
    "batch practice recorded_calls",
    "api",
    "web",
    "cli",
    "__init__ __main__",
)
RANK = {part: rank for rank, layer in enumerate(LAYERS) for part in layer.split()}
IMPURE = {"av", "numpy", "os", "shutil", "socket", "soundfile", "sqlite3", "subprocess"}
POSIX_ONLY = {"curses", "fcntl", "grp", "pty", "pwd", "resource", "termios", "tty"}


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


def test_grading_and_dialogue_do_no_input_or_output():
    assert [
        (module, name)
        for module, tree in MODULES.items()
        if part_of(module) in ("grading", "dialogue")
        for name in imported(ast.walk(tree))
        if name.split(".")[0] in IMPURE
    ] == []


def test_every_module_can_be_imported_on_windows():
    assert [
        (module, name)
        for module, tree in MODULES.items()
        for name in imported(tree.body)
        if name.split(".")[0] in POSIX_ONLY
    ] == []
