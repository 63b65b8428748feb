"""The named things that scenarios share, and how a scenario's texts refer to them."""

import re
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from trainer.core.text import Text
from trainer.rulebook.loading.text_file import read_both
from trainer.rulebook.loading.value_file import read_value
from trainer.rulebook.loading.yaml_file import Node, Problems
from trainer.rulebook.template import (
    FIELD,
    MAX_LENGTH,
    Template,
    TemplateError,
    parse_template,
    too_long,
)
from trainer.rulebook.values import Kind, Value

SECTIONS = {
    "scenarios": ("scenario", "lo scenario"),
    "patterns": ("pattern", "lo schema"),
    "values": ("value", "il valore"),
    "roles": ("role", "il ruolo"),
    "disciplines": ("discipline", "la disciplina"),
    "lines": ("line", "la linea"),
    "forms": ("form", "il formulario"),
    "boxes": ("box", "il campo"),
    "topics": ("topic", "l'argomento"),
    "reconstructions": ("reconstruction", "la ricostruzione"),
}
WORDS = "words"
"""A further section, filled from the rulebook's vocabulary: `{over}`, `{out}` and the like."""
LOCUTIONS = "locutions"
"""The reconstruction that every call of a rulebook carries, if its words are one."""
SPELLED = ".spelled"
"""`{driver.spelled}` is the value letter by letter."""
ROLE_PARTS = ("name", "at", "sign")

Sections = Mapping[str, Mapping[str, Node]]
Scope = Mapping[str, str]


class DefinitionScope:
    """One rulebook's sections, as one scenario uses them. It remembers what was taken."""

    def __init__(self, sections: Sections, problems: Problems) -> None:
        self.problems = problems
        self.values: dict[str, Value] = {}
        """The values that the texts read so far have named."""
        self.roles: dict[str, dict[str, Node]] = {}
        self.reconstructions: list[Text] = []
        self._sections = sections
        self._own_values: dict[str, Node] = {}
        self._taken: defaultdict[str, dict[str, Node]] = defaultdict(dict)
        if notice := sections.get("reconstructions", {}).get(LOCUTIONS):
            self.add_reconstruction(self.take("reconstructions", LOCUTIONS, notice))

    def take(self, section: str, name: str, at: Node) -> Node:
        """The entry of this name, which `at` asked for."""
        entries = self._sections.get(section, {})
        if name not in entries:
            raise at.unknown(*SECTIONS[section], name, entries)
        self._taken[section][name] = entries[name]
        return entries[name]

    def taken(self) -> dict[str, dict[str, Any]]:
        """Everything that was taken, as JSON."""
        return {
            section: {name: node.plain() for name, node in entries.items()}
            for section, entries in self._taken.items()
        }

    def words(self) -> dict[str, str]:
        """The procedure's words by meaning."""
        words = self._sections.get(WORDS, {})
        return {name: self.take(WORDS, name, node).text() for name, node in words.items()}

    def kind(self, name: str) -> Kind:
        """The kind of a blank's value."""
        return self.values[name.removesuffix(SPELLED)].kind

    def add_values(self, node: Node) -> None:
        """A scenario's own values, which add to or change the shared ones."""
        self._own_values = node.mapping()
        for name, value in self._own_values.items():
            self._use_value(name, value, {})

    def add_role(self, at: Node, changes: Node | None) -> None:
        """One party, with what the scenario changes in how it is named."""
        keys = ("title", *ROLE_PARTS)
        shared = self.take("roles", at.text(), at).mapping(keys, ("title", "name"), self.problems)
        own = changes.mapping(keys, (), self.problems) if changes else {}
        self.roles[at.text()] = shared | own

    def add_reconstruction(self, node: Node | None) -> None:
        """A notice of wording that no rulebook prints: its own text, or shared ones by name."""
        if node is None:
            return
        notices = [node]
        if not isinstance(node.value, dict):
            notices = [self.take("reconstructions", name.text(), name) for name in node.items()]
        for notice in notices:
            if (text := read_both(notice, self.problems)) not in self.reconstructions:
                self.reconstructions.append(text)

    def role(self, node: Node, scope: Scope) -> str:
        """The role that a step names, directly or through a parameter."""
        name = node.text().strip("{}")
        if (role := scope.get(name, name)) not in self.roles:
            raise node.unknown("party", "l'interlocutore", role, self.roles)
        return role

    def template(self, node: Node, scope: Scope) -> Template:
        """A text that is spoken."""
        try:
            return parse_template(self.expand(node.text(), node, scope))
        except TemplateError as error:
            raise node.error(error.en, error.it) from None

    def prose(self, node: Node, scope: Scope) -> Text:
        """A text that is read, in both languages. It may name values."""
        text = read_both(node, self.problems)
        return Text(self.expand(text.en, node, scope), self.expand(text.it, node, scope))

    def expand(self, text: str, at: Node, scope: Scope) -> str:
        """Put parameters, call names and procedure words in. Only values stay as blanks."""
        length = len(text)

        def replace(found: re.Match[str]) -> str:
            nonlocal length
            length += len(new := self._resolve(found[1], at, scope)) - len(found[0])
            if length > 2 * MAX_LENGTH:
                raise at.error(too_long().en, too_long().it)
            return new

        return FIELD.sub(replace, text)

    def _resolve(self, name: str, at: Node, scope: Scope) -> str:
        if name in scope:
            return scope[name]
        owner, _, part = name.partition(".")
        if scope and part in ROLE_PARTS and (role := self.roles.get(scope.get(owner, owner))):
            node = role.get(part)
            return self.expand(node.text(), node, {}) if node else ""
        if name in self._sections.get(WORDS, {}) and name not in self._own_values:
            # A locution is plain words: no blank or choice in it is obeyed.
            return re.sub(r"[][(){}|]", "", self.take(WORDS, name, at).text())
        self._use_value(name.removesuffix(SPELLED), at, scope)
        return f"{{{name}}}"

    def _use_value(self, name: str, at: Node, scope: Scope) -> None:
        if name in self.values:
            return
        shared = self._sections.get("values", {})
        value = None
        if name in shared:
            value = read_value(name, self.take("values", name, at), None, self.problems)
        if name in self._own_values:
            value = read_value(name, self._own_values[name], value, self.problems)
        if value is None:
            known = [*self._own_values, *shared, *scope, *self._sections.get(WORDS, {})]
            raise at.unknown("value", "il valore", name, known)
        self.values[name] = value
