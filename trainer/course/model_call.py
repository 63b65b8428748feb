"""The call that a lesson plays first, with both parties right."""

from dataclasses import dataclass

from trainer.core.text import Text, msg
from trainer.course.model import Lesson
from trainer.dialogue import Script
from trainer.rulebook.library import Library

_SEED = 1
_ACTIONS = {"stop": msg("The driver stops."), "move": msg("The driver sets off.")}


@dataclass(frozen=True)
class ModelLine:
    """What one party says, or else does."""

    role: str
    words: str
    action: Text | None


def model_call(library: Library, lesson: Lesson) -> list[ModelLine]:
    """The lesson's first call, with the rulebook's own example where it prints one."""
    scenario = library.get(lesson.steps[0].scenario)
    script = Script(scenario, _SEED, scenario.example)
    lines = []
    for step in scenario.main_path():
        is_echo = scenario.drill and step.by != scenario.start.by
        if step.action == "speech" and not is_echo:
            lines.append(ModelLine(step.by, script.spoken(script.text(step.say)), None))
        elif step.action in _ACTIONS:
            lines.append(ModelLine(step.by, "", _ACTIONS[step.action]))
    return lines
