"""Logging in, guessing, managing accounts, and each account's limits."""

from contextlib import ExitStack

import pytest
from pydantic import TypeAdapter
from starlette.websockets import WebSocketDisconnect

from tests.store.held import begin
from tests.web.school import ANNA, BRUNO, INSTRUCTOR, ORIGIN, PASSWORD
from trainer.accounts import guessing
from trainer.store import queries
from trainer.web.messages import school as messages
from trainer.web.school import limits


def log_in(client, name=ANNA, password=PASSWORD, **options):
    return client.post("/api/login", json={"name": name, "password": password}, **options)


def name_of(client):
    return checked(messages.VisitorJson, client.get("/api/me"))["name"]


def checked(declared, answer):
    return TypeAdapter(declared).validate_json(answer.text, strict=True, extra="forbid")


def radio(client):
    call = client.post("/api/calls", json={"scenario": "pct-order-1"}).json()["id"]
    return client.websocket_connect(f"wss://127.0.0.1/api/calls/{call}/radio")


def test_the_cookie_is_secure_expires_and_is_dead_after_logging_out(school):
    client = school.stranger
    cookie = log_in(client, "anna  rossi").headers.get_list("set-cookie")[0]
    value, *attributes = cookie.split("; ")
    assert value.startswith("__Host-")
    assert set(attributes) == {"HttpOnly", "Max-Age=43200", "Path=/", "SameSite=lax", "Secure"}
    assert name_of(client) == ANNA
    client.post("/api/logout")
    assert client.get("/api/course", headers={"cookie": value}).status_code == 401


@pytest.mark.parametrize(
    "headers",
    [
        {"origin": "https://other.example"},
        {"origin": "http://127.0.0.1"},
        {"host": "other.example", "origin": "https://other.example"},
        {"sec-fetch-site": "same-site"},
    ],
    ids=str,
)
def test_another_site_can_neither_log_in_nor_use_the_cookie(school, headers):
    assert log_in(school.stranger, headers=headers).status_code == 403
    assert school.instructor.get("/api/desk/calls", headers=headers).status_code == 403
    assert school.instructor.get("/api/desk/calls", headers={"origin": ORIGIN}).status_code == 200


def test_a_wrong_name_and_a_wrong_password_get_the_same_answer(school):
    answers = [log_in(school.stranger, name, "wrong") for name in (ANNA, "Nobody", "", "x" * 999)]
    assert {(answer.status_code, answer.text) for answer in answers} == {(401, answers[0].text)}


def test_a_guesser_is_slowed_and_keeps_nobody_else_out(school):
    school.services.guesses = guessing.GuessCounter(clock=lambda: 0)
    spellings = [ANNA, ANNA.upper(), " Ànna Rossi"] * 3
    tries = [
        log_in(school.stranger, name, "wrong", headers={"cookie": f"gsmr-trainer-browser={n}"})
        for n, name in enumerate(spellings)
    ]
    assert [each.status_code for each in tries] == [401] * 5 + [429] * 4
    refused = log_in(school.stranger)
    assert (refused.status_code, refused.headers["retry-after"]) == (429, "1")
    assert log_in(school.bruno).status_code == 429  # a browser that only Bruno has used
    assert log_in(school.stranger, BRUNO).status_code == 200
    assert log_in(school.anna).status_code == 200
    assert log_in(school.client(client=("127.0.0.2", 1))).status_code == 200


def test_changing_a_password_needs_the_old_one_and_ends_the_other_logins(school):
    other, change = school.client(ANNA), {"password": "wrong", "new_password": "a new password"}
    assert school.anna.post("/api/password", json=change).status_code == 401
    assert school.anna.post("/api/password", json=change | {"password": PASSWORD}).is_success
    assert (name_of(school.anna), name_of(other)) == (ANNA, None)
    assert log_in(other, ANNA, "a new password").is_success


def test_the_setup_code_makes_one_instructor(school):
    def set_up(code, name="Dora"):
        return school.stranger.post(
            "/api/setup", json={"name": name, "password": PASSWORD, "code": code}
        )

    assert school.services.setup_code.issue() is None
    school.services.accounts.remove(INSTRUCTOR)
    assert set_up("").status_code == 403
    code = school.services.setup_code.issue()
    site = school.stranger.get("/api/site")
    assert checked(messages.SiteJson, site)["needs_setup"]
    assert code not in site.text
    assert set_up("2222-2222-2222").status_code == 403
    assert set_up(code).json()["is_instructor"]
    school.services.accounts.remove("Dora")
    assert set_up(code, "Eva").status_code == 403


def test_an_instructor_adds_moves_resets_and_removes(school):
    client, store = school.instructor, school.services.store
    begin(store, "carla neri")
    pasted = f"Carla Neri\n{ANNA}".encode("utf-16")
    rows = checked(
        list[messages.RosterRow], client.post("/api/accounts/roster?class_name=3a", content=pasted)
    )
    assert [(row["has_account"], row["calls"]) for row in rows] == [(False, 1), (True, 0)]
    (slip,) = checked(
        list[messages.JoiningSlip], client.post("/api/accounts", json={"people": rows[:1]})
    )
    assert slip["class_name"] == "3A"
    joining = {"name": slip["name"], "code": slip["code"], "password": PASSWORD}
    assert school.stranger.post("/api/join", json=joining).json()["is_instructor"] is False
    own, *_, carla = checked(messages.AccountsPage, client.get("/api/accounts"))["accounts"]
    path = f"/api/accounts/{carla['id']}"
    client.post(f"{path}/class", json={"class_name": "4B"})
    assert queries.class_of(store, "Carla Neri") == "4B"
    assert client.post(f"{path}/reset").json()["code"] != slip["code"]
    assert name_of(school.stranger) is None
    client.delete(f"{path}?calls=true")
    assert (queries.call_ids(store), client.delete(path).status_code) == ([], 404)
    assert client.delete(f"/api/accounts/{own['id']}").status_code == 409


def test_a_revoked_logins_radio_is_closed(school, monkeypatch):
    monkeypatch.setattr(limits, "LOGIN_CHECK_SECONDS", 0.05)
    with radio(school.anna) as socket:
        socket.receive_json()
        school.services.accounts.reset(ANNA)
        assert "login has ended" in socket.receive_json()["error"]
        with pytest.raises(WebSocketDisconnect):
            socket.receive_json()


def test_one_accounts_sockets_are_limited_and_freed(school, monkeypatch):
    monkeypatch.setattr(limits, "MAX_SOCKETS", 1)
    with ExitStack() as stack:
        clients = school.anna, school.client(ANNA), school.bruno
        openings = [stack.enter_context(radio(client)).receive_json() for client in clients]
    assert ["too many" in opening.get("error", "") for opening in openings] == [False, True, False]
    with radio(school.anna) as socket:
        assert "events" in socket.receive_json()


def test_one_accounts_sound_is_limited_on_the_radio_and_in_uploads(school, monkeypatch):
    monkeypatch.setattr(limits, "MAX_SOUND_BYTES", 1000)
    monkeypatch.setattr(limits, "SOUND_BYTES_PER_SECOND", 0)
    with radio(school.anna) as socket:
        socket.receive_json()
        socket.send_bytes(bytes(600))
        socket.send_bytes(bytes(600))
        assert "too much sound" in socket.receive_json()["error"]
    refused = school.anna.post("/api/check?rate=16000", content=bytes(600))
    assert (refused.status_code, "too much sound" in refused.text) == (429, True)
    with radio(school.bruno) as socket:
        socket.receive_json()
        socket.send_bytes(bytes(600))
        socket.send_json({"do": "hang_up"})
        assert "events" in socket.receive_json()


@pytest.mark.parametrize("limit", ["MAX_REQUESTS", "MAX_UPLOADS"])
def test_requests_and_uploads_at_one_time_are_limited_and_freed(school, monkeypatch, limit):
    def upload():
        return school.instructor.post("/api/accounts/roster", content="Carla")

    def read_during_another_upload(*_):
        during.append(upload())
        return []

    during = []
    monkeypatch.setattr(limits, limit, 1)
    with monkeypatch.context() as patch:
        patch.setattr("trainer.accounts.roster.read_roster", read_during_another_upload)
        assert upload().is_success
    assert [(each.status_code, "too many" in each.text) for each in during] == [(429, True)]
    assert upload().is_success
