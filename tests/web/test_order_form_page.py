"""The order form in Chromium: written as it is dictated, and read back from the page."""

import re

import pytest
from playwright.sync_api import expect

from tests.web.test_cab_pages import begin, button, follow, heading
from tools.browser import skip_ahead
from trainer.dialogue import Call

READ_ALOUD = """sentence => [...sentence.childNodes]
    .map((node) => (node.querySelector?.("input").value ?? "") + node.textContent).join("")"""


def at_dictation(client, scenario, level):
    """The id of a call that is about to be dictated, and the same call played alongside."""
    asked = {"scenario": scenario.id, "trainee": "A", "seed": 7, "level": level}
    id = client.post("/api/calls", json=asked).json()["id"]
    twin = Call(scenario, 7, level=level)
    twin.start()
    with client.websocket_connect(f"ws://127.0.0.1/api/calls/{id}/radio") as socket:
        sent = [socket.receive_json()]
        while not twin.turn.form:
            socket.send_json({"do": "type", "text": twin.turn.model})
            sent.append(socket.receive_json())
            twin.type(twin.turn.model)
    return id, twin, sent


def test_every_order_is_written_with_enter_and_read_back_from_its_form(page, client, services):
    page.add_init_script("""localStorage.setItem('gsmr-trainer.v1', '{"input": "typing"}')""")
    page.route("**/voice?*", lambda route: route.abort())  # coding the sound is most of the time
    orders = [scenario for scenario in services.library.scenarios() if scenario.form]
    assert len(orders) >= 16
    for scenario in orders:
        id, twin, _ = at_dictation(client, scenario, "exam")
        page.goto(f"#/call/{id}")
        page.locator(".unit[data-state=held] .key.call").click()
        expect(page.locator(".paper input").first).to_be_focused()
        for box in twin.form.blanks:
            page.keyboard.insert_text(twin.form.spoken[box.name])
            page.keyboard.press("Enter")
        page.keyboard.insert_text(page.locator(".sentence").evaluate(READ_ALOUD))
        page.keyboard.press("Enter")
        expect(page.locator(".prompt")).to_contain_text("The call is over")
        assert services.store.get(id).ending.verdict == "pass", scenario.id


@pytest.mark.parametrize("level", ["guided", "practice", "exam"])
def test_no_message_has_the_forms_right_values(client, services, level):
    _, twin, sent = at_dictation(client, services.library.get("pct-order-1"), level)
    assert not [box for box in twin.form.blanks if box.value in str(sent[0]["form"])]
    turns = [event for own in sent for event in own["events"] if event["event"] == "your_turn"]
    assert turns and not [turn for turn in turns if "form" in turn]


@pytest.mark.parametrize(("level", "verdict"), [("exam", "fail"), ("practice", "pass")])
def test_a_form_that_is_left_blank_fails_an_exam(client, services, level, verdict):
    id, twin, _ = at_dictation(client, services.library.get("pct-order-1"), level)
    with client.websocket_connect(f"ws://127.0.0.1/api/calls/{id}/radio") as socket:
        socket.receive_json()
        socket.send_json({"do": "type", "text": twin.turn.model})
        assert socket.receive_json()["events"][-1]["verdict"] == verdict


def test_on_a_phone_the_form_is_in_view_and_the_dictation_can_be_paused_and_slowed(page, services):
    page.set_viewport_size({"width": 390, "height": 844})
    begin(page)
    button(page, "Answer").click()
    follow(page)
    follow(page)
    expect(page.locator(".paper")).to_be_in_viewport(ratio=0.99)
    expect(page.locator(".talk")).to_be_in_viewport()
    with page.expect_request(re.compile(r"voice\?speed=1\.1")):
        button(page, "Slower").click()
    button(page, "Pause").click()
    button(page, "Go on").click()
    expect(page.locator(".paper input").first).to_be_focused()
    button(page, "Pause").click()
    expect(page.locator(".unit")).to_have_attribute("data-state", "receiving")
    skip_ahead(page)
    follow(page)
    skip_ahead(page)
    expect(heading(page, "Passed")).to_be_visible()
