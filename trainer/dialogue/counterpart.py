"""The other party: it speaks its steps, and decides what follows each of the trainee's turns."""

from collections import Counter
from dataclasses import replace
from random import Random

from trainer.core.text import Text
from trainer.dialogue.events import Event, Link, Note, Transmission, YourTurn
from trainer.dialogue.judge import Expected
from trainer.dialogue.machine import Trigger, build_machine
from trainer.dialogue.requests import Asked
from trainer.dialogue.script import Script
from trainer.dialogue.written import spelled
from trainer.grading import Result
from trainer.italian.tokens import keys
from trainer.rulebook.scenario import END, Step
from trainer.rulebook.template import fields_of

MISREADING_CHANCE = 0.35
DECOY_CHANCE = 0.4
"""In an exam, of first calling a train with nearly the trainee's number."""
MAX_UNCLEAR = 3
MAX_REQUESTS = 6
"""In one step. Past this, or past MAX_CALL_BACKS in one call, the call is broken off."""
MAX_CALL_BACKS = 2
_LINK_SECONDS = (3.0, 5.0)
_DECOY_SECONDS = 4.0
_DICTATION_VALUES = 3

_SEEN = {
    "stop": Text("The driver stops.", "Il macchinista ferma."),
    "move": Text("The driver sets off.", "Il macchinista parte."),
}
_MODEL = Text("The model answer:", "La risposta modello:")
_UNSETTLED = Text(
    "The sound did not settle this turn. That is not held against you.",
    "L'audio non ha permesso di giudicare questo turno. Non ti viene imputato.",
)
_CALL_BACK = Text(
    "The link is dropped. Later the conversation starts again, from the call.",
    "Il collegamento è interrotto. Più tardi la conversazione riprende dalla chiamata.",
)
_NOTHING_YET = Text("Nothing has been said to you yet.", "Non ti è ancora stato detto nulla.")
_NO_NAMES = Text("There was no name to spell.", "Non c'era alcun nome da sillabare.")


class Counterpart:
    """Runs the machine between the trainee's turns. Its events pile up in `said`."""

    def __init__(self, script: Script, trainee: str, exam: bool, seed: int) -> None:
        scenario = script.scenario
        self.role = next(role for role in scenario.roles if role != trainee)
        self.said: list[Event] = []
        self.now = 0.0
        self.due = 0.0
        """When the trainee's present step began, once the pauses before it had passed."""
        self.expected: Expected | None = None
        """Of the trainee's present turn; None once the call is over."""
        self.completed = True
        self.moving = (
            next((s.action for s in scenario.main_path() if s.action in _SEEN), "") == "stop"
        )
        self.last = ""
        """Its latest transmission that had any content."""
        self._script = script
        self._trainee = trainee
        self._exam = exam
        self._rng = Random(f"{scenario.id}/{seed}/counterpart")
        self._machine = build_machine(scenario)
        self._counts: Counter[tuple[str, str]] = Counter()
        self._linked = False
        self._every = round(self._rng.uniform(*_LINK_SECONDS), 1)
        self._misread: tuple[str, str] | None = None
        """The value that it has just read back wrongly, and what it said instead."""
        self._item: str | None = None
        """The one item of a readback that it is asking for again."""

    @property
    def step(self) -> Step:
        """The step that the call is at."""
        return self._script.scenario.steps[self._machine.state]

    def run(self) -> None:
        """Go on to the trainee's next turn, or to the end."""
        self.expected = None
        while self._machine.state != END and not self.expected:
            step = self.step
            pause = self._enter(step)
            if step.by == self._trainee:
                self.due = self.now + self._wait_before(step)
                self._ask(self._expect(step))
            elif not self._call_another_train(step):
                self._machine.trigger(self._play(step, pause))
        if not self.expected:
            self._set_link(False)

    def answer(self, result: Result) -> None:
        """React to a graded turn."""
        expected, step = self.expected, self.step
        assert expected
        critical = [finding for finding in result.findings if finding.severity == "critical"]
        codes = {finding.code for finding in critical}
        if "moved_without_signal" in codes and expected.action == "speech":
            self._ask(expected) if self._count("failures") < step.attempts else self.break_off()
        elif expected.action != "speech":
            self._after_silence(expected, result)
        elif result.verdict == "unclear":
            self._after_unclear(expected)
        elif not critical or "wrong_readback_confirmed" in codes:
            self._misread = self._item = None
            self._go("overlook" if critical else "proceed")
        elif self._count("failures") >= step.attempts:
            self.said.append(Note(self.now, _MODEL, self._script.expected(step).model))
            self._give_up()
        elif step.if_wrong:
            name, *others = {finding.field for finding in critical}
            alone = step.partial and name and not others and codes == {"wrong_value"}
            self._item = self._script.item(step, name) if alone and name else None
            self._go("correct")
        elif self.last and ("no_answer" in codes or self._objects(result, expected)):
            self._repeat()
            self._ask(expected)
        else:
            self._ask_again(expected)

    def serve(self, asked: Asked) -> None:
        """Do what the trainee asked for, and give the turn back."""
        assert self.expected
        if self._count("requests") > MAX_REQUESTS:
            self._phrase("give_up")
            return self.break_off()
        if asked.request == "call_later":
            return self._call_back()
        if asked.request == "wait":
            self._phrase("waiting")
        elif asked.request == "repeat" and self.last:
            self._repeat()
        elif asked.request == "spell" and (
            names := asked.names or self._script.names_in(self.last)
        ):
            self._phrase(
                "spell",
                ", ".join(f"{n}: {spelled(n, self._script.scenario.vocabulary)}" for n in names),
            )
        else:
            self.said.append(Note(self.now, _NO_NAMES if self.last else _NOTHING_YET))
        return self._ask(self.expected)

    def break_off(self) -> None:
        """End the call before its last step."""
        self.completed = False
        self._go("break_off")

    def _go(self, trigger: Trigger) -> None:
        self._machine.trigger(trigger)
        self.run()

    def _count(self, what: str) -> int:
        self._counts[what, self.step.id] += 1
        return self._counts[what, self.step.id]

    def _enter(self, step: Step) -> float:
        """Tell what happens as a step begins. Returns what is left of its pause."""
        if step.note:
            self.said.append(Note(self.now, self._script.prose(step.note)))
        pause = round(step.pause * self._rng.uniform(0.8, 1.4), 1)  # so that it cannot be learnt
        if step.link is None or step.link == self._linked:
            return pause
        self._set_link(step.link, pause if step.by == self.role or step.action != "speech" else 0)
        return 0

    def _wait_before(self, step: Step) -> float:
        """The pauses before a turn. A lost link shows only once its next beat fails to come."""
        wait = sum(event.pause for event in self.said if isinstance(event, Transmission | Link))
        lost = step.link is False and self.said and isinstance(self.said[-1], Link)
        return wait + (self._every if lost else 0)

    def _set_link(self, on: bool, pause: float = 0) -> None:
        if on != self._linked:
            self._linked = on
            word = self._script.scenario.link_word
            self.said.append(Link(self.now, on, word, self._every, pause))

    def _play(self, step: Step, pause: float) -> Trigger:
        script = self._script
        if step.action != "speech":
            self.said += [Note(self.now, _SEEN[step.action])] if step.action in _SEEN else []
            return "proceed"
        self._misread = self._misreading(step)
        self.last = script.text(step.say, **dict([self._misread] if self._misread else []))
        if self._item:
            self.last = script.phrase("correct_item", self.role, self._item)[0]
        self._say(self.last, pause, step.emergency, self._dictates(step))
        return "correct" if self._misread else "proceed"

    def _misreading(self, step: Step) -> tuple[str, str] | None:
        if not step.if_wrong or self._count("readbacks") > 1:
            return None
        if self._rng.random() >= MISREADING_CHANCE:
            return None
        correction = self._script.scenario.steps[step.if_wrong]
        sent, read = (set(fields_of(s.say.wordings[0])) for s in (correction, step))
        return self._script.misreading(sent & read, self._rng)

    def _dictates(self, step: Step) -> bool:
        values = len(fields_of(step.say.wordings[0]))
        return step.procedure == "protocollo" and not step.if_wrong and values >= _DICTATION_VALUES

    def _call_another_train(self, step: Step) -> bool:
        if not (self._exam and step.decoy and self._count("calls") == 1):
            return False
        other = self._script.misreading({step.decoy}, self._rng)
        if not other or self._rng.random() >= DECOY_CHANCE:
            return False
        self.last = self._script.text(step.say, **dict([other]))
        self._say(self.last)
        self._ask(Expected(self._script.scenario.rulebook, None, "silence", decoy=True))
        return True

    def _expect(self, step: Step) -> Expected:
        script, wordings = self._script, self._script.wordings(step.say)
        if self._item:
            return script.expected(step, script.phrase("read_item", step.by, self._item) + wordings)
        if not self._misread:
            return script.expected(step)
        name, wrong = self._misread
        partial = any(s.partial and s.if_wrong == step.id for s in script.scenario.steps.values())
        if partial and (item := script.item(step, name)):
            wordings += script.phrase("correct_item", step.by, item)
        return replace(script.expected(step, wordings), misread=(script.values[name], wrong))

    def _ask(self, expected: Expected) -> None:
        self.expected, step = expected, self.step
        if expected.decoy:  # it must look like the turn that answers a real call
            answer = self._script.scenario.steps.get(step.next, step)
            step = replace(answer, seconds=_DECOY_SECONDS)
        cue = self._script.prose(step.cue) if step.cue else None
        seconds = None if expected.action == "speech" else step.seconds
        emergency = step.emergency and expected.action == "speech"
        self.said.append(
            YourTurn(self.now, expected.model, expected.action, cue, seconds, emergency)
        )

    def _after_silence(self, expected: Expected, result: Result) -> None:
        self.completed &= result.verdict != "unclear"
        self.moving = {"move": True, "stop": False}.get(expected.action, self.moving)
        self.run() if expected.decoy else self._go("proceed")

    def _after_unclear(self, expected: Expected) -> None:
        if self._count("unclear") < MAX_UNCLEAR:
            self._ask_again(expected)
        else:
            self.said.append(Note(self.now, _UNSETTLED))
            self.completed = False
            self._give_up()

    def _give_up(self) -> None:
        """A drill moves on. A call cannot: an unconfirmed message counts as not sent."""
        if self._script.scenario.drill:
            self._go("proceed")
        else:
            self._phrase("give_up")
            self.break_off()

    def _ask_again(self, expected: Expected) -> None:
        self._phrase("ask_again")
        script, step = self._script, self.step
        if expected.expectation and self._count("repeats") == 1 and not script.scenario.drill:
            plain = (expected.expectation.text, *expected.expectation.alternatives)
            again = tuple(script.repeated(text, step.by) for text in plain)
            wordings = tuple(dict.fromkeys(again + plain if step.message else plain + again))
            expected = replace(expected, expectation=script.expected(step, wordings).expectation)
        self._ask(expected)

    def _objects(self, result: Result, expected: Expected) -> bool:
        """Whether the trainee called a right readback wrong."""
        wrong = set(keys(self._script.scenario.words["wrong"]))
        return not expected.misread and wrong <= set(keys(result.heard))

    def _call_back(self) -> None:
        self._phrase("later")
        self._counts["call_backs", ""] += 1
        if self._counts["call_backs", ""] > MAX_CALL_BACKS:
            return self.break_off()
        if self._script.scenario.drill or self.moving:  # nothing to start again from
            assert self.expected
            return self._ask(self.expected)
        self.said.append(Note(self.now, _CALL_BACK))
        self._set_link(False)
        self.last, self._misread, self._item = "", None, None
        return self._go("call_back")

    def _repeat(self) -> None:
        steps = self._script.scenario.steps.values()
        dictation = any(s.next == self.step.id and self._dictates(s) for s in steps)
        self._say(self._script.repeated(self.last, self.role), dictation=dictation)

    def _phrase(self, name: str, text: str = "") -> None:
        self._say(self._script.phrase(name, self.role, text)[0])

    def _say(
        self, text: str, pause: float = 0, emergency: bool = False, dictation: bool = False
    ) -> None:
        scenario = self._script.scenario
        hidden = self._exam or (scenario.drill and self.role == scenario.start.by)
        spoken = self._script.spoken(text)
        self.said.append(
            Transmission(self.now, self.role, spoken, pause, dictation, emergency, hidden)
        )
