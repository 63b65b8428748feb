"""The order form prints the sentence that is graded, with its blanks in the order of dictation."""

import re

import pytest

from trainer.dialogue import Call, Transmission, judge
from trainer.rulebook.library import Library

SEEDS = range(1, 9)


def at_readback(scenario, seed=1, level="practice", values=None):
    call = Call(scenario, seed, scenario.form.by, level, values)
    call.start()
    while not call.turn.form:
        call.type(call.turn.model)
    return call


def read_aloud(form):
    return form["text"].format(**form["values"])


def finish(call):
    while call.turn:
        call.type(call.turn.model)
    return call.end.verdict


def orders(library):
    return [scenario for scenario in library.scenarios() if scenario.form]


@pytest.mark.parametrize("seed", SEEDS)
def test_every_order_is_written_as_it_comes_and_read_back_from_its_form(library, seed):
    assert len(orders(library)) >= 16
    for scenario in orders(library):
        call = at_readback(scenario, seed, "exam")
        form = call.turn.to_json()["form"]
        dictation = next(e for e in reversed(call.events) if isinstance(e, Transmission))
        said = [form["values"][name] for name in re.findall(r"{(\w+)}", form["text"])]
        assert re.search(".+".join(map(re.escape, said)), dictation.text), scenario.id
        assert not [value for value in said if value in form["text"]], scenario.id
        call.fill_form(dict(zip((box.id for box in call.form.blanks), said, strict=True)))
        graded = call.type(read_aloud(form))[0]
        assert (graded.result.verdict, graded.result.findings) == ("pass", ()), scenario.id
        assert (finish(call), call.end.form.ok) == ("pass", True), scenario.id


@pytest.mark.parametrize("date", ["8 marzo 2027", "1 aprile 2026", "11 agosto 2020"])
def test_the_printed_words_do_not_bend_to_the_values_and_still_pass(library, date):
    values = {"date": date, "here": "Ambrì", "ahead": "Airolo"}
    call = at_readback(library.get("pct-order-1"), values=values)
    form = call.turn.to_json()["form"]
    assert form["text"].startswith("Capito, treno {train}, il {date}, capomovimento {post}, treno")
    assert "{signal} a {ahead}" in form["text"]
    assert call.type(read_aloud(form))[0].result.verdict == "pass"


def test_a_wrong_entry_that_is_read_aloud_fails(library):
    call = at_readback(library.get("pct-order-5"))
    form = call.turn.to_json()["form"]
    expected = call.type(read_aloud(form))[0].expected
    for name in form["values"]:
        wrong = form | {"values": form["values"] | {name: "Zulu 7-7"}}
        assert judge(expected, read_aloud(wrong)).verdict != "pass", name


def test_the_drivers_name_is_printed_and_the_sender_has_no_form(library):
    scenario = library.get("pct-order-1")
    call = at_readback(scenario, values=scenario.example)
    assert [box.id for box in call.form.blanks] == ["A", "B", "D", "C", "1.11.2", "Luogo", "W", "Y"]
    assert call.form.to_json()["text"].endswith("conferma macchinista Alberti, rispondere")
    sender = Call(scenario, role="CMOV")
    sender.start()
    assert finish(sender) == "pass"
    assert not [event for event in sender.events if "form" in event.to_json()]


@pytest.mark.parametrize(
    ("level", "shown", "verdict"),
    [("exam", True, "fail"), ("exam", False, "pass"), ("practice", True, "pass")],
)
def test_a_blank_form_fails_an_exam_that_showed_it(library, level, shown, verdict):
    call = at_readback(library.get("pct-order-1"), level=level)
    if shown:
        call.fill_form({})
    assert finish(Call.from_json(call.to_json())) == verdict


SCHOOL = """
rulebook: pct
forms:
  own:
    title: {it: Modulo, en: Form}
    boxes: {Ora: "{time}", Luogo: "{ahead} binario {track}", Firma: "sì"}
scenarios:
  own-order:
    title: {it: Prova, en: Trial}
    topic: orders
    rules: [PCT R 300.3 §4.2.1]
    briefing: {it: Prova., en: Trial.}
    caller: CMOV
    called: MAC
    form: own
    steps:
      - use: open-call
      - use: protocollo
        text: ordine 7, treno {train} a {ahead} sul binario {track}, ora {time}, fermare a {ahead}
"""


def test_a_schools_form_gets_a_blank_for_every_value_whatever_its_boxes_are(tmp_path):
    (tmp_path / "own.yaml").write_text(SCHOOL, encoding="utf-8")
    call = at_readback(Library(tmp_path).get("own-order"), level="exam")
    form = call.turn.to_json()["form"]
    assert form["text"].startswith(
        "Capito, ordine 7, treno {train} a {ahead} sul binario {track}, ora {time}, fermare a {"
    )
    ids = ["train", "Luogo", "Luogo+2", "Ora", "ahead", "Firma"]
    assert [box.id for box in call.form.blanks] == ids
    call.fill_form({box.id: box.value for box in call.form.blanks})
    assert call.type(read_aloud(form))[0].result.verdict == "pass"
    assert finish(call) == "pass"
