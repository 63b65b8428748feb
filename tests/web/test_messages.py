"""The routes' real answers, the classes that describe them, and the pages' types agree."""

import inspect
import json

import pytest
from pydantic import TypeAdapter, ValidationError
from starlette.responses import Response, StreamingResponse
from starlette.routing import compile_path

from tests.store.held import READBACK, hold
from tools.javascript import typedefs
from trainer.store import review
from trainer.web import engine
from trainer.web.cab import course, debrief, lessons, sounds
from trainer.web.desk import call, competence, files, lists
from trainer.web.messages.cab import BegunCall
from trainer.web.messages.desk_call import JobLine
from trainer.web.messages.page import Failure

PARTS = {
    "/api": (course, debrief, lessons, sounds, engine),
    "/api/desk": (call, competence, files, lists),
}


def json_routes():
    """The declared answer of each route that gives JSON, by method and path."""
    return {
        (method, prefix + route.path): returned
        for prefix, parts in PARTS.items()
        for part in parts
        for route in part.router.routes
        for method in route.methods
        if (returned := inspect.signature(route.endpoint).return_annotation)
        not in (None, Response, StreamingResponse)
    }


def check(declared, text):
    TypeAdapter(declared).validate_json(text, strict=True, extra="forbid")


def test_the_pages_types_are_up_to_date():
    assert typedefs.TARGET.read_text("utf-8") == typedefs.source(), typedefs.__doc__


@pytest.mark.parametrize("answer", [{}, {"id": 1}, {"id": "a", "more": "b"}])
def test_a_missing_wrong_or_undeclared_field_is_noticed(answer):
    with pytest.raises(ValidationError):
        check(BegunCall, json.dumps(answer))


def test_every_route_answers_as_it_declares(client, services):
    unvisited = json_routes()

    def ask(method, address, **body):
        response = client.request(method, f"/api{address}", **body)
        assert response.is_success, response.text
        for (route_method, path), declared in json_routes().items():
            if route_method == method and compile_path(path)[0].match(response.url.path):
                check(declared, response.text)
                unvisited.pop((method, path), None)
        return response

    held = hold(services.store, "A")
    hold(services.store, "B", "unclear")
    review.dispute(services.store, held, READBACK)
    for address in ("choices", "overview", "calls", "queue", "trainees", "scenarios", "engines"):
        ask("GET", f"/desk/{address}")
    for address in ("grid", "record?trainee=A"):
        ask("GET", f"/desk/{address}")
    desk, mark = f"/desk/calls/{held}", {"by": "C", "turn": READBACK, "comment": "D"}
    for line in ask("POST", f"{desk}/regrade?engine=builtin").iter_lines():
        check(JobLine, line)
    ticket = json.loads(line)["result"]["ticket"]
    ask("POST", f"{desk}/finding", json=mark | {"finding": 1, "upheld": False})
    ask("POST", f"{desk}/verdict", json=mark | {"verdict": "fail"})
    ask("POST", f"{desk}/comment", json=mark)
    ask("GET", desk)
    ask("GET", f"/calls/{held}")
    ask("POST", f"{desk}/regrade/keep", json={"ticket": ticket, "by": "C"})
    exported = ask("GET", "/desk/export").content
    for line in ask("POST", "/desk/import?name=calls.zip", content=exported).iter_lines():
        check(JobLine, line)

    ask("GET", "/briefing?scenario=pct-order-1&trainee=A")
    begun = ask("POST", "/calls", json={"scenario": "pct-order-1", "trainee": "A"}).json()
    for address in (f"/calls/{begun['id']}", "/course?trainee=A", "/reference", "/sound"):
        ask("GET", address)
    ask("POST", "/check?rate=16000", content=bytes(32_000))
    ask("GET", "/engine")
    for address in ("/path?trainee=A", "/lessons/pct-first-order?trainee=A", "/glossary"):
        ask("GET", address)
    ask("GET", "/gloss?rulebook=pct&line=Capito")
    check(Failure, client.get("/api/calls/none").text)
    assert unvisited == {}
