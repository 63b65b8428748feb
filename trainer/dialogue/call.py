"""One call: the trainee's inputs go in, and events come out."""

import time
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any, Literal, get_args

from trainer.core.errors import TrainerError
from trainer.dialogue import requests
from trainer.dialogue.briefing import brief
from trainer.dialogue.counterpart import Counterpart
from trainer.dialogue.events import End, Event, Graded, YourTurn
from trainer.dialogue.form import MAX_ENTRY, FormResult, filled, grade_form
from trainer.dialogue.inputs import Input
from trainer.dialogue.judge import Expected, judge
from trainer.dialogue.script import Script
from trainer.grading import Result, listening_for
from trainer.grading.heard import Heard, Listening
from trainer.rulebook.library import restore
from trainer.rulebook.scenario import Scenario
from trainer.rulebook.vocabulary import Vocabulary

Level = Literal["guided", "practice", "exam"]
LEVELS: tuple[Level, ...] = get_args(Level)
Clock = Callable[[], float]

_VERSION = 1


class Call:
    """A scenario being played. The same seed and inputs give the same call.

    Each input returns the events that it caused: a `Graded` first, and a `YourTurn` or the `End`
    last. The level changes the call only in that an exam may call another train; what to show at
    each level is the front end's business.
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
        self.role = _choose(role or scenario.role, scenario.roles, "role", "il ruolo")
        self.level = _choose(level, LEVELS, "level", "il livello")
        self.events: list[Event] = []
        self._fixed = dict(values or {})
        self._script = Script(scenario, seed, self._fixed)
        self._other = Counterpart(self._script, self.role, self.level == "exam", seed)
        self.counterpart = self._other.role
        self.values = self._script.values
        self.briefing = brief(self._script, self.role)
        form = scenario.form
        self.form = filled(form, self._script) if form and form.by == self.role else None
        self._clock = clock
        self._started = clock()
        self._inputs: list[Input] = []
        self._entries: Mapping[str, str] = {}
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
        return self._entries

    @property
    def drives(self) -> bool:
        """Whether the trainee needs the controls to move and to stop."""
        steps = self.scenario.steps.values()
        return any(step.by == self.role and step.action in ("stop", "move") for step in steps)

    @property
    def moving(self) -> bool:
        """Whether the trainee's vehicle is moving."""
        return self.drives and self._other.moving

    @property
    def listening(self) -> Listening:
        """What a recogniser should listen for in this turn, requests included."""
        names = self._script.names_in(self._other.last)
        asking = requests.sentences(self._script, self.role, names)
        return listening_for(*self._expected().sentences(), *asking)

    def start(self) -> list[Event]:
        """Begin the call. Once it has begun, this gives the events so far."""
        if not self.events:
            self._started = self._clock()
            self._other.run()
            self._collect()
        return list(self.events)

    def type(self, line: str) -> list[Event]:
        """A typed transmission. An empty line is silence, and stops or moves where that is due.

        `/stop` and `/move` are the driver's controls.
        """
        if control := {"/stop": self.stop, "/move": self.move}.get(line.strip().lower()):
            return control()
        return self._speak(line)

    def hear(self, heard: Heard) -> list[Event]:
        """A recognised transmission."""
        if not heard.words and self._expected().action in ("stop", "move"):
            return self._same_turn()
        return self._speak(heard)

    def silence(self) -> list[Event]:
        """In real time: the turn's seconds went by, and nothing was said or done."""
        if (expected := self._expected()).action == "stop":
            return self._late(expected, None)
        return self._speak("")

    def stop(self, reaction: float | None = None) -> list[Event]:
        """The driver stops, `reaction` seconds into the turn; by default, by the call's clock."""
        expected, turn = self._expected(), self.turn
        if expected.action != "stop" or not turn:
            return self._same_turn()
        # Asking for a repeat wins no time: the reaction counts from the first order.
        due = self._other.due
        late = self._now() - due if reaction is None else reaction + max(0.0, turn.at - due)
        reaction = round(max(0.0, late), 2)
        if reaction > self._other.step.seconds:
            return self._late(expected, reaction)
        return self._take(Input("turn", self._now(), Result.of("", []), reaction=reaction))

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
        """The form as it stands now, by field id. It is graded at each readback and at the end."""
        if self.form and not self.end:
            texts = ((box.id, entries.get(box.id, "").strip()) for box in self.form.boxes)
            written = {id: text[:MAX_ENTRY] for id, text in texts if text}
            if self._inputs and self._inputs[-1].kind == "form":
                self._inputs.pop()
            self._take(Input("form", self._now(), entries=written))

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
        except (AttributeError, KeyError, TypeError, ValueError) as error:
            raise TrainerError(
                "This saved call is damaged or from a newer version, and cannot be resumed.",
                "Questa conversazione è danneggiata o di una versione più recente, e non può "
                "essere ripresa.",
            ) from error
        return call

    def _now(self) -> float:
        return self._clock() - self._started

    def _expected(self) -> Expected:
        self.start()
        if not self._other.expected:
            raise TrainerError(
                "The call is over. Start a new one.",
                "La conversazione è finita. Iniziane un'altra.",
            )
        return self._other.expected

    def _same_turn(self) -> list[Event]:
        return self.events[-1:]

    def _speak(self, said: str | Heard) -> list[Event]:
        result, asked = judge(self._expected(), said), None
        text, heard = (said, None) if isinstance(said, str) else (said.text, said)
        if result.verdict != "pass":
            asked = requests.understand(text, self._script, self.role)
        if asked and asked == requests.understand(self._expected().model, self._script, self.role):
            asked = None  # `aspettare` is itself the answer here, though not in its right form
        return self._take(
            Input("turn", self._now(), Result.of(text, []) if asked else result, heard, asked)
        )

    def _late(self, expected: Expected, reaction: float | None) -> list[Event]:
        finding = expected.fault("late_stop", f"{self._other.step.seconds:g} s")
        return self._take(Input("turn", self._now(), Result.of("", [finding]), reaction=reaction))

    def _take(self, given: Input) -> list[Event]:
        self._inputs.append(given)
        first, self._other.now = len(self.events), given.at
        if given.kind == "form":
            self._entries = given.entries
            return []
        if given.result is None:
            self._other.break_off()
        else:
            self.events.append(self._graded(given, given.result))
            self._other.serve(given.asked) if given.asked else self._other.answer(given.result)
        self._collect()
        return self.events[first:]

    def _graded(self, given: Input, result: Result) -> Graded:
        step, expected, form = self._other.step, self._other.expected, None
        assert expected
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
        if not (self.scenario.form and self._entries):
            return None
        return grade_form(self.scenario.form, self._script, self._entries, self._said_wrong)

    def _collect(self) -> None:
        other = self._other
        self.events += other.said
        other.said.clear()
        if other.expected:
            return
        # A form that was left half filled in is no fault if the call never got to its end.
        form = self._graded_form()
        failed = any(isinstance(e, Graded) and e.result.verdict == "fail" for e in self.events)
        if failed or (form and other.completed and not form.ok):
            self.events.append(End(other.now, "fail", other.completed, form))
        else:
            verdict: Literal["pass", "unclear"] = "pass" if other.completed else "unclear"
            self.events.append(End(other.now, verdict, other.completed, form))


def _choose(given: str, known: Mapping[str, object] | tuple[str, ...], en: str, it: str) -> str:
    for name in known:
        if name.lower() == given.lower():
            return name
    names = ", ".join(known)
    raise TrainerError(
        f"There is no {en} '{given[:40]}' in this call. Use one of: {names}.",
        f"In questa conversazione {it} '{given[:40]}' non esiste. Scegli fra: {names}.",
    )
