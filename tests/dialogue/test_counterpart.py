"""How the other party behaves when the trainee does not just give the model answer."""

import json
import string

import pytest

from trainer.core.errors import TrainerError
from trainer.dialogue import Call, End, Graded, Link, Note, Script, Transmission, judge
from trainer.dialogue.rehearsal import model_turns
from trainer.grading.heard import Heard, Word
from trainer.rulebook.library import Library

MUMBLE = Heard((Word("brm", known=False, doubtful=True),), problems=("noisy",))


def said(events):
    return [event.text for event in events if isinstance(event, Transmission)]


def codes(events):
    return [finding.code for finding in events[0].result.findings]


def finish(call):
    list(model_turns(call))
    return call.end.verdict


@pytest.mark.parametrize(
    ("words", "asked"),
    [
        ("Non capito, ripetere, rispondere", "repeat"),
        ("ripetere, passo", "repeat"),
        ("non ho capito", "repeat"),
        ("aspettare", "wait"),
        ("Ricevuto, attendere", "wait"),
        ("richiamo", "call_later"),
        ("sillabare per favore, rispondere", "spell"),
    ],
)
@pytest.mark.parametrize("id", ["pct-order-1", "pct-shunt-forward", "rct-speed-restriction"])
def test_a_request_is_served_at_any_point_and_is_no_fault(at, library, id, words, asked):
    for role in library.get(id).roles:
        for turns in range(len(list(model_turns(at(id, 0, role))))):
            call = at(id, turns, role, clock=lambda: 0.0)
            events = call.type(words)
            assert events[0].request == asked
            assert any(isinstance(event, Transmission | Note) for event in events)
            assert finish(call) == "pass"


def test_names_are_spelt_on_request(at):
    assert said(at("pct-order-1", 2).type("sillabare Magni, rispondere")) == [
        "Capito, sillabo, Magni: Mike Alpha Golf November India, rispondere"
    ]


def test_after_richiamo_the_call_starts_again(at):
    call = at("pct-order-1", 2)
    assert said(call.type("richiamo")) == ["Capito", said(call.events)[0]]


@pytest.mark.parametrize("words", ["aspettare", "richiamo", "non capito, ripetere"])
def test_requests_cannot_go_on_for_ever(at, words):
    call = at("pct-order-1", 1)
    for _ in range(8):
        if call.turn:
            call.type(words)
    assert (call.end.verdict, call.end.completed) == ("unclear", False)


def test_a_request_with_a_readback_in_it_is_graded(at):
    call = at("pct-exceptional-stop", 1)
    graded = call.type(call.turn.model.replace("Bodio", "Faido") + " ripetere")[0]
    assert (graded.request, graded.result.verdict) == (None, "fail")


def test_unclear_is_asked_again_and_not_held_against_the_trainee(at):
    call = at("pct-order-1", 2)
    events = call.hear(MUMBLE)
    assert events[0].result.verdict == "unclear"
    assert said(events) == ["Non capito, ripetere, rispondere"]
    assert finish(call) == "pass"


def test_a_call_that_stays_unclear_neither_passes_nor_fails(at):
    call = at("pct-order-1", 2)
    for _ in range(3):
        call.hear(MUMBLE)
    assert (call.end.verdict, call.end.completed) == ("unclear", False)


def test_three_failures_bring_the_model_answer_and_the_end(at):
    call = at("pct-order-1", 2)
    model = call.turn.model
    for _ in range(3):
        events = call.type(model.replace("4-2", "4-3"))
    assert [event.model for event in events if isinstance(event, Note)] == [model]
    assert (call.end.verdict, call.end.completed) == ("fail", False)
    with pytest.raises(TrainerError, match="over"):
        call.type(model)


def test_a_fault_of_form_lets_the_call_go_on_but_not_pass(at):
    call = at("pct-order-1", 1)
    assert codes(call.type("Capito, sono pronto")) == ["missing_close"]
    assert (finish(call), call.end.completed) == ("fail", True)


def test_one_wrong_item_of_a_quietanza_is_corrected_alone(at):
    for again in ("Capito, a Bodio, rispondere", None):
        call = at("pct-exceptional-stop", 1)
        whole = call.turn.model
        assert said(call.type(whole.replace("Bodio", "Biasca"))) == [
            "Sbagliato, ripeto, a Bodio, rispondere"
        ]
        assert said(call.type(again or whole)) == ["Giusto, terminato"]


def test_with_protocollo_the_item_alone_will_not_do(at):
    call = at("pct-order-1", 2)
    call.type(call.turn.model.replace("4-2", "4-3"))
    assert "missing_content" in codes(call.type("Capito, Charlie 4-2, rispondere"))


def test_identification_needs_the_location(at):
    events = at("pct-order-1", 0).type("Comando Lugano da macchinista 9-4-3-0, capito, rispondere")
    assert codes(events) == ["missing_identification"]


@pytest.mark.parametrize(
    ("id", "role", "turns", "confirmation"),
    [
        ("pct-order-1", "CMOV", 3, "Giusto, terminato"),
        ("pct-shunt-propel", "CMAN", 1, "giusto"),
        ("pct-channel-change", "CS", 2, "Ciresa, giusto, terminato"),
        ("rct-speed-restriction", "DCO", 2, "Corretto, chiudo"),
    ],
)
def test_confirming_a_wrong_readback_is_critical(at, id, role, turns, confirmation):
    graded = [at(id, turns, role, seed).type(confirmation)[0] for seed in range(20)]
    found = [[(f.code, f.severity) for f in turn.result.findings] for turn in graded]
    wrong = [("wrong_readback_confirmed", "critical")]
    assert found == [wrong if turn.expected.misread else [] for turn in graded]
    assert 2 < found.count(wrong) < 15


def test_only_an_exam_calls_another_train_and_silence_is_right(at):
    def decoys(level):
        return [s for s in range(20) if not at("pct-order-1", 0, seed=s, level=level).turn.model]

    assert decoys("guided") == decoys("practice") == []
    seeds = decoys("exam")
    assert 2 < len(seeds) < 15
    call = at("pct-order-1", 0, seed=seeds[0], level="exam")
    assert "9-4-3-0" not in said(call.events)[0]
    assert call.events[0].hidden
    assert "9-4-3-0" in said(call.silence())[0]
    assert finish(call) == "pass"
    call = at("pct-order-1", 0, seed=seeds[0], level="exam")
    assert codes(call.type("Comando Lugano, capito, rispondere")) == ["answered_other_call"]


def test_only_the_first_distance_is_read_back_and_fermare_never(at):
    call = at("pct-shunt-propel", 0)
    assert [turn.model for turn in model_turns(call)][3:] == ["Un vagone", "", "", "", "", ""]
    assert codes(at("pct-shunt-propel", 4).type("mezzo")) == ["needless_reply"]
    assert codes(at("pct-shunt-propel", 8).type("fermare")) == ["reply_to_stop"]


def test_a_propelled_move_waits_for_link_monitoring(at):
    call = at("pct-shunt-propel", 1)
    assert codes(call.move()) == ["moved_without_signal"]
    call = at("pct-shunt-propel", 1)
    link = next(event for event in call.silence() if isinstance(event, Link))
    assert (link.on, call.moving) == (True, False)
    assert 3 <= link.every <= 5
    assert (codes(call.move()), call.moving) == ([], True)


@pytest.mark.parametrize(("delay", "found"), [(0.5, []), (3.5, ["late_stop"])])
@pytest.mark.parametrize(("id", "turns"), [("pct-shunt-link-lost", 3), ("pct-shunt-propel", 8)])
def test_the_reaction_is_timed_on_the_given_clock(at, id, turns, delay, found):
    now = [100.0]
    call = at(id, turns, clock=lambda: now[0])
    link = [event for event in call.events if isinstance(event, Link)][-1]
    assert not link.on
    now[0] += link.pause + delay + (link.every if "lost" in id else 0)
    events = call.stop()
    assert (codes(events), events[0].reaction) == (found, delay)


def test_not_stopping_is_late_and_asking_for_a_repeat_wins_no_time(at):
    assert codes(at("pct-mayday", 0).silence()) == ["late_stop"]
    now = [0.0]
    call = at("pct-mayday", 0, clock=lambda: now[0])
    now[0] = 6.0
    call.type("ripetere")
    assert codes(call.stop(0.5)) == ["late_stop"]


def test_the_signaller_must_not_repeat_a_route_that_is_not_set(at):
    call = at("pct-shunt-route-wait", 1, "CMOV")
    route = said(call.events)[-1].removeprefix("Capito, ").removesuffix(", rispondere")
    assert call.type(f"Aspettare, {route}, treno in transito")[0].result.verdict == "fail"


def test_a_readback_of_a_route_needs_disposto(at):
    call = at("pct-shunt-route", 1, "CMOV")
    assert codes(call.type("Dal binario Bravo 3 a Delta 3")) == ["missing_content"]


def test_an_incident_report_is_graded_on_its_items(library):
    scenario = library.get("rct-incident-report")
    script = Script(scenario, 1, {"train": "7021", "km": "45.3", "obstacle": "masso"})
    expected = script.expected(scenario.steps["report"])
    parts = [
        "qui agente di condotta del treno 7-0-2-1",
        "abbiamo preso un masso",
        "non ci sono feriti",
        "siamo al chilometro 4-5 virgola 3",
        "ho l'autorizzazione al movimento",
        "danni al carrello",
        "nessun altro treno coinvolto",
    ]
    assert judge(expected, ", ".join([*parts, "passo"])).findings == ()
    for left_out in parts:
        rest = [part for part in parts if part != left_out]
        assert (left_out, judge(expected, ", ".join([*rest, "passo"])).verdict) == (
            left_out,
            "fail",
        )


def test_the_alphabet_drill_has_every_letter_and_takes_them_in_writing(at):
    call = at("drill-alphabet-listen", 0)
    letters = ""
    while call.turn:
        assert call.events[-2].hidden
        letters += (group := "".join(word[0] for word in said(call.events)[-1].split()))
        call.type(group.lower())
    assert (sorted(letters), call.end.verdict) == (list(string.ascii_uppercase), "pass")


@pytest.mark.parametrize(
    ("id", "values", "written", "wrong"),
    [
        ("drill-numbers", {"short": "407"}, "407", "470"),
        ("drill-times", {"time": "08:05"}, "8.05", "8.50"),
        ("drill-dates", {"date": "3 maggio 2027"}, "03.05.27", "05.03.27"),
        ("drill-alphabet", {"first": "ANTHY"}, "A N T H Y", "A M T H Y"),
    ],
)
def test_a_listener_may_write_what_a_speaker_may_not(library, id, values, written, wrong):
    def verdict(role, text):
        call = Call(library.get(id), role=role, values=values)
        graded = call.type(text)[0]
        assert call.turn, "a drill moves on"
        return graded.result.verdict

    assert verdict("Ricevente", written) == "pass"
    assert verdict("Ricevente", wrong) == verdict("Emittente", written) == "fail"


FORM = {
    "A": "9430", "B": "11.08.2020", "C": "melide", "D": "Lugano", "1.11.2": "c 42",
    "Luogo": "Taverne", "V": "Alberti", "W": "Magni", "Y": "18.04",
}  # fmt: skip


@pytest.mark.parametrize(
    ("written", "spoken", "cause", "verdict"),
    [
        ("C42", "4-2", None, "pass"),
        ("C43", "4-3", "heard_wrong", "fail"),
        ("C42", "4-3", "said_wrong", "fail"),
        ("C43", "4-2", "written_wrong", "fail"),
        ("", "4-2", "written_wrong", "fail"),
    ],
)
def test_the_form_tells_heard_wrong_from_said_wrong(at, written, spoken, cause, verdict):
    call = at("pct-order-1", 2)
    call.fill_form(FORM | {"1.11.2": written})
    form = call.type(call.turn.model.replace("4-2", spoken))[0].form
    assert {box.id: box.cause for box in form.boxes} == dict.fromkeys(FORM) | {"1.11.2": cause}
    assert finish(call) == verdict


def test_every_form_passes_with_its_own_values(library):
    for scenario in filter(lambda scenario: scenario.form, library.scenarios()):
        call = Call(scenario, 5)
        call.fill_form({box.id: box.value for box in call.form.boxes})
        assert (finish(call), call.end.form.ok) == ("pass", True)


def test_hanging_up_never_passes(at):
    [end] = at("pct-order-1", 2).hang_up()
    assert isinstance(end, End)
    assert end.verdict == "unclear"


def test_a_saved_call_resumes_unchanged_after_its_file_is_edited(school):
    text = """
        rulebook: pct
        scenarios:
          own: {title: t, briefing: b, caller: CMOV, called: MAC,
                steps: [{use: open-quietanza, text: "fermare a {ahead}"}]}
    """
    call = Call(Library(school(text)).get("own"), 7, clock=lambda: 0.0)
    call.type("non capito")
    call.hear(MUMBLE)
    call.type(call.turn.model)
    saved = json.loads(json.dumps(call.to_json()))
    school(text.replace("fermare", "transitare"))
    resumed = Call.from_json(saved, clock=lambda: 0.0)
    assert [e.to_json() for e in resumed.events] == [e.to_json() for e in call.events]
    assert "fermare" in resumed.turn.model
    assert isinstance(resumed.type(resumed.turn.model)[0], Graded)
    assert resumed.end.verdict == "pass"
    for damage in ({"format_version": 2}, {"inputs": [{}]}, {"scenario": []}, {"values": 3}):
        with pytest.raises(TrainerError, match="damaged"):
            Call.from_json(saved | damage)


def test_the_json_lines_have_the_promised_keys(at):
    call = at("pct-order-1", 3)
    lines = {line["event"]: line for line in (event.to_json() for event in call.events[::-1])}
    assert lines["transmission"] == {
        "event": "transmission",
        "from": "CMOV",
        "text": "Macchinista treno 9-4-3-0 da Comando Lugano, rispondere",
    }
    assert lines["your_turn"]["model"] == (
        "Comando Lugano da macchinista treno 9-4-3-0 a Melide, capito, rispondere"
    )
    assert (lines["graded"]["verdict"], lines["graded"]["findings"]) == ("pass", [])
    assert lines["end"]["verdict"] == "pass"


def test_andiamo_does_not_say_that_the_brake_is_good(library):
    scenario = library.get("pct-shunt-line-order")
    expected = Script(scenario, 2).expected(scenario.start)
    assert judge(expected, "prova del freno a posto, attendere").verdict == "pass"
    assert judge(expected, "prova del freno, andiamo, attendere").verdict != "pass"
