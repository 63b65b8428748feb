"""A scenario's steps as a state machine, and as a diagram."""

from typing import Literal

from transitions import Machine

from trainer.rulebook.scenario import END, Scenario

Trigger = Literal["proceed", "correct", "overlook", "call_back", "break_off"]
"""The step is done; its readback was wrong; the sender let a wrong readback through; the link
was dropped with `richiamo`; the call is given up."""

_IN_DIAGRAM = {"proceed": "", "correct": ": wrong readback"}


def edges(scenario: Scenario) -> list[tuple[Trigger, str, str]]:
    """Every transition, as trigger, source and destination."""
    found: list[tuple[Trigger, str, str]] = []
    opening = scenario.start.id
    for step in scenario.steps.values():
        opening = step.id if step.opens else opening
        found += [("proceed", step.id, step.next), ("call_back", step.id, opening)]
        found.append(("break_off", step.id, END))
        if step.if_wrong:
            confirmation = scenario.steps.get(step.next)
            after = confirmation.next if confirmation and confirmation.by != step.by else step.next
            found += [("correct", step.id, step.if_wrong), ("overlook", step.if_wrong, after)]
    return found


def build_machine(scenario: Scenario) -> Machine:
    """A machine at the first step. It has no callbacks, so no name in a file is ever called."""
    return Machine(
        states=[*scenario.steps, END],
        initial=scenario.start.id,
        transitions=[list(edge) for edge in edges(scenario)],
        auto_transitions=False,
    )


def diagram(scenario: Scenario) -> str:
    """The steps as a Mermaid state diagram, without the ways out that every step has."""
    ids = {name: f"s{number}" for number, name in enumerate(scenario.steps, 1)} | {END: "[*]"}
    lines = [f"[*] --> {ids[scenario.start.id]}"]
    for step in scenario.steps.values():
        action = "" if step.action == "speech" else f" ({step.action})"
        lines.append(f"{ids[step.id]}: {step.by} {step.id}{action}")
    lines += [
        f"{ids[source]} --> {ids[destination]}{_IN_DIAGRAM[trigger]}"
        for trigger, source, destination in edges(scenario)
        if trigger in _IN_DIAGRAM
    ]
    return "\n    ".join(("stateDiagram-v2", *lines))
