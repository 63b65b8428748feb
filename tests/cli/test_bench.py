"""`bench`: what it counts, and its intervals."""

import json

import pytest

from trainer.batch.rates import Rate, Scoreboard
from trainer.grading import Result

TABLE = """id,expected,said,label,fault,voice,channel
a,12,uno due,pass,,Ada,clean
b,12,uno tre,PASS,,Ada,radio
c,12,uno tre,fail,wrong_value,Ugo,radio
d,12,dodici,fail,wrong_value,Ugo,radio
e,12,uno due,fail,missing_content,Ugo,clean
f,12,buongiorno,not_pass,,,clean
g,,uno due,pass,,Ada,clean
"""


@pytest.fixture
def table(tmp_path):
    path = tmp_path / "cases.csv"
    path.write_text(TABLE)
    return path


def counts(rates):
    return {name: (rate["count"], rate["total"]) for name, rate in rates.items() if rate["total"]}


@pytest.mark.parametrize(
    ("count", "total", "interval"),
    [(0, 20, (0, 0.1611)), (1, 29, (0.0061, 0.1718)), (81, 263, (0.2553, 0.3662))],
)
def test_wilson_intervals_match_newcombe_1998(count, total, interval):
    assert Rate(count, total).interval() == pytest.approx(interval, abs=1e-4)


def test_rates_overall_and_by_group(cli, table):
    ran = cli("bench", table, "--format", "json")
    figures = json.loads(ran.out)
    assert (ran.status, figures["cases"], figures["errors"], figures["engine"]) == (1, 7, 1, None)
    assert counts(figures["overall"]) == {
        "faulty_passed": (1, 4),
        "correct_failed": (1, 2),
        "correct_unclear": (0, 2),
        "faulty_unclear": (0, 3),
        "fault_named": (1, 3),
    }
    assert counts(figures["by_channel"]["radio"])["correct_failed"] == (1, 1)
    assert counts(figures["by_fault"]["wrong_value"])["fault_named"] == (1, 2)
    assert list(figures["by_voice"]) == ["Ada", "Ugo"]
    assert figures["by_voice"]["Ada"]["faulty_passed"]["rate"] is None
    assert [(miss["id"], miss["miss"]) for miss in figures["misses"]] == [
        ("b", "correct_failed"),
        ("d", "fault_not_named"),
        ("e", "faulty_passed"),
        ("g", "error"),
    ]
    assert figures["peak_memory_mb"] > 10


def test_unclear_is_neither_a_pass_nor_a_failure():
    board, labels = Scoreboard(), {"label": "pass", "fault": "", "voice": "", "channel": ""}
    assert board.add(labels, Result("unclear", None, "")) == "correct_unclear"
    assert board.add(labels | {"label": "not_pass"}, Result("unclear", None, "")) is None
    assert counts(board.to_json()["overall"]) == {
        "faulty_passed": (0, 1),
        "correct_failed": (0, 1),
        "correct_unclear": (1, 1),
    }


def test_the_table_lists_misses_on_request_and_errors_always(cli, table):
    shown = " ".join(cli("bench", table).out.split())
    assert "All Faulty passed 1/4 25.0% 4.6–69.9%" in shown
    assert "g: Not graded" in shown
    assert "b: Correct failed" not in shown
    assert "b: Correct failed (radio, Ada)" in cli("bench", table, "--misses").out


def test_a_table_without_labels_is_refused(cli, table):
    table.write_text("id,expected,said\na,1,uno\n")
    ran = cli("bench", table)
    assert (ran.status, ran.out) == (2, "")
    assert "needs a column `label`" in ran.err


def test_the_bundled_clips_are_the_default(cli):
    ran = cli("bench", "--format", "json")
    figures = json.loads(ran.out)
    assert (ran.status, figures["engine"], figures["complete"]) == (0, "builtin", True)
    assert figures["overall"]["faulty_passed"]["count"] == 0
    assert figures["overall"]["faulty_passed"]["total"] > 5
    assert figures["audio_seconds"] > figures["cases"]
