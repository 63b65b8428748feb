"""The page's microphone when devices change, in stereo, and after a failure."""

import re

import pytest
from playwright.sync_api import expect
from starlette.staticfiles import StaticFiles

from tests.web.test_cab_pages import begin, button
from tools.browser import your_turn

#: A microphone that gives a tone, with these gains on its two channels, and counts its openings.
TONE = """
window.openings = 0;
window.inputs = [{ kind: "audioinput", deviceId: "default", groupId: "1", label: "Laptop" }];
navigator.mediaDevices.enumerateDevices = async () => inputs;
navigator.mediaDevices.getUserMedia = async () => {
  openings++;
  const context = new AudioContext();
  const tone = new OscillatorNode(context);
  const channels = new ChannelMergerNode(context, { numberOfInputs: 2 });
  GAINS.forEach((gain, n) => tone.connect(new GainNode(context, { gain })).connect(channels, 0, n));
  tone.start();
  return channels.connect(context.createMediaStreamDestination()).stream;
};
window.plugIn = async (change) => {
  inputs = change(inputs);
  navigator.mediaDevices.dispatchEvent(new Event("devicechange"));
  await new Promise((resolve) => setTimeout(resolve));
  return openings;
};
"""
LOUD = re.compile(r"^(1[5-9]|20)$")
HEADSET = "{ kind: 'audioinput', deviceId: 'default', groupId: '2', label: 'Headset' }"


def use_tone(page, gains=(0.3, 0.3)):
    page.add_init_script(TONE.replace("GAINS", str(list(gains))))


def expect_sound(page):
    expect(page.get_by_role("meter")).to_have_attribute("aria-valuenow", LOUD)


def test_only_another_input_reopens_the_microphone_and_never_within_a_transmission(page):
    use_tone(page)
    begin(page, input="voice")
    button(page, "Answer").click()
    your_turn(page)
    expect_sound(page)
    loudspeaker = "{ kind: 'audiooutput', deviceId: 'screen', label: 'Screen' }"
    assert page.evaluate(f"plugIn((inputs) => [{loudspeaker}, ...inputs])") == 1
    page.keyboard.down("Space")
    expect(page.locator(".state")).to_have_text("Transmitting")
    assert page.evaluate(f"plugIn((inputs) => [{HEADSET}, ...inputs])") == 1
    expect(page.locator(".state")).to_have_text("Transmitting")
    page.keyboard.up("Space")
    page.evaluate("async () => { while (openings < 2) await new Promise(requestAnimationFrame) }")
    expect_sound(page)
    expect(page.locator(".prompt")).not_to_contain_text("interrupted")


@pytest.mark.parametrize("gains", [(0.3, -0.3), (0, 0.3)])
def test_a_stereo_microphone_is_heard_in_opposite_phase_or_on_one_side(page, gains):
    use_tone(page, gains)
    begin(page, input="voice")
    expect_sound(page)


def test_trying_again_works_after_the_capture_script_failed_to_load(page, monkeypatch):
    def missing(self, path):
        return ("", None) if "worklet" in path else lookup_path(self, path)

    lookup_path = StaticFiles.lookup_path
    use_tone(page)
    with monkeypatch.context() as patch:
        patch.setattr(StaticFiles, "lookup_path", missing)
        page.goto("#/check")
        expect(page.locator(".notice.error")).to_contain_text("the trainer is still running")
    button(page, "Try again").click()
    expect_sound(page)
    expect(button(page, "Continue")).to_be_enabled()
