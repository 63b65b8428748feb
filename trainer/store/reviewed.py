"""The verdicts that stand once the marks are laid over the automatic ones."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from trainer.grading.heard import Heard
from trainer.grading.result import Finding, Result
from trainer.store.model import Mark, Record

UNFINISHED = "unfinished"
VERDICTS = ("pass", "fail", "unclear", UNFINISHED)


@dataclass(frozen=True)
class ReviewedTurn:
    """One graded turn after review."""

    result: Result
    """The newest automatic result: the turn's own, or that of the last regrading kept."""
    heard: Heard | None = None
    """The words behind `result`, if they were spoken."""
    dismissed: frozenset[str] = frozenset()
    """Keys of the findings that the instructor overruled."""
    ruling: Mark | None = None
    """The instructor's verdict."""
    reviewed: bool = False
    disputed: bool = False
    """The trainee objects, and no instructor has answered since."""

    @property
    def upheld(self) -> list[Finding]:
        """The findings that were not overruled one by one."""
        keyed = zip(finding_keys(self.result), self.result.findings, strict=True)
        return [finding for key, finding in keyed if key not in self.dismissed]

    @property
    def verdict(self) -> str:
        """The instructor's verdict, else what the findings that are left give."""
        if self.ruling and self.ruling.verdict:
            return self.ruling.verdict
        left = self.upheld
        if self.result.verdict != "fail" or len(left) == len(self.result.findings):
            return self.result.verdict
        if any(finding.fault for finding in left):
            return "fail"
        return "unclear" if any(finding.code == "unclear" for finding in left) else "pass"

    @property
    def faults(self) -> list[Finding]:
        """What is held against the speaker."""
        return [finding for finding in self.upheld if finding.fault and self.verdict == "fail"]

    @property
    def waiting(self) -> str | None:
        """Why the turn is in the instructor's queue, if it is."""
        if self.disputed:
            return "disputed"
        return "unclear" if self.verdict == "unclear" and not self.ruling else None

    def after(self, mark: Mark) -> "ReviewedTurn":
        """This standing with one more mark."""
        if mark.kind == "dispute":
            return replace(self, disputed=True)
        if mark.kind == "regrade" and mark.result:
            return replace(self, result=mark.result, heard=mark.heard or self.heard)
        if mark.kind == "verdict" and mark.verdict:
            return replace(self, ruling=mark, reviewed=True, disputed=False)
        if mark.kind == "verdict":
            return ReviewedTurn(self.result, self.heard, disputed=self.disputed)
        if mark.kind == "finding":
            key = {mark.finding}
            dismissed = self.dismissed - key if mark.upheld else self.dismissed | key
            return ReviewedTurn(self.result, self.heard, dismissed, reviewed=True)
        return self


def finding_keys(result: Result) -> list[str]:
    """A name for each finding, which it keeps if a regrading finds it again."""
    seen: Counter[str] = Counter()
    keys = []
    for finding in result.findings:
        name = f"{finding.code}|{finding.expected}|{finding.heard}"
        seen[name] += 1
        keys.append(f"{name}|{seen[name]}")
    return keys


def standings(record: Record) -> dict[int, ReviewedTurn]:
    """Every graded turn, by its number."""
    turns = enumerate(record.turns, 1)
    graded = {n: ReviewedTurn(turn.result, turn.heard) for n, turn in turns if turn.result}
    for mark in record.marks:
        if mark.turn in graded:
            graded[mark.turn] = graded[mark.turn].after(mark)
    return graded


def call_ruling(marks: Sequence[Mark]) -> Mark | None:
    """The instructor's verdict on the whole call, if one stands."""
    rulings = [mark for mark in marks if mark.kind == "verdict" and mark.turn is None]
    return rulings[-1] if rulings and rulings[-1].verdict else None


def automatic_verdict(record: Record) -> str:
    """The call's verdict when it ended."""
    return record.ending.verdict if record.ending else UNFINISHED


def call_verdict(record: Record) -> str:
    """The call's verdict after review: one of VERDICTS."""
    if (ruling := call_ruling(record.marks)) and ruling.verdict:
        return ruling.verdict
    graded, ending = standings(record), record.ending
    first = {n: turn.result.verdict for n, turn in enumerate(record.turns, 1) if turn.result}
    verdicts = {number: standing.verdict for number, standing in graded.items()}
    if ending is None or verdicts == first:
        return automatic_verdict(record)
    failed_off_the_air = ending.verdict == "fail" and "fail" not in first.values()
    wrong_form = ending.completed and not all(box.ok for box in ending.form)
    if "fail" in verdicts.values() or failed_off_the_air or wrong_form:
        return "fail"
    by_step = defaultdict(set)
    for number, verdict in verdicts.items():
        if not record.turn(number).request:
            by_step[record.turn(number).step or number].add(verdict)
    settled = all("pass" in attempts for attempts in by_step.values())
    return "pass" if ending.completed and settled and not ending.note else "unclear"
