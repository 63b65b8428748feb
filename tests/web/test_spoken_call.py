"""Chromium, with a WAV file as its microphone, through the real recogniser."""

import numpy as np
import pytest
from playwright.sync_api import expect

from tools import browser as chromium
from tools.browser import demo_line, transmit, your_turn
from trainer.store import queries

#: Tap the space bar. Gives the seconds of sound that were sent at once, so from before the press.
TAP = """() => {
  const { send } = WebSocket.prototype;
  let rate, samples = 0;
  WebSocket.prototype.send = function (data) {
    if (ArrayBuffer.isView(data)) samples += data.length;
    else rate ??= JSON.parse(data).rate;
    send.call(this, data);
  };
  for (const type of ["keydown", "keyup"]) {
    document.body.dispatchEvent(new KeyboardEvent(type, { code: "Space", bubbles: true }));
  }
  WebSocket.prototype.send = send;
  return samples / rate;
}"""


@pytest.fixture
def microphone(tmp_path):
    return tmp_path / "microphone.wav"


@pytest.fixture
def page(playwright, server, microphone):
    with chromium.launch(playwright, microphone) as browser:
        page = browser.new_page(base_url=server, permissions=["microphone"])
        problems = chromium.watch(page)
        yield page
    assert problems == []


@pytest.mark.real_time
def test_a_first_call_is_spoken_with_a_wrong_readback_and_its_correction(
    page, microphone, services
):
    page.goto(chromium.DEMO_BRIEFING)
    page.get_by_role("button", name="Start the call").click()
    expect(page.get_by_role("heading", name="Microphone check")).to_be_visible()
    page.get_by_role("button", name="Continue").click()

    radio, own = page.get_by_role("region", name="Cab radio"), page.locator(".turn.own")
    expect(radio).to_contain_text("Incoming call")
    expect(radio).to_contain_text("9430")
    page.keyboard.press("Space")
    prompt = your_turn(page)

    transmit(page, microphone, np.zeros(8000, np.float32))
    expect(prompt).to_contain_text("The microphone gave no sound")
    assert page.evaluate(TAP) >= 0.25
    expect(prompt).to_contain_text("Keep the key down")
    expect(own).to_have_count(0)

    for count, line in enumerate(["answer", "ready", "wrong"], 1):
        your_turn(page)
        transmit(page, microphone, demo_line(line), after=-0.15 if line == "ready" else 0.2)
        expect(own).to_have_count(count)
    expect(own.last.locator(".pair.marked .expected")).to_contain_text(["Charlie 4-2"])
    expect(own.last.locator(".finding")).to_contain_text(["PCT R 300.3 §4.2.1"])
    expect(page.locator(".turn.theirs").last).to_contain_text("Sbagliato, ripeto")

    your_turn(page)
    transmit(page, microphone, demo_line("right"))
    expect(page.get_by_role("heading", name="Not passed")).to_be_visible()
    expect(page.locator(".turn.theirs").last).to_contain_text("Giusto, terminato")
    for button, path in ("Hear yourself", "/sound"), ("Model answer", "/model"):
        with page.expect_response(lambda response, path=path: path in response.url) as sound:
            own.nth(2).get_by_role("button", name=button).click()
        assert sound.value.ok
    own.nth(2).get_by_role("button", name="I did say that").click()
    expect(own.nth(2)).to_contain_text("Flagged for your instructor")

    (waiting,) = queries.queue(services.store)
    record = services.store.get(waiting.call.header.id)
    results = [turn.result for turn in record.turns if turn.result]
    assert [result.verdict for result in results] == ["pass", "pass", "fail", "pass"]
    (finding,) = [finding for finding in results[2].findings if finding.fault]
    assert (finding.code, finding.expected, finding.heard) == ("wrong_value", "C42", "C43")
    assert (waiting.reason, record.turn(waiting.number).result) == ("disputed", results[2])
    assert len(services.store.outlines(record.header.id)) == len(record.turns)
    # The key went up within the last word of the second turn, which was kept to its end.
    ready = services.store.sound(record.header.id, 4).samples()
    assert ready[-800:].std() < ready.std() / 5
