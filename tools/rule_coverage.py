"""Rewrite the table of docs/coverage.md from the scenarios: `python -m tools.rule_coverage`."""

import re
from collections import defaultdict
from pathlib import Path

from trainer.rulebook.library import Library

PAGE = Path(__file__).parents[1] / "docs" / "coverage.md"
HEADER = "| Article | Scenarios |\n| --- | --- |\n"
"""The table begins like this, and ends the page."""


def table() -> str:
    """Each cited article, in the rulebooks' order, with the scenarios that cite it."""
    cited = defaultdict(list)
    for scenario in Library().scenarios():
        for rule in scenario.rules:
            cited[rule].append(f"`{scenario.id}`")
    rules = sorted(cited, key=lambda rule: re.sub(r"\d+", lambda n: n[0].zfill(4), rule))
    return HEADER + "".join(f"| {rule} | {', '.join(cited[rule])} |\n" for rule in rules)


if __name__ == "__main__":
    prose = PAGE.read_text(encoding="utf-8").partition(HEADER)[0]
    PAGE.write_text(prose + table(), encoding="utf-8", newline="\n")
