"""The language and the streams of the command line.

Results go to standard output; progress and warnings go to standard error.
"""

import io
import json
import locale
import os
import re
import sys
from typing import TYPE_CHECKING, TextIO

from trainer.core import catalogue
from trainer.core.text import Text, msg_in, msg_n

if TYPE_CHECKING:
    from rich.console import Console

_language = catalogue.SOURCE_LANGUAGE


def set_language(lang: str) -> None:
    """Choose the language of `tr` for this run."""
    global _language
    _language = lang


def language() -> str:
    """The code of this run's language, such as `it`."""
    return _language


def tr(sentence: str, /, **values: object) -> str:
    """`msg` in the language of this run. It works in `add_arguments` too."""
    return shown(Text(sentence).format(**values))


def tr_n(singular: str, plural: str, count: int, /, **values: object) -> str:
    """`msg_n` in the language of this run."""
    return shown(msg_n(singular, plural, count, **values))


def tr_in(context: str, sentence: str, /, **values: object) -> str:
    """`msg_in` in the language of this run."""
    return shown(msg_in(context, sentence, **values))


def shown(text: Text) -> str:
    """A text in the language of this run."""
    return _as_typed(text(_language))


def program() -> str:
    """What the user types to start the program. run.py puts nothing on the PATH, and says so."""
    return os.environ.get("GSMR_TRAINER_COMMAND", "gsmr-trainer")


def _as_typed(text: str) -> str:
    """The text with each command that it suggests in a form that works for this user."""
    return re.sub("(`|: )gsmr-trainer(?= [a-z])", lambda lead: lead[1] + program(), text)


def locale_language() -> str:
    """The language of the user's system if the interface has it, else English."""
    return catalogue.language_for(_locale_name()) or catalogue.SOURCE_LANGUAGE


def _locale_name() -> str:
    for variable in ("LC_ALL", "LC_MESSAGES", "LANG"):
        if name := os.environ.get(variable):
            return name
    if sys.platform == "win32":
        import ctypes

        return locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultUILanguage(), "")
    return locale.setlocale(locale.LC_CTYPE)  # with no second argument it only asks


def prepare_streams() -> None:
    """Pipes and files carry UTF-8; a terminal keeps its encoding. No character can fail."""
    for name, encoding in (("stdin", "utf-8-sig"), ("stdout", "utf-8"), ("stderr", "utf-8")):
        if (stream := getattr(sys, name)) is None:  # under pythonw, or closed by the caller
            setattr(sys, name, io.StringIO())
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else encoding, errors="replace")


def console(stderr: bool = False, file: TextIO | None = None) -> "Console":
    """A Rich console on which strings are plain text. Style them with `rich.text.Text`."""
    from rich.console import Console

    class _Console(Console):
        def on_broken_pipe(self) -> None:
            raise BrokenPipeError  # Rich would exit with the status of a failed readback

    return _Console(stderr=stderr, file=file, markup=False, emoji=False, highlight=False)


def printable(text: str) -> str:
    """A user's text on one line, without the control codes that a terminal would obey."""
    return text if text.isprintable() else "".join(c if c.isprintable() else " " for c in text)


def print_json(value: object, indent: int | None = 2) -> None:
    """Write JSON to standard output at once; with `indent=None` it is one line."""
    print(json.dumps(value, ensure_ascii=False, indent=indent), flush=True)


def warn(text: str) -> None:
    """Tell the user something that is not a result."""
    print(*map(printable, _as_typed(text).splitlines()), sep="\n", file=sys.stderr, flush=True)
