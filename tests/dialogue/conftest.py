import textwrap

import pytest

from trainer.rulebook.library import Library


@pytest.fixture(scope="session")
def library():
    return Library()


@pytest.fixture
def school(tmp_path):
    """Writes one file of a school's folder, and gives the folder."""

    def write(text, name="calls.yaml"):
        path = tmp_path / "school" / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text if isinstance(text, bytes) else textwrap.dedent(text).encode())
        return tmp_path / "school"

    return write
