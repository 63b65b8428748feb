"""One call: the trainee's inputs go in, and events come out."""

import time
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any, Literal, get_args

from transitions import MachineError

from trainer.core.errors import TrainerError
from trainer.core.text import msg
from trainer.dialogue import machine, requests
from trainer.dialogue.briefing import brief
from trainer.dialogue.counterpart import Counterpart
from trainer.dialogue.events import End, Event, Graded, YourTurn
from trainer.dialogue.form import MAX_ENTRY, FormResult, grade_form
from trainer.dialogue.inputs import Input
from trainer.dialogue.judge import Expected, judge
from trainer.dialogue.script import Script
from trainer.dialogue.verdict import verdict_of_call
from trainer.grading import Result
from trainer.grading.heard import Heard, Listening
from trainer.rulebook.library import restore
from trainer.rulebook.scenario import Scenario
from trainer.rulebook.vocabulary import Vocabulary

Level = Literal["guided", "practice", "exam"]
LEVELS: tuple[Level, ...] = get_args(Level)
Clock = Callable[[], float]

_VERSION = 1
_LONGEST_QUOTE_CHARACTERS = 40


class Call:
    """A scenario being played. The same seed and inputs give the same call.

    Each input returns the events that it caused: a `Graded` first, and a `YourTurn` or the `End`
    last. An exam may call another train, and needs its form filled in. What to show at each level
    is the front end's business.
    """

    def __init__(
        self,
        scenario: Scenario,
        seed: int = 1,
        role: str | None = None,
        level: Level = "practice",
        values: Mapping[str, str] | None = None,
        clock: Clock = time.monotonic,
    ) -> None:
        self.scenario = scenario
        self.seed = seed
        self.role = _role_named(role or scenario.role, scenario)
        self.level = _level_named(level)
        self.events: list[Event] = []
        self._fixed = dict(values or {})
        self._script = Script(scenario, seed, self._fixed)
        self._other = Counterpart(self._script, self.role, self.level == "exam", seed)
        self.counterpart = self._other.role
        self.values = self._script.values
        self.briefing = brief(self._script, self.role)
        if scenario.from_memory and self.role == scenario.role and self.level != "guided":
            self.briefing = replace(self.briefing, messages=())
        self.form = self._other.form
        self._clock = clock
        self._started = clock()
        self._inputs: list[Input] = []
        self._written: Input | None = None
        """The form as it was last written."""
        self._said_wrong: set[str] = set()

    @property
    def turn(self) -> YourTurn | None:
        """The turn that the call is waiting for."""
        return last if self.events and isinstance(last := self.events[-1], YourTurn) else None

    @property
    def end(self) -> End | None:
        """How the call ended, once it has."""
        return last if self.events and isinstance(last := self.events[-1], End) else None

    @property
    def entries(self) -> Mapping[str, str]:
        """The form as it was last written, by field id."""
        return self._written.entries if self._written else {}

    @property
    def drives(self) -> bool:
        """Whether the trainee needs the controls to move and to stop."""
        return self._script.drives(self.role)

    @property
    def moving(self) -> bool:
        """Whether the trainee's vehicle is moving."""
        return self.drives and self._other.progress.moving

    @property
    def listening(self) -> Listening:
        """What a recogniser should listen for in this turn, requests included."""
        expected = self._expected()
        return requests.listening(self._script, expected, self.role, self._other.progress.last)

    def start(self) -> list[Event]:
        """Begin the call. Once it has begun, this gives the events so far."""
        if not self.events:
            self._started = self._clock()
            self._other.run()
            self._collect()
        return list(self.events)

    def type(self, line: str) -> list[Event]:
        """A typed transmission. An empty line is silence, and stops or moves where that is due.

        `/stop` and `/move` are the driver's controls, and `/retry` is `retry()`.
        """
        controls: dict[str, Callable[[], list[Event]]] = {
            "/stop": self.stop,
            "/move": self.move,
            "/retry": self.retry,
        }
        if control := controls.get(line.strip().lower()):
            return control()
        return self._speak(line)

    def hear(self, heard: Heard) -> list[Event]:
        """A recognised transmission."""
        if not heard.words and self._expected().action in ("stop", "move"):
            return self._same_turn()
        return self._speak(heard)

    def silence(self) -> list[Event]:
        """In real time: the turn's seconds went by, and nothing was said or done.

        The machine says what that means. Where it means nothing, the turn stays open.
        """
        expected = self._expected()
        ways_on = machine.leaving(self._other.phase, "time_out")
        if not ways_on:
            return self._same_turn()
        findings = []
        if code := ways_on[0].finding:
            findings.append(expected.fault(code, expected.model or self._time_allowed()))
        return self._take(Input("time_out", self._now(), Result.of("", findings)))

    def stop(self, reaction: float | None = None) -> list[Event]:
        """The driver stops, `reaction` seconds into the turn; by default, by the call's clock."""
        expected, other = self._expected(), self._other
        if expected.action != "stop":
            return self._same_turn()
        # Asking for a repeat wins no time: the reaction counts from the first order.
        if reaction is None:
            reaction = self._now() - other.due
        else:
            reaction += max(0.0, other.offered - other.due)
        reaction = round(max(0.0, reaction), 2)
        late = reaction > other.progress.step.seconds
        findings = [expected.fault("late_stop", self._time_allowed())] if late else []
        return self._take(Input("turn", self._now(), Result.of("", findings), reaction=reaction))

    def retry(self) -> list[Event]:
        """Go back to the last spoken turn, if the turn `can_retry`. Its fault still stands."""
        self._expected()
        if not self._other.can_go_back:
            return self._same_turn()
        return self._take(Input("retry", self._now()))

    def move(self) -> list[Event]:
        """The driver sets off."""
        if (expected := self._expected()).action == "move":
            return self._speak("")
        waiting = any(step.action == "move" for step in self.scenario.steps.values())
        if self.moving or not (self.drives and waiting):
            return self._same_turn()
        finding = replace(expected, rule=None).fault("moved_without_signal")
        return self._take(Input("turn", self._now(), Result.of("", [finding])))

    def hang_up(self) -> list[Event]:
        """The trainee leaves. An unfinished call never passes."""
        self.start()
        return [] if self.end else self._take(Input("hang_up", self._now()))

    def fill_form(self, entries: Mapping[str, str]) -> None:
        """The form as it stands now, by field id. It is graded at each readback and at the end.

        A front end that shows the form calls this at once: an exam then fails if it stays blank.
        """
        if self.form and not self.end:
            texts = ((box.id, entries.get(box.id, "").strip()) for box in self.form.boxes)
            written = {id: text[:MAX_ENTRY] for id, text in texts if text}
            if self._inputs and self._inputs[-1].kind == "form":
                self._inputs.pop()
            self._take(Input("form", self._now(), entries=written))

    def exclude_wait(self, seconds: float) -> None:
        """Take time that the trainee spent waiting for the program off the call's clock."""
        self._started += seconds

    def to_json(self) -> dict[str, Any]:
        """All that `from_json` needs, with a snapshot of the scenario."""
        return {
            "format_version": _VERSION,
            "scenario": self.scenario.source,
            "seed": self.seed,
            "role": self.role,
            "level": self.level,
            "values": self.values,
            "inputs": [given.to_json() for given in self._inputs],
        }

    @classmethod
    def from_json(
        cls,
        data: Mapping[str, Any],
        clock: Clock = time.monotonic,
        vocabulary: Vocabulary | None = None,
    ) -> "Call":
        """The call where it left off, with its events and the verdicts that it had."""
        try:
            if data["format_version"] != _VERSION:
                raise ValueError("another version")
            scenario = restore(data["scenario"], vocabulary)
            call = cls(scenario, data["seed"], data["role"], data["level"], data["values"], clock)
            call.start()
            for given in map(Input.from_json, data["inputs"]):
                call._expected()
                call._take(given)
                call._started = clock() - given.at
        except (
            AttributeError,
            KeyError,
            TypeError,
            ValueError,
            MachineError,
            AssertionError,
        ) as error:
            raise TrainerError(
                msg("This saved call is damaged or from a newer version, and cannot be resumed.")
            ) from error
        return call

    def _now(self) -> float:
        return self._clock() - self._started

    def _expected(self) -> Expected:
        self.start()
        if not self._other.progress.expected:
            raise TrainerError(msg("The call is over. Start a new one."))
        return self._other.progress.expected

    def _same_turn(self) -> list[Event]:
        return self.events[-1:]

    def _time_allowed(self) -> str:
        return f"{self._other.progress.step.seconds:g} s"

    def _speak(self, said: str | Heard) -> list[Event]:
        result, asked = judge(self._expected(), said), None
        text, heard = (said, None) if isinstance(said, str) else (said.text, said)
        if result.verdict != "pass":
            asked = self._request_in(text)
        if asked:
            result = Result.of(text, [])
            if requests.is_due(asked, self._script, self._expected()):
                asked = None
        elif heard and result.verdict == "fail" and self._may_be_request(heard):
            result = Result("unclear", None, text, problems=heard.problems)
        return self._take(Input("turn", self._now(), result, heard, asked))

    def _request_in(self, text: str) -> requests.Asked | None:
        expected, progress = self._expected(), self._other.progress
        return requests.understand(text, self._script, expected, progress.last, progress.answered)

    def _may_be_request(self, heard: Heard) -> bool:
        """Whether a reading that the sound does not rule out asks for something."""
        return any(self._request_in(Heard(words).text) for words in heard.rivals)

    def _take(self, given: Input) -> list[Event]:
        self._inputs.append(given)
        first, self._other.now = len(self.events), given.at
        if given.kind == "form":
            self._written = given
            return []
        if given.result:
            self.events.append(self._graded(given, given.result))
        self._other.react(given)
        self._collect()
        return self.events[first:]

    def _graded(self, given: Input, result: Result) -> Graded:
        step, expected, form = self._other.progress.step, self._expected(), None
        if step.if_wrong and not given.asked and result.verdict != "unclear":
            critical = (finding for finding in result.findings if finding.severity == "critical")
            self._said_wrong = {finding.field for finding in critical if finding.field}
            form = self._graded_form()
        request = given.asked.request if given.asked else None
        return Graded(
            given.at, step.id, expected, expected.model, result.heard, result,
            given.heard, request, given.reaction, form,
        )  # fmt: skip

    def _graded_form(self) -> FormResult | None:
        if not (self.form and (written := self._written)):
            return None
        if not written.entries and (self.level != "exam" or written.by_first_rules):
            return None
        boxes = (box for box in self.form.boxes if not (box.added and written.by_first_rules))
        return grade_form(boxes, self.scenario, written.entries, self._said_wrong)

    def _collect(self) -> None:
        other = self._other
        self.events += other.said
        other.said.clear()
        if other.phase == "over":
            self.events.append(self._ending())

    def _ending(self) -> End:
        completed, form = self._other.progress.completed, self._graded_form()
        graded = (event for event in self.events if isinstance(event, Graded))
        attempts = [(turn.step, turn.result.verdict) for turn in graded if not turn.request]
        # A form that was left half filled in is no fault if the call never got to its end.
        wrong_form = completed and form is not None and not form.ok
        return End(
            self._other.now, verdict_of_call(attempts, completed, wrong_form), completed, form
        )


def _role_named(given: str, scenario: Scenario) -> str:
    for role in scenario.roles:
        if role.lower() == given.lower():
            return role
    raise TrainerError(
        msg(
            "There is no role '{given}' in this call. Use one of: {known}.",
            given=given[:_LONGEST_QUOTE_CHARACTERS],
            known=", ".join(scenario.roles),
        )
    )


def _level_named(given: str) -> Level:
    for level in LEVELS:
        if level == given.lower():
            return level
    raise TrainerError(
        msg(
            "There is no level '{given}' in this call. Use one of: {known}.",
            given=given[:_LONGEST_QUOTE_CHARACTERS],
            known=", ".join(LEVELS),
        )
    )
