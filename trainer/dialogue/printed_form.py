"""The order form: the sentence to read back, with a blank wherever a value is dictated.

It is derived from the readback's template, so the form and the grader cannot disagree.
"""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from trainer.core.text import Text
from trainer.core.types import Json
from trainer.dialogue.script import Script, sentence
from trainer.grading import radio_form
from trainer.italian import euphony
from trainer.rulebook.loading.scope import SPELLED
from trainer.rulebook.scenario import Box, Form, Scenario, Step
from trainer.rulebook.template import FIELD, fields_of, fill

#: A blank's width goes by the kind of value, so that it tells nothing about the value itself.
_WIDTH_CHARACTERS = {
    "train": 6,
    "number": 4,
    "code": 5,
    "km": 6,
    "milestone": 4,
    "time": 6,
    "date": 17,
    "text": 21,
}
_NAME_WIDTH_CHARACTERS = 11


@dataclass(frozen=True)
class FilledBox:
    """A field with its right value."""

    id: str
    label: Text
    value: str
    name: str = ""
    """The call's value that belongs here. Empty for a field that is no part of the sentence."""
    kind: str = "text"
    prefilled: bool = False
    """It is never dictated, as the driver's own name is not, so the form has it already."""
    added: bool = False
    """The sentence needs this blank, but the form's definition has no box for it."""

    @property
    def width(self) -> int:
        """In characters."""
        return _WIDTH_CHARACTERS.get(self.kind, _NAME_WIDTH_CHARACTERS)


@dataclass(frozen=True)
class FilledForm:
    """The form as it should be filled in."""

    title: Text
    boxes: tuple[FilledBox, ...]
    """In the order of dictation. Those that are not dictated come last."""
    parts: tuple[str | FilledBox, ...]
    """The readback from its first word to its last: printed words, and the blanks between."""
    spoken: dict[str, str]
    """The value of each blank as it is said, by the value's name."""

    @property
    def blanks(self) -> tuple[FilledBox, ...]:
        """The fields that the trainee writes, in the order of dictation."""
        return tuple(box for box in self.boxes if not box.prefilled)

    def to_json(self) -> Json:
        """With the right values: not for a page that must hide them."""
        parts = (part if isinstance(part, str) else f"{{{_key(part.name)}}}" for part in self.parts)
        values = {_key(name): value for name, value in self.spoken.items()}
        return {"text": "".join(parts), "values": values}


def readback_step(scenario: Scenario) -> Step | None:
    """The step that is read from the form, if the call has one."""
    steps = scenario.steps.values() if scenario.form else ()
    return next((step for step in steps if step.if_wrong and step.procedure == "protocollo"), None)


def filled(form: Form, script: Script) -> FilledForm:
    """The form with this call's values."""
    scenario = script.scenario
    readback = readback_step(scenario)
    assert readback, "the loader refuses a form without a readback"
    wording = readback.say.wordings[0]
    names, dictated = fields_of(wording), _dictated_names(scenario, readback)
    in_sentence = list(_boxes_for(names, form, script, dictated))
    printed = FIELD.split(sentence(fill(wording, {name: f"{{{name}}}" for name in names})))[::2]
    parts: list[str | FilledBox] = [_as_printed(printed[0], script)]
    for box, words in zip(in_sentence, printed[1:], strict=True):
        parts += [_spoken(box, script) if box.prefilled else box, _as_printed(words, script)]
    placed = {box.id for box in in_sentence}
    others = [_box_apart(box, script, dictated) for box in form.boxes if box.id not in placed]
    boxes = [*_in_order_of(dictated, in_sentence), *others]
    spoken = {box.name: _spoken(box, script) for box in boxes if box.name and not box.prefilled}
    return FilledForm(form.title, tuple(boxes), tuple(filter(None, parts)), spoken)


def _dictated_names(scenario: Scenario, readback: Step) -> tuple[str, ...]:
    """The values that the sender says before the readback, or else in correcting it."""
    path = scenario.main_path()
    before = path[: path.index(readback)] if readback in path else ()
    messages = [step for step in before if step.by != readback.by and step.action == "speech"]
    sent = fields_of(messages[-1].say.wordings[0]) if messages else ()
    repeated = fields_of(scenario.steps[readback.if_wrong or readback.id].say.wordings[0])
    return (*sent, *(name for name in repeated if name not in sent))


def _boxes_for(
    names: tuple[str, ...], form: Form, script: Script, dictated: tuple[str, ...]
) -> Iterator[FilledBox]:
    """A field for each value of the sentence. Boxes for the same value are used in their order."""
    unused = [(name, box) for box in form.boxes for name in fields_of(box.value.wordings[0])]
    taken = Counter[str]()
    declared = {box.id for box in form.boxes}
    for name in names:
        value = script.scenario.values[name.removesuffix(SPELLED)]
        box = next((box for own, box in unused if own == name), None)
        if box:
            unused.remove((name, box))
        stem = box.id if box else name
        taken[stem] += 1
        is_first = taken[stem] == 1 and (box is not None or stem not in declared)
        yield FilledBox(
            stem if is_first else f"{stem}+{taken[stem]}",
            box.label if box else value.label,
            script.value(name),
            name,
            value.kind,
            prefilled=name not in dictated,
            added=not (box and is_first),
        )


def _in_order_of(dictated: tuple[str, ...], boxes: list[FilledBox]) -> list[FilledBox]:
    waiting, ordered = list(boxes), []
    for name in dictated:
        if box := next((box for box in waiting if box.name == name), None):
            waiting.remove(box)
            ordered.append(box)
    return ordered + waiting


def _box_apart(box: Box, script: Script, dictated: tuple[str, ...]) -> FilledBox:
    names = box.value.fields
    kind = script.scenario.values[names[0].removesuffix(SPELLED)].kind if names else "text"
    prefilled = not set(names) <= set(dictated)
    return FilledBox(box.id, box.label, script.text(box.value), kind=kind, prefilled=prefilled)


def _spoken(box: FilledBox, script: Script) -> str:
    return radio_form(euphony.within_sentence(box.value), script.scenario.vocabulary)


def _as_printed(words: str, script: Script) -> str:
    """Numbers in the fixed words are printed as they are said. The spaces around them stay."""
    core = words.strip(" ,.:")
    return words.replace(core, radio_form(core, script.scenario.vocabulary), 1) if core else words


def _key(name: str) -> str:
    return re.sub(r"\W", "_", name)
