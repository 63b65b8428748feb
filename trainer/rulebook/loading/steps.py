"""From a scenario's `steps`, and the patterns they use, to the states of its call."""

from dataclasses import dataclass, field, replace
from typing import Any

from trainer.core.text import msg
from trainer.rulebook.loading.node import Node, Problems, YamlError, report
from trainer.rulebook.loading.scope import ROLE_PARTS, Definitions, Parameters
from trainer.rulebook.loading.step_file import STEP_KEYS, read_step
from trainer.rulebook.loading.value_file import read_number
from trainer.rulebook.scenario import END, MAX_SECONDS, Step

MAX_STEPS = 200
MAX_PATTERN_DEPTH = 5
DONE = "done"
"""As a target: whatever follows the pattern."""

_FIRST_STEP_KEYS = ("cue", "note", "pause")
"""Keys of a `use` that replace those of the pattern's first step."""


@dataclass
class _Draft:
    """A step whose pattern has been expanded, but whose texts have not been read yet."""

    node: Node
    origin: Node
    """The scenario's own line that brought this step in."""
    keys: dict[str, Node]
    parameters: Parameters
    targets: dict[str, int]
    """The ids of the list that this step stands in, each with its index among all the steps."""
    name: str
    changes: dict[str, Any] = field(default_factory=dict)
    """Fields of the Step that a `use` has replaced."""


def read_steps(node: Node, definitions: Definitions, parameters: Parameters) -> dict[str, Step]:
    """The steps by id. Every one can be reached, and leads to the end."""
    expander = _PatternExpander(definitions, parameters)
    expander.add_list(node, parameters, (), None)
    if expander.problem:
        raise expander.problem
    if not expander.drafts:
        raise node.error(msg("a call needs a step"))
    steps = _linked(expander.drafts, definitions)
    _check_paths(steps, expander.drafts, definitions.problems)
    return steps


class _PatternExpander:
    """Puts the steps of each `use` in its place, which gives one flat list of drafts."""

    def __init__(self, definitions: Definitions, parties: Parameters) -> None:
        self.drafts: list[_Draft] = []
        self.problem: YamlError | None = None
        """A collected problem that leaves the steps incomplete."""
        self._definitions = definitions
        self._parties = parties
        self._entry_count = 0

    def add_list(
        self, node: Node, parameters: Parameters, patterns: tuple[str, ...], origin: Node | None
    ) -> None:
        """`patterns` are those that this list stands within, the outermost first."""
        targets: dict[str, int] = {}
        for entry in node.items():
            self._entry_count += 1
            if self._entry_count > MAX_STEPS:
                raise (origin or entry).error(
                    msg("more than {limit} steps; split the call", limit=MAX_STEPS)
                )
            try:
                self._add_entry(entry, targets, parameters, patterns, origin or entry)
            except YamlError as problem:
                report(problem, self._definitions.problems)
                self.problem = problem
        targets[DONE] = len(self.drafts)

    def _add_entry(
        self,
        entry: Node,
        targets: dict[str, int],
        parameters: Parameters,
        patterns: tuple[str, ...],
        origin: Node,
    ) -> None:
        keys = entry.mapping()
        label = keys["id"].text() if "id" in keys else ""
        if label in (*targets, DONE, END):
            raise keys["id"].error(msg("the id '{name}' is taken; choose another", name=label))
        if label:
            targets[label] = len(self.drafts)
        if "use" in keys:
            self._add_pattern(entry, parameters, patterns, origin)
            return
        keys = entry.mapping((*STEP_KEYS, "use"), ("by",), self._definitions.problems)
        name = ".".join((*patterns[-1:], label or "step"))
        self.drafts.append(_Draft(entry, origin, keys, parameters, targets, name))

    def _add_pattern(
        self, entry: Node, outer: Parameters, patterns: tuple[str, ...], origin: Node
    ) -> None:
        definitions = self._definitions
        use = entry.mapping()["use"]
        if use.text() in patterns or len(patterns) >= MAX_PATTERN_DEPTH:
            raise use.error(
                msg(
                    "patterns use themselves, or each other more than {limit} deep",
                    limit=MAX_PATTERN_DEPTH,
                )
            )
        pattern = definitions.use("patterns", use.text(), use).mapping(
            ("needs", "defaults", "reconstruction"), ("steps",), definitions.problems
        )
        definitions.add_reconstruction(pattern.get("reconstruction"))
        needs = pattern["needs"].texts() if "needs" in pattern else ()
        defaults = pattern["defaults"].mapping() if "defaults" in pattern else {}
        allowed = ("use", "id", "names", *_FIRST_STEP_KEYS, *defaults)
        given = entry.mapping(allowed, needs, definitions.problems)
        # A pattern's own parameter may be called `note` or `names`, and is then nothing more.
        own = {key: node for key, node in given.items() if key not in (*needs, *defaults)}
        if "cue" in given:
            own["cue"] = given["cue"]

        inner = {**self._parties, **self._changed_names(own.get("names"), outer)}
        for name in (*needs, *defaults):
            node, where = (given[name], outer) if name in given else (defaults[name], inner)
            if name in needs and not node.text():
                raise node.error(msg("'{name}' is empty", name=name))
            definitions.template(node, where)  # so that a mistake is reported at its own line
            inner[name] = definitions.expand(node.text(), node, where)
        first = len(self.drafts)
        self.add_list(pattern["steps"], inner, (*patterns, use.text()), origin)
        if first < len(self.drafts):
            self._change_step(self.drafts[first], own, outer)

    def _changed_names(self, node: Node | None, outer: Parameters) -> dict[str, str]:
        """How the parties are named within one `use`, as parameters such as `AdC.at`."""
        definitions = self._definitions
        names = {name: words for name, words in outer.items() if "." in name}
        roles = node.mapping(definitions.roles, (), definitions.problems) if node else {}
        for role, parts in roles.items():
            for part, words in parts.mapping(ROLE_PARTS, (), definitions.problems).items():
                names[f"{role}.{part}"] = definitions.expand(words.text(), words, {})
        return names

    def _change_step(self, draft: _Draft, keys: dict[str, Node], parameters: Parameters) -> None:
        for key in ("cue", "note"):
            if key in keys:
                draft.changes[key] = self._definitions.prose(keys[key], parameters)
        if "pause" in keys:
            draft.changes["pause"] = read_number(keys["pause"], 0, MAX_SECONDS)


def _linked(drafts: list[_Draft], definitions: Definitions) -> dict[str, Step]:
    """The steps, each with an id of its own and with the ids of those that follow it."""
    ids = [*_unique_ids(drafts), END]
    steps = {}
    last_problem = None
    for index, draft in enumerate(drafts):
        try:
            step = read_step(ids[index], draft.node, draft.keys, definitions, draft.parameters)
            steps[step.id] = replace(
                step,
                next=_target(draft, "next", ids) or ids[index + 1],
                if_wrong=_target(draft, "if_wrong", ids),
                **draft.changes,
            )
        except YamlError as problem:
            report(problem, definitions.problems)
            last_problem = problem
    if last_problem:
        raise last_problem
    return steps


def _unique_ids(drafts: list[_Draft]) -> list[str]:
    """The drafts' names, with -2, -3 and so on after those that come again."""
    ids: list[str] = []
    for draft in drafts:
        candidate = draft.name
        number = 1
        while candidate in ids:
            number += 1
            candidate = f"{draft.name}-{number}"
        ids.append(candidate)
    return ids


def _target(draft: _Draft, key: str, ids: list[str]) -> str | None:
    if key not in draft.keys:
        return None
    name = draft.keys[key].text()
    if name == END:
        return END
    if name not in draft.targets:
        cause = msg("unknown step '{name}'", name=name)
        raise draft.keys[key].unknown_name(cause, name, [*draft.targets, END])
    return ids[draft.targets[name]]


def _check_paths(steps: dict[str, Step], drafts: list[_Draft], problems: Problems) -> None:
    reachable = _reachable(steps)
    for step, draft in zip(steps.values(), drafts, strict=True):
        if step.id not in reachable:
            cause = msg(
                "unreachable step '{name}': no 'next' or 'if_wrong' leads to it", name=step.id
            )
            report(draft.origin.error(cause), problems)
        if _leads_back_to_itself(step, steps):
            cause = msg(
                "dead end: from step '{name}' the call goes round and never reaches 'end'",
                name=step.id,
            )
            report(draft.node.error(cause), problems)
        if step.if_wrong and not _can_correct(steps.get(step.if_wrong), step):
            cause = msg(
                "'if_wrong' belongs on a spoken step, and names one spoken by the other party"
            )
            report(draft.keys["if_wrong"].error(cause), problems)


def _reachable(steps: dict[str, Step]) -> set[str]:
    reached = {END}
    waiting = [next(iter(steps))]
    while waiting:
        name = waiting.pop()
        if name not in reached:
            reached.add(name)
            waiting += [target for target in (steps[name].next, steps[name].if_wrong) if target]
    return reached


def _leads_back_to_itself(start: Step, steps: dict[str, Step]) -> bool:
    name = start.next
    for _ in steps:
        if name in (END, start.id):
            break
        name = steps[name].next
    return name == start.id


def _can_correct(correction: Step | None, readback: Step) -> bool:
    if correction is None:
        return False
    return correction.by != readback.by and correction.action == readback.action == "speech"
