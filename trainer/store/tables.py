"""Calls as tables: the list for a spreadsheet, and reviewed turns as labelled cases for `bench`."""

import csv
import io
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

from trainer.core.errors import TrainerError
from trainer.core.spreadsheet import spreadsheet_safe
from trainer.core.text import msg
from trainer.rulebook.vocabulary import Vocabulary
from trainer.store.model import Record, RecordError, Turn
from trainer.store.queries import Summary
from trainer.store.reviewed import ReviewedTurn, reviewed_turns
from trainer.store.store import Store

#: New columns go at the end, so that a spreadsheet made for an earlier table still fits.
_CALL_COLUMNS = (
    "id started trainee class scenario title verdict automatic_verdict faults "
    "level role mode source reviewer comment"
).split()
_CASE_COLUMNS = "id rulebook procedure expected audio label fault voice channel".split()
#: A turn that even the instructor could not make out must never pass.
_UNSETTLED = "not_pass"


@dataclass(frozen=True)
class Labelled:
    """A case table, whose sounds have been written."""

    table: bytes
    cases: int
    left_out: int
    """Reviewed turns that were typed, or that a row of a table cannot express."""


def calls_table(calls: Iterable[Summary], lang: str, delimiter: str = ",") -> str:
    """CSV with one row for each call."""
    return _csv(_CALL_COLUMNS, (_call_cells(call, lang) for call in calls), delimiter)


def _call_cells(call: Summary, lang: str) -> list[object]:
    cells = call.to_json(lang)
    cells["reviewer"] = ", ".join(call.reviewers)
    cells["comment"] = " / ".join(" ".join(comment.split()) for comment in call.comments)
    return [cells[column] for column in _CALL_COLUMNS]


def labelled_table(
    store: Store,
    ids: Iterable[str],
    vocabulary: Vocabulary,
    folder: str,
    write: Callable[[str, bytes], object],
) -> Labelled:
    """The turns that an instructor has judged. `write` gets each sound's name and content, and
    the table looks for it in `folder`. Raises RecordError if there is no such turn."""
    rows, left_out = [], 0
    for record in map(store.get, ids):
        header = record.header
        for number, reviewed_turn in _judged(record):
            turn, sound = record.turn(number), store.sound(header.id, number)
            if not sound or not (asked := _as_a_row(turn, reviewed_turn, vocabulary)):
                left_out += 1
                continue
            case = f"{header.id[:12]}-{number}"
            write(name := f"{case}.{sound.extension}", sound.data)
            label = (
                reviewed_turn.verdict if reviewed_turn.verdict in ("pass", "fail") else _UNSETTLED
            )
            labels = label, _fault(reviewed_turn, vocabulary)
            voice = header.trainee if turn.side == "trainee" else turn.party
            rows.append([case, *asked, f"./{folder}/{name}", *labels, voice, header.source])
    if not rows:
        raise RecordError(
            msg(
                "no spoken readback has been reviewed yet. Confirm or overrule some verdicts first."
            )
        )
    return Labelled(_csv(_CASE_COLUMNS, rows).encode("utf-8-sig"), len(rows), left_out)


def _judged(record: Record) -> Iterator[tuple[int, ReviewedTurn]]:
    """Each reviewed turn as the instructor left it: a later regrading is no label."""
    last = {m.turn: at for at, m in enumerate(record.marks) if m.kind in ("verdict", "finding")}
    marks = (mark for at, mark in enumerate(record.marks) if at <= last.get(mark.turn, -1))
    judged = reviewed_turns(replace(record, marks=tuple(marks)))
    return (
        (number, reviewed_turn)
        for number, reviewed_turn in judged.items()
        if reviewed_turn.reviewed
    )


def _as_a_row(turn: Turn, reviewed_turn: ReviewedTurn, vocabulary: Vocabulary) -> list[str] | None:
    """The rulebook, procedure and text by which a table grades these words as the call did.

    A row has one wording and no list of items, where a call may accept several.
    """
    from trainer.grading import Expectation, grade_heard
    from trainer.store.regrade import expected_in

    try:
        asked = expected_in(turn, vocabulary).plain
    except TrainerError:
        return None
    if not asked or asked.items or turn.request or not reviewed_turn.heard:
        return None
    in_the_call = grade_heard(asked, reviewed_turn.heard)
    for text in (asked.text, *asked.alternatives):
        row = Expectation(text, asked.rulebook, asked.procedure, vocabulary=vocabulary)
        result = grade_heard(row, reviewed_turn.heard)
        if (result.verdict, result.score) == (in_the_call.verdict, in_the_call.score):
            return [asked.rulebook, asked.procedure, text]
    return None


def _fault(reviewed_turn: ReviewedTurn, vocabulary: Vocabulary) -> str:
    named = reviewed_turn.ruling.fault if reviewed_turn.ruling else ""
    codes = (named, *(finding.code for finding in reviewed_turn.faults))
    return next((code for code in codes if code in vocabulary.findings), "")


def _csv(columns: list[str], rows: Iterable[Iterable[object]], delimiter: str = ",") -> str:
    text = io.StringIO()
    # All in quotation marks: a spreadsheet that expects the other delimiter splits no name.
    writer = csv.writer(text, delimiter=delimiter, lineterminator="\n", quoting=csv.QUOTE_ALL)
    writer.writerow(columns)
    writer.writerows([spreadsheet_safe(str(cell)) for cell in row] for row in rows)
    return text.getvalue()
