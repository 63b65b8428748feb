"""The values of a call, drawn from a seed so that they fit one journey along one line."""

import datetime
import math
from collections.abc import Mapping
from dataclasses import dataclass
from random import Random
from typing import Literal

from trainer.core.text import Text

Kind = Literal[
    "train", "number", "code", "name", "word", "text", "date", "time",
    "station", "halt", "terminus", "control", "km", "milestone",
]  # fmt: skip
PLACES = ("station", "halt", "terminus", "control")
ON_LINE = (*PLACES, "km", "milestone")
MONTHS = (
    "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre"
).split()
_FIRST_DAY, _DAYS = datetime.date(2026, 1, 1), 3 * 365
_FIRST_MINUTE, _LAST_MINUTE = 6 * 60, 19 * 60
_KM_PARTS = 3
"""A section has this many points, in the order in which the train reaches them."""


@dataclass(frozen=True)
class Value:
    """How one blank is filled."""

    kind: Kind
    label: Text
    one_of: tuple[str, ...] = ()
    numbers: range = range(0)
    width: int = 0
    """Numbers are padded with zeros to this many digits."""
    letters: str = ""
    length: int = 1
    """How many of the letters are drawn."""
    offset: int = 0
    """Stations ahead of the train, minutes after now, or days after today."""
    part: int = 1
    opposite: bool = False
    """For a train or a terminus: in the other direction."""


@dataclass(frozen=True)
class Line:
    """Places with their kilometres. Odd trains run towards the higher ones."""

    stations: tuple[tuple[str, float], ...]
    halts: tuple[tuple[str, float], ...] = ()
    controls: tuple[str, ...] = ()
    """The stations that have a signaller."""
    at: str | None = None
    towards: str | None = None


@dataclass(frozen=True)
class Journey:
    """Where on the line the train is, and which way it runs."""

    line: Line
    index: int
    direction: int

    def station(self, offset: int) -> tuple[str, float]:
        return self.line.stations[self.index + offset * self.direction]

    def options(self, value: Value) -> list[str]:
        """What a value may be from here. Empty if the line has no room for it."""
        stations = self.line.stations
        if value.kind == "terminus":
            return [stations[-1 if (self.direction > 0) != value.opposite else 0][0]]
        if value.kind == "control":
            km, here = dict(stations), self.station(0)[1]
            return sorted(self.line.controls, key=lambda name: abs(km[name] - here))[:1]
        # The end stations have rules of their own, so a call is there only if it asks to be.
        margin = 0 if self.line.at else 1
        reach = (value.offset,) if value.kind == "station" else (value.offset, value.offset + 1)
        room = range(margin, len(stations) - margin)
        if not all(self.index + offset * self.direction in room for offset in reach):
            return []
        if value.kind == "station":
            return [self.station(value.offset)[0]]
        return self._between(value, *(self.station(offset)[1] for offset in reach))

    def _between(self, value: Value, start: float, end: float) -> list[str]:
        low, high = sorted((start, end))
        if value.kind == "halt":
            return [name for name, km in self.line.halts if low < km < high]
        if value.kind == "milestone":
            posts = range(math.ceil(low + 0.3), math.floor(high - 0.3) + 1)[:: self.direction]
            return [str(km) for km in posts[value.part - 1 : value.part]]
        tenths = range(math.ceil(low * 10 + 3), math.floor(high * 10 - 3) + 1)[:: self.direction]
        size = len(tenths) // _KM_PARTS
        return [f"{n // 10}.{n % 10}" for n in tenths[(value.part - 1) * size : value.part * size]]


def journeys(line: Line, values: Mapping[str, Value]) -> list[Journey]:
    """Every start and direction from which all the values can be drawn."""
    needs = [value for value in values.values() if value.kind in ON_LINE and not value.one_of]
    return [
        journey
        for index, (name, _) in enumerate(line.stations)
        for direction, end in ((1, -1), (-1, 0))
        if line.at in (None, name) and line.towards in (None, line.stations[end][0])
        if all(map((journey := Journey(line, index, direction)).options, needs))
    ]


def draw(values: Mapping[str, Value], line: Line | None, seed: str) -> dict[str, str]:
    """Each value as a rulebook would print it. Two of one kind differ wherever they can."""
    rng = Random(seed)
    journey = rng.choice(journeys(line, values)) if line else None
    now = datetime.datetime.combine(_FIRST_DAY, datetime.time()) + datetime.timedelta(
        days=rng.randrange(_DAYS), minutes=rng.randrange(_FIRST_MINUTE, _LAST_MINUTE)
    )
    drawn: dict[str, str] = {}
    for name, value in sorted(values.items()):
        taken = {text for other, text in drawn.items() if values[other].kind == value.kind}
        for _ in range(20):
            if (text := _draw(value, journey, now, rng)) not in taken:
                break
        drawn[name] = text
    return drawn


def _draw(value: Value, journey: Journey | None, now: datetime.datetime, rng: Random) -> str:
    if value.one_of:
        return rng.choice(value.one_of)
    if value.kind == "date":
        day = now + datetime.timedelta(days=value.offset)
        return f"{day.day} {MONTHS[day.month - 1]} {day.year}"
    if value.kind == "time":
        return f"{now + datetime.timedelta(minutes=value.offset):%H:%M}"
    if journey and value.kind in ON_LINE:
        return rng.choice(journey.options(value))
    numbers = value.numbers
    if journey and value.kind == "train" and numbers.step == 1:
        odd = (journey.direction > 0) != value.opposite
        numbers = numbers[int(numbers[0] % 2 != odd) :: 2] or numbers
    letter = "".join(rng.sample(value.letters, min(value.length, len(value.letters))))
    return letter + (f"{rng.choice(numbers):0{value.width}}" if numbers else "")


def rival(value: Value, text: str, line: Line | None, rng: Random) -> str | None:
    """What a careless listener might have understood instead, if anything."""
    if value.kind in PLACES:
        others = [name for name, _ in line.stations] if line else list(value.one_of)
    elif value.kind in ("name", "word", "text"):  # two free texts might mean the same
        others = [] if value.kind == "text" else list(value.one_of)
    elif value.kind == "number" and len(value.numbers) > 1 and value.numbers.step > 1:
        others = [f"{number:0{value.width}}" for number in value.numbers[:20]]
    elif value.kind == "date":
        others = [f"{day} {text.partition(' ')[2]}" for day in range(1, 29)]
    else:
        others = _slips(text, value.letters)
    others = [other for other in others if other != text]
    return rng.choice(others) if others else None


def _slips(text: str, letters: str) -> list[str]:
    """The text with its last digit, or else its letter, misheard."""
    last = max((at for at, char in enumerate(text) if char.isdigit()), default=None)
    if last is None:
        return [letter + text[1:] for letter in letters]
    return [text[:last] + digit + text[last + 1 :] for digit in "123456789"]
