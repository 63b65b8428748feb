"""Explanations and feedback in the trainee's pages, in Chromium."""

import re

import pytest
from playwright.sync_api import expect

from tests.store.held import hold
from tests.web.test_cab_pages import begin, button, follow, heading
from tools.browser import your_turn
from trainer.store import review

IS_UNCOVERED = """(element) => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(x + width / 2, y + height - 2));
}"""


@pytest.mark.parametrize(("width", "height"), [(1366, 640), (390, 780)])
def test_a_wrong_turn_stays_in_view_with_its_slip_and_a_right_one_is_one_line(page, width, height):
    page.set_viewport_size({"width": width, "height": height})
    begin(page)
    button(page, "Answer").click()
    follow(page)
    expect(page.locator(".turn.theirs").first).to_contain_text("the signaller, who sets routes")
    expect(page.locator(".gloss").first).to_contain_text("Driver of train 9430")
    follow(page)
    follow(page, "4-2", "4-3")
    your_turn(page)
    expect(page.locator(".turn.theirs").last).to_contain_text("Sbagliato")
    wrong = page.locator(".turn.own.fail")
    expect(wrong.locator(".pair.marked")).to_be_in_viewport(ratio=1)
    assert wrong.locator(".pair.marked").evaluate(IS_UNCOVERED)
    expect(wrong.locator(".alignment")).not_to_contain_text("Magni")
    expect(wrong.locator(".article")).to_contain_text("repeats it word for word")
    expect(button(page, "I did say that")).to_have_count(0)
    assert page.locator(".turn.own.pass").first.bounding_box()["height"] < 45

    page.get_by_role("textbox", name="Type your transmission").fill("Capito, tre")
    page.reload()
    expect(page.get_by_role("textbox", name="Type your transmission")).to_have_value("Capito, tre")
    other_tab = page.context.new_page()
    other_tab.goto(page.url)
    expect(page.locator(".state")).to_have_text("In another tab")
    expect(heading(page, "Call on hold")).to_be_attached()


def test_a_briefing_explains_its_terms_its_trap_and_once_its_reconstruction(page):
    page.goto("#/briefing/rct-speed-restriction?level=exam")
    expect(page.get_by_text("a call may be for another train")).to_be_visible()
    expect(page.get_by_text("Reconstruction.", exact=True)).to_be_visible()
    page.locator(".term", has_text="DCO").first.hover()
    expect(page.get_by_role("tooltip")).to_contain_text("the dispatcher of the whole line")
    page.goto("#/briefing/rct-arrived")
    expect(page.get_by_text("Some words are reconstructed")).to_be_visible()
    expect(page.get_by_text("Reconstruction.", exact=True)).to_have_count(0)


def test_the_first_page_has_the_instructors_comment_and_the_card_prints_on_one_sheet(
    page, services
):
    call = hold(services.store, "Anna", spoken=False)
    review.add_comment(services.store, call, None, "Magni", "<b>Slower</b>, please")
    page.add_init_script("""localStorage.setItem("gsmr-trainer.v1", '{"input": "typing"}')""")
    page.goto("")
    page.get_by_label("Your name").fill("anna")
    button(page, "Continue").click()
    expect(page.get_by_text("<b>Slower</b>, please")).to_be_visible()

    button(page, "Reference card").click()
    for words in ("uno-otto zero-quattro", "maggio", "un vagone"):
        expect(page.get_by_role("dialog")).to_contain_text(words)
    assert len(re.findall(rb"/Type /Page\b", page.pdf(prefer_css_page_size=True))) == 1
