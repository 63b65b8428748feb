"""The named things that scenarios share, and how a scenario's texts refer to them."""

import re
from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from trainer.core import catalogue
from trainer.core.text import Text, msg
from trainer.rulebook.loading.node import Node, Problems
from trainer.rulebook.loading.text_file import read_translated
from trainer.rulebook.loading.value_file import check_tie, read_value
from trainer.rulebook.template import (
    FIELD,
    MAX_LENGTH,
    Template,
    TemplateError,
    parse_template,
    too_long,
)
from trainer.rulebook.values import Kind, Value

SECTIONS = (
    "scenarios", "patterns", "values", "roles", "disciplines", "lines", "forms", "boxes", "topics",
    "reconstructions",
)  # fmt: skip
WORDS = "words"
"""A further section, filled from the rulebook's vocabulary: `{over}`, `{out}` and the like."""
LOCUTIONS = "locutions"
"""The reconstruction that every call of a rulebook carries, if its words are one."""
SPELLED = ".spelled"
"""`{driver.spelled}` is the value letter by letter."""
ROLE_PARTS = ("name", "at", "sign")

_MAX_EXPANDED_LENGTH = 2 * MAX_LENGTH

Sections = Mapping[str, Mapping[str, Node]]
Parameters = Mapping[str, str]
"""What names stand for at one place: `caller` and `called`, the parameters of a pattern, and
any part of a role that a `use` has changed, such as `AdC.at`."""


class Definitions:
    """One rulebook's sections, as one scenario uses them. It remembers which entries were used."""

    def __init__(self, sections: Sections, problems: Problems) -> None:
        self.problems = problems
        self.values: dict[str, Value] = {}
        """The values that the texts read so far have named."""
        self.roles: dict[str, dict[str, Node]] = {}
        self.reconstructions: list[Text] = []
        self._sections = sections
        self._own_values: dict[str, Node] = {}
        self._used: defaultdict[str, dict[str, Node]] = defaultdict(dict)
        notice = sections.get("reconstructions", {}).get(LOCUTIONS)
        if notice:
            self.add_reconstruction(self.use("reconstructions", LOCUTIONS, notice))

    def use(self, section: str, name: str, at: Node) -> Node:
        """The entry of this name, which `at` asked for."""
        entries = self._sections.get(section, {})
        if name not in entries:
            raise at.unknown_name(_unknown_entry(section, name), name, entries)
        self._used[section][name] = entries[name]
        return entries[name]

    def used(self) -> dict[str, dict[str, Any]]:
        """Every entry that was used, as JSON."""
        return {
            section: {name: node.plain() for name, node in entries.items()}
            for section, entries in self._used.items()
        }

    def words(self) -> dict[str, str]:
        """The procedure's words by meaning."""
        words = self._sections.get(WORDS, {})
        return {name: self.use(WORDS, name, node).text() for name, node in words.items()}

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
        shared = self.use("roles", at.text(), at).mapping(keys, ("title", "name"), self.problems)
        own = changes.mapping(keys, (), self.problems) if changes else {}
        self.roles[at.text()] = shared | own

    def add_reconstruction(self, node: Node | None) -> None:
        """A notice of wording that no rulebook prints: its own text, or shared ones by name."""
        if node is None:
            return
        notices = [node]
        if not isinstance(node.value, dict):
            notices = [self.use("reconstructions", name.text(), name) for name in node.items()]
        for notice in notices:
            text = read_translated(notice, self.problems)
            if text not in self.reconstructions:
                self.reconstructions.append(text)

    def role(self, node: Node, parameters: Parameters) -> str:
        """The role that a step names, directly or through a parameter."""
        name = node.text().strip("{}")
        role = parameters.get(name, name)
        if role not in self.roles:
            raise node.unknown_name(msg("unknown party '{name}'", name=role), role, self.roles)
        return role

    def template(self, node: Node, parameters: Parameters) -> Template:
        """A text that is spoken."""
        try:
            return parse_template(self.expand(node.text(), node, parameters))
        except TemplateError as error:
            raise node.error(error.text) from None

    def prose(self, node: Node, parameters: Parameters) -> Text:
        """A text that is read, in every language. It may name values."""
        text = read_translated(node, self.problems)
        # A catalogue knows the English as it is written, so translating comes before expanding.
        # Its texts have the blanks of the English, so only the file's own can hold a mistake.
        written = node.value.keys() if isinstance(node.value, dict) else ("en",)
        for lang in catalogue.languages():
            if lang in written:
                self.expand(text(lang), node, parameters)
        return text.map(lambda words: self._expand_known(words, node, parameters))

    def expand(self, text: str, at: Node, parameters: Parameters) -> str:
        """Put parameters, call names and procedure words in. Only values stay as blanks."""
        length = len(text)

        def replace(blank: re.Match[str]) -> str:
            nonlocal length
            words = self._resolve(blank[1], at, parameters)
            length += len(words) - len(blank[0])
            if length > _MAX_EXPANDED_LENGTH:
                raise at.error(too_long().text)
            return words

        return FIELD.sub(replace, text)

    def _expand_known(self, text: str, at: Node, parameters: Parameters) -> str:
        """Like `expand`, but a blank that a translator mistyped is left as it stands."""

        def replace(blank: re.Match[str]) -> str:
            words = self._substitute(blank[1], at, parameters)
            return f"{{{blank[1]}}}" if words is None else words

        return FIELD.sub(replace, text)

    def _resolve(self, name: str, at: Node, parameters: Parameters) -> str:
        words = self._substitute(name, at, parameters)
        if words is not None:
            return words
        self._use_value(name.removesuffix(SPELLED), at, parameters)
        return f"{{{name}}}"

    def _substitute(self, name: str, at: Node, parameters: Parameters) -> str | None:
        """The words for a parameter, a part of a role or a locution. None for any other name."""
        if name in parameters:
            return parameters[name]
        owner, _, part = name.partition(".")
        owner = parameters.get(owner, owner)
        if f"{owner}.{part}" in parameters:
            return parameters[f"{owner}.{part}"]
        role = self.roles.get(owner)
        # A role's own parts are expanded without parameters, and may not name another role's.
        if parameters and role and part in ROLE_PARTS:
            node = role.get(part)
            return self.expand(node.text(), node, {}) if node else ""
        if name in self._sections.get(WORDS, {}) and name not in self._own_values:
            # A locution is plain words: no blank or choice in it is obeyed.
            return re.sub(r"[][(){}|]", "", self.use(WORDS, name, at).text())
        return None

    def _use_value(self, name: str, at: Node, parameters: Parameters) -> None:
        if name in self.values:
            return
        shared = self._sections.get("values", {})
        value = None
        if name in shared:
            value = read_value(name, self.use("values", name, at), None, self.problems)
        if name in self._own_values:
            value = read_value(name, self._own_values[name], value, self.problems)
        if value is None:
            known = [*self._own_values, *shared, *parameters, *self._sections.get(WORDS, {})]
            raise at.unknown_name(_unknown_entry("values", name), name, known)
        self.values[name] = value
        if value.source:
            definition = self._own_values.get(name) or shared[name]
            self._use_value(value.source, definition, {})
            check_tie(value, self.values[value.source], definition)


def _unknown_entry(section: str, name: str) -> Text:
    return {
        "scenarios": msg("unknown scenario '{name}'", name=name),
        "patterns": msg("unknown pattern '{name}'", name=name),
        "values": msg("unknown value '{name}'", name=name),
        "roles": msg("unknown role '{name}'", name=name),
        "disciplines": msg("unknown discipline '{name}'", name=name),
        "lines": msg("unknown line '{name}'", name=name),
        "forms": msg("unknown form '{name}'", name=name),
        "boxes": msg("unknown box '{name}'", name=name),
        "topics": msg("unknown topic '{name}'", name=name),
        "reconstructions": msg("unknown reconstruction '{name}'", name=name),
    }[section]
