"""`scenarios`: list the calls."""

import argparse
import itertools

from trainer.cli import output
from trainer.cli.output import printable, tr
from trainer.rulebook.library import Library
from trainer.rulebook.scenario import Scenario


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--rulebook",
        type=str.lower,
        metavar="pct|rct",
        help=tr("only this rulebook's calls"),
    )
    parser.add_argument(
        "--format",
        choices=("table", "json"),
        default="table",
        help=tr("form of the list (default: table)"),
    )


def run(args: argparse.Namespace) -> int:
    library = Library(args.phraseology)
    wanted = args.rulebook and library.vocabulary.book(args.rulebook).id
    scenarios = [s for s in library.scenarios() if not wanted or s.rulebook == wanted]
    if args.format == "json":
        entries = [_entry(scenario, args.lang) for scenario in scenarios]
        output.print_json({"format_version": 1, "scenarios": entries})
        return 0
    width = max((len(scenario.id) for scenario in scenarios), default=0)
    for (rulebook, topic), group in itertools.groupby(
        scenarios, lambda s: (s.rulebook, s.topic_title)
    ):
        print(printable(f"{library.vocabulary.book(rulebook).title}: {topic(args.lang)}"))
        for scenario in group:
            title = scenario.title(args.lang) + (" *" if scenario.reconstruction else "")
            print(printable(f"  {scenario.id:<{width}}  {scenario.role:<9}  {title}"))
        print()
    print(
        tr("The middle column is your role. * Some words are reconstructed: `show ID` says which.")
    )
    return 0


def _entry(scenario: Scenario, lang: str) -> dict[str, object]:
    return {
        "id": scenario.id,
        "rulebook": scenario.rulebook,
        "title": scenario.title(lang),
        "role": scenario.role,
        "rules": list(scenario.rules),
        "topic": scenario.topic,
        "roles": list(scenario.roles),
        "reconstruction": scenario.reconstruction and scenario.reconstruction(lang),
    }
