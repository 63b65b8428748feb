"""Reading one scenario from YAML."""

import re

from trainer.core.text import Text
from trainer.rulebook.loading.scope import DefinitionScope, Scope, Sections
from trainer.rulebook.loading.steps import read_steps
from trainer.rulebook.loading.text_file import read_both
from trainer.rulebook.loading.value_file import read_flag, read_line
from trainer.rulebook.loading.yaml_file import Node, Problems, YamlError, report
from trainer.rulebook.scenario import Box, Form, Role, Scenario, Step
from trainer.rulebook.template import Template
from trainer.rulebook.values import ON_LINE, Line, journeys
from trainer.rulebook.vocabulary import Vocabulary

SNAPSHOT_VERSION = 1
PHRASES = (
    "ask_again", "repeat", "correct_item", "read_item", "ask_wait", "waiting",
    "ask_later", "later", "ask_spell", "spell", "give_up",
)  # fmt: skip
"""What a discipline must define. `{me}` is the speaker's call name, `{text}` the subject."""

_REQUIRED = ("title", "briefing", "caller", "called", "steps")
_OPTIONAL = (
    "topic", "rules", "role", "names", "values", "example", "line", "at", "towards",
    "form", "discipline", "reconstruction", "drill", "link_word",
)  # fmt: skip


def read_scenario(
    id: str, rulebook: str, sections: Sections, vocabulary: Vocabulary, problems: Problems = None
) -> Scenario:
    """The scenario of this id. With `problems`, it reads on for as long as that makes sense."""
    shelf = DefinitionScope(sections, problems)
    node = shelf.take("scenarios", id, Node("", id, 1))
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9._-]{0,79}", id):
        problem = node.error(
            "an id is made of up to 80 letters, digits and hyphens, such as my-call-1",
            "un id è fatto al massimo di 80 lettere, cifre e trattini, come mia-chiamata-1",
        )
        report(problem, problems)
    keys = node.mapping(_OPTIONAL, _REQUIRED, problems)

    def key(name: str, default: str = "") -> Node:
        return keys.get(name) or Node(default, node.file, node.line)

    shelf.add_values(key("values"))
    shelf.add_reconstruction(key("reconstruction"))
    scope = _read_parties(keys, key("names"), shelf)
    briefing = _read_briefing(keys["briefing"], shelf, scope)
    steps = read_steps(keys["steps"], shelf, scope)
    roles = {
        name: Role(name, read_both(role["title"], problems), shelf.template(role["name"], {}))
        for name, role in shelf.roles.items()
    }
    for role in roles.keys() - {step.by for step in steps.values()}:
        problem = keys["steps"].error(f"{role} has no step", f"{role} non ha alcun passo")
        report(problem, problems)
    form = _read_form(keys["form"], shelf, steps) if "form" in keys else None
    topic = key("topic", "own")
    phrases, optional_locutions = _read_discipline(key("discipline", "standard"), shelf)
    example = key("example").mapping(shelf.values, (), problems)
    return Scenario(
        id=id,
        rulebook=rulebook,
        topic=topic.text(),
        topic_title=read_both(shelf.take("topics", topic.text(), topic), problems),
        title=read_both(keys["title"], problems),
        briefing=briefing,
        rules=key("rules").texts(),
        roles=roles,
        role=shelf.role(keys.get("role") or keys["called"], scope),
        steps=steps,
        values=shelf.values,
        example={name: value.text() for name, value in example.items()},
        phrases=phrases,
        optional_locutions=optional_locutions,
        vocabulary=vocabulary,
        words={**vocabulary.book(rulebook).locutions, **shelf.words()},
        line=_read_line(key("line", "main"), keys, shelf),
        form=form,
        reconstruction=_joined(shelf.reconstructions),
        drill=read_flag(keys.get("drill")),
        link_word=key("link_word").text(),
        source={
            "format_version": SNAPSHOT_VERSION,
            "id": id,
            "rulebook": rulebook,
            "sections": shelf.taken(),
        },
    )


def _read_parties(keys: dict[str, Node], names: Node, shelf: DefinitionScope) -> Scope:
    parties = {party: keys[party].text() for party in ("caller", "called")}
    if parties["caller"] == parties["called"]:
        raise keys["called"].error(
            "caller and called must be two roles", "caller e called devono essere due ruoli diversi"
        )
    changes = names.mapping(parties.values(), (), shelf.problems)
    for party, role in parties.items():
        shelf.add_role(keys[party], changes.get(role))
    return parties


def _read_briefing(node: Node, shelf: DefinitionScope, scope: Scope) -> Text:
    try:
        return shelf.prose(node, scope)
    except YamlError as problem:
        report(problem, shelf.problems)
        return Text("", "")


def _read_discipline(at: Node, shelf: DefinitionScope) -> tuple[dict[str, Template], bool]:
    """The phrases of the standard discipline, with what this one changes."""
    keys: dict[str, Node] = {}
    for name, required in {at.text(): (), "standard": PHRASES}.items():
        node = shelf.take("disciplines", name, at)
        keys = node.mapping((*PHRASES, "optional_locutions"), required, shelf.problems) | keys
    blanks = {name: f"{{{name}}}" for name in ("me", "text")}
    phrases = {name: shelf.template(keys[name], blanks) for name in PHRASES}
    return phrases, read_flag(keys.get("optional_locutions"))


def _read_form(at: Node, shelf: DefinitionScope, steps: dict[str, Step]) -> Form:
    keys = shelf.take("forms", at.text(), at).mapping((), ("title", "boxes"), shelf.problems)
    readback = next((s for s in steps.values() if s.if_wrong and s.procedure == "protocollo"), None)
    if readback is None:
        raise at.error(
            "a form needs a readback with protocollo", "un formulario richiede il protocollo"
        )
    boxes = []
    for name, value in keys["boxes"].mapping().items():
        label = read_both(shelf.take("boxes", name, value), shelf.problems)
        boxes.append(Box(name, label, shelf.template(value, {})))
        if unsaid := set(boxes[-1].value.fields) - set(readback.say.fields):
            raise at.error(
                f"box {name} of this form needs {{{min(unsaid)}}}, which the order never says",
                f"il campo {name} richiede {{{min(unsaid)}}}, che l'ordine non nomina",
            )
    return Form(read_both(keys["title"], shelf.problems), readback.by, tuple(boxes))


def _read_line(at: Node, keys: dict[str, Node], shelf: DefinitionScope) -> Line | None:
    if not any(value.kind in (*ON_LINE, "train") for value in shelf.values.values()):
        return None
    node = shelf.take("lines", at.text(), at)
    line = read_line(node, keys.get("at"), keys.get("towards"), shelf.problems)
    if not journeys(line, shelf.values):
        raise at.error(
            f"the line '{at.text()}' has no room for this call's stations and kilometres",
            f"la linea '{at.text()}' non ha posto per le stazioni e i chilometri della chiamata",
        )
    return line


def _joined(texts: list[Text]) -> Text | None:
    return Text(" ".join(t.en for t in texts), " ".join(t.it for t in texts)) if texts else None
