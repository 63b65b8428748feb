"""The `gsmr-trainer` command: it picks a command, imports that alone, and reports failures."""

import argparse
import importlib
import logging
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from trainer.cli import output
from trainer.cli.output import tr
from trainer.cli.parser import Parser
from trainer.core import catalogue, paths
from trainer.core.errors import TrainerError
from trainer.core.files import existing_folder, explain

PROGRAM = "gsmr-trainer"
UNUSABLE, INTERRUPTED, PIPE_CLOSED = 2, 130, 141

#: Command: its module in trainer.cli, then what it does in English and in Italian.
COMMANDS = {
    "serve": (
        "serve",
        "open the cab radio and the instructor's desk",
        "apre la radio di cabina e il banco dell'istruttore",
    ),
    "demo": (
        "demo",
        "play one recorded call and its debrief",
        "esegue una conversazione registrata, con il resoconto",
    ),
    "practice": ("practice", "hold one call in the terminal", "una conversazione nel terminale"),
    "grade": (
        "grade",
        "grade readbacks or recorded calls",
        "valuta ripetizioni o conversazioni registrate",
    ),
    "bench": (
        "bench",
        "measure errors and speed on labelled cases",
        "misura errori e velocità su casi etichettati",
    ),
    "scenarios": ("scenarios", "list the calls", "elenca le conversazioni"),
    "show": (
        "show",
        "print a call's sample dialogue and diagram",
        "mostra dialogo d'esempio e diagramma di una conversazione",
    ),
    "validate": ("validate", "check phraseology files", "controlla i file di fraseologia"),
    "sessions": ("sessions", "list the saved calls", "elenca le conversazioni salvate"),
    "replay": ("replay", "replay a saved call", "riascolta una conversazione salvata"),
    "review": (
        "review",
        "overrule a verdict or a finding, or comment",
        "corregge un esito o un rilievo, o commenta",
    ),
    "regrade": (
        "regrade",
        "grade a saved call again and show what changed",
        "rivaluta una conversazione salvata e mostra le differenze",
    ),
    "delete": (
        "delete",
        "delete a saved call or a trainee for good",
        "elimina per sempre una conversazione o un allievo",
    ),
    "export": (
        "export",
        "write saved calls to one file",
        "scrive le conversazioni salvate in un file",
    ),
    "import": (
        "import_",
        "add the calls of an exported file",
        "aggiunge le conversazioni di un file esportato",
    ),
    "models": ("models", "install and verify models", "installa e verifica i modelli"),
    "doctor": (
        "doctor",
        "check microphone, speaker and engines",
        "controlla microfono, altoparlante e motori",
    ),
}


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit status."""
    output.prepare_streams()
    # NumPy's matrices are small here, and its own threads would spin on the cores that the
    # encoder and the batch's workers need. They are counted when NumPy is first imported.
    for variable in ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ.setdefault(variable, "1")
    logging.getLogger("trainer").handlers = [_Warnings()]
    try:
        status = _run(sys.argv[1:] if argv is None else argv)
        sys.stdout.flush()
        return status
    except KeyboardInterrupt:
        output.warn(tr("Interrupted.", "Interrotto."))
        return INTERRUPTED
    except BrokenPipeError:
        # The reader has gone, as `head` does. Python's last flush must not fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return PIPE_CLOSED
    except (TrainerError, OSError, ImportError, MemoryError) as error:
        output.warn(f"{PROGRAM}: {explain(error).message(output.language())}")
        return UNUSABLE


class _Warnings(logging.Handler):
    """Shows what the lower layers log, in the language of the run."""

    def emit(self, record: logging.LogRecord) -> None:
        said = record.msg
        if isinstance(said, TrainerError):
            output.warn(said.message(output.language()))
        else:
            output.warn(self.format(record))


def _run(argv: Sequence[str]) -> int:
    # The shared options are taken out first, so that they may stand anywhere.
    output.set_language(output.locale_language())
    shared, rest = _parser(PROGRAM, add_help=False).parse_known_args(argv)
    shared.lang = shared.lang or output.language()
    output.set_language(shared.lang)
    if rest[:1] == ["help"]:
        rest = [*rest[1:], "--help"]
    if not rest or (rest[0].startswith("-") and rest[0] not in ("-h", "--help", "--version")):
        rest = ["serve", *rest]
    name = rest[0] if rest[0] in COMMANDS else _overview().parse_args(rest[:1]).command
    module, en, it = COMMANDS[name]
    command = importlib.import_module(f"trainer.cli.commands.{module}")
    parser = _parser(f"{PROGRAM} {name}", description=tr(en, it))
    command.add_arguments(parser)
    args = parser.parse_args(rest[1:], shared)
    args.phraseology = _school_folder(args.phraseology)
    return int(command.run(args))


def _parser(prog: str, add_help: bool = True, description: str | None = None) -> Parser:
    parser = Parser(prog, description=description, add_help=add_help, allow_abbrev=False)
    group = parser.add_argument_group(tr("for every command", "per ogni comando"))
    group.add_argument(
        "--lang",
        choices=catalogue.languages(),
        type=lambda name: catalogue.language_for(name) or name,
        help=tr(
            "language of explanations (default: the system's)",
            "lingua delle spiegazioni (predefinita: quella del sistema)",
        ),
    )
    group.add_argument(
        "--phraseology",
        type=Path,
        metavar="DIR",
        help=tr(
            "a school's YAML, which adds to or overrides the built-in",
            "i file YAML della scuola, che integrano o sostituiscono quelli inclusi",
        ),
    )
    return parser


def _overview() -> Parser:
    """The parser of the first word alone: it prints the help, the version or an error."""
    from importlib import metadata

    parser = _parser(
        PROGRAM,
        description=tr(
            "Practise and grade Italian railway radio calls, offline.\n"
            "With no command it runs `serve`.",
            "Esercita e valuta le comunicazioni radio ferroviarie, senza rete.\n"
            "Senza comando esegue `serve`.",
        ),
    )
    parser.formatter_class = argparse.RawDescriptionHelpFormatter
    rows = (f"  {name:<11}{tr(en, it)}" for name, (_, en, it) in COMMANDS.items())
    parser.epilog = "\n".join((tr("commands:", "comandi:"), *rows))
    parser.add_argument(
        "command",
        choices=COMMANDS,
        metavar=tr("COMMAND", "COMANDO"),
        help=tr("see below", "vedi sotto"),
    )
    try:
        version = metadata.version(PROGRAM)
    except metadata.PackageNotFoundError:
        version = tr("(not installed)", "(non installato)")
    parser.add_argument(
        "--version",
        action="version",
        version=f"{PROGRAM} {version}",
        help=tr("show the version", "mostra la versione"),
    )
    return parser


def _school_folder(chosen: Path | None) -> Path | None:
    """The folder given, else `phraseology` in the home folder if there is one."""
    if chosen is None:
        usual = paths.home() / "phraseology"
        return usual if usual.is_dir() else None
    return existing_folder(chosen)
