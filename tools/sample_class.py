"""A synthetic class, to measure the desk and to look at it: `python -m tools.sample_class HOME`.

A script types the calls, making slips at random, and the real dialogue grades them. They are
then dealt out to numbered trainees over some weeks. Three more calls are spoken by the bundled
recordings and heard by the real recogniser.
"""

import argparse
import contextlib
import re
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta
from pathlib import Path
from random import Random
from sqlite3 import Connection

from trainer.audio.channel import Channel
from trainer.audio.decoding.decode import read_audio
from trainer.audio.voice.counterpart import Voice
from trainer.core import paths
from trainer.core.types import RATE, Json
from trainer.dialogue import Call, Transmission
from trainer.rulebook.library import Library
from trainer.rulebook.scenario import Scenario
from trainer.speech import engines
from trainer.speech.recogniser import Recogniser, hear
from trainer.store import Store, review
from trainer.store.model import Mark, Record, new_id, now
from trainer.store.recorder import Recorder
from trainer.store.reviewed import reviewed_turns

CLASS_SIZE = 10
_DISTINCT_CALLS = 240
#: Of failed turns, of all calls, and of a careless call's lines.
_DISPUTED_SHARE = 0.04
_CARELESS_SHARE = 0.8
_SLIP_SHARE = 0.4
#: A call's chance of passing is the sum of these: the second grows over the course, and the third
#: differs by trainee.
_SKILL_AT_FIRST = 0.3
_SKILL_LEARNT = 0.45
_SKILL_OF_TALENT = 0.25
#: Each is a pattern, and what a careless trainee says in its place.
_SLIPS = (
    (r"(?<=\d-)\d(?=[, ])", lambda digit: str((int(digit[0]) + 1) % 10)),
    (r"\b[A-Z][a-z]+(?= \d(?!-\d-))(?<!Treno)(?<!Binario)(?<!Ordine)", lambda _: "Tango"),
    (r"\d(-\d){2,}", lambda number: number[0].replace("-", "")),
    (r", (rispondere|passo)$", lambda _: ""),
    (r"^(Capito|Ricevuto), ", lambda _: ""),
    (r", [^,]+(?=,)", lambda _: ""),
)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("home", type=Path, help="a new folder, to use as GSMR_TRAINER_HOME")
    store, library = Store(parser.parse_args().home), Library()
    fill(store, library, calls=900, trainees=20, days=70)
    recogniser = engines.load()
    right = spoken_call(store, library, recogniser, "Allievo 12", ("answer", "ready", "right"))
    review.add_comment(store, right, None, "Istruttore", "Ritmo giusto, cifre ben staccate.")
    spoken_call(store, library, recogniser, "Allievo 03", ("answer", "ready"))
    call = spoken_call(store, library, recogniser, "Allievo 07")
    graded = reviewed_turns(store.get(call))
    review.dispute(store, call, next(n for n in graded if graded[n].verdict != "pass"))


def fill(store: Store, library: Library, calls: int, trainees: int, days: int) -> None:
    """Typed calls, of which more pass as the days go by."""
    rng = Random(0)
    scenarios = [scenario for scenario in library.scenarios() if not scenario.realtime]
    with tempfile.TemporaryDirectory() as folder, _in_bulk(Store(Path(folder))) as scratch:
        made = [_typed(scratch, rng.choice(scenarios), rng) for _ in range(_DISTINCT_CALLS)]
    passed, others = ([m for m in made if _passes(m[0]) == ok] for ok in (True, False))
    with _in_bulk(store) as bulk:
        for course in sorted(rng.triangular(0, 1, 0.7) for _ in range(calls)):
            trainee = rng.randrange(trainees)
            talent = Random(trainee).random()
            skill = _SKILL_AT_FIRST + _SKILL_LEARNT * course + _SKILL_OF_TALENT * talent
            record, snapshot = rng.choice(passed if rng.random() < skill else others)
            evening = now().replace(hour=17) - timedelta(days=1 + int(days * (1 - course)))
            started = evening - timedelta(hours=9 * rng.random())
            name, group = f"Allievo {trainee + 1:02}", f"Corso {trainee // CLASS_SIZE + 1}"
            header = replace(record.header, id=new_id(), trainee=name, started=started)
            failed = [n for n, turn in reviewed_turns(record).items() if turn.verdict == "fail"]
            marks = [
                Mark("dispute", "", n, at=started) for n in failed if rng.random() < _DISPUTED_SHARE
            ]
            bulk.merge(replace(record, header=header, marks=tuple(marks)), snapshot, (), group)


def spoken_call(
    store: Store,
    library: Library,
    recogniser: Recogniser,
    trainee: str,
    recordings: tuple[str, ...] = ("answer", "ready", "wrong", "right"),
) -> str:
    """The call of `demo`, saved with both voices and its form. Returns its id."""
    scenario, clock = library.get("pct-order-1"), [0.0]
    call = Call(scenario, values=scenario.example, clock=lambda: clock[0])
    recorder = Recorder.begin(store, call, trainee, recogniser.name)
    events = call.start()
    with contextlib.closing(Voice(library.vocabulary, natural=False)) as voice:
        for name in (*recordings, None):
            for line in (event for event in events if isinstance(event, Transmission)):
                recorder.attach(line, sound := voice.say(line.text, Channel(speed=1.4)))
                clock[0] += len(sound) / RATE + 1
            if name is None or call.end:
                break
            if name in ("wrong", "right") and call.form:
                slip = "C43" if name == "wrong" else "C42"
                call.fill_form({box.id: box.value.replace("C42", slip) for box in call.form.boxes})
            samples = read_audio(paths.AUDIO_FIXTURES / "demo" / f"{name}.ogg")
            clock[0] += len(samples) / RATE
            events = call.hear(hear(recogniser, samples, call.listening))
            recorder.save(samples)
    return recorder.id


@contextlib.contextmanager
def _in_bulk(store: Store) -> Iterator[Store]:
    """The store with one transaction for all, where each call would wait for the disk."""
    with store.transaction(write=True) as db:

        class Bulk(Store):
            def transaction(self, write: bool = False) -> contextlib.nullcontext[Connection]:
                return contextlib.nullcontext(db)

        yield Bulk(store.path.parent)


def _typed(store: Store, scenario: Scenario, rng: Random) -> tuple[Record, Json]:
    call = Call(scenario, rng.randrange(10**6))
    recorder, careless = Recorder.begin(store, call, "-"), rng.random() < _CARELESS_SHARE
    call.start()
    while call.turn:
        line = call.turn.model
        slips = [slip for slip in _SLIPS if re.search(slip[0], line)]
        if careless and slips and rng.random() < _SLIP_SHARE:
            pattern, change = rng.choice(slips + slips[:2] * 2)
            line = re.sub(pattern, change, line, count=1)
        call.type(line)
    recorder.save()
    return store.get(recorder.id), dict(scenario.source)


def _passes(record: Record) -> bool:
    return bool(record.ending and record.ending.verdict == "pass")


if __name__ == "__main__":
    main()
