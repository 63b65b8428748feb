"""Which language the pages speak, and that a catalogue alone adds one."""

import shutil

import pytest
from fastapi.testclient import TestClient
from playwright.sync_api import expect

from tests.store.held import hold
from tests.web.test_cab_pages import button
from tools.browser import watch
from trainer.core import catalogue
from trainer.web.app import create_app

POLISH = r"""
msgid ""
msgstr ""
"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && "
"(n%100<10 || n%100>=20) ? 1 : 2);\n"

msgctxt "name of this language"
msgid "English"
msgstr "Polski"

msgid "Course"
msgstr "Kurs </script>"

msgid "{count} fault"
msgid_plural "{count} faults"
msgstr[0] "{count} błąd"
msgstr[1] "{count} błędy"
msgstr[2] "{count} błędów"
"""
FAULTS = """async (counts) => {
  const { trPlural } = await import("/static/shared/text.js");
  return counts.map((count) => trPlural("{count} fault", "{count} faults", count));
}"""


@pytest.fixture
def polish(tmp_path, monkeypatch):
    def forget():
        for cached in (catalogue.languages, catalogue.entries, catalogue.plural_rule):
            cached.cache_clear()

    folder = shutil.copytree(catalogue.FOLDER, tmp_path / "locale")
    (folder / "pl").mkdir()
    (folder / "pl" / "messages.po").write_text(POLISH, "utf-8")
    monkeypatch.setattr(catalogue, "FOLDER", folder)
    forget()
    yield
    forget()


@pytest.mark.parametrize(
    ("accepted", "option", "chosen", "lang"),
    [
        ("de-CH,de;q=0.9,en;q=0.8", None, None, "de"),
        ("fr-CH, en;q=0.5, it;q=0.7", None, None, "it"),
        ("de;q=0, fr", None, None, "en"),
        ("*;q=x,,;", None, None, "en"),
        ("de", "it", None, "it"),
        ("de", "it", "en", "en"),
        ("de", None, "xx", "de"),
    ],
)
def test_a_choice_comes_before_the_option_and_that_before_the_browser(
    services, accepted, option, chosen, lang
):
    cookies = {"gsmr-trainer-lang": chosen} if chosen else {}
    client = TestClient(create_app(services, option), "http://127.0.0.1", cookies=cookies)
    assert f'<html lang="{lang}">' in client.get("/", headers={"Accept-Language": accepted}).text


def test_a_german_browser_gets_german_with_its_numbers_and_a_note(browser, server, services):
    call = hold(services.store, spoken=False)
    with browser.new_page(base_url=server, locale="de-IT") as page:
        problems = watch(page)
        page.goto(f"desk#/call/{call}")
        expect(page.locator(".call-verdict .badge")).to_have_text("Nicht bestanden")
        expect(button(page, "0,75×")).to_be_visible()
        expect(page.get_by_role("contentinfo")).to_contain_text("von einem Sprachmodell")
        page.goto("desk#/call/none")
        message = page.request.get("api/desk/calls/none").json()["error"]
        expect(page.locator(".notice.error")).to_have_text(message["de"])
        assert {"en", "it", "de"} <= message.keys()
        button(page, "EN, English").click()
        expect(page.locator(".notice.error")).to_have_text(message["en"])
        expect(page.get_by_role("contentinfo")).to_have_count(0)
    assert problems == []


def test_a_catalogue_alone_adds_a_language_with_its_own_plurals(polish, page):
    page.goto("")
    button(page, "PL, Polski").click()
    expect(page.get_by_role("link", name="Kurs </script>")).to_be_visible()
    expect(page.get_by_label("Your name")).to_be_visible()  # not translated yet
    assert page.evaluate(FAULTS, [1, 2, 5, 101, 312, 20022]) == [
        "1 błąd",
        "2 błędy",
        "5 błędów",
        "101 błędów",
        "312 błędów",
        "20\N{NO-BREAK SPACE}022 błędy",
    ]
