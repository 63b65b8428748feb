"""One call as JSON, for the replay page and for `replay --format json`."""

from dataclasses import asdict

from trainer.core.types import Json
from trainer.store import queries
from trainer.store.model import Mark, Record, SavedBox, Turn
from trainer.store.reviewed import (
    ReviewedTurn,
    automatic_verdict,
    call_ruling,
    call_verdict,
    finding_keys,
    reviewed_turns,
)
from trainer.store.store import Store
from trainer.store.timeline import TurnSpan, lay_out


def describe(store: Store, call: str, lang: str) -> Json:
    """The call with its turns placed on the timeline, and the review laid over them."""
    record = store.get(call)
    header, ending, graded = record.header, record.ending, reviewed_turns(record)
    spans = lay_out(record, store.outlines(call))
    marks: dict[int | None, list[Json]] = {}
    for mark in record.marks:
        marks.setdefault(mark.turn, []).append(_mark(mark))
    turns = [
        _turn(record.turn(span.number), span, graded.get(span.number), lang)
        | {"marks": marks.get(span.number, [])}
        for span in spans
    ]
    return {
        **vars(header),
        "title": header.title(lang),
        "situation": header.situation and header.situation(lang),
        "reconstruction": header.reconstruction and header.reconstruction(lang),
        "started": header.started.isoformat(timespec="seconds"),
        "class": queries.class_of(store, header.trainee),
        "verdict": call_verdict(record),
        "automatic_verdict": automatic_verdict(record),
        "ruled": call_ruling(record.marks) is not None,
        "completed": bool(ending and ending.completed),
        "note": ending.note(lang) if ending and ending.note else None,
        "form": [_box(box, lang) for box in _last_form(record)],
        "seconds": spans[-1].end if spans else 0,
        "turns": turns,
        "marks": marks.get(None, []),
    }


def _turn(turn: Turn, span: TurnSpan, reviewed_turn: ReviewedTurn | None, lang: str) -> Json:
    heard = reviewed_turn.heard if reviewed_turn else turn.heard
    words = heard.words if heard else ()
    text = heard.text if heard else turn.text
    described: Json = {
        **asdict(span),
        "side": turn.side,
        "party": turn.party,
        "text": turn.note(lang) if turn.note else text,
        "words": [{"text": w.text, "start": w.start, "end": w.end} for w in words],
        "model": turn.model,
        "request": turn.request,
        "action": _action(turn),
        "reaction": turn.reaction,
        "form_slips": [_box(box, lang) for box in turn.form if box.cause],
        "verdict": reviewed_turn and reviewed_turn.verdict,
    }
    if not (reviewed_turn and turn.result):
        return described
    result = reviewed_turn.result.to_json(lang)
    for key, finding in zip(finding_keys(reviewed_turn.result), result["findings"], strict=True):
        excused = reviewed_turn.verdict == "pass" and finding["severity"] != "hint"
        finding["overruled"] = key in reviewed_turn.dismissed or excused
    return described | {
        "result": result,
        "first_verdict": turn.result.verdict,
        "reviewed": reviewed_turn.reviewed,
        "ruled": reviewed_turn.ruling is not None,
        "waiting": reviewed_turn.waiting,
    }


def _action(turn: Turn) -> str | None:
    """`stop` or `move`, if that is what the driver did in a turn without words."""
    if turn.text or not turn.result:
        return None
    codes, due = {f.code for f in turn.result.findings}, (turn.expected or {}).get("action")
    if turn.reaction is not None or (due == "stop" and not codes):
        return "stop"
    return "move" if "moved_without_signal" in codes or (due == "move" and not codes) else None


def _mark(mark: Mark) -> Json:
    return {
        "kind": mark.kind,
        "by": mark.by,
        "at": mark.at.isoformat(timespec="seconds"),
        "comment": mark.comment,
        "verdict": mark.result.verdict if mark.result else mark.verdict,
        "code": mark.fault or mark.finding.partition("|")[0],
        "upheld": mark.upheld,
        "engine": mark.engine,
    }


def _last_form(record: Record) -> tuple[SavedBox, ...]:
    forms = [turn.form for turn in record.turns] + [record.ending.form if record.ending else ()]
    return next(filter(None, reversed(forms)), ())


def _box(box: SavedBox, lang: str) -> Json:
    return vars(box) | {"label": box.label(lang)}
