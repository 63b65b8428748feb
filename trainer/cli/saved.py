"""What the commands on saved calls share: naming calls and people, and showing a verdict."""

import argparse
import contextlib
from collections.abc import Callable, Iterator
from datetime import date, datetime

from rich.text import Text

from trainer.cli.output import language, tr
from trainer.cli.terminal.progress import progress_bar
from trainer.cli.terminal.render import render_verdict
from trainer.core.verdict_labels import UNFINISHED_LABEL
from trainer.dialogue import LEVELS
from trainer.store.model import MODES, Header
from trainer.store.queries import Filter
from trainer.store.reviewed import UNFINISHED, VERDICTS

#: The characters of a call's id that are shown.
SHORT_ID = 8
_BAR_STEPS = 100


def add_call(parser: argparse.ArgumentParser, nargs: str | None = None) -> None:
    """The argument `call`, for `Store.find`."""
    parser.add_argument(
        "call",
        nargs=nargs,
        metavar="ID",
        help=tr("a call's id as `sessions` shows it, or `last`"),
    )


def add_filters(parser: argparse.ArgumentParser) -> None:
    """The options that `selection` reads."""
    add = parser.add_argument_group(tr("which calls")).add_argument
    name, day = tr("NAME"), tr("DATE")
    add("--trainee", default="", metavar=name, help=tr("of this trainee"))
    add("--class", default="", metavar=name, help=tr("of this class"))
    add("--scenario", default="", metavar="ID", help=tr("of this scenario"))
    add("--verdict", choices=VERDICTS, help=tr("after review"))
    add("--level", choices=LEVELS, help=tr("held at this level"))
    add("--role", default="", metavar="ID", help=tr("with the trainee in this role, such as MAC"))
    add("--mode", choices=MODES, help=tr("spoken, typed, or partly each"))
    add("--reviewer", default="", metavar=name, help=tr("reviewed by this instructor"))
    add("--since", type=_day, metavar=day, help=tr("from this day"))
    add("--until", type=_day, metavar=day, help=tr("up to this day"))


def selection(args: argparse.Namespace) -> Filter:
    """The calls that the options of `add_filters` select."""

    def given(option: str) -> str:
        return str(vars(args)[option] or "").encode(errors="replace").decode()

    return Filter(
        trainee=given("trainee"),
        class_name=given("class"),
        scenario=given("scenario"),
        verdict=given("verdict"),
        since=args.since,
        until=args.until,
        level=given("level"),
        role=given("role"),
        mode=given("mode"),
        reviewer=given("reviewer"),
    )


def add_signature(parser: argparse.ArgumentParser) -> None:
    """The option that `signature` reads."""
    parser.add_argument(
        "--by",
        metavar=tr("NAME"),
        help=tr("the instructor's name (default: the login name)"),
    )


def signature(args: argparse.Namespace) -> str:
    """Who is changing the call."""
    from trainer.practice import usual_trainee as login_name

    return str(args.by or login_name())


def call_name(header: Header) -> str:
    """A call in one line: its short id, its trainee and its scenario."""
    return f"{header.id[:SHORT_ID]}  {header.trainee}  {header.scenario}"


def verdict_text(verdict: str) -> Text:
    """A call's or a turn's verdict, in its language and colour."""
    if verdict == UNFINISHED:
        return Text(UNFINISHED_LABEL(language()).upper(), "dim")
    return render_verdict(verdict, language())


def moment(when: str) -> str:
    """An ISO time to the minute, as the clock showed it where it happened."""
    return when[: len("2026-03-31T09:30")].replace("T", " ")


@contextlib.contextmanager
def share_bar(label: str) -> Iterator[Callable[[float], None]]:
    """A progress bar that is told the share of the work done."""
    with progress_bar(_BAR_STEPS, label) as advance:
        shown = 0

        def show(share: float) -> None:
            nonlocal shown
            while shown < int(share * _BAR_STEPS):
                shown += 1
                advance()

        yield show


def _day(text: str) -> date:
    for pattern in ("%Y-%m-%d", "%d.%m.%Y", "%d/%m/%Y"):
        with contextlib.suppress(ValueError):
            return datetime.strptime(text.strip(), pattern).date()
    raise argparse.ArgumentTypeError(tr("write the date as 2026-03-31 or 31.03.2026"))
