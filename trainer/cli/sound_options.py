"""The options that `practice`, `demo` and `doctor` share."""

import argparse
from typing import TYPE_CHECKING

from trainer.cli.output import console, tr
from trainer.speech import engines

if TYPE_CHECKING:
    from trainer.speech.recogniser import Recogniser


def add_devices(parser: argparse.ArgumentParser) -> None:
    """`--microphone` and `--speaker`."""
    for option in ("--microphone", "--speaker"):
        parser.add_argument(
            option,
            metavar=tr("DEVICE"),
            help=tr("its number or a part of its name, as `doctor` lists them"),
        )


def add_engine(parser: argparse.ArgumentParser) -> None:
    """`--engine`."""
    parser.add_argument(
        "--engine",
        choices=engines.NAMES,
        type=str.lower,
        help=tr("the recogniser (default: builtin, or the saved choice)"),
    )


def load_engine(name: str | None) -> "Recogniser":
    """Load it, and show a terminal why nothing else is happening."""
    engines.prepare(name)  # a first download has its own progress bar
    notice = tr("Loading the recogniser. The first time takes longer.")
    with console(stderr=True).status(notice, spinner="line"):
        return engines.load(name, prepared=True)
