"""The words before a value, by which protocollo tells a value that moved into another role."""

from collections.abc import Sequence
from typing import NamedTuple

from trainer.grading.reading.lexicon import Lexicon
from trainer.grading.reading.units import Unit

_REACH = 5
"""How many words before a value can say what it is for."""
_DAY = "day"
_YEAR = "year"


class ValueRole(NamedTuple):
    """`dal binario 3` has the governor `da` and the label `binario`."""

    governors: frozenset[str] = frozenset()
    label: str = ""

    def fits(self, other: "ValueRole") -> bool:
        """Whether they can be one role. A label may be left out, a governor may not."""
        labels = {self.label, other.label} - {""}
        return self.governors == other.governors and len(labels) < 2


def roles_of(units: Sequence[Unit], lexicon: Lexicon) -> dict[Unit, ValueRole]:
    """The role of each value."""
    roles: dict[Unit, ValueRole] = {}
    for at, unit in enumerate(units):
        if unit.is_value:
            roles[unit] = _role(units, at, roles, lexicon)
    return roles


def _role(
    units: Sequence[Unit], at: int, roles: dict[Unit, ValueRole], lexicon: Lexicon
) -> ValueRole:
    unit, governors, labels = units[at], set[str](), list[str]()
    first = at
    while first > max(0, at - _REACH):
        key, destination = units[first - 1].key, _has(units[first], lexicon.vocabulary.to)
        if key in lexicon.governing and not (destination and key in ("da", "o")):
            governors.add(key)
        elif destination or governors or not (key in lexicon.labels or key in lexicon.light):
            break
        elif key in lexicon.labels:
            if key in lexicon.measures and first > 1 and units[first - 2].kind == "number":
                break
            labels.append(key)
        first -= 1
    label = _label(units, at, labels, lexicon)
    before = units[first - 1] if first else None
    if (
        before in roles
        and before
        and not governors
        and not _has(units[first], lexicon.vocabulary.to)
    ):
        inherited = roles[before]
        if unit.kind == "month" or label == _YEAR:
            return ValueRole(inherited.governors, label)
        listed = _has(units[first], frozenset("e")) or "fra" in inherited.governors
        if listed and before.kind == unit.kind and label in ("", inherited.label):
            return inherited
    return ValueRole(frozenset(governors), label)


def _label(units: Sequence[Unit], at: int, labels: list[str], lexicon: Lexicon) -> str:
    if units[at].kind == "name":
        return next((lexicon.labels[key] for key in labels if key in lexicon.titles), "")
    if units[at].kind == "month":
        return ""
    after = units[at + 1] if at + 1 < len(units) else None
    if after and after.kind == "month":
        return _DAY
    if after and after.key in lexicon.measures and not (labels and _leads(units, at + 1)):
        return lexicon.labels[after.key]
    if labels:
        return lexicon.labels[labels[0]]
    return _YEAR if at and units[at - 1].kind == "month" else ""


def _leads(units: Sequence[Unit], at: int) -> bool:
    """Whether a measure stands before its number, as in `metri 200`."""
    return at + 1 < len(units) and units[at + 1].kind == "number" and not units[at + 1].lead


def _has(unit: Unit, words: frozenset[str]) -> bool:
    return any(small.kind == "minor" and small.key in words for small in unit.lead)
