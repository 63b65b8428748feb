"""Finds the named fields among the units of an expected text."""

from collections.abc import Sequence

from trainer.grading.expectation import Field
from trainer.grading.reading.expected import ParsedExpected
from trainer.grading.reading.units import Unit
from trainer.italian.tokens import fold


def locate(model: ParsedExpected, fields: Sequence[Field]) -> dict[Unit, Field]:
    """The field of each unit that is in one."""
    found: dict[Unit, Field] = {}
    texts = [fold(unit.text) for unit in model.all] if fields else []
    # A field takes the first free place; then the places left over, where it is said again.
    for repeated in (False, True):
        for field in fields:
            value = fold(field.value)
            for start in range(len(texts)):
                end, rest = start, value
                while rest and end < len(texts) and rest.startswith(texts[end]):
                    end, rest = end + 1, rest[len(texts[end]) :]
                units = model.all[start:end]
                if not rest and not any(unit in found for unit in units):
                    found |= dict.fromkeys(units, field)
                    if not repeated:
                        break
    return found
