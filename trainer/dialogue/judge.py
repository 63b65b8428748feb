"""One turn of a call: what is expected in it, and the verdict on what was said."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, get_args

from trainer.core.text import Text
from trainer.dialogue.faults import fault, rule_of
from trainer.dialogue.written import as_printed, spelled
from trainer.grading import (
    Expectation,
    Field,
    Finding,
    Item,
    Result,
    Situation,
    grade_heard,
    grade_typed,
    listening_for,
    radio_form,
)
from trainer.grading.heard import Heard, Listening, Word
from trainer.italian.tokens import fold, keys
from trainer.rulebook.scenario import Action
from trainer.rulebook.vocabulary import Vocabulary

RULES = 2
"""Stored with each turn and input. It goes up when the dialogue takes one differently, so that a
stored call keeps the course and the verdict that it had. The first release stored none: 1."""
_VERSION = 1
_FORM_OF_SPEECH = ("number_not_digit_by_digit", "letter_not_spelled")
_LONGEST_NOISE_LETTERS = 2
"""A cough can be heard as a word of so many letters."""


@dataclass(frozen=True)
class Expected:
    """Everything needed to grade one turn, now or years later."""

    rulebook: str
    expectation: Expectation | None
    """What to say. In a silent turn: what may be said all the same, if anything."""
    action: Action = "speech"
    rule: str | None = None
    identifies: bool = False
    decoy: bool = False
    """The call was for somebody else."""
    misread: tuple[str, str] | None = None
    """The counterpart's readback had the second value in the place of the first."""
    written: str | None = None
    """In a listening drill, the kind of value: it may be typed as it is printed."""
    vocabulary: Vocabulary = field(kw_only=True, repr=False, compare=False)

    @property
    def model(self) -> str:
        """The right answer, as the rulebook prints speech. Empty for silence."""
        if self.action != "speech" or not self.expectation:
            return ""
        return radio_form(self.expectation.text, self.expectation.vocabulary)

    @property
    def plain(self) -> Expectation | None:
        """The expectation, if comparing words with it is all there is to this turn."""
        return self.expectation if self.action == "speech" and not self.misread else None

    @property
    def listening(self) -> Listening:
        """What a recogniser should listen for."""
        return listening_for(*self.sentences())

    def sentences(self) -> tuple[Expectation, ...]:
        """The right answer, and the wrong one that this turn invites."""
        if self.expectation and self.misread:
            words = self.expectation.book.locutions
            text = f"{words['correct']}, {words['out']}"
            confirmation = replace(self.expectation, text=text, alternatives=(), fields=())
            return self.expectation, confirmation
        return (self.expectation,) if self.expectation else ()

    def to_json(self) -> dict[str, Any]:
        """Plain values, without the vocabulary."""
        data: dict[str, Any] = {"format_version": _VERSION, "rules": RULES, **vars(self)}
        del data["vocabulary"]
        if self.expectation:
            parts = vars(self.expectation).items()
            data["expectation"] = {k: v for k, v in parts if k not in ("vocabulary", "rulebook")}
            data["expectation"]["fields"] = [_with_label(part) for part in self.expectation.fields]
            data["expectation"]["items"] = [_with_label(part) for part in self.expectation.items]
            data["expectation"]["situation"] = self.expectation.situation.to_json()
        return data

    @classmethod
    def from_json(cls, data: Mapping[str, Any], vocabulary: Vocabulary) -> "Expected":
        """The inverse of `to_json`. Any other shape raises KeyError, TypeError or ValueError."""
        if data["format_version"] != _VERSION or data["action"] not in get_args(Action):
            raise ValueError("not a turn of this version")
        values = {key: data[key] for key in cls.__dataclass_fields__ if key != "vocabulary"}
        if misread := data["misread"]:
            right, wrong = map(str, misread)
            values["misread"] = right, wrong
        if parts := data["expectation"]:
            values["expectation"] = Expectation(
                _text(parts["text"]),
                data["rulebook"],
                parts["procedure"],
                tuple(map(_text, parts["alternatives"])),
                tuple(Field(f["name"], _text(f["value"]), _label(f)) for f in parts["fields"]),
                tuple(Item(tuple(map(_text, i["wordings"])), _label(i)) for i in parts["items"]),
                bool(parts["optional_locutions"]),
                parts["rule"],
                vocabulary,
                Situation.from_json(parts.get("situation")),
            )
        return cls(**values, vocabulary=vocabulary)

    def fault(self, code: str, expected: str = "", heard: str = "") -> Finding:
        """A finding of the dialogue's own in this turn, under the step's rule if it names one."""
        rule = self.rule or rule_of(code, self.vocabulary.book(self.rulebook))
        blanks = {"expected": expected, "heard": heard, "say": self.model}
        return fault(code, self.vocabulary, rule, blanks)


def _with_label(part: Field | Item) -> dict[str, Any]:
    return vars(part) | {"label": part.label.to_json() if part.label else None}


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError("text is needed")
    return value


def _label(data: Mapping[str, Any]) -> Text | None:
    return Text.from_json(data["label"]) if data["label"] else None


def judge(expected: Expected, said: str | Heard) -> Result:
    """The verdict on a typed line or a recognised transmission. An empty line is silence."""
    if expected.action != "speech" or not expected.expectation:
        return _judge_silence(expected, said)
    if isinstance(said, str) and not said.strip():
        return Result.of("", [expected.fault("no_answer", expected.model)])
    result = _grade(expected.expectation, said)
    if isinstance(said, str) and expected.written and result.verdict != "pass":
        return _judge_written(expected.expectation, said, expected.written)
    if expected.misread and _confirms(expected.expectation, said):
        finding = expected.fault("wrong_readback_confirmed", *expected.misread)
        return Result.of(result.heard, [finding])
    if expected.identifies:
        return replace(result, findings=tuple(_unnamed(expected, f) for f in result.findings))
    return result


def _judge_written(expectation: Expectation, said: str, kind: str) -> Result:
    """What is written down need not have the form of speech: `407` will do for `4-0-7`."""
    printed = as_printed(said, kind)
    if kind == "letters" and _plain_letters(said, expectation):
        printed = spelled(said, expectation.vocabulary)
    result = grade_typed(expectation, printed)
    if result.verdict == "unclear":
        return replace(result, heard=said)
    findings = [finding for finding in result.findings if finding.code not in _FORM_OF_SPEECH]
    pairs = [replace(p, status="same") if p.status == "form" else p for p in result.alignment]
    return Result.of(said, findings, pairs)


def _plain_letters(said: str, expectation: Expectation) -> bool:
    """Whether this is short enough to be `AHNT` and not `Alpha Hotel November Tango`."""
    return len(fold(said)) <= 2 * len(expectation.text.split())


def _grade(expectation: Expectation, said: str | Heard) -> Result:
    if isinstance(said, str):
        return grade_typed(expectation, said)
    return grade_heard(expectation, said)


def _judge_silence(expected: Expected, said: str | Heard) -> Result:
    text = said.strip() if isinstance(said, str) else said.text
    if not text:
        return Result.of("", [])
    if expected.expectation:
        result = _grade(expected.expectation, said)
        if result.verdict == "pass" or (result.verdict == "unclear" and isinstance(said, Heard)):
            return result
    if isinstance(said, Heard) and not all(map(_surely_speech, (said.words, *said.rivals))):
        return Result("unclear", None, text, problems=said.problems)
    code = "reply_to_stop" if expected.action == "stop" else "needless_reply"
    return Result.of(
        text, [expected.fault("answered_other_call" if expected.decoy else code, "", text)]
    )


def _surely_speech(words: tuple[Word, ...]) -> bool:
    """A cough or a bang in the cab must not count as a reply."""
    sure = (word for word in words if word.known and not word.doubtful)
    return any(len(word.text) > _LONGEST_NOISE_LETTERS for word in sure)


def _confirms(expectation: Expectation, said: str | Heard) -> bool:
    """Whether every reading says `giusto` and none takes it back."""
    words = expectation.book.locutions
    readings = [said] if isinstance(said, str) else [said.words, *said.rivals]
    for reading in readings:
        if not isinstance(reading, str):
            reading = " ".join(word.text for word in reading if not word.doubtful)
        spoken = set(keys(reading))
        objections = {
            *keys(words["wrong"]),
            *keys(words["error"]),
        } | expectation.vocabulary.negations
        if not spoken >= set(keys(words["correct"])) or spoken & objections:
            return False
    return True


def _unnamed(expected: Expected, finding: Finding) -> Finding:
    if finding.code != "missing_content":
        return finding
    own = expected.fault("missing_identification", finding.expected, finding.heard)
    return replace(own, start=finding.start, end=finding.end, field=finding.field)
