"""Homework and exams for tests: the real server, with a recogniser that hears what it is told."""

from contextlib import contextmanager
from datetime import timedelta
from types import SimpleNamespace

from tests.store.held import heard
from trainer.store.model import now

MINE = "/api/classroom/mine"
ASSIGNMENTS = "/api/classroom/assignments"
SECOND_OF_SOUND = b"\x00\x10\x00\xf0" * 8000


def assign(school, kind, *scenarios, **terms):
    """The id of new homework or a new exam for class 3A, due tomorrow."""
    response = ask_to_assign(school, kind, *scenarios, **terms)
    assert response.status_code == 201, response.text
    return response.json()["id"]


def ask_to_assign(school, kind, *scenarios, **terms):
    new = {
        "kind": kind,
        "title": "Ordini",
        "class_name": "3a",
        "due": in_days(1),
        "calls": [{"scenario": scenario} for scenario in scenarios],
    }
    return school.instructor.post(ASSIGNMENTS, json=new | terms)


def in_days(days):
    return (now() + timedelta(days=days)).isoformat()


def begin_exam(client, exam):
    """The id of a new attempt's first call."""
    response = client.post(f"{MINE}/exams/{exam}/begin")
    assert response.status_code == 204, response.text
    return next_call(client, exam)


def next_call(client, exam):
    return client.post(f"{MINE}/exams/{exam}/call").json()["id"]


def practise(client, scenario, level="practice"):
    return client.post("/api/calls", json={"scenario": scenario, "level": level}).json()["id"]


def will_hear(services, line, doubtful=()):
    words = heard(line, doubtful)
    transmission = SimpleNamespace(feed=lambda _: None, finish=lambda _: words)
    services.recogniser = lambda: SimpleNamespace(listen=lambda _: transmission)


class Radio:
    """A trainee's page in a call. `messages` are all that it has been sent."""

    def __init__(self, services, socket, id):
        self.socket = socket
        self.messages = []
        self.opening = self.receive()
        self.call = services.held[id].practice.call
        self._services = services

    def receive(self):
        self.messages.append(self.socket.receive_json())
        return self.messages[-1]

    def send(self, do, **more):
        self.socket.send_json({"do": do, **more})
        while "events" not in (answer := self.receive()):
            pass
        return answer

    def say(self, line=None, doubtful=()):
        """By default the model answer."""
        will_hear(self._services, self.call.turn.model if line is None else line, doubtful)
        self.socket.send_json({"do": "press", "rate": 16000})
        self.socket.send_bytes(SECOND_OF_SOUND)
        return self.send("release")

    def act_rightly(self, typed=False):
        turn = self.call.turn
        if turn.expects != "speech":
            return self.send(turn.expects, reaction=0.5)
        return self.send("type", text=turn.model) if typed else self.say()

    def finish(self, typed=False):
        if form := self.call.form:
            entries = {box.id: box.value for box in form.boxes}
            self.socket.send_json({"do": "form", "entries": entries})
        while self.call.turn:
            self.act_rightly(typed)

    def go_to_first_answer(self):
        while self.call.turn.expects != "speech":
            self.act_rightly()


def connect(client, id):
    return client.websocket_connect(f"wss://127.0.0.1/api/calls/{id}/radio")


@contextmanager
def radio(school, client, id):
    with connect(client, id) as socket:
        yield Radio(school.services, socket, id)
        held = school.services.held.get(id)
        socket.close()
        if held:  # the test client would cancel the route before it has tidied up
            client.portal.call(held.left.wait)


def hold(school, client, id, typed=False):
    """Hold a call to its end without a fault."""
    with radio(school, client, id) as page:
        page.finish(typed)
    return id
