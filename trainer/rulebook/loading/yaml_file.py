"""A strict YAML reader: every scalar is text, and every value knows its file and line.

Nothing is ever constructed from a tag, so a file cannot name code to run.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from trainer.core.errors import FileError
from trainer.core.files import read_text
from trainer.core.text import Text, msg
from trainer.rulebook.loading.node import MAX_DEPTH, Node, Problems, YamlError, report, too_deep

MAX_BYTES = 1_000_000
MAX_ALIASES = 1_000
MAX_SIZE = 2_000_000
"""Characters plus values once every alias is written out: what stops an alias bomb."""

_MAX_TAG_CHARACTERS_SHOWN = 60
_SPACES_PER_TAB = 8

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_TAB_INDENT = re.compile(r"^ *+\t[ \t]*+(?=[^\s#])", re.MULTILINE)
_SPACE_INDENT = re.compile(r"^ ++[^\s#]", re.MULTILINE)
_CODE_FENCE = re.compile(r"^```\w* *$", re.MULTILINE)


def read_yaml(path: Path, problems: Problems = None) -> Node:
    """Read a file however Notepad saved it. Duplicate keys go to `problems`, if given."""
    try:
        text = read_text(path, MAX_BYTES)
    except FileError as error:
        cause = error.text.map(lambda words: words.removeprefix(f"{path}: "))
        raise YamlError(str(path), 1, cause) from error
    return parse_yaml(text, str(path), problems)


def parse_yaml(text: str, file: str, problems: Problems = None) -> Node:
    """Parse one YAML document. An empty one gives an empty text."""
    # Text pasted from a page comes with no-break spaces, and with the fence around its example.
    text = _CODE_FENCE.sub("", text.replace("\u00a0", " "))
    tab = _TAB_INDENT.search(text)
    if tab and _SPACE_INDENT.search(text):
        cause = msg("this line is indented with a tab, and others with spaces; use spaces")
        raise YamlError(file, _line_of(tab), cause)
    text = text.expandtabs(_SPACES_PER_TAB)
    try:
        return _NodeBuilder(yaml.parse(text, _Loader), file, problems).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        cause = msg(
            "not valid YAML ({problem}); check the indentation, and put a text that "
            "has ': ' or starts with {{ or [ in straight \"quotes\"",
            problem=error.problem,
        )
        raise YamlError(file, mark.line + 1 if mark else 1, cause) from None
    except (yaml.YAMLError, UnicodeError):
        character = yaml.reader.Reader.NON_PRINTABLE.search(text)
        cause = msg("this line has a control character; retype it")
        raise YamlError(file, _line_of(character) if character else 1, cause) from None


def _line_of(found: re.Match[str]) -> int:
    return found.string.count("\n", 0, found.start()) + 1


class _Anchor(NamedTuple):
    """What an `&name` stands for, and what each alias of it adds to the document."""

    node: Node
    size: int
    levels: int


class _NodeBuilder:
    """Turns the parser's events into nodes, within the limits."""

    def __init__(self, events: Iterator[Any], file: str, problems: Problems) -> None:
        self._events = events
        self._file = file
        self._problems = problems
        self._anchors: dict[str, _Anchor] = {}
        self._alias_count = 0
        self._size = 0
        self._deepest = 0
        """The deepest level reached within the node that is being built."""

    def document(self) -> Node:
        documents: list[Node] = []
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                node = self._node(event, 0)
                if node.value:
                    documents.append(node)
            if len(documents) > 1:
                raise documents[1].error(
                    msg("a second document starts here; remove the '---' above")
                )
        return documents[0] if documents else Node("", self._file, 1)

    def _node(self, event: Any, depth: int, line: int = 0) -> Node:
        line = line or event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event.anchor or "", depth, line)
        if event.tag is not None:
            tag = event.tag[:_MAX_TAG_CHARACTERS_SHOWN]
            raise self._error(
                line, msg("tags such as '{tag}' are not allowed; put the text in quotes", tag=tag)
            )
        size_before = self._size
        deepest_outside = self._deepest
        self._deepest = 0
        self._grow(1, depth, line)
        if isinstance(event, yaml.ScalarEvent):
            self._size += len(event.value)
            node = Node(event.value, self._file, line, quoted=bool(event.style))
        elif isinstance(event, yaml.SequenceStartEvent):
            items = [self._node(item, depth + 1) for item in self._events_until_end()]
            node = Node(items, self._file, line)
        else:
            node = Node(self._mapping(depth + 1), self._file, line)
        if event.anchor:
            anchor = _Anchor(node, self._size - size_before, self._deepest - depth)
            self._anchors[event.anchor] = anchor
        self._deepest = max(deepest_outside, self._deepest)
        return node

    def _events_until_end(self) -> Iterator[Any]:
        """The first event of each item of the list or mapping that has just begun."""
        for event in self._events:
            if isinstance(event, yaml.CollectionEndEvent):
                return
            yield event

    def _mapping(self, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        for event in self._events_until_end():
            key = self._node(event, depth)
            name = key.text()
            value = self._node(next(self._events), depth, key.line)
            if name in entries:
                cause = msg(
                    "duplicate key '{name}', first at line {line}; keep one",
                    name=name,
                    line=entries[name].line,
                )
                report(key.error(cause), self._problems)
            else:
                entries[name] = value
        return entries

    def _alias(self, name: str, depth: int, line: int) -> Node:
        if name not in self._anchors:
            cause = msg(
                "'*{name}' names no finished '&{name}' above; put a text with * in quotes",
                name=name,
            )
            raise self._error(line, cause)
        anchor = self._anchors[name]
        self._alias_count += 1
        self._grow(anchor.size, depth + anchor.levels, line)
        return anchor.node

    def _grow(self, size: int, depth: int, line: int) -> None:
        self._size += size
        self._deepest = max(self._deepest, depth)
        if depth > MAX_DEPTH:
            raise too_deep(self._file, line)
        if self._alias_count > MAX_ALIASES or self._size > MAX_SIZE:
            cause = msg(
                "more than {aliases} aliases, or more than {size} characters once they "
                "are written out; use a pattern instead",
                aliases=MAX_ALIASES,
                size=MAX_SIZE,
            )
            raise self._error(line, cause)

    def _error(self, line: int, cause: Text) -> YamlError:
        return YamlError(self._file, line, cause)
