"""Reads meanings.yaml: the built-in one, then a school's, whose entries add to it."""

import itertools
from collections import defaultdict

from trainer.core.text import msg
from trainer.italian.tokens import fold
from trainer.rulebook.loading.node import Node, Problems, YamlError, report
from trainer.rulebook.meanings import CONCEPT_SECTIONS, HELPERS, OCCASIONS, TRAITS, Meanings

SECTIONS = (*CONCEPT_SECTIONS, "helpers", "traits", "contraries", "negatives", "implies", "may_add")
MAX_ENTRY_CHARACTERS = 100

_KEYS = {"helpers": HELPERS, "traits": TRAITS, "may_add": OCCASIONS}


def read_entries(node: Node, least: int = 0) -> tuple[str, ...]:
    """A list of words or short phrases."""
    if len(node.items()) < least:
        raise node.error(msg("too few words here; give at least {least}, as [a, b]", least=least))
    return tuple(map(read_entry, node.items()))


def read_entry(node: Node) -> str:
    """A word or a short phrase. `a/b` gives several."""
    text = node.text()
    if not all(map(fold, text.split("/"))) or len(text) > MAX_ENTRY_CHARACTERS:
        raise node.error(
            msg(
                "a word or short phrase is needed here (at most {most} characters)",
                most=MAX_ENTRY_CHARACTERS,
            )
        )
    return text


class MeaningsReader:
    """Gathers the sections of every file. Names of concepts are checked once all are read."""

    def __init__(self, problems: Problems) -> None:
        self._problems = problems
        self._lists: dict[str, dict[str, tuple[str, ...]]] = {name: {} for name in SECTIONS}
        self._contraries: dict[str, set[str]] = defaultdict(set)
        self._named: list[tuple[str, Node]] = []
        """Each use of a concept's name, and where it stands."""

    def read(self, section: str, node: Node) -> None:
        """One section of one file."""
        if section == "contraries":
            for row in node.items():
                self._add_contraries(row)
            return
        lists = self._lists[section]
        for key, entries in node.mapping(_KEYS.get(section), (), self._problems).items():
            try:
                name = read_entry(Node(key, entries.file, entries.line))
                lists[name] = (*lists.get(name, ()), *read_entries(entries))
            except YamlError as problem:
                report(problem, self._problems)
                continue
            if section in ("negatives", "implies"):
                self._named.append((name, entries))
            if section in ("negatives", "traits"):
                self._named += ((entry.text(), entry) for entry in entries.items())

    def meanings(self) -> Meanings:
        """All that was read."""
        lists = self._lists
        concepts = {section: lists[section] for section in CONCEPT_SECTIONS}
        known = dict.fromkeys(name for section in concepts.values() for name in section)
        for name, node in self._named:
            if name not in known:
                cause = msg("unknown concept '{name}'", name=name)
                report(node.unknown_name(cause, name, known), self._problems)
        return Meanings(
            concepts=concepts,
            helpers={name: lists["helpers"].get(name, ()) for name in HELPERS},
            traits={name: frozenset(lists["traits"].get(name, ())) for name in TRAITS},
            contraries={name: frozenset(others) for name, others in self._contraries.items()},
            negatives=lists["negatives"],
            implies=lists["implies"],
            may_add=lists["may_add"],
        )

    def _add_contraries(self, row: Node) -> None:
        sides = [side.split("/") for side in read_entries(row, 2)]
        self._named += ((name, row) for side in sides for name in side)
        for one, other in itertools.permutations(sides, 2):
            for name in one:
                self._contraries[name].update(other)
