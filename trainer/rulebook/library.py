"""The scenarios of the built-in phraseology, with those that a school's folder adds."""

import itertools
import threading
from collections import defaultdict
from collections.abc import Iterator, Mapping
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from trainer.core import paths
from trainer.core.errors import FileError, TrainerError
from trainer.core.text import msg
from trainer.rulebook.loading.node import Node, Problems, YamlError, report
from trainer.rulebook.loading.scenario_file import SNAPSHOT_VERSION, read_scenario
from trainer.rulebook.loading.scope import LOCUTIONS, SECTIONS, WORDS
from trainer.rulebook.loading.vocabulary_files import FILE_NAMES, load_vocabulary
from trainer.rulebook.loading.yaml_file import read_yaml
from trainer.rulebook.scenario import Scenario
from trainer.rulebook.vocabulary import Book, Vocabulary

MAX_FILES = 1_000
MAX_FOLDER_ENTRIES = 20_000
SPEECH_FILES = ("sounds.yaml", "sound-alikes.yaml")
"""The recognisers' tables, which they read themselves."""
TEACHING_SECTIONS = ("jobs", "lessons", "terms", "articles", "reference", "glosses")
"""What explains the calls. No scenario depends on it: `trainer.course` reads it."""
_TEACHING_FOLDER = "teaching"
"""Where the built-in phraseology keeps those sections, which are read only when asked for."""
_SUFFIXES = (".yaml", ".yml", ".yaml.txt", ".yml.txt")
"""Notepad adds `.txt` to a name unless it is told not to."""
_MAX_ID_CHARACTERS_SHOWN = 80

_UNIQUE_SECTIONS = ("scenarios", "lessons")
"""Their ids are unique among all rulebooks. Other names are unique within their own."""

_Books = dict[str, defaultdict[str, dict[str, Node]]]
"""Entries by rulebook, section and name."""
_EntryKey = tuple[str, str, str]
"""Rulebook, section and name."""


class Library:
    """Reads every file at once, and builds a scenario when it is first asked for.

    With `problems`, mistakes are collected there; otherwise the first is raised.
    """

    def __init__(self, folder: Path | None = None, problems: Problems = None) -> None:
        self.vocabulary = load_vocabulary(folder, problems)
        self._problems = problems
        self._books = {name: _sections(book) for name, book in self.vocabulary.books.items()}
        self._rulebooks: dict[str, str] = {}
        self._built: dict[str, Scenario] = {}
        built_in = yaml_files(paths.PHRASEOLOGY)
        self._unread = [path for path in built_in if path.parent.name == _TEACHING_FOLDER]
        self._built_in_teaching = {name: _no_sections() for name in self._books}
        self._teaching_lock = threading.Lock()
        calls = [path for path in built_in if path not in self._unread]
        self._read_files(paths.PHRASEOLOGY, calls, self._books)
        if folder and folder.resolve() != paths.PHRASEOLOGY.resolve():
            self._read_files(folder, yaml_files(folder), self._books)

    def ids(self, rulebook: str = "") -> list[str]:
        """The id of every scenario, or of one rulebook's, in the order of the files."""
        return list(self._books[rulebook]["scenarios"] if rulebook else self._rulebooks)

    def get(self, id: str) -> Scenario:
        """One scenario. Raises TrainerError, with the likely id, if there is none."""
        if id not in self._rulebooks:
            raise _no_such_scenario(id, self.ids())
        if id not in self._built:
            rulebook = self._rulebooks[id]
            sections = self._books[rulebook]
            self._built[id] = read_scenario(id, rulebook, sections, self.vocabulary, self._problems)
        return self._built[id]

    def scenarios(self) -> list[Scenario]:
        """All of them as a course: by rulebook, then by topic."""
        order = [(name, topic) for name, book in self._books.items() for topic in book["topics"]]
        scenarios = [self.get(id) for id in self.ids()]
        return sorted(scenarios, key=lambda each: order.index((each.rulebook, each.topic)))

    def definition(self, id: str) -> Node:
        """Where a scenario is written."""
        return self._books[self._rulebooks[id]]["scenarios"][id]

    def teaching(self, rulebook: str, section: str) -> dict[str, Node]:
        """The entries of one of `TEACHING_SECTIONS`. A school's replace the built-in ones."""
        with self._teaching_lock:
            self._read_files(paths.PHRASEOLOGY, self._unread, self._built_in_teaching)
            self._unread = []
        return self._built_in_teaching[rulebook][section] | self._books[rulebook][section]

    def unused(self) -> list[tuple[str, Node]]:
        """The shared entries that no scenario refers to, each with its name."""
        # An entry for both rulebooks is one Node, so entries are told apart by their identity.
        unused = {
            id(node): (name, node)
            for book in self._books.values()
            for section in SECTIONS
            if section not in ("scenarios", "topics")
            for name, node in book[section].items()
        }
        for scenario in self.scenarios():
            for section, names in scenario.source["sections"].items():
                for name in names:
                    unused.pop(id(self._books[scenario.rulebook][section][name]), None)
        return list(unused.values())

    def _read_files(self, root: Path, files: list[Path], books: _Books) -> None:
        defined: dict[_EntryKey, Node] = {}
        for path in files:
            *folders, name = path.relative_to(root).parts or (path.name,)
            is_vocabulary = name in FILE_NAMES and len(folders) <= 1
            if is_vocabulary or name in SPEECH_FILES:
                continue
            try:
                self._read_file(path, folders[0].lower() if folders else "", defined, books)
            except YamlError as problem:
                report(problem, self._problems)

    def _read_file(
        self, path: Path, folder: str, defined: dict[_EntryKey, Node], books: _Books
    ) -> None:
        """Add a file's entries. `defined` holds its folder's so far: no name may come twice."""
        sections = (*SECTIONS, *TEACHING_SECTIONS)
        keys = read_yaml(path, self._problems).mapping((*sections, "rulebook"), (), self._problems)
        rulebook = self._rulebook_of(keys, folder)
        for section in (key for key in keys if key in sections):
            for name, node in keys[section].mapping().items():
                key = ("" if section in _UNIQUE_SECTIONS else rulebook, section, name)
                first = defined.setdefault(key, node)
                if first is not node:
                    report(_defined_twice(name, node, first), self._problems)
                for book in [rulebook] if rulebook else books:
                    books[book][section][name] = node
                if section == "scenarios":
                    self._rulebooks[name] = rulebook

    def _rulebook_of(self, keys: dict[str, Node], folder: str) -> str:
        """The rulebook that a file names, or that of its folder. Empty if it holds for all."""
        if "rulebook" in keys:
            name = keys["rulebook"].text().lower()
            if name not in self._books:
                cause = msg("unknown rulebook '{name}'", name=name)
                raise keys["rulebook"].unknown_name(cause, name, self._books)
            return name
        if folder in self._books:
            return folder
        if section := next((name for name in _UNIQUE_SECTIONS if name in keys), None):
            raise keys[section].error(
                msg(
                    "say which rulebook these follow: add 'rulebook: pct' or 'rulebook: rct' on top"
                )
            )
        return ""


def yaml_files(root: Path) -> list[Path]:
    """The YAML files in a folder and below it, the outer ones first."""
    if root.is_file():
        return [root]
    entries = list(itertools.islice(_walk(root, follow_links=True), MAX_FOLDER_ENTRIES + 1))
    files = [path for path in entries if path.name.lower().endswith(_SUFFIXES) and path.is_file()]
    if len(files) > MAX_FILES or len(entries) > MAX_FOLDER_ENTRIES:
        raise FileError(
            root,
            msg(
                "more than {yaml_files} YAML files, or {files} files in all. "
                "Name the folder that holds only the phraseology.",
                yaml_files=MAX_FILES,
                files=MAX_FOLDER_ENTRIES,
            ),
        )
    return sorted(files, key=lambda path: (len(path.parts), path.as_posix()))


def _walk(folder: Path, follow_links: bool) -> Iterator[Path]:
    """Everything below a folder. Only links at its top are followed, so there is no loop."""
    for path in folder.iterdir():
        if not path.name.startswith((".", "~$")):  # what editors and file managers leave behind
            yield path
            if path.is_dir() and (follow_links or not path.is_symlink()):
                yield from _walk(path, follow_links=False)


def restore(source: Mapping[str, Any], vocabulary: Vocabulary | None = None) -> Scenario:
    """The scenario whose `source` this is, whatever the YAML files say by now."""
    if not isinstance(source, Mapping) or source.get("format_version") != SNAPSHOT_VERSION:
        raise TrainerError(
            msg("This call's scenario is damaged or from a newer version. Update gsmr-trainer.")
        )
    keys = Node.of(dict(source), "snapshot").mapping(None, ("id", "rulebook", "sections"))
    sections = {name: node.mapping() for name, node in keys["sections"].mapping().items()}
    id, rulebook = keys["id"].text(), keys["rulebook"].text()
    return read_scenario(id, rulebook, sections, vocabulary or load_vocabulary())


def _no_sections() -> defaultdict[str, dict[str, Node]]:
    return defaultdict(dict)


def _sections(book: Book) -> defaultdict[str, dict[str, Node]]:
    """What a rulebook's scenarios take from its vocabulary."""
    sections = _no_sections()
    sections[WORDS] = Node.of(dict(book.locutions), book.id).mapping()
    if book.reconstruction:
        sections["reconstructions"][LOCUTIONS] = Node.of(book.reconstruction.to_json(), book.id)
    return sections


def _defined_twice(name: str, node: Node, first: Node) -> YamlError:
    place = f"{first.file}:{first.line}"
    return node.error(
        msg("'{name}' is already defined at {place}; rename one", name=name, place=place)
    )


def _no_such_scenario(id: str, ids: list[str]) -> TrainerError:
    id = id[:_MAX_ID_CHARACTERS_SHOWN]
    close = ", ".join(get_close_matches(id.lower(), ids))
    if not close:
        return TrainerError(
            msg("There is no scenario '{id}'. `gsmr-trainer scenarios` lists them.", id=id)
        )
    return TrainerError(
        msg(
            "There is no scenario '{id}'. Close to it: {close}. "
            "`gsmr-trainer scenarios` lists them.",
            id=id,
            close=close,
        )
    )
