"""Telling the user what an installation is doing."""

import logging
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING

from trainer.core.errors import TrainerError
from trainer.core.files import MEGABYTE
from trainer.core.text import Text

if TYPE_CHECKING:
    import rich.progress

Notice = Callable[[Text], None]
"""Told what is about to be downloaded, why there is a wait, or what could not be had."""
Progress = Callable[[str, int, int | None], None]
"""Told a name, the bytes done and, if known, the bytes in all."""

_PERCENT_PER_LINE = 10


@dataclass(frozen=True)
class Reporter:
    """Where an installation's news goes. Both are called from the thread that installs."""

    notice: Notice
    progress: Progress


@contextmanager
def on_stderr() -> Iterator[Reporter]:
    """Notices as warnings of the `trainer` logger; progress as a bar, or in a file as lines."""
    with ExitStack() as stack:
        on_terminal = sys.stderr is not None and sys.stderr.isatty()
        yield Reporter(log, _Bar(stack) if on_terminal else _Lines())


def log(text: Text) -> None:
    """Log a warning. The command shows it in its own language, and other programs in English."""
    logging.getLogger("trainer").warning(TrainerError(text))


class _Lines:
    def __init__(self) -> None:
        self._shown: dict[str, int] = {}

    def __call__(self, name: str, done: int, total: int | None) -> None:
        percent = 100 * done // total if total else 0
        percent -= percent % _PERCENT_PER_LINE
        if self._shown.get(name) != percent and sys.stderr is not None:
            self._shown[name] = percent
            print(f"{name}: {percent}% ({done / MEGABYTE:.0f} MB)", file=sys.stderr, flush=True)


class _Bar:
    """It appears with the first progress, and is closed by `stack`."""

    def __init__(self, stack: ExitStack) -> None:
        self._stack = stack
        self._display: rich.progress.Progress | None = None
        self._tasks: dict[str, rich.progress.TaskID] = {}

    def __call__(self, name: str, done: int, total: int | None) -> None:
        if self._display is None:
            self._display = self._stack.enter_context(_display())
        if name not in self._tasks:
            self._tasks[name] = self._display.add_task(name, total=total, completed=done)
        self._display.update(self._tasks[name], completed=done, total=total)


def _display() -> "rich.progress.Progress":
    from rich import console, progress

    return progress.Progress(
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.DownloadColumn(),
        progress.TimeRemainingColumn(),
        console=console.Console(stderr=True),
        redirect_stdout=False,
    )
