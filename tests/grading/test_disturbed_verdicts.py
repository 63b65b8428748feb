"""No fault is held against the trainee where the sound cannot be trusted."""

from dataclasses import replace

import pytest

from trainer.grading import Expectation, grade_heard
from trainer.grading.heard import Disturbance

ORDER = Expectation("Capito, treno 8238 non è partito da Bodio, rispondere")
RIGHT = "capito treno otto due tre otto non è partito da bodio rispondere"


@pytest.mark.parametrize(
    ("old", "new", "start_s", "verdict"),
    [
        ("capito ", "", 0.0, "unclear"),
        ("capito ", "", 3.0, "fail"),
        (" rispondere", "", 7.0, "unclear"),
        (" rispondere", "", 0.0, "fail"),
        ("non ", "", 2.92, "unclear"),
        ("tre otto", "tre", 2.42, "unclear"),
        ("tre otto", "tre nove", 2.6, "unclear"),
        ("tre otto", "tre nove", 2.92, "fail"),
        ("bodio", "bodio faido", 5.6, "unclear"),
        ("bodio", "bodio faido", 1.0, "fail"),
        ("bodio", "bodio", 5.1, "pass"),
    ],
)
def test_a_disturbance_excuses_only_the_faults_that_it_touches(old, new, start_s, verdict, heard):
    disturbance = Disturbance("dropout", start_s, start_s + 0.05)
    said = replace(heard(RIGHT.replace(old, new, 1)), disturbances=(disturbance,))
    assert grade_heard(ORDER, said).verdict == verdict


def test_a_gap_that_may_hide_a_word_prevents_a_pass_and_is_named(heard):
    gap = Disturbance("dropout", 1.4, 1.7, prevents_pass=True)
    result = grade_heard(ORDER, replace(heard(RIGHT, problems=("dropout",)), disturbances=(gap,)))
    (hint,) = result.findings
    assert (result.verdict, hint.expected) == ("unclear", "8238")
    assert "drops out" in hint.message.en
