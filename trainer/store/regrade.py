"""Grading a saved call again, by today's rules or with another engine."""

import contextlib
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from trainer.core.errors import TrainerError
from trainer.core.text import msg
from trainer.core.types import Json
from trainer.dialogue import Expected, Script, judge
from trainer.grading import Finding, Result
from trainer.grading.heard import Heard
from trainer.rulebook.library import Library, restore
from trainer.rulebook.vocabulary import Vocabulary
from trainer.store.model import Mark, Record, RecordError, Turn, clean_name
from trainer.store.reviewed import ReviewedTurn, call_verdict, finding_keys, reviewed_turns
from trainer.store.store import Store

if TYPE_CHECKING:
    from trainer.speech.recogniser import Recogniser


@dataclass(frozen=True)
class Change:
    """One turn that comes out differently."""

    turn: int
    before: Result
    after: Result
    heard: Heard | None
    """The new hearing, if an engine listened again."""
    ruled: bool
    """An instructor has given this turn its verdict, which stands whatever `after` is."""

    @property
    def gone(self) -> list[Finding]:
        """The findings that are no longer made."""
        return _only_in(self.before, self.after)

    @property
    def new(self) -> list[Finding]:
        """The findings that were not made before."""
        return _only_in(self.after, self.before)

    def to_json(self, lang: str = "en") -> Json:
        return {
            "turn": self.turn,
            "before": self.before.to_json(lang),
            "after": self.after.to_json(lang),
            "gone": [finding.to_json(lang) for finding in self.gone],
            "new": [finding.to_json(lang) for finding in self.new],
            "ruled": self.ruled,
        }


@dataclass(frozen=True)
class Regrading:
    """What a regrading gave. Nothing is stored until `keep`."""

    record: Record
    engine: str
    """Empty if the stored words were graded again, and nothing listened."""
    graded: int
    changes: tuple[Change, ...]

    @property
    def verdicts(self) -> tuple[str, str]:
        """The call's verdict as it is, and as it would be."""
        kept = replace(self.record, marks=(*self.record.marks, *self._marks("")))
        return call_verdict(self.record), call_verdict(kept)

    def keep(self, store: Store, by: str) -> Record:
        """Make the new results the automatic ones. The first stay in the record."""
        return store.mark(self.record.header.id, lambda _: self._marks(clean_name(by)))

    def to_json(self, lang: str = "en") -> Json:
        before, after = self.verdicts
        return {
            "id": self.record.header.id,
            "engine": self.engine,
            "graded": self.graded,
            "before": before,
            "after": after,
            "changes": [change.to_json(lang) for change in self.changes],
        }

    def _marks(self, by: str) -> list[Mark]:
        return [
            Mark("regrade", by, c.turn, result=c.after, heard=c.heard, engine=self.engine)
            for c in self.changes
        ]


def regrade(
    store: Store,
    call: str,
    library: Library,
    recogniser: "Recogniser | None" = None,
    progress: Callable[[float], None] = lambda _: None,
) -> Regrading:
    """Grade what was said again. With a recogniser, the stored sound is first heard again.

    Requests, stops and moves keep their verdicts: they do not rest on a comparison of words.
    """
    record = store.get(call)
    graded = reviewed_turns(record)
    spoken = {n: reviewed_turn for n, reviewed_turn in graded.items() if _is_words(record.turn(n))}
    if record.header.source == "recording":
        steps = restore(store.snapshot(call), library.vocabulary).steps.values()
        readbacks = {step.id for step in steps if step.if_wrong}
        spoken = {n: s for n, s in spoken.items() if _stands_alone(record.turn(n), readbacks)}
    changes = []
    for done, (number, reviewed_turn) in enumerate(spoken.items(), 1):
        turn = record.turn(number)
        expected = _today(expected_in(turn, library.vocabulary), record, turn, library)
        heard = _hear(store, call, number, expected, recogniser) if recogniser else None
        result = judge(expected, heard or reviewed_turn.heard or turn.text)
        if _differs(reviewed_turn, result, heard):
            changes.append(
                Change(number, reviewed_turn.result, result, heard, bool(reviewed_turn.ruling))
            )
        progress(done / len(spoken))
    return Regrading(record, recogniser.name if recogniser else "", len(spoken), tuple(changes))


def expected_in(turn: Turn, vocabulary: Vocabulary) -> Expected:
    """What a stored turn asked for. Raises TrainerError if that cannot be graded against here."""
    try:
        return Expected.from_json(turn.expected or {}, vocabulary)
    except (AttributeError, KeyError, TypeError, ValueError) as error:
        raise RecordError(
            msg("this call is damaged or from a newer version, and cannot be graded again.")
        ) from error


def _is_words(turn: Turn) -> bool:
    return bool(turn.expected and not turn.request and (turn.text or turn.heard))


def _stands_alone(turn: Turn, readbacks: set[str]) -> bool:
    """In a recording, what is expected was itself only heard. So a new verdict is fair only on a
    readback, and not on one that was put in doubt whole because its message was in doubt."""
    words = turn.heard.words if turn.heard else ()
    return turn.step in readbacks and not all(word.doubtful for word in words)


def _today(expected: Expected, record: Record, turn: Turn, library: Library) -> Expected:
    """The step as the scenario has it now, provided that it still accepts the model answer of
    the day. If it does not, the trainee was asked for something else, and is held to that."""
    header, then = record.header, expected.plain
    with contextlib.suppress(TrainerError, KeyError):
        scenario = library.get(header.scenario)
        values = {name: value for name, value in header.values.items() if name in scenario.values}
        today = Script(scenario, header.seed or 0, values).expected(scenario.steps[turn.step])
        now = today.plain
        if then and now and then.text in (now.text, *now.alternatives):
            wordings = dict.fromkeys((*now.alternatives, *then.alternatives))
            return replace(today, expectation=replace(now, alternatives=tuple(wordings)))
    return expected


def _hear(
    store: Store, call: str, turn: int, expected: Expected, recogniser: "Recogniser"
) -> Heard | None:
    from trainer.speech.recogniser import hear

    sound = store.sound(call, turn)
    return hear(recogniser, sound.samples(), expected.listening) if sound else None


def _differs(reviewed_turn: ReviewedTurn, result: Result, heard: Heard | None) -> bool:
    def gist(graded: Result) -> object:
        weights = [(finding.severity, finding.rule) for finding in graded.findings]
        return graded.verdict, finding_keys(graded), weights

    reheard = heard and reviewed_turn.heard and heard.text != reviewed_turn.heard.text
    return bool(reheard) or gist(reviewed_turn.result) != gist(result)


def _only_in(result: Result, other: Result) -> list[Finding]:
    known = finding_keys(other)
    keyed = zip(finding_keys(result), result.findings, strict=True)
    return [finding for key, finding in keyed if key not in known]
