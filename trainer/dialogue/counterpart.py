"""The other party: what it says and does in each phase. machine.py decides which phase follows."""

from dataclasses import replace
from random import Random

from trainer.core.text import Text, msg
from trainer.dialogue import machine
from trainer.dialogue.events import Event, Link, Note, Transmission, YourTurn
from trainer.dialogue.inputs import Input
from trainer.dialogue.judge import Expected
from trainer.dialogue.machine import Phase, StepChange
from trainer.dialogue.printed_form import filled, readback_step
from trainer.dialogue.progress import Misreading, Progress
from trainer.dialogue.script import Script
from trainer.dialogue.written import spelled
from trainer.rulebook.scenario import Step
from trainer.rulebook.template import fields_of

MISREADING_CHANCE = 0.35
DECOY_CHANCE = 0.4
"""In an exam, of first calling a train with nearly the trainee's number."""
ANSWER_WHILE_MOVING_SECONDS = 10.0
"""A driver under way has this long to begin an answer. No rulebook gives a figure."""
_DECOY_SECONDS = 4.0
_LINK_INTERVAL_SECONDS = (3.0, 5.0)
_PAUSE_FACTORS = (0.8, 1.4)
"""A step's pause varies within these, so that it cannot be learnt."""

_SEEN = {"stop": msg("The driver stops."), "move": msg("The driver sets off.")}
_ANSWER_IF_CALLED = msg("If this call is for you, answer it. If it is not, stay silent.")


class Counterpart:
    """Runs the machine between the trainee's turns. Its events pile up in `said`."""

    def __init__(self, script: Script, trainee: str, exam: bool, seed: int) -> None:
        scenario = script.scenario
        self.role = next(role for role in scenario.roles if role != trainee)
        controls = [step.action for step in scenario.main_path() if step.action in _SEEN]
        self.progress = Progress(scenario, trainee, scenario.start.id, controls[:1] == ["stop"])
        self.said: list[Event] = []
        self.now = 0.0
        self.due = 0.0
        """When the trainee's present step began, once the pauses before it had passed."""
        self.offered = 0.0
        """When the present turn was offered. A front end counts a reaction from then."""
        form = scenario.form
        self.form = filled(form, script) if form and form.by == trainee else None
        """The order form that the trainee fills in, if any."""
        self._script = script
        self._exam = exam
        self._rng = Random(f"{scenario.id}/{seed}/counterpart")
        self._link_interval = round(self._rng.uniform(*_LINK_INTERVAL_SECONDS), 1)
        self._pause = 0.0
        """What is left of the present step's pause."""
        self._trainee_spoke = False
        """Since the counterpart's last transmission."""
        self._before_last_turn: Progress | None = None
        self._machine = machine.build_machine(self._holds, self._change_step, self._enter)

    @property
    def phase(self) -> Phase:
        """The machine's state."""
        phase: Phase = self._machine.state
        return phase

    @property
    def can_go_back(self) -> bool:
        """Whether the trainee's last spoken turn can be tried again."""
        return self._before_last_turn is not None and not self._exam and self.phase != "over"

    def run(self) -> None:
        """Go on to the trainee's next turn, or to the end."""
        while self.phase not in machine.RESTING:
            self._machine.trigger("go_on")

    def react(self, given: Input) -> None:
        """Take one input of the trainee's, and go on."""
        if given.trigger in ("turn", "time_out") and self.phase != "awaiting_silence":
            spoken = self.phase == "awaiting_speech"
            self._before_last_turn = self.progress.copy() if spoken else None
        self._trainee_spoke = bool(given.result and given.result.heard)
        self.progress.record(given)
        self._machine.trigger(given.trigger)
        self.run()

    def _holds(self, guard: str) -> bool:
        return bool(getattr(self.progress, guard)())

    def _change_step(self, change: StepChange) -> None:
        progress = self.progress
        if change != "same":
            following = machine.step_after(progress.scenario, progress.step, change)
            progress.step_id = following or progress.step.next
        if change in ("next", "past_confirmation", "opening"):
            progress.slowly = False

    def _enter(self, phase: Phase) -> None:
        if phase not in machine.AWAITING:
            getattr(self, f"_on_{phase}")()

    # The steps.

    def _on_beginning_step(self) -> None:
        progress = self.progress
        progress.expected = progress.decoy = None
        if progress.no_step_left():
            return
        step = progress.step
        if step.note:
            self.said.append(Note(self.now, self._script.prose(step.note)))
        self._pause = round(step.pause * self._rng.uniform(*_PAUSE_FACTORS), 1)
        if step.link is not None and step.link != progress.linked:
            delayed = step.by == self.role or step.action != "speech"
            self._set_link(step.link, self._pause if delayed else 0)
            self._pause = 0
        if progress.trainees_step():
            self.due = self.now + self._wait_before(step)
            progress.expected = self._expect(step)
        else:
            progress.decoy = self._draw_decoy(step)

    def _on_speaking(self) -> None:
        script, progress, step = self._script, self.progress, self.progress.step
        if step.action != "speech":
            if step.action in _SEEN:
                self.said.append(Note(self.now, _SEEN[step.action]))
            return
        progress.answered = False
        progress.misread = self._draw_misreading(step)
        progress.last = self._text(step, progress.misread)
        if progress.item:
            progress.last = script.phrase("correct_item", self.role, progress.item)[0]
        if script.follows_silence(step) and not self._trainee_spoke:
            progress.last = script.unacknowledged(progress.last)
        self._say(progress.last, self._pause, step.emergency, script.dictates(step))

    def _on_calling_another_train(self) -> None:
        progress = self.progress
        progress.last = self._text(progress.step, progress.decoy)
        progress.answered = False
        progress.expected = self._script.silence_for_decoy()
        self._say(progress.last)

    def _on_offering_turn(self) -> None:
        self.offered = self.now
        self.said.append(self._turn())

    def _on_still_waiting(self) -> None:
        self.said.append(replace(self._turn(), continued=True))

    # What a turn leads to.

    def _on_accepting(self) -> None:
        progress = self.progress
        progress.misread = progress.item = None
        progress.answered = True
        if progress.unclear():
            progress.completed = False
        if progress.stop_due() or progress.move_due():
            progress.moving = progress.move_due()

    def _on_correcting(self) -> None:
        """One wrong value is corrected by itself, where the readback allows that."""
        progress, result = self.progress, self.progress.given.result
        assert result
        faults = {(f.code, f.field) for f in result.findings if f.severity == "critical"}
        progress.item = None
        if progress.step.partial and len(faults) == 1:
            [(code, name)] = faults
            if code == "wrong_value" and name:
                progress.item = self._script.item(progress.step, name)

    def _on_asking_again(self) -> None:
        progress = self.progress
        assert progress.expected
        self._say_phrase("ask_again")
        if progress.increment("repeats") == 1 and not progress.is_drill():
            progress.expected = self._script.expected_again(progress.step, progress.expected)
        if "not_understood" in progress.codes:
            notice = msg("Your wording was not understood, which is no fault. The standard one is:")
            self.said.append(Note(self.now, notice, progress.expected.model))

    def _on_reminding(self) -> None:
        if self.progress.last:
            self._say_again(self._script.reminder(self.progress.last, self.role))

    def _on_going_back(self) -> None:
        assert self._before_last_turn
        earlier, self._before_last_turn = self._before_last_turn, None
        self.said.append(Note(self.now, msg("The last turn again. A fault in it still counts.")))
        self._set_link(earlier.linked)
        self.progress = earlier
        if earlier.last:
            self._say_again(earlier.last)

    # What a request leads to.

    def _on_repeating(self) -> None:
        asked, script = self.progress.asked, self._script
        if asked.misheard:
            part = asked.part or script.body(self.progress.last, self.role)
            self._say_again(script.phrase("correct_item", self.role, part)[0])
        elif asked.part:
            self._say_again(script.phrase("repeat", self.role, asked.part)[0])
        else:
            self._say_again(script.repeated(self.progress.last, self.role))

    def _on_spelling(self) -> None:
        vocabulary = self._script.scenario.vocabulary
        names = self.progress.asked.names or self._script.names_in(self.progress.last)
        if names:
            self._reply(", ".join(f"{name}: {spelled(name, vocabulary)}" for name in names))
        else:
            self.said.append(Note(self.now, msg("There was no name to spell.")))

    def _on_holding(self) -> None:
        self._reply()

    def _on_nothing_to_repeat(self) -> None:
        self.said.append(Note(self.now, msg("Nothing has been said to you yet.")))

    def _on_calling_back(self) -> None:
        self._reply()

    def _on_dropping_link(self) -> None:
        notice = msg("The link is dropped. Later the conversation starts again, from the call.")
        self.said.append(Note(self.now, notice))
        self._set_link(False)
        self.progress.last = ""
        self.progress.misread = self.progress.item = None

    # The ways out.

    def _on_showing_model(self) -> None:
        model = self._script.expected(self.progress.step).model
        self.said.append(Note(self.now, msg("The model answer:"), model))

    def _on_unsettled(self) -> None:
        self.progress.completed = False
        if "not_understood" in self.progress.codes:
            notice = msg("Your wording was not understood, which is no fault. The standard one is:")
            model = self._script.expected(self.progress.step).model
            self.said.append(Note(self.now, notice, model))
        else:
            notice = msg("The sound did not settle this turn. That is not held against you.")
            self.said.append(Note(self.now, notice))

    def _on_giving_up(self) -> None:
        self._reply()

    def _on_broken_off(self) -> None:
        self.progress.completed = False

    def _on_over(self) -> None:
        self.progress.expected = None
        self._set_link(False)

    # What the phases share.

    def _wait_before(self, step: Step) -> float:
        """The pauses before a turn. A lost link shows only once its next beat fails to come."""
        wait = sum(event.pause for event in self.said if isinstance(event, Transmission | Link))
        lost = step.link is False and self.said and isinstance(self.said[-1], Link)
        return wait + (self._link_interval if lost else 0)

    def _set_link(self, on: bool, pause: float = 0) -> None:
        if on != self.progress.linked:
            self.progress.linked = on
            word = self._script.scenario.link_word
            self.said.append(Link(self.now, on, word, self._link_interval, pause))

    def _draw_misreading(self, step: Step) -> Misreading | None:
        """Now and then, the counterpart's first readback of a message is wrong."""
        if not step.if_wrong or self.progress.increment("readbacks") > 1:
            return None
        if self._rng.random() >= MISREADING_CHANCE:
            return None
        correction = self._script.scenario.steps[step.if_wrong]
        sent, read = (set(fields_of(each.say.wordings[0])) for each in (correction, step))
        drawn = self._script.misreading(sent & read, self._rng)
        return Misreading(*drawn) if drawn else None

    def _draw_decoy(self, step: Step) -> Misreading | None:
        if not (self._exam and step.decoy and self.progress.increment("calls") == 1):
            return None
        drawn = self._script.misreading({step.decoy}, self._rng)
        return Misreading(*drawn) if drawn and self._rng.random() < DECOY_CHANCE else None

    def _text(self, step: Step, changed: Misreading | None) -> str:
        return self._script.text(step.say, **({changed.name: changed.wrong} if changed else {}))

    def _expect(self, step: Step) -> Expected:
        if self.progress.item:
            return self._script.expected_item(step, self.progress.item)
        if misread := self.progress.misread:
            return self._script.expected_correction(step, misread.name, misread.wrong)
        return self._script.expected(step)

    def _turn(self) -> YourTurn:
        expected, step = self.progress.expected, self.progress.step
        scenario = self._script.scenario
        assert expected
        if expected.decoy:  # it must look like the turn that answers a real call
            answer = scenario.steps.get(step.next, step)
            step = replace(answer, seconds=_DECOY_SECONDS)
        return YourTurn(
            self.now,
            expected.model,
            expected.action,
            cue=self._cue(step),
            seconds=self._seconds(expected, step),
            emergency=step.emergency and expected.action == "speech",
            can_retry=self.can_go_back,
            by_ear=scenario.drill and step.by != scenario.start.by,
            form=self.form if step == readback_step(scenario) and not self.progress.item else None,
        )

    def _cue(self, step: Step) -> Text | None:
        """An exam's opening call may be for another train, so its cue must not say to answer."""
        before = (other for other in self._script.scenario.steps.values() if other.next == step.id)
        if self._exam and any(other.decoy and other.by == self.role for other in before):
            return _ANSWER_IF_CALLED
        return self._script.prose(step.cue) if step.cue else None

    def _seconds(self, expected: Expected, step: Step) -> float | None:
        if expected.action in ("silence", "stop"):
            return step.seconds
        under_way = self.progress.moving and self._script.drives(self.progress.trainee)
        return ANSWER_WHILE_MOVING_SECONDS if expected.action == "speech" and under_way else None

    def _reply(self, text: str = "") -> None:
        """Say the present phase's phrase."""
        self._say_phrase(machine.EXCHANGES[self.phase].reply, text)

    def _say_phrase(self, name: str, text: str = "") -> None:
        self._say(self._script.phrase(name, self.role, text)[0])

    def _say_again(self, text: str) -> None:
        """A repetition leaves time for writing if the message did."""
        script = self._script
        before = (s for s in script.scenario.steps.values() if s.next == self.progress.step_id)
        self._say(text, dictation=any(map(script.dictates, before)))

    def _say(
        self, text: str, pause: float = 0, emergency: bool = False, dictation: bool = False
    ) -> None:
        scenario = self._script.scenario
        hidden = self._exam or (scenario.drill and self.role == scenario.start.by)
        spoken, slow = self._script.spoken(text), self.progress.slowly
        self._trainee_spoke = False
        values = self._script.values.values() if dictation else ()
        to_write = tuple(dict.fromkeys(value for value in values if value in text))
        self.said.append(
            Transmission(
                self.now, self.role, spoken, pause, dictation, emergency, hidden, slow, to_write
            )
        )
