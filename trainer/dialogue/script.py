"""A scenario with its values drawn: the texts of one call."""

import re
from collections.abc import Mapping
from dataclasses import replace
from random import Random

from trainer.core.errors import TrainerError
from trainer.core.text import Text, msg
from trainer.dialogue.faults import rule_of
from trainer.dialogue.judge import Expected
from trainer.dialogue.situation import situation_at
from trainer.dialogue.written import spelled
from trainer.grading import Expectation, Field, Item, radio_form
from trainer.italian import euphony
from trainer.italian.asking import BEFORE_A_VALUE_WORDS, NUMBER, OTHER_PREPOSITIONS
from trainer.italian.tokens import fold, keys
from trainer.rulebook.loading.scope import SPELLED
from trainer.rulebook.scenario import Scenario, Step
from trainer.rulebook.template import Template, fields_of, fill_prose
from trainer.rulebook.values import PLACES, draw, rival

_DICTATION_VALUES = 3
"""A message under protocollo with so many values is dictated, with time to write each."""
_MARK = "\0"
"""Stands for a value while the words around it are looked at."""
_BETWEEN = "|".join(BEFORE_A_VALUE_WORDS)
_AROUND_VALUE = re.compile(
    rf"(?P<lead>[\w']+) (?:(?:{_BETWEEN}) )?{_MARK}(?P<unit> [^\W\d][\w/]*(?![\w']))?"
)


class Script:
    """Texts are in print (`treno 9430`) until `spoken` turns them into speech (`9-4-3-0`)."""

    def __init__(self, scenario: Scenario, seed: int, fixed: Mapping[str, str] = {}) -> None:
        if unknown := ", ".join(sorted(fixed.keys() - scenario.values.keys())):
            known = ", ".join(scenario.values)
            raise TrainerError(
                msg(
                    "{scenario} has no value named {name}. It has: {known}.",
                    scenario=scenario.id,
                    name=unknown,
                    known=known,
                )
            )
        self.scenario = scenario
        self.values = draw(scenario.values, scenario.line, f"{scenario.id}/{seed}") | dict(fixed)
        self._blanks = self._with_spellings(self.values)

    def text(self, template: Template, **changed: str) -> str:
        """The model wording, with other values if any are given."""
        return template.model(
            self._with_spellings(self.values | changed) if changed else self._blanks
        )

    def value(self, name: str) -> str:
        """What fills one blank of a template."""
        return self._blanks[name]

    def wordings(self, template: Template) -> tuple[str, ...]:
        """Every accepted wording, the model first."""
        return template.accepted(self._blanks)

    def step_wordings(self, step: Step) -> tuple[str, ...]:
        """Every accepted wording of a step. After a silence, the model has no `capito`."""
        wordings = self.wordings(step.say)
        if not self.follows_silence(step):
            return wordings
        bare = tuple(map(self.unacknowledged, wordings))
        # A readback that was held over still acknowledges its message.
        return tuple(dict.fromkeys(wordings + bare if step.if_wrong else bare + wordings))

    def follows_silence(self, step: Step) -> bool:
        """Whether the other party's step before this one has no words."""
        before = (other for other in self.scenario.steps.values() if other.next == step.id)
        return any(other.by != step.by and other.action != "speech" for other in before)

    def dictates(self, step: Step) -> bool:
        """Whether the receiver has to write this step down."""
        values = len(fields_of(step.say.wordings[0]))
        return step.procedure == "protocollo" and not step.if_wrong and values >= _DICTATION_VALUES

    def drives(self, role: str) -> bool:
        """Whether a party needs the controls to move and to stop."""
        steps = self.scenario.steps.values()
        return any(step.by == role and step.action in ("stop", "move") for step in steps)

    def prose(self, text: Text) -> Text:
        """A briefing or a cue, with its values."""
        return fill_prose(text, self._blanks)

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
        if keys(clauses_of(text)[-1]) in (keys(words["out"]), keys(words["wait"])):
            return text
        return self.phrase("repeat", role, self.body(text, role))[0]

    def reminder(self, text: str, role: str) -> str:
        """A transmission said again to somebody who has not answered it."""
        objection = keys(self.scenario.words["wrong"])
        kept = " ".join(clause for clause in clauses_of(text) if keys(clause) != objection)
        return self.unacknowledged(self.repeated(kept or text, role))

    def unacknowledged(self, text: str) -> str:
        """A transmission without the `capito` that opens it, or that follows the speaker's name."""
        clauses = clauses_of(text)
        for at, clause in enumerate(clauses[:-1][:2]):
            if keys(clause) == keys(self.scenario.words["ack"]):
                return " ".join(clauses[:at] + clauses[at + 1 :])
        return text

    def body(self, text: str, role: str | None = None) -> str:
        """A transmission without the words that open and close it."""
        words, clauses = self.scenario.words, clauses_of(text)
        name = self.name(role) if role else ""
        frame = {keys(f"{n} {words[w]}") for w in ("ack", "again", "over") for n in ("", name)}
        if keys(clauses[0]) == keys(name) and "me" in self.scenario.phrases["repeat"].fields:
            del clauses[0]
        return " ".join(each for each in clauses if keys(each) not in frame).rstrip(",.") or text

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
        return self._item_at_mark(self.text(step.say, **{name: _MARK}), name)

    def item_in(self, text: str, name: str) -> str | None:
        """The same for a transmission, if it has that value just once."""
        marked, count = re.subn(rf"\b{re.escape(self.values[name])}\b", _MARK, text)
        return self._item_at_mark(marked, name) if count == 1 else None

    def _item_at_mark(self, marked: str, name: str) -> str | None:
        found = _AROUND_VALUE.search(marked)
        if not found:
            return None
        words, unit = found[0], found["unit"]
        if unit and (NUMBER in keys(words) or not self._is_unit(unit.strip(), found["lead"], name)):
            words = words.removesuffix(unit)
        return euphony.joined(words.replace(_MARK, self.values[name]))

    def _is_unit(self, word: str, lead: str, name: str) -> bool:
        """The word after a number is its unit, unless the word before already says what it is."""
        vocabulary, key = self.scenario.vocabulary, fold(word)
        if key in vocabulary.measures or (len(word) == 1 and word.isupper()):
            return True
        small = vocabulary.minor | vocabulary.to | vocabulary.governing | vocabulary.negations
        small |= set(OTHER_PREPOSITIONS)
        if self.scenario.values[name].kind != "number" or vocabulary.forms.get(key, key) in small:
            return False
        return fold(lead) not in vocabulary.labels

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
        text, *alternatives = wordings or self.step_wordings(step)
        expected = Expected(
            scenario.rulebook,
            None,
            step.action,
            step.rule,
            step.identifies,
            vocabulary=scenario.vocabulary,
        )
        if not text:
            return expected
        names = [name for name in fields_of(step.say.wordings[0]) if name in self.values]
        fields = (
            Field(name, self._as_said(name, text), scenario.values[name].label) for name in names
        )
        identification = rule_of(
            "missing_identification", scenario.vocabulary.book(scenario.rulebook)
        )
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

    def expected_again(self, step: Step, first: Expected) -> Expected:
        """After `ripetere`: the same words, or those of a repetition, as a message should."""
        if not first.expectation:
            return first
        plain = (first.expectation.text, *first.expectation.alternatives)
        again = tuple(self.repeated(text, step.by) for text in plain)
        wordings = tuple(dict.fromkeys(again + plain if step.message else plain + again))
        return replace(first, expectation=self.expected(step, wordings).expectation)

    def expected_item(self, step: Step, item: str) -> Expected:
        """After a correction of one item: that item read back, or the whole message."""
        return self.expected(
            step, self.phrase("read_item", step.by, item) + self.wordings(step.say)
        )

    def expected_correction(self, step: Step, name: str, wrong: str) -> Expected:
        """After a readback with `wrong` for one value: the correction, of all or of that value."""
        wordings = self.wordings(step.say)
        readbacks = (other for other in self.scenario.steps.values() if other.if_wrong == step.id)
        item = self.item(step, name)
        if item and any(readback.partial for readback in readbacks):
            wordings += self.phrase("correct_item", step.by, item)
        return replace(self.expected(step, wordings), misread=(self.values[name], wrong))

    def silence_for_decoy(self) -> Expected:
        """What a call to another train asks of the trainee."""
        scenario = self.scenario
        return Expected(
            scenario.rulebook, None, "silence", decoy=True, vocabulary=scenario.vocabulary
        )

    def _as_said(self, name: str, text: str) -> str:
        """A value as a text has it: `1 aprile` is `primo aprile` within a sentence."""
        within = euphony.within_sentence(self.values[name])
        return within if within in text else self.values[name]

    def _with_spellings(self, values: dict[str, str]) -> dict[str, str]:
        vocabulary = self.scenario.vocabulary
        return values | {name + SPELLED: spelled(text, vocabulary) for name, text in values.items()}


def clauses_of(text: str) -> list[str]:
    """A text cut after each comma, full stop and question mark."""
    return re.split(r"(?<=[,.?]) ", text)


def sentence(text: str) -> str:
    """The text with a capital at its start and after each full stop."""
    return re.sub(r"(?:^|(?<=\w{5}[.?!] )|(?<=\d[.?!] ))\w", lambda first: first[0].upper(), text)
