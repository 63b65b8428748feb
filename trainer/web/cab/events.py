"""A call under way, as the page sees it. What the level holds back is not sent."""

from collections.abc import Collection, Sequence

from trainer.dialogue import End, Event, Graded, Link, Note, Transmission, YourTurn
from trainer.grading import Result
from trainer.italian.tokens import MAX_CHARACTERS
from trainer.practice import Practice
from trainer.web.cab.order_form import blank_form
from trainer.web.messages.radio import (
    EndEvent,
    GradedEvent,
    LinkEvent,
    NoteEvent,
    RadioEvent,
    RadioOpening,
    TransmissionEvent,
    YourTurnEvent,
)
from trainer.web.messages.results import briefing_json, form_json, result_json


def opening(practice: Practice, disputed: Collection[int], lang: str) -> RadioOpening:
    """The whole call so far. `disputed` are the turns that the trainee has flagged."""
    call, events = practice.call, shown(practice, practice.start(), lang)
    for event in events:
        if event["event"] == "graded":
            event["disputed"] = event["turn"] in disputed
    if call.form and call.level == "exam":
        practice.fill_form(call.entries)  # from now on it counts, even if it stays blank
    words = call.scenario.words
    return RadioOpening(
        id=practice.id,
        level=call.level,
        rulebook=call.scenario.rulebook,
        drill=call.scenario.drill,
        briefing=briefing_json(call.briefing, lang),
        form=blank_form(call, lang),
        drives=call.drives,
        moving=call.moving,
        say_again=f"{words['say_again']}, {words['over']}",
        max_line=MAX_CHARACTERS,
        events=events,
    )


def shown(practice: Practice, events: Sequence[Event], lang: str) -> list[RadioEvent]:
    """The events that the trainee may see now."""
    exam = practice.call.level == "exam"
    kept = (event for event in events if not (exam and isinstance(event, Note) and event.model))
    return [_event(practice, event, lang) for event in kept]


def action_taken(due: str, result: Result) -> str:
    """What a wordless turn did: what was due, unless the trainee set off out of turn."""
    return "move" if any(f.code == "moved_without_signal" for f in result.findings) else due


def _event(practice: Practice, event: Event, lang: str) -> RadioEvent:
    if isinstance(event, YourTurn):
        return _your_turn(event, lang, guided=practice.call.level == "guided")
    if isinstance(event, End):
        return EndEvent(event="end", verdict=event.verdict, saved=practice.saved)
    turn = practice.number(event)
    match event:
        case Graded():
            return _graded(event, turn, lang, exam=practice.call.level == "exam")
        case Transmission():
            return _transmission(event, turn)
        case Link():
            return LinkEvent(
                event="link",
                turn=turn,
                on=event.on,
                word=event.word,
                every=event.every,
                pause=event.pause,
            )
        case Note():
            return NoteEvent(event="note", turn=turn, text=event.text(lang), model=event.model)


def _transmission(event: Transmission, turn: int | None) -> TransmissionEvent:
    return {
        "event": "transmission",
        "turn": turn,
        "from": event.sender,
        "text": event.text,
        "pause": event.pause,
        "dictation": event.dictation,
        "emergency": event.emergency,
        "hidden": event.hidden,
        "slow": event.slow,
    }


def _your_turn(event: YourTurn, lang: str, guided: bool) -> YourTurnEvent:
    turn = YourTurnEvent(
        event="your_turn",
        model=event.model if guided and not event.by_ear else "",
        expects=event.expects,
        seconds=event.seconds,
        emergency=event.emergency,
        continued=event.continued,
        retry=event.can_retry,
    )
    if event.cue:
        turn["cue"] = event.cue(lang)
    return turn


def _graded(event: Graded, turn: int | None, lang: str, exam: bool) -> GradedEvent:
    graded = GradedEvent(
        event="graded",
        turn=turn,
        said=event.said,
        spoken=event.heard is not None,
        action=action_taken(event.expected.action, event.result),
        request=event.request,
        reaction=event.reaction,
        disputed=False,
    )
    if not exam:
        graded["result"] = result_json(event.result, lang)
        graded["model"] = event.model
        graded["form"] = form_json(event.form, lang) if event.form else None
    return graded
