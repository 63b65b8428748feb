"""What the counterpart is likely to say next, so that a slow voice can render it in time."""

from collections.abc import Iterator
from weakref import WeakKeyDictionary

from trainer.dialogue import Call, Event, Graded, Link, Script, Transmission, YourTurn
from trainer.italian.numbers import DIGITS
from trainer.rulebook.library import Library
from trainer.rulebook.template import fields_of
from trainer.rulebook.vocabulary import Vocabulary

_foreseen: WeakKeyDictionary[Call, list[str]] = WeakKeyDictionary()
"""Playing a call through costs as much as all its turns, so it is done once."""


def upcoming_lines(call: Call) -> Iterator[str]:
    """The lines of the rest of the call, the most urgent first. They may be read on any thread."""
    events = list(call.events)
    answers = (number for number, event in enumerate(events) if isinstance(event, Graded))
    return _lines(call, events[max(answers, default=0) :])


def stock_lines(library: Library, every_line: bool) -> Iterator[str]:
    """The values, and each call's first line: with their pieces rendered, any call can begin.

    `every_line` adds all the others, for a class, whose calls leave no time to render them.
    """
    yield from value_lines(library.vocabulary)
    later = []
    for scenario in library.scenarios():
        script = Script(scenario, seed=1)
        steps = [step for step in scenario.steps.values() if step.by != scenario.role]
        lines = [script.spoken(script.text(step.say)) for step in steps if step.action == "speech"]
        yield from lines[:1]
        later += lines[1:] if every_line else []
    yield from later


def value_lines(vocabulary: Vocabulary) -> Iterator[str]:
    """The procedure's words, and every digit, letter, month and name."""
    yield from DIGITS
    for book in vocabulary.books.values():
        yield from book.locutions.values()
    yield from (letter.words[0] for letter in vocabulary.alphabet.values())
    for book in vocabulary.books.values():
        yield from (*book.places, *book.people)
    yield from vocabulary.months


def _lines(call: Call, latest: list[Event]) -> Iterator[str]:
    yield from _said(latest)
    if call not in _foreseen:
        _foreseen[call] = _foresee(call)
    yield from _foreseen[call]


def _foresee(call: Call) -> list[str]:
    """The same call without a fault; then what faults and requests would add to it."""
    copy = Call(call.scenario, call.seed, call.role, call.level, call.values)
    copy.start()
    while copy.turn:
        copy.type(copy.turn.model)
    turns = (event for event in copy.events if isinstance(event, YourTurn))
    models = [turn.model for turn in turns] if call.level == "guided" else []
    return [*_said(copy.events), *_replies(call), *models]


def _replies(call: Call) -> Iterator[str]:
    """Corrections and repeats. The rest of their phrases have been said before."""
    scenario, role = call.scenario, call.counterpart
    script = Script(scenario, call.seed, call.values)
    yield from scenario.words.values()
    for name in scenario.phrases:
        yield script.spoken(script.phrase(name, role)[0])
    steps = [step for step in scenario.steps.values() if step.by == role]
    yield from (script.spoken(script.text(step.say)) for step in steps)
    for step in steps:
        names = (name for name in fields_of(step.say.wordings[0]) if name in call.values)
        yield from map(script.spoken, filter(None, (script.item(step, name) for name in names)))


def _said(events: list[Event]) -> Iterator[str]:
    for event in events:
        if isinstance(event, Transmission | Link):
            yield event.text if isinstance(event, Transmission) else event.word
