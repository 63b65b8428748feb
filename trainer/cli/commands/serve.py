"""`serve`: the cab radio and the instructor's desk, in the browser."""

import argparse
import re
import signal
import threading
import time
import webbrowser
from contextlib import closing, suppress
from typing import TYPE_CHECKING

from trainer.cli import output
from trainer.cli.output import tr
from trainer.cli.sound_options import add_engine
from trainer.core.failures import explain

if TYPE_CHECKING:
    from trainer.web.services import Services

_LAST_PORT = 65535


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--port",
        type=_port,
        metavar="N",
        help=tr("port on this computer; 0 for any (default: the first free one from 8730)"),
    )
    parser.add_argument(
        "--no-browser",
        action="store_true",
        help=tr("only print the address"),
    )
    add_engine(parser)


def run(args: argparse.Namespace) -> int:
    from trainer.web.app import create_app
    from trainer.web.server import listen, serving
    from trainer.web.services import Services

    services = Services(args.phraseology, args.engine)
    services.library.scenarios()  # a mistake in a school's files is told here, with its line
    app = create_app(services, args.chosen_lang)
    # Being told to stop is the same as Ctrl+C: the calls under way are saved first.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with (
        suppress(KeyboardInterrupt),
        closing(services.voice),
        serving(app, listen(args.port)) as address,
    ):
        print(tr("The trainer is at {address}", address=address), flush=True)
        output.warn(tr("Keep this window open while you practise. Ctrl+C stops it."))
        if not args.no_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        _warm_up(services)
        while True:
            time.sleep(3600)  # unlike waiting on a lock, Ctrl+C ends this on Windows too
    return 0


def _warm_up(services: "Services") -> None:
    """Load the engine while the trainee reads. Without one, calls can still be typed."""
    try:
        services.recogniser()
    except Exception as error:
        output.warn(tr("Calls can only be typed: {cause}", cause=explain(error).text))


def _port(text: str) -> int:
    if not re.fullmatch("[0-9]{1,5}", text) or int(text) > _LAST_PORT:
        raise argparse.ArgumentTypeError(tr("give a number from 0 to {limit}", limit=_LAST_PORT))
    return int(text)
