"""What the counterpart is likely to say next, so that a slow voice can render it in time."""

from collections.abc import Iterator, Mapping
from typing import Any

from trainer.dialogue import Call, Event, Link, Transmission
from trainer.rulebook.vocabulary import Vocabulary


def upcoming_lines(call: Call) -> Iterator[str]:
    """The lines of the rest of the call, the most urgent first.

    The call is copied now. The copy is played only as the lines are read, on any thread.
    """
    return _lines(call.to_json(), call.scenario.vocabulary, len(call.events))


def _lines(state: Mapping[str, Any], vocabulary: Vocabulary, past: int) -> Iterator[str]:
    copy = Call.from_json(state, vocabulary=vocabulary)
    yield from _said(copy.events[past:])
    while turn := copy.turn:
        yield from _said(copy.type(turn.model))
    # A correction or a repeat is made of these words and of phrases that were said before.
    yield from copy.scenario.words.values()
    yield from _said(copy.events[:past])


def _said(events: list[Event]) -> Iterator[str]:
    for event in events:
        if isinstance(event, Transmission | Link):
            yield event.text if isinstance(event, Transmission) else event.word
