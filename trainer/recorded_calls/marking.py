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
from trainer.recorded_calls.follow import Piece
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
    take: EncodedTransmission

    def rules_out(self, name: str, values: Mapping[str, str]) -> bool:
        """Whether that transmission surely did not give the value that `values` has."""
        return self.take.against(values).surely(lambda each: each.field == name)


@dataclass(frozen=True)
class _Message:
    """What stands in the way of grading a readback against the last message."""

    doubt: Text | None = None
    words: Collection[str] | None = ()
    """The keys of the words in doubt; None for the whole message."""


class Marker:
    """Takes the steps of one call in order. It grades every readback, and every turn of `role`."""

    def __init__(
        self, lines: ScenarioWordings, reader: ValueReader, recogniser: Recogniser, role: str
    ) -> None:
        self._lines, self._reader, self._recogniser, self._role = lines, reader, recogniser, role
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

    def mark(self, piece: Piece, samples: Samples) -> Marked:
        """Hear one step."""
        lines, utterance = self._lines, piece.move.utterance
        step = lines.scenario.steps[utterance.step]
        if piece.move.skipped:
            self._message, self._readback = _Message(notes.NO_MESSAGE, None), None
        if lines.is_sent(step):
            self._item = self._corrected_item(step, utterance.item)
        item = self._item if lines.is_sent(step) or step.if_wrong else None
        said = replace(utterance, item=item)
        take = EncodedTransmission(lines, said, piece.span.start, self._recogniser, samples)
        marked = self._sent(take) if lines.is_sent(step) else self._answer(take)
        if self._readback:
            self._after_readback(marked, take, *self._readback)
        result = marked.turn.result
        self._readback = (step, result) if step.if_wrong and result else None
        return marked

    def _corrected_item(self, step: Step, item: str | None) -> str | None:
        """`a Bodio` and `a Faido` have one shape, so the readback's fault tells which was meant."""
        if not item or not self._readback:
            return item and (self._item or item)
        wrong = (each.field for each in self._readback[1].findings)
        items = [name for name in wrong if name and self._lines.sample.item(step, name)]
        return item if item in items or not items else items[0]

    def _learn(self, take: EncodedTransmission, names: list[str]) -> None:
        """Take these values from a transmission. One that was said before is tried first."""
        if not names:
            return
        before, found = dict(self._said), take.candidates(self._reader)
        options = {n: [before[n].text] if n in before else [] for n in names}
        options = {n: list(dict.fromkeys(old + found.get(n, []))) for n, old in options.items()}
        best = take.settle(self.values, {n: texts for n, texts in options.items() if texts})
        hearing = take.against(self.values | best)
        for name, text in best.items():
            doubts, old = hearing.doubts(name), before.get(name)
            again = old is not None and old.sure and old.text == text and not doubts[0]
            self._said[name] = _Said(text, again or not any(doubts), take)

    def _sent(self, take: EncodedTransmission) -> Marked:
        """A message sets its values anew. Only the train that it is for must stay the same."""
        lines, step, before = self._lines, take.step, dict(self._said)
        self._learn(take, take.fields)
        changed = {n: old for n, old in before.items() if old.text != self._said[n].text}
        held = {
            name: old.text
            for name, old in changed.items()
            if lines.scenario.values[name].kind == "train" and old.sure and self._said[name].sure
            if old.rules_out(name, self.values)
        }
        self._message = self._as_message(take)
        hearing = take.against(self.values | held)
        marked = Marked(take.turn(hearing), changed=bool(changed))
        if step.by == self._role:
            self._grade(marked, hearing, set(take.fields) - set(held), {})
        elif wrong := [each for each in hearing.differences[0] if each.field in held]:
            marked.remarks.append(notes.departs(step.by, take.at, wrong))
        if self._message.doubt and self._message.words is None:  # it may be another scenario's
            marked.remarks.append(self._message.doubt)
            marked.lost = True
        return marked

    def _as_message(self, take: EncodedTransmission) -> _Message:
        hearing, step = take.against(self.values), take.step
        readback = self._lines.expected(self._lines.readback_of(step) or step, self.values)
        repeated = set(keys(readback.expectation.text if readback.expectation else ""))

        def matters(each: Finding) -> bool:
            if each.code == "missing_content":
                return not repeated.isdisjoint(keys(each.expected))
            return not (each.field in self._said and each.code in _OF_A_VALUE)

        if hearing.surely(lambda each: each.severity == "critical" and matters(each)):
            found = filter(matters, hearing.differences[0])
            return _Message(notes.departs(step.by, take.at, found), None)
        doubts = [each for found in hearing.differences for each in found if matters(each)]
        quoted = [each.expected or each.heard for each in doubts]
        words = {key for each in doubts for key in keys(f"{each.expected} {each.heard}")}
        return _Message(notes.unsure(step.by, take.at, quoted) if doubts else None, words)

    def _answer(self, take: EncodedTransmission) -> Marked:
        """Any other step must repeat the values that were said, and may add its speaker's own."""
        step, readback = take.step, self._lines.is_readback(take.step)
        earlier = [name for name in take.fields if name in self._said]
        own = [name for name in take.fields if name not in earlier]
        self._learn(take, own)
        contested = [name for name in earlier if not self._agrees(take, name)]
        hearing = take.against(self.values)
        doubts = {
            name: said
            for name in earlier
            if not (said := self._said[name]).sure or name in contested
            if name in self._lines.needed(step) or any(hearing.doubts(name))
        }
        marked = Marked(take.turn(hearing), anchored=bool(step.if_wrong))
        if readback or step.by == self._role:
            self._grade(marked, hearing, own, doubts, self._message if readback else _Message())
            return marked

        def departs(each: Finding) -> bool:
            if each.code == "missing_content":  # a shorter call-up is the other party's business
                return self._readback is not None
            return each.severity == "critical" and each.field not in (*own, *doubts)

        if hearing.surely(departs):
            found = filter(departs, hearing.differences[0])
            marked.remarks.append(notes.departs(step.by, take.at, found))
            marked.lost = True
        return marked

    def _agrees(self, take: EncodedTransmission, name: str) -> bool:
        """Where a value is not simply repeated, try the sender's sound against what was said.

        A name that no list knows is spelt from its sounds, so the two may be one name spelt in
        two ways. False if the sender may have said the other value, though not surely.
        """
        said = self._said[name]
        if said.sure and not any(take.against(self.values).doubts(name)):
            return True
        others = [text for text in take.candidates(self._reader).get(name, []) if text != said.text]
        if self._lines.scenario.values[name].kind in (*NAMED, *CHOSEN):
            for text in others:
                values = self.values | {name: text}
                if not any(any(each.against(values).doubts(name)) for each in (take, said.take)):
                    self._said[name] = replace(said, text=text, sure=True)
                    return True
        return all(
            said.rules_out(name, self.values | {name: text})
            for text in others[:1]
            if take.against(self.values).doubts(name)[0]
        )

    def _grade(
        self,
        marked: Marked,
        hearing: Hearing,
        free: Collection[str],
        doubts: Mapping[str, _Said],
        message: _Message = _Message(),
    ) -> None:
        """Nobody is blamed for a difference that may be our mishearing of the other party."""

        def stands(each: Finding) -> bool:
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
        if result.verdict == "fail" and (not spoken or hearing.surely(stands)):
            result = _only(result, stands)
        elif reasons or result.verdict == "fail":
            result, heard = _unsettled(result, reasons or [notes.OWN_VALUE]), _doubtful(heard)
            marked.remarks += reasons
        marked.judged(hearing.expected, heard, result)

    def _after_readback(
        self, marked: Marked, take: EncodedTransmission, readback: Step, result: Result
    ) -> None:
        """The sender must correct a wrong readback, and only a wrong one."""
        step = take.step
        wrong = [each for each in result.findings if each.severity == "critical"]
        if step.id == readback.if_wrong and result.verdict != "fail":
            marked.remarks.append(notes.corrected(step.by, take.at))
        elif step.id == readback.next and wrong and readback.if_wrong:
            correction = self._lines.scenario.steps[readback.if_wrong]
            misread = wrong[0].expected or "–", wrong[0].heard or "–"
            expected = replace(self._lines.expected(correction, self.values), misread=misread)
            heard = take.against(self.values).heard
            verdict = judge(expected, heard)
            if any(each.code == "wrong_readback_confirmed" for each in verdict.findings):
                marked.anchored = True
                marked.judged(expected, heard, verdict)


def _unsure(values: Collection[_Said]) -> Iterator[Text]:
    """A note for each transmission that these values were taken from."""
    for take in dict.fromkeys(said.take for said in values):
        yield notes.unsure(take.step.by, take.at, (s.text for s in values if s.take is take))


def _only(result: Result, stands: Callable[[Finding], bool]) -> Result:
    """A failure without the findings that do not stand."""
    dropped = {each.start for each in result.findings if not stands(each)}
    pairs = (
        replace(pair, status="unclear")
        if pair.status == "wrong" and pair.start in dropped
        else pair
        for pair in result.alignment
    )
    return Result.of(result.heard, filter(stands, result.findings), pairs)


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
