"""A scenario with its values drawn: the texts of one call."""

import re
from collections.abc import Mapping
from dataclasses import replace
from random import Random

from trainer.core.errors import TrainerError
from trainer.core.text import Text
from trainer.dialogue.faults import rule_of
from trainer.dialogue.judge import Expected
from trainer.dialogue.situation import situation_at
from trainer.dialogue.written import spelled
from trainer.grading import Expectation, Field, Item, radio_form
from trainer.italian.tokens import keys
from trainer.rulebook.loading.scope import SPELLED
from trainer.rulebook.scenario import Scenario, Step
from trainer.rulebook.template import FIELD, Template, fields_of
from trainer.rulebook.values import PLACES, draw, rival


class Script:
    """Texts are in print (`treno 9430`) until `spoken` turns them into speech (`9-4-3-0`)."""

    def __init__(self, scenario: Scenario, seed: int, fixed: Mapping[str, str] = {}) -> None:
        if unknown := ", ".join(sorted(fixed.keys() - scenario.values.keys())):
            known = ", ".join(scenario.values)
            raise TrainerError(
                f"{scenario.id} has no value named {unknown}. It has: {known}.",
                f"{scenario.id} non ha un valore di nome {unknown}. Ha: {known}.",
            )
        self.scenario = scenario
        self.values = draw(scenario.values, scenario.line, f"{scenario.id}/{seed}") | dict(fixed)
        self._blanks = self._with_spellings(self.values)

    def text(self, template: Template, **changed: str) -> str:
        """The model wording, with other values if any are given."""
        return template.model(
            self._with_spellings(self.values | changed) if changed else self._blanks
        )

    def wordings(self, template: Template) -> tuple[str, ...]:
        """Every accepted wording, the model first."""
        return template.accepted(self._blanks)

    def prose(self, text: Text) -> Text:
        """A briefing or a cue, with its values."""
        en, it = (FIELD.sub(lambda blank: self._blanks[blank[1]], t) for t in (text.en, text.it))
        return Text(en, it)

    def spoken(self, text: str) -> str:
        """A text as the rulebook prints speech."""
        return radio_form(sentence(text), self.scenario.vocabulary)

    def name(self, role: str) -> str:
        """A party's call name."""
        return self.text(self.scenario.roles[role].name)

    def phrase(self, name: str, role: str, text: str = "") -> tuple[str, ...]:
        """The wordings of one of the discipline's phrases, as this party says it."""
        blanks = self._blanks | {"me": self.name(role), "text": text}
        return self.scenario.phrases[name].accepted(blanks)

    def repeated(self, text: str, role: str) -> str:
        """A transmission as it is said a second time: `capito, ripeto, ..., rispondere`."""
        words = self.scenario.words
        clauses = re.split(r"(?<=[,.?]) ", text)
        if keys(clauses[-1]) in (keys(words["out"]), keys(words["wait"])):
            return text
        name = self.name(role)
        frame = {keys(f"{n} {words[w]}") for w in ("ack", "again", "over") for n in ("", name)}
        start = 1 if keys(clauses[0]) == keys(name) and "me" in self._repeat_fields else 0
        body = " ".join(clause for clause in clauses[start:] if keys(clause) not in frame)
        return self.phrase("repeat", role, body.rstrip(",.") or text)[0]

    @property
    def _repeat_fields(self) -> tuple[str, ...]:
        return self.scenario.phrases["repeat"].fields

    def names_in(self, text: str) -> list[str]:
        """The places and people that a text mentions."""
        kinds = (*PLACES, "name")
        names = (self.values[n] for n, value in self.scenario.values.items() if value.kind in kinds)
        found = {name: re.search(rf"\b{re.escape(name)}\b", text) for name in names}
        return [name for _, name in sorted((at.start(), name) for name, at in found.items() if at)]

    def item(self, step: Step, name: str) -> str | None:
        """One value of a step with the words that say what it is: `a Bodio`, `treno 8238`."""
        if fields_of(step.say.wordings[0]).count(name) != 1:
            return None
        marked = self.text(step.say, **{name: "\0"})
        found = re.search(r"[\w']+ (?:di )?\0(?: (?:km/h|R|metri|carri)\b)?", marked)
        return found[0].replace("\0", self.values[name]) if found else None

    def misreading(self, names: set[str], rng: Random) -> tuple[str, str] | None:
        """One of these values, and something that could be mistaken for it."""
        plain = sorted({name.removesuffix(SPELLED) for name in names})
        for name in rng.sample(plain, len(plain)):
            value = self.scenario.values[name]
            if wrong := rival(value, self.values[name], self.scenario.line, rng):
                return name, wrong
        return None

    def expected(self, step: Step, wordings: tuple[str, ...] = ()) -> Expected:
        """What a step asks of the trainee, in these wordings if any are given."""
        scenario = self.scenario
        text, *alternatives = wordings or self.wordings(step.say)
        expected = Expected(scenario.rulebook, None, step.action, step.rule, step.identifies)
        if not text:
            return expected
        names = [name for name in fields_of(step.say.wordings[0]) if name in self.values]
        fields = (Field(name, self.values[name], scenario.values[name].label) for name in names)
        identification = rule_of("missing_identification", scenario.rulebook)
        expectation = Expectation(
            sentence(text),
            scenario.rulebook,
            step.procedure,
            tuple(map(sentence, alternatives)),
            tuple(field for field in fields if field.value in text),
            tuple(Item(self.wordings(say), self.prose(label)) for label, say in step.items),
            scenario.optional_locutions,
            step.rule or (identification if step.identifies else None),
            scenario.vocabulary,
            situation_at(scenario, step, self._blanks),
        )
        written: str | None = None
        if scenario.drill and step.message and len(step.say.fields) == 1:
            written = scenario.values[names[0]].kind if names else "letters"
        return replace(expected, expectation=expectation, written=written)

    def _with_spellings(self, values: dict[str, str]) -> dict[str, str]:
        vocabulary = self.scenario.vocabulary
        return values | {name + SPELLED: spelled(text, vocabulary) for name, text in values.items()}


def sentence(text: str) -> str:
    """The text with a capital at its start and after each full stop."""
    return re.sub(r"(?:^|(?<=\w{5}[.?!] )|(?<=\d[.?!] ))\w", lambda first: first[0].upper(), text)
