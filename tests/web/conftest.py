"""The application in process, a live server, and Chromium."""

from contextlib import ExitStack

import pytest
from fastapi.testclient import TestClient

from tests.web.school import PASSWORD, School, add_people, live_school
from tools import browser as chromium
from trainer.web.app import create_app
from trainer.web.server import listen, serving
from trainer.web.services import Services


@pytest.fixture
def services(home):
    services = Services()
    yield services
    services.voice.close()


@pytest.fixture
def client(services):
    with TestClient(create_app(services), base_url="http://127.0.0.1") as client:
        yield client


@pytest.fixture
def server(services):
    """The address of a live server on this test's home, ending in a slash."""
    with serving(create_app(services), listen(0)) as address:
        yield address


@pytest.fixture
def school(home):
    """A school's server in process: see `School`."""
    with School() as school:
        yield school


@pytest.fixture
def school_server(home):
    """The address of a live school's server with the people of `School`, ending in a slash."""
    with live_school() as (address, services):
        add_people(services.accounts)
        yield address


@pytest.fixture
def school_page(browser, school_server):
    """Makes a page in a browser of its own, logged in if a name is given. See `page`."""
    problems = []
    with ExitStack() as contexts:

        def open_page(name=None, **options):
            context = browser.new_context(
                base_url=school_server, ignore_https_errors=True, **options
            )
            page = contexts.enter_context(context).new_page()
            problems.append(chromium.watch(page))
            if name:
                assert context.request.post(
                    "api/login", data={"name": name, "password": PASSWORD}
                ).ok
            return page

        yield open_page
    assert not any(problems), problems


@pytest.fixture(scope="module")
def playwright():
    """Its event loop holds the main thread, so it must end before another file's tests begin."""
    if not chromium.find_chromium():
        pytest.skip(chromium.NO_CHROMIUM)
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=30_000)
    with sync_playwright() as playwright:
        yield playwright


@pytest.fixture(scope="module")
def browser(playwright):
    with chromium.launch(playwright) as browser:
        yield browser


@pytest.fixture
def page(browser, server):
    """A page with no microphone permission, whose relative addresses lead to `server`.

    A script error or a breach of the content security policy fails the test.
    """
    with browser.new_context(base_url=server) as context:
        page = context.new_page()
        problems = chromium.watch(page)
        yield page
    assert problems == []
