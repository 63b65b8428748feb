"""The log of internal errors, which a user can send to the maintainers without reading it.

It says where in the code an error arose, and nothing about the data. An exception's message and
notes are left out, because they may quote what a trainee said. So are the folders above the
code, because they hold the user's name.
"""

import sys
import threading
import time
import traceback
from collections.abc import Iterator
from pathlib import Path

from trainer.core import paths

#: Past this size the log becomes `errors.old.log`, in the place of the one before.
MAX_LOG_BYTES = 200_000
#: Of each traceback the innermost frames are kept, and of a chain of errors the latest.
MAX_FRAMES = 40
MAX_CHAINED_ERRORS = 8

_lock = threading.Lock()


def record(error: BaseException) -> Path | None:
    """Add an error's traceback to the log. Returns the log, or None if it cannot be written."""
    entry = "\n".join((_heading(), *_describe(error), "", ""))
    log = paths.home() / "errors.log"
    try:
        with _lock:
            log.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            if log.exists() and log.stat().st_size > MAX_LOG_BYTES:
                log.replace(log.with_suffix(".old.log"))
            with log.open("a", encoding="utf-8") as file:
                file.write(entry)
    except OSError:
        return None
    return log


def _heading() -> str:
    from importlib import metadata

    try:
        version = metadata.version("gsmr-trainer")
    except metadata.PackageNotFoundError:
        version = "(not installed)"
    now = time.strftime("%Y-%m-%d %H:%M:%S UTC", time.gmtime())
    return f"{now}  gsmr-trainer {version}, Python {sys.version.split()[0]}, {sys.platform}"


def _describe(error: BaseException) -> Iterator[str]:
    """The error, then those that led to it."""
    pending = [error]
    for _ in range(MAX_CHAINED_ERRORS):
        if not pending:
            return
        current = pending.pop(0)
        kind = f"{type(current).__module__}.{type(current).__qualname__}"
        yield kind if current is error else f"after {kind}"
        yield from _frames(current)
        if isinstance(current, BaseExceptionGroup):
            pending.extend(current.exceptions)
        if earlier := current.__cause__ or current.__context__:
            pending.append(earlier)


def _frames(error: BaseException) -> Iterator[str]:
    for frame in traceback.extract_tb(error.__traceback__, limit=-MAX_FRAMES):
        yield f'  File "{_short_name(frame.filename)}", line {frame.lineno}, in {frame.name}'
        if frame.line:
            yield f"    {frame.line}"


def _short_name(filename: str) -> str:
    """A module's file, from its top package down."""
    file = Path(filename)
    above = file.parent
    while (above / "__init__.py").exists() and above != above.parent:
        above = above.parent
    return file.relative_to(above).as_posix()
