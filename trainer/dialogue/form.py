"""The order form: what belongs in each field, and how the trainee's entries compare."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from trainer.core.text import Text
from trainer.dialogue.judge import Expected, judge
from trainer.dialogue.script import Script
from trainer.grading import Expectation
from trainer.rulebook.scenario import Box, Form

MAX_ENTRY = 200
"""Characters of one field that are kept."""

Cause = Literal["heard_wrong", "said_wrong", "written_wrong"]


@dataclass(frozen=True)
class FilledBox:
    """A field with its right value."""

    id: str
    label: Text
    value: str


@dataclass(frozen=True)
class FilledForm:
    """The form as it should be filled in."""

    title: Text
    boxes: tuple[FilledBox, ...]


@dataclass(frozen=True)
class BoxResult:
    """One field, graded."""

    id: str
    label: Text
    right: str
    written: str
    ok: bool
    cause: Cause | None
    """`heard_wrong`: written and said wrongly. `said_wrong`: written rightly, but said wrongly.
    `written_wrong`: said rightly, but written wrongly or not at all."""


@dataclass(frozen=True)
class FormResult:
    """The trainee's form, graded."""

    boxes: tuple[BoxResult, ...]

    @property
    def ok(self) -> bool:
        """Whether every field is right."""
        return all(box.ok for box in self.boxes)

    def to_json(self, lang: str = "en") -> dict[str, Any]:
        boxes = [vars(box) | {"label": box.label(lang)} for box in self.boxes]
        return {"ok": self.ok, "boxes": boxes}


def filled(form: Form, script: Script) -> FilledForm:
    """The form with this call's values."""
    boxes = (FilledBox(box.id, box.label, script.text(box.value)) for box in form.boxes)
    return FilledForm(form.title, tuple(boxes))


def grade_form(
    form: Form, script: Script, entries: Mapping[str, str], said_wrong: Collection[str]
) -> FormResult:
    """Compare the entries, knowing which values the readback had wrong."""
    return FormResult(
        tuple(_grade_box(box, script, entries.get(box.id, ""), said_wrong) for box in form.boxes)
    )


def _grade_box(box: Box, script: Script, written: str, said_wrong: Collection[str]) -> BoxResult:
    scenario, right, names = script.scenario, script.text(box.value), box.value.fields
    kind = scenario.values[names[0]].kind if names and names[0] in scenario.values else "text"
    expectation = Expectation(right, scenario.rulebook, vocabulary=scenario.vocabulary)
    expected = Expected(
        scenario.rulebook, expectation, written=kind, vocabulary=scenario.vocabulary
    )
    ok = judge(expected, written).verdict == "pass"
    cause: Cause | None = None if ok else "written_wrong"
    if any(name in said_wrong for name in names):
        cause = "said_wrong" if ok else "heard_wrong"
    return BoxResult(box.id, box.label, right, written, ok, cause)
