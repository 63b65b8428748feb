"""Which parts of a comparison lie where the sound cannot be trusted."""

import math
from collections.abc import Sequence

from trainer.grading.comparing.comparison import Comparison
from trainer.grading.comparing.links import UnitMatch
from trainer.grading.heard import Disturbance
from trainer.grading.reading.units import Unit


def excuses(
    disturbances: Sequence[Disturbance], link: UnitMatch, before: Unit | None, after: Unit | None
) -> bool:
    """Whether a disturbance may have caused the fault of `link`, said between two other units."""
    if _letters(link.said) < _letters(link.expected) or not link.said:
        # What is lacking may have been lost in the pause on either side.
        start = _end_of(before) if before else -math.inf
        end = _start_of(after) if after else math.inf
    else:
        start, end = _start_of(link.said[0]), _end_of(link.said[-1])
    return any(each.start <= end and start <= each.end for each in disturbances)


def unproven_links(disturbances: Sequence[Disturbance], comparison: Comparison) -> list[UnitMatch]:
    """For each disturbance that prevents a pass, the expected words that were said nearest it."""
    links = [link for link in comparison.links if link.expected and link.said]
    return [
        min(links, key=lambda link: _distance_s(link, each))
        for each in disturbances
        if each.prevents_pass and links
    ]


def _distance_s(link: UnitMatch, disturbance: Disturbance) -> float:
    middle = (disturbance.start + disturbance.end) / 2
    return max(_start_of(link.said[0]) - middle, middle - _end_of(link.said[-1]))


def _letters(units: Sequence[Unit]) -> int:
    return sum(len(unit.key) for unit in units)


def _start_of(unit: Unit) -> float:
    return unit.tokens[0].start or 0.0


def _end_of(unit: Unit) -> float:
    return unit.tokens[-1].end or 0.0
