"""One transmission, heard against whichever values are to be tried."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from trainer.core.sound import Samples
from trainer.dialogue import Expected
from trainer.grading import Finding, grade_heard
from trainer.grading.heard import Heard
from trainer.recorded_calls.moves import Utterance
from trainer.recorded_calls.values import ValueReader
from trainer.recorded_calls.wordings import ScenarioWordings
from trainer.speech.recogniser import Recogniser
from trainer.store.model import Turn

_MOST_READINGS = 3
"""From which values are taken. Each further value costs one more search."""


@dataclass(frozen=True)
class Hearing:
    """What was heard when certain values were expected."""

    expected: Expected
    heard: Heard

    @cached_property
    def findings(self) -> list[tuple[Finding, ...]]:
        """Of each reading by itself, the likeliest first."""
        readings = (self.heard.words, *self.heard.rivals)
        return [self._findings(replace(self.heard, words=words, rivals=())) for words in readings]

    def _findings(self, reading: Heard) -> tuple[Finding, ...]:
        if not (expectation := self.expected.expectation):
            return ()
        found = grade_heard(expectation, reading).findings
        if expectation.procedure != "informare":
            return found
        # A report is graded by its items, which do not say which value was another.
        by_field = grade_heard(replace(expectation, procedure="quietanza", items=()), reading)
        return (*found, *(f for f in by_field.findings if f.field and f.code == "wrong_value"))

    @property
    def differences(self) -> list[list[Finding]]:
        """For each reading: where its content is not the expected one, or may not be."""
        return [
            [each for each in found if each.severity == "critical" or each.code == "unclear"]
            for found in self.findings
        ]

    @property
    def not_understood(self) -> list[list[Finding]]:
        """For each reading: the findings that its wording is beyond the grader."""
        return [[f for f in found if f.code == "not_understood"] for found in self.findings]

    def doubts(self, field: str) -> list[bool]:
        """For each reading, whether this field may hold another value, or none."""
        return [any(each.field == field for each in found) for found in self.differences]

    def surely(self, kind: Callable[[Finding], bool]) -> bool:
        """Whether every reading has a fault of this kind."""
        return all(any(each.fault and kind(each) for each in found) for found in self.findings)

    def without_doubt_of(self, free: Collection[str]) -> "Hearing":
        """Without the readings whose only fault is another value where any value is right."""
        rivals = (
            words
            for words, found in zip(self.heard.rivals, self.findings[1:], strict=True)
            if not found or any(f.code != "wrong_value" or f.field not in free for f in found)
        )
        return Hearing(self.expected, replace(self.heard, rivals=tuple(rivals)))


class EncodedTransmission:
    """The sound of one step. It is encoded once, however often it is heard."""

    def __init__(
        self,
        wordings: ScenarioWordings,
        utterance: Utterance,
        at: float,
        recogniser: Recogniser,
        samples: Samples,
    ) -> None:
        self.step, self.at = wordings.scenario.steps[utterance.step], at
        self._template = wordings.template(self.step, utterance.item)
        self.fields = list(wordings.fields(self._template))
        self._wordings, self._utterance = wordings, utterance
        self._transmission = recogniser.listen(wordings.open_listening(self.step))
        self._transmission.feed(samples)
        self._hearings: dict[tuple[str | None, ...], Hearing] = {}
        self._candidates: dict[str, list[str]] | None = None

    def turn(self, hearing: Hearing) -> Turn:
        """The transmission with its words and no verdict."""
        return Turn(self.at, "counterpart", self.step.by, hearing.heard.text, step=self.step.id)

    def against(self, values: Mapping[str, str]) -> Hearing:
        """As a trainee's transmission is heard, if these were the right values."""
        again, item = self._utterance.kind == "again", self._utterance.item
        key = tuple(values.get(name) for name in self._wordings.fields(self.step.say))
        if key not in self._hearings:
            expected = self._wordings.expected(self.step, values, again, item)
            self._hearings[key] = Hearing(expected, self._transmission.finish(expected.listening))
        return self._hearings[key]

    def candidates(self, reader: ValueReader) -> dict[str, list[str]]:
        """What each value may be when none is favoured, the likeliest first."""
        if self._candidates is None:
            heard = self._transmission.finish(self._wordings.open_listening(self.step))
            readings = (heard.words, *heard.rivals)[:_MOST_READINGS]
            found = [reader.read(self._template, words) for words in readings]
            self._candidates = {
                name: list(dict.fromkeys(each[name] for each in found if name in each))
                for name in self.fields
            }
        return self._candidates

    def settle(self, values: Mapping[str, str], options: Mapping[str, list[str]]) -> dict[str, str]:
        """For each value, the first of its options that is beyond doubt, or else the best."""
        tried: dict[str, dict[str, list[bool]]] = {name: {} for name in options}
        current = {name: texts[0] for name, texts in options.items()}
        while untried := [name for name in current if current[name] not in tried[name]]:
            hearing = self.against({**values, **current})
            for name in untried:
                doubts = tried[name][current[name]] = hearing.doubts(name)
                if any(doubts) and len(tried[name]) < len(options[name]):
                    current[name] = options[name][len(tried[name])]
        return {name: _least_doubted(doubts) for name, doubts in tried.items()}


def _least_doubted(doubts_by_text: Mapping[str, Sequence[bool]]) -> str:
    return min(doubts_by_text, key=lambda text: _doubt_rank(doubts_by_text[text]))


def _doubt_rank(doubts: Sequence[bool]) -> tuple[bool, bool, bool]:
    """Lower is surer: whether a value is doubted in any reading, in the likeliest, and in all."""
    return any(doubts), doubts[0], all(doubts)
