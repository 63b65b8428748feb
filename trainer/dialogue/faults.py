"""The findings that only a dialogue shows. Their words and severity are in findings.yaml."""

import re
from collections.abc import Mapping
from typing import cast

from trainer.core.text import Text
from trainer.grading import Finding
from trainer.grading.result import Severity
from trainer.rulebook.vocabulary import Book, Vocabulary

CODES = (
    "no_answer",
    "missing_identification",
    "answered_other_call",
    "wrong_readback_confirmed",
    "needless_reply",
    "reply_to_stop",
    "late_stop",
    "moved_without_signal",
)
_BLANK = re.compile(r"\{(\w+)\}")


def titles(vocabulary: Vocabulary) -> dict[str, Text]:
    """The name of each finding for lists and charts, by code: the grader's and the dialogue's."""
    wordings = vocabulary.findings.items()
    return {code: each.title for code, each in wordings if each.title and "." not in code}


def rule_of(code: str, book: Book) -> str:
    """The article that a finding cites. A rulebook that lists none cites its rule of readbacks."""
    return book.rules.get(code) or book.rules["quietanza"]


def fault(code: str, vocabulary: Vocabulary, rule: str, blanks: Mapping[str, str]) -> Finding:
    """One entry of findings.yaml, with its `expected`, `heard` and `say` filled in."""

    def filled(text: str) -> str:
        return _BLANK.sub(lambda blank: blanks.get(blank[1], ""), text)

    wording = vocabulary.findings[code]
    return Finding(
        code,
        cast(Severity, wording.severity),
        rule,
        blanks["expected"],
        blanks["heard"],
        wording.message.map(filled),
        wording.advice.map(filled),
    )
