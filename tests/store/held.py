"""Calls for the tests of the records: real dialogue and grading, with tones for voices."""

import functools
import re

import numpy as np

from trainer.dialogue import Call, Transmission
from trainer.grading import spoken_form
from trainer.grading.heard import Heard, Word
from trainer.rulebook.library import Library
from trainer.store import queries
from trainer.store.recorder import Recorder

RATE = 16000
WORD_SECONDS = 0.05
#: In `hold`'s call: the first readback of the order, and the second.
READBACK, AGAIN = 6, 8

library = functools.cache(Library)


def tone(seconds, hertz=440):
    return (0.2 * np.sin(2 * np.pi * hertz * np.arange(round(seconds * RATE)) / RATE)).astype("f4")


def heard(text, doubtful=()):
    words = re.findall(r"[\w']+", spoken_form(text).lower())
    return Heard(
        tuple(
            Word(word, n * WORD_SECONDS, (n + 1) * WORD_SECONDS, doubtful=word in doubtful)
            for n, word in enumerate(words)
        )
    )


def begin(store, trainee="Allievo 1", **options):
    """Order 1 with the rulebook's values, saved up to the trainee's first turn."""
    scenario = library().get("pct-order-1")
    call = Call(scenario, values=scenario.example, **options)
    recorder = Recorder.begin(store, call, trainee, "builtin")
    call.start()
    recorder.save()
    return recorder


def say(recorder, line=None, spoken=True, doubtful=()):
    """One turn, by default the model answer. If it is spoken, so is the line before it."""
    call = recorder.call
    line = call.turn.model if line is None else line
    if not spoken:
        call.type(line)
        return recorder.save()
    last = next(event for event in reversed(call.events) if isinstance(event, Transmission))
    recorder.attach(last, tone(0.4, 220))
    words = heard(line, doubtful)
    call.hear(words)
    return recorder.save(tone(len(words.words) * WORD_SECONDS))


def hold(store, trainee="Allievo 1", first="wrong", spoken=True):
    """A whole call whose first readback is `right`, `wrong` (C43) or `unclear`. Returns its id."""
    recorder = begin(store, trainee)
    say(recorder, spoken=spoken)
    say(recorder, spoken=spoken)
    model = recorder.call.turn.model
    if first == "wrong":
        say(recorder, model.replace("Charlie 4-2", "Charlie 4-3"), spoken)
    elif first == "unclear":
        say(recorder, doubtful=("charlie",))
    while recorder.call.turn:
        say(recorder, spoken=spoken)
    return recorder.id


def contents(store):
    """Everything that a store holds, to compare it with another."""
    return {
        call.header.id: (
            call,
            store.get(call.header.id),
            store.snapshot(call.header.id),
            {turn: store.sound(call.header.id, turn) for turn in store.outlines(call.header.id)},
        )
        for call in queries.calls(store)
    } | {"faults": queries.faults(store), "queue": queries.queue(store)}
