"""`demo`: one whole call, from bundled recordings through the recogniser and the dialogue."""

import argparse
import contextlib
from collections.abc import Callable
from typing import TYPE_CHECKING

from rich.text import Text

from trainer.cli.output import program, shown, tr, warn
from trainer.cli.sound_options import add_engine, load_engine
from trainer.cli.terminal.debrief import debrief
from trainer.cli.terminal.transcript import TranscriptView, columns, put
from trainer.core import paths
from trainer.dialogue import Call, Event, Graded, Transmission
from trainer.practice import NoAttemptError, Practice
from trainer.rulebook.library import Library

if TYPE_CHECKING:
    from trainer.core.sound import Samples

_SCENARIO = "pct-order-1"
#: The driver's recordings in their order, and the verdict that each deserves.
_RECORDINGS = {"answer": "pass", "ready": "pass", "wrong": "fail", "right": "pass"}
#: Faster than in practice, since nobody is writing along.
_VOICE_SPEED = 1.3


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--sound",
        action="store_true",
        help=tr("play the call on the loudspeaker too"),
    )
    add_engine(parser)


def run(args: argparse.Namespace) -> int:
    scenario = Library().get(_SCENARIO)  # the recordings follow the built-in wording
    practice = Practice(Call(scenario, values=scenario.example), store=None)
    with contextlib.ExitStack() as stack:
        play = _loudspeaker(practice, stack) if args.sound else None
        _introduce(practice.call)
        _hold(practice, args.engine, play)
    debrief(practice.call, words=True)
    results = [event.result for event in practice.call.events if isinstance(event, Graded)]
    if [r.verdict for r in results if r.verdict != "unclear"] != [*_RECORDINGS.values()]:
        warn(
            tr(
                "The recogniser did not hear the recordings as they were spoken. "
                "Run `gsmr-trainer doctor`."
            )
        )
        return 1
    _invite()
    return 0


def _introduce(call: Call) -> None:
    briefing = call.briefing
    put(
        Text(shown(briefing.title), "bold"),
        shown(briefing.situation),
        "",
        tr(
            "You are the driver, and CMOV is the signaller. In this demonstration, recordings of a "
            "synthetic voice speak for you, and one of them has a mistake. Your lines show what "
            "the recogniser hears in them now, on this computer."
        ),
    )


def _hold(practice: Practice, engine: str | None, play: "Callable[[Samples], None] | None") -> None:
    from trainer.audio.decoding.decode import read_audio
    from trainer.core.types import RATE

    recogniser, view = load_engine(engine), TranscriptView(practice.call, explain=False)

    def show(events: list[Event]) -> None:
        for event in events:
            view.show(event)
            if play and isinstance(event, Transmission):
                play(practice.sound(event))

    show(practice.start())
    waiting = [*_RECORDINGS]
    while waiting and practice.call.turn:
        samples = read_audio(paths.AUDIO_FIXTURES / "demo" / f"{waiting[0]}.ogg")
        capture = practice.listen(lambda: recogniser, RATE)
        capture.feed(samples)
        if play:
            play(samples)
        try:
            events = practice.hear(capture)
        except NoAttemptError:
            break
        show(events)
        if not any(isinstance(e, Graded) and e.result.verdict == "unclear" for e in events):
            del waiting[0]
    practice.hang_up()


def _loudspeaker(practice: Practice, stack: contextlib.ExitStack) -> "Callable[[Samples], None]":
    from trainer.audio.channel import Channel
    from trainer.audio.hardware.streams import Speaker
    from trainer.audio.voice.counterpart import Voice

    speaker = stack.enter_context(Speaker())
    voice = stack.enter_context(contextlib.closing(Voice(practice.call.scenario.vocabulary)))
    practice.tune(voice, Channel(speed=_VOICE_SPEED))

    def play(samples: "Samples") -> None:
        speaker.play(samples)
        speaker.wait()

    return play


def _invite() -> None:
    commands = {
        "serve": tr("the cab radio, in your browser"),
        f"practice {_SCENARIO}": tr("this call, here; add --typed to type it"),
        "scenarios": tr("all the calls"),
    }
    rows = ((Text(f"{program()} {command}", "cyan"), what) for command, what in commands.items())
    put(
        "",
        tr(
            "That was the planned mistake. One wrong digit names another signal, so the signaller "
            "answered “sbagliato, ripeto”, and said “giusto” only to the exact readback."
        ),
    )
    put("", Text(tr("Now try it yourself"), "bold"), columns(*rows))
