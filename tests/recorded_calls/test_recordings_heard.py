"""Whole calls through the real recogniser, in eSpeak's voices."""

from dataclasses import replace

import pytest
import soundfile

from tools.benchmarks.recorded_calls import mistakes
from tools.calls.make import espeak_voices
from tools.calls.plays import play
from tools.calls.record import Setup, record
from trainer.recorded_calls import grade_recording
from trainer.store import Store
from trainer.store.reviewed import automatic_verdict


@pytest.fixture
def graded(library, recogniser, tmp_path):
    """A call in which Brunico, which no list knows, is sent, and `place` is read back."""

    def grade(place, setup):
        scenario = library.get("rct-stop-cancelled")
        lines = play(scenario, "right", 1, {"ahead": "Brunico"})
        if place != "Brunico":
            text = lines[3].text.replace("Brunico", place)
            lines[3] = replace(lines[3], text=text, fault="wrong_value")
            lines[4] = replace(lines[4], fault="wrong_readback_confirmed")
        voices = dict(zip(scenario.roles, espeak_voices(), strict=False))
        path = tmp_path / "call.flac"
        soundfile.write(path, record(lines, voices, scenario.vocabulary, setup), 16000)
        return lines, grade_recording(path, scenario, recogniser, Store(), "Anna")

    return grade


@pytest.mark.parametrize(("place", "channels"), [("Brunico", 1), ("Vipiteno", 2)])
def test_a_place_that_no_list_knows_is_compared_by_its_sound(graded, place, channels):
    assert mistakes(*graded(place, Setup(channels, radio=False))) == []


@pytest.mark.parametrize(("place", "right"), [("Brunico", "pass"), ("Vipiteno", "fail")])
def test_over_the_radio_it_may_be_unclear_but_never_gets_the_other_verdict(graded, place, right):
    lines, (call,) = graded(place, Setup(1, radio=True))
    assert [turn.step for turn in call.turns if turn.side != "note"] == [s.step for s in lines]
    assert automatic_verdict(call) in (right, "unclear")
