"""A new trainee, in Chromium, speaks the whole first lesson in a synthetic voice."""

from urllib.parse import parse_qs, urlsplit

import pytest
from playwright.sync_api import expect

from tests.web.test_cab_pages import button, heading
from tools import browser as chromium
from trainer.audio.voice.counterpart import _in_espeak
from trainer.course import attempts_of
from trainer.grading import spoken_form

SEED = 7


@pytest.fixture
def microphone(tmp_path):
    return tmp_path / "microphone.wav"


@pytest.fixture
def page(playwright, server, microphone):
    with chromium.launch(playwright, microphone) as browser:
        page = browser.new_page(base_url=server, permissions=["microphone"])
        problems = chromium.watch(page)
        page.route("**/api/calls", with_a_fixed_seed)
        yield page
    assert problems == []


def with_a_fixed_seed(route):
    route.continue_(post_data=route.request.post_data_json | {"seed": SEED})


@pytest.mark.real_time
def test_a_new_trainee_speaks_the_first_lesson_from_guided_to_by_ear(page, microphone, services):
    def say(digits):
        words = spoken_form(digits, services.library.vocabulary)
        chromium.transmit(page, microphone, _in_espeak(words, 1.0) / 2)

    def hold_the_drill(shown):
        button(page, "Start").click()
        (held,) = services.held.values()
        for count in (1, 2, 3):
            prompt = chromium.your_turn(page)
            due = held.practice.call.turn.model
            assert (due in prompt.inner_text()) == shown
            say(due)
            expect(page.locator(".turn.own")).to_have_count(count)
        expect(heading(page, "Passed")).to_be_visible()

    page.goto("")
    page.get_by_label("Your name").fill("Anna Gruber")
    page.get_by_label("Italy: Merano-Malles").check()
    expect(page.get_by_label("Driver")).to_be_checked()
    expect(button(page, "Get the natural voice")).to_be_visible()
    button(page, "Continue").click()
    expect(page.locator(".talk")).to_be_enabled()
    say("12345")
    expect(page.get_by_text("Loud and clear")).to_be_visible()
    button(page, "Continue").click()

    expect(heading(page, "Digits, one by one")).to_be_visible()
    with page.expect_response("**/lessons/rct-digits/lines/0*") as model_line:
        button(page, "Listen").click()
    assert model_line.value.ok
    button(page, "Start").first.click()
    expect(page.locator(".cab")).to_be_visible()
    expect(button(page, "Emergency")).to_have_count(0)
    hold_the_drill(shown=True)
    button(page, "Continue").click()
    hold_the_drill(shown=False)
    button(page, "Continue").click()
    with page.expect_request("**/voice?*") as voice:
        hold_the_drill(shown=False)
    assert parse_qs(urlsplit(voice.value.url).query)["noise"] == ["0.6"]

    expect(heading(page, "The spelling alphabet")).to_be_visible()
    page.goto("#/lesson/rct-digits")
    expect(page.get_by_text("Passed by voice")).to_have_count(3)
    held = [(each.level, each.verdict) for each in attempts_of(services.store, "Anna Gruber")]
    assert held == [("guided", "pass"), ("practice", "pass"), ("exam", "pass")]
    assert '"noise":null' in page.evaluate("localStorage.getItem('gsmr-trainer.v1')")
