"""The calls of one recording as one result, for the reports of `grade`."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeVar

from trainer.dialogue.verdict import verdict_of_calls
from trainer.grading import Finding, Pair, Result
from trainer.recorded_calls import notes
from trainer.store.model import Record, Turn
from trainer.store.reviewed import automatic_verdict

_Timed = TypeVar("_Timed", Finding, Pair)


@dataclass(frozen=True)
class RecordingSummary(Result):
    """The graded turns in a row. Times count from the start of the file."""

    calls: tuple[Record, ...] = ()

    def to_json(self, lang: str = "en") -> dict[str, Any]:
        """A result's keys, and `calls`."""
        return super().to_json(lang) | {"calls": [_call(record, lang) for record in self.calls]}


def summary(records: Sequence[Record]) -> RecordingSummary:
    """The worst verdict of the calls, with the lowest score of their turns."""
    graded = [(t.at, t.result) for record in records for t in record.turns if t.result]
    verdict = verdict_of_calls(map(automatic_verdict, records))
    findings = [_later(each, at) for at, result in graded for each in result.findings]
    told = [each.message for each in findings]
    endings = (record.ending.note for record in records if record.ending)
    findings += (notes.hint(note) for note in endings if note and note not in told)
    scores = [result.score for _, result in graded if result.score is not None]
    return RecordingSummary(
        verdict,
        min(scores) if verdict in ("pass", "fail") else None,
        " / ".join(result.heard for _, result in graded),
        tuple(findings),
        tuple(_later(pair, at) for at, result in graded for pair in result.alignment),
        tuple(dict.fromkeys(problem for _, result in graded for problem in result.problems)),
        tuple(records),
    )


def _later(part: _Timed, seconds: float) -> _Timed:
    if part.start is None or part.end is None:
        return part
    return replace(part, start=round(part.start + seconds, 2), end=round(part.end + seconds, 2))


def _call(record: Record, lang: str) -> dict[str, Any]:
    note = record.ending.note if record.ending else None
    return {
        "id": record.header.id,
        "verdict": automatic_verdict(record),
        "note": note(lang) if note else None,
        "values": record.header.values,
        "turns": [_turn(turn) for turn in record.turns if turn.side != "note"],
    }


def _turn(turn: Turn) -> dict[str, Any]:
    return {
        "start": round(turn.at, 2),
        "from": turn.party,
        "step": turn.step,
        "heard": turn.text,
        "verdict": turn.result.verdict if turn.result else None,
    }
