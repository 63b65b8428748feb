"""What the pages say while the speech engine is downloaded, or listens again."""

import threading
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest
from playwright.sync_api import expect

from tests.web.test_cab_pages import begin, button
from tests.web.test_microphone import expect_sound, use_tone
from tools.browser import your_turn
from trainer.core.errors import TrainerError
from trainer.core.text import Text
from trainer.grading.heard import Heard
from trainer.speech import engines
from trainer.speech.recogniser import announce_second_opinion
from trainer.web import engine_loader

WAIT_SECONDS = 60


@pytest.mark.parametrize("outcome", ["whole", "without the larger model", "failed"])
def test_the_first_download_is_shown_with_its_progress_and_its_end(
    page, services, monkeypatch, outcome
):
    begun, go_on = threading.Event(), threading.Event()

    def load(_name, reporter):
        reporter.notice(Text.verbatim("Downloading 400 MB."))
        reporter.progress("Whisper", 100, 400)
        begun.set()
        go_on.wait(WAIT_SECONDS)
        if outcome == "failed":
            raise TrainerError(Text.verbatim("The disk is full."))
        if outcome != "whole":
            reporter.notice(Text.verbatim("One model is missing."))
        return object()

    model = SimpleNamespace(on_first_use=True, installed=lambda: outcome == "whole")
    monkeypatch.setattr(engine_loader, "MODELS", {"model": model})
    monkeypatch.setattr(engines, "load", load)
    strip = page.locator(".engine-notice")
    with ThreadPoolExecutor() as pool:
        pool.submit(services.recogniser)
        try:
            begun.wait(WAIT_SECONDS)
            page.goto("")
            expect(strip).to_contain_text("Downloading 400 MB. Until it is ready, you can type")
            expect(strip.get_by_role("progressbar")).to_have_js_property("value", 0.25)
        finally:
            go_on.set()
    if outcome != "whole":
        typed = "calls can only be typed. The disk is full."
        expect(strip).to_contain_text(typed if outcome == "failed" else "One model is missing.")
        expect(strip.get_by_role("progressbar")).to_be_hidden()
        button(page, "Close").click()
    expect(strip).to_be_hidden()


def test_the_page_says_that_it_listens_again_until_the_answer_comes(page, services, monkeypatch):
    go_on = threading.Event()

    def finish(_listening=None):
        announce_second_opinion()
        go_on.wait(WAIT_SECONDS)
        return Heard(())

    transmission = SimpleNamespace(feed=lambda _: None, finish=finish)
    engine = SimpleNamespace(name="builtin", listen=lambda _: transmission)
    monkeypatch.setattr(services, "recogniser", lambda: engine)
    use_tone(page)
    begin(page, input="voice")
    button(page, "Answer").click()
    prompt = your_turn(page)
    expect_sound(page)
    try:
        page.keyboard.press("Space", delay=600)
        expect(prompt).to_contain_text("Listening again")
    finally:
        go_on.set()
    expect(prompt).not_to_contain_text("Listening again")
