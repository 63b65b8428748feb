"""The terminal in real time: real keys through prompt_toolkit, on a simulated clock."""

import asyncio
import contextvars
import io
import re
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import numpy as np
import pytest
from prompt_toolkit.application import create_app_session
from prompt_toolkit.input import create_pipe_input
from prompt_toolkit.output.plain_text import PlainTextOutput

from trainer.audio.channel import Channel
from trainer.audio.hardware.devices import DeviceError
from trainer.audio.voice.counterpart import Voice
from trainer.cli.terminal import live_call
from trainer.cli.terminal.debrief import debrief
from trainer.cli.terminal.form_sheet import FormSheet
from trainer.cli.terminal.panel import Panel
from trainer.cli.terminal.transcript import TranscriptView
from trainer.dialogue import Call, Graded
from trainer.practice import Practice
from trainer.practice.segmenter import MicrophoneSegmenter

UP, DOWN, ENTER, TAB, CTRL_C = "\x1b[A", "\x1b[B", "\r", "\t", "\x03"
PAGE_DOWN = "\x1b[6~"


class Cab:
    """A trainee is a generator, which is resumed ten times in each simulated second.

    The cab is also the loudspeaker and the microphone.
    """

    def __init__(self, monkeypatch, keyboard):
        self.now, self.press, self.status = 0.0, keyboard.send_text, ""
        self.gaps, self.mouth, self.unplugged, self._quiet_at = 0, [], False, 0
        monkeypatch.setattr(live_call, "time", SimpleNamespace(monotonic=lambda: self.now))
        monkeypatch.setattr(live_call, "_TICK_SECONDS", 0)

    def hold(self, call, trainee, sound=False, recogniser=None):
        self.call, practice = call, Practice(call, None)
        practice.tune(Voice(call.scenario.vocabulary, natural=False), Channel(1.6))
        self.panel = Panel(call.form, call.drives, bool(recogniser))
        self.panel.tell = lambda status: self._step(trainee, status)
        ear = MicrophoneSegmenter(
            self, 16000, lambda: practice.listen(lambda: recogniser, 16000), None
        )
        parts = self.panel, recogniser and ear, self if sound else None
        live = live_call.Live(practice, TranscriptView(call), *parts)
        # After a browser test, Playwright still runs its event loop in the main thread.
        with ThreadPoolExecutor(1) as thread:
            thread.submit(contextvars.copy_context().run, asyncio.run, live.hold()).result()
        return [event for event in call.events if isinstance(event, Graded)]

    def _step(self, trainee, status):
        self.now, self.status = self.now + 0.1, status
        assert self.now < 300, "the call is stuck"
        next(trainee, None)

    def wait(self, seconds):
        yield from range(round(seconds * 10))

    def until(self, condition):
        while not condition():
            yield

    def turn(self, expects="speech"):
        yield from self.until(lambda: self.call.turn and self.call.turn.expects == expects)
        yield from self.until(lambda: "speaking" not in self.status)

    def answer(self, line=None):
        yield from self.turn()
        turn = self.call.turn
        self.press((line or turn.model) + ENTER)
        yield from self.until(lambda: self.call.turn is not turn)

    def play(self, samples):
        self._quiet_at = self.now + len(samples) / 16000

    def hush(self):
        self._quiet_at = 0

    @property
    def playing(self):
        if self.unplugged:
            raise DeviceError("The speaker is gone.")
        return self.now < self._quiet_at

    def read(self):
        if self.unplugged:
            raise DeviceError("The microphone is gone.")
        return [self.mouth.pop(0) if self.mouth else np.zeros(320, np.float32) for _ in range(5)]


@pytest.fixture
def cab(monkeypatch):
    with create_pipe_input() as keys, create_app_session(keys, PlainTextOutput(io.StringIO())):
        yield Cab(monkeypatch, keys)


def codes(turns):
    return [finding.code for turn in turns for finding in turn.result.findings if finding.fault]


@pytest.mark.parametrize(("reaction", "faults"), [(1, []), (20, ["late_stop"])])
def test_the_time_to_stop_counts_from_the_first_beat_that_fails_to_come(
    cab, course, capsys, reaction, faults
):
    def driver():
        cab.press(ENTER)
        yield from cab.answer()
        yield from cab.turn("move")
        cab.press(UP)
        beats = []
        while len(beats) < 2 or cab.now < 2 * beats[-1] - beats[-2] + reaction:
            beats += [cab.now] * capsys.readouterr().out.count("monitoring tone)")
            yield
            if cab.call.turn.expects == "speech":
                break
        assert 3 <= beats[1] - beats[0] <= 5.2
        cab.press(DOWN)
        yield from cab.wait(0.5)
        cab.press(CTRL_C)

    turns = cab.hold(Call(course.get("pct-shunt-link-lost")), driver())
    assert codes(turns) == faults
    assert turns[-1].reaction == (None if faults else pytest.approx(reaction, abs=0.4))


def test_setting_off_before_the_tone_is_a_fault(cab, course):
    def driver():
        cab.press(ENTER)
        yield from cab.answer()
        cab.press(UP)
        yield from cab.wait(0.5)
        cab.press(CTRL_C)

    assert codes(cab.hold(Call(course.get("pct-shunt-propel")), driver())) == [
        "moved_without_signal"
    ]


def test_distance_calls_pass_in_silence_and_an_early_line_is_kept(cab, course):
    def driver():
        cab.press(ENTER)
        yield from cab.answer()
        yield from cab.turn("move")
        cab.press(UP)
        yield from cab.wait(1)
        cab.press("un vagone" + ENTER)
        yield from cab.until(lambda: "speaking" in cab.status)
        assert cab.panel.line.text == "un vagone"
        cab.press(ENTER)
        yield from cab.until(lambda: cab.call.turn.expects == "stop" and "speaking" in cab.status)
        cab.press(DOWN)
        while not cab.call.end:
            yield from cab.answer()

    turns = cab.hold(Call(course.get("pct-shunt-propel")), driver(), sound=True)
    assert cab.call.end.verdict == "pass"
    assert [turn.reaction for turn in turns if turn.reaction is not None] == [0]


@pytest.mark.parametrize(
    ("written", "told"), [("C43", "you heard it wrong; it was C42"), ("C42", "but said wrong")]
)
def test_the_form_tells_hearing_from_speaking(cab, order, capsys, written, told):
    def driver():
        yield from cab.answer()
        cab.press(ENTER)
        yield from cab.answer()
        cab.press(
            TAB + "".join(box.value.replace("C42", written) + ENTER for box in order.form.blanks)
        )
        yield from cab.answer(order.turn.model.replace("Charlie 4-2", "Charlie 4-3"))
        yield from cab.answer()

    assert codes(cab.hold(order, driver())) == ["wrong_value"]
    debrief(order, words=False)
    [row] = capsys.readouterr().out.split("Your form")[1].strip().splitlines()
    assert told in row


@pytest.mark.parametrize(("writes", "verdict"), [(True, "pass"), (False, "fail")])
def test_an_exam_is_read_back_from_its_form_and_fails_with_a_blank_one(
    cab, course, writes, verdict
):
    call = Call(course.get("pct-order-5"), level="exam")

    def driver():
        while not (call.turn and call.turn.form):
            yield from cab.turn(call.turn.expects if call.turn else "speech")
            if not call.turn.form:
                yield from cab.answer()
        form = call.turn.form.to_json()
        if writes:
            names = re.findall(r"{(\w+)}", form["text"])
            cab.press(TAB + "".join(form["values"][name] + ENTER for name in names))
        yield from cab.answer(form["text"].format(**form["values"]))

    assert codes(cab.hold(call, driver())) == []
    assert call.end.verdict == verdict


def test_every_form_leaves_most_of_an_80_by_24_terminal_to_the_call(course):
    for scenario in filter(lambda scenario: scenario.form, course.scenarios()):
        assert len(FormSheet(Call(scenario, role=scenario.form.by).form).rows(80)) <= 7


def test_a_key_slows_the_line_that_is_sounding(cab, order):
    lengths = []
    play = cab.play
    cab.play = lambda samples: (lengths.append(len(samples)), play(samples))

    def driver():
        cab.press(ENTER)
        yield from cab.until(lambda: "speaking" in cab.status)
        cab.press(PAGE_DOWN * 3)
        yield from cab.wait(1)
        cab.press(CTRL_C)

    cab.hold(order, driver(), sound=True)
    assert lengths[-1] > 1.3 * lengths[0]


def test_the_key_frames_a_spoken_turn_and_typing_takes_over_when_the_headset_goes(
    cab, course, clips, recogniser, capsys
):
    def driver():
        cab.press(ENTER)
        yield from cab.turn()
        yield from cab.wait(0.5)
        cab.press(ENTER + ENTER)
        yield from cab.wait(2)
        cab.press(ENTER)
        cab.mouth = list(np.pad(clips["answer"], (0, -len(clips["answer"]) % 320)).reshape(-1, 320))
        yield from cab.until(lambda: "[####" in cab.status and "ON AIR" in cab.status)
        yield from cab.until(lambda: not cab.mouth)
        cab.press(ENTER)
        yield from cab.until(lambda: "speaking" in cab.status)
        cab.unplugged = True
        cab.press(TAB + "".join(box.value + ENTER for box in cab.call.form.blanks))
        while not cab.call.end:
            yield from cab.answer()

    scenario = course.get("pct-order-1")
    call = Call(scenario, seed=2, level="exam", values=scenario.example)
    turns = cab.hold(call, driver(), sound=True, recogniser=recogniser)
    assert [bool(turn.heard) for turn in turns] == [True, False, False]
    assert call.end.verdict == "pass"
    out, err = capsys.readouterr()
    assert "does not count" in out
    assert "Comando Lugano, rispondere" not in out
    assert "ho un ordine 1" in out
    assert "The microphone is gone. Type your answers." in err
