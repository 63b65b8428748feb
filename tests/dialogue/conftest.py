import textwrap

import pytest

from trainer.dialogue import Call
from trainer.rulebook.library import Library


@pytest.fixture(scope="session")
def library():
    return Library()


@pytest.fixture
def at(library):
    """A call with the rulebook's example values, after so many model answers."""

    def begin(id, turns, role=None, seed=1, **options):
        scenario = library.get(id)
        call = Call(scenario, seed, role, values=scenario.example, **options)
        call.start()
        for _ in range(turns):
            call.type(call.turn.model)
        return call

    return begin


@pytest.fixture
def school(tmp_path):
    """Writes one file of a school's folder, and gives the folder."""

    def write(text, name="calls.yaml"):
        path = tmp_path / "school" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else textwrap.dedent(text).encode())
        return tmp_path / "school"

    return write
