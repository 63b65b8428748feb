"""Values that depend on another, as a school may write them."""

import pytest

from trainer.rulebook.library import Library
from trainer.rulebook.loading.node import YamlError
from trainer.rulebook.values import draw

CALL = """\
rulebook: pct
scenarios:
  own:
    title: Prova
    briefing: Prova
    caller: CMOV
    called: MAC
    values:
      tied: %s
    steps:
      - {use: open-quietanza, text: "valore {tied}"}
"""


def scenario_with(tmp_path, value):
    (tmp_path / "own.yaml").write_text(CALL % value, encoding="utf-8")
    return Library(tmp_path).get("own")


def test_a_copy_brings_its_source_along_and_stays_within_its_range(tmp_path):
    scenario = scenario_with(tmp_path, "{same_as: speed, range: 30-50}")
    calls = [draw(scenario.values, scenario.line, str(seed)) for seed in range(40)]
    assert {call["speed"]: call["tied"] for call in calls} == {
        "20": "30", "30": "30", "40": "40", "50": "50", "60": "50",
    }  # fmt: skip


@pytest.mark.parametrize(
    ("value", "words"),
    [
        ("{same_as: sped, range: 30-50}", "did you mean 'speed'"),
        ("{same_as: tied, range: 30-50}", "'tied' itself depends on something else"),
        ("{same_as: here, range: 30-50}", "same_as needs a range"),
        ("{same_as: signal, range: 30-50}", "same_as needs a range"),
        ("{same_as: speed, one_of: [piano]}", "same_as needs a range"),
        ("{parity_of: km, one_of: [pari, dispari]}", "parity_of needs choices"),
        ("{kind: milestone, post_before: here}", "post_before needs a milestone"),
        ("{same_as: speed, parity_of: train, range: 1-2}", "one other value only"),
        ("{one_of: [ponte], only_at: {ponte: [Bodio]}}", "must leave one choice"),
        ("{one_of: [ponte, prato], only_at: {ponti: [Bodio]}}", "did you mean 'ponte'"),
    ],
)
def test_a_tie_that_cannot_hold_is_refused_at_its_line(tmp_path, value, words):
    with pytest.raises(YamlError, match=words) as refusal:
        scenario_with(tmp_path, value)
    assert refusal.value.line == 9
