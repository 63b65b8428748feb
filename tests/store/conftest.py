import pytest

from trainer.store import Store


@pytest.fixture
def store(home):
    """The store that the commands use."""
    return Store()


@pytest.fixture
def other(tmp_path):
    """The empty store of another machine."""
    return Store(tmp_path / "other")
