"""`serve`: the cab radio and the instructor's desk, in the browser."""

import argparse
import re
import signal
import threading
import time
import webbrowser
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from typing import TYPE_CHECKING, NoReturn

from trainer.cli import output, school_server
from trainer.cli.output import tr
from trainer.cli.sound_options import add_engine
from trainer.core import paths
from trainer.core.failures import explain
from trainer.store import backup, retention
from trainer.store.model import now

if TYPE_CHECKING:
    from trainer.web.school.hosting import Hosting
    from trainer.web.services import Services

_LAST_PORT = 65535
#: How often old voices are deleted and the certificate is renewed.
_UPKEEP_SECONDS = 3600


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
    parser.add_argument(
        "--keep-voices",
        type=_days,
        default=argparse.SUPPRESS,
        metavar=tr("DAYS"),
        help=tr("from now on, delete the sound of calls older than this; `forever` keeps it"),
    )
    add_engine(parser)
    school_server.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    from trainer.web.app import create_app
    from trainer.web.school.hosting import plan_hosting
    from trainer.web.server import HOST, listen, serving
    from trainer.web.services import Services

    options = school_server.hosting_options(args)
    with suppress(KeyboardInterrupt), ExitStack() as stack:
        listener = stack.enter_context(listen(args.port, options.host if options else HOST))
        hosting = plan_hosting(options, listener.getsockname()[1]) if options else None
        services = Services(args.phraseology, args.engine, hosting.site if hosting else None)
        stack.enter_context(closing(services.voice))
        services.library.scenarios()  # a mistake in a school's files is told here, with its line
        if "keep_voices" in args:
            retention.save_kept_days(args.keep_voices)
        setup_code = None
        if hosting:
            stack.enter_context(backup.marked_as_served(paths.home()))
            setup_code = services.setup_code.issue()
        app = create_app(services, args.chosen_lang)
        tls = hosting.certificate.context if hosting and hosting.certificate else None
        # Being told to stop is the same as Ctrl+C: the calls under way are saved first.
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        address = stack.enter_context(
            serving(app, listener, tls, school_server.trusted_proxy(args))
        )
        shown_address = hosting.site.address if hosting else address
        print(tr("The trainer is at {address}", address=shown_address), flush=True)
        if hosting:
            school_server.announce(hosting, address, setup_code)
        output.warn(tr("Keep this window open while you practise. Ctrl+C stops it."))
        if not (args.no_browser or hosting):
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        _keep_running(services, hosting)
    return 0


def _keep_running(services: "Services", hosting: "Hosting | None") -> NoReturn:
    with _only_warning():
        _delete_old_voices(services)
    _warm_up(services)
    while True:
        time.sleep(_UPKEEP_SECONDS)  # unlike waiting on a lock, Ctrl+C ends this on Windows too
        with _only_warning():
            _delete_old_voices(services)
        if hosting and hosting.certificate:
            with _only_warning():
                hosting.certificate.refresh()


@contextmanager
def _only_warning() -> Iterator[None]:
    """Upkeep that fails must not stop the calls under way."""
    try:
        yield
    except Exception as error:
        output.warn(output.shown(explain(error).text))


def _delete_old_voices(services: "Services") -> None:
    days = retention.kept_days()
    if days and (count := retention.delete_old_voices(services.store, days, now())):
        output.warn(
            tr(
                "Calls whose sound was deleted, as --keep-voices {days} asks: {count}.",
                days=days,
                count=count,
            )
        )


def _warm_up(services: "Services") -> None:
    """Load the engine while the trainee reads. Without one, calls can still be typed."""
    services.stock_voice()
    try:
        services.recogniser()
    except Exception as error:
        output.warn(tr("Calls can only be typed: {cause}", cause=explain(error).text))


def _port(text: str) -> int:
    if not re.fullmatch("[0-9]{1,5}", text) or int(text) > _LAST_PORT:
        raise argparse.ArgumentTypeError(tr("give a number from 0 to {limit}", limit=_LAST_PORT))
    return int(text)


def _days(text: str) -> int | None:
    if text.lower() == "forever":
        return None
    if not re.fullmatch("[0-9]{1,5}", text) or not 1 <= int(text) <= retention.MAX_KEPT_DAYS:
        raise argparse.ArgumentTypeError(
            tr(
                "give a number of days from 1 to {limit}, or `forever`",
                limit=retention.MAX_KEPT_DAYS,
            )
        )
    return int(text)
