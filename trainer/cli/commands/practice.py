"""`practice`: one call in the terminal, by microphone or keyboard."""

import argparse
import contextlib
import random
import sys
from typing import TYPE_CHECKING

from trainer.cli.output import language, printable, program, tr, tr_in, warn
from trainer.cli.saved import SHORT_ID
from trainer.cli.sound_options import add_devices, add_engine, load_engine
from trainer.cli.terminal import line_mode
from trainer.cli.terminal.debrief import debrief
from trainer.cli.terminal.transcript import TranscriptView, View, columns, put
from trainer.core.errors import TrainerError
from trainer.core.text import Text, msg
from trainer.dialogue import LEVELS, Call
from trainer.practice import Practice, suggest, usual_trainee
from trainer.rulebook.library import Library
from trainer.speech import engines
from trainer.store import Store

if TYPE_CHECKING:
    from trainer.audio.channel import Channel
    from trainer.audio.hardware.streams import Speaker
    from trainer.practice.segmenter import MicrophoneSegmenter

MAX_SEED = 2**31 - 1
#: A seed that is drawn is short, so that it is easy to type again.
_MAX_DRAWN_SEED = 99_999
MIN_PAUSE_SECONDS = 0.3
MAX_PAUSE_SECONDS = 10


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "scenario",
        help=tr("a call that `scenarios` lists (default: the one suggested for you)"),
        metavar="SCENARIO",
        nargs="?",
    )
    add("--typed", help=tr("type instead of speaking"), action="store_true")
    add(
        "--seed",
        help=tr("the same number gives the same call (default: a new one)"),
        type=int,
        metavar="N",
    )
    add(
        "--level",
        help=tr("guided shows the model answer; exam shows no text or verdict (default: practice)"),
        choices=LEVELS,
        default="practice",
        type=str.lower,
    )
    add("--role", help=tr("take this party's role, such as CMOV"))
    add(
        "--trainee",
        help=tr("the name to save the call under (default: the login name)"),
        metavar=tr("NAME"),
    )
    add(
        "--format",
        help=tr("a transcript, or one JSON line for each event (default: text)"),
        choices=("text", "jsonl"),
        default="text",
        type=str.lower,
    )
    add(
        "--sound",
        help=tr("hear the counterpart (default: yes; with --typed, in exams and listening drills)"),
        action=argparse.BooleanOptionalAction,
    )
    add(
        "--speed",
        help=tr("the counterpart's pace, 0.6 to 1.6 (default: 1)"),
        type=number,
        default=1.0,
        metavar="X",
    )
    add(
        "--noise",
        help=tr("cab noise, 0 to 1 (default: 0.25)"),
        type=number,
        default=0.25,
        metavar="X",
    )
    add(
        "--hands-free",
        help=tr("no key: speaking begins a transmission, and a pause ends it"),
        action="store_true",
    )
    add(
        "--pause",
        help=tr("the silence that ends a hands-free transmission (default: 2)"),
        type=number,
        default=2.0,
        metavar=tr("SECONDS"),
    )
    add_devices(parser)
    add_engine(parser)


def number(text: str) -> float:
    """With a decimal point or a decimal comma."""
    return float(text.replace(",", "."))


def run(args: argparse.Namespace) -> int:
    _check(args)
    library, store = Library(args.phraseology), Store()
    trainee = usual_trainee() if args.trainee is None else args.trainee
    scenario = library.get(args.scenario or suggest(library, store, trainee).scenario.id)
    seed = random.randint(1, _MAX_DRAWN_SEED) if args.seed is None else args.seed
    call = Call(scenario, seed, args.role, args.level)
    practice = Practice(call, store, trainee, "" if args.typed else engines.chosen(args.engine))
    view = TranscriptView(call) if args.format == "text" else View(call)
    try:
        _hold(practice, view, args, trainee)
    except BaseException:
        if call.events:  # whatever has ended it, the record says that it is over
            practice.hang_up()
            with contextlib.suppress(OSError):
                view.show(call.events[-1])
        raise
    else:
        if not call.events:
            return 1
        practice.hang_up()
    finally:
        practice.close()
        for warning in practice.warnings():
            warn(warning.message(language()))
    assert call.end
    view.show(call.end)
    if args.format == "text":
        debrief(call, words=call.level == "exam")
        _what_next(practice, library, store, trainee, args)
    return 0 if call.end.verdict == "pass" else 1


def _check(args: argparse.Namespace) -> None:
    if abs(args.seed or 0) > MAX_SEED:
        raise TrainerError(
            msg("The seed is too large. Use a whole number up to {limit}.", limit=MAX_SEED)
        )
    if not MIN_PAUSE_SECONDS <= args.pause <= MAX_PAUSE_SECONDS:
        raise TrainerError(
            msg(
                "The pause must be from {least} to {most} seconds.",
                least=MIN_PAUSE_SECONDS,
                most=MAX_PAUSE_SECONDS,
            )
        )
    if args.typed and args.sound and not _has_keyboard(args):
        raise TrainerError(
            msg("--typed with --sound needs a terminal, and not --format jsonl. Leave out --sound.")
        )


def _has_keyboard(args: argparse.Namespace) -> bool:
    return args.format == "text" and all(s and s.isatty() for s in (sys.stdin, sys.stdout))


def _hold(practice: Practice, view: View, args: argparse.Namespace, trainee: str) -> None:
    call, keyboard = practice.call, _has_keyboard(args)
    if args.typed and not keyboard:
        _introduce(view, args, trainee)
        return line_mode.hold(practice, view)
    if call.drives and not keyboard:
        raise TrainerError(
            msg(
                "This call needs the keys to set off and to stop. Run it in a terminal, without "
                "--format jsonl, or add --typed."
            )
        )
    import asyncio

    from trainer.audio.channel import Channel
    from trainer.cli.terminal.live_call import Live
    from trainer.cli.terminal.panel import Panel

    channel = Channel(args.speed, args.noise)
    with contextlib.ExitStack() as stack:
        segmenter = None if args.typed else _segmenter(practice, args, keyboard, stack)
        sound = (not args.typed or _is_by_ear(call)) if args.sound is None else args.sound
        speaker = _speaker(practice, args, channel, stack) if sound else None
        _introduce(view, args, trainee)
        panel = Panel(call.form, call.drives, bool(segmenter)) if keyboard else None
        return asyncio.run(Live(practice, view, panel, segmenter, speaker).hold())


def _is_by_ear(call: Call) -> bool:
    """Whether printing the counterpart's lines would print the answers."""
    listens = call.scenario.drill and call.role != call.scenario.start.by
    return listens or call.level == "exam"


def _segmenter(
    practice: Practice, args: argparse.Namespace, keyboard: bool, stack: contextlib.ExitStack
) -> "MicrophoneSegmenter":
    from trainer.audio.hardware.devices import DeviceError
    from trainer.audio.hardware.streams import Microphone
    from trainer.practice.segmenter import MicrophoneSegmenter

    try:
        microphone = stack.enter_context(Microphone(args.microphone))
    except DeviceError as error:
        advice = msg("To practise by keyboard, add --typed.")
        raise TrainerError(Text.join(" ", (error.text, advice))) from error
    recogniser, rate = load_engine(args.engine), microphone.device.rate
    pause = args.pause if args.hands_free or not keyboard else None
    return MicrophoneSegmenter(
        microphone, rate, lambda: practice.listen(lambda: recogniser, rate), pause
    )


def _speaker(
    practice: Practice, args: argparse.Namespace, channel: "Channel", stack: contextlib.ExitStack
) -> "Speaker | None":
    from trainer.audio.hardware.devices import DeviceError
    from trainer.audio.hardware.streams import Speaker
    from trainer.audio.voice.counterpart import Voice
    from trainer.cli.terminal.voice_offer import offer_voice
    from trainer.practice.upcoming_lines import value_lines

    try:
        speaker = stack.enter_context(Speaker(args.speaker))
    except DeviceError as error:
        if args.sound or args.speaker:
            raise
        instead = tr("The call is shown as text.")
        warn(f"{error.message(language())} {instead}")
        return None
    if _has_keyboard(args):
        offer_voice()
    vocabulary = practice.call.scenario.vocabulary
    voice = stack.enter_context(contextlib.closing(Voice(vocabulary)))
    practice.tune(voice, channel)
    voice.keep_in_stock(value_lines(vocabulary))
    return speaker


def _introduce(view: View, args: argparse.Namespace, trainee: str) -> None:
    view.brief()
    if args.typed:
        notice = tr("This call is recorded on this computer, under the name {name}.", name=trainee)
    else:
        notice = tr(
            "This call is recorded, with your voice, on this computer, under the name {name}.",
            name=trainee,
        )
    warn(f"\n{notice}")


def _what_next(
    practice: Practice, library: Library, store: Store, trainee: str, args: argparse.Namespace
) -> None:
    call, typed = practice.call, " --typed" if args.typed else ""
    same = f"practice {call.scenario.id} --seed {call.seed}{typed}"
    same += f" --role {call.role}" if call.role != call.scenario.role else ""
    same += f" --level {call.level}" if call.level != "practice" else ""
    rows = [(tr("The same call"), f"{program()} {same}")]
    if practice.id and practice.saved:
        rows.insert(
            0, (tr_in("command to type", "Replay"), f"{program()} replay {practice.id[:SHORT_ID]}")
        )
        # A mistake in some other scenario's file must not spoil this call's ending.
        with contextlib.suppress(TrainerError):
            found = suggest(library, store, trainee)
            rows += [
                (
                    tr_in("command to type", "Next"),
                    f"{program()} practice {found.scenario.id}{typed}",
                )
            ]
            rows += [("", f"{found.scenario.title(language())}. {found.reason(language())}")]
    put("", columns(*((label, printable(text)) for label, text in rows)))
