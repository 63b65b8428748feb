"""An argument parser whose help and errors are in the language of the run."""

import argparse
import contextlib
from collections.abc import Iterator, Sequence
from typing import NoReturn

from trainer.cli.output import shown, tr
from trainer.core.text import msg_in

#: argparse passes its own phrases through gettext, but comes with no translations. These are the
#: ones that our commands can give, as argparse spells them, so that the catalogues hold them.
ARGPARSE_PHRASES = (
    msg_in("argparse", "usage: "),
    msg_in("argparse", "positional arguments"),
    msg_in("argparse", "options"),
    msg_in("argparse", "show this help message and exit"),
    msg_in("argparse", "the following arguments are required: %s"),
    msg_in("argparse", "unrecognized arguments: %s"),
    msg_in("argparse", "not allowed with argument %s"),
    msg_in("argparse", "argument %(argument_name)s: %(message)s"),
    msg_in("argparse", "invalid choice: %(value)r (choose from %(choices)s)"),
    msg_in("argparse", "invalid %(type)s value: %(value)r"),
    msg_in("argparse", "ignored explicit argument %r"),
    msg_in("argparse", "expected one argument"),
    msg_in("argparse", "expected at least one argument"),
)
_USAGE_ERROR_STATUS = 2


@contextlib.contextmanager
def translated_argparse() -> Iterator[None]:
    """Within this block argparse looks its phrases up in our catalogues."""
    by_english = {phrase.en: phrase for phrase in ARGPARSE_PHRASES}

    def gettext(phrase: str) -> str:
        return shown(by_english[phrase]) if phrase in by_english else phrase

    names = vars(argparse)
    original, names["_"] = names["_"], gettext
    try:
        yield
    finally:
        names["_"] = original


class Parser(argparse.ArgumentParser):
    """An error is one line and a hint, without the whole usage."""

    intermixed = False
    """Whether options may stand between optional positional arguments."""

    def parse_all(self, words: Sequence[str], known: argparse.Namespace) -> argparse.Namespace:
        """As `parse_args`, with advice for the usual cause of a word too many."""
        if self.intermixed and self.usage is None:
            # argparse would cut off seven characters, which fits only the English "usage: ".
            usage = self.format_usage()
            self.usage = usage[usage.index(self.prog) :].replace("%", "%%")
        parse = self.parse_known_intermixed_args if self.intermixed else self.parse_known_args
        args, left_over = parse(words, known)
        if left_over:
            message = shown(msg_in("argparse", "unrecognized arguments: %s")) % " ".join(left_over)
            if not left_over[0].startswith("-"):
                message += "\n" + tr("Put a text or a name with spaces between quotation marks.")
            self.error(message)
        return args

    def error(self, message: str) -> NoReturn:
        hint = tr("See `{command} --help`.", command=self.prog)
        self.exit(_USAGE_ERROR_STATUS, f"{self.prog}: {message}\n{hint}\n")
