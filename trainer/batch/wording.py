"""What the parts of a result are called, in the terminal and in reports."""

from collections import Counter

from trainer.core.text import msg, msg_in
from trainer.core.verdict_labels import CASE_VERDICTS
from trainer.grading import Finding

SEVERITIES = {
    "critical": msg_in("severity", "critical"),
    "form": msg_in("severity", "form"),
    "hint": msg_in("severity", "hint"),
}
EXPECTED = msg("Expected")
HEARD = msg("Heard")
SCORE = msg("Score")
INCOMPLETE = msg("Incomplete: grading stopped before the last case.")


def when(finding: Finding) -> str:
    """Where in the recording, or nothing for typed words."""
    if finding.start is None or finding.end is None:
        return ""
    return f"{finding.start:.1f}–{finding.end:.1f} s"


def tally(verdicts: Counter[str], lang: str) -> str:
    """`Cases: 12. Pass: 9, fail: 3.`"""
    total = msg("Cases: {count}.", count=verdicts.total())(lang)
    counts = ", ".join(
        f"{label(lang)}: {verdicts[verdict]}"
        for verdict, label in CASE_VERDICTS.items()
        if verdicts[verdict]
    )
    return f"{total} {counts[0].upper()}{counts[1:]}." if counts else total
