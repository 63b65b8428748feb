"""A YAML value that knows its file and line, and the problems that are reported there."""

from collections.abc import Collection
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

from trainer.core.errors import TrainerError
from trainer.core.text import Text, msg, msg_n

MAX_DEPTH = 20

_MAX_CAUSE_CHARACTERS = 120
_MAX_NAMES_OFFERED = 25


class YamlError(TrainerError):
    """A problem at one line of a phraseology file."""

    def __init__(self, file: str, line: int, cause: Text) -> None:
        super().__init__(cause.map(lambda words: f"{file}:{line}: {words}"))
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
            raise too_deep(file, 1)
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

    def error(self, cause: Text) -> YamlError:
        """A problem at this value's line."""
        return YamlError(self.file, self.line, cause)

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
                msg('text is needed here; put a text that starts with {{ or [ in "quotes"')
            )
        return " ".join(self.value.split())

    def items(self) -> "list[Node]":
        """This value as a list. One text is a list of one, and nothing is an empty list."""
        if isinstance(self.value, dict):
            raise self.error(msg("a list is needed here: start each item with '- '"))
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
            raise self.error(msg("'key: value' lines are needed here"))
        entries = self.value if isinstance(self.value, dict) else {}
        if allowed is not None:
            for key, node in entries.items():
                if key not in allowed and key not in required:
                    cause = msg("unknown key '{name}'", name=key)
                    report(node.unknown_name(cause, key, [*required, *allowed]), problems)
        missing = [f"'{key}'" for key in required if key not in entries]
        if missing:
            names = ", ".join(missing)
            raise self.error(
                msg_n("{names} is missing", "{names} are missing", len(missing), names=names)
            )
        return entries


def report(problem: YamlError, problems: Problems) -> None:
    """Collect the problem, or raise it where nobody collects."""
    if problems is None:
        raise problem
    problems.append(problem)


def too_deep(file: str, line: int) -> YamlError:
    """The refusal of nesting over the limit."""
    return YamlError(file, line, msg("nested more than {limit} levels deep", limit=MAX_DEPTH))
