"""A scenario's steps and the machine that runs them, as one Mermaid state diagram."""

from collections.abc import Iterator

from trainer.dialogue.machine import AWAITING, TRANSITIONS, Transition, leaving, step_after
from trainer.rulebook.scenario import END, Scenario

_INDENT = "    "
_ANY_TURN = "any_turn"
"""Stands for the four awaiting phases, where a transition leaves them all."""


def diagram(scenario: Scenario) -> str:
    """Two boxes: the scenario's steps, and the phases that a call goes through at each."""
    lines = []
    for name, content in (("Steps", _steps(scenario)), ("Phases", _phases())):
        lines += [f"state {name} {{", *(_INDENT + line for line in content), "}"]
    return f"\n{_INDENT}".join(("stateDiagram-v2", *lines))


def _steps(scenario: Scenario) -> Iterator[str]:
    ids = {name: f"s{number}" for number, name in enumerate(scenario.steps, 1)} | {END: "[*]"}
    yield f"[*] --> {ids[scenario.start.id]}"
    for step in scenario.steps.values():
        action = "" if step.action == "speech" else f" ({step.action})"
        yield f"{ids[step.id]}: {step.by} {step.id}{action}"
    for step in scenario.steps.values():
        yield f"{ids[step.id]} --> {ids[step.next]}"
        if correction := step_after(scenario, step, "correction"):
            yield f"{ids[step.id]} --> {ids[correction]}: wrong readback"


def _phases() -> Iterator[str]:
    shared = ("request", "retry", "hang_up")
    yield "[*] --> not_begun"
    for each in TRANSITIONS:
        if each.trigger not in shared:
            yield _arrow(each.source, each)
    yield f"{_ANY_TURN}: any awaiting phase"
    for each in leaving(AWAITING[0], "request", "retry", "hang_up"):
        yield _arrow(_ANY_TURN, each)
    yield "over --> [*]"


def _arrow(source: str, transition: Transition) -> str:
    """`trigger [guards] / effect`, as state diagrams label a transition."""
    label = []
    if transition.trigger != "go_on":
        label.append(str(transition.trigger))
    if transition.guards:
        label.append(f"[{', '.join(transition.guards)}]")
    if transition.step != "same":
        label.append(f"/ step {transition.step}")
    if transition.finding:
        label.append(f"/ {transition.finding}")
    arrow = f"{source} --> {transition.target}"
    return f"{arrow}: {' '.join(label)}" if label else arrow
