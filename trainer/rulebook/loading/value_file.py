"""Reading values and lines from YAML."""

import math
import re
from dataclasses import replace
from typing import TypeVar, get_args

from trainer.core.text import Text
from trainer.rulebook.loading.text_file import read_both
from trainer.rulebook.loading.yaml_file import Node, Problems
from trainer.rulebook.values import ON_LINE, Kind, Line, Value

T = TypeVar("T", bound=str)
MAX_STATIONS = 200

_KEYS = (
    "kind",
    "label",
    "one_of",
    "range",
    "step",
    "letters",
    "length",
    "offset",
    "part",
    "opposite",
)
_RANGE = re.compile(r"([0-9]{1,8}) ?[-–] ?([0-9]{1,8})")
_YES, _NO = ("yes", "true", "on", "sì", "si"), ("no", "false", "off")


def read_number(node: Node, low: float, high: float) -> float:
    """A number within bounds, with a decimal point or comma."""
    try:
        number = float(node.text().replace(",", "."))
    except ValueError:
        number = math.nan
    if not low <= number <= high:
        raise node.error(
            f"a number from {low:g} to {high:g} is needed here",
            f"qui serve un numero da {low:g} a {high:g}",
        )
    return number


def read_flag(node: Node | None) -> bool:
    """`yes` or `no`; an absent key is no."""
    if node and node.text().lower() not in _YES + _NO:
        raise node.error("yes or no is needed here", "qui serve yes oppure no")
    return node is not None and node.text().lower() in _YES


def read_choice(node: Node, known: tuple[T, ...]) -> T:
    """One of a few fixed words."""
    for word in known:
        if word == node.text():
            return word
    raise node.unknown("choice", "la scelta", node.text(), known)


def read_value(name: str, node: Node, base: Value | None, problems: Problems) -> Value:
    """A value. A text or a list gives the choices; what is not given is taken from `base`."""
    if not isinstance(node.value, dict):
        node = Node({"one_of": node}, node.file, node.line)
    keys = node.mapping(_KEYS, (), problems)
    value = base or Value(_guess_kind(keys), Text(name, name))
    if "kind" in keys:
        value = Value(read_choice(keys["kind"], get_args(Kind)), value.label)
    if "range" in keys:
        value = _with_range(value, keys["range"], keys.get("step"))
    if "letters" in keys:
        if not re.fullmatch("[A-Z]+", letters := keys["letters"].text()):
            raise keys["letters"].error(
                "capital letters are needed, such as ABC", "servono lettere maiuscole, come ABC"
            )
        value = replace(value, letters=letters)
    value = replace(
        value,
        label=read_both(keys["label"], problems) if "label" in keys else value.label,
        one_of=keys["one_of"].texts() if "one_of" in keys else value.one_of,
        offset=int(read_number(keys["offset"], -1440, 1440)) if "offset" in keys else value.offset,
        length=int(read_number(keys["length"], 1, 26)) if "length" in keys else value.length,
        part=int(read_number(keys["part"], 1, 3)) if "part" in keys else value.part,
        opposite=read_flag(keys["opposite"]) if "opposite" in keys else value.opposite,
    )
    drawn = value.numbers or value.letters or value.kind in (*ON_LINE, "date", "time")
    if not (all(value.one_of) if value.one_of else drawn):
        raise node.error(
            f"'{name}' has nothing to choose from; give it one_of, range or letters",
            f"'{name}' non ha nulla fra cui scegliere; indicare one_of, range o letters",
        )
    return value


def _guess_kind(keys: dict[str, Node]) -> Kind:
    if "letters" in keys:
        return "code"
    choices = keys["one_of"].texts() if "one_of" in keys else ()
    return "number" if all(choice.isdecimal() for choice in choices) else "text"


def _with_range(value: Value, node: Node, step: Node | None) -> Value:
    found = _RANGE.fullmatch(node.text())
    if not found or int(found[1]) > int(found[2]):
        raise node.error(
            "a range such as 10-80 is needed here", "qui serve un intervallo, come 10-80"
        )
    every = int(read_number(step, 1, 10_000)) if step else 1
    numbers = range(int(found[1]), int(found[2]) + 1, every)
    return replace(value, one_of=(), numbers=numbers, width=len(found[1]))


def read_line(node: Node, at: Node | None, towards: Node | None, problems: Problems) -> Line:
    """A line, with the station and the direction that a scenario may fix."""
    keys = node.mapping(("halts", "controls"), ("stations",), problems)
    stations = _places(keys["stations"])
    if not 2 <= len(stations) <= MAX_STATIONS:
        raise keys["stations"].error(
            f"a line needs from 2 to {MAX_STATIONS} stations",
            f"una linea deve avere da 2 a {MAX_STATIONS} stazioni",
        )
    names = tuple(name for name, _ in stations)
    controls = keys["controls"].items() if "controls" in keys else []
    return Line(
        stations,
        _places(keys["halts"]) if "halts" in keys else (),
        tuple(read_choice(control, names) for control in controls) or names,
        read_choice(at, names) if at else None,
        read_choice(towards, (names[0], names[-1])) if towards else None,
    )


def _places(node: Node) -> tuple[tuple[str, float], ...]:
    places = ((name, read_number(km, 0, 2000)) for name, km in node.mapping().items())
    return tuple(sorted(places, key=lambda place: place[1]))
