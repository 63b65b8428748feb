"""An instructor and two trainees in real browsers over HTTPS, from the roster to the review.

The microphone gives a tone, and the recogniser hears what the test says was spoken.
"""

import json
import re

import pytest
from playwright.sync_api import expect

from tests.web.classroom import will_hear
from tests.web.school import ANNA, BRUNO, INSTRUCTOR, PASSWORD, live_school
from tests.web.test_cab_pages import button, heading
from tests.web.test_microphone import expect_sound, use_tone
from tests.web.test_school_pages import PHONE, fits
from trainer.audio.channel import Channel
from trainer.classroom import exams

SCENARIO = "pct-brake-test"
#: The counterpart is cut short, since an exam cannot be skipped.
LINE_SAMPLES = 4000
CHOICES = {"input": "voice", "speed": 1.6, "job": "driver"}


@pytest.fixture
def live(home):
    with live_school() as (address, services):
        services.accounts.add(INSTRUCTOR, "instructor", PASSWORD)
        yield address, services


@pytest.fixture
def school_server(live):
    return live[0]


def look_at(page, name):
    assert fits(page), name


def add_roster(desk):
    desk.goto("accounts")
    button(desk, "Add trainees").click()
    desk.get_by_label("Paste the names").fill(f"Nome;Classe\n{ANNA};3A\n{BRUNO};3A")
    button(desk, "Check the list").click()
    with desk.expect_response("**/api/accounts") as created:
        button(desk, "Create the accounts").click()
    return [slip["link"] for slip in created.value.json()]


def join(page, link):
    use_tone(page)
    page.add_init_script(f"localStorage.setItem('gsmr-trainer.v1', '{json.dumps(CHOICES)}')")
    page.goto(link)
    page.get_by_label("New password, of").fill(PASSWORD)
    page.get_by_label("again").fill(PASSWORD)
    button(page, "Join").click()
    expect(heading(page, "Course")).to_be_visible()
    return page


def assign(desk, link, title, call):
    desk.goto("classroom#/")
    desk.get_by_role("link", name=link).click()
    desk.get_by_label("Title").fill(title)
    lesson = desk.locator(".lesson-choices li").filter(has_text=call).first
    lesson.get_by_text("Single calls").click()
    lesson.locator("details").get_by_label(call, exact=True).check()
    look_at(desk, link)
    button(desk, "Assign to the class").click()
    expect(heading(desk, title)).to_be_visible()
    return desk.url


def connect(page):
    expect(page.locator(".cab")).to_be_visible()
    page.locator(".talk").focus()
    page.keyboard.press("Space")


def call_of(page, services):
    return services.held[page.url.rpartition("/")[2]].practice.call


def speak(page, services, change=str):
    """Say the model answer, changed by `change`. Tells whether the call goes on."""
    expect(page.locator(".prompt[data-kind=turn]")).to_be_visible()
    expect_sound(page)
    call, own = call_of(page, services), page.locator(".turn.own")
    count = own.count()
    will_hear(services, change(call.turn.model))
    page.locator(".talk").focus()
    page.keyboard.press("Space", delay=600)
    expect(own).to_have_count(count + 1)
    return call.turn is not None


def finish(page, services):
    while speak(page, services):
        pass


def other_digit(line):
    return re.sub(r"(?<=-)\d", lambda digit: str((int(digit[0]) + 1) % 10), line, count=1)


def begin_exam(page):
    page.goto("#/")
    page.reload()
    page.get_by_role("link", name="Open the exam").click()
    expect(heading(page, "Before you begin")).to_be_visible()
    look_at(page, "terms")
    button(page, "Begin the exam").click()
    button(page, "Go to the radio").click()
    connect(page)


def row_of(desk, name):
    return desk.locator("tbody").filter(has_text=name)


@pytest.mark.real_time
def test_roster_homework_exam_and_review(school_page, live, monkeypatch):
    monkeypatch.setattr(exams, "_SEEDS", [2**52 + 1])
    monkeypatch.setattr(Channel, "transmit", lambda _, speech: speech[:LINE_SAMPLES])
    services, desk = live[1], school_page(INSTRUCTOR)
    call_title = services.library.get(SCENARIO).title("en")
    links = add_roster(desk)
    anna, bruno = join(school_page(), links[0]), join(school_page(viewport=PHONE), links[1])

    homework = assign(desk, "Set homework", "Week <b>1</b>", call_title)
    anna.reload()
    anna.locator(".assigned").get_by_role("link", name=call_title).click()
    button(anna, "Start the call").click()
    connect(anna)
    desk.goto("classroom#/live")
    tile = desk.locator(".live-class li").filter(has_text=ANNA)
    expect(tile).to_contain_text(call_title)
    tile.get_by_role("button", name="Listen in").click()
    expect(anna.get_by_text(f"{INSTRUCTOR} is listening in.")).to_be_visible()
    speak(anna, services)
    expect(desk.locator(".listened .trainee")).to_contain_text("Correct")
    look_at(desk, "listening")
    look_at(anna, "listened to")
    button(desk, "Stop listening").click()
    expect(anna.get_by_text("is listening in")).to_be_hidden()
    expect(tile).to_contain_text("Correct")
    look_at(desk, "live")
    finish(anna, services)
    desk.goto(homework)
    expect(heading(desk, "Week <b>1</b>")).to_be_visible()
    expect(row_of(desk, ANNA)).to_contain_text("Done")
    expect(row_of(desk, BRUNO)).to_contain_text("Not started")
    look_at(desk, "homework")

    exam = assign(desk, "Set an exam", "Brakes", call_title)
    begin_exam(anna)
    begin_exam(bruno)
    expect(bruno.get_by_role("textbox", name="Type your transmission")).to_be_hidden()
    speak(anna, services)
    speak(bruno, services, other_digit)
    look_at(bruno, "exam call")

    # The course is closed to him, and leads back to the call where it stopped.
    bruno.goto("#/calls")
    expect(bruno.get_by_text("Call 1 of 1")).to_be_visible()
    look_at(bruno, "between calls")
    button(bruno, "Go to the radio").click()
    connect(bruno)
    expect(bruno.locator(".turn.own")).to_have_count(1)
    finish(anna, services)
    finish(bruno, services)
    expect(anna.locator("main header .badge")).to_have_text("Passed")
    expect(bruno.locator("main header .badge")).to_have_text("Not passed")
    look_at(bruno, "result")

    bruno.get_by_role("link", name=call_title).click()
    button(bruno, "I did say that").click()
    expect(bruno.get_by_text("Flagged for your instructor")).to_be_visible()
    bruno.goto("#/")
    expect(bruno.locator(".assigned")).to_contain_text("Waiting for the instructor")
    look_at(bruno, "first page")

    desk.reload()
    expect(row_of(desk, BRUNO)).to_contain_text("Resumed 1 time")
    look_at(desk, "exam")
    desk.get_by_role("link", name="Turns to review").click()
    button(desk, "Overrule").first.click()
    desk.get_by_role("dialog").get_by_role("button", name="Overrule").click()
    expect(desk.locator(".call-verdict .badge")).to_have_text("Passed")
    desk.goto(exam)
    expect(row_of(desk, BRUNO).locator("th .badge")).to_have_text("Passed")
    bruno.reload()
    expect(bruno.locator(".assigned article").filter(has_text="Brakes")).to_contain_text("Passed")
