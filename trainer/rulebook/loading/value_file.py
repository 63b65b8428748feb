"""Reading values and lines from YAML."""

import math
import re
from dataclasses import replace
from typing import Any, TypeVar, get_args

from trainer.core.text import Text, msg
from trainer.rulebook.loading.node import Node, Problems
from trainer.rulebook.loading.text_file import read_translated
from trainer.rulebook.values import ON_LINE, SECTION_PARTS, Kind, Line, Value

T = TypeVar("T", bound=str)
MAX_STATIONS = 200
MAX_KM = 2_000

_MAX_STEP = 10_000
_MINUTES_IN_DAY = 24 * 60
_LETTERS_IN_ALPHABET = 26
_WHOLE_NUMBER_BOUNDS = {
    "offset": (-_MINUTES_IN_DAY, _MINUTES_IN_DAY),
    "length": (1, _LETTERS_IN_ALPHABET),
    "part": (1, SECTION_PARTS),
}
_TIES = ("same_as", "parity_of", "post_before")
"""The keys that name another value, on which this one depends."""
_KEYS = (
    "kind", "label", "one_of", "range", "step", "letters", *_WHOLE_NUMBER_BOUNDS, "opposite",
    *_TIES, "only_at",
)  # fmt: skip
_RANGE = re.compile(r"([0-9]{1,8}) ?[-–] ?([0-9]{1,8})")
_YES = ("yes", "true", "on", "sì", "si")
_NO = ("no", "false", "off")


def read_number(node: Node, low: float, high: float) -> float:
    """A number within bounds, with a decimal point or comma."""
    try:
        number = float(node.text().replace(",", "."))
    except ValueError:
        number = math.nan
    if not low <= number <= high:
        raise node.error(
            msg("a number from {low} to {high} is needed here", low=f"{low:g}", high=f"{high:g}")
        )
    return number


def read_flag(node: Node | None) -> bool:
    """`yes` or `no`; an absent key is no."""
    if node and node.text().lower() not in _YES + _NO:
        raise node.error(msg("yes or no is needed here"))
    return node is not None and node.text().lower() in _YES


def read_choice(node: Node, known: tuple[T, ...]) -> T:
    """One of a few fixed words."""
    name = node.text()
    for word in known:
        if word == name:
            return word
    raise node.unknown_name(msg("unknown choice '{name}'", name=name), name, known)


def read_value(name: str, node: Node, base: Value | None, problems: Problems) -> Value:
    """A value. A text or a list gives the choices; what is not given is taken from `base`."""
    if not isinstance(node.value, dict):
        node = Node({"one_of": node}, node.file, node.line)
    keys = node.mapping(_KEYS, (), problems)
    value = base or Value(_guess_kind(keys), Text.verbatim(name))
    if "kind" in keys:
        value = Value(read_choice(keys["kind"], get_args(Kind)), value.label)
    if "range" in keys:
        value = _with_range(value, keys["range"], keys.get("step"))
    value = replace(value, **_read_settings(keys, problems))
    if not _has_choices(value):
        raise node.error(
            msg("'{name}' has nothing to choose from; give it one_of, range or letters", name=name)
        )
    if "only_at" in keys:
        value = _with_stations(value, keys["only_at"])
    return value


def check_tie(value: Value, source: Value, at: Node) -> None:
    """Refuse a value that cannot be worked out from the one that it depends on."""
    if source.source or source.only_at:
        raise at.error(msg("'{name}' itself depends on something else", name=value.source))
    if value.same_as and not (value.numbers and _is_whole_number(source)):
        raise at.error(msg("same_as needs a range, and the name of a whole number"))
    if value.parity_of and not (value.one_of and _is_whole_number(source)):
        raise at.error(msg("parity_of needs choices, and the name of a whole number"))
    if value.post_before and not (value.kind == "milestone" and _is_kilometre(source)):
        raise at.error(msg("post_before needs a milestone, and the name of a kilometre"))


def _is_whole_number(value: Value) -> bool:
    if value.one_of:
        return all(re.fullmatch("[0-9]{1,8}", choice) for choice in value.one_of)
    return value.kind in ("number", "train") and not value.letters


def _is_kilometre(value: Value) -> bool:
    if value.one_of:
        return all(re.fullmatch("[0-9]{1,8}([.,][0-9]+)?", choice) for choice in value.one_of)
    return value.kind == "km" or _is_whole_number(value)


def _read_settings(keys: dict[str, Node], problems: Problems) -> dict[str, Any]:
    """The given keys that stand for one field of a Value each."""
    settings: dict[str, Any] = {
        key: int(read_number(keys[key], *bounds))
        for key, bounds in _WHOLE_NUMBER_BOUNDS.items()
        if key in keys
    }
    if "label" in keys:
        settings["label"] = read_translated(keys["label"], problems)
    if "one_of" in keys:
        settings |= {"one_of": keys["one_of"].texts(), "only_at": ()}
    if "letters" in keys:
        settings["letters"] = _read_letters(keys["letters"])
    if "opposite" in keys:
        settings["opposite"] = read_flag(keys["opposite"])
    ties = [key for key in _TIES if key in keys]
    if len(ties) > 1:
        raise keys[ties[1]].error(msg("a value can depend on one other value only"))
    if ties:
        settings |= dict.fromkeys(_TIES, "") | {ties[0]: keys[ties[0]].text()}
    return settings


def _read_letters(node: Node) -> str:
    if not re.fullmatch("[A-Z]+", node.text()):
        raise node.error(msg("capital letters are needed, such as ABC"))
    return node.text()


def _has_choices(value: Value) -> bool:
    if value.one_of:
        return all(value.one_of)
    return bool(value.numbers or value.letters) or value.kind in (*ON_LINE, "date", "time")


def _guess_kind(keys: dict[str, Node]) -> Kind:
    if "letters" in keys:
        return "code"
    choices = keys["one_of"].texts() if "one_of" in keys else ()
    return "number" if all(choice.isdecimal() for choice in choices) else "text"


def _with_range(value: Value, node: Node, step: Node | None) -> Value:
    found = _RANGE.fullmatch(node.text())
    if not found or int(found[1]) > int(found[2]):
        raise node.error(msg("a range such as 10-80 is needed here"))
    every = int(read_number(step, 1, _MAX_STEP)) if step else 1
    numbers = range(int(found[1]), int(found[2]) + 1, every)
    return replace(value, one_of=(), only_at=(), numbers=numbers, width=len(found[1]))


def _with_stations(value: Value, node: Node) -> Value:
    limited = node.mapping(value.one_of)
    if limited.keys() == set(value.one_of):
        raise node.error(msg("only_at must leave one choice that holds at every station"))
    only_at = tuple((choice, stations.texts()) for choice, stations in limited.items())
    return replace(value, only_at=only_at)


def read_line(node: Node, at: Node | None, towards: Node | None, problems: Problems) -> Line:
    """A line, with the station and the direction that a scenario may fix."""
    keys = node.mapping(("halts", "controls"), ("stations",), problems)
    stations = _read_places(keys["stations"])
    if not 2 <= len(stations) <= MAX_STATIONS:
        raise keys["stations"].error(
            msg("a line needs from 2 to {limit} stations", limit=MAX_STATIONS)
        )
    names = tuple(name for name, _ in stations)
    controls = keys["controls"].items() if "controls" in keys else []
    return Line(
        stations,
        _read_places(keys["halts"]) if "halts" in keys else (),
        tuple(read_choice(control, names) for control in controls) or names,
        read_choice(at, names) if at else None,
        read_choice(towards, (names[0], names[-1])) if towards else None,
    )


def _read_places(node: Node) -> tuple[tuple[str, float], ...]:
    """Names with their kilometres, the lowest first."""
    places = ((name, read_number(km, 0, MAX_KM)) for name, km in node.mapping().items())
    return tuple(sorted(places, key=lambda place: place[1]))
