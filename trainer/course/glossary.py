"""The one-line meanings of terms and articles, the reference card's tables, and the glosses."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from trainer.core.text import Text, msg
from trainer.course.entries import read_entries, read_limited
from trainer.course.glosses import GlossedPhrase, Glosser, read_phrase
from trainer.course.lesson_file import MAX_TITLE_CHARACTERS
from trainer.rulebook.library import Library
from trainer.rulebook.loading.node import Node, Problems

MAX_ENTRIES = 2_000
"""In one section of one rulebook."""
MAX_NAME_CHARACTERS = 80
MAX_MEANING_CHARACTERS = 200
MAX_TABLE_ROWS = 30

_CALLS_LANGUAGE = "it"
_Entry = TypeVar("_Entry")


@dataclass(frozen=True)
class ReferenceTable:
    """One table of the reference card."""

    title: Text
    rows: tuple[tuple[str, Text], ...]


class Glossary:
    """Each section is read when first asked for.

    With `problems`, mistakes are collected there; otherwise the first is raised.
    """

    def __init__(self, library: Library, problems: Problems = None) -> None:
        self._library = library
        self._problems = problems
        self._glossers: dict[tuple[str, str], Glosser] = {}

    @cached_property
    def terms(self) -> dict[str, Text]:
        """The meaning of each abbreviation or railway word."""
        return self._in_all_rulebooks("terms", _read_meaning)

    @cached_property
    def articles(self) -> dict[str, Text]:
        """What each article says, by its citation."""
        return self._in_all_rulebooks("articles", _read_meaning)

    @cached_property
    def tables(self) -> list[ReferenceTable]:
        """What the reference card has besides the alphabet, the numbers and the locutions."""
        return list(self._in_all_rulebooks("reference", _read_table).values())

    @cached_property
    def phrases(self) -> dict[str, list[GlossedPhrase]]:
        """The glossed phrases, by rulebook."""
        books = self._library.vocabulary.books
        return {book: list(self._read(book, "glosses", read_phrase).values()) for book in books}

    def glosser(self, rulebook: str, lang: str) -> Glosser:
        """What glosses a rulebook's lines. In Italian it has nothing to add."""
        book = self._library.vocabulary.book(rulebook).id
        if (book, lang) not in self._glossers:
            phrases = [] if lang == _CALLS_LANGUAGE else self.phrases[book]
            self._glossers[book, lang] = Glosser(phrases, lang)
        return self._glossers[book, lang]

    def _in_all_rulebooks(
        self, section: str, read: Callable[[str, Node], _Entry]
    ) -> dict[str, _Entry]:
        found: dict[str, _Entry] = {}
        for book in self._library.vocabulary.books:
            found |= self._read(book, section, read)
        return found

    def _read(
        self, book: str, section: str, read: Callable[[str, Node], _Entry]
    ) -> dict[str, _Entry]:
        nodes = self._library.teaching(book, section)
        return read_entries(nodes, section, MAX_ENTRIES, read, self._problems)


def _read_meaning(name: str, node: Node) -> Text:
    if not 0 < len(name) <= MAX_NAME_CHARACTERS:
        raise node.error(msg("a name has 1 to {limit} characters", limit=MAX_NAME_CHARACTERS))
    return read_limited(node, MAX_MEANING_CHARACTERS)


def _read_table(_id: str, node: Node) -> ReferenceTable:
    keys = node.mapping((), ("title", "rows"))
    rows = keys["rows"].mapping()
    if len(rows) > MAX_TABLE_ROWS:
        cause = msg("more than {limit} items; shorten the list", limit=MAX_TABLE_ROWS)
        raise keys["rows"].error(cause)
    return ReferenceTable(
        read_limited(keys["title"], MAX_TITLE_CHARACTERS),
        tuple((name, _read_meaning(name, row)) for name, row in rows.items()),
    )
