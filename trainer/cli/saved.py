"""What the commands on saved calls share: naming calls and people, and showing a verdict."""

import argparse
import contextlib
from collections.abc import Callable, Iterator
from datetime import date, datetime

from rich.text import Text

from trainer.cli.output import language, tr
from trainer.cli.terminal.progress import progress_bar
from trainer.cli.terminal.render import render_verdict
from trainer.store.queries import Filter
from trainer.store.reviewed import UNFINISHED, VERDICTS

SHORT_ID = 8
_STEPS = 100


def add_call(parser: argparse.ArgumentParser, nargs: str | None = None) -> None:
    """The argument `call`, for `Store.find`."""
    parser.add_argument(
        "call",
        nargs=nargs,
        metavar="ID",
        help=tr(
            "a call's id as `sessions` shows it, or `last`",
            "il codice di una conversazione come lo mostra `sessions`, oppure `last`",
        ),
    )


def add_filters(parser: argparse.ArgumentParser) -> None:
    """The options that `selection` reads."""
    add = parser.add_argument_group(tr("which calls", "quali conversazioni")).add_argument
    name, day = tr("NAME", "NOME"), tr("DATE", "DATA")
    add("--trainee", default="", metavar=name, help=tr("of this trainee", "di questo allievo"))
    add("--class", default="", metavar=name, help=tr("of this class", "di questa classe"))
    add("--scenario", default="", metavar="ID", help=tr("of this scenario", "di questo scenario"))
    add("--verdict", choices=VERDICTS, help=tr("after review", "dopo la revisione"))
    add("--since", type=_day, metavar=day, help=tr("from this day", "da questo giorno"))
    add("--until", type=_day, metavar=day, help=tr("up to this day", "fino a questo giorno"))


def selection(args: argparse.Namespace) -> Filter:
    """The calls that the options of `add_filters` select."""
    names = (args.trainee, vars(args)["class"], args.scenario, args.verdict or "")
    trainee, class_name, scenario, verdict = (n.encode(errors="replace").decode() for n in names)
    return Filter(trainee, class_name, scenario, verdict, args.since, args.until)


def add_signature(parser: argparse.ArgumentParser) -> None:
    """The option that `signature` reads."""
    parser.add_argument(
        "--by",
        metavar=tr("NAME", "NOME"),
        help=tr(
            "the instructor's name (default: the login name)",
            "il nome dell'istruttore (predefinito: il nome utente)",
        ),
    )


def signature(args: argparse.Namespace) -> str:
    """Who is changing the call."""
    from trainer.practice import usual_trainee as login_name

    return str(args.by or login_name())


def verdict_text(verdict: str) -> Text:
    """A call's or a turn's verdict, in its language and colour."""
    if verdict == UNFINISHED:
        return Text(tr("UNFINISHED", "INTERROTTA"), "dim")
    return render_verdict(verdict, language())


def moment(when: str) -> str:
    """An ISO time to the minute, as the clock showed it where it happened."""
    return when[:16].replace("T", " ")


@contextlib.contextmanager
def share_bar(label: str) -> Iterator[Callable[[float], None]]:
    """A progress bar that is told the share of the work done."""
    with progress_bar(_STEPS, label) as advance:
        shown = 0

        def show(share: float) -> None:
            nonlocal shown
            while shown < int(share * _STEPS):
                shown += 1
                advance()

        yield show


def _day(text: str) -> date:
    for pattern in ("%Y-%m-%d", "%d.%m.%Y", "%d/%m/%Y"):
        with contextlib.suppress(ValueError):
            return datetime.strptime(text.strip(), pattern).date()
    raise argparse.ArgumentTypeError(
        tr("write the date as 2026-03-31 or 31.03.2026", "scrivi 2026-03-31 oppure 31.03.2026")
    )
