"""What reading the lessons and reading the glossary share."""

from collections.abc import Callable, Mapping
from typing import TypeVar

from trainer.core.text import Text, msg
from trainer.rulebook.loading.node import Node, Problems, YamlError, report
from trainer.rulebook.loading.text_file import read_translated

_Entry = TypeVar("_Entry")


def read_entries(
    nodes: Mapping[str, Node],
    section: str,
    limit: int,
    read: Callable[[str, Node], _Entry],
    problems: Problems,
) -> dict[str, _Entry]:
    """Up to `limit` entries of a section. One with a mistake is reported and left out."""
    entries = {}
    for count, (name, node) in enumerate(nodes.items(), 1):
        if count > limit:
            cause = msg("more than {limit} entries in '{section}'", limit=limit, section=section)
            report(node.error(cause), problems)
            break
        try:
            entries[name] = read(name, node)
        except YamlError as problem:
            report(problem, problems)
    return entries


def read_limited(node: Node, limit: int) -> Text:
    """A text that people read, neither empty nor longer than `limit` characters in any language."""
    text = read_translated(node)
    written = node.mapping().values() if isinstance(node.value, dict) else [node]
    if not text.en:
        raise node.error(msg("this text is empty; write it, or remove its entry"))
    for version in written:
        if len(version.text()) > limit:
            raise version.error(msg("more than {limit} characters; shorten it", limit=limit))
    return text
