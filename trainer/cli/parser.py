"""An argument parser that speaks Italian too."""

import argparse
import re
from typing import NoReturn

from trainer.cli.output import language, tr

# argparse ships no translations, so its own phrases are replaced in the finished text.
_ITALIAN = (
    (r"^usage:", "uso:  "),
    (r"^positional arguments:", "argomenti:"),
    (r"^options:", "opzioni:"),
    (r"show\s+this\s+help\s+message\s+and\s+exit", "mostra questo aiuto ed esce"),
    (r"^the following arguments are required", "mancano questi argomenti"),
    (r"^unrecognized arguments", "argomenti sconosciuti"),
    (r"not allowed with argument", "non si può usare con"),
    (r"^argument ", "argomento "),
    (r"invalid choice: (.*) \(choose from", r"scelta non valida: \1 (scegli fra"),
    (r"invalid \w+ value", "valore non valido"),
    (r"expected (at least )?one argument", "manca il valore"),
)


class Parser(argparse.ArgumentParser):
    """Help and errors in the language of the run."""

    def format_help(self) -> str:
        return _localise(super().format_help())

    def error(self, message: str) -> NoReturn:
        hint = tr(f"See `{self.prog} --help`.", f"Vedi `{self.prog} --help`.")
        if re.match("unrecognized arguments: [^-]", message):
            quote = tr(
                "Put a text or a name with spaces between quotation marks.",
                "Metti fra virgolette i testi e i nomi che contengono spazi.",
            )
            hint = f"{quote} {hint}"
        self.exit(2, f"{self.prog}: {_localise(message)}\n{hint}\n")


def _localise(text: str) -> str:
    if language() == "it":
        for pattern, italian in _ITALIAN:
            text = re.sub(pattern, italian, text, flags=re.MULTILINE)
    return text
