"""Reading one step from YAML."""

from dataclasses import replace
from typing import get_args

from trainer.core.text import Text, msg
from trainer.rulebook.loading.node import Node
from trainer.rulebook.loading.scope import Definitions, Parameters
from trainer.rulebook.loading.value_file import read_choice, read_flag, read_number
from trainer.rulebook.scenario import END, MAX_SECONDS, Action, Procedure, Step
from trainer.rulebook.template import Template

STEP_KEYS = (
    "id", "say", "do", "cue", "note", "message", "procedure", "items", "next", "if_wrong",
    "opens", "decoy", "pause", "seconds", "link", "emergency", "attempts", "partial", "rule",
    "identifies",
)  # fmt: skip

_MIN_SECONDS = 0.5


def read_step(
    id: str, node: Node, keys: dict[str, Node], definitions: Definitions, parameters: Parameters
) -> Step:
    """The step by itself: which steps follow it is left for the caller to fill in."""

    def number(key: str, default: float, low: float, high: float) -> float:
        return read_number(keys[key], low, high) if key in keys else default

    def prose(key: str) -> Text | None:
        return definitions.prose(keys[key], parameters) if key in keys else None

    def template(key: str) -> Template | None:
        return definitions.template(keys[key], parameters) if key in keys else None

    step = Step(
        id=id,
        by=definitions.role(keys["by"], parameters),
        next=END,
        action=read_choice(keys["do"], get_args(Action)) if "do" in keys else "speech",
        say=template("say") or Template(),
        cue=prose("cue"),
        note=prose("note"),
        procedure=_read_procedure(keys.get("procedure"), parameters),
        message=_unless_empty(template("message")),
        partial=read_flag(keys.get("partial")),
        rule=keys["rule"].text() if "rule" in keys else None,
        identifies=read_flag(keys.get("identifies")),
        opens=read_flag(keys.get("opens")),
        decoy=_train_in(template("decoy"), definitions),
        items=_read_items(keys.get("items"), definitions, parameters),
        pause=number("pause", 0, 0, MAX_SECONDS),
        seconds=number("seconds", Step.seconds, _MIN_SECONDS, MAX_SECONDS),
        link=read_flag(keys["link"]) if "link" in keys else None,
        emergency=read_flag(keys.get("emergency")),
        attempts=int(number("attempts", Step.attempts, 1, Step.attempts)),
    )
    if step.action == "speech" and not _always_has_words(step.say):
        raise node.error(msg("this step says nothing; give it 'say', or 'do: silence'"))
    return step


def _always_has_words(template: Template) -> bool:
    wordings = template.accepted(dict.fromkeys(template.fields, "x"))
    return all(any(char.isalnum() for char in wording) for wording in wordings)


def _unless_empty(template: Template | None) -> Template | None:
    return None if template == Template() else template


def _read_procedure(node: Node | None, parameters: Parameters) -> Procedure:
    """A procedure, named directly or through a parameter."""
    if node is None:
        return "quietanza"
    given = replace(node, value=parameters.get(node.text().strip("{}"), node.text()))
    known: tuple[Procedure, ...] = get_args(Procedure)
    return read_choice(given, known)


def _train_in(call_name: Template | None, definitions: Definitions) -> str | None:
    """The name of the train number in a call name, if it has one."""
    fields = call_name.fields if call_name else ()
    return next((name for name in fields if definitions.kind(name) == "train"), None)


def _read_items(
    node: Node | None, definitions: Definitions, parameters: Parameters
) -> tuple[tuple[Text, Template], ...]:
    items = []
    for entry in node.items() if node else []:
        keys = entry.mapping((), ("label", "say"), definitions.problems)
        label = definitions.prose(keys["label"], parameters)
        items.append((label, definitions.template(keys["say"], parameters)))
    return tuple(items)
