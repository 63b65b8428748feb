"""Reading one scenario from YAML."""

import re

from trainer.core.text import Text, msg
from trainer.rulebook.loading.node import Node, Problems, YamlError, report
from trainer.rulebook.loading.scope import Definitions, Parameters, Sections
from trainer.rulebook.loading.steps import read_steps
from trainer.rulebook.loading.text_file import read_translated
from trainer.rulebook.loading.value_file import read_flag, read_line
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

_ID = re.compile(r"[A-Za-z0-9][A-Za-z0-9._-]{0,79}")
_REQUIRED = ("title", "briefing", "caller", "called", "steps")
_OPTIONAL = (
    "topic", "rules", "role", "names", "values", "example", "line", "at", "towards",
    "form", "discipline", "reconstruction", "drill", "from_memory", "link_word",
)  # fmt: skip


def read_scenario(
    id: str, rulebook: str, sections: Sections, vocabulary: Vocabulary, problems: Problems = None
) -> Scenario:
    """The scenario of this id. With `problems`, it reads on for as long as that makes sense."""
    definitions = Definitions(sections, problems)
    node = definitions.use("scenarios", id, Node("", id, 1))
    if not _ID.fullmatch(id):
        cause = msg("an id is made of up to 80 letters, digits and hyphens, such as my-call-1")
        report(node.error(cause), problems)
    keys = node.mapping(_OPTIONAL, _REQUIRED, problems)

    def key(name: str, default: str = "") -> Node:
        return keys.get(name) or Node(default, node.file, node.line)

    definitions.add_values(key("values"))
    definitions.add_reconstruction(key("reconstruction"))
    parties = _read_parties(keys, key("names"), definitions)
    briefing = _read_briefing(keys["briefing"], definitions, parties)
    steps = read_steps(keys["steps"], definitions, parties)
    roles = _read_roles(definitions)
    for role in roles.keys() - {step.by for step in steps.values()}:
        report(keys["steps"].error(msg("{role} has no step", role=role)), problems)
    form = _read_form(keys["form"], definitions, steps) if "form" in keys else None
    topic = key("topic", "own")
    phrases, optional_locutions = _read_discipline(key("discipline", "standard"), definitions)
    example = key("example").mapping(definitions.values, (), problems)
    notices = definitions.reconstructions
    return Scenario(
        id=id,
        rulebook=rulebook,
        topic=topic.text(),
        topic_title=read_translated(definitions.use("topics", topic.text(), topic), problems),
        title=read_translated(keys["title"], problems),
        briefing=briefing,
        rules=key("rules").texts(),
        roles=roles,
        role=definitions.role(keys.get("role") or keys["called"], parties),
        steps=steps,
        values=definitions.values,
        example={name: value.text() for name, value in example.items()},
        phrases=phrases,
        optional_locutions=optional_locutions,
        vocabulary=vocabulary,
        words={**vocabulary.book(rulebook).locutions, **definitions.words()},
        line=_read_line(key("line", "main"), keys, definitions),
        form=form,
        reconstruction=Text.join(" ", notices) if notices else None,
        drill=read_flag(keys.get("drill")),
        from_memory=read_flag(keys.get("from_memory")),
        link_word=key("link_word").text(),
        source={
            "format_version": SNAPSHOT_VERSION,
            "id": id,
            "rulebook": rulebook,
            "sections": definitions.used(),
        },
    )


def _read_parties(keys: dict[str, Node], names: Node, definitions: Definitions) -> Parameters:
    """Which roles `caller` and `called` stand for."""
    parties = {party: keys[party].text() for party in ("caller", "called")}
    if parties["caller"] == parties["called"]:
        raise keys["called"].error(msg("caller and called must be two roles"))
    changes = names.mapping(parties.values(), (), definitions.problems)
    for party, role in parties.items():
        definitions.add_role(keys[party], changes.get(role))
    return parties


def _read_roles(definitions: Definitions) -> dict[str, Role]:
    return {
        id: Role(
            id,
            title=read_translated(parts["title"], definitions.problems),
            name=definitions.template(parts["name"], {}),
        )
        for id, parts in definitions.roles.items()
    }


def _read_briefing(node: Node, definitions: Definitions, parties: Parameters) -> Text:
    try:
        return definitions.prose(node, parties)
    except YamlError as problem:
        report(problem, definitions.problems)
        return Text.verbatim("")


def _read_discipline(at: Node, definitions: Definitions) -> tuple[dict[str, Template], bool]:
    """The phrases of the standard discipline with what this one changes, and whether the
    locutions that open and close a turn are optional."""
    allowed = (*PHRASES, "optional_locutions")
    own = definitions.use("disciplines", at.text(), at)
    standard = definitions.use("disciplines", "standard", at)
    keys = standard.mapping(allowed, PHRASES, definitions.problems)
    if own is not standard:
        keys = keys | own.mapping(allowed, (), definitions.problems)
    blanks = {"me": "{me}", "text": "{text}"}
    phrases = {name: definitions.template(keys[name], blanks) for name in PHRASES}
    return phrases, read_flag(keys.get("optional_locutions"))


def _read_form(at: Node, definitions: Definitions, steps: dict[str, Step]) -> Form:
    problems = definitions.problems
    keys = definitions.use("forms", at.text(), at).mapping((), ("title", "boxes"), problems)
    readbacks = [s for s in steps.values() if s.if_wrong and s.procedure == "protocollo"]
    if not readbacks:
        raise at.error(msg("a form needs a readback with protocollo"))
    readback = readbacks[0]
    boxes = []
    for id, value in keys["boxes"].mapping().items():
        label = read_translated(definitions.use("boxes", id, value), problems)
        box = Box(id, label, definitions.template(value, {}))
        unsaid = set(box.value.fields) - set(readback.say.fields)
        if unsaid:
            raise at.error(
                msg(
                    "box {box} of this form needs {blank}, which the order never says",
                    box=id,
                    blank=f"{{{min(unsaid)}}}",
                )
            )
        boxes.append(box)
    return Form(read_translated(keys["title"], problems), readback.by, tuple(boxes))


def _read_line(at: Node, keys: dict[str, Node], definitions: Definitions) -> Line | None:
    """The call's line, if any of its values depends on one."""
    if not any(value.kind in (*ON_LINE, "train") for value in definitions.values.values()):
        return None
    node = definitions.use("lines", at.text(), at)
    line = read_line(node, keys.get("at"), keys.get("towards"), definitions.problems)
    if not journeys(line, definitions.values):
        raise at.error(
            msg(
                "the line '{name}' has no room for this call's stations and kilometres",
                name=at.text(),
            )
        )
    return line
