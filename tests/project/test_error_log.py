"""An internal error leaves its traceback in a log that can be sent to anybody."""

import threading
from pathlib import Path

import pytest

from trainer.core import error_log
from trainer.core.errors import TrainerError
from trainer.core.failures import explain

SAID = "Rossi dice nove quattro"


def fail_over(*arguments):
    """Every part of this exception quotes the trainee."""
    try:
        try:
            raise KeyError(SAID)
        except KeyError as first:
            raise ExceptionGroup(SAID, [ValueError(SAID)]) from first
    except ExceptionGroup:
        error = IndexError(SAID)
        error.add_note(SAID)
        raise error  # noqa: B904


def in_a_thread(args):
    thread = threading.Thread(target=fail_over, name=SAID)
    thread.start()
    thread.join()
    return 2


@pytest.mark.parametrize(
    ("target", "fault"),
    [
        ("trainer.cli.commands.grade.run", fail_over),
        ("trainer.cli.commands.grade.run", in_a_thread),
        ("trainer.batch.grader.grade_typed", fail_over),
    ],
)
def test_the_log_says_where_and_nothing_of_the_trainee(cli, home, monkeypatch, target, fault):
    monkeypatch.setattr(target, fault)
    ran = cli("grade", "--expected", "94", "--said", SAID)
    assert ran.status == 2
    assert str(home / "errors.log") in ran.err
    assert "Traceback" not in ran.err
    log = (home / "errors.log").read_text("utf-8")
    assert log.count("builtins.IndexError") == 1
    assert "in fail_over\n    raise KeyError(SAID)" in log
    assert "after builtins.ValueError" in log
    assert not any(word in log for word in SAID.split())
    assert str(Path(__file__).parents[2]) not in log


def test_what_a_user_can_cure_is_not_logged(home):
    for error in (TrainerError("no"), FileNotFoundError(2, "gone"), MemoryError()):
        assert "report" not in explain(error).en
    assert not home.exists()


def test_the_log_keeps_its_newest_entries_within_its_bound(home, monkeypatch):
    monkeypatch.setattr(error_log, "MAX_LOG_BYTES", 500)
    for error in [ValueError()] * 50 + [ZeroDivisionError()]:
        error_log.record(error)
    sizes = {file.name: file.stat().st_size for file in home.iterdir()}
    assert sizes.keys() == {"errors.log", "errors.old.log"}
    assert max(sizes.values()) < 700
    assert "ZeroDivisionError" in (home / "errors.log").read_text("utf-8")


def test_a_log_that_cannot_be_written_is_not_named(home):
    home.write_text("a file in the place of the folder")
    assert explain(IndexError()).en.endswith("Please report it.")
