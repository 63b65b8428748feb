"""A typed call with no clock: one line of standard input answers each turn."""

import codecs
import io
import re
import sys
from collections.abc import Iterator

from trainer.cli.output import language, warn
from trainer.cli.terminal.transcript import View
from trainer.core.errors import TrainerError
from trainer.core.text import msg
from trainer.dialogue import Link
from trainer.practice import Practice

MAX_LINE_CHARACTERS = 10_000
_NOT_UTF8 = re.compile("[\udc80-\udcff]+")


def hold(practice: Practice, view: View) -> None:
    """Play the call until it ends, or the input does. The `End` is left to the caller."""
    events, lines = practice.start(), _lines()
    while True:
        for event in events:
            if isinstance(event, Link) and event.on:
                view.beat(event)
            if event is not practice.call.end:
                view.show(event)
        for warning in practice.warnings():
            warn(warning.message(language()))
        if practice.call.end or (line := next(lines, None)) is None:
            return
        try:
            events = practice.type(checked(line))
        except TrainerError as refusal:
            events = []
            view.again(refusal)


def checked(line: str) -> str:
    """The line, unless it is too long. A part of it could pass where the whole would not."""
    if len(line) > MAX_LINE_CHARACTERS:
        raise TrainerError(
            msg(
                "The line has more than {limit} characters, and does not count. "
                "Give one transmission on each line.",
                limit=MAX_LINE_CHARACTERS,
            )
        )
    return line


def _lines() -> Iterator[str]:
    """Standard input, as a program writes it or as Notepad or PowerShell saved it."""
    source = sys.stdin
    if source is None or source.closed:
        return
    if isinstance(raw := getattr(source, "buffer", None), io.BufferedReader) and not raw.isatty():
        assert isinstance(source, io.TextIOWrapper)
        wide = raw.peek(2)[:2] in (codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)
        source.reconfigure(
            encoding="utf-16" if wide else "utf-8-sig",
            errors="replace" if wide else "surrogateescape",
            newline=None,
        )
    while line := source.readline(MAX_LINE_CHARACTERS + 1):
        rest = line
        while len(rest) > MAX_LINE_CHARACTERS and not rest.endswith("\n"):
            rest = source.readline(MAX_LINE_CHARACTERS + 1)
        yield _NOT_UTF8.sub(_as_windows_1252, line.removesuffix("\n"))


def _as_windows_1252(found: re.Match[str]) -> str:
    return found[0].encode("utf-8", "surrogateescape").decode("cp1252", "replace")
