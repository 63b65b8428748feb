"""An exam's result. It is worked out from the calls as they stand after review."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from trainer.classroom.model import ExamAttempt
from trainer.store import Store
from trainer.store.model import NotFoundError, Record
from trainer.store.reviewed import call_ruling, call_verdict, reviewed_turns

CallOutcome = Literal["passed", "failed", "left", "not_held", "turns_wait", "call_waits"]
ExamState = Literal["not_started", "under_way", "waiting", "passed", "failed"]

_WAITING: tuple[CallOutcome, ...] = ("turns_wait", "call_waits")
#: Of a trainee's attempts, the state that comes first here is that of their exam.
_PRECEDENCE: tuple[ExamState, ...] = ("under_way", "passed", "waiting", "failed")


@dataclass(frozen=True)
class CallResult:
    """One of the exam's calls in one attempt."""

    call_id: str | None
    """None if it was never begun, or its record was deleted."""
    outcome: CallOutcome


@dataclass(frozen=True)
class AttemptResult:
    """An attempt, with one result for each of the exam's calls."""

    attempt: ExamAttempt
    calls: tuple[CallResult, ...]

    @property
    def passed_calls(self) -> int:
        """Those that stand as passed."""
        return sum(call.outcome == "passed" for call in self.calls)

    @property
    def state(self) -> ExamState:
        """It is neither passed nor failed while anything in it waits for the instructor."""
        if self.attempt.is_under_way:
            return "under_way"
        if any(call.outcome in _WAITING for call in self.calls):
            return "waiting"
        rules = self.attempt.exam.rules
        assert rules
        is_enough = self.passed_calls * 100 >= rules.pass_mark_percent * len(self.calls)
        return "passed" if is_enough else "failed"


def attempt_result(store: Store, attempt: ExamAttempt) -> AttemptResult:
    """It follows every later review or dispute."""
    held = [_call_result(store, call_id) for call_id in attempt.call_ids]
    not_held = [CallResult(None, "not_held")] * (len(attempt.exam.calls) - len(held))
    return AttemptResult(attempt, (*held, *not_held))


def exam_state(results: Sequence[AttemptResult]) -> ExamState:
    """One trainee's best attempt counts."""
    states = {result.state for result in results}
    return next((state for state in _PRECEDENCE if state in states), "not_started")


def call_outcome(record: Record) -> CallOutcome:
    """What one call counts for in an exam."""
    if _has_waiting_turns(record):
        return "turns_wait"
    verdict = call_verdict(record)
    if verdict == "pass":
        return "passed"
    if verdict == "fail" or call_ruling(record.marks):
        return "failed"
    # With no fault and no pass, either the trainee hung up or our doubts cut the call short.
    had_doubts = any(turn.result and turn.result.verdict == "unclear" for turn in record.turns)
    return "call_waits" if had_doubts else "left"


def _has_waiting_turns(record: Record) -> bool:
    """A verdict on the whole call settles its unclear turns, and the disputes made before it."""
    waiting = {number for number, turn in reviewed_turns(record).items() if turn.waiting}
    if not (ruling := call_ruling(record.marks)):
        return bool(waiting)
    later = (mark for mark in record.marks if mark.at > ruling.at)
    return any(mark.kind == "dispute" and mark.turn in waiting for mark in later)


def _call_result(store: Store, call_id: str) -> CallResult:
    try:
        return CallResult(call_id, call_outcome(store.get(call_id)))
    except NotFoundError:
        return CallResult(None, "not_held")
