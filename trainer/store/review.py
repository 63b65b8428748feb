"""What people add to a call: the trainee's objection, and the instructor's last word."""

import re
from collections.abc import Iterator

from trainer.core.text import msg
from trainer.store.model import (
    MAX_COMMENT_LENGTH,
    Mark,
    NotFoundError,
    Record,
    RecordError,
    Verdict,
    clean_name,
)
from trainer.store.reviewed import ReviewedTurn, finding_keys, reviewed_turns
from trainer.store.store import Store


def dispute(store: Store, call: str, turn: int, comment: str = "") -> Record:
    """The trainee's "I did say that". It changes no verdict, and puts the turn in the queue."""

    def make(record: Record) -> Iterator[Mark]:
        if not _graded(record, turn).disputed:
            yield Mark("dispute", "", turn, _clean_comment(comment))

    return store.mark(call, make)


def set_verdict(
    store: Store,
    call: str,
    turn: int | None,
    verdict: Verdict | None,
    by: str,
    comment: str = "",
    fault: str = "",
) -> Record:
    """Confirm or overrule a turn's verdict, or with no turn the call's. `None` takes it back."""
    if fault and (verdict != "fail" or turn is None or not re.fullmatch("[a-z_]{1,40}", fault)):
        raise RecordError(
            msg(
                "a fault is a finding code such as wrong_value, given with a turn's verdict `fail`."
            )
        )

    def make(record: Record) -> Iterator[Mark]:
        if turn is not None:
            _graded(record, turn)
        yield Mark("verdict", clean_name(by), turn, _clean_comment(comment), verdict, fault)

    return store.mark(call, make)


def set_finding(
    store: Store, call: str, turn: int, finding: int, upheld: bool, by: str, comment: str = ""
) -> Record:
    """Dismiss a turn's finding, counted from 1, or uphold it again."""

    def make(record: Record) -> Iterator[Mark]:
        keys = finding_keys(_graded(record, turn).result)
        if not 1 <= finding <= len(keys):
            raise NotFoundError(
                msg(
                    "turn {turn} has no finding {finding}. It has {count}.",
                    turn=turn,
                    finding=finding,
                    count=len(keys),
                )
            )
        text = _clean_comment(comment)
        yield Mark("finding", clean_name(by), turn, text, finding=keys[finding - 1], upheld=upheld)

    return store.mark(call, make)


def add_comment(store: Store, call: str, turn: int | None, by: str, comment: str) -> Record:
    """Comment on a turn, or with no turn on the call."""

    def make(record: Record) -> Iterator[Mark]:
        if turn is not None:
            record.turn(turn)
        if not (text := _clean_comment(comment)):
            raise RecordError(msg("the comment is empty."))
        yield Mark("comment", clean_name(by), turn, text)

    return store.mark(call, make)


def _graded(record: Record, turn: int) -> ReviewedTurn:
    record.turn(turn)
    graded = reviewed_turns(record)
    if turn not in graded:
        numbers = ", ".join(map(str, graded)) or "-"
        raise RecordError(
            msg(
                "turn {turn} has no verdict. The graded turns are: {numbers}.",
                turn=turn,
                numbers=numbers,
            )
        )
    return graded[turn]


def _clean_comment(comment: str) -> str:
    if len(comment) > MAX_COMMENT_LENGTH:
        raise RecordError(
            msg(
                "the comment is longer than {limit} characters. Shorten it.",
                limit=MAX_COMMENT_LENGTH,
            )
        )
    return comment.encode(errors="replace").decode().strip()
