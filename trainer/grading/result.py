"""A verdict with its evidence, and its JSON form."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from typing import Any, Literal

from trainer.core.text import Text
from trainer.grading.heard import Problem

Verdict = Literal["pass", "fail", "unclear", "error"]
Severity = Literal["critical", "form", "hint"]
Status = Literal["same", "ignored", "wrong", "form", "missing", "extra", "unclear", "order"]

_PENALTY = {"critical": 60, "form": 20, "hint": 0}
_NO_TEXT = Text.verbatim("")


@dataclass(frozen=True)
class Finding:
    """One thing that was wrong, or worth knowing."""

    code: str
    severity: Severity
    rule: str
    expected: str
    heard: str
    message: Text
    """What happened."""
    advice: Text = _NO_TEXT
    """How to say it properly."""
    start: float | None = None
    """Seconds into the recording. None for typed words."""
    end: float | None = None
    field: str | None = None
    """The name of the expectation's field that it is about."""
    reconstruction: bool = False
    """It rests on wording that the rulebook does not print, as its message says."""

    @property
    def fault(self) -> bool:
        """Whether it fails the transmission."""
        return self.severity != "hint"

    def to_json(self, lang: str = "en") -> dict[str, Any]:
        """`message` and `advice` are in `lang`; `texts` has every language."""
        texts = {"message": self.message.to_json(), "advice": self.advice.to_json()}
        return vars(self) | {
            "message": self.message(lang),
            "advice": self.advice(lang),
            "texts": texts,
        }

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Finding":
        """The inverse of `to_json`. Raises KeyError or TypeError for any other shape."""
        values = {key: data[key] for key in cls.__dataclass_fields__}
        values |= {key: Text.from_json(data["texts"][key]) for key in ("message", "advice")}
        return cls(**values)


@dataclass(frozen=True)
class Pair:
    """One column of the word-by-word comparison. A value is one column, however long."""

    expected: str
    """As it must be said, with its punctuation. Empty where words were added."""
    heard: str
    """Empty where words were left out."""
    status: Status
    """`ignored` is a difference that is no fault; `form` is the right value said wrongly;
    `order` is the right words in the wrong place."""
    start: float | None = None
    end: float | None = None


@dataclass(frozen=True)
class Result:
    """How one transmission was judged."""

    verdict: Verdict
    score: int | None
    """100, less 60 for each critical finding and 20 for each of form, down to 0. None where the
    verdict is `unclear` or `error`."""
    heard: str
    findings: tuple[Finding, ...] = ()
    """For `unclear`, hints with the code `unclear` say what is in doubt and why, or one with
    the code `not_understood` gives the standard wording."""
    alignment: tuple[Pair, ...] = ()
    """In the order of the expected text."""
    problems: tuple[Problem, ...] = ()

    @classmethod
    def of(
        cls, heard: str, findings: Iterable[Finding], alignment: Iterable[Pair] = ()
    ) -> "Result":
        """The `pass` or `fail` that these findings give."""
        found = tuple(findings)
        score = max(0, 100 - sum(_PENALTY[finding.severity] for finding in found))
        verdict: Verdict = "fail" if any(finding.fault for finding in found) else "pass"
        return cls(verdict, score, heard, found, tuple(alignment))

    def to_json(self, lang: str = "en") -> dict[str, Any]:
        """Plain values, with explanations in `lang`. Nothing is lost, whichever that is."""
        return vars(self) | {
            "findings": [finding.to_json(lang) for finding in self.findings],
            "alignment": [asdict(pair) for pair in self.alignment],
            "problems": list(self.problems),
        }

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Result":
        """The inverse of `to_json`. Raises KeyError or TypeError for any other shape."""
        return cls(
            data["verdict"],
            data["score"],
            data["heard"],
            tuple(map(Finding.from_json, data["findings"])),
            tuple(Pair(**pair) for pair in data["alignment"]),
            tuple(data["problems"]),
        )
