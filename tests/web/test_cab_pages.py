"""The trainee's pages in Chromium, with typed calls."""

import json
import re
from importlib import import_module
from urllib.parse import urlsplit

from playwright.sync_api import expect

from tools.browser import DEMO_BRIEFING, skip_ahead, watch, your_turn
from trainer.core.text import Text
from trainer.grading import Finding, Result
from trainer.store import queries
from trainer.web.app import create_app
from trainer.web.server import listen, serving

FORM = {"A": "9430", "B": "11.8.2020", "D": "Lugano", "C": "Melide", "1.11.2": "C42"}
FORM |= {"Luogo": "Taverne", "W": "Magni", "Y": "18:04"}


def begin(page, briefing=DEMO_BRIEFING, **choices):
    chosen = json.dumps(json.dumps({"input": "typing", "speed": 1.6} | choices))
    page.add_init_script(f"localStorage.setItem('gsmr-trainer.v1', {chosen})")
    page.goto(briefing)
    button(page, "Start the call").click()
    expect(page.locator(".cab")).to_be_visible()


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def heading(page, name):
    return page.get_by_role("heading", name=name, exact=True)


def send(page, text):
    sent = page.locator(".turn.own").count()
    page.get_by_role("textbox", name="Type your transmission").fill(text)
    page.keyboard.press("Enter")
    expect(page.locator(".turn.own")).to_have_count(sent + 1)


def follow(page, right="", wrong=""):
    """Type what the guide shows."""
    send(page, your_turn(page).locator(".model").inner_text().replace(right, wrong))


def only_record(services):
    (id,) = queries.call_ids(services.store)
    return services.store.get(id)


def test_the_keyboard_alone_leads_from_the_course_to_a_passed_call(page):
    page.goto("")
    expect(page.get_by_text("Calls are recorded")).to_be_visible()
    expect(page.get_by_label("Your name")).to_be_focused()
    page.keyboard.type("Anna\n")
    expect(page.get_by_text("The microphone is not allowed")).to_be_visible()
    expect(button(page, "Continue")).to_be_disabled()
    while not button(page, "Type instead").evaluate("own => own === document.activeElement"):
        page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(button(page, "Start").first).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator(".key.call")).to_be_focused()
    page.keyboard.press("Enter")
    while skip_ahead(page):
        expect(page.get_by_role("textbox")).to_be_focused()
        follow(page)
    expect(heading(page, "Passed")).to_be_visible()
    page.get_by_role("main").get_by_role("link", name="Course").press("Enter")
    expect(page.get_by_role("img", name="1 of 3 passed")).to_be_visible()


def test_the_form_survives_a_reload_and_tells_where_a_slip_arose(page, services):
    begin(page)
    button(page, "Answer").click()
    follow(page)
    follow(page)
    expect(page.locator(".paper input").first).to_be_focused()
    for value in (FORM | {"1.11.2": "C43"}).values():
        page.keyboard.insert_text(value)
        page.keyboard.press("Enter")

    page.reload()
    expect(page.locator(".turn.own")).to_have_count(2)
    expect(page.get_by_label("Signal to pass")).to_have_value("C43")
    expect(page.get_by_label("Time")).to_have_value("18:04")
    page.locator(".key.call").click()
    follow(page, "4-2", "4-3")
    expect(page.locator(".turn.own").last).to_contain_text("Heard it wrong")
    page.get_by_label("Signal to pass").fill("C42")
    follow(page, "4-2", "4-3")
    expect(page.locator(".turn.own").last).to_contain_text("Written right, said wrong")
    button(page, "Hang up").click()
    expect(heading(page, "Not passed")).to_be_visible()
    written = {box.id: box.written for box in only_record(services).ending.form}
    assert written == FORM | {"V": "Alberti"}


def test_wording_that_is_not_understood_shows_the_standard_one_and_can_be_tried_again(
    page, monkeypatch
):
    def not_understood(_expectation, said):
        doubt = Finding("not_understood", "hint", "", "", said, Text.verbatim("Unknown words."))
        return Result("unclear", None, said, (doubt,))

    begin(page)
    button(page, "Answer").click()
    standard = your_turn(page).locator(".model").inner_text()
    with monkeypatch.context() as patch:
        patch.setattr(import_module("trainer.dialogue.judge"), "grade_typed", not_understood)
        send(page, "Eccomi qua sul treno, dimmi pure, rispondere")
    your_turn(page)
    expect(page.locator(".turn.own .badge")).to_have_text(["Not clear", "In doubt"])
    expect(page.locator(".turn.note strong")).to_have_text(standard)

    follow(page, "9-4-3-0", "9430")
    your_turn(page).get_by_role("button", name="Try your last turn again").click()
    expect(page.locator(".prompt .model")).to_have_text(standard)


def test_an_exam_shows_neither_text_nor_verdict_until_the_debrief(page):
    begin(page, "#/briefing/pct-open-call?seed=1&role=CMOV", level="exam", trainee="<b>Zoë</b>")
    page.keyboard.press("Space")
    expect(heading(page, "Your turn")).to_be_visible()
    send(page, "<img src=x>")
    expect(page.locator(".turn.theirs").last).to_contain_text("By ear only")
    expect(page.locator(".turn .badge, .model, .turn img")).to_have_count(0)
    button(page, "Hang up").click()
    expect(page.get_by_text("<b>Zoë</b>")).to_be_visible()
    expect(page.locator(".finding").first).to_be_visible()


def test_a_name_typed_just_before_the_click_is_kept_and_the_click_is_not_lost(page, services):
    page.goto(DEMO_BRIEFING)
    page.get_by_label("Your name").fill("Anna")
    button(page, "Start the call").click(delay=700)
    expect(heading(page, "Microphone check")).to_be_visible()
    assert only_record(services).header.trainee == "Anna"


def test_hanging_up_during_the_last_words_leads_to_the_debrief(page):
    begin(page)
    button(page, "Answer").click()
    follow(page)
    follow(page)
    your_turn(page)
    page.route("**/voice*", lambda _: None)  # the last words never come, so they cannot end first
    follow(page)
    button(page, "Hang up").click()
    expect(heading(page, "Passed")).to_be_visible()


def test_a_transmission_that_would_lack_words_does_not_count(page, services):
    page.context.grant_permissions(["microphone"])
    begin(page, input="voice", speed=0.6)
    button(page, "Answer").click()
    expect(page.locator(".state")).to_have_text("Receiving")
    page.keyboard.down("Space")
    page.wait_for_timeout(500)
    prompt = your_turn(page)
    expect(prompt).to_contain_text("too soon")
    page.keyboard.up("Space")

    expect(page.get_by_role("meter")).not_to_have_attribute("aria-valuenow", "0")
    page.locator(".talk").hover()
    page.mouse.down()
    expect(page.locator(".state")).to_have_text("Transmitting")
    page.evaluate("dispatchEvent(new Event('blur'))")
    expect(prompt).to_contain_text("interrupted")
    page.mouse.up()

    form = page.get_by_label("Location of the train")
    form.fill("Melide")
    page.keyboard.down("Space")
    expect(page.locator(".state")).to_have_text("Transmitting")
    expect(form).to_have_value("Melide")
    assert not any(turn.result for turn in only_record(services).turns)


def set_off(page, scenario):
    page.clock.install()
    begin(page, f"#/briefing/{scenario}?seed=1")
    page.keyboard.press("Space")
    your_turn(page)
    page.clock.pause_at(page.evaluate("Date.now()") / 1000 + 60)
    follow(page)
    wait_for(page, heading(page, "Set off"))
    page.keyboard.press("ArrowUp")
    expect(page.locator(".drive")).to_contain_text("Moving")


def wait_for(page, locator):
    """Move the page's clock, a little at a time, until this shows."""
    for _ in range(2000):
        if locator.is_visible():
            return
        page.clock.run_for(250)
    expect(locator).to_be_visible()


def test_the_reaction_to_fermare_is_timed(page, services):
    set_off(page, "pct-shunt-propel")
    page.keyboard.press("ArrowDown")
    expect(page.locator(".prompt")).to_contain_text("the movement goes on")
    wait_for(page, heading(page, "Your turn"))
    follow(page)
    wait_for(page, heading(page, "Stop now"))
    page.clock.run_for(1000)
    button(page, "Stop").click()
    expect(page.get_by_text("Reaction time")).to_be_visible()
    (reaction,) = [turn.reaction for turn in only_record(services).turns if turn.reaction]
    assert 1 <= reaction <= 1.5


def test_running_on_after_the_link_is_lost_is_a_fault(page, services):
    set_off(page, "pct-shunt-link-lost")
    wait_for(page, page.locator(".link.beat"))
    wait_for(page, heading(page, "Stop now"))
    page.clock.run_for(2400)
    expect(page.locator(".drive")).to_contain_text("Moving")
    assert all(turn.result.verdict == "pass" for turn in only_record(services).turns if turn.result)
    page.clock.run_for(700)
    expect(page.get_by_text("You do not stop")).to_be_visible()
    results = [turn.result for turn in only_record(services).turns if turn.result]
    assert [finding.code for result in results for finding in result.findings] == ["late_stop"]


def test_a_stopped_server_is_explained_and_the_call_goes_on_when_it_is_back(browser, services):
    with browser.new_page() as page:
        problems = watch(page)
        with serving(create_app(services), listen(0)) as address:
            begin(page, address + DEMO_BRIEFING)
            button(page, "Answer").click()
            follow(page)
        expect(page.get_by_text("Start it again")).to_be_visible()
        expect(page.locator(".state")).to_have_text("No network")
        with serving(create_app(services), listen(urlsplit(address).port)):
            expect(heading(page, "The call is where you left it")).to_be_visible()
            page.keyboard.press("Space")
            follow(page)
            expect(page.locator(".turn.own.pass")).to_have_count(2)
    assert problems == []


def test_a_missing_microphone_is_explained_and_the_call_can_be_typed(page):
    page.add_init_script(
        "navigator.mediaDevices.getUserMedia = () =>"
        " Promise.reject(new DOMException('', 'NotFoundError'))"
    )
    begin(page, input="voice")
    expect(page.get_by_text("Plug in a headset")).to_be_visible()
    button(page, "Answer").click()
    follow(page)
    expect(page.locator(".turn.own.pass")).to_have_count(1)


def test_the_language_changes_and_the_reference_card_speaks(page):
    page.goto("#/calls")
    button(page, "IT, Italiano").click()
    expect(heading(page, "Ordini con protocollo")).to_be_visible()
    button(page, "Promemoria").click()
    card = page.get_by_role("dialog")
    expect(card.locator(".alphabet button")).to_have_count(26)
    expect(card.get_by_role("row", name="Termina la")).to_contain_text("terminatochiudo")
    with page.expect_response(re.compile("/letters/C")) as sound:
        card.get_by_role("button", name="Charlie").click()
    assert sound.value.ok
    page.keyboard.press("Escape")
    expect(card).to_have_count(0)
