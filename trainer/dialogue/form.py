"""How the trainee's entries on the order form compare with what was dictated."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from trainer.core.text import Text
from trainer.dialogue.judge import Expected, judge
from trainer.dialogue.printed_form import FilledBox
from trainer.grading import Expectation
from trainer.rulebook.scenario import Scenario

MAX_ENTRY = 200
"""Characters of one field that are kept."""

Cause = Literal["heard_wrong", "said_wrong", "written_wrong"]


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


def grade_form(
    boxes: Iterable[FilledBox],
    scenario: Scenario,
    entries: Mapping[str, str],
    said_wrong: Collection[str],
) -> FormResult:
    """Compare the entries, knowing which values the readback had wrong."""
    return FormResult(tuple(_grade_box(box, scenario, entries, said_wrong) for box in boxes))


def _grade_box(
    box: FilledBox, scenario: Scenario, entries: Mapping[str, str], said_wrong: Collection[str]
) -> BoxResult:
    written = entries.get(box.id, box.value if box.prefilled else "")
    expectation = Expectation(box.value, scenario.rulebook, vocabulary=scenario.vocabulary)
    expected = Expected(
        scenario.rulebook, expectation, written=box.kind, vocabulary=scenario.vocabulary
    )
    ok = judge(expected, written).verdict == "pass"
    cause: Cause | None = None if ok else "written_wrong"
    if box.name in said_wrong:
        cause = "said_wrong" if ok else "heard_wrong"
    return BoxResult(box.id, box.label, box.value, written, ok, cause)
