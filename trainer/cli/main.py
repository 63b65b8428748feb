"""The `gsmr-trainer` command: it picks a command, imports that alone, and reports failures."""

import argparse
import importlib
import keyword
import logging
import os
import sys
import textwrap
import threading
from collections.abc import Sequence
from pathlib import Path

from trainer.cli import output
from trainer.cli.output import shown, tr, tr_in
from trainer.cli.parser import Parser, translated_argparse
from trainer.core import catalogue, paths
from trainer.core.errors import TrainerError
from trainer.core.failures import explain
from trainer.core.files import existing_folder
from trainer.core.text import msg

PROGRAM = "gsmr-trainer"
#: Exit statuses. The last two are those that a shell gives for SIGINT and SIGPIPE.
UNUSABLE = 2
INTERRUPTED = 130
PIPE_CLOSED = 141

#: What each command does. Its code is the module of that name in trainer.cli.commands.
COMMANDS = {
    "serve": msg("open the cab radio and the instructor's desk"),
    "demo": msg("play one recorded call and its debrief"),
    "practice": msg("hold one call in the terminal"),
    "grade": msg("grade readbacks or recorded calls"),
    "bench": msg("measure errors and speed on labelled cases"),
    "course": msg("list the lessons and your progress"),
    "scenarios": msg("list the calls"),
    "show": msg("print a call's sample dialogue and diagram"),
    "validate": msg("check phraseology files"),
    "sessions": msg("list the saved calls"),
    "replay": msg("replay a saved call"),
    "review": msg("overrule a verdict or a finding, or comment"),
    "regrade": msg("grade a saved call again and show what changed"),
    "delete": msg("delete a saved call or a trainee for good"),
    "export": msg("write saved calls to one file"),
    "import": msg("add the calls of an exported file"),
    "accounts": msg("list, add, reset and remove accounts"),
    "backup": msg("write the records, accounts and settings to one file"),
    "restore": msg("put a backup in place"),
    "models": msg("install and verify models"),
    "doctor": msg("check microphone, speaker and engines"),
}


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return its exit status."""
    output.prepare_streams()
    # NumPy's matrices are small here, and its own threads would spin on the cores that the
    # encoder and the batch's workers need. They are counted when NumPy is first imported.
    for variable in ("OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ.setdefault(variable, "1")
    logging.getLogger("trainer").handlers = [_Warnings()]
    usual_hook, threading.excepthook = threading.excepthook, _report_thread_failure
    try:
        with translated_argparse():
            status = _run(sys.argv[1:] if argv is None else argv)
        sys.stdout.flush()
        return status
    except KeyboardInterrupt:
        output.warn(tr("Interrupted."))
        return INTERRUPTED
    except BrokenPipeError:
        # The reader has gone, as `head` does. Python's last flush must not fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return PIPE_CLOSED
    except Exception as error:
        _report(error)
        return UNUSABLE
    finally:
        threading.excepthook = usual_hook


def _report(error: Exception) -> None:
    output.warn(f"{PROGRAM}: {explain(error).message(output.language())}")


def _report_thread_failure(failure: threading.ExceptHookArgs) -> None:
    if isinstance(failure.exc_value, Exception):
        _report(failure.exc_value)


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
    shared.chosen_lang = shared.lang  # None unless --lang was given
    shared.lang = shared.lang or output.language()
    output.set_language(shared.lang)
    name, arguments = _command_and_arguments(rest)
    module = f"{name}_" if keyword.iskeyword(name) else name
    command = importlib.import_module(f"trainer.cli.commands.{module}")
    parser = _parser(f"{PROGRAM} {name}", description=shown(COMMANDS[name]))
    command.add_arguments(parser)
    args = parser.parse_all(arguments, shared)
    args.phraseology = _school_folder(args.phraseology)
    return int(command.run(args))


def _command_and_arguments(words: list[str]) -> tuple[str, list[str]]:
    """Exits after the overview, the version or a mistake. With no command it is `serve`."""
    if words[:1] == ["help"]:
        words = [*words[1:], "--help"]
    if not words:
        return "serve", []
    first, *others = words
    if first in COMMANDS:
        return first, others
    if first in ("-h", "--help", "--version") or not first.startswith("-"):
        return _overview().parse_args([first]).command, others
    if late := next((word for word in others if word in COMMANDS), None):
        example = f"{PROGRAM} {late} {first}"
        _overview().error(tr("Write the command before its options: {example} …", example=example))
    return "serve", words


def _parser(prog: str, add_help: bool = True, description: str | None = None) -> Parser:
    parser = Parser(prog, description=description, add_help=add_help, allow_abbrev=False)
    group = parser.add_argument_group(tr("for every command"))
    group.add_argument(
        "--lang",
        choices=catalogue.languages(),
        type=lambda name: catalogue.language_for(name) or name,
        help=tr("language of explanations (default: the system's)"),
    )
    group.add_argument(
        "--phraseology",
        type=Path,
        metavar="DIR",
        help=tr("a school's YAML, which adds to or overrides the built-in"),
    )
    return parser


def _overview() -> Parser:
    """The parser of the first word alone: it prints the help, the version or an error."""
    from importlib import metadata

    parser = _parser(
        PROGRAM,
        description=tr(
            "Practise and grade Italian railway radio calls, offline.\n"
            "With no command it runs `serve`."
        ),
    )
    parser.formatter_class = argparse.RawDescriptionHelpFormatter
    rows = [tr("commands:")]
    rows += (f"  {name:<11}{shown(purpose)}" for name, purpose in COMMANDS.items())
    if output.language() != catalogue.SOURCE_LANGUAGE:
        note = tr_in("note on this translation", "The texts were written in English.")
        rows += ("", textwrap.fill(note))
    parser.epilog = "\n".join(rows)
    parser.add_argument(
        "command",
        choices=COMMANDS,
        metavar=tr("COMMAND"),
        help=tr("see below"),
    )
    try:
        version = metadata.version(PROGRAM)
    except metadata.PackageNotFoundError:
        version = tr("(not installed)")
    parser.add_argument(
        "--version",
        action="version",
        version=f"{PROGRAM} {version}",
        help=tr("show the version"),
    )
    return parser


def _school_folder(chosen: Path | None) -> Path | None:
    """The folder given, else `phraseology` in the home folder if there is one."""
    if chosen is None:
        usual = paths.home() / "phraseology"
        return usual if usual.is_dir() else None
    return existing_folder(chosen)
