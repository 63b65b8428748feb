"""`serve`: the cab radio and the instructor's desk, in the browser."""

import argparse
import signal
import threading
import time
import webbrowser
from contextlib import closing, suppress
from typing import TYPE_CHECKING

from trainer.cli import output
from trainer.cli.output import tr
from trainer.cli.sound_options import add_engine
from trainer.core.errors import TrainerError
from trainer.core.files import explain

if TYPE_CHECKING:
    from trainer.web.services import Services

_LAST_PORT = 65535


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--port",
        type=_port,
        metavar="N",
        help=tr(
            "port on this computer; 0 for any (default: the first free one from 8730)",
            "porta su questo computer; 0 per una qualsiasi (predefinita: la prima libera da 8730)",
        ),
    )
    parser.add_argument(
        "--no-browser",
        action="store_true",
        help=tr("only print the address", "mostra soltanto l'indirizzo"),
    )
    add_engine(parser)


def run(args: argparse.Namespace) -> int:
    from trainer.web.app import create_app
    from trainer.web.server import listen, serving
    from trainer.web.services import Services

    services = Services(args.phraseology, args.engine)
    services.library.scenarios()  # a mistake in a school's files is told here, with its line
    app = create_app(services, args.lang)
    # Being told to stop is the same as Ctrl+C: the calls under way are saved first.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with (
        suppress(KeyboardInterrupt),
        closing(services.voice),
        serving(app, listen(args.port)) as address,
    ):
        print(tr(f"The trainer is at {address}", f"Il programma è su {address}"), flush=True)
        output.warn(
            tr(
                "Keep this window open while you practise. Ctrl+C stops it.",
                "Lascia aperta questa finestra mentre ti eserciti. Ctrl+C lo ferma.",
            )
        )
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
    except (TrainerError, OSError) as error:
        only = tr("Calls can only be typed", "Le conversazioni si possono solo scrivere")
        output.warn(f"{only}: {explain(error).message(output.language())}")


def _port(text: str) -> int:
    if not (text.isascii() and text.isdecimal() and len(text) < 6 and int(text) <= _LAST_PORT):
        raise argparse.ArgumentTypeError(
            tr(f"give a number from 0 to {_LAST_PORT}", f"indica un numero da 0 a {_LAST_PORT}")
        )
    return int(text)
