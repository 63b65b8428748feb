"""How far a call has come, and the guards that the machine asks about it."""

from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass, field, replace

from trainer.dialogue.inputs import Input
from trainer.dialogue.judge import Expected
from trainer.dialogue.requests import Asked
from trainer.italian.tokens import keys
from trainer.rulebook.scenario import END, Scenario, Step

MAX_UNCLEAR = 3
"""Unclear turns in one step."""
MAX_SAME_REQUEST = 6
"""Times that one and the same request is served in one step."""
MAX_REQUESTS = 30
"""Requests of any kind in one step: enough to ask for every field of an order twice."""
MAX_CALL_BACKS = 2
"""In one call."""


@dataclass(frozen=True)
class Misreading:
    """A value that the counterpart gets wrong on purpose."""

    name: str
    wrong: str


@dataclass
class Progress:
    """All that changes as a call goes on. A copy of it is enough to try a turn again."""

    scenario: Scenario
    trainee: str
    step_id: str
    moving: bool
    completed: bool = True
    linked: bool = False
    expected: Expected | None = None
    """Of the trainee's present turn; None once the call is over."""
    given: Input = field(default_factory=lambda: Input("turn", 0.0))
    """The trainee's latest input."""
    last: str = ""
    """The counterpart's latest transmission that had any content."""
    answered: bool = False
    """The trainee has dealt with that transmission, and the call has gone on."""
    misread: Misreading | None = None
    """What the counterpart has just read back wrongly."""
    decoy: Misreading | None = None
    """The other train that the counterpart is calling."""
    item: str | None = None
    """The one item of a readback that the counterpart is asking for again."""
    slowly: bool = False
    """The trainee asked for slower speech in this step."""
    call_backs: int = 0
    counts: Counter[tuple[Hashable, str]] = field(default_factory=Counter)
    """How often each thing has happened, by step."""

    @property
    def step(self) -> Step:
        """The step that the call is at."""
        return self.scenario.steps[self.step_id]

    @property
    def asked(self) -> Asked:
        """The latest input as a request. Where it was none, the plain one to repeat."""
        return self.given.asked or Asked("repeat")

    @property
    def codes(self) -> set[str]:
        """Of the latest input's findings. A school's choice of severity does not change them."""
        return (
            {finding.code for finding in self.given.result.findings} if self.given.result else set()
        )

    def copy(self) -> "Progress":
        """A copy that later inputs leave alone."""
        return replace(self, counts=self.counts.copy())

    def increment(self, what: Hashable) -> int:
        """Count one more of something in this step, and give the new count."""
        self.counts[what, self.step_id] += 1
        return self.counts[what, self.step_id]

    def record(self, given: Input) -> None:
        """Take an input in, before the machine is asked what follows from it."""
        self.given = given
        if given.asked:
            self.increment("requests")
            self.increment(given.asked)
            self.slowly |= given.asked.slowly
            self.call_backs += given.asked.request == "call_later"
        elif self.unclear():
            self.increment("unclear")
        elif given.result and not self.lets_call_go_on():
            self.increment("failures")

    def _count(self, what: Hashable) -> int:
        return self.counts[what, self.step_id]

    def _action_due(self) -> str | None:
        return self.expected.action if self.expected else None

    # Guards on the step.

    def no_step_left(self) -> bool:
        return self.step_id == END

    def trainees_step(self) -> bool:
        return self.step.by == self.trainee

    def is_readback(self) -> bool:
        return self.step.if_wrong is not None

    def is_drill(self) -> bool:
        return self.scenario.drill

    def has_decoy(self) -> bool:
        return self.decoy is not None

    def has_misread(self) -> bool:
        return self.misread is not None and self.step.action == "speech"

    def has_spoken(self) -> bool:
        return bool(self.last)

    def stop_due(self) -> bool:
        return self._action_due() == "stop"

    def move_due(self) -> bool:
        return self._action_due() == "move"

    def silence_due(self) -> bool:
        return self._action_due() == "silence"

    # Guards on the trainee's turn.

    def unclear(self) -> bool:
        """The sound did not settle the turn, or its wording was not understood."""
        return self.given.result is not None and self.given.result.verdict == "unclear"

    def lets_call_go_on(self) -> bool:
        """The other party has no reason to object. A fault of form gives none."""
        if self.confirmed_wrong_readback():
            return True
        findings = self.given.result.findings if self.given.result else ()
        critical = any(finding.severity == "critical" for finding in findings)
        return not (critical or self.set_off_early() or "no_answer" in self.codes)

    def confirmed_wrong_readback(self) -> bool:
        return "wrong_readback_confirmed" in self.codes

    def set_off_early(self) -> bool:
        return "moved_without_signal" in self.codes

    def said_nothing(self) -> bool:
        if self.given.by_first_rules and (self.is_readback() or not self.last):
            return False  # it was then answered as a wrong turn
        return "no_answer" in self.codes

    def only_spoke(self) -> bool:
        """Words or noise came where an action was due, and the step allows no such words."""
        result = self.given.result
        if not result or self.given.by_first_rules:  # they were then taken for the action
            return False
        return bool(result.heard) and (result.verdict != "pass" or bool(result.findings))

    def objected_wrongly(self) -> bool:
        """The trainee called a right readback wrong."""
        said = keys(self.given.result.heard) if self.given.result else ()
        objection = set(keys(self.scenario.words["wrong"]))
        return bool(self.last) and not self.misread and objection <= set(said)

    def attempts_spent(self) -> bool:
        return self._count("failures") >= self.step.attempts

    def too_often_unclear(self) -> bool:
        return self._count("unclear") >= MAX_UNCLEAR

    # Guards on a request.

    def asks_to_wait(self) -> bool:
        return self.asked.request == "wait"

    def asks_to_call_later(self) -> bool:
        return self.asked.request == "call_later"

    def asks_for_spelling(self) -> bool:
        """With no name to spell, the words are repeated slowly instead."""
        has_names = bool(self.asked.names) or self.given.by_first_rules
        return self.asked.request == "spell" and has_names

    def requests_spent(self) -> bool:
        return self._count(self.asked) > MAX_SAME_REQUEST or self._count("requests") > MAX_REQUESTS

    def call_backs_spent(self) -> bool:
        return self.call_backs > MAX_CALL_BACKS

    def cannot_start_again(self) -> bool:
        """A drill has no call to make again, and a moving train cannot be left alone."""
        return self.scenario.drill or self.moving
