"""Every mistake in a folder of phraseology, each with its file and line."""

import contextlib
from collections.abc import Iterator
from pathlib import Path

import yaml

from trainer.core import paths
from trainer.rulebook.library import Library, yaml_files
from trainer.rulebook.loading.yaml_file import Node, YamlError, read_yaml
from trainer.rulebook.scenario import Scenario

_FLAGS = "drill emergency identifies link opens opposite optional_locutions partial".split()
_NOT_TEXT = (*_FLAGS, "stations", "halts", "pause", "seconds")
"""Keys whose values are meant as booleans or as numbers."""


def validate(folder: Path | None) -> tuple[Library, list[Scenario], list[YamlError]]:
    """The library with this folder, the scenarios that could be built, and the problems."""
    problems: list[YamlError] = []
    library, scenarios = Library(folder, problems), []
    for id in library.ids():
        try:
            scenarios.append(library.get(id))
        except YamlError as problem:
            problems.append(problem)
    files = yaml_files(folder or paths.PHRASEOLOGY)
    if not problems:  # a broken scenario may well be the one that uses an entry
        own = set(map(str, files))
        problems += [_unused(name, node) for name, node in library.unused() if node.file in own]
    for path in files:
        try:
            problems += _traps(read_yaml(path, problems))
        except YamlError as problem:
            problems.append(problem)
    return library, scenarios, list({problem.en: problem for problem in problems}.values())


def _unused(name: str, node: Node) -> YamlError:
    return node.error(
        f"no scenario uses '{name}'; check its spelling, or remove it",
        f"nessuno scenario usa '{name}'; controllare il nome, oppure toglierlo",
    )


def _traps(node: Node) -> Iterator[YamlError]:
    """Bare words that YAML turns into something else: 18:04, 0715, 12.300, no.

    This reader keeps them as written, but any other program that saves the file would not.
    """
    if isinstance(node.value, dict):
        for key, value in node.value.items():
            yield from () if key in _NOT_TEXT else _traps(value)
    elif isinstance(node.value, list):
        for item in node.value:
            yield from _traps(item)
    elif not node.quoted and (other := _retyped(node.value)):
        yield node.error(
            f'YAML reads {node.value} as {other}, not as this text; write "{node.value}"',
            f'per YAML {node.value} vale {other}, non questo testo; scrivere "{node.value}"',
        )


def _retyped(text: str) -> str | None:
    if 0 < len(text) < 30 and " " not in text:
        with contextlib.suppress(yaml.YAMLError, ValueError):
            value = yaml.load(text, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
            if value is None or isinstance(value, bool):
                return {None: "null", True: "true", False: "false"}[value]
            if isinstance(value, int | float) and str(value) != text:
                return str(value)
    return None
