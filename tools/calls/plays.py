"""What is said in a made call: a scenario's model lines, with a fault or a branch planted."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from random import Random

from trainer.dialogue import Script
from trainer.rulebook.scenario import Scenario, Step
from trainer.rulebook.template import Template, fields_of

RIGHT = ("right", "message_again", "readback_again")
FAULTY = ("confirmed", "corrected", "item_corrected", "incomplete", "no_close")


@dataclass(frozen=True)
class Line:
    """One transmission, and its label."""

    party: str
    text: str
    step: str = ""
    """Empty for a request."""
    fault: str = ""
    """The finding that it must get."""
    readback: bool = False
    dictated: bool = False


def play(scenario: Scenario, kind: str, seed: int, values: Mapping[str, str] = {}) -> list[Line]:
    """The call, with `kind` planted at its first readback. ValueError if that cannot be done."""
    script = Script(scenario, seed, values)
    steps = [step for step in scenario.main_path() if step.action == "speech"]
    lines = [_line(script, step) for step in steps]
    if kind == "right":
        return lines
    at = next((n for n, step in enumerate(steps) if step.if_wrong), 0)
    if not at:
        raise ValueError(f"{scenario.id} has no readback")
    if kind in RIGHT:
        at -= kind == "message_again"
        again = replace(lines[at], text=script.repeated(lines[at].text, lines[at].party))
        asker = next(role for role in scenario.roles if role != again.party)
        request = Line(asker, script.phrase("ask_again", asker)[0])
        return [*lines[: at + 1], request, again, *lines[at + 1 :]]
    planted = _planted(script, steps[at], kind, Random(f"{scenario.id}/{seed}"))
    rest = lines[at + 1 :]
    if kind in ("confirmed", "incomplete") and rest and rest[0].step == steps[at].next:
        rest[0] = replace(rest[0], fault="wrong_readback_confirmed")
    return [*lines[:at], *planted, *rest]


def _line(script: Script, step: Step) -> Line:
    dictated = step.procedure == "protocollo" and not step.if_wrong
    return Line(step.by, script.text(step.say), step.id, "", bool(step.if_wrong), dictated)


def _planted(script: Script, step: Step, kind: str, rng: Random) -> list[Line]:
    """What takes the place of the right readback."""
    scenario, right = script.scenario, _line(script, step)
    if kind == "no_close":
        text = re.sub(rf", {scenario.words['over']}$", "", right.text)
        if text == right.text or scenario.optional_locutions:
            raise ValueError(f"{scenario.id} needs no closing word")
        return [replace(right, text=text, fault="missing_close")]
    correction = scenario.steps[step.if_wrong or ""]
    sent = set.intersection(
        *(set(fields_of(w)) for w in (*step.say.wordings, *correction.say.wordings))
    )
    if kind == "item_corrected":
        sent = {name for name in sent if step.partial and script.item(correction, name)}
    if not (misreading := script.misreading(sent, rng)):
        raise ValueError(f"{scenario.id} has no value to get wrong")
    name, other = misreading
    if kind == "incomplete":
        return [replace(right, text=_without(script, step.say, name), fault="missing_content")]
    fault = "wrong_meaning" if scenario.values[name].kind == "word" else "wrong_value"
    wrong = replace(right, text=script.text(step.say, **{name: other}), fault=fault)
    if kind == "confirmed":
        return [wrong]
    put_right = _line(script, correction)
    if kind == "item_corrected":
        item = script.item(correction, name) or ""
        put_right = replace(put_right, text=script.phrase("correct_item", correction.by, item)[0])
        right = replace(right, text=script.phrase("read_item", step.by, item)[0])
    return [wrong, put_right, right]


def _without(script: Script, template: Template, name: str) -> str:
    """The text without one value and the word that leads to it."""
    return re.sub(r" ?[\w']* ?\0", "", script.text(template, **{name: "\0"}))
