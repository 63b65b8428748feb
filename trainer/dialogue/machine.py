"""The one state machine of a call: its phases, and the guarded transitions between them.

A scenario's steps say what is said; this table says how a call goes from one to the next.
`Counterpart` runs it, with the guards of `Progress`, and recorded calls are followed along it.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Literal, get_args

from transitions import Machine

from trainer.rulebook.scenario import Scenario, Step

Phase = Literal[
    "not_begun",
    # The counterpart has the floor.
    "beginning_step",
    "speaking",
    "calling_another_train",
    "offering_turn",
    # The call waits for the trainee. It rests in no other phase until it is over.
    "awaiting_speech",
    "awaiting_silence",
    "awaiting_stop",
    "awaiting_move",
    # What a turn leads to.
    "accepting",
    "correcting",
    "asking_again",
    "reminding",
    "still_waiting",
    "going_back",
    # What a request leads to.
    "repeating",
    "spelling",
    "holding",
    "nothing_to_repeat",
    "calling_back",
    "dropping_link",
    # The ways out.
    "showing_model",
    "unsettled",
    "giving_up",
    "broken_off",
    "over",
]
Trigger = Literal["turn", "request", "time_out", "retry", "hang_up", "go_on"]
"""The trainee's inputs, and `go_on`, which follows by itself once a phase has done its work."""
StepChange = Literal["same", "next", "correction", "past_confirmation", "opening"]

AWAITING: tuple[Phase, ...] = (
    "awaiting_speech",
    "awaiting_silence",
    "awaiting_stop",
    "awaiting_move",
)
RESTING: tuple[Phase, ...] = (*AWAITING, "over")


@dataclass(frozen=True)
class Transition:
    """Of those with the same trigger and source, the first whose guards all hold is taken."""

    trigger: Trigger
    source: Phase
    target: Phase
    guards: tuple[str, ...] = ()
    """Names of methods of `Progress`."""
    step: StepChange = "same"
    finding: str | None = None
    """For a time-out: the fault that it is."""


@dataclass(frozen=True)
class Exchange:
    """The discipline's phrases with which a phase is asked for and answered."""

    request: str | None
    reply: str


@dataclass(frozen=True)
class Way:
    """A phase that a turn can lead to, and the step at which the call then goes on."""

    phase: Phase
    change: StepChange
    step: str


EXCHANGES: dict[Phase, Exchange] = {
    "repeating": Exchange("ask_again", "repeat"),
    "holding": Exchange("ask_wait", "waiting"),
    "spelling": Exchange("ask_spell", "spell"),
    "calling_back": Exchange("ask_later", "later"),
    "giving_up": Exchange(None, "give_up"),
}

_go_on = partial(Transition, "go_on")
_turn = partial(Transition, "turn")
_time_out = partial(Transition, "time_out")

_STEPS = (
    _go_on("not_begun", "beginning_step"),
    _go_on("beginning_step", "over", ("no_step_left",)),
    _go_on("beginning_step", "offering_turn", ("trainees_step",)),
    _go_on("beginning_step", "calling_another_train", ("has_decoy",)),
    _go_on("beginning_step", "speaking"),
    _go_on("speaking", "beginning_step", ("has_misread",), "correction"),
    _go_on("speaking", "beginning_step", step="next"),
    _go_on("calling_another_train", "offering_turn"),
    _go_on("offering_turn", "awaiting_stop", ("stop_due",)),
    _go_on("offering_turn", "awaiting_move", ("move_due",)),
    _go_on("offering_turn", "awaiting_silence", ("silence_due",)),
    _go_on("offering_turn", "awaiting_speech"),
)
_TURNS = (
    _turn("awaiting_speech", "broken_off", ("set_off_early", "attempts_spent")),
    _turn("awaiting_speech", "offering_turn", ("set_off_early",)),
    _turn("awaiting_speech", "unsettled", ("unclear", "too_often_unclear")),
    _turn("awaiting_speech", "asking_again", ("unclear",)),
    _turn("awaiting_speech", "accepting", ("lets_call_go_on",)),
    _turn("awaiting_speech", "showing_model", ("attempts_spent",)),
    _turn("awaiting_speech", "reminding", ("said_nothing",)),
    _turn("awaiting_speech", "correcting", ("is_readback",)),
    _turn("awaiting_speech", "repeating", ("objected_wrongly",)),
    _turn("awaiting_speech", "asking_again"),
    _turn("awaiting_silence", "accepting"),
    # Words neither stop a train nor start it.
    _turn("awaiting_stop", "broken_off", ("only_spoke", "attempts_spent")),
    _turn("awaiting_stop", "still_waiting", ("only_spoke",)),
    _turn("awaiting_stop", "accepting"),
    _turn("awaiting_move", "broken_off", ("only_spoke", "attempts_spent")),
    _turn("awaiting_move", "still_waiting", ("only_spoke",)),
    _turn("awaiting_move", "accepting"),
)
# There is none from `awaiting_move`: nobody sets off by waiting.
_TIME_OUTS = (
    _time_out("awaiting_speech", "showing_model", ("attempts_spent",), finding="no_answer"),
    _time_out("awaiting_speech", "reminding", finding="no_answer"),
    _time_out("awaiting_silence", "accepting"),
    _time_out("awaiting_stop", "accepting", finding="late_stop"),
)
_CONSEQUENCES = (
    _go_on("accepting", "beginning_step", ("has_decoy",)),
    _go_on("accepting", "beginning_step", ("confirmed_wrong_readback",), "past_confirmation"),
    _go_on("accepting", "beginning_step", step="next"),
    _go_on("correcting", "beginning_step", step="correction"),
    _go_on("asking_again", "offering_turn"),
    _go_on("reminding", "offering_turn"),
    _go_on("still_waiting", "awaiting_stop", ("stop_due",)),
    _go_on("still_waiting", "awaiting_move"),
    _go_on("going_back", "offering_turn"),
    _go_on("repeating", "offering_turn"),
    _go_on("spelling", "offering_turn"),
    _go_on("holding", "offering_turn"),
    _go_on("nothing_to_repeat", "offering_turn"),
    _go_on("calling_back", "broken_off", ("call_backs_spent",)),
    _go_on("calling_back", "offering_turn", ("cannot_start_again",)),
    _go_on("calling_back", "dropping_link"),
    _go_on("dropping_link", "beginning_step", step="opening"),
    # A drill moves on. A call cannot: an unconfirmed message counts as not sent.
    _go_on("showing_model", "beginning_step", ("is_drill",), "next"),
    _go_on("showing_model", "giving_up"),
    _go_on("unsettled", "beginning_step", ("is_drill",), "next"),
    _go_on("unsettled", "giving_up"),
    _go_on("giving_up", "broken_off"),
    _go_on("broken_off", "over"),
)


def _at_any_turn(source: Phase) -> tuple[Transition, ...]:
    request = partial(Transition, "request", source)
    return (
        request("giving_up", ("requests_spent",)),
        request("calling_back", ("asks_to_call_later",)),
        request("holding", ("asks_to_wait",)),
        request("spelling", ("asks_for_spelling",)),
        request("repeating", ("has_spoken",)),
        request("nothing_to_repeat"),
        Transition("retry", source, "going_back"),
        Transition("hang_up", source, "broken_off"),
    )


TRANSITIONS: tuple[Transition, ...] = (
    *_STEPS,
    *_TURNS,
    *_TIME_OUTS,
    *_CONSEQUENCES,
    *(transition for source in AWAITING for transition in _at_any_turn(source)),
)


def leaving(source: Phase, *triggers: Trigger) -> list[Transition]:
    """The transitions out of a phase on any of these triggers, in the order they are tried."""
    return [each for each in TRANSITIONS if each.source == source and each.trigger in triggers]


def step_after(scenario: Scenario, step: Step, change: StepChange) -> str | None:
    """The id of the step that a change leads to, or END. None if this step has no such way on."""
    if change == "past_confirmation":
        return _past_confirmation(scenario, step)
    if change == "opening":
        return _opening(scenario, step)
    return {"same": step.id, "next": step.next, "correction": step.if_wrong}[change]


def ways_on(scenario: Scenario, step: Step) -> list[Way]:
    """All that can follow when a party is to speak at this step, whatever the guards would say."""
    ways = []
    for first in leaving("awaiting_speech", "turn", "request", "time_out"):
        for phase, change in _outcomes(first.target):
            if following := step_after(scenario, step, change):
                ways.append(Way(phase, change, following))
    return list(dict.fromkeys(ways))


def _outcomes(phase: Phase) -> Iterator[tuple[Phase, StepChange]]:
    """Each phase that this one passes through before the next turn, with its change of step."""
    if phase not in ("beginning_step", "offering_turn"):
        for onward in leaving(phase, "go_on"):
            yield phase, onward.step
            yield from _outcomes(onward.target)


def _past_confirmation(scenario: Scenario, correction: Step) -> str | None:
    """Where the call goes on when a readback was confirmed in the place of this correction."""
    for readback in scenario.steps.values():
        if readback.if_wrong == correction.id:
            following = scenario.steps.get(readback.next)
            return following.next if following and following.by != readback.by else readback.next
    return None


def _opening(scenario: Scenario, step: Step) -> str:
    """The step at which the conversation that this step is part of began."""
    opening = scenario.start
    for each in scenario.steps.values():
        if each.opens:
            opening = each
        if each.id == step.id:
            break
    return opening.id


def build_machine(
    holds: Callable[[str], bool],
    change_step: Callable[[StepChange], None],
    enter: Callable[[Phase], None],
) -> Machine:
    """The table as a machine. No name from a scenario's file is in it, so none is ever called."""
    states = [{"name": phase, "on_enter": partial(enter, phase)} for phase in get_args(Phase)]
    machine = Machine(states=states, initial="not_begun", auto_transitions=False)
    for each in TRANSITIONS:
        machine.add_transition(
            each.trigger,
            each.source,
            each.target,
            conditions=[partial(holds, guard) for guard in each.guards],
            before=partial(change_step, each.step),
        )
    return machine
