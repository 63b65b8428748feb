"""The values of a call, drawn from a seed so that they fit one journey along one line."""

import datetime
import math
from collections.abc import Mapping
from dataclasses import dataclass
from random import Random
from typing import Literal

from trainer.core.text import Text
from trainer.italian.euphony import MONTHS as MONTHS

Kind = Literal[
    "train", "number", "code", "name", "word", "text", "date", "time",
    "station", "halt", "terminus", "control", "km", "milestone",
]  # fmt: skip
PLACES = ("station", "halt", "terminus", "control")
ON_LINE = (*PLACES, "km", "milestone")
SECTION_PARTS = 3
"""A section is cut into this many parts, counted in the order in which the train reaches them."""

_FIRST_DAY = datetime.datetime(2026, 1, 1)
_SPAN_DAYS = 3 * 365
_EARLIEST_MINUTE = 6 * 60
_LATEST_MINUTE = 19 * 60
_STATION_MARGIN_TENTHS_KM = 3
"""A point of the open line is at least this far from a station."""
_TRIES_TO_DIFFER = 20
_DAYS_IN_EVERY_MONTH = 28
_MAX_RIVAL_NUMBERS = 20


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
    same_as: str = ""
    """The name of a number that this one copies, as far as its own range allows."""
    parity_of: str = ""
    """The name of a number. This is its own first choice if that is even, or else its last."""
    post_before: str = ""
    """The name of a kilometre. This is the last kilometre post that the train passed before it."""
    only_at: tuple[tuple[str, tuple[str, ...]], ...] = ()
    """Choices that make sense at some stations only, each with those stations."""

    @property
    def source(self) -> str:
        """The name of the value that this one depends on, if any."""
        return self.same_as or self.parity_of or self.post_before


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
    """1 towards the higher kilometres, -1 towards the lower."""

    def station(self, offset: int) -> tuple[str, float]:
        """The name and kilometre of the station that lies this many stations ahead."""
        return self.line.stations[self.index + offset * self.direction]

    def options(self, value: Value) -> list[str]:
        """What a value may be from here. Empty if the line has no room for it."""
        if value.kind == "terminus":
            at_high_end = (self.direction > 0) != value.opposite
            name, _ = self.line.stations[-1 if at_high_end else 0]
            return [name]
        if value.kind == "control":
            return self._nearest_control()
        if not self._has_station(value.offset):
            return []
        name, start_km = self.station(value.offset)
        if value.kind == "station":
            return [name]
        if not self._has_station(value.offset + 1):
            return []
        _, end_km = self.station(value.offset + 1)
        return self._between(value, *sorted((start_km, end_km)))

    def _nearest_control(self) -> list[str]:
        km_of = dict(self.line.stations)
        _, here_km = self.station(0)
        return sorted(self.line.controls, key=lambda name: abs(km_of[name] - here_km))[:1]

    def _has_station(self, offset: int) -> bool:
        # The end stations have rules of their own, so a call is there only if it asks to be.
        margin = 0 if self.line.at else 1
        return margin <= self.index + offset * self.direction < len(self.line.stations) - margin

    def _between(self, value: Value, low_km: float, high_km: float) -> list[str]:
        if value.kind == "halt":
            return [name for name, km in self.line.halts if low_km < km < high_km]
        if value.kind == "milestone":
            margin_km = _STATION_MARGIN_TENTHS_KM / 10
            posts = range(math.ceil(low_km + margin_km), math.floor(high_km - margin_km) + 1)
            return [str(km) for km in posts[:: self.direction][value.part - 1 : value.part]]
        first = math.ceil(low_km * 10 + _STATION_MARGIN_TENTHS_KM)
        last = math.floor(high_km * 10 - _STATION_MARGIN_TENTHS_KM)
        tenths = range(first, last + 1)[:: self.direction]
        size = len(tenths) // SECTION_PARTS
        return [f"{n // 10}.{n % 10}" for n in tenths[(value.part - 1) * size : value.part * size]]


def journeys(line: Line, values: Mapping[str, Value]) -> list[Journey]:
    """Every start and direction from which all the values can be drawn."""
    on_line = [value for value in values.values() if value.kind in ON_LINE and not value.one_of]
    termini = {1: line.stations[-1][0], -1: line.stations[0][0]}
    allowed = [
        Journey(line, index, direction)
        for index, (name, _) in enumerate(line.stations)
        for direction, terminus in termini.items()
        if line.at in (None, name) and line.towards in (None, terminus)
    ]
    return [journey for journey in allowed if all(journey.options(value) for value in on_line)]


def draw(values: Mapping[str, Value], line: Line | None, seed: str) -> dict[str, str]:
    """Each value as a rulebook would print it. Two of one kind differ wherever they can.

    Values are drawn in the order of their names. One that depends on another is fitted to it
    afterwards, so that adding such a tie leaves a seed's other values as they were.
    """
    rng = Random(seed)
    journey = rng.choice(journeys(line, values)) if line else None
    now = _FIRST_DAY + datetime.timedelta(
        days=rng.randrange(_SPAN_DAYS), minutes=rng.randrange(_EARLIEST_MINUTE, _LATEST_MINUTE)
    )
    drawn: dict[str, str] = {}
    for name, value in sorted(values.items()):
        if value.same_as:
            continue
        taken = {text for other, text in drawn.items() if values[other].kind == value.kind}
        for _ in range(_TRIES_TO_DIFFER):
            drawn[name] = _draw_one(value, journey, now, rng)
            if drawn[name] not in taken:
                break
    return {name: _fitted(name, value, drawn, journey) for name, value in sorted(values.items())}


def _draw_one(value: Value, journey: Journey | None, now: datetime.datetime, rng: Random) -> str:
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
        first = 0 if numbers[0] % 2 == odd else 1
        numbers = numbers[first::2] or numbers
    letters = "".join(rng.sample(value.letters, min(value.length, len(value.letters))))
    return letters + (f"{rng.choice(numbers):0{value.width}}" if numbers else "")


def _fitted(name: str, value: Value, drawn: Mapping[str, str], journey: Journey | None) -> str:
    """The value as drawn, or as the value or the station that it depends on makes it."""
    if value.same_as:
        number = min(max(int(drawn[value.same_as]), value.numbers[0]), value.numbers[-1])
        return f"{number:0{value.width}}"
    if value.parity_of:
        is_odd = int(drawn[value.parity_of]) % 2
        return value.one_of[-1 if is_odd else 0]
    if value.post_before and journey:
        km = float(drawn[value.post_before].replace(",", "."))
        return str(math.floor(km) if journey.direction > 0 else math.ceil(km))
    here = journey.station(0)[0] if journey else ""
    excluded = {choice for choice, stations in value.only_at if here not in stations}
    if drawn[name] in excluded:
        return next(choice for choice in value.one_of if choice not in excluded)
    return drawn[name]


def rival(value: Value, text: str, line: Line | None, rng: Random) -> str | None:
    """What a careless listener might have understood instead, if anything."""
    others = [other for other in _rivals(value, text, line) if other != text]
    return rng.choice(others) if others else None


def _rivals(value: Value, text: str, line: Line | None) -> list[str]:
    if value.kind in PLACES and line:
        return [name for name, _ in line.stations]
    if value.kind in (*PLACES, "name", "word"):
        return list(value.one_of)
    if value.kind == "text":  # two free texts might mean the same
        return []
    if value.kind == "number" and len(value.numbers) > 1 and value.numbers.step > 1:
        return [f"{number:0{value.width}}" for number in value.numbers[:_MAX_RIVAL_NUMBERS]]
    if value.kind == "date":
        _, _, month_and_year = text.partition(" ")
        return [f"{day} {month_and_year}" for day in range(1, _DAYS_IN_EVERY_MONTH + 1)]
    return _misheard(text, value.letters)


def _misheard(text: str, letters: str) -> list[str]:
    """The text with its last digit, or else its letter, changed."""
    last = max((at for at, char in enumerate(text) if char.isdigit()), default=None)
    if last is None:
        return [letter + text[1:] for letter in letters]
    return [text[:last] + digit + text[last + 1 :] for digit in "123456789"]
