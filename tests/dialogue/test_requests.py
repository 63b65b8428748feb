"""Asking again in one's own words is served, and never hides a wrong readback."""

import re

import pytest

from trainer.dialogue import Call, Transmission
from trainer.dialogue.rehearsal import model_turns
from trainer.grading.heard import Heard, Word
from trainer.rulebook.library import Library

SCHOOL = """
    rulebook: pct
    scenarios:
      own:
        title: t
        briefing: b
        caller: CMOV
        called: MAC
        values: {signal: {one_of: [C42]}}
        steps:
          - use: quietanza
            text: >-
              treno {train}, non superare il segnale {signal}, da {here} a {ahead} entrata sul
              binario {track}, firmato {signaller}, ora {time}
"""
VALUES = {"train": "9430", "here": "Melide", "ahead": "Bodio", "track": "2"}
VALUES |= {"signaller": "Magni", "time": "18:04"}
WHOLE = (
    "treno 9-4-3-0, non superare il segnale Charlie 4-2, da Melide a Bodio entrata sul binario 2, "
    "firmato Magni, ora 1-8:0-4"
)


@pytest.fixture(scope="module")
def scenario(tmp_path_factory):
    folder = tmp_path_factory.mktemp("school")
    (folder / "calls.yaml").write_text(SCHOOL.replace("\n    ", "\n"), encoding="utf-8")
    return Library(folder).get("own")


@pytest.fixture
def call(scenario):
    call = Call(scenario, values=VALUES)
    call.start()
    return call


def heard(text):
    return Heard(tuple(Word(word) for word in re.findall(r"[\w']+", text.lower())))


@pytest.mark.parametrize("spoken", [False, True])
@pytest.mark.parametrize(
    ("words", "answer"),
    [
        ("Scusi, me lo ripeterebbe?", WHOLE),
        ("Sono in galleria e c'è un gran baccano, ripetimi tutto", WHOLE),
        ("Ti sento male, rispondere", WHOLE),
        ("Non capito, ripetere l'orario, rispondere", "ora 1-8:0-4"),
        ("Qual era il segnale?", "non superare il segnale Charlie 4-2"),
        ("Non ho afferrato il numero del binario", "binario 2"),
        ("Ripeta le località", "da Melide a Bodio"),
        ("Chi ha firmato?", "firmato Magni"),
        ("Ripetere dalla firma", "firmato Magni, ora 1-8:0-4"),
        ("Mi conferma Charlie quattro due?", "non superare il segnale Charlie 4-2"),
        ("Capito, treno nove quattro tre zero, non ho sentito l'ora", "ora 1-8:0-4"),
    ],
)
def test_what_is_asked_for_is_said_again(call, words, answer, spoken):
    graded, reply, _ = call.hear(heard(words)) if spoken else call.type(words)
    assert (graded.request, graded.result.findings) == ("repeat", ())
    assert (reply.text, reply.slow) == (f"Capito, ripeto, {answer}, rispondere", False)
    assert call.type(call.turn.model)[-1].verdict == "pass"


@pytest.mark.parametrize("words", ["Parli più piano", "Sta andando troppo veloce", "Lentamente"])
def test_slower_speech_lasts_for_the_step(call, words):
    assert call.type(words)[1].slow
    assert call.type("ripetere")[1].slow
    assert not call.type(call.turn.model)[1].slow


@pytest.mark.parametrize(
    ("words", "names"),
    [
        ("Può sillabarmi il cognome?", ["Magni"]),
        ("Come si scrive Bodio", ["Bodio"]),
        ("Compiti le stazioni", ["Melide", "Bodio"]),
    ],
)
def test_the_names_that_are_asked_for_are_spelled(call, words, names):
    assert re.findall(r"(\w+): ", call.type(words)[1].text) == names


@pytest.mark.parametrize("words", ["Ha detto Charlie 4-3?", "C43, giusto?", "Segnale C43?"])
def test_a_wrong_check_back_is_put_right_and_is_no_fault(call, words):
    reply = call.type(words)[1]
    assert reply.text == "Sbagliato, ripeto, non superare il segnale Charlie 4-2, rispondere"
    assert call.type(call.turn.model)[-1].verdict == "pass"


@pytest.mark.parametrize(
    "words",
    [
        "Capito, treno 9-4-3-1, ripetere l'ora",
        "Capito, da Bodio a Melide, ripetere l'ora",
        "Capito, a Pincopallino entrata sul binario 2, ripetere l'ora",
        "Capito, superare il segnale Charlie 4-2, non ho capito il binario",
        "Capito, a Bodio uscita, quale binario?",
        "Capito, binario 3, giusto?",
        "Capito, aspettare a Bodio",
        "Capito, entro piano",
        "Giusto, ripetere",
        f"Non capito, ripetere {WHOLE.replace('4-2', '4-3').replace(',', '')}",
        f"{WHOLE.replace('4-2', '4-3')}?",
    ],
)
def test_a_request_does_not_hide_a_wrong_readback(call, words):
    graded = call.type(words)[0]
    assert (graded.request, graded.result.verdict != "pass") == (None, True)


@pytest.mark.parametrize(
    ("id", "value", "wrong"),
    [("rct-track-obstructed", "state", "tronco"), ("rct-fonogramma", "first_name", "Giulia")],
)
def test_nor_does_it_hide_a_wrong_word_that_is_no_number_or_known_name(at, id, value, wrong):
    call = at(id, 1, seed=3)
    assert call.values[value] in call.turn.model
    graded = call.type(call.turn.model.replace(call.values[value], wrong) + ", ripetere")[0]
    assert (graded.request, graded.result.verdict != "pass") == (None, True)


def test_ones_own_report_of_a_silent_radio_is_no_request(at):
    call = at("pct-shunt-link-lost", 4)
    assert call.type("Sono fermo, non sento più il segnale di controllo")[0].request is None


def test_where_asking_again_is_the_answer_any_way_of_asking_is(at):
    call = at("pct-shunt-unclear", 0)
    model = call.turn.model
    graded = call.type("Ripeta per favore")[0]
    assert (graded.request, graded.result.verdict) == (None, "pass")
    assert call.turn.model != model


def test_every_field_may_be_asked_for_twice(call):
    for item in ("il treno", "il segnale", "il binario", "la firma", "l'ora") * 2:
        assert isinstance(call.type(f"ripetere {item}")[1], Transmission)
    list(model_turns(call))
    assert call.end.verdict == "pass"


def test_a_sound_that_may_be_a_request_is_not_blamed(call):
    doubtful = Heard(heard("capito treno sette").words, (heard("non capito ripetere").words,))
    assert call.hear(doubtful)[0].result.verdict == "unclear"


def test_a_school_adds_words_and_the_recogniser_listens_for_them(school):
    folder = school("{repeat: [replicare], listen: [replichi]}", "requests.yaml")
    call = Call(Library(folder).get("pct-open-call"))
    assert {"replichi", "più lentamente", "ripeta"} <= set(call.listening.vocabulary)
    assert call.type("Replichi, prego")[0].request == "repeat"
