"""During an exam, nothing that the trainee has to hear or to know reaches their page as text."""

import json
import re
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest
from starlette.testclient import WebSocketDenialResponse
from starlette.websockets import WebSocketDisconnect

from tests.store.held import heard, library
from tests.web.classroom import (
    MINE,
    assign,
    begin_exam,
    connect,
    hold,
    next_call,
    practise,
    radio,
)
from tests.web.test_rights import endpoints
from trainer.classroom import exams
from trainer.dialogue import Call, Transmission
from trainer.practice import Practice
from trainer.web.cab import events
from trainer.web.classroom.exam_call import ExamCall

ORDER = "pct-order-1"
KINDS_OF_CALL = (
    "drill-numbers-listen",
    "pct-spelling",
    "pct-order-error",
    "pct-shunt-propel",
    "pct-mayday",
    "rct-fonogramma",
    "rct-instruction-1",
    "rct-dm-hold",
)
#: Shorter values, such as a track's number, turn up in any text by chance.
SHORTEST_SECRET = 3
#: These would end the attempt or the login before the walk is over. They answer with no content.
ENDING_ROUTES = {f"{MINE}/exams/{{exam}}/leave", "/api/logout"}
#: All that an examinee is answered. A route that joins these must be shown to tell nothing.
OPEN_ROUTES = {
    "/",
    "/api/engine",
    "/api/sound",
    "/api/sound/sample",
    "/api/check",
    "/api/voice",
    "/api/calls/{id}/turns/{turn}/voice",
    "/api/calls/{id}/radio",
    MINE,
    f"{MINE}/exams/{{exam}}",
    f"{MINE}/exams/{{exam}}/call",
}


def secrets_of(call):
    """The seed, every line of both sides, and the values that are not the trainee's to know."""
    played = Call(call.scenario, call.seed, call.role, "exam")
    played.start()
    lines, told = [], [played.briefing.to_json()]
    while turn := played.turn:
        lines.append(turn.model)
        played.type(turn.model)
    for event in played.events:
        if isinstance(event, Transmission):
            lines.append(event.text)
        elif not hasattr(event, "result"):  # what the trainee sees: notes, cues, the link's word
            told.append({**event.to_json(), "model": ""})
    public = json.dumps([told, played.scenario.words], ensure_ascii=False).lower()
    found = {str(call.seed), *call.values.values(), *lines, *(heard(line).text for line in lines)}
    return {each for each in found if len(each) >= SHORTEST_SECRET and each.lower() not in public}


def leaked(secrets, text):
    return {
        each for each in secrets if re.search(rf"(?<![\w:.-]){re.escape(each)}(?![\w:-])", text)
    }


def walk(school, exam, call_ids, seed, sockets):
    """What Anna is answered on every route, about each call and turn: (path, success, text)."""
    asked = {"scenario": ORDER, "seed": seed, "level": "guided", "rate": 16000, "name": "a.zip"}
    for route in endpoints(school.app):
        method, path = route.split()
        if path in ENDING_ROUTES or (method == "SOCKET") != sockets:
            continue
        for address in {filled(path, exam, call, turn) for call in call_ids for turn in (1, 2)}:
            if sockets:
                yield path, *first_message(school.anna, address)
                continue
            query = asked | {"call": call_ids[-1]}
            response = school.anna.request(method, address, params=query, json=asked)
            is_sound = response.headers.get("content-type") == "audio/wav"
            yield path, response.is_success, f"{response.headers} {is_sound or response.text}"


def filled(path, exam, call, turn):
    known = {"id": call, "call": call, "turn": turn, "exam": exam, "assignment": exam}
    return re.sub(r"{(\w+)[^}]*}", lambda name: str(known.get(name[1], 1)), path)


def first_message(client, address):
    try:
        with client.websocket_connect(f"wss://127.0.0.1{address}") as socket:
            return True, socket.receive_text()
    except WebSocketDenialResponse as denial:
        return False, denial.text
    except WebSocketDisconnect as closed:
        return False, closed.reason


def test_no_route_tells_an_examinee_the_values_the_seed_or_the_model_answers(school, monkeypatch):
    monkeypatch.setattr(exams, "_SEEDS", [2**52 + 7])
    practised = practise(school.anna, ORDER, "guided")
    exam = assign(school, "exam", ORDER, "pct-order-1-several", "pct-order-5")
    first = begin_exam(school.anna, exam)
    with radio(school, school.anna, first) as page:
        page.go_to_first_answer()
        page.say("buongiorno a tutti")
        page.send("type", text="capito")
        page.finish()
    secrets, seen = secrets_of(page.call), list(page.messages)
    second = next_call(school.anna, exam)
    with radio(school, school.anna, second) as page:
        page.go_to_first_answer()
        page.say()
        secrets |= secrets_of(page.call)
        assert school.anna.get(f"/api/calls/{second}/turns/1/voice").is_success
        answers = list(
            walk(school, exam, [practised, first, second], page.call.seed, sockets=False)
        )
    answers += walk(school, exam, [practised, first, second], page.call.seed, sockets=True)
    public = school.stranger.get("/api/me").text + school.bruno.get("/").text
    secrets -= leaked(secrets, public + json.dumps(page.opening["briefing"], ensure_ascii=False))
    secrets -= leaked(secrets, json.dumps(seen[0]["briefing"], ensure_ascii=False))

    assert len(secrets) > 20
    assert leaked(secrets, json.dumps([*seen, *page.messages], ensure_ascii=False)) == set()
    assert {path: found for path, _, text in answers if (found := leaked(secrets, text))} == {}
    assert len({path for path, _, _ in answers}) > 45
    answered = {path for path, success, _ in answers if success}
    for_anyone = {path for path in answered if school.stranger.get(path).is_success}
    assert answered - for_anyone <= OPEN_ROUTES

    # The search does find them where they are allowed: in the debrief, once the attempt is over.
    school.anna.post(f"{MINE}/exams/{exam}/leave")
    assert len(leaked(secrets, school.anna.get(f"/api/calls/{first}").text)) > 5


def test_other_kinds_of_call_send_no_secrets_over_the_radio():
    exam = SimpleNamespace(id="", voice_only=True)
    for number, scenario in enumerate(map(library().get, KINDS_OF_CALL)):
        practice = Practice(Call(scenario, 2**52 + number, level="exam"), None)
        view, call = ExamCall(exam, practice.call), practice.call
        sent = [view.opening(events.opening(practice, (), "en"))]
        # What a form prints before it is filled in is the trainee's to read.
        printed = json.dumps(sent[0].pop("form"), ensure_ascii=False)
        while turn := call.turn:
            new = call.hear(heard(turn.model)) if turn.model else call.type("")
            sent += view.without_secrets(events.shown(practice, new, "en"))
        secrets = secrets_of(call)
        lines = {each for each in secrets if "," in each or each == str(call.seed)}
        assert leaked(lines, printed) == set(), scenario.id
        for event in sent:
            event.pop("from", None)
        assert leaked(secrets, json.dumps(sent, ensure_ascii=False)) == set(), scenario.id


def seed_with(decoy):
    calls = (Call(library().get(ORDER), seed, level="exam") for seed in range(100))
    return next(call.seed for call in calls if (call.start()[-1].expects == "silence") == decoy)


def test_a_call_to_another_train_looks_like_a_real_one(school, monkeypatch):
    exam, openings = assign(school, "exam", ORDER), []
    for client, decoy in (school.anna, True), (school.bruno, False):
        monkeypatch.setattr(exams, "_SEEDS", [seed_with(decoy)])
        with radio(school, client, begin_exam(client, exam)) as page:
            openings.append(page.opening["events"])
            after_silence = page.send("silence")["events"]
            assert after_silence[-1]["continued"] != decoy
            page.finish()
        assert client.get(f"{MINE}/exams/{exam}").json()["exam"]["state"] == "passed"
    assert openings[0] == openings[1]


def test_each_trainee_and_each_attempt_has_its_own_values(school):
    exam, headers = assign(school, "exam", ORDER, attempts=2), []
    for client in school.anna, school.bruno, school.anna:
        headers.append(school.services.store.get(begin_exam(client, exam)).header)
        client.post(f"{MINE}/exams/{exam}/leave")
    assert len({json.dumps(header.values) for header in headers}) == 3
    assert min(header.seed for header in headers) >= 2**52


def test_beginning_an_exam_cuts_off_a_guided_call_in_another_tab(school):
    exam, guided = assign(school, "exam", ORDER), practise(school.anna, ORDER, "guided")
    with connect(school.anna, guided) as socket:
        socket.receive_json()
        with ThreadPoolExecutor() as pool:
            begun = pool.submit(begin_exam, school.anna, exam)
            assert socket.receive()["reason"] == "exam"
            socket.close()
            begun.result()
    with pytest.raises(WebSocketDenialResponse), connect(school.anna, guided):
        pass
    assert hold(school, school.bruno, practise(school.bruno, "pct-departure"))
