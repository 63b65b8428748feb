"""`validate`: check phraseology files, and play every call with its own model answers."""

import argparse
from pathlib import Path

from trainer.cli.output import printable, tr, tr_n
from trainer.core import paths
from trainer.core.errors import FileError, TrainerError
from trainer.core.files import existing_folder
from trainer.core.text import msg
from trainer.course import Course
from trainer.dialogue import Call
from trainer.dialogue.rehearsal import model_turns
from trainer.rulebook.library import Library, yaml_files
from trainer.rulebook.loading.node import Node, YamlError
from trainer.rulebook.scenario import Scenario
from trainer.rulebook.validation import validate

_OWN_SEEDS = 5
"""A school's own calls are played with this many seeds, and the built-in ones that they change
with one."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "folder",
        nargs="?",
        type=Path,
        metavar="DIR",
        help=tr("a folder of YAML, or one file (default: the phraseology in use)"),
    )


def run(args: argparse.Namespace) -> int:
    folder = args.folder or args.phraseology
    if args.folder and not (folder.is_file() or yaml_files(existing_folder(folder))):
        raise FileError(folder, msg("there is no YAML file here. Their names end in .yaml."))
    library, scenarios, problems = validate(folder)
    if not problems:  # a call with a mistake in it may have no end
        problems += _course_problems(library)
        built_in = {s.id: s.source for s in Library().scenarios()} if folder else {}
        for scenario in scenarios:
            if scenario.source != built_in.get(scenario.id):
                at = library.definition(scenario.id)
                own = not Path(at.file).is_relative_to(paths.PHRASEOLOGY)
                problems += _rehearse(scenario, at, _OWN_SEEDS if own else 1)
    for problem in sorted(problems, key=lambda problem: (problem.file, problem.line)):
        print(printable(problem.message(args.lang)))
    if problems:
        print(tr("Problems: {count}.", count=len(problems)))
        return 1
    count = len(scenarios)
    print(tr_n("No problems in {count} scenario.", "No problems in {count} scenarios.", count))
    return 0


def _course_problems(library: Library) -> list[YamlError]:
    """Those of the lessons and the glossary. An entry for every rulebook is read for each."""
    problems: list[YamlError] = []
    Course(library, problems).read_all()
    return list({str(problem): problem for problem in problems}.values())


def _rehearse(scenario: Scenario, at: Node, seeds: int) -> list[YamlError]:
    """The first model answer that does not pass, if any."""
    try:
        calls = (Call(scenario, seed, role) for seed in range(seeds) for role in scenario.roles)
        turns = (turn for call in calls for turn in model_turns(call))
        turn = next((turn for turn in turns if turn.result.verdict != "pass"), None)
    except TrainerError as error:
        return [at.error(error.text)]
    if not turn:
        return []
    findings = turn.result.findings
    why = next((finding for finding in findings if finding.fault), findings[0]).message
    cause = msg(
        "the model answer of step '{step}' does not pass: “{answer}”. {why}",
        step=turn.step,
        answer=turn.model,
        why=why,
    )
    return [at.error(cause)]
