"""Every way that a recorded call can go on from each point, and how unusual each is.

The ways are those of the dialogue's machine. A recording adds only what a live call cannot have:
stray speech, steps left out, and a new call at any point.

A cost is in words: a move that costs 3 is as unlikely as three words that do not belong.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import chain, takewhile
from typing import Literal

from trainer.dialogue import machine
from trainer.dialogue.machine import Phase
from trainer.recorded_calls.wordings import ScenarioWordings
from trainer.rulebook.scenario import END, Step

Kind = Literal["step", "again", "ask", "aside", "later", "link", "echo", "stray"]
"""A `step` of the scenario, or the last one `again`; `ask` for that; an `aside`, such as
`aspettare`; calling back `later`; the spoken `link` word; an `echo` of an order that calls for
silence; or `stray` speech."""

_UNASKED_REPEAT_COST = 3.0
_IGNORED_REQUEST_COST = 3.0
_ASIDE_COST = 1.5
_CORRECTION_COST = 0.5
_ONE_ITEM_COST = 0.5
_FIRST_SKIPPED_STEP_COST = 4.0
_FURTHER_SKIPPED_STEP_COST = 0.5
_RESTART_COST = 1.0
_ECHO_COST = 0.3
_ENDS_CONVERSATION: tuple[Phase, ...] = ("calling_back", "giving_up")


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

    def __init__(self, wordings: ScenarioWordings) -> None:
        self._wordings, self._scenario = wordings, wordings.scenario
        self._steps = wordings.scenario.steps
        self._asides = {phase: list(self._exchanged(phase)) for phase in machine.EXCHANGES}
        self._link = Utterance("link", texts=(self._scenario.link_word,))
        spoken = [step for step in self._steps.values() if any(step.say.wordings)]
        self.points = [START, *(Point(s.id, asked) for s in spoken for asked in (False, True))]
        self.all = list(dict.fromkeys(move for point in self.points for move in self._from(point)))
        self.aside_texts = [each.texts[0] for asides in self._asides.values() for each in asides]
        if self._scenario.link_word:
            self.aside_texts.append(self._scenario.link_word)

    def left(self, point: Point) -> tuple[str, ...]:
        """The transmissions that the call still lacks at this point."""
        if point == START:
            return ()
        following = self._onward(self._steps[point.after].next)
        due = tuple(step.id for step in following if step.action == "speech")
        return (point.after, *due) if point.asked else due

    def cost_of_ending(self, point: Point) -> float:
        """How unusual it is for a call to stop here."""
        return _cost_of_skipping(self.left(point))

    def _from(self, point: Point) -> Iterator[Move]:
        yield Move(point, point, STRAY)
        ending = self.cost_of_ending(point) + _RESTART_COST * (point != START)
        for utterance, cost, skipped in self._steps_from(self._scenario.start.id):
            yield Move(point, Point(utterance.step), utterance, cost + ending, skipped, True)
        if point == START:
            return
        if self._scenario.link_word:
            yield Move(point, point, self._link)
        ways = machine.ways_on(self._scenario, self._steps[point.after])
        phases = {way.phase for way in ways}
        for phase in filter(phases.__contains__, self._asides):
            yield from self._aside_moves(point, phase)
        if phases & {"repeating", "reminding"}:
            yield from self._repetitions(point)
        for way in ways:
            if way.phase == "accepting" and way.change == "next":
                yield from self._going_on(point, way.step)
        for way in ways:
            if way.phase == "correcting":
                yield from self._corrections(point, self._steps[way.step])

    def _aside_moves(self, point: Point, phase: Phase) -> Iterator[Move]:
        for aside in self._asides[phase]:
            if aside.kind != "ask":
                yield Move(point, point, aside, _ASIDE_COST)
            elif aside.party != self._steps[point.after].by:
                yield Move(point, Point(point.after, asked=True), aside, _ASIDE_COST)

    def _repetitions(self, point: Point) -> Iterator[Move]:
        step = self._steps[point.after]
        unasked = 0 if point.asked else _UNASKED_REPEAT_COST
        for again in self._utterances(step, "again", self._corrected(step)):
            yield Move(point, Point(step.id), again, _ONE_ITEM_COST * bool(again.item) + unasked)

    def _going_on(self, point: Point, following: str) -> Iterator[Move]:
        """The next step or a later one; before it, an echo where silence is due."""
        step = self._steps[point.after]
        for silent in takewhile(lambda s: s.action != "speech", self._onward(following)):
            if silent.by != step.by and not any(silent.say.wordings):
                texts = (*self._wordings.sample.wordings(step.say), self._scenario.words["ack"])
                echo = Utterance("echo", silent.by, silent.id, texts=texts)
                yield Move(point, point, echo, _ECHO_COST)
        ignored = _IGNORED_REQUEST_COST * point.asked
        for utterance, cost, skipped in self._steps_from(following):
            yield Move(point, Point(utterance.step), utterance, cost + ignored, skipped)
        readback = self._steps.get(following)
        if readback and readback.if_wrong == step.id:
            for item in self._utterances(readback, "step", readback.partial)[1:]:
                yield Move(point, Point(item.step), item, _ONE_ITEM_COST + ignored)

    def _corrections(self, point: Point, correction: Step) -> Iterator[Move]:
        for each in self._utterances(correction, "step", self._steps[point.after].partial):
            cost = _CORRECTION_COST + _ONE_ITEM_COST * bool(each.item)
            yield Move(point, Point(each.step), each, cost)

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
        wordings = self._wordings
        names = [name for name in step.say.fields if items and wordings.sample.item(step, name)]
        whole = Utterance(kind, step.by, step.id, readback=kind == "step" and bool(step.if_wrong))
        return [
            replace(
                whole, item=n, texts=wordings.wordings(wordings.sample, step, kind == "again", n)
            )
            for n in (None, *names)
        ]

    def _exchanged(self, phase: Phase) -> Iterator[Utterance]:
        """The phrases of one of the machine's exchanges, as either party says them."""
        scenario, exchange = self._scenario, machine.EXCHANGES[phase]
        name = next(iter(scenario.vocabulary.book(scenario.rulebook).places), "")
        subjects = {"ask_spell": (name, ""), "spell": (f"{name}, Alpha", "Alpha")}
        phrases: dict[str | None, Kind] = {exchange.request: "aside", exchange.reply: "aside"}
        if phase == "repeating":  # the reply is the step itself, again
            phrases = {exchange.request: "ask"}
        elif phase in _ENDS_CONVERSATION:  # by whichever phrase announces it
            phrases = {exchange.request or exchange.reply: "later"}
        for role in scenario.roles:
            for phrase, kind in phrases.items():
                if phrase:
                    each = (
                        self._wordings.sample.phrase(phrase, role, subject)
                        for subject in subjects.get(phrase, ("",))
                    )
                    yield Utterance(kind, role, texts=tuple(chain.from_iterable(each)))


def _cost_of_skipping(steps: tuple[str, ...]) -> float:
    if not steps:
        return 0.0
    return _FIRST_SKIPPED_STEP_COST + _FURTHER_SKIPPED_STEP_COST * (len(steps) - 1)
