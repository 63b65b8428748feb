"""A synthetic class, to measure the desk and to look at it: `python -m tools.sample_class HOME`.

A script types the calls, making slips at random, and the real dialogue grades them. They are
then dealt out to numbered trainees over some weeks, each with a level, and about half of them
marked as spoken although they have no sound. Three more calls are spoken by the bundled
recordings and heard by the real recogniser.
"""

import argparse
import contextlib
import re
import tempfile
from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path
from random import Random
from sqlite3 import Connection

from trainer.audio.channel import Channel
from trainer.audio.decoding.decode import read_audio
from trainer.audio.voice.counterpart import Voice
from trainer.core import paths
from trainer.core.types import RATE, Json
from trainer.course import Course, LessonCall
from trainer.dialogue import LEVELS, Call, Transmission
from trainer.grading.heard import Heard, Word
from trainer.rulebook.library import Library
from trainer.rulebook.scenario import Scenario
from trainer.speech import engines
from trainer.speech.recogniser import Recogniser, hear
from trainer.store import Store, review
from trainer.store.model import Mark, Record, Turn, new_id, now
from trainer.store.recorder import Recorder
from trainer.store.reviewed import reviewed_turns

CLASS_SIZE = 10
#: The classes take these in turn.
_RULEBOOKS = ("pct", "pct", "rct")
#: Of failed turns.
_DISPUTED_SHARE = 0.04
#: Of a careless call's lines.
_SLIP_SHARE = 0.6
#: Of all calls.
_SPOKEN_SHARE = 0.55
_COMMENTED_SHARE = 0.05
#: The share of the lessons that a trainee reaches by the last day is the sum of these.
_PACE_AT_LEAST = 0.5
_PACE_OF_TALENT = 0.5
#: A trainee's call lies between this share of the way that they have come, and all of it.
_REVISION_FROM = 0.6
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
    """Calls without sound. The trainees work through the driver's lessons, and get better."""
    rng, course = Random(0), Course(library)
    paths = [_calls_of_path(course, rulebook) for rulebook in _RULEBOOKS]
    with tempfile.TemporaryDirectory() as folder, _in_bulk(Store(Path(folder))) as scratch:
        made = {
            (part, careless): _typed(scratch, library.get(part.scenario), part.role, careless, rng)
            for path in paths
            for part in path
            for careless in (False, True)
        }
    with _in_bulk(store) as bulk:
        for elapsed in sorted(rng.triangular(0, 1, 0.7) for _ in range(calls)):
            trainee = rng.randrange(trainees)
            class_number, talent = trainee // CLASS_SIZE, Random(trainee).random()
            path = paths[class_number % len(paths)]
            reached = elapsed * (_PACE_AT_LEAST + _PACE_OF_TALENT * talent)
            part = path[int(len(path) * reached * rng.uniform(_REVISION_FROM, 1))]
            skill = _SKILL_AT_FIRST + _SKILL_LEARNT * elapsed + _SKILL_OF_TALENT * talent
            record, snapshot = made[part, rng.random() > skill]
            evening = now().replace(hour=17) - timedelta(days=1 + int(days * (1 - elapsed)))
            started = evening - timedelta(hours=9 * rng.random())
            dealt = _dealt_out(record, f"Allievo {trainee + 1:02}", started, rng)
            bulk.merge(dealt, snapshot, (), f"Corso {class_number + 1}")


def _calls_of_path(course: Course, rulebook: str) -> list[LessonCall]:
    calls = (call for lesson in course.lessons(rulebook, "driver") for call in lesson.calls)
    return [call for call in calls if not course.library.get(call.scenario).realtime]


def _dealt_out(record: Record, trainee: str, started: datetime, rng: Random) -> Record:
    """A copy of a typed call for one trainee, at any level, and perhaps marked as spoken."""
    level = rng.choice(LEVELS)
    header = replace(record.header, id=new_id(), trainee=trainee, started=started, level=level)
    turns = tuple(map(_as_heard, record.turns)) if rng.random() < _SPOKEN_SHARE else record.turns
    failed = [n for n, turn in reviewed_turns(record).items() if turn.verdict == "fail"]
    marks = [Mark("dispute", "", n, at=started) for n in failed if rng.random() < _DISPUTED_SHARE]
    if rng.random() < _COMMENTED_SHARE:
        marks.append(Mark("comment", "Istruttore", comment="Visto in aula.", at=started))
    return replace(record, header=header, turns=turns, marks=tuple(marks))


def _as_heard(turn: Turn) -> Turn:
    if turn.side != "trainee":
        return turn
    return replace(turn, heard=Heard(tuple(Word(word) for word in turn.text.split())))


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


def _typed(
    store: Store, scenario: Scenario, role: str, careless: bool, rng: Random
) -> tuple[Record, Json]:
    call = Call(scenario, rng.randrange(10**6), role=role)
    recorder = Recorder.begin(store, call, "-")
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


if __name__ == "__main__":
    main()
