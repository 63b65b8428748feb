"""What the grader may know of a call at one of its steps."""

import itertools
from collections.abc import Mapping

from trainer.grading.situation import Act, Situation
from trainer.rulebook.scenario import Scenario, Step
from trainer.rulebook.template import FIELD

_MOST_EARLIER = 6
"""How many transmissions back a speaker may refer to."""


def situation_at(scenario: Scenario, step: Step, blanks: Mapping[str, str]) -> Situation:
    """Everything is derived from the scenario, whose texts are filled from `blanks`."""
    if scenario.drill:
        return Situation()
    before = _steps_before(scenario, step)
    prose = [scenario.briefing, *(each.note for each in (*before, step))]
    if scenario.form:  # An order's title says what it is for.
        prose.append(scenario.title)
    spoken = [each.say.model(blanks) for each in before if each.action == "speech"]
    listener = next(role for role in scenario.roles.values() if role.id != step.by)
    kilometres = _kilometres(scenario, [*before, step], blanks)
    return Situation(
        _act(scenario, step),
        scenario.roles[step.by].name.accepted(blanks),
        listener.name.accepted(blanks),
        tuple(FIELD.sub(lambda blank: blanks[blank[1]], text("it")) for text in prose if text),
        tuple(spoken[-_MOST_EARLIER:]),
        _section(scenario, kilometres, blanks),
        tuple(kilometres),
        tuple(each.say.model(blanks) for each in _own_later_messages(scenario, step)),
    )


def _kilometres(scenario: Scenario, steps: list[Step], blanks: Mapping[str, str]) -> list[str]:
    """Those that the call names. None holds once the train has called up from elsewhere."""
    names = [name for name, value in scenario.values.items() if value.kind == "km"]
    call_ups = [step for step in steps if step.identifies]
    for earlier, later in itertools.combinations(call_ups, 2):
        moved = set(earlier.say.fields).difference(later.say.fields).intersection(names)
        if earlier.by == later.by and moved and set(later.say.fields) - set(earlier.say.fields):
            return []
    return [blanks[name] for name in names]


def _runs_downwards(scenario: Scenario, blanks: Mapping[str, str]) -> bool:
    """Even trains run towards the lower kilometres."""
    trains = (name for name, value in scenario.values.items() if value.kind == "train")
    number = blanks["train"] if "train" in scenario.values else blanks.get(next(trains, ""), "")
    return number.endswith(tuple("02468"))


def _act(scenario: Scenario, step: Step) -> Act:
    readbacks = [other for other in scenario.steps.values() if other.if_wrong]
    if step.if_wrong:
        return "readback"
    if step.emergency:
        return "emergency"
    if step.identifies:
        return "call"
    if any(readback.if_wrong == step.id for readback in readbacks):
        return "correction"
    if any(readback.next == step.id for readback in readbacks):
        return "confirmation"
    return "message"


def _own_later_messages(scenario: Scenario, step: Step) -> list[Step]:
    """Only a call-up may anticipate them, or a message that a fuller one follows."""
    path = scenario.main_path()
    if step not in path or not (step.identifies or step.message):
        return []
    later = [other for other in path[path.index(step) + 1 :] if other.by == step.by]
    messages = [other for other in later if other.message and not other.identifies]
    return messages if step.identifies else [m for m in messages if m.procedure != step.procedure]


def _steps_before(scenario: Scenario, step: Step) -> list[Step]:
    """A correction is off the main path, and comes after the readback that it corrects."""
    before: list[Step] = []
    for other in scenario.main_path():
        if other.id == step.id:
            return before
        before.append(other)
        if other.if_wrong == step.id:
            return before
    return []


def _section(
    scenario: Scenario, kilometres: list[str], blanks: Mapping[str, str]
) -> tuple[str, ...]:
    if not (scenario.line and kilometres):
        return ()
    try:
        point = float(kilometres[0])
    except ValueError:  # A recorded call's values are whatever was heard.
        return ()
    stations = scenario.line.stations
    for (one, start), (other, end) in itertools.pairwise(stations):
        if min(start, end) <= point <= max(start, end):
            return (other, one) if _runs_downwards(scenario, blanks) else (one, other)
    return ()
