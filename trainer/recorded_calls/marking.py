"""Grades the steps of one call, each against what was said before it."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace

from trainer.core.sound import Samples
from trainer.core.text import Text
from trainer.dialogue import Expected, judge
from trainer.grading import Finding, Result
from trainer.grading.heard import Heard
from trainer.italian.tokens import keys
from trainer.recorded_calls import notes
from trainer.recorded_calls.follow import FollowedPiece
from trainer.recorded_calls.hearing import EncodedTransmission, Hearing
from trainer.recorded_calls.values import ValueReader
from trainer.recorded_calls.wordings import CHOSEN, NAMED, ScenarioWordings
from trainer.rulebook.scenario import Step
from trainer.speech.recogniser import Recogniser
from trainer.store.model import Turn

_OF_A_VALUE = ("wrong_value", "unclear")


@dataclass
class Marked:
    """One transmission as it will be saved."""

    turn: Turn
    remarks: list[Text] = field(default_factory=list)
    """Why it keeps the call from passing, other than a fault."""
    lost: bool = False
    """The scenario does not account for it."""
    anchored: bool = False
    """Its faults are faults even if the rest of the call cannot be followed."""
    changed: bool = False
    """It gave a value that differs from the one said before."""

    def judged(self, expected: Expected, heard: Heard, result: Result) -> None:
        """Give the turn its verdict, and all that is needed to grade it again."""
        asked = replace(self.turn, model=expected.model, expected=expected.to_json())
        self.turn = replace(asked, heard=heard, result=result)


@dataclass(frozen=True)
class _Said:
    """A value, and the transmission that it was taken from."""

    text: str
    sure: bool
    transmission: EncodedTransmission

    def rules_out(self, name: str, values: Mapping[str, str]) -> bool:
        """Whether that transmission surely did not give the value that `values` has."""
        return self.transmission.against(values).surely(lambda each: each.field == name)


@dataclass(frozen=True)
class _Message:
    """What stands in the way of grading a readback against the last message."""

    doubt: Text | None = None
    words: Collection[str] | None = ()
    """The keys of the words in doubt; None for the whole message."""


class Marker:
    """Takes the steps of one call in order. It grades every readback, and every turn of `role`."""

    def __init__(
        self, wordings: ScenarioWordings, reader: ValueReader, recogniser: Recogniser, role: str
    ) -> None:
        self._wordings, self._reader, self._recogniser, self._role = (
            wordings,
            reader,
            recogniser,
            role,
        )
        self._said: dict[str, _Said] = {}
        self._message = _Message(notes.NO_MESSAGE, None)
        self._item: str | None = None
        """The one value that the last message corrected, if it left out the rest."""
        self._readback: tuple[Step, Result] | None = None
        """The last step, if it was a readback."""

    @property
    def values(self) -> dict[str, str]:
        """The values as they were last said."""
        return {name: said.text for name, said in self._said.items()}

    def mark(self, piece: FollowedPiece, samples: Samples) -> Marked:
        """Hear one step."""
        wordings, utterance = self._wordings, piece.move.utterance
        step = wordings.scenario.steps[utterance.step]
        if piece.move.skipped:
            self._message, self._readback = _Message(notes.NO_MESSAGE, None), None
        if wordings.is_sent(step):
            self._item = self._corrected_item(step, utterance.item)
        item = self._item if wordings.is_sent(step) or step.if_wrong else None
        said = replace(utterance, item=item)
        transmission = EncodedTransmission(
            wordings, said, piece.span.start, self._recogniser, samples
        )
        marked = self._sent(transmission) if wordings.is_sent(step) else self._answer(transmission)
        if self._readback:
            self._after_readback(marked, transmission, *self._readback)
        result = marked.turn.result
        self._readback = (step, result) if step.if_wrong and result else None
        return marked

    def _corrected_item(self, step: Step, item: str | None) -> str | None:
        """`a Bodio` and `a Faido` have one shape, so the readback's fault tells which was meant."""
        if not item or not self._readback:
            return item and (self._item or item)
        wrong = (each.field for each in self._readback[1].findings)
        items = [name for name in wrong if name and self._wordings.sample.item(step, name)]
        return item if item in items or not items else items[0]

    def _learn(self, transmission: EncodedTransmission, names: list[str]) -> None:
        """Take these values from a transmission. One that was said before is tried first."""
        if not names:
            return
        before, found = dict(self._said), transmission.candidates(self._reader)
        options = {n: [before[n].text] if n in before else [] for n in names}
        options = {n: list(dict.fromkeys(old + found.get(n, []))) for n, old in options.items()}
        best = transmission.settle(self.values, {n: texts for n, texts in options.items() if texts})
        hearing = transmission.against(self.values | best)
        for name, text in best.items():
            doubts, old = hearing.doubts(name), before.get(name)
            again = old is not None and old.sure and old.text == text and not doubts[0]
            self._said[name] = _Said(text, again or not any(doubts), transmission)

    def _sent(self, transmission: EncodedTransmission) -> Marked:
        """A message sets its values anew. Only the train that it is for must stay the same."""
        wordings, step, before = self._wordings, transmission.step, dict(self._said)
        self._learn(transmission, transmission.fields)
        changed = {n: old for n, old in before.items() if old.text != self._said[n].text}
        held = {
            name: old.text
            for name, old in changed.items()
            if wordings.scenario.values[name].kind == "train" and old.sure and self._said[name].sure
            if old.rules_out(name, self.values)
        }
        self._message = self._as_message(transmission)
        hearing = transmission.against(self.values | held)
        marked = Marked(transmission.turn(hearing), changed=bool(changed))
        if step.by == self._role:
            self._grade(marked, hearing, set(transmission.fields) - set(held), {})
        elif wrong := [each for each in hearing.differences[0] if each.field in held]:
            marked.remarks.append(notes.departs(step.by, transmission.at, wrong))
        if self._message.doubt and self._message.words is None:  # it may be another scenario's
            marked.remarks.append(self._message.doubt)
            marked.lost = True
        return marked

    def _as_message(self, transmission: EncodedTransmission) -> _Message:
        hearing, step = transmission.against(self.values), transmission.step
        readback = self._wordings.expected(self._wordings.readback_of(step) or step, self.values)
        repeated = set(keys(readback.expectation.text if readback.expectation else ""))

        def matters(each: Finding) -> bool:
            if each.code == "missing_content":
                return not repeated.isdisjoint(keys(each.expected))
            return not (each.field in self._said and each.code in _OF_A_VALUE)

        if hearing.surely(lambda each: each.severity == "critical" and matters(each)):
            found = filter(matters, hearing.differences[0])
            return _Message(notes.departs(step.by, transmission.at, found), None)
        if all(hearing.not_understood):
            return _Message(
                notes.departs(step.by, transmission.at, hearing.not_understood[0]), None
            )
        doubts = [each for found in hearing.differences for each in found if matters(each)]
        quoted = [each.expected or each.heard for each in doubts]
        words = {key for each in doubts for key in keys(f"{each.expected} {each.heard}")}
        return _Message(notes.unsure(step.by, transmission.at, quoted) if doubts else None, words)

    def _answer(self, transmission: EncodedTransmission) -> Marked:
        """Any other step must repeat the values that were said, and may add its speaker's own."""
        step, readback = transmission.step, self._wordings.is_readback(transmission.step)
        earlier = [name for name in transmission.fields if name in self._said]
        own = [name for name in transmission.fields if name not in earlier]
        self._learn(transmission, own)
        contested = [name for name in earlier if not self._agrees(transmission, name)]
        hearing = transmission.against(self.values)
        doubts = {
            name: said
            for name in earlier
            if not (said := self._said[name]).sure or name in contested
            if name in self._wordings.needed(step) or any(hearing.doubts(name))
        }
        marked = Marked(transmission.turn(hearing), anchored=bool(step.if_wrong))
        if readback or step.by == self._role:
            self._grade(marked, hearing, own, doubts, self._message if readback else _Message())
            return marked

        def departs(each: Finding) -> bool:
            if each.code == "missing_content":  # a shorter call-up is the other party's business
                return self._readback is not None
            return each.severity == "critical" and each.field not in (*own, *doubts)

        if hearing.surely(departs):
            found = filter(departs, hearing.differences[0])
            marked.remarks.append(notes.departs(step.by, transmission.at, found))
            marked.lost = True
        return marked

    def _agrees(self, transmission: EncodedTransmission, name: str) -> bool:
        """Where a value is not simply repeated, try the sender's sound against what was said.

        A name that no list knows is spelt from its sounds, so the two may be one name spelt in
        two ways. False if the sender may have said the other value, though not surely.
        """
        said = self._said[name]
        if said.sure and not any(transmission.against(self.values).doubts(name)):
            return True
        others = [
            text
            for text in transmission.candidates(self._reader).get(name, [])
            if text != said.text
        ]
        if self._wordings.scenario.values[name].kind in (*NAMED, *CHOSEN):
            for text in others:
                values = self.values | {name: text}
                if not any(
                    any(each.against(values).doubts(name))
                    for each in (transmission, said.transmission)
                ):
                    self._said[name] = replace(said, text=text, sure=True)
                    return True
        return all(
            said.rules_out(name, self.values | {name: text})
            for text in others[:1]
            if transmission.against(self.values).doubts(name)[0]
        )

    def _grade(
        self,
        marked: Marked,
        hearing: Hearing,
        free: Collection[str],
        doubts: Mapping[str, _Said],
        message: _Message = _Message(),
    ) -> None:
        """Give `marked` its verdict, without the findings that may be our mishearing of the sender.

        If no finding is left after that, the verdict is `unclear`.
        """

        def counts(each: Finding) -> bool:
            if message.words is None:
                return False
            if each.severity != "critical":
                return True
            if each.code == "wrong_value" and (each.field in free or each.field in doubts):
                return False
            return not any(key in message.words for key in keys(f"{each.expected} {each.heard}"))

        hearing = hearing.without_doubt_of(free)
        result, heard = judge(hearing.expected, hearing.heard), hearing.heard
        reasons = [*filter(None, [message.doubt]), *_unsure(doubts.values())]
        spoken = hearing.expected.action == "speech"
        if result.verdict == "fail" and (not spoken or hearing.surely(counts)):
            result = _only(result, counts)
        elif reasons or result.verdict == "fail":
            result, heard = _unsettled(result, reasons or [notes.OWN_VALUE]), _doubtful(heard)
            marked.remarks += reasons
        marked.judged(hearing.expected, heard, result)

    def _after_readback(
        self, marked: Marked, transmission: EncodedTransmission, readback: Step, result: Result
    ) -> None:
        """The sender must correct a wrong readback, and only a wrong one."""
        step = transmission.step
        wrong = [each for each in result.findings if each.severity == "critical"]
        if step.id == readback.if_wrong and result.verdict != "fail":
            marked.remarks.append(notes.corrected(step.by, transmission.at))
        elif step.id == readback.next and wrong and readback.if_wrong:
            correction = self._wordings.scenario.steps[readback.if_wrong]
            misread = wrong[0].expected or "–", wrong[0].heard or "–"
            expected = replace(self._wordings.expected(correction, self.values), misread=misread)
            heard = transmission.against(self.values).heard
            verdict = judge(expected, heard)
            if any(each.code == "wrong_readback_confirmed" for each in verdict.findings):
                marked.anchored = True
                marked.judged(expected, heard, verdict)


def _unsure(values: Collection[_Said]) -> Iterator[Text]:
    """A note for each transmission that these values were taken from."""
    for transmission in dict.fromkeys(said.transmission for said in values):
        yield notes.unsure(
            transmission.step.by,
            transmission.at,
            (s.text for s in values if s.transmission is transmission),
        )


def _only(result: Result, counts: Callable[[Finding], bool]) -> Result:
    """A failure without the findings that do not count."""
    dropped = {each.start for each in result.findings if not counts(each)}
    pairs = (
        replace(pair, status="unclear")
        if pair.status in ("wrong", "order") and pair.start in dropped
        else pair
        for pair in result.alignment
    )
    return Result.of(result.heard, filter(counts, result.findings), pairs)


def _unsettled(result: Result, reasons: list[Text]) -> Result:
    hints = [notes.hint(reason) for reason in reasons]
    hints += (each for each in result.findings if each.code == "unclear")
    pairs = (
        pair if pair.status in ("same", "ignored") else replace(pair, status="unclear")
        for pair in result.alignment
    )
    return Result("unclear", None, result.heard, tuple(hints), tuple(pairs), result.problems)


def _doubtful(heard: Heard) -> Heard:
    """So that grading the same words again cannot settle what the sender's sound left open."""
    words = tuple(replace(word, doubtful=True) for word in heard.words)
    return replace(heard, words=words)
