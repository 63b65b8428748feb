"""Every way that a recorded call can go on from each point, and how unusual each is.

A cost is in words: a move that costs 3 is as unlikely as three words that do not belong.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import takewhile
from typing import Literal

from trainer.recorded_calls.wordings import ScenarioWordings
from trainer.rulebook.scenario import END, Step

Kind = Literal["step", "again", "ask", "aside", "later", "link", "echo", "stray"]
"""A `step` of the scenario, or the last one `again`; `ask` for that; an `aside`, such as
`aspettare`; calling back `later`; the spoken `link` word; an `echo` of an order that calls for
silence; or `stray` speech."""

_UNASKED_REPEAT, _IGNORED_REQUEST, _ASIDE, _CORRECTION, _ITEM = 3.0, 3.0, 1.5, 0.5, 0.5
#: For the first step that is left out, and for each one more.
_SKIP, _FURTHER_SKIP = 4.0, 0.5
_RESTART, _ECHO = 1.0, 0.3
_ASIDES: dict[str, Kind] = {
    "ask_again": "ask",
    "ask_wait": "aside",
    "waiting": "aside",
    "ask_spell": "aside",
    "spell": "aside",
    "ask_later": "later",
    "give_up": "later",
}


@dataclass(frozen=True)
class Utterance:
    """One thing that a transmission can be."""

    kind: Kind
    party: str = ""
    """Empty where either party may have said it."""
    step: str = ""
    item: str | None = None
    """The one value that is corrected or read back by itself."""
    texts: tuple[str, ...] = ()
    """Its wordings, with stand-ins for the values."""
    readback: bool = False


@dataclass(frozen=True)
class Point:
    """Where a call stands: after this step, and perhaps after a request to repeat it."""

    after: str = ""
    asked: bool = False


@dataclass(frozen=True)
class Move:
    """A transmission that takes the call from one point to another."""

    source: Point
    target: Point
    utterance: Utterance
    cost: float = 0.0
    skipped: tuple[str, ...] = ()
    """The steps that should have come first."""
    begins: bool = False
    """It is the first transmission of a call."""


STRAY = Utterance("stray")
START = Point()


class CallGraph:
    """The graph of one scenario."""

    def __init__(self, lines: ScenarioWordings) -> None:
        self._lines, self._steps = lines, lines.scenario.steps
        self._asides = list(self._all_asides())
        spoken = [step for step in self._steps.values() if any(step.say.wordings)]
        self.points = [START, *(Point(s.id, asked) for s in spoken for asked in (False, True))]
        self.all = [move for point in self.points for move in self._from(point)]
        self.aside_texts = [aside.texts[0] for aside in self._asides]

    def left(self, point: Point) -> tuple[str, ...]:
        """The transmissions that the call still lacks at this point."""
        if point == START:
            return ()
        ahead = self._onward(self._steps[point.after].next)
        due = tuple(step.id for step in ahead if step.action == "speech")
        return (point.after, *due) if point.asked else due

    def cost_of_ending(self, point: Point) -> float:
        """How unusual it is for a call to stop here."""
        return _cost_of_skipping(self.left(point))

    def _from(self, point: Point) -> Iterator[Move]:
        yield Move(point, point, STRAY)
        ending = self.cost_of_ending(point) + _RESTART * (point != START)
        for utterance, cost, skipped in self._steps_from(self._lines.scenario.start.id):
            yield Move(point, Point(utterance.step), utterance, cost + ending, skipped, True)
        if point == START:
            return
        step, plain = self._steps[point.after], Point(point.after)
        for aside in self._asides:
            if aside.kind != "ask":
                yield Move(point, point, aside, 0 if aside.kind == "link" else _ASIDE)
            elif aside.party != step.by:
                yield Move(point, Point(step.id, True), aside, _ASIDE)
        for again in self._utterances(step, "again", self._corrected(step)):
            cost = _ITEM * bool(again.item) + (0 if point.asked else _UNASKED_REPEAT)
            yield Move(point, plain, again, cost)
        for silent in takewhile(lambda s: s.action != "speech", self._onward(step.next)):
            if silent.by != step.by and not any(silent.say.wordings):
                texts = (*self._lines.sample.wordings(step.say), self._lines.scenario.words["ack"])
                yield Move(
                    point, point, Utterance("echo", silent.by, silent.id, texts=texts), _ECHO
                )
        ignored = _IGNORED_REQUEST * point.asked
        for utterance, cost, skipped in self._steps_from(step.next):
            yield Move(point, Point(utterance.step), utterance, cost + ignored, skipped)
        if step.if_wrong:
            for each in self._utterances(self._steps[step.if_wrong], "step", step.partial):
                yield Move(point, Point(each.step), each, _CORRECTION + _ITEM * bool(each.item))
        if (readback := self._steps.get(step.next)) and readback.if_wrong == step.id:
            for each in self._utterances(readback, "step", readback.partial)[1:]:
                yield Move(point, Point(each.step), each, _ITEM + ignored)

    def _corrected(self, step: Step) -> bool:
        """Whether the step may hold just one value."""
        return step.partial or any(
            s.partial and s.if_wrong == step.id for s in self._steps.values()
        )

    def _onward(self, first: str) -> Iterator[Step]:
        while first != END:
            yield (step := self._steps[first])
            first = step.next

    def _steps_from(self, first: str) -> Iterator[tuple[Utterance, float, tuple[str, ...]]]:
        """Each step from here on, with what it costs to go straight to it and what that skips."""
        skipped: tuple[str, ...] = ()
        for step in self._onward(first):
            if any(step.say.wordings):
                yield self._utterances(step, "step", False)[0], _cost_of_skipping(skipped), skipped
            skipped += (step.id,) if step.action == "speech" else ()

    def _utterances(self, step: Step, kind: Kind, items: bool) -> list[Utterance]:
        """The whole step, then each of its values by itself if `items`."""
        lines = self._lines
        names = [name for name in step.say.fields if items and lines.sample.item(step, name)]
        whole = Utterance(kind, step.by, step.id, readback=kind == "step" and bool(step.if_wrong))
        return [
            replace(whole, item=n, texts=lines.wordings(lines.sample, step, kind == "again", n))
            for n in (None, *names)
        ]

    def _all_asides(self) -> Iterator[Utterance]:
        scenario, script = self._lines.scenario, self._lines.sample
        name = next(iter(scenario.vocabulary.book(scenario.rulebook).places), "")
        subjects = {"ask_spell": (name, ""), "spell": (f"{name}, Alpha", "Alpha")}
        for role in scenario.roles:
            for phrase, kind in _ASIDES.items():
                texts = (script.phrase(phrase, role, s) for s in subjects.get(phrase, ("",)))
                yield Utterance(kind, role, texts=tuple(text for each in texts for text in each))
        if scenario.link_word:
            yield Utterance("link", texts=(scenario.link_word,))


def _cost_of_skipping(steps: tuple[str, ...]) -> float:
    return _SKIP + _FURTHER_SKIP * (len(steps) - 1) if steps else 0.0
