"""A progress bar on standard error, and steps that Ctrl-C does not tear."""

import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from trainer.cli.output import console, tr


@contextmanager
def progress_bar(total: int, label: str = "") -> Iterator[Callable[[], None]]:
    """Gives the function to call after each case. Only a terminal shows the bar."""
    if total < 2 or not sys.stderr.isatty():
        yield lambda: None
        return
    from rich import progress

    columns = (progress.BarColumn(), progress.MofNCompleteColumn(), progress.TimeRemainingColumn())
    with progress.Progress(
        label or tr("Grading"),
        *columns,
        console=console(stderr=True),
        transient=True,
        refresh_per_second=4,
        redirect_stdout=sys.stdout.isatty(),  # so that results scroll above the bar
    ) as bar:
        task = bar.add_task("", total=total)
        yield lambda: bar.advance(task)


@contextmanager
def uninterrupted() -> Iterator[None]:
    """Ctrl-C takes effect when the block ends; pressed twice, at once."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    pressed = False

    def postpone(*_: object) -> None:
        nonlocal pressed
        if pressed:
            raise KeyboardInterrupt
        pressed = True

    previous = signal.signal(signal.SIGINT, postpone)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, previous)
    if pressed:
        raise KeyboardInterrupt
