"""A strict YAML reader: every scalar is text, and every value knows its file and line.

Nothing is ever constructed from a tag, so a file cannot name code to run.
"""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path
from typing import Any

import yaml

from trainer.core.errors import TrainerError
from trainer.core.files import FileError, read_text
from trainer.core.text import Text, msg

MAX_BYTES = 1_000_000
MAX_DEPTH = 20
MAX_ALIASES = 1_000
MAX_SIZE = 2_000_000
"""Characters plus values once every alias is written out: what stops an alias bomb."""

_MAX_CAUSE_CHARACTERS = 120
_MAX_NAMES_OFFERED = 25

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_TABBED = re.compile(r"^ *+\t[ \t]*+(?=[^\s#])", re.MULTILINE)
_SPACED = re.compile(r"^ ++[^\s#]", re.MULTILINE)
_FENCE = re.compile(r"^```\w* *$", re.MULTILINE)


class YamlError(TrainerError):
    """A problem at one line of a phraseology file."""

    def __init__(self, file: str, line: int, cause: Text | str, it: str | None = None) -> None:
        text = cause if isinstance(cause, Text) else Text(cause, it)
        super().__init__(text.map(lambda words: f"{file}:{line}: {words}"))
        self.file = file
        self.line = line


Problems = list[YamlError] | None
"""A list that collects problems so that reading can go on; with None the first is raised."""


@dataclass(frozen=True, slots=True)
class Node:
    """A text, list or mapping. A value of a mapping has the line of its key."""

    value: "str | list[Node] | dict[str, Node]"
    file: str
    line: int
    quoted: bool = True

    @classmethod
    def of(cls, data: object, file: str, depth: int = 0) -> "Node":
        """The inverse of `plain`."""
        if depth > MAX_DEPTH:
            raise _too_deep(file, 1)
        if isinstance(data, dict):
            return cls({str(k): cls.of(v, file, depth + 1) for k, v in data.items()}, file, 1)
        if isinstance(data, list):
            return cls([cls.of(item, file, depth + 1) for item in data], file, 1)
        return cls(str(data), file, 1)

    def plain(self) -> Any:
        """Plain strings, lists and dicts."""
        if isinstance(self.value, dict):
            return {key: node.plain() for key, node in self.value.items()}
        if isinstance(self.value, list):
            return [node.plain() for node in self.value]
        return self.value

    def error(self, cause: Text | str, it: str | None = None) -> YamlError:
        """A problem at this value's line."""
        return YamlError(self.file, self.line, cause, it)

    def unknown_name(self, cause: Text, name: str, known: Collection[str]) -> YamlError:
        """The problem of a name that is not among the known ones, with the likely remedy.

        `cause` is such as `msg("unknown key '{name}'", name=name)`.
        """
        cause = cause.map(lambda words: words[:_MAX_CAUSE_CHARACTERS])
        close = get_close_matches(name[:_MAX_CAUSE_CHARACTERS], list(known), 1)
        if close:
            return self.error(msg("{cause}; did you mean '{name}'?", cause=cause, name=close[0]))
        names = ", ".join(list(known)[:_MAX_NAMES_OFFERED]) or "-"
        return self.error(msg("{cause}; use one of: {names}", cause=cause, names=names))

    def text(self) -> str:
        """This value as one line of text."""
        if not isinstance(self.value, str):
            raise self.error(
                'text is needed here; put a text that starts with { or [ in "quotes"',
                'qui serve un testo; un testo che inizia con { o [ va fra "virgolette"',
            )
        return " ".join(self.value.split())

    def items(self) -> "list[Node]":
        """This value as a list. One text is a list of one, and nothing is an empty list."""
        if isinstance(self.value, dict):
            raise self.error(
                "a list is needed here: start each item with '- '",
                "qui serve un elenco: ogni voce inizia con '- '",
            )
        if isinstance(self.value, str):
            return [self] if self.value else []
        return self.value

    def texts(self) -> tuple[str, ...]:
        """This value as a list of texts."""
        return tuple(item.text() for item in self.items())

    def mapping(
        self,
        allowed: Collection[str] | None = None,
        required: Collection[str] = (),
        problems: Problems = None,
    ) -> "dict[str, Node]":
        """This value as a mapping, with only the `allowed` keys and all the `required` ones."""
        if self.value and not isinstance(self.value, dict):
            raise self.error(
                "'key: value' lines are needed here", "qui servono righe 'chiave: valore'"
            )
        entries = self.value if isinstance(self.value, dict) else {}
        if allowed is not None:
            for key, node in entries.items():
                if key not in allowed and key not in required:
                    report(node.unknown("key", "chiave", key, [*required, *allowed]), problems)
        if missing := ", ".join(f"'{key}'" for key in required if key not in entries):
            raise self.error(f"{missing} is missing", f"manca {missing}")
        return entries

    def unknown(self, en: str, it: str, name: str, known: Collection[str]) -> YamlError:
        """The problem of a name that is not among the known ones, with the likely remedy."""
        if close := get_close_matches(name[:80], list(known), 1):
            hint = f"did you mean '{close[0]}'?", f"forse '{close[0]}'?"
        else:
            names = ", ".join(list(known)[:25]) or "-"
            hint = f"use one of: {names}", f"scegliere fra: {names}"
        return self.error(
            f"unknown {en} '{name[:80]}'; {hint[0]}", f"{it} '{name[:80]}' non esiste; {hint[1]}"
        )


def report(problem: YamlError, problems: Problems) -> None:
    """Collect the problem, or raise it where nobody collects."""
    if problems is None:
        raise problem
    problems.append(problem)


def read_yaml(path: Path, problems: Problems = None) -> Node:
    """Read a file however Notepad saved it. Duplicate keys go to `problems`, if given."""
    try:
        text = read_text(path, MAX_BYTES)
    except FileError as error:
        en, it = (text.removeprefix(f"{path}: ") for text in (error.en, error.it))
        raise YamlError(str(path), 1, en, it) from error
    return parse_yaml(text, str(path), problems)


def parse_yaml(text: str, file: str, problems: Problems = None) -> Node:
    """Parse one YAML document. An empty one gives an empty text."""
    # Text pasted from a page comes with no-break spaces, and with the fence around its example.
    text = _FENCE.sub("", text.replace("\u00a0", " "))
    if (tabbed := _TABBED.search(text)) and _SPACED.search(text):
        raise YamlError(
            file,
            text.count("\n", 0, tabbed.start()) + 1,
            "this line is indented with a tab, and others with spaces; use spaces",
            "questa riga rientra con una tabulazione e altre con spazi; usare gli spazi",
        )
    text = text.expandtabs(8)
    try:
        return _Builder(yaml.parse(text, _Loader), file, problems).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        raise YamlError(
            file,
            mark.line + 1 if mark else 1,
            f"not valid YAML ({error.problem}); check the indentation, and put a text that "
            "has ': ' or starts with { or [ in straight \"quotes\"",
            f"YAML non valido ({error.problem}); controllare i rientri e mettere fra "
            "\"virgolette\" diritte un testo che contiene ': ' o inizia con { o [",
        ) from None
    except (yaml.YAMLError, UnicodeError):
        found = yaml.reader.Reader.NON_PRINTABLE.search(text)
        raise YamlError(
            file,
            text.count("\n", 0, found.start()) + 1 if found else 1,
            "this line has a control character; retype it",
            "questa riga contiene un carattere di controllo; riscriverla",
        ) from None


def _too_deep(file: str, line: int) -> YamlError:
    return YamlError(
        file,
        line,
        f"nested more than {MAX_DEPTH} levels deep",
        f"più di {MAX_DEPTH} livelli di annidamento",
    )


class _Builder:
    """Turns the parser's events into nodes, within the limits."""

    def __init__(self, events: Iterator[Any], file: str, problems: Problems) -> None:
        self._events = events
        self._file = file
        self._problems = problems
        self._anchors: dict[str, tuple[Node, int, int]] = {}
        self._aliases = self._size = self._deepest = 0

    def document(self) -> Node:
        documents: list[Node] = []
        for event in self._events:
            if isinstance(event, yaml.NodeEvent):
                node = self._node(event, 0)
                documents += [node] if node.value else []
            if len(documents) > 1:
                raise documents[1].error(
                    "a second document starts here; remove the '---' above",
                    "qui inizia un secondo documento; togliere il '---' qui sopra",
                )
        return documents[0] if documents else Node("", self._file, 1)

    def _node(self, event: Any, depth: int, line: int = 0) -> Node:
        line = line or event.start_mark.line + 1
        if isinstance(event, yaml.AliasEvent):
            return self._alias(event.anchor or "", depth, line)
        if event.tag is not None:
            raise YamlError(
                self._file,
                line,
                f"tags such as '{event.tag[:60]}' are not allowed; put the text in quotes",
                f"i tag come '{event.tag[:60]}' non sono ammessi; mettere il testo fra virgolette",
            )
        before, outer = self._size, self._deepest
        self._deepest = 0
        self._grow(1, depth, line)
        if isinstance(event, yaml.ScalarEvent):
            self._size += len(event.value)
            node = Node(event.value, self._file, line, bool(event.style))
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Node([self._node(item, depth + 1) for item in self._within()], self._file, line)
        else:
            node = Node(self._mapping(depth + 1), self._file, line)
        if event.anchor:
            self._anchors[event.anchor] = node, self._size - before, self._deepest - depth
        self._deepest = max(outer, self._deepest)
        return node

    def _within(self) -> Iterator[Any]:
        while not isinstance(event := next(self._events), yaml.CollectionEndEvent):
            yield event

    def _mapping(self, depth: int) -> dict[str, Node]:
        entries: dict[str, Node] = {}
        for event in self._within():
            key = self._node(event, depth)
            name, value = key.text(), self._node(next(self._events), depth, key.line)
            if first := entries.get(name):
                problem = key.error(
                    f"duplicate key '{name}', first at line {first.line}; keep one",
                    f"chiave '{name}' ripetuta, già alla riga {first.line}; tenerne una",
                )
                report(problem, self._problems)
            else:
                entries[name] = value
        return entries

    def _alias(self, name: str, depth: int, line: int) -> Node:
        if name not in self._anchors:
            raise YamlError(
                self._file,
                line,
                f"'*{name}' names no finished '&{name}' above; put a text with * in quotes",
                f"'*{name}' non ha un '&{name}' completo più sopra; un testo con * va fra "
                "virgolette",
            )
        node, size, height = self._anchors[name]
        self._aliases += 1
        self._grow(size, depth + height, line)
        return node

    def _grow(self, size: int, depth: int, line: int) -> None:
        self._size += size
        self._deepest = max(self._deepest, depth)
        if depth > MAX_DEPTH:
            raise _too_deep(self._file, line)
        if self._aliases > MAX_ALIASES or self._size > MAX_SIZE:
            raise YamlError(
                self._file,
                line,
                f"more than {MAX_ALIASES} aliases, or more than {MAX_SIZE} characters once they "
                "are written out; use a pattern instead",
                f"più di {MAX_ALIASES} alias, o più di {MAX_SIZE} caratteri una volta espansi; "
                "usare invece uno schema (pattern)",
            )
