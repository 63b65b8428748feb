"""A call under way, as the page sees it. What the level holds back is not sent."""

from collections.abc import Collection, Sequence

from trainer.core.types import Json
from trainer.dialogue import End, Event, Graded, Link, Note, Transmission, YourTurn
from trainer.dialogue.form import MAX_ENTRY
from trainer.grading import Result
from trainer.italian.tokens import MAX_CHARACTERS
from trainer.practice import Practice


def opening(practice: Practice, disputed: Collection[int], lang: str) -> Json:
    """The whole call so far. `disputed` are the turns that the trainee has flagged."""
    call, events = practice.call, shown(practice, practice.start(), lang)
    words = call.scenario.words
    form = call.form and {
        "title": call.form.title(lang),
        "boxes": [{"id": box.id, "label": box.label(lang)} for box in call.form.boxes],
        "entries": call.entries,
        "max_length": MAX_ENTRY,
    }
    return {
        "id": practice.id,
        "level": call.level,
        "briefing": call.briefing.to_json(lang),
        "form": form,
        "drives": call.drives,
        "moving": call.moving,
        "say_again": f"{words['say_again']}, {words['over']}",
        "max_line": MAX_CHARACTERS,
        "events": [event | {"disputed": event.get("turn") in disputed} for event in events],
    }


def shown(practice: Practice, events: Sequence[Event], lang: str) -> list[Json]:
    """The events that the trainee may see now."""
    exam = practice.call.level == "exam"
    kept = (event for event in events if not (exam and isinstance(event, Note) and event.model))
    return [_event(practice, event, lang) for event in kept]


def deed(action: str, result: Result) -> str:
    """What a wordless turn did: what was due, unless the trainee set off out of turn."""
    return "move" if any(f.code == "moved_without_signal" for f in result.findings) else action


def _event(practice: Practice, event: Event, lang: str) -> Json:
    level = practice.call.level
    match event:
        case YourTurn():
            model = event.model if level == "guided" else ""
            more = {"model": model, "seconds": event.seconds, "emergency": event.emergency}
            return event.to_json(lang) | more
        case End():
            return {"event": "end", "verdict": event.verdict, "saved": practice.saved}
        case Graded():
            data = _graded(event, lang, level == "exam")
        case Transmission():
            data = event.to_json(lang) | {"dictation": event.dictation}
        case Link():
            data = event.to_json(lang) | {"pause": event.pause}
        case Note():
            data = event.to_json(lang)
    return data | {"turn": practice.number(event)}


def _graded(event: Graded, lang: str, exam: bool) -> Json:
    data = {
        "event": "graded",
        "said": event.said,
        "spoken": event.heard is not None,
        "action": deed(event.expected.action, event.result),
        "request": event.request,
        "reaction": event.reaction,
    }
    feedback = {
        "result": event.result.to_json(lang),
        "model": event.model,
        "form": event.form and event.form.to_json(lang),
    }
    return data if exam else data | feedback
