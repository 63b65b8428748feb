"""Who has done their homework, who is in which call, and listening in."""

import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from starlette.testclient import WebSocketDenialResponse

from tests.web.classroom import (
    ASSIGNMENTS,
    MINE,
    SECOND_OF_SOUND,
    assign,
    hold,
    in_days,
    practise,
    radio,
)
from tests.web.school import ANNA, INSTRUCTOR
from tests.web.test_exams import OTHER, SHORT, checked, say_wrong_train
from trainer.classroom.work_queue import Ticket, WorkQueue
from trainer.web.messages.classroom import (
    AssignmentChoices,
    AssignmentPage,
    AssignmentRow,
    LivePage,
    OwnWork,
)


def states(school, homework):
    page = checked(AssignmentPage, school.instructor.get(f"{ASSIGNMENTS}/{homework}"))
    return [trainee["homework"]["state"] for trainee in page["trainees"]]


def live(school):
    return checked(LivePage, school.instructor.get("/api/classroom/live"))


def test_homework_counts_only_new_passes_on_its_terms(school):
    hold(school, school.anna, practise(school.anna, SHORT))
    homework = assign(school, "homework", SHORT, level="practice")
    assert states(school, homework) == ["not_started", "not_started"]

    hold(school, school.anna, practise(school.anna, SHORT, "guided"))
    hold(school, school.anna, practise(school.anna, SHORT), typed=True)
    with radio(school, school.anna, practise(school.anna, SHORT)) as page:
        say_wrong_train(page)
        page.finish()
    assert states(school, homework) == ["started", "not_started"]

    counted = hold(school, school.anna, practise(school.anna, SHORT, "exam"))
    (own,) = checked(OwnWork, school.anna.get(MINE))["assignments"]
    (call,) = own["work"]["homework"]["calls"]
    assert (call["tries"], call["done"], call["call"]) == (4, True, counted)

    school.instructor.post(f"{ASSIGNMENTS}/{homework}/close")
    hold(school, school.bruno, practise(school.bruno, SHORT))
    assert states(school, homework) == ["done", "done_late"]
    (row,) = checked(list[AssignmentRow], school.instructor.get(ASSIGNMENTS))
    assert row["counts"] == {"done": 1, "done_late": 1}


def test_a_lesson_stands_for_its_steps(school):
    choices = checked(AssignmentChoices, school.instructor.get("/api/classroom/choices"))
    course = choices["courses"][0]
    lesson = school.services.course.lesson(course["lessons"][2]["id"], course["job"])
    homework = assign(school, "homework", OTHER, lessons=[lesson.id], job=course["job"])
    calls = school.instructor.get(f"{ASSIGNMENTS}/{homework}").json()["calls"]
    assert choices["classes"] == ["3A"]
    assert [(call["scenario"], call["level"]) for call in calls] == [
        *((step.scenario, step.level) for step in lesson.steps),
        (OTHER, "practice"),
    ]


def test_a_trainee_cannot_set_or_read_the_work_of_the_class(school):
    homework = assign(school, "homework", SHORT)
    address = f"{ASSIGNMENTS}/{homework}"
    assert school.anna.get(address).status_code == 403
    assert school.anna.post(f"{address}/due", json={"due": in_days(9)}).status_code == 403
    assert "Bruno" not in school.anna.get(MINE).text


def test_the_live_class_shows_the_call_the_last_verdict_and_who_is_stuck(school):
    hold(school, school.bruno, practise(school.bruno, OTHER))
    call = practise(school.anna, "pct-order-1")
    with radio(school, school.anna, call) as page:
        page.say()
        anna, bruno = live(school)["trainees"]
        assert (anna["call"]["id"], anna["call"]["last_verdict"]) == (call, "pass")
        assert (anna["call"]["difficulty"], bruno["call"]) == (None, None)
        assert bruno["earlier"]["verdict"] == "pass"

        def difficulty():
            return live(school)["trainees"][0]["call"]["difficulty"]

        page.say("")
        page.say("")
        assert difficulty() == "not_heard"
        page.say()
        say_wrong_train(page)
        assert difficulty() is None
        say_wrong_train(page)
        assert difficulty() == "same_turn"
        page.say()
    assert live(school)["trainees"][0]["call"] is None


def test_an_instructor_hears_both_sides_and_the_trainee_is_told(school):
    account = school.services.accounts.find(ANNA).id
    address = f"wss://127.0.0.1/api/classroom/trainees/{account}/listen"
    with pytest.raises(WebSocketDenialResponse), school.bruno.websocket_connect(address):
        pass
    call = practise(school.anna, "pct-order-1")
    with (
        radio(school, school.anna, call) as page,
        school.instructor.websocket_connect(address) as listening,
    ):
        assert page.receive() == {"listeners": [INSTRUCTOR]}
        assert listening.receive_json()["lines"][0]["text"] == page.call.events[0].text

        voice = school.anna.get(f"/api/calls/{call}/turns/1/voice").content
        assert listening.receive_json() == {"sound": {"rate": 16000, "is_trainee": False}}
        assert len(listening.receive_bytes()) == pytest.approx(len(voice), abs=100)

        page.say()
        assert listening.receive_json()["sound"]["is_trainee"]
        assert listening.receive_bytes() == SECOND_OF_SOUND
        assert listening.receive_json()["lines"][0]["verdict"] == "pass"

        with radio(school, school.anna, practise(school.anna, SHORT)) as next_page:
            assert next_page.receive() == {"listeners": [INSTRUCTOR]}
        listening.close()
        assert page.receive() == {"listeners": []}


def test_a_trainee_who_waits_for_the_server_is_told_their_place(school):
    queue = school.services.classroom.queue = WorkQueue(cores=1)
    told = threading.Event()
    with radio(school, school.anna, practise(school.anna, SHORT)) as page:
        receive = page.receive

        def receive_and_note():
            message = receive()
            told.set()
            return message

        page.receive = receive_and_note
        with ThreadPoolExecutor() as pool:
            with queue.first_passes.slot(Ticket()):
                answer = pool.submit(page.say)
                assert told.wait(30)
                shown = live(school)
            graded = answer.result()["events"][0]
    assert page.messages[1] == {"queued": 1}
    assert (shown["queued"], shown["trainees"][0]["call"]["activity"]) == (1, "waiting_for_server")
    assert graded["result"]["verdict"] == "pass"
