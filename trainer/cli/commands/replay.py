"""`replay`: a saved call in the terminal, with its sound or as text."""

import argparse
import sys

from trainer.cli import saved
from trainer.cli.output import print_json, tr, warn
from trainer.cli.terminal.saved_call import print_ending, print_heading, print_turn
from trainer.core.types import Json
from trainer.store import Store
from trainer.store.view import describe

FORMAT_VERSION = 1
SPEEDS = (0.5, 0.75, 1.0, 1.5)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    saved.add_call(parser)
    add, one_of = parser.add_argument, parser.add_mutually_exclusive_group().add_argument
    one_of("--text", action="store_true", help=tr("without sound"))
    one_of(
        "--sound",
        action="store_true",
        help=tr("with sound, even if the output is not a terminal"),
    )
    add("--turn", type=int, metavar="N", help=tr("start at this turn"))
    add(
        "--speed",
        type=lambda text: float(text.replace(",", ".")),
        choices=SPEEDS,
        default=1.0,
        help=tr("of the sound (default: 1)"),
    )
    add(
        "--speaker",
        metavar=tr("DEVICE"),
        help=tr("as `doctor` lists them"),
    )
    add("--format", choices=("text", "json"), default="text")


def run(args: argparse.Namespace) -> int:
    store = Store()
    call = describe(store, store.find(args.call), args.lang)
    if args.format == "json":
        print_json({"format_version": FORMAT_VERSION, **call})
        return 0
    if args.turn is not None:
        store.get(call["id"]).turn(args.turn)
    first = (args.turn or 1) - 1
    print_heading(call)
    audible = args.sound or (sys.stdout.isatty() and not args.text)
    if not (audible and _played(store, call, first, args)):
        for turn in call["turns"][first:]:
            print_turn(call, turn)
    print_ending(call)
    return 0


def _played(store: Store, call: Json, first: int, args: argparse.Namespace) -> bool:
    """False if there is nothing to hear, or nothing to hear it on."""
    if not any(turn["sounded"] for turn in call["turns"]):
        return False
    from trainer.audio.hardware.devices import DeviceError
    from trainer.audio.hardware.streams import Speaker
    from trainer.cli.terminal.replay_player import Replay, key_reader

    try:
        with Speaker(args.speaker) as speaker, key_reader() as read_key:
            replay = Replay(store, call, speaker, read_key, lambda turn: print_turn(call, turn))
            replay.run(first, args.speed, SPEEDS)
    except DeviceError as error:
        if args.sound:
            raise
        warn(error.message(args.lang))
        return False
    return True
