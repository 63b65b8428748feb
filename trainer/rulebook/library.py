"""The scenarios of the built-in phraseology, with those that a school's folder adds."""

import itertools
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from trainer.core import paths
from trainer.core.errors import TrainerError
from trainer.core.files import FileError
from trainer.rulebook.loading.scenario_file import SNAPSHOT_VERSION, read_scenario
from trainer.rulebook.loading.scope import LOCUTIONS, SECTIONS, WORDS
from trainer.rulebook.loading.vocabulary_files import FILE_NAMES, load_vocabulary
from trainer.rulebook.loading.yaml_file import Node, Problems, YamlError, read_yaml, report
from trainer.rulebook.scenario import Scenario
from trainer.rulebook.vocabulary import Book, Vocabulary

MAX_FILES = 1_000
MAX_FOLDER_ENTRIES = 20_000
SPEECH_FILES = ("sounds.yaml", "sound-alikes.yaml")
"""The recognisers' tables, which they read themselves."""
_SUFFIXES = (".yaml", ".yml", ".yaml.txt", ".yml.txt")
"""Notepad adds `.txt` to a name unless it is told not to."""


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
        own = folder and folder.resolve() != paths.PHRASEOLOGY.resolve()
        for root in (paths.PHRASEOLOGY, folder) if folder and own else (paths.PHRASEOLOGY,):
            self._read_folder(root)

    def ids(self) -> list[str]:
        """Every scenario's id, in the order of the files."""
        return list(self._rulebooks)

    def get(self, id: str) -> Scenario:
        """One scenario. Raises TrainerError, with the likely id, if there is none."""
        if id not in self._rulebooks:
            raise _no_such(id, self.ids())
        if id not in self._built:
            rulebook = self._rulebooks[id]
            sections = self._books[rulebook]
            self._built[id] = read_scenario(id, rulebook, sections, self.vocabulary, self._problems)
        return self._built[id]

    def scenarios(self) -> list[Scenario]:
        """All of them as a course: by rulebook, then by topic."""
        places = [(name, topic) for name, book in self._books.items() for topic in book["topics"]]
        return sorted(map(self.get, self.ids()), key=lambda s: places.index((s.rulebook, s.topic)))

    def definition(self, id: str) -> Node:
        """Where a scenario is written."""
        return self._books[self._rulebooks[id]]["scenarios"][id]

    def unused(self) -> list[tuple[str, Node]]:
        """The shared entries that no scenario refers to, each with its name."""
        used = {
            id(self._books[scenario.rulebook][section][name])
            for scenario in self.scenarios()
            for section, names in scenario.source["sections"].items()
            for name in names
        }
        shared = [s for s in SECTIONS if s not in ("scenarios", "topics")]
        entries = (e for book in self._books.values() for s in shared for e in book[s].items())
        return list({id(n): (name, n) for name, n in entries if id(n) not in used}.values())

    def _read_folder(self, root: Path) -> None:
        seen: dict[tuple[str, ...], Node] = {}
        for path in yaml_files(root):
            *folders, name = path.relative_to(root).parts or (path.name,)
            if (name in FILE_NAMES and len(folders) < 2) or name in SPEECH_FILES:
                continue
            try:
                self._read_file(path, folders[0].lower() if folders else "", seen)
            except YamlError as problem:
                report(problem, self._problems)

    def _read_file(self, path: Path, folder: str, seen: dict[tuple[str, ...], Node]) -> None:
        keys = read_yaml(path, self._problems).mapping((*SECTIONS, "rulebook"), (), self._problems)
        rulebook = folder if folder in self._books else ""
        if (named := keys.get("rulebook")) and (
            rulebook := named.text().lower()
        ) not in self._books:
            raise named.unknown("rulebook", "il regolamento", rulebook, self._books)
        if "scenarios" in keys and not rulebook:
            raise keys["scenarios"].error(
                "say which rulebook these follow: add 'rulebook: pct' or 'rulebook: rct' on top",
                "indicare il regolamento: aggiungere in cima 'rulebook: pct' o 'rulebook: rct'",
            )
        for section in filter(SECTIONS.__contains__, keys):
            for name, node in keys[section].mapping().items():
                key = ("" if section == "scenarios" else rulebook, section, name)
                if (first := seen.setdefault(key, node)) is not node:
                    report(_twice(name, node, first), self._problems)
                for book in [rulebook] if rulebook else self._books:
                    self._books[book][section][name] = node
                if section == "scenarios":
                    self._rulebooks[name] = rulebook


def yaml_files(root: Path) -> list[Path]:
    """The YAML files in a folder and below it, the outer ones first."""
    if root.is_file():
        return [root]
    entries = list(itertools.islice(_walk(root, 0), MAX_FOLDER_ENTRIES + 1))
    files = [path for path in entries if path.name.lower().endswith(_SUFFIXES) and path.is_file()]
    if len(files) > MAX_FILES or len(entries) > MAX_FOLDER_ENTRIES:
        raise FileError(
            root,
            f"more than {MAX_FILES} YAML files, or {MAX_FOLDER_ENTRIES} files in all. "
            "Name the folder that holds only the phraseology.",
            f"più di {MAX_FILES} file YAML, o {MAX_FOLDER_ENTRIES} file in tutto. "
            "Indica la cartella che contiene solo la fraseologia.",
        )
    return sorted(files, key=lambda path: (len(path.parts), path.as_posix()))


def _walk(folder: Path, depth: int) -> Iterator[Path]:
    for path in folder.iterdir():
        if not path.name.startswith((".", "~$")):  # what editors and file managers leave behind
            yield path
            if path.is_dir() and not (path.is_symlink() and depth):
                yield from _walk(path, depth + 1)


def restore(source: Mapping[str, Any], vocabulary: Vocabulary | None = None) -> Scenario:
    """The scenario whose `source` this is, whatever the YAML files say by now."""
    if not isinstance(source, Mapping) or source.get("format_version") != SNAPSHOT_VERSION:
        raise TrainerError(
            "This call's scenario is damaged or from a newer version. Update gsmr-trainer.",
            "Lo scenario di questa conversazione è danneggiato o di una versione più recente. "
            "Aggiorna gsmr-trainer.",
        )
    keys = Node.of(dict(source), "snapshot").mapping(None, ("id", "rulebook", "sections"))
    sections = {name: node.mapping() for name, node in keys["sections"].mapping().items()}
    id, rulebook = keys["id"].text(), keys["rulebook"].text()
    return read_scenario(id, rulebook, sections, vocabulary or load_vocabulary())


def _sections(book: Book) -> defaultdict[str, dict[str, Node]]:
    """What a rulebook's scenarios take from its vocabulary."""
    sections: defaultdict[str, dict[str, Node]] = defaultdict(dict)
    sections[WORDS] = Node.of(dict(book.locutions), book.id).mapping()
    if book.reconstruction:
        sections["reconstructions"][LOCUTIONS] = Node.of(book.reconstruction.to_json(), book.id)
    return sections


def _twice(name: str, node: Node, first: Node) -> YamlError:
    return node.error(
        f"'{name}' is already defined at {first.file}:{first.line}; rename one",
        f"'{name}' è già definito in {first.file}:{first.line}; rinominarne uno",
    )


def _no_such(id: str, ids: list[str]) -> TrainerError:
    from difflib import get_close_matches

    close = ", ".join(get_close_matches(id[:80].lower(), ids))
    return TrainerError(
        f"There is no scenario '{id[:80]}'. {f'Close to it: {close}. ' if close else ''}"
        "`gsmr-trainer scenarios` lists them.",
        f"Lo scenario '{id[:80]}' non esiste. {f'Simili: {close}. ' if close else ''}"
        "`gsmr-trainer scenarios` li elenca.",
    )
