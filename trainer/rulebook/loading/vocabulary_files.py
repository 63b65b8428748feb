"""Reads the vocabulary from phraseology/, and from a school's folder of the same shape."""

import contextlib
import functools
import itertools
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from string import ascii_uppercase
from typing import Any

from trainer.core import paths
from trainer.core.text import Text, msg
from trainer.italian.tokens import fold
from trainer.rulebook.loading import meanings_file
from trainer.rulebook.loading.meanings_file import read_entries, read_entry
from trainer.rulebook.loading.node import Node, Problems, YamlError, report
from trainer.rulebook.loading.text_file import read_translated
from trainer.rulebook.loading.yaml_file import read_yaml
from trainer.rulebook.vocabulary import LOCUTIONS, REQUEST_LISTS, Book, Letter, Vocabulary, Wording

FILE_NAMES = (
    "alphabet.yaml",
    "findings.yaml",
    "meanings.yaml",
    "places.yaml",
    "requests.yaml",
    "rules.yaml",
    "words.yaml",
)
"""The vocabulary's files, at the top of a phraseology folder or in a rulebook's folder."""

PROCEDURES = ("protocollo", "quietanza", "informare")
_SETS = "minor to negations measures lettered roman titles before_names governing light terms"
_LISTS = ("fillers", "months", "common", *_SETS.split())
_ROWS = ("forms", "equivalents", "opposites", "instructions", "labels", "same_sense")
_SEVERITIES = ("critical", "form", "hint")
_BLANKS = ("expected", "heard", "say")


def load_vocabulary(folder: Path | None = None, problems: Problems = None) -> Vocabulary:
    """The built-in vocabulary, with what `folder` adds or overrides.

    Problems are collected in `problems` if it is given; otherwise the first is raised.
    """
    if folder is None and problems is None:
        return _built_in()
    reader = _Reader(problems)
    for root in dict.fromkeys((paths.PHRASEOLOGY, folder or paths.PHRASEOLOGY)):
        reader.read_folder(root)
    return reader.vocabulary()


@functools.cache
def _built_in() -> Vocabulary:
    return load_vocabulary(paths.PHRASEOLOGY)


class _Reader:
    """Gathers the files in turn: lists grow, and a later key replaces an earlier one."""

    def __init__(self, problems: Problems) -> None:
        self._problems = problems
        self._lists: dict[str, list[str]] = defaultdict(list)
        self._rows: dict[str, list[tuple[str, ...]]] = defaultdict(list)
        self._alphabet: dict[str, Letter] = {}
        self._findings: dict[str, Wording] = {}
        self._requests: dict[str, tuple[str, ...]] = dict.fromkeys(REQUEST_LISTS, ())
        self._sound_problems: dict[str, Text] = {}
        self._books: dict[str, dict[str, Any]] = {}
        self._meanings = meanings_file.MeaningsReader(problems)

    def read_folder(self, root: Path) -> None:
        self._read(root / "alphabet.yaml", ascii_uppercase, self._letter)
        self._read(root / "words.yaml", (*_LISTS, *_ROWS), self._words)
        self._read(root / "meanings.yaml", meanings_file.SECTIONS, self._meanings.read)
        self._read(root / "findings.yaml", ("findings", "problems"), self._explanations)
        self._read(root / "requests.yaml", REQUEST_LISTS, self._request_words)
        for folder in sorted(path for path in root.glob("*") if path.is_dir()):
            entry = functools.partial(self._book_entry, folder.name)
            self._read(folder / "rules.yaml", ("title", "rules"), entry)
            self._read(folder / "words.yaml", ("locutions", "reconstruction"), entry)
            self._read(folder / "places.yaml", ("places", "people"), entry)

    def vocabulary(self) -> Vocabulary:
        books = {}
        for name, entries in self._books.items():
            with self._collecting():
                books[name] = _book(name, entries)
        names = (n for book in self._books.values() for n in (*book["places"], *book["people"]))
        sets = {key: frozenset(map(fold, self._lists[key])) for key in _SETS.split()}
        return Vocabulary(
            books=books,
            alphabet=self._alphabet,
            months=tuple(self._lists["months"]),
            fillers=tuple(self._lists["fillers"]),
            common=tuple(self._lists["common"]),
            forms=_to_first(self._rows["forms"]),
            equivalents=tuple(self._rows["equivalents"]),
            aliases=tuple(tuple(name.split("/")) for name in names),
            opposites=_contrasts(self._rows["opposites"]),
            instructions=_contrasts(self._rows["instructions"]),
            labels=_to_first(self._rows["labels"]),
            same_sense=_to_first(self._rows["same_sense"]),
            findings=self._findings,
            problems=self._sound_problems,
            requests=self._requests,
            meanings=self._meanings.meanings(),
            **sets,
        )

    @contextlib.contextmanager
    def _collecting(self) -> Iterator[None]:
        try:
            yield
        except YamlError as problem:
            report(problem, self._problems)

    def _read(self, path: Path, keys: Iterable[str], take: Callable[[str, Node], None]) -> None:
        if not path.is_file():
            return
        allowed = list(keys)
        with self._collecting():
            entries = read_yaml(path, self._problems).mapping(allowed, (), self._problems)
            for key in filter(allowed.__contains__, entries):
                with self._collecting():
                    take(key, entries[key])

    def _letter(self, letter: str, node: Node) -> None:
        entries = node.mapping(("name", "city"), ("word",), self._problems)
        names, cities = (read_entries(entries[k]) if k in entries else () for k in ("name", "city"))
        self._alphabet[letter] = Letter(read_entries(entries["word"], 1), names, cities)

    def _words(self, key: str, node: Node) -> None:
        if key in _LISTS:
            self._lists[key] += read_entries(node)
            return
        for row in node.items():
            with self._collecting():
                self._rows[key].append(read_entries(row, 1 if key == "labels" else 2))

    def _request_words(self, key: str, node: Node) -> None:
        self._requests[key] += read_entries(node)

    def _explanations(self, key: str, node: Node) -> None:
        for name, entry in node.mapping().items():
            with self._collecting():
                if key == "problems":
                    self._sound_problems[name] = read_translated(entry, self._problems)
                else:
                    self._findings[name] = self._wording(name, entry)

    def _wording(self, code: str, node: Node) -> Wording:
        """What the entry leaves out comes from the one it overrides, or from its main code."""
        base = self._findings.get(code) or self._findings.get(code.partition(".")[0])
        keys = ("severity", "message", "advice")
        entries = node.mapping((*keys, "title"), () if base else keys, self._problems)
        values: dict[str, Any] = dict(vars(base)) if base else {}
        for key in filter(entries.__contains__, (*keys, "title")):
            values[key] = _severity(entries[key]) if key == "severity" else _message(entries[key])
        return Wording(**values)

    def _book_entry(self, name: str, key: str, node: Node) -> None:
        empty = {"node": node, "rules": {}, "locutions": {}, "places": (), "people": ()}
        book: dict[str, Any] = self._books.setdefault(name, empty)
        if key in ("places", "people"):
            book[key] += tuple(entry for entry in read_entries(node) if entry not in book[key])
        elif key == "rules":
            book[key] |= {code: rule.text() for code, rule in node.mapping().items()}
        elif key == "locutions":
            entries = node.mapping(LOCUTIONS, (), self._problems)
            book[key] |= {meaning: read_entry(words) for meaning, words in entries.items()}
        elif key == "reconstruction":
            book[key] = read_translated(node, self._problems) if node.value else None
        else:
            book[key] = node.text()


def _book(name: str, entries: dict[str, Any]) -> Book:
    missing = [f"rules.yaml: rules: {key}" for key in PROCEDURES if key not in entries["rules"]]
    missing += [f"words.yaml: locutions: {k}" for k in LOCUTIONS if k not in entries["locutions"]]
    if missing:
        raise entries["node"].error(
            msg(
                "the rulebook '{name}' lacks {entries}. Start from a copy of pct/",
                name=name,
                entries="; ".join(missing),
            )
        )
    places, people = (tuple(n.split("/")[0] for n in entries[key]) for key in ("places", "people"))
    return Book(
        name,
        entries.get("title", name),
        entries["rules"],
        entries["locutions"],
        entries.get("reconstruction"),
        places,
        people,
    )


def _severity(node: Node) -> str:
    if node.text() not in _SEVERITIES:
        cause = msg("unknown severity '{name}'", name=node.text())
        raise node.unknown_name(cause, node.text(), _SEVERITIES)
    return node.text()


def _message(node: Node) -> Text:
    text = read_translated(node)
    for name in re.findall(r"\{(\w*)\}", str(node.plain())):
        if name not in _BLANKS:
            raise node.unknown_name(msg("unknown blank '{name}'", name=name), name, _BLANKS)
    return text


def _to_first(rows: Iterable[tuple[str, ...]]) -> dict[str, str]:
    return {fold(word): fold(row[0]) for row in rows for word in row}


def _contrasts(rows: Iterable[tuple[str, ...]]) -> dict[str, tuple[str, ...]]:
    """From each word to those that contradict it, with the same ending."""
    rivals: dict[str, dict[str, None]] = defaultdict(dict)
    for row in rows:
        for ending in "oaie" if any("-o" in side for side in row) else "o":
            sides = [re.sub(r"-o\b", ending, side).split("/") for side in row]
            for one, other in itertools.permutations(sides, 2):
                for word in one:
                    rivals[fold(word)] |= dict.fromkeys(other)
    return {word: tuple(others) for word, others in rivals.items()}
