"""Take the pictures of the trainee's pages, with an invented trainee in a temporary home.

python -m tools.cab_pictures          those of the guides, into docs/images
python -m tools.cab_pictures FOLDER   every screen in every language at three sizes, and the
                                      reference card as a PDF, to look them over
"""

import os
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Browser, Page, ViewportSize, sync_playwright

from tools import browser as chromium
from trainer.core import catalogue, paths
from trainer.web.app import create_app
from trainer.web.server import listen, serving
from trainer.web.services import Services

IMAGES = Path(__file__).parent.parent / "docs" / "images"
SIZES: dict[str, ViewportSize] = {
    "laptop": {"width": 1366, "height": 768},
    "tablet": {"width": 820, "height": 1100},
    "phone": {"width": 390, "height": 780},
}
_IN_THE_GUIDES = ("cab-lessons", "cab-radio")
_FORM = ("9430", "11.8.2020", "Lugano", "Melide", "C43", "Taverne", "Magni", "18:04")


def screens(page: Page, trainee: str) -> Iterator[str]:
    """Go through the pages as a new trainee, and pause on each screen with its name."""
    page.goto("")
    page.locator(".welcome input").first.fill(trainee)
    yield "welcome"
    page.keyboard.press("Enter")
    page.locator(".check .row.spread > button:not(.primary)").click()
    page.locator(".lesson").wait_for()
    yield "first-lesson"
    page.locator(".lesson .btn.primary").click()
    page.locator(".key.call").click()
    _type_the_model(page)
    chromium.your_turn(page)
    yield "drill"
    while chromium.skip_ahead(page):
        _type_the_model(page)
    page.locator(".outcome").wait_for()
    yield "debrief"
    page.goto("#/")
    page.locator(".lessons").wait_for()
    yield "cab-lessons"
    page.goto("#/lesson/pct-first-order")
    page.locator(".model-call").wait_for()
    yield "order-lesson"
    yield from _order(page)
    page.locator(".tools button").first.click()
    page.locator(".reference").wait_for()
    yield "reference"


def _order(page: Page) -> Iterator[str]:
    """The rulebook's example of order 1, up to the correction of a wrong readback."""
    page.goto(f"{chromium.DEMO_BRIEFING}&level=guided&lesson=pct-first-order")
    page.locator(".briefing").wait_for()
    yield "briefing"
    page.locator(".go button").click()
    page.locator(".key.call").click()
    _type_the_model(page)
    _type_the_model(page)
    chromium.your_turn(page)
    for blank, value in zip(page.locator(".paper input").all(), _FORM, strict=False):
        blank.fill(value)
    _type_the_model(page, "4-2", "4-3")
    chromium.your_turn(page)
    yield "cab-radio"


def _type_the_model(page: Page, right: str = "", wrong: str = "") -> None:
    prompt = chromium.your_turn(page)
    sent = page.locator(".turn.own").count()
    prompt.locator("input").fill(prompt.locator(".model").inner_text().replace(right, wrong))
    page.keyboard.press("Enter")
    page.locator(".turn.own").nth(sent).wait_for()


def _take(browser: Browser, address: str, lang: str, folder: Path | None) -> None:
    with browser.new_context(base_url=address, locale=lang, viewport=SIZES["laptop"]) as context:
        page = context.new_page()
        for name in screens(page, "Anna Alberti"):
            page.wait_for_load_state("networkidle")
            if folder:
                _at_every_size(page, folder, f"{name}.{lang}")
            elif name in _IN_THE_GUIDES:
                suffix = "" if lang == catalogue.SOURCE_LANGUAGE else f".{lang}"
                page.screenshot(path=IMAGES / f"{name}{suffix}.png")
        if folder:
            page.pdf(path=folder / f"reference.{lang}.pdf", prefer_css_page_size=True)


def _at_every_size(page: Page, folder: Path, name: str) -> None:
    for size, viewport in reversed(SIZES.items()):
        page.set_viewport_size(viewport)
        page.screenshot(path=folder / f"{name}.{size}.png")


def main(arguments: list[str]) -> None:
    """Run the command that the top of this file describes."""
    folder = Path(arguments[0]) if arguments else None
    os.environ["GSMR_TRAINER_MODELS"] = str(paths.models())  # so that none is downloaded again
    with sync_playwright() as playwright, chromium.launch(playwright) as browser:
        for lang in catalogue.languages():
            with tempfile.TemporaryDirectory() as home:
                os.environ["GSMR_TRAINER_HOME"] = home
                services = Services()
                with serving(create_app(services), listen(0)) as address:
                    _take(browser, address, lang, folder)
                services.voice.close()


if __name__ == "__main__":
    main(sys.argv[1:])
