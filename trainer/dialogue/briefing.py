"""What a trainee is told before a call, and what a scenario exercises."""

from dataclasses import dataclass
from typing import Any

from trainer.core.text import Text
from trainer.dialogue.script import Script, sentence
from trainer.rulebook.loading.scope import SPELLED
from trainer.rulebook.scenario import Scenario
from trainer.rulebook.template import fields_of

_DIGITS = "0123456789"


@dataclass(frozen=True)
class Briefing:
    """Every fact needed to speak without the model answer, and none that is to be heard."""

    title: Text
    situation: Text
    role: Text
    facts: tuple[tuple[Text, str], ...]
    messages: tuple[str, ...]
    """What the trainee has to send, as it stands on paper, in order."""
    reconstruction: Text | None
    train: str
    """The number on the cab radio; empty if the trainee's call name has none."""
    own_name: str
    other_name: str
    incoming: bool
    """The other party makes the call."""

    def to_json(self, lang: str = "en") -> dict[str, Any]:
        data = {
            key: part(lang) if isinstance(part, Text) else part for key, part in vars(self).items()
        }
        facts = [{"label": label(lang), "value": value} for label, value in self.facts]
        return data | {"facts": facts, "messages": list(self.messages)}


@dataclass(frozen=True)
class Exercises:
    """What a trainee may have to say in a scenario, for matching it to their weak points."""

    letters: frozenset[str]
    digits: frozenset[str]
    rules: frozenset[str]


def brief(script: Script, role: str) -> Briefing:
    """The briefing of one party."""
    scenario = script.scenario
    caller, called = scenario.roles
    own = scenario.roles[role].name.fields
    known, heard, messages = dict.fromkeys(own), set[str](), []
    for step in () if scenario.drill else scenario.main_path():
        if step.by != role:
            heard.update(name.removesuffix(SPELLED) for name in fields_of(step.say.wordings[0]))
            continue
        names = (name.removesuffix(SPELLED) for name in step.say.fields)
        known |= dict.fromkeys(name for name in names if name not in heard)
        messages += [sentence(script.text(step.message))] if step.message else []
    trains = (script.values[name] for name in own if scenario.values[name].kind == "train")
    return Briefing(
        scenario.title,
        script.prose(scenario.briefing),
        scenario.roles[role].title,
        tuple((scenario.values[name].label, script.values[name]) for name in known),
        tuple(messages),
        scenario.reconstruction,
        next(trains, ""),
        sentence(script.name(role)),
        sentence(script.name(called if role == caller else caller)),
        role == called,
    )


def exercises(scenario: Scenario, role: str | None = None) -> Exercises:
    """The letters, digits and rules that a party's turns can have."""
    steps = [step for step in scenario.main_path() if step.by == (role or scenario.role)]
    letters, digits = set[str](), set[str]()
    for name in {name for step in steps for name in step.say.fields}:
        value = scenario.values[name.removesuffix(SPELLED)]
        choices = "".join(value.one_of).upper()
        letters |= {*value.letters, *(choices if name.endswith(SPELLED) else "")}
        numeric = value.numbers or value.kind in ("date", "time", "km", "milestone")
        digits |= set(_DIGITS if numeric else choices) & set(_DIGITS)
    book = scenario.vocabulary.book(scenario.rulebook)
    letters &= scenario.vocabulary.alphabet.keys()
    rules = {*scenario.rules, *(step.rule or book.rules[step.procedure] for step in steps)}
    forms = {"number_not_digit_by_digit": digits, "letter_not_spelled": letters}
    rules |= {book.rules[code] for code, used in forms.items() if used and code in book.rules}
    return Exercises(frozenset(letters), frozenset(digits), frozenset(rules))
