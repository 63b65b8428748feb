"""A scenario's lines while their values are not known: what to listen for, and what to expect."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property
from itertools import islice, product

from trainer.dialogue import Expected, Script
from trainer.dialogue.written import spelled
from trainer.grading import Expectation, Field, listening_for
from trainer.grading.heard import Listening
from trainer.rulebook.loading.scope import SPELLED
from trainer.rulebook.scenario import Scenario, Step
from trainer.rulebook.template import Placeholder, Template, fields_of
from trainer.rulebook.values import PLACES

NAMED = (*PLACES, "name")
CHOSEN = ("word", "text")
_MOST_CHOICES = 9
_BLANK = "\ue000"
#: A recogniser may skip letters of an open value but not add any, so this is the longest name.
_ANY_SPELLING = "ABCDEFGHILMNOP"
#: What stands for a value that nobody was heard to say, so that no finding quotes an invented one.
_UNSAID = dict.fromkeys(PLACES, "Luogo") | {"name": "Cognome", "date": "Giorno", "time": "Orario"}


class ScenarioWordings:
    """The words of one scenario."""

    def __init__(self, scenario: Scenario) -> None:
        self.scenario = scenario
        self.sample = Script(scenario, 0)
        """With values of the right kinds, which stand in for the real ones."""
        self._listenings: dict[str, Listening] = {}

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The scenario's own places and people, in lower case."""
        line, values = self.scenario.line, self.scenario.values.values()
        places = [name for name, _ in (*line.stations, *line.halts)] if line else []
        people = (name for value in values if value.kind in NAMED for name in value.one_of)
        return tuple(dict.fromkeys(name.lower() for name in (*places, *people)))

    def fields(self, template: Template) -> tuple[str, ...]:
        """The values that a template says or spells."""
        return tuple(dict.fromkeys(name.removesuffix(SPELLED) for name in template.fields))

    def needed(self, step: Step) -> set[str]:
        """The values that no right wording of a step leaves out."""
        each = ({n.removesuffix(SPELLED) for n in fields_of(w)} for w in step.say.wordings)
        return set.intersection(*each)

    def other(self, role: str) -> str:
        """The party that `role` is speaking to."""
        return next((other for other in self.scenario.roles if other != role), role)

    def is_readback(self, step: Step) -> bool:
        """Whether the step repeats what the other party sent."""
        return bool(step.if_wrong or (self.scenario.drill and step.message))

    def is_sent(self, step: Step) -> bool:
        """Whether the step is a message, or its correction, that is then read back."""
        return self.readback_of(step) is not None

    def readback_of(self, step: Step) -> Step | None:
        """The step that reads this one back, though the other party may first say `aspettare`."""
        following = self.scenario.steps.get(step.next) if step.action == "speech" else None
        while following and (following.by != step.by or following.action != "speech"):
            if self.is_readback(following):
                return following
            following = self.scenario.steps.get(following.next)
        return None

    def wordings(
        self, script: Script, step: Step, again: bool = False, item: str | None = None
    ) -> tuple[str, ...]:
        """The right ways to say a step: `again` as a repetition, `item` for one value of it."""
        texts = script.step_wordings(step)
        if item and (words := script.item(step, item)):
            texts = script.phrase("read_item" if step.if_wrong else "correct_item", step.by, words)
        if again:
            texts = (*(script.repeated(text, step.by) for text in texts), *texts)
        return tuple(dict.fromkeys(texts))

    def template(self, step: Step, item: str | None) -> Template:
        """The wordings of a step, or of one value of it."""
        if not item:
            return step.say
        texts = self.wordings(Script(self.scenario, 0, {item: _BLANK}), step, item=item)
        parts = (text.partition(_BLANK) for text in texts)
        return Template(tuple((before, Placeholder(item), after) for before, _, after in parts))

    def expected(
        self, step: Step, values: Mapping[str, str], again: bool = False, item: str | None = None
    ) -> Expected:
        """What a step asks for, with every value of every wording as a field."""
        kinds = self.scenario.values
        unsaid = {name: _UNSAID.get(value.kind, "Dato") for name, value in kinds.items()}
        script = Script(self.scenario, 0, unsaid | dict(values))
        wordings = self.wordings(script, step, again, item)
        wordings += self.wordings(script, step, again) if item else ()
        expected = script.expected(step, wordings)
        if not expected.expectation:
            return expected
        fields = self._fields(script, step.say)
        return replace(expected, expectation=replace(expected.expectation, fields=fields))

    def open_listening(self, step: Step) -> Listening:
        """For hearing a step with no value favoured."""
        if step.id not in self._listenings:
            self._listenings[step.id] = self._opened(self._open_expectations(step, True))
        return self._listenings[step.id]

    def whole_listening(self, asides: Iterable[str]) -> Listening:
        """For hearing any part of the call."""
        scenario = self.scenario
        steps = (e for s in scenario.steps.values() for e in self._open_expectations(s, False))
        more = (Expectation(a, scenario.rulebook, vocabulary=scenario.vocabulary) for a in asides)
        return self._opened([*steps, *more])

    def _fields(self, script: Script, template: Template) -> tuple[Field, ...]:
        fields = []
        for blank in dict.fromkeys((*fields_of(template.wordings[0]), *template.fields)):
            name = blank.removesuffix(SPELLED)
            text = script.values[name]
            text = text if name == blank else spelled(text, self.scenario.vocabulary)
            fields.append(Field(name, text, self.scenario.values[name].label))
        return tuple(fields)

    def _open_expectations(self, step: Step, every_wording: bool) -> list[Expectation]:
        kinds, names = self.scenario.values, self.fields(step.say)
        chosen = {name: kinds[name].one_of for name in names if kinds[name].kind in CHOSEN}
        long = {
            name: _ANY_SPELLING
            for name in names
            if name + SPELLED in step.say.fields and kinds[name].kind in NAMED
        }
        found = []
        for choice in islice(product(*chosen.values()), _MOST_CHOICES):
            values = self.sample.values | long | dict(zip(chosen, choice, strict=True))
            if expectation := self.expected(step, values).expectation:
                fields = tuple(field for field in expectation.fields if field.name not in chosen)
                others = expectation.alternatives if every_wording else ()
                found.append(replace(expectation, fields=fields, alternatives=others))
        return found

    def _opened(self, expectations: list[Expectation]) -> Listening:
        listening = listening_for(*expectations, open_fields=tuple(self.scenario.values))
        vocabulary = self.scenario.vocabulary
        book = vocabulary.book(self.scenario.rulebook)
        listed = {name.lower() for name in (*book.places, *book.people)}
        own = tuple(name for name in self.names if name not in listed)
        sentences = (
            tuple(
                replace(slot, rivals=slot.rivals + own)
                if slot.kind == "name" and not slot.forms and listed.intersection(slot.rivals)
                else slot
                for slot in sentence
            )
            for sentence in listening.sentences
        )
        return Listening(tuple(sentences), listening.vocabulary)
