"""An exam's rules are the server's to keep, and its result waits for the instructor."""

import json
from concurrent.futures import ThreadPoolExecutor

import pytest
from pydantic import TypeAdapter

from tests.web.classroom import (
    ASSIGNMENTS,
    MINE,
    ask_to_assign,
    assign,
    begin_exam,
    hold,
    in_days,
    next_call,
    radio,
)
from trainer.web.messages.classroom import AssignmentPage, ExamPage

SHORT, OTHER = "pct-departure", "pct-brake-test"
DIGITS = ("zero", "uno", "due", "tre", "quattro", "cinque", "sei", "sette", "otto", "nove")


def checked(declared, response):
    TypeAdapter(declared).validate_json(response.text, strict=True, extra="forbid")
    return response.json()


def own(client, exam):
    return checked(ExamPage, client.get(f"{MINE}/exams/{exam}"))["exam"]


def outcomes(client, exam):
    return [call["outcome"] for call in own(client, exam)["attempts"][-1]["calls"]]


def refusal(client, exam):
    response = client.post(f"{MINE}/exams/{exam}/begin")
    assert response.status_code == 400
    return response.json()["error"]["en"]


def rule(school, call, turn, verdict):
    mark = {"by": "Irene", "turn": turn, "verdict": verdict}
    school.instructor.post(f"/api/desk/calls/{call}/verdict", json=mark).raise_for_status()


def say_wrong_train(page):
    """Gives the turn's number."""
    page.go_to_first_answer()
    train = "-".join(page.call.values["train"])
    assert train in page.call.turn.model
    wrong = f"{train[:-1]}{(int(train[-1]) + 1) % 10}"
    return page.say(page.call.turn.model.replace(train, wrong))["events"][0]["turn"]


def say_unclearly(page):
    page.go_to_first_answer()
    return page.say(doubtful=DIGITS)


@pytest.mark.parametrize(("pass_mark", "state"), [(50, "passed"), (51, "failed")])
def test_the_pass_mark_decides_and_nothing_is_told_before_the_end(school, pass_mark, state):
    exam = assign(school, "exam", SHORT, OTHER, pass_mark_percent=pass_mark)
    with radio(school, school.anna, begin_exam(school.anna, exam)) as page:
        say_wrong_train(page)
        page.finish()
    assert "fail" not in json.dumps(page.messages)
    assert (own(school.anna, exam)["state"], outcomes(school.anna, exam)) == ("under_way", [])
    hold(school, school.anna, next_call(school.anna, exam))
    assert own(school.anna, exam)["state"] == state
    assert outcomes(school.anna, exam) == ["failed", "passed"]
    page = checked(AssignmentPage, school.instructor.get(f"{ASSIGNMENTS}/{exam}"))
    assert [each["exam"]["state"] for each in page["trainees"]] == [state, "not_started"]


@pytest.mark.parametrize("voice_only", [True, False])
def test_typing_is_refused_only_where_the_exam_is_by_voice(school, voice_only):
    exam = assign(school, "exam", SHORT, voice_only=voice_only)
    with radio(school, school.anna, begin_exam(school.anna, exam)) as page:
        page.go_to_first_answer()
        answer = page.act_rightly(typed=True)
    assert bool(answer["events"]) != voice_only
    assert ("by voice only" in answer.get("error", "")) == voice_only


def test_the_page_cannot_turn_the_noise_down_or_slow_the_voice(school):
    def sounds(noise):
        exam = assign(school, "exam", "pct-order-1", noise=noise)
        call = begin_exam(school.anna, exam)
        with radio(school, school.anna, call):
            address = f"/api/calls/{call}/turns/1/voice"
            asked = [school.anna.get(address + query) for query in ("", "?noise=0&speed=0.6")]
        school.anna.post(f"{MINE}/exams/{exam}/leave")
        assert asked[0].is_success
        assert asked[0].content == asked[1].content
        header_bytes, lead_bytes = 44, 1000
        return memoryview(asked[0].content)[header_bytes:][:lead_bytes].cast("h")

    assert max(sounds(noise=1)) > 10 * max(1, *sounds(noise=0))


def test_leaving_uses_an_attempt_and_only_the_instructor_gives_another(school):
    exam = assign(school, "exam", SHORT, OTHER)
    call = begin_exam(school.anna, exam)
    assert "You are in an exam" in refusal(school.anna, exam)
    school.anna.post(f"{MINE}/exams/{exam}/leave").raise_for_status()
    assert (own(school.anna, exam)["state"], outcomes(school.anna, exam)) == (
        "failed",
        ["left", "not_held"],
    )
    assert school.services.store.get(call).ending
    assert "no attempt left" in refusal(school.anna, exam)
    assert school.anna.post(f"{MINE}/exams/{exam}/call").status_code == 400

    grant = f"{ASSIGNMENTS}/{exam}/attempts/{school.services.accounts.find('Anna Rossi').id}"
    assert school.anna.post(grant).status_code == 403
    school.instructor.post(grant).raise_for_status()
    hold(school, school.anna, begin_exam(school.anna, exam))
    hold(school, school.anna, next_call(school.anna, exam))
    assert own(school.anna, exam)["state"] == "passed"
    assert "have passed" in refusal(school.anna, exam)


def test_hanging_up_loses_that_call_and_the_exam_goes_on(school):
    exam = assign(school, "exam", SHORT, OTHER, pass_mark_percent=50)
    with radio(school, school.anna, begin_exam(school.anna, exam)) as page:
        page.send("hang_up")
    hold(school, school.anna, next_call(school.anna, exam))
    assert outcomes(school.anna, exam) == ["left", "passed"]


def test_requests_at_once_begin_one_attempt_and_draw_one_call(school):
    exam = assign(school, "exam", SHORT, OTHER, attempts=5)
    with ThreadPoolExecutor(4) as pool:
        begun = pool.map(school.anna.post, [f"{MINE}/exams/{exam}/begin"] * 4)
        assert sorted(response.status_code for response in begun) == [204, 400, 400, 400]
        assert len(set(pool.map(next_call, [school.anna] * 4, [exam] * 4))) == 1


def test_a_lost_connection_resumes_with_its_faults_even_after_the_due_date(school):
    exam = assign(school, "exam", SHORT)
    call = begin_exam(school.anna, exam)
    with radio(school, school.anna, call) as page:
        say_wrong_train(page)
    values = page.call.values
    school.instructor.post(f"{ASSIGNMENTS}/{exam}/due", json={"due": in_days(-1)})
    assert "closed" in refusal(school.bruno, exam)

    other_device = school.client("Anna Rossi")
    assert next_call(other_device, exam) == call
    with radio(school, other_device, call) as page:
        assert page.call.values == values
        page.finish()
    (attempt,) = own(school.anna, exam)["attempts"]
    assert (attempt["state"], attempt["reconnections"], attempt["was_left"]) == ("failed", 1, False)


@pytest.mark.parametrize(("ruling", "state"), [("pass", "passed"), ("fail", "failed")])
def test_an_unclear_turn_waits_for_the_instructor(school, ruling, state):
    exam = assign(school, "exam", SHORT)
    call = begin_exam(school.anna, exam)
    with radio(school, school.anna, call) as page:
        turn = say_unclearly(page)["events"][0]["turn"]
        page.finish()
    assert page.call.end.verdict == "pass"
    assert own(school.anna, exam)["state"] == "waiting"
    rule(school, call, turn, ruling)
    assert own(school.anna, exam)["state"] == state


def test_a_call_that_our_doubts_cut_short_waits_for_a_verdict_on_the_whole(school):
    exam = assign(school, "exam", SHORT)
    call = begin_exam(school.anna, exam)
    with radio(school, school.anna, call) as page:
        page.go_to_first_answer()
        turns = []
        while "did not settle" not in json.dumps(page.messages):
            turns.append(say_unclearly(page)["events"][0]["turn"])
        page.finish()
    for turn in turns:
        rule(school, call, turn, "unclear")
    assert (own(school.anna, exam)["state"], outcomes(school.anna, exam)) == (
        "waiting",
        ["call_waits"],
    )
    rule(school, call, None, "pass")
    assert own(school.anna, exam)["state"] == "passed"


def test_a_dispute_suspends_the_result_until_it_is_answered(school):
    exam = assign(school, "exam", SHORT)
    call = begin_exam(school.anna, exam)
    with radio(school, school.anna, call) as page:
        turn = say_wrong_train(page)
        page.finish()
    assert own(school.anna, exam)["state"] == "failed"
    school.anna.post(f"/api/calls/{call}/turns/{turn}/dispute").raise_for_status()
    assert own(school.anna, exam)["state"] == "waiting"
    rule(school, call, turn, "pass")
    assert own(school.anna, exam)["state"] == "passed"


def test_deleting_a_call_gives_no_second_try_at_it(school):
    exam = assign(school, "exam", SHORT, OTHER)
    school.instructor.delete(f"/api/desk/calls/{begin_exam(school.anna, exam)}")
    assert school.services.store.get(next_call(school.anna, exam)).header.scenario == OTHER


@pytest.mark.parametrize(("method", "ending"), [("POST", "/close"), ("DELETE", "")])
def test_closing_or_removing_an_exam_frees_its_trainees(school, method, ending):
    exam = assign(school, "exam", SHORT)
    call = begin_exam(school.anna, exam)
    assert school.anna.get("/api/course").status_code == 403
    school.instructor.request(method, f"{ASSIGNMENTS}/{exam}{ending}").raise_for_status()
    assert school.anna.get("/api/course").status_code == 200
    assert school.services.store.get(call).ending
    assert not school.bruno.post(f"{MINE}/exams/{exam}/begin").is_success


def test_an_exam_is_only_for_its_class_and_from_its_start(school):
    later = assign(school, "exam", SHORT, opens=in_days(0.5))
    exam = assign(school, "exam", SHORT)
    school.services.accounts.set_class("Bruno Galli", "3B")
    for client, id in (school.anna, later), (school.bruno, exam), (school.instructor, exam):
        assert client.post(f"{MINE}/exams/{id}/begin").status_code == 404
    assert [each["assignment"]["id"] for each in school.anna.get(MINE).json()["assignments"]] == [
        exam
    ]


def test_bad_terms_are_refused_with_their_cause(school):
    causes = {
        "Choose from 1 to 60 calls": {"calls": []},
        "no-such": {"calls": [{"scenario": "no-such"}]},
        "There is no role": {"calls": [{"scenario": SHORT, "role": "pilot"}]},
        "must lie in the future": {"due": in_days(-1)},
        "after the start": {"opens": in_days(2)},
        "Give a title": {"title": " "},
        "has no trainees": {"class_name": "9Z"},
        "attempts": {"attempts": 0},
        "noise": {"noise": 2},
        "due": {"due": "2030-01-01T08:00"},
    }
    for cause, terms in causes.items():
        assert cause in ask_to_assign(school, "exam", SHORT, **terms).json()["error"]["en"]
    assert school.instructor.get(ASSIGNMENTS).json() == []
