"""Turns in a trainee's own words. The sets in turns/ are model-written and model-labelled.

Set e was labelled twice. A turn marked `always` was once misjudged, and is in every sample.
"""

import collections
import json
import random
from pathlib import Path

import pytest

from tools.benchmarks.own_words import graded, read_turns
from trainer.core.errors import TrainerError
from trainer.dialogue import Expected, Script, judge
from trainer.grading import Expectation, Situation, grade_heard, grade_typed, radio_form
from trainer.rulebook.library import Library
from trainer.rulebook.loading.vocabulary_files import load_vocabulary

SAMPLE = 80
#: Right turns that still fail.
KNOWN_MISSES = (
    "Favre, Foxtrot",
    "formulario sbagliato",
    "fermati prima",
    "coda regolarizzata",
    "il segnale è aperto, treno",
    "ti confermo la consegna",
)
STOP = Expectation(
    "Capito, treno 8238 deve fermare a Bodio per salita personale, rispondere",
    procedure="quietanza",
)
RIGHT = radio_form(STOP.text)


@pytest.mark.parametrize("name", ["a", "b", "c", "d", "e"])
def test_no_wrong_turn_passes_and_no_right_one_fails(name):
    path = Path(__file__).with_name("turns") / f"{name}.jsonl"
    turns = read_turns(path)
    rows = map(json.loads, path.read_text(encoding="utf-8").splitlines())
    once_misjudged = [turn for turn, row in zip(turns, rows, strict=True) if row.get("always")]
    sample = random.Random(name).sample(turns, SAMPLE) + once_misjudged
    results = [pair for pair in graded(sample) if pair[1]]
    misjudged = [t.said for t, result in results if result.verdict not in (t.label, "unclear")]
    assert [said for said in misjudged if not any(miss in said for miss in KNOWN_MISSES)] == []
    verdicts = collections.Counter(result.verdict for _, result in results)
    assert verdicts["pass"] + verdicts["fail"] >= 0.85 * SAMPLE


def test_a_strange_wording_is_not_understood_and_gets_the_standard_one(heard):
    said = RIGHT.replace("deve fermare", "fa tappa")
    spoken = "capito treno otto due tre otto fa tappa a bodio per salita personale rispondere"
    for result in (grade_typed(STOP, said), grade_heard(STOP, heard(spoken))):
        (hint,) = result.findings
        assert (result.verdict, result.score) == ("unclear", None)
        assert (hint.code, hint.fault, hint.expected) == ("not_understood", False, RIGHT)
    assert grade_typed(STOP, said.replace("Bodio", "Faido")).verdict == "fail"


def test_a_rival_reading_that_is_not_understood_prevents_a_pass(heard):
    right = "capito treno otto due tre otto ferma a bodio per salita personale rispondere"
    assert grade_heard(STOP, heard(right)).verdict == "pass"
    assert grade_heard(STOP, heard(right, right.replace("ferma", "firma"))).verdict == "unclear"


@pytest.mark.parametrize(
    ("words", "told"),
    [
        ("è fermo", "as if it were so already"),
        ("può fermare", "no longer certain"),
        ("non deve fermare", "the opposite"),
        ("deve transitare", "changes the meaning"),
    ],
)
def test_a_finding_tells_what_really_differs(words, told):
    (finding,) = grade_typed(STOP, RIGHT.replace("deve fermare", words)).findings
    assert told in finding.message("en")


@pytest.mark.parametrize("procedure", ["protocollo", "quietanza"])
def test_when_little_matches_there_is_one_finding_and_the_model_sentence(procedure):
    result = grade_typed(Expectation(STOP.text, procedure=procedure), "non lo so")
    assert [(f.code, f.expected) for f in result.findings] == [("missing_content", RIGHT)]
    assert [pair.expected for pair in result.alignment] == [RIGHT]


@pytest.mark.parametrize("procedure", ["protocollo", "quietanza"])
def test_two_exchanged_values_are_one_finding(procedure):
    expectation = Expectation("Dal binario 2 al binario 3", procedure=procedure)
    assert len(grade_typed(expectation, "dal binario 3 al binario 2").findings) == 1


def test_the_expected_line_keeps_its_order_whatever_was_said():
    result = grade_typed(STOP, "capito, a Bodio per salita personale mi fermo, 8-2-3-8, rispondere")
    assert result.verdict == "pass"
    assert " ".join(pair.expected for pair in result.alignment if pair.expected) == RIGHT


@pytest.mark.parametrize(
    ("text", "said", "codes"),
    [
        ("Treno 7003 a Lasa", "treno 7-0-0-3, 7-0-0-3 a Lasa", []),
        ("Treno 7003 a Lasa", "treno 7-0-0-3 a Lasa, treno 7-0-0-3 a Lasa", []),
        ("Treno 7003 a Lasa", "treno sette doppio zero tre a Lasa", ["number_not_digit_by_digit"]),
        ("Binario 42", "binario quattro due quattro due", ["wrong_value"]),
        ("Partenza ore 8:05", "partenza ore 0-8-0-5", []),
        ("Partenza ore 8:05", "partenza ore 1-8-0-5", ["wrong_value"]),
        ("Deve sorpassare il treno 7", "mi deve sorpassare il treno 7", ["wrong_meaning"]),
        ("Binario 1 percorribile", "binario 1 percorribile?", ["wrong_meaning"]),
        ("Predisposto itinerario", "predisporrò itinerario", ["wrong_meaning"]),
    ],
)
def test_word_for_word(text, said, codes):
    assert [finding.code for finding in grade_typed(Expectation(text), said).findings] == codes


def test_a_turn_keeps_its_situation_and_an_old_one_opens_without():
    scenario = Library().get("pct-open-call")
    expected = Script(scenario, 1).expected(scenario.steps["open-call.answer"])
    data = expected.to_json()
    assert Expected.from_json(data, scenario.vocabulary) == expected
    del data["expectation"]["situation"]
    old = Expected.from_json(data, scenario.vocabulary)
    assert old.expectation.situation == Situation()
    assert judge(old, expected.model).verdict == "pass"


def test_a_school_adds_its_own_meanings(tmp_path):
    (tmp_path / "meanings.yaml").write_text("actions: {fermare: [fare tappa]}", encoding="utf-8")
    (tmp_path / "words.yaml").write_text("same_sense: [[personale, equipaggio]]", encoding="utf-8")
    own = Expectation(STOP.text, procedure="quietanza", vocabulary=load_vocabulary(tmp_path))
    said = RIGHT.replace("deve fermare", "faremo tappa").replace("personale", "equipaggio")
    assert [grade_typed(each, said).verdict for each in (STOP, own)] == ["unclear", "pass"]


def test_a_concept_that_is_not_listed_is_refused_at_its_line(tmp_path):
    (tmp_path / "meanings.yaml").write_text("\ncontraries: [[fermre, partire]]", encoding="utf-8")
    with pytest.raises(TrainerError, match=r"meanings.yaml:2: .*did you mean 'fermare'"):
        load_vocabulary(tmp_path)
