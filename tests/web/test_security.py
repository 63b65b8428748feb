"""Only the user's own page is answered, and what it sends is capped."""

import re
from pathlib import Path

import pytest
from starlette.websockets import WebSocketDisconnect

import trainer.web
from trainer.web.cab.sounds import MAX_CHECK_BYTES
from trainer.web.security import MAX_BODY_BYTES
from trainer.web.server import listen

FOREIGN = [
    {"host": "school.example"},
    {"host": "127.0.0.1.school.example"},
    {"host": "localhost.school.example:8730"},
    {"origin": "http://school.example"},
    {"origin": "http://127.0.0.1:9"},
    {"origin": "null"},
    {"sec-fetch-site": "cross-site"},
    {"sec-fetch-site": "same-site", "sec-fetch-dest": "document"},
]


def test_the_server_listens_on_loopback_alone():
    with listen(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


@pytest.mark.parametrize("headers", FOREIGN, ids=str)
def test_a_foreign_request_or_socket_is_refused(client, services, headers):
    refused = client.post("/api/calls", json={"scenario": "pct-order-1"}, headers=headers)
    assert refused.status_code == 403
    assert not services.store.path.exists()
    with (
        pytest.raises(WebSocketDisconnect) as closed,
        client.websocket_connect("ws://127.0.0.1/api/calls/0/radio", headers=dict(headers)),
    ):
        pass
    assert closed.value.code == 1008


@pytest.mark.parametrize("host", ["127.0.0.1:8730", "localhost:8730", "LOCALHOST", "[::1]:8730"])
def test_the_pages_own_requests_are_answered(client, host):
    headers = {"host": host, "origin": f"http://{host}", "sec-fetch-site": "same-origin"}
    assert client.get("/api/sound", headers=headers).status_code == 200


def test_another_site_may_link_to_the_page(client):
    headers = {"sec-fetch-site": "cross-site", "sec-fetch-dest": "document"}
    assert client.get("/", headers=headers).status_code == 200


@pytest.mark.parametrize("path", ["/", "/static/cab/main.js", "/api/sound", "/nothing"])
def test_every_answer_carries_the_policy(client, path):
    policy = client.get(path).headers["content-security-policy"]
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy


def test_no_page_names_another_host():
    files = [p for p in Path(trainer.web.__file__).parent.rglob("*") if p.suffix in (".js", ".css")]
    addresses = {a for p in files for a in re.findall(r"https?://[^\s\"')]+", p.read_text("utf-8"))}
    assert addresses == {"http://www.w3.org/2000/svg"}  # a namespace, which is never fetched


@pytest.mark.parametrize(
    ("path", "limit"), [("/api/calls", MAX_BODY_BYTES), ("/api/check?rate=48000", MAX_CHECK_BYTES)]
)
def test_a_body_over_its_limit_is_refused_whether_or_not_its_length_is_declared(
    client, path, limit
):
    for content in bytes(limit + 1), iter([bytes(limit), b"0"]):
        refused = client.post(path, content=content)
        assert refused.status_code == 413
        assert "limit" in refused.json()["error"]["en"]


@pytest.mark.parametrize(
    "path",
    [
        "/static/..%2fapp.py",
        "/static/%2e%2e/app.py",
        "/static/cab/%00",
        "/api/briefing?scenario=../common",
        "/api/calls/..%2f..%2fsettings.json",
        "/api/reference/letters/%2e%2e",
    ],
)
def test_a_requests_text_is_never_a_path(client, path):
    answer = client.get(path)
    assert answer.status_code in (400, 404)
    assert set(answer.json()["error"]) >= {"en", "it", "de"}
