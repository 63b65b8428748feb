"""Every case of readbacks.txt, typed and heard."""

import re
from pathlib import Path

import pytest

from trainer.grading import Expectation, grade_heard, grade_typed, radio_form, spoken_form


def blocks():
    text = Path(__file__).with_name("readbacks.txt").read_text(encoding="utf-8")
    for block in text.split("\n= ")[1:]:
        head, right, *cases = block.strip().splitlines()
        rulebook, procedure, expected = head.split(" ", 2)
        expectation = Expectation(expected, rulebook, procedure)
        yield pytest.param(expectation, right.removeprefix("> "), cases, id=expected[:40])


def faults(result):
    return {finding.code for finding in result.findings if finding.fault} or {result.verdict}


@pytest.mark.parametrize(("expectation", "right", "cases"), list(blocks()))
def test_each_readback_gets_exactly_its_faults(expectation, right, cases, heard):
    misses = []
    for case in (f"pass: {right}", *cases):
        codes, said = case.split(": ", 1)
        if "->" in said:
            old, new = (part.strip() for part in said.split("->"))
            said, count = re.subn(rf"\b{re.escape(old)}\b", new, right, count=1)
            assert count, case
        results = [grade_typed(expectation, said)]
        if not codes.startswith("typed"):
            results.append(grade_heard(expectation, heard(said)))
        for result in results:
            if faults(result) != set(codes.split()) - {"typed"}:
                misses.append((case, [(f.code, f.expected, f.heard) for f in result.findings]))
    assert not misses


@pytest.mark.parametrize(("expectation", "right", "cases"), list(blocks()))
def test_the_model_answer_passes_in_each_of_its_forms(expectation, right, cases):
    radio = radio_form(expectation.text)
    for said in (radio, radio.upper(), radio.lower(), spoken_form(expectation.text)):
        assert grade_typed(expectation, said).verdict == "pass", said
    assert radio_form(radio) == radio
    restated = Expectation(radio, expectation.rulebook, expectation.procedure)
    assert grade_typed(restated, right).verdict == "pass"
