"""Accounts in a real browser, over HTTPS and on a phone's screen."""

import re

from playwright.sync_api import expect

from tests.store.held import hold
from tests.web.school import ANNA, INSTRUCTOR, PASSWORD

PHONE = {"width": 360, "height": 740}


def log_in(page, name, password=PASSWORD):
    page.get_by_label("Your name").fill(name)
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Log in").click()


def fits(page):
    return page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_from_a_roster_to_a_trainees_first_call_and_the_removal(school_page, school_server):
    desk, phone = school_page(viewport=PHONE), school_page(viewport=PHONE)
    desk.goto("accounts")
    log_in(desk, INSTRUCTOR, "wrong")
    expect(desk.get_by_text("The name or the password is wrong")).to_be_visible()
    log_in(desk, INSTRUCTOR)
    desk.get_by_role("button", name="Add trainees").click()
    roster = "Cognome;Nome;Classe\r\nRossi;Anna;3A\r\n<b>Neri</b>;Niccolò;3A\r\n".encode("cp1252")
    desk.get_by_label("Or choose").set_input_files(
        {"name": "3A.csv", "mimeType": "text/csv", "buffer": roster}
    )
    desk.get_by_role("button", name="Check the list").click()
    with desk.expect_response("**/api/accounts") as created:
        desk.get_by_role("button", name="Create the accounts").click()
    (slip,) = created.value.json()
    name = "Niccolò <b>Neri</b>"
    expect(desk.locator(".slip h2")).to_have_text(name)
    assert fits(desk)

    phone.goto(slip["link"])
    phone.get_by_label("New password, of").fill(PASSWORD)
    phone.get_by_label("again").fill(PASSWORD)
    phone.get_by_role("button", name="Join").click()
    expect(phone.get_by_role("link", name=name)).to_be_visible()
    call = phone.request.post("api/calls", data={"scenario": "pct-order-1"}).json()["id"]
    phone.goto(f"#/call/{call}")
    expect(phone.locator(".talk")).to_be_visible()  # drawn once the WebSocket has answered

    desk.get_by_role("button", name="Back to the accounts").click()
    desk.get_by_role("group", name=name).get_by_role("button", name="Remove").click()
    desk.get_by_role("button", name="Remove the account").click()
    expect(desk.get_by_text("1 trainee has saved calls and no account")).to_be_visible()
    phone.reload()
    phone.get_by_role("link", name="Make this device trust the server").click()
    expect(phone.get_by_role("img", name=school_server)).to_be_visible()
    assert fits(phone)


def test_on_a_shared_computer_the_desk_asks_for_the_password(page, services):
    services.accounts.add(INSTRUCTOR, "instructor", PASSWORD)
    call = hold(services.store, ANNA, spoken=False)
    page.goto(f"#/debrief/{call}")
    page.get_by_role("link", name="Replay the whole call").click()
    page.wait_for_url(f"**/replay#/call/{call}")
    expect(page.get_by_role("region", name="Transcript")).to_be_visible()
    expect(page.get_by_role("button", name=re.compile("Overrule|verdict|Delete"))).to_have_count(0)
    page.get_by_role("link", name="Instructor").click()
    log_in(page, INSTRUCTOR)
    expect(page.get_by_role("heading", name="Latest calls")).to_be_visible()
    page.get_by_role("link", name=INSTRUCTOR).click()
    page.get_by_role("button", name="Log out").click()
    page.wait_for_url("**/")
    page.goto("desk")
    expect(page.get_by_role("heading", name="Log in")).to_be_visible()
