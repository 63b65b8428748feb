"""From a scenario's `steps`, and the patterns they use, to the states of its call."""

from dataclasses import dataclass, field, replace
from typing import get_args

from trainer.core.text import Text
from trainer.rulebook.loading.scope import DefinitionScope, Scope
from trainer.rulebook.loading.value_file import read_choice, read_flag, read_number
from trainer.rulebook.loading.yaml_file import Node, Problems, YamlError, report
from trainer.rulebook.scenario import END, Action, Procedure, Step
from trainer.rulebook.template import Template

MAX_STEPS = 200
MAX_PATTERN_DEPTH = 5
DONE = "done"
"""As a target: whatever follows the pattern."""

_KEYS = (
    "id", "say", "do", "cue", "note", "message", "procedure", "items", "next", "if_wrong",
    "opens", "decoy", "pause", "seconds", "link", "emergency", "attempts", "partial", "rule",
    "identifies",
)  # fmt: skip


@dataclass
class _Block:
    """One list of steps: where its ids and its end are among all the steps."""

    places: dict[str, int] = field(default_factory=dict)


@dataclass
class _Draft:
    node: Node
    origin: Node
    """The scenario's own line that brought this step in."""
    keys: dict[str, Node]
    scope: Scope
    block: _Block
    name: str
    cue: Text | None = None


def read_steps(node: Node, shelf: DefinitionScope, scope: Scope) -> dict[str, Step]:
    """The steps by id. Every one can be reached, and leads to the end."""
    reader = _Reader(shelf, scope)
    reader.flatten(node, scope, (), None)
    if reader.broken:
        raise reader.broken
    if not reader.drafts:
        raise node.error("a call needs a step", "una chiamata deve avere almeno un passo")
    steps = reader.link()
    _check_paths(steps, reader.drafts, shelf.problems)
    return steps


class _Reader:
    def __init__(self, shelf: DefinitionScope, root: Scope) -> None:
        self.drafts: list[_Draft] = []
        self.broken: YamlError | None = None
        """A collected problem that leaves the steps incomplete."""
        self._shelf = shelf
        self._root = root
        self._entries = 0

    def flatten(self, node: Node, scope: Scope, path: tuple[str, ...], origin: Node | None) -> None:
        block = _Block()
        for entry in node.items():
            self._entries += 1
            if self._entries > MAX_STEPS:
                raise (origin or entry).error(
                    f"more than {MAX_STEPS} steps; split the call",
                    f"più di {MAX_STEPS} passi; dividere la chiamata",
                )
            try:
                self._add(entry, block, scope, path, origin or entry)
            except YamlError as problem:
                report(problem, self._shelf.problems)
                self.broken = problem
        block.places[DONE] = len(self.drafts)

    def _add(
        self, entry: Node, block: _Block, scope: Scope, path: tuple[str, ...], origin: Node
    ) -> None:
        keys = entry.mapping()
        label = keys["id"].text() if "id" in keys else ""
        if label in (*block.places, DONE, END):
            raise keys["id"].error(
                f"the id '{label}' is taken; choose another", f"l'id '{label}' è già in uso"
            )
        if label:
            block.places[label] = len(self.drafts)
        if "use" in keys:
            self._use(entry, scope, path, origin)
            return
        keys = entry.mapping((*_KEYS, "use"), ("by",), self._shelf.problems)
        name = ".".join((*path[-1:], label or "step"))
        self.drafts.append(_Draft(entry, origin, keys, scope, block, name))

    def _use(self, entry: Node, scope: Scope, path: tuple[str, ...], origin: Node) -> None:
        shelf, use = self._shelf, entry.mapping()["use"]
        if use.text() in path or len(path) >= MAX_PATTERN_DEPTH:
            raise use.error(
                f"patterns use themselves, or each other more than {MAX_PATTERN_DEPTH} deep",
                f"gli schemi richiamano sé stessi, o altri per più di {MAX_PATTERN_DEPTH} livelli",
            )
        pattern = shelf.take("patterns", use.text(), use).mapping(
            ("needs", "defaults", "reconstruction"), ("steps",), shelf.problems
        )
        shelf.add_reconstruction(pattern.get("reconstruction"))
        needs = pattern["needs"].texts() if "needs" in pattern else ()
        defaults = pattern["defaults"].mapping() if "defaults" in pattern else {}
        given = entry.mapping(("use", "id", "cue", *defaults), needs, shelf.problems)
        inner = dict(self._root)
        for name in (*needs, *defaults):
            node, where = (given[name], scope) if name in given else (defaults[name], inner)
            if name in needs and not node.text():
                raise node.error(f"'{name}' is empty", f"'{name}' è vuoto")
            shelf.template(node, where)  # so that a mistake is reported at its own line
            inner[name] = shelf.expand(node.text(), node, where)
        first = len(self.drafts)
        self.flatten(pattern["steps"], inner, (*path, use.text()), origin)
        if "cue" in given and first < len(self.drafts):
            self.drafts[first].cue = shelf.prose(given["cue"], scope)

    def link(self) -> dict[str, Step]:
        names: list[str] = []
        for draft in self.drafts:
            numbered = (f"{draft.name}-{number}" for number in range(2, MAX_STEPS + 2))
            names.append(next(name for name in (draft.name, *numbered) if name not in names))
        names.append(END)
        steps = {}
        for index, draft in enumerate(self.drafts):
            try:
                step = _read_step(names[index], draft, self._shelf)
                steps[step.id] = replace(
                    step,
                    next=_target(draft, "next", names) or names[index + 1],
                    if_wrong=_target(draft, "if_wrong", names),
                )
            except YamlError as problem:
                report(problem, self._shelf.problems)
                self.broken = problem
        if self.broken:
            raise self.broken
        return steps


def _target(draft: _Draft, key: str, names: list[str]) -> str | None:
    if not (node := draft.keys.get(key)):
        return None
    places = draft.block.places | {END: -1}
    if node.text() not in places:
        raise node.unknown("step", "il passo", node.text(), places)
    return names[places[node.text()]]


def _read_step(name: str, draft: _Draft, shelf: DefinitionScope) -> Step:
    keys, scope = draft.keys, draft.scope

    def number(key: str, default: float, low: float, high: float) -> float:
        return read_number(keys[key], low, high) if key in keys else default

    step = Step(
        id=name,
        by=shelf.role(keys["by"], scope),
        next=END,
        action=read_choice(keys["do"], get_args(Action)) if "do" in keys else "speech",
        say=shelf.template(keys["say"], scope) if "say" in keys else Template(),
        cue=draft.cue or (shelf.prose(keys["cue"], scope) if "cue" in keys else None),
        note=shelf.prose(keys["note"], scope) if "note" in keys else None,
        procedure=_procedure(keys.get("procedure"), scope),
        message=shelf.template(keys["message"], scope) if "message" in keys else None,
        partial=read_flag(keys.get("partial")),
        rule=keys["rule"].text() if "rule" in keys else None,
        identifies=read_flag(keys.get("identifies")),
        opens=read_flag(keys.get("opens")),
        decoy=_decoy(keys.get("decoy"), shelf, scope),
        items=_items(keys.get("items"), shelf, scope),
        pause=number("pause", 0, 0, 60),
        seconds=number("seconds", Step.seconds, 0.5, 60),
        link=read_flag(keys["link"]) if "link" in keys else None,
        emergency=read_flag(keys.get("emergency")),
        attempts=int(number("attempts", Step.attempts, 1, Step.attempts)),
    )
    blanks = dict.fromkeys(step.say.fields, "x")
    if step.action == "speech" and not all(
        any(char.isalnum() for char in text) for text in step.say.accepted(blanks)
    ):
        raise draft.node.error(
            "this step says nothing; give it 'say', or 'do: silence'",
            "questo passo non dice nulla; indicare 'say' oppure 'do: silence'",
        )
    return step


def _procedure(node: Node | None, scope: Scope) -> Procedure:
    if node is None:
        return "quietanza"
    given = replace(node, value=scope.get(node.text().strip("{}"), node.text()))
    known: tuple[Procedure, ...] = get_args(Procedure)
    return read_choice(given, known)


def _decoy(node: Node | None, shelf: DefinitionScope, scope: Scope) -> str | None:
    """The train number in a call name, if it has one."""
    fields = shelf.template(node, scope).fields if node else ()
    return next((name for name in fields if shelf.kind(name) == "train"), None)


def _items(
    node: Node | None, shelf: DefinitionScope, scope: Scope
) -> tuple[tuple[Text, Template], ...]:
    entries = node.items() if node else []
    items = (entry.mapping((), ("label", "say"), shelf.problems) for entry in entries)
    return tuple((shelf.prose(i["label"], scope), shelf.template(i["say"], scope)) for i in items)


def _check_paths(steps: dict[str, Step], drafts: list[_Draft], problems: Problems) -> None:
    reached, waiting = {END}, [next(iter(steps))]
    while waiting:
        if (name := waiting.pop()) not in reached:
            reached.add(name)
            waiting += [target for target in (steps[name].next, steps[name].if_wrong) if target]
    for step, draft in zip(steps.values(), drafts, strict=True):
        if step.id not in reached:
            problem = draft.origin.error(
                f"unreachable step '{step.id}': no 'next' or 'if_wrong' leads to it",
                f"passo '{step.id}' irraggiungibile: nessun 'next' o 'if_wrong' vi conduce",
            )
            report(problem, problems)
        if _loops(step, steps):
            problem = draft.node.error(
                f"dead end: from step '{step.id}' the call goes round and never reaches 'end'",
                f"vicolo cieco: dal passo '{step.id}' la chiamata gira e non arriva mai a 'end'",
            )
            report(problem, problems)
        fix = steps.get(step.if_wrong or END)
        if step.if_wrong and not (
            fix and fix.by != step.by and fix.action == step.action == "speech"
        ):
            problem = draft.keys["if_wrong"].error(
                "'if_wrong' belongs on a spoken step, and names one spoken by the other party",
                "'if_wrong' va su un passo parlato, e ne indica uno parlato dall'interlocutore",
            )
            report(problem, problems)


def _loops(start: Step, steps: dict[str, Step]) -> bool:
    name = start.next
    for _ in steps:
        if name in (END, start.id):
            break
        name = steps[name].next
    return name == start.id
