"""What verdicts and the parts of a result are called, in the terminal and in reports."""

from collections import Counter

from trainer.core.text import Text
from trainer.grading import Finding

VERDICTS = {
    "pass": Text("pass", "superato"),
    "fail": Text("fail", "non superato"),
    "unclear": Text("unclear", "incerto"),
    "error": Text("error", "non valutato"),
}
SEVERITIES = {
    "critical": Text("critical", "grave"),
    "form": Text("form", "forma"),
    "hint": Text("hint", "nota"),
}
EXPECTED = Text("Expected", "Atteso")
HEARD = Text("Heard", "Sentito")
RULE = Text("Rule", "Regola")
SCORE = Text("Score", "Punti")
INCOMPLETE = Text(
    "Incomplete: grading stopped before the last case.",
    "Incompleto: la valutazione si è fermata prima dell'ultimo caso.",
)


def when(finding: Finding) -> str:
    """Where in the recording, or nothing for typed words."""
    if finding.start is None or finding.end is None:
        return ""
    return f"{finding.start:.1f}–{finding.end:.1f} s"


def tally(verdicts: Counter[str], lang: str) -> str:
    """`Cases: 12. Pass: 9, fail: 3.`"""
    counts = (f"{name(lang)}: {verdicts[key]}" for key, name in VERDICTS.items() if verdicts[key])
    total = f"{Text('Cases', 'Casi')(lang)}: {verdicts.total()}."
    return f"{total} {', '.join(counts).capitalize()}." if verdicts else total
