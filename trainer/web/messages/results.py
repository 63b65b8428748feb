"""Results, forms and briefings, which both the cab and the desk show."""

from typing import NotRequired, cast

from typing_extensions import TypedDict

from trainer.dialogue.briefing import Briefing
from trainer.dialogue.form import FormResult
from trainer.grading.result import Result, Severity, Status, Verdict


class FindingTexts(TypedDict):
    """A finding's words, by language."""

    message: dict[str, str]
    advice: dict[str, str]


class FindingJson(TypedDict):
    """One thing that was wrong, or worth knowing. Only a replay tells if it is `overruled`."""

    code: str
    severity: Severity
    rule: str
    expected: str
    heard: str
    message: str
    advice: str
    start: float | None
    end: float | None
    field: str | None
    reconstruction: bool
    texts: FindingTexts
    overruled: NotRequired[bool]


class PairJson(TypedDict):
    """One column of the word-by-word comparison."""

    expected: str
    heard: str
    status: Status
    start: float | None
    end: float | None


class ResultJson(TypedDict):
    """How one transmission was judged."""

    verdict: Verdict
    score: int | None
    heard: str
    findings: list[FindingJson]
    alignment: list[PairJson]
    problems: list[str]


class BoxJson(TypedDict):
    """One field of the order form, graded."""

    id: str
    label: str
    right: str
    written: str
    ok: bool
    cause: str | None


class FormResultJson(TypedDict):
    """The trainee's order form, graded."""

    ok: bool
    boxes: list[BoxJson]


class Fact(TypedDict):
    """Something that the trainee knows before the call."""

    label: str
    value: str


class BriefingJson(TypedDict):
    """The situation, and the trainee's part in it."""

    title: str
    situation: str
    role: str
    facts: list[Fact]
    messages: list[str]
    reconstruction: str | None
    train: str
    own_name: str
    other_name: str
    incoming: bool


def result_json(result: Result, lang: str) -> ResultJson:
    """A result as the pages get it."""
    return cast(ResultJson, result.to_json(lang))


def form_json(form: FormResult, lang: str) -> FormResultJson:
    """A graded form as the pages get it."""
    return cast(FormResultJson, form.to_json(lang))


def briefing_json(briefing: Briefing, lang: str) -> BriefingJson:
    """A briefing as the pages get it."""
    return cast(BriefingJson, briefing.to_json(lang))
