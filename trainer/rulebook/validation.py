"""Every mistake in a folder of phraseology, each with its file and line."""

from collections.abc import Iterator
from pathlib import Path

import yaml

from trainer.core import paths
from trainer.core.text import msg
from trainer.rulebook.library import Library, yaml_files
from trainer.rulebook.loading.node import Node, YamlError
from trainer.rulebook.loading.yaml_file import read_yaml
from trainer.rulebook.scenario import Scenario

_FLAGS = (
    "drill", "emergency", "from_memory", "identifies", "link", "opens", "opposite",
    "optional_locutions", "partial",
)  # fmt: skip
_NOT_TEXT = (*_FLAGS, "stations", "halts", "pause", "seconds")
"""Keys whose values are meant as booleans or as numbers."""
_MAX_RETYPED_CHARACTERS = 29
"""A longer word is no number that anybody meant."""


def validate(folder: Path | None) -> tuple[Library, list[Scenario], list[YamlError]]:
    """The library with this folder, the scenarios that could be built, and the problems."""
    problems: list[YamlError] = []
    library = Library(folder, problems)
    scenarios = []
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
            problems += _retyped_words(read_yaml(path, problems))
        except YamlError as problem:
            problems.append(problem)
    # A mistake in a shared entry is met once for each scenario that uses it.
    distinct = {str(problem): problem for problem in problems}
    return library, scenarios, list(distinct.values())


def _unused(name: str, node: Node) -> YamlError:
    return node.error(msg("no scenario uses '{name}'; check its spelling, or remove it", name=name))


def _retyped_words(node: Node) -> Iterator[YamlError]:
    """Bare words that YAML turns into something else: 18:04, 0715, 12.300, no.

    This reader keeps them as written, but any other program that saves the file would not.
    """
    if isinstance(node.value, dict):
        for key, value in node.value.items():
            if key not in _NOT_TEXT:
                yield from _retyped_words(value)
    elif isinstance(node.value, list):
        for item in node.value:
            yield from _retyped_words(item)
    elif not node.quoted and (other := _retyped(node.value)):
        yield node.error(
            msg(
                'YAML reads {word} as {other}, not as this text; write "{word}"',
                word=node.value,
                other=other,
            )
        )


def _retyped(word: str) -> str | None:
    """What other programs read this bare word as, if that is not the word itself."""
    if not word or len(word) > _MAX_RETYPED_CHARACTERS or " " in word:
        return None
    try:
        value = yaml.load(word, getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    except (yaml.YAMLError, ValueError):
        return None
    if value is None or isinstance(value, bool):
        return {None: "null", True: "true", False: "false"}[value]
    if isinstance(value, int | float) and str(value) != word:
        return str(value)
    return None
