"""The verdicts that stand once the marks are laid over the automatic ones."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Final

from trainer.dialogue.verdict import Attempt, verdict_of_call
from trainer.grading.heard import Heard
from trainer.grading.result import Finding, Result, Verdict
from trainer.store.model import CallVerdict, Mark, Record

UNFINISHED: Final = "unfinished"
VERDICTS = ("pass", "fail", "unclear", UNFINISHED)
_DOUBTS = ("unclear", "not_understood")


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
    def verdict(self) -> Verdict:
        """The instructor's verdict, else what the findings that are left give."""
        if self.ruling and self.ruling.verdict:
            return self.ruling.verdict
        left = self.upheld
        if self.result.verdict != "fail" or len(left) == len(self.result.findings):
            return self.result.verdict
        if any(finding.fault for finding in left):
            return "fail"
        return "unclear" if any(finding.code in _DOUBTS for finding in left) else "pass"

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
        """This turn with one more mark."""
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


def reviewed_turns(record: Record) -> dict[int, ReviewedTurn]:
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


def automatic_verdict(record: Record) -> CallVerdict:
    """The call's verdict when it ended."""
    return record.ending.verdict if record.ending else UNFINISHED


def call_verdict(record: Record) -> CallVerdict:
    """The call's verdict after review: one of VERDICTS."""
    if (ruling := call_ruling(record.marks)) and ruling.verdict:
        return ruling.verdict
    ending = record.ending
    first = {n: turn.result.verdict for n, turn in enumerate(record.turns, 1) if turn.result}
    verdicts = {number: turn.verdict for number, turn in reviewed_turns(record).items()}
    attempts: list[Attempt] = [
        (record.turn(number).step or number, verdict)
        for number, verdict in verdicts.items()
        if verdict == "fail" or not record.turn(number).request
    ]
    if ending is None:  # leaving a call does not undo a fault in it
        failed = verdict_of_call(attempts, completed=False) == "fail"
        return "fail" if failed and not _from_first_release(record) else UNFINISHED
    if verdicts == first:
        return ending.verdict
    failed_off_the_air = ending.verdict == "fail" and "fail" not in first.values()
    wrong_form = ending.completed and not all(box.ok for box in ending.form)
    followed = ending.completed and not ending.note
    return verdict_of_call(attempts, followed, failed_off_the_air or wrong_form)


def _from_first_release(record: Record) -> bool:
    """Its unfinished calls had no verdict, and are not given one afterwards."""
    return all("rules" not in (turn.expected or {}) for turn in record.turns)
