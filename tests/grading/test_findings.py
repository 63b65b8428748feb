"""What a result tells the trainee, and the options of an expectation."""

import json

import pytest

from trainer.core.errors import TrainerError
from trainer.core.text import Text
from trainer.grading import Expectation, Field, Item, Result, grade_typed, radio_form, spoken_form
from trainer.italian.tokens import MAX_CHARACTERS
from trainer.rulebook.loading.vocabulary_files import load_vocabulary

TEXT = "Capito, segnale d'uscita C42 a Taverne, ora 18:04, non superare 30 km/h, rispondere"
RIGHT = radio_form(TEXT)


def only(expectation, said):
    (finding,) = grade_typed(expectation, said).findings
    return finding


@pytest.mark.parametrize(
    ("old", "new", "code", "expected", "heard", "say", "article"),
    [
        ("4-2", "4-3", "wrong_value", "C42", "C43", "Charlie 4-2", "4.2.1"),
        ("1-8:0-4", "1 8 0 5", "wrong_value", "18:04", "18:05", "1-8:0-4", "4.2.1"),
        ("Taverne", "lamone", "wrong_value", "Taverne", "Lamone", "Taverne", "4.2.1"),
        ("uscita", "entrata", "wrong_meaning", "uscita", "entrata", "uscita", "4.2.1"),
        ("non ", "", "wrong_meaning", "non superare", "", "non superare 3-0 km/h", "4.2.1"),
        (" a Taverne", "", "missing_content", "a Taverne", "", "a Taverne", "4.2.1"),
        ("Taverne", "Taverne e Bodio", "extra_content", "", "e Bodio", "4-2 a Taverne", "4.2.1"),
        ("3-0", "trenta", "number_not_digit_by_digit", "30", "trenta", "3-0", "8.3.1"),
        ("Charlie", "Como", "letter_not_spelled", "C42", "Como 4-2", "Charlie 4-2", "8.3.1"),
        ("Capito, ", "", "missing_opening", "Capito", "", "Capito", "8.3.2"),
        (", rispondere", "", "missing_close", "rispondere", "", "rispondere", "8.3.2"),
        ("rispondere", "passo", "wrong_close", "rispondere", "passo", "rispondere", "8.3.2"),
    ],
)
def test_a_finding_says_what_why_and_how(old, new, code, expected, heard, say, article):
    finding = only(Expectation(TEXT), RIGHT.replace(old, new))
    assert (finding.code, finding.expected, finding.heard) == (code, expected, heard)
    assert finding.rule == f"PCT R 300.3 §{article}"
    assert finding.severity == ("critical" if article == "4.2.1" else "form")
    assert finding.message.it != finding.message.en
    for lang in ("it", "en"):
        assert (heard or expected) in finding.message(lang)
        assert say in finding.advice(lang)


def test_a_value_in_the_wrong_role_is_quoted_with_what_shows_it():
    expectation = Expectation("Dal binario 2 al binario 3", procedure="quietanza")
    finding = grade_typed(expectation, "dal binario 3 al binario 2").findings[0]
    assert (finding.expected, finding.heard) == ("Dal binario 2", "al binario 2")


def test_the_alignment_holds_both_texts_whole():
    said = RIGHT.replace("4-2 a", "4-3 ehm a").replace(", rispondere", "")
    pairs = grade_typed(Expectation(TEXT), said).alignment
    assert " ".join(pair.expected for pair in pairs if pair.expected) == RIGHT
    assert " ".join(pair.heard for pair in pairs if pair.heard) == said.replace(",", "")
    marked = [(p.expected, p.status) for p in pairs if p.status not in ("same", "ignored")]
    assert marked == [("Charlie 4-2", "wrong"), ("rispondere", "missing")]


def test_a_correction_is_a_hint_that_costs_nothing():
    result = grade_typed(Expectation(TEXT), RIGHT.replace("Charlie", "Bravo, errore, Charlie"))
    assert (result.verdict, result.score) == ("pass", 100)
    assert [finding.code for finding in result.findings] == ["corrected"]
    assert any("Bravo, errore" in pair.heard for pair in result.alignment)


def test_a_result_survives_json():
    result = grade_typed(Expectation(TEXT), RIGHT.replace("4-2", "43"))
    assert result.score == 20
    assert Result.from_json(json.loads(json.dumps(result.to_json("it")))) == result


def test_the_italian_locutions_are_marked_as_a_reconstruction():
    finding = only(Expectation("Ricevuto, passo", "rct"), "ricevuto")
    assert finding.reconstruction and "reconstruction" in finding.message.en


def test_fields_with_one_value_take_its_places_in_order():
    fields = (Field("post", "Lugano"), Field("track", "4"), Field("here", "Lugano"))
    expectation = Expectation("Comando Lugano, C4, binario 4 a Lugano", fields=fields, rule="§1")
    findings = grade_typed(expectation, "comando Lugano, Charlie 5, binario 3 a Bodio").findings
    assert [(f.field, f.rule) for f in findings] == [(None, "§1"), ("track", "§1"), ("here", "§1")]


def test_the_nearest_wording_is_the_one_compared():
    expectation = Expectation("Loc 755, avanzare Delta 3", alternatives=("Avanzare Delta 3",))
    assert grade_typed(expectation, "avanzare delta 3").verdict == "pass"
    assert only(expectation, "avanzare delta 4").code == "wrong_value"


def test_optional_locutions_may_be_left_out_but_not_replaced():
    expectation = Expectation("Capito, avanti, rispondere", optional_locutions=True)
    assert grade_typed(expectation, "avanti").verdict == "pass"
    assert only(expectation, "avanti passo").code == "wrong_close"
    assert only(Expectation("Giusto, terminato", optional_locutions=True), "terminato").fault


REPORT = Expectation(
    "Treno 7050 fermo al km 39.4, nessun ferito, carrello danneggiato, passo",
    "rct",
    "informare",
    items=(
        Item(("treno 7050",)),
        Item(("km 39.4",), Text("Place", "Luogo")),
        Item(("nessun ferito", "senza feriti")),
        Item(("carrello danneggiato", "carrello rotto")),
    ),
)
FREE = "si è rotto un carrello al km 3-9.4, sono il 7-0-5-0, nessun viaggiatore ferito, passo"


@pytest.mark.parametrize(
    ("old", "new", "codes"),
    [
        ("nessun viaggiatore ferito", "siamo senza feriti", []),
        ("3-9.4", "3-9.5", ["wrong_value"]),
        ("al km 3-9.4", "", ["missing_content"]),
        ("nessun viaggiatore", "un viaggiatore", ["wrong_meaning"]),
        ("si è rotto", "non si è rotto", ["wrong_meaning"]),
        ("7-0-5-0", "settemilacinquanta", ["number_not_digit_by_digit"]),
        (", passo", "", ["missing_close"]),
    ],
)
def test_a_report_needs_its_items_in_any_words(old, new, codes):
    assert [f.code for f in grade_typed(REPORT, FREE.replace(old, new)).findings] == codes


def test_a_missing_item_is_named():
    assert only(REPORT, FREE.replace("al km 3-9.4", "")).message.it == "Luogo: Manca «km 39.4»."


@pytest.mark.parametrize(
    ("text", "radio", "spoken"),
    [
        ("Treno 90, C42.", "Treno 9-0, Charlie 4-2.", "Treno nove zero, Charlie quattro due."),
        ("l'11, ora 18:04", "l'1-1, ora 1-8:0-4", "l'uno uno, ora uno otto, zero quattro"),
        ("AdC, 30 km/h", "AdC, 3-0 km/h", "agente di condotta, tre zero chilometri all'ora"),
        ("km45.3", "km 4-5.3", "chilometro quattro cinque virgola tre"),
        ("«365 R», n. 7?", "«3-6-5 Romeo», n. 7?", "«tre sei cinque Romeo», numero sette?"),
        ("portali di linea I e II", "portali di linea I e II", "portali di linea primo e secondo"),
        ("X1, X-ray 2", "X-ray 1, X-ray 2", "X-ray uno, X-ray due"),
        ("Ma te ne do venti, papà", "Ma te ne do venti, papà", "Ma te ne do venti, papà"),
        ("…", "...", "..."),
    ],
)  # fmt: skip
def test_the_forms_of_a_text(text, radio, spoken):
    assert (radio_form(text), spoken_form(text)) == (radio, spoken)


def test_a_school_adds_its_own_words(tmp_path):
    words = "equivalents: [[SB, segnale basso]]\nopposites: [[monte, valle]]"
    (tmp_path / "words.yaml").write_text(words, encoding="utf-8")
    expectation = Expectation("SB lato monte", vocabulary=load_vocabulary(tmp_path))
    assert grade_typed(expectation, "segnale basso lato monte").verdict == "pass"
    assert "meaning" in only(expectation, "SB lato valle").message.en


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((" ,. ",), "no words"),
        (("a" * (MAX_CHARACTERS + 1),), "limit"),
        (("treno", "sncf"), "pct, rct"),
        (("treno", "pct", "dettato"), "quietanza"),
    ],
)
def test_an_unusable_expectation_names_the_cause(arguments, cause):
    with pytest.raises(TrainerError, match=cause):
        Expectation(*arguments)


def test_an_answer_past_the_limit_is_refused():
    with pytest.raises(TrainerError, match=str(MAX_CHARACTERS)):
        grade_typed(Expectation("treno"), "a " * MAX_CHARACTERS)
