"""Following and grading a recorded call, when every word is heard as it was said."""

from dataclasses import replace

import pytest

from tools.benchmarks.recorded_calls import mistakes
from tools.calls.plays import FAULTY, RIGHT, play
from trainer.grading.heard import Heard
from trainer.store import Store
from trainer.store.regrade import regrade

STOP = "pct-exceptional-stop"
TEXT = "treno 8238 il 14 maggio 2020 deve fermare eccezionalmente a Bodio per salita personale"
CALL = "CMOV", "Macchinista 8238 da Comando Osogna, rispondere"
ANSWER = "MAC", "Comando Osogna da macchinista 8238 a Faido, capito, rispondere"
MESSAGE = "CMOV", f"Capito, {TEXT}, rispondere"
READBACK = "MAC", f"Capito, {TEXT}, rispondere"
CLOSE = "CMOV", "Giusto, terminato"
WHOLE = [CALL, ANSWER, MESSAGE, READBACK, CLOSE]


def changed(line, old, new):
    assert old in line[1]
    return line[0], line[1].replace(old, new)


def verdicts(record):
    return [t.result and t.result.verdict for t in record.turns if t.side != "note"]


def faults(record):
    results = (turn.result for turn in record.turns if turn.result)
    return [(f.code, f.expected, f.heard) for r in results for f in r.findings if f.fault]


@pytest.fixture
def one(graded):
    def grade(*lines, scenario=STOP, **how):
        (record,) = graded(scenario, lines, **how)
        return record

    return grade


@pytest.mark.parametrize(
    "scenario",
    """pct-order-1 pct-spelling pct-wait-call-back pct-mayday pct-shunt-propel pct-shunt-route-wait
    pct-channel-change drill-times drill-alphabet rct-fonogramma rct-incident-report
    rct-dm-hold""".split(),
)
def test_model_answers_pass(graded, library, scenario):
    lines = play(library.get(scenario), "right", 5)
    assert mistakes(lines, graded(scenario, [(line.party, line.text) for line in lines])) == []


@pytest.mark.parametrize("kind", [*RIGHT[1:], *FAULTY])
@pytest.mark.parametrize(("scenario", "channels"), [(STOP, 1), ("rct-incident-report", 2)])
def test_branches_and_planted_faults(graded, library, scenario, channels, kind):
    lines = play(library.get(scenario), kind, 2)
    records = graded(scenario, [(line.party, line.text) for line in lines], channels=channels)
    assert mistakes(lines, records) == []


def test_pauses_within_a_turn_may_be_longer_than_those_between_turns(one):
    record = one(*WHOLE, gap=0.05, pause=2)
    assert verdicts(record) == [None, "pass", None, "pass", None]
    assert record.ending.verdict == "pass"
    assert record.header.values == {
        **{"train": "8238", "post": "Osogna", "here": "Faido"},
        **{"date": "14 maggio 2020", "ahead": "Bodio", "reason": "salita"},
    }


def test_the_readback_is_held_to_the_message_and_not_to_the_call_up(one):
    record = one(CALL, ANSWER, changed(MESSAGE, "8238", "8239"), READBACK, CLOSE)
    assert faults(record)[0] == ("wrong_value", "8239", "8238")


def test_a_message_for_another_train_does_not_pass(one):
    record = one(CALL, ANSWER, *(changed(line, "8238", "8239") for line in WHOLE[2:4]), CLOSE)
    assert (record.ending.verdict, faults(record)) == ("unclear", [])
    assert "“8239” for “8238”" in record.ending.note.en


def test_an_ending_that_is_misheard_does_not_join_two_transmissions(one):
    order = "loc 2295, avanzare D2"
    lines = ("CMAN", order), ("MAC", order), ("CMAN", "giusto"), ("CMAN", "fermarci|fermare")
    record = one(*lines, scenario="pct-shunt-forward", channels=2)
    assert [turn.text for turn in record.turns if turn.side != "note"][2] == "giusto"


def test_a_train_number_that_the_call_up_leaves_open_is_not_held_against_the_message(one, tones):
    """The call-up seems sure of 823, until it is heard against the 8238 of the message."""
    listen = tones.listen

    def hesitant(listening):
        transmission = listen(listening)
        finish = transmission.finish

        def heard(against=None):
            whole = finish().words
            short = tuple(word for word in whole if word.text != "ehm")
            tried = against and sum(s.forms == ("otto",) for s in against.sentences[0]) > 1
            eight = tuple(replace(w, text="otto") if w.text == "ehm" else w for w in whole)
            return Heard(short, (eight,) if tried and short != whole else ())

        transmission.finish = heard
        return transmission

    tones.listen = hesitant
    start = (changed(line, "8238", "823 ehm") for line in (CALL, ANSWER))
    record = one(*start, MESSAGE, READBACK, CLOSE, role="cmov")
    assert (faults(record), record.header.values["train"]) == ([], "8238")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("8238", "ottomila duecento trentotto"),
        ("14 maggio 2020", "quattordici maggio duemila venti"),
        ("treno 8238", "treno otto due quattro, errore, otto due tre otto"),
        (", rispondere", ""),
    ],
)
def test_the_other_party_need_not_keep_the_form(one, old, new):
    assert one(CALL, ANSWER, changed(MESSAGE, old, new), READBACK, CLOSE).ending.verdict == "pass"


def test_the_sender_is_graded_if_that_is_the_trainee(one):
    record = one(CALL, ANSWER, changed(MESSAGE, ", rispondere", ""), READBACK, CLOSE, role="cmov")
    assert verdicts(record) == ["pass", None, "fail", "pass", "pass"]
    assert [turn.side == "trainee" for turn in record.turns] == [True, False, True, False, True]


@pytest.mark.parametrize(
    ("readback", "code"),
    [
        ("Capito, rispondere", "missing_content"),
        (READBACK[1].replace("deve", "non deve"), "wrong_meaning"),
        (READBACK[1].replace("salita", "discesa"), "wrong_meaning"),
        (READBACK[1].replace("8238", "ottantadue trentotto"), "number_not_digit_by_digit"),
    ],
)
def test_faults_of_the_readback(one, readback, code):
    record = one(CALL, ANSWER, MESSAGE, ("MAC", readback), CLOSE)
    assert (record.ending.verdict, faults(record)[0][0]) == ("fail", code)


def test_a_value_that_was_never_said_is_not_invented(one):
    record = one(CALL, changed(ANSWER, " a Faido", ""), MESSAGE, READBACK, CLOSE)
    assert faults(record) == [("missing_identification", "a Luogo", "")]
    assert "here" not in record.header.values


@pytest.mark.parametrize("said", ["Bodio", "Biasca", "Faido"])
def test_doubt_about_the_senders_value_is_unclear_whatever_is_read_back(one, library, said):
    message = changed(MESSAGE, "Bodio", "bodio|biasca")
    record = one(CALL, ANSWER, message, changed(READBACK, "Bodio", said), CLOSE)
    assert (record.ending.verdict, verdicts(record)[3]) == ("unclear", "unclear")
    assert "what CMOV said at 0:0" in record.ending.note.en
    assert regrade(Store(), record.header.id, library).verdicts == ("unclear", "unclear")


def test_doubt_about_one_value_does_not_excuse_another(one):
    readback = changed(changed(READBACK, "Bodio", "Biasca"), "8238", "8237")
    record = one(CALL, ANSWER, changed(MESSAGE, "Bodio", "bodio|biasca"), readback, CLOSE)
    assert faults(record)[0] == ("wrong_value", "8238", "8237")
    assert "Biasca" not in str(faults(record))


def test_doubt_about_the_senders_other_words_is_unclear(one):
    message = changed(MESSAGE, "fermare", "fermare|transitare")
    assert verdicts(one(CALL, ANSWER, message, READBACK, CLOSE))[3] == "unclear"


def test_any_value_is_right_where_the_speaker_gives_their_own(one):
    record = one(CALL, changed(ANSWER, "Faido", "faido|airolo"), MESSAGE, READBACK, CLOSE)
    assert record.ending.verdict == "pass"


def test_a_transmission_that_was_asked_for_again_is_void(one):
    garbled = changed(READBACK, "Bodio", "bodio|biasca")
    again = changed(READBACK, "Capito,", "Capito, ripeto,")
    request = "CMOV", "Non capito, ripetere, rispondere"
    assert one(CALL, ANSWER, MESSAGE, garbled, request, again, CLOSE).ending.verdict == "pass"


@pytest.mark.parametrize("first", ["Bodio", "bodio|biasca"])
def test_a_corrected_readback_never_passes(one, first):
    correction = "CMOV", f"Sbagliato, ripeto, {TEXT}, rispondere"
    record = one(*WHOLE[:3], changed(READBACK, "Bodio", first), correction, READBACK, CLOSE)
    assert record.ending.verdict == "unclear"
    assert "corrects a readback" in record.ending.note.en


@pytest.mark.parametrize(
    "between",
    [
        [("MAC", "Aspettare"), ("CMOV", "Capito"), 40],
        [
            ("MAC", "Sillabare Bodio, rispondere"),
            ("CMOV", "Capito, sillabo, Bravo Oscar Delta India Oscar, rispondere"),
        ],
        [("MAC", "Richiamo"), ("CMOV", "Capito"), 20, CALL, ANSWER, MESSAGE],
        [1, ("MAC", "ehm"), 1],
    ],
)
def test_requests_are_no_fault(one, between):
    assert one(*WHOLE[:3], *between, *WHOLE[3:]).ending.verdict == "pass"


@pytest.mark.parametrize(
    ("lines", "why"),
    [
        (WHOLE[:3], "The call stops before: MAC “Capito, treno 8-2-3-8"),
        (WHOLE[:4], "The call stops before: CMOV “Giusto, terminato”"),
        (WHOLE[2:], "Not found before 0:00"),
        (WHOLE[3:], "Not found before 0:00"),
        ([*WHOLE[:3], CLOSE], "Not found before"),
        ([*WHOLE[:3], 6, ("MAC", "oggi piove molto forte"), 6, *WHOLE[3:]], "belongs to no step"),
        ([*WHOLE[:4], ("CMOV", "Non giusto, terminato")], "departs"),
        ([CALL, ANSWER, changed(MESSAGE, "deve", "non deve"), READBACK, CLOSE], "departs"),
        ([("MAC", "oggi piove molto forte")], "not a call of the scenario"),
        ([("MAC", "ehm"), 2], "No speech"),
    ],
)
def test_what_cannot_be_followed_is_said_and_blames_nobody(one, lines, why):
    record = one(*lines)
    assert (record.ending.verdict, faults(record)) == ("unclear", [])
    assert why in record.ending.note.en
    assert not record.ending.completed


@pytest.mark.parametrize(
    ("scenario", "role"),
    [
        ("pct-exceptional-pass", "MAC"),
        ("pct-exceptional-pass", "CMOV"),
        ("pct-order-1", "MAC"),
        ("rct-stop-cancelled", "AdC"),
    ],
)
def test_another_scenario_is_unclear_whatever_its_form(graded, scenario, role):
    lines = [*WHOLE[:3], changed(READBACK, ", rispondere", ""), CLOSE]
    for record in graded(scenario, lines, role):
        assert (record.ending.verdict, faults(record)) == ("unclear", [])
        assert record.ending.note


def test_a_wrong_readback_said_twice_is_not_taken_for_the_senders(one):
    wrong = changed(READBACK, "Bodio", "Biasca")
    assert one(*WHOLE[:3], wrong, wrong, CLOSE).ending.verdict != "pass"


def test_on_two_channels_the_sender_cannot_read_back_for_the_receiver(one):
    assert one(*WHOLE[:3], MESSAGE, CLOSE, channels=2).ending.verdict == "unclear"


@pytest.mark.parametrize(("channels", "verdict"), [(1, "unclear"), (2, "fail")])
def test_a_reply_to_fermare(one, channels, verdict):
    order = "loc 2295, avanzare D2"
    lines = ("CMAN", order), ("MAC", order), ("CMAN", "giusto"), 3, ("CMAN", "fermare")
    assert one(*lines, scenario="pct-shunt-forward", channels=channels).ending.verdict == "pass"
    record = one(*lines, ("MAC", "fermare"), scenario="pct-shunt-forward", channels=channels)
    assert record.ending.verdict == verdict


def test_each_call_of_a_file_has_its_own_values_and_record(graded):
    other = [(party, text.replace("8238", "517")) for party, text in WHOLE]
    other[3] = changed(other[3], "Bodio", "Faido")
    chat = "MAC", "oggi piove molto forte"
    records = graded(STOP, [*WHOLE, *other, 12, chat, 12, *WHOLE])
    assert [r.ending.verdict for r in records] == ["pass", "fail", "unclear", "pass"]
    assert [r.header.values.get("train") for r in records] == ["8238", "517", None, "8238"]
