"""`show`: a scenario's sample dialogue and its state diagram."""

import argparse
import shutil
import textwrap

from trainer.cli.output import printable, tr
from trainer.core.text import msg
from trainer.dialogue import Script
from trainer.dialogue.diagram import diagram
from trainer.rulebook.library import Library
from trainer.rulebook.scenario import Step

_MIN_COLUMNS = 40
#: The columns and lines that are assumed where the output is no terminal.
_SIZE_OF_A_PIPE = (100, 24)
_ACTIONS = {
    "silence": msg("(stays silent)"),
    "stop": msg("(stops)"),
    "move": msg("(sets off)"),
}
_LINK = {
    True: msg("(link monitoring on)"),
    False: msg("(link monitoring off)"),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("scenario", metavar="ID", help=tr("an id from `scenarios`"))
    parser.add_argument(
        "--seed",
        type=int,
        metavar="N",
        help=tr("draw the values (default: those of the rulebook's example, if it has one)"),
    )
    parser.add_argument(
        "--diagram",
        action="store_true",
        help=tr("print only the Mermaid diagram"),
    )


def run(args: argparse.Namespace) -> int:
    scenario = Library(args.phraseology).get(args.scenario)
    if not args.diagram:
        drawn = args.seed is not None
        script = Script(scenario, args.seed if drawn else 1, {} if drawn else scenario.example)
        _print_dialogue(script, args.lang)
    print(diagram(scenario))
    return 0


def _print_dialogue(script: Script, lang: str) -> None:
    scenario = script.scenario
    _print(f"{scenario.id}: {scenario.title(lang)}")
    _print("; ".join(scenario.rules))
    print()
    _print(script.prose(scenario.briefing)(lang))
    if scenario.reconstruction:
        _print(scenario.reconstruction(lang), "* ")
    print()
    width, linked = max(map(len, scenario.roles)) + 3, False
    for step in scenario.main_path():
        if step.note:
            _print(f"({script.prose(step.note)(lang)})", " " * width)
        if step.link not in (None, linked):
            linked = not linked
            _print(_LINK[linked](lang), " " * width)
        _print(_line(step, script, lang), f"{step.by}:".ljust(width))
    print()


def _line(step: Step, script: Script, lang: str) -> str:
    if step.action == "speech":
        return script.spoken(script.step_wordings(step)[0])
    return _ACTIONS[step.action](lang)


def _print(text: str, lead: str = "") -> None:
    width = max(_MIN_COLUMNS, shutil.get_terminal_size(_SIZE_OF_A_PIPE).columns - 1)
    lines = textwrap.wrap(
        printable(text),
        width,
        initial_indent=printable(lead),
        subsequent_indent=" " * len(lead),
        break_on_hyphens=False,
    )
    print(*lines, sep="\n")
