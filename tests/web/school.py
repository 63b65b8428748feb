"""A school's server for tests, with one instructor and two trainees of class 3A."""

from contextlib import ExitStack, closing, contextmanager

from fastapi.testclient import TestClient

from trainer.web.app import create_app
from trainer.web.school.hosting import HostingOptions, plan_hosting
from trainer.web.server import HOST, listen, serving
from trainer.web.services import Services
from trainer.web.site import SchoolSite

INSTRUCTOR = "Irene Conti"
ANNA = "Anna Rossi"
BRUNO = "Bruno Galli"
PASSWORD = "binario tronco 7"
ORIGIN = "https://127.0.0.1"


def add_people(accounts):
    accounts.add(INSTRUCTOR, "instructor", PASSWORD)
    for name in ANNA, BRUNO:
        accounts.add(name, "trainee", PASSWORD, "3A")


@contextmanager
def live_school():
    """The address and the services of a server on loopback, with its own certificate."""
    listener = listen(0)
    hosting = plan_hosting(HostingOptions(HOST), listener.getsockname()[1])
    services = Services(school=hosting.site)
    with (
        closing(services.voice),
        serving(create_app(services), listener, hosting.certificate.context) as address,
    ):
        yield address, services


class School(ExitStack):
    """In process. `instructor`, `anna`, `bruno` and `stranger` are clients with their own cookies.

    A WebSocket needs its whole address: `wss://127.0.0.1/api/...`.
    """

    def __init__(self):
        super().__init__()
        self.services = Services(school=SchoolSite(f"{ORIGIN}/"))
        self.callback(self.services.voice.close)
        add_people(self.services.accounts)
        self.app = create_app(self.services)
        self._portal = self.enter_context(TestClient(self.app)).portal
        self.stranger = self.client()
        self.instructor, self.anna, self.bruno = map(self.client, (INSTRUCTOR, ANNA, BRUNO))

    def client(self, name=None, **options):
        """Another browser, logged in if a name is given."""
        client = TestClient(self.app, base_url=ORIGIN, headers={"origin": ORIGIN}, **options)
        client.portal = self._portal  # one event loop for all, as in a real server
        if name:
            client.post("/api/login", json={"name": name, "password": PASSWORD}).raise_for_status()
        return client
