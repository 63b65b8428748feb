"""Every route and WebSocket, asked by a stranger, another trainee and an instructor.

What each may reach is listed here, apart from the rules in the code. A new route fails the walk
if it has no rule, or if it lets in someone whom these lists do not.
"""

import re

import pytest
from fastapi import routing
from starlette.testclient import WebSocketDenialResponse

from tests.store.held import READBACK, begin, contents, hold
from tests.web.school import ANNA, BRUNO, INSTRUCTOR, PASSWORD
from trainer.web.rights import rules_of
from trainer.web.voice_installer import VoiceInstaller

REFUSED = (401, 403, 404)
OPEN_TO_STRANGERS = {
    "GET /",
    "GET /login",
    "GET /trust",
    "GET /trust/gsmr-trainer.crt",
    "GET /api/me",
    "GET /api/site",
    "POST /api/login",
    "POST /api/logout",
    "POST /api/join",
    "POST /api/setup",
}
#: They tell a trainee nothing about anyone else.
OPEN_TO_TRAINEES = OPEN_TO_STRANGERS | {
    "GET /replay",
    "GET /api/engine",
    "GET /api/course",
    "GET /api/path",
    "GET /api/lessons/{lesson_id}",
    "GET /api/lessons/{lesson_id}/lines/{index}",
    "GET /api/glossary",
    "GET /api/gloss",
    "GET /api/briefing",
    "GET /api/reference",
    "GET /api/reference/letters/{character}",
    "GET /api/sound",
    "GET /api/sound/sample",
    "GET /api/voice",
    "GET /api/classroom/mine",
    "POST /api/calls",
    "POST /api/check",
    "POST /api/password",
}
#: An instructor does not speak or object in a trainee's name.
ONLY_FOR_THE_CALLER = {
    "SOCKET /api/calls/{id}/radio",
    "GET /api/calls/{id}/model",
    "GET /api/calls/{id}/turns/{turn}/voice",
    "POST /api/calls/{id}/turns/{turn}/dispute",
}


@pytest.fixture(autouse=True)
def _no_download(monkeypatch):
    """One of the routes installs the natural voice."""
    monkeypatch.setattr(VoiceInstaller, "start", lambda _: None)


def endpoints(app):
    """Each route's function by its method and path."""
    unnested = getattr(routing, "iter_route_contexts", iter)  # older FastAPI has a flat list
    return {
        f"{method} {route.path}": getattr(route, "endpoint", None)
        for route in unnested(app.routes)
        for method in getattr(route, "methods", None) or ["SOCKET"]
        if route.path != "/static"
    }


def without_a_rule(app):
    return [route for route, endpoint in endpoints(app).items() if not rules_of(endpoint)]


def ask(client, route, call):
    """The route's answer about Anna and her call. The body is one that no route accepts."""
    method, path = route.split()
    values = {"id": call, "call": call, "turn": READBACK, "character": "A", "account": 2}
    path = re.sub(r"\{(\w+)[^}]*\}", lambda name: str(values.get(name[1], 1)), path)
    if method != "SOCKET":
        headers = {"content-type": "application/json"}
        return client.request(method, path, params={"trainee": ANNA}, content="{", headers=headers)
    try:
        with client.websocket_connect(f"wss://127.0.0.1{path}"):
            return None
    except WebSocketDenialResponse as denial:
        return denial


def walk(school, name, call):
    """Each route's answer to one visitor; None for a WebSocket that is accepted."""
    client = school.client(name)
    # What ends the login or deletes the call comes last.
    routes = sorted(endpoints(school.app), key=lambda r: ("logout" in r, r.startswith("DELETE")))
    return {route: ask(client, route, call) for route in routes}


def test_every_route_has_a_rule_and_one_without_is_found_and_refused(school):
    assert without_a_rule(school.app) == []

    @school.app.get("/api/forgotten")
    def forgotten():
        return "secret"

    @school.app.websocket("/api/forgotten")
    async def forgotten_socket(socket: routing.WebSocket):
        await socket.accept()

    assert without_a_rule(school.app) == ["GET /api/forgotten", "SOCKET /api/forgotten"]
    for route in without_a_rule(school.app):
        assert ask(school.instructor, route, "").status_code == 403


@pytest.mark.parametrize(
    ("name", "open_routes"),
    [(None, OPEN_TO_STRANGERS), (BRUNO, OPEN_TO_TRAINEES)],
    ids=["stranger", "trainee"],
)
def test_nothing_of_annas_reaches_a_stranger_or_another_trainee(school, name, open_routes):
    store = school.services.store
    call = hold(store, ANNA)
    before = contents(store), school.services.accounts.listed()
    answers = walk(school, name, call)
    let_in = {
        route
        for route, answer in answers.items()
        if not answer or answer.status_code not in REFUSED
    }
    assert let_in <= open_routes
    assert "GET /api/me" in let_in
    leaks = [
        route for route, answer in answers.items() if ANNA in answer.text or call in answer.text
    ]
    assert leaks == []
    assert (contents(store), school.services.accounts.listed()) == before


def test_an_instructor_reaches_everything_but_a_trainees_own_radio(school):
    answers = walk(school, INSTRUCTOR, hold(school.services.store, ANNA))
    statuses = {route: answer.status_code if answer else 101 for route, answer in answers.items()}
    assert [route for route, status in statuses.items() if status in (401, 403, 500)] == []
    assert {statuses[route] for route in ONLY_FOR_THE_CALLER} == {404}
    assert statuses["GET /api/desk/calls/{call}"] == statuses["GET /api/desk/export"] == 200


def test_a_trainee_replays_and_disputes_their_own_call_and_changes_nothing(school):
    call = hold(school.services.store, ANNA)
    answers = walk(school, ANNA, call)
    desk = {route: answer for route, answer in answers.items() if "/desk" in route}
    assert {route for route, answer in desk.items() if answer.status_code not in REFUSED} == {
        "GET /api/desk/calls/{call}",
        "GET /api/desk/calls/{call}/sound.wav",
        "GET /api/desk/calls/{call}/turns/{turn}.wav",
    }
    assert [mark.kind for mark in school.services.store.get(call).marks] == ["dispute"]


def test_anothers_call_is_not_found_by_a_part_of_its_id_or_as_the_last(school):
    call = hold(school.services.store, ANNA, spoken=False)
    answers = [
        school.bruno.get(f"/api/desk/calls/{id}") for id in (call, call[:4], "last", "0" * 32)
    ]
    assert len({(answer.status_code, answer.text) for answer in answers}) == 1


def test_a_call_under_way_is_neither_heard_nor_taken_over_by_another(school):
    wanted = {"scenario": "pct-order-1", "trainee": BRUNO}
    call = school.anna.post("/api/calls", json=wanted).json()["id"]
    assert school.services.store.get(call).header.trainee == ANNA
    with school.anna.websocket_connect(f"wss://127.0.0.1/api/calls/{call}/radio") as socket:
        socket.receive_json()
        for route in ONLY_FOR_THE_CALLER:
            assert ask(school.bruno, route, call).status_code == 404
        assert school.anna.get(f"/api/calls/{call}/model").status_code == 200


def test_an_exam_under_way_is_not_replayed_to_its_trainee(school):
    path = f"/api/desk/calls/{begin(school.services.store, ANNA, level='exam').id}"
    assert (school.anna.get(path).status_code, school.instructor.get(path).status_code) == (
        403,
        200,
    )


def test_a_review_names_the_account_whatever_the_request_says(school):
    call = hold(school.services.store, ANNA, spoken=False)
    desk, mark = f"/api/desk/calls/{call}", {"by": "Someone", "turn": READBACK, "comment": "Bene"}
    post = school.instructor.post
    ticket = re.search(r'"ticket": "(\w+)"', post(f"{desk}/regrade").text)[1]
    post(f"{desk}/finding", json=mark | {"finding": 1, "upheld": False}).raise_for_status()
    post(f"{desk}/verdict", json=mark | {"verdict": "pass"}).raise_for_status()
    post(f"{desk}/comment", json={"comment": "Bene"}).raise_for_status()
    post(f"{desk}/regrade/keep", json={"ticket": ticket, "by": "Someone"}).raise_for_status()
    assert {mark.by for mark in school.services.store.get(call).marks} == {INSTRUCTOR}


def test_an_instructors_password_locks_the_desk_of_one_computer(client, services):
    call = hold(services.store, ANNA, spoken=False)
    assert client.get("/api/desk/calls").status_code == 200
    services.accounts.add(INSTRUCTOR, "instructor", PASSWORD)
    exam = begin(services.store, ANNA, level="exam").id
    desk = [route for route in endpoints(client.app) if "/desk" in route]
    reached = {route for route in desk if ask(client, route, call).is_success}
    assert reached == {"GET /api/desk/calls/{call}", "GET /api/desk/calls/{call}/sound.wav"}
    assert [route for route in desk if ask(client, route, exam).is_success] == []
    assert client.post("/api/calls", json={"scenario": "pct-order-1"}).status_code == 201
    client.post("/api/login", json={"name": INSTRUCTOR, "password": PASSWORD})
    assert client.get("/api/desk/calls").status_code == 200
    client.post("/api/logout")
    assert client.get("/api/desk/calls").status_code == 401
