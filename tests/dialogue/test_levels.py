"""What each level shows: enough to answer, and never the answer."""

import pytest

from trainer.cli.terminal.transcript import TranscriptView
from trainer.dialogue import Call, Graded, Note, Script, Transmission
from trainer.italian.tokens import keys

NEUTRAL = "If this call is for you, answer it. If it is not, stay silent."


def printed(call, capsys):
    view = TranscriptView(call)
    view.audible = True
    view.brief()
    for event in call.start():
        view.show(event)
    return " ".join(capsys.readouterr().out.split())


def test_an_exams_opening_call_has_one_cue_whoever_is_called(library):
    turns = [Call(library.get("pct-order-1"), seed, level="exam").start()[-1] for seed in range(8)]
    assert {turn.expects for turn in turns} == {"speech", "silence"}
    assert {turn.cue("en") for turn in turns} == {NEUTRAL}
    assert Call(library.get("pct-order-1")).start()[-1].cue("en").startswith("Answer the call")


@pytest.mark.parametrize("level", ["guided", "practice", "exam"])
def test_no_level_prints_the_answer_of_a_listening_drill(library, capsys, level):
    drills = [scenario for scenario in library.scenarios() if scenario.drill]
    assert drills
    for drill in drills:
        listener = next(role for role in drill.roles if role != drill.start.by)
        call = Call(drill, role=listener, level=level)
        shown = printed(call, capsys)
        assert call.turn.by_ear and call.turn.model not in shown, drill.id


def test_an_exam_prints_the_cue_that_has_the_item_to_send(library, capsys):
    for drill in (scenario for scenario in library.scenarios() if scenario.drill):
        call = Call(drill, role=drill.start.by, level="exam")
        shown = printed(call, capsys)
        assert not call.turn.by_ear and call.turn.cue("en") in shown, drill.id


def test_every_spoken_turn_has_something_to_go_on_and_no_cue_has_the_answer(library):
    for scenario in library.scenarios():
        script, path = Script(scenario, seed=1), scenario.main_path()
        for before, step in zip((None, *path), path, strict=False):
            if step.action != "speech":
                continue
            is_addressed = before and before.by != step.by and before.action == "speech"
            assert step.cue or step.message or is_addressed, (scenario.id, step.id)
            answer = " ".join(keys(script.spoken(script.text(step.say))))
            cue = " ".join(keys(script.prose(step.cue)("it"))) if step.cue else ""
            assert answer not in cue, (scenario.id, step.id)


def test_the_slip_in_an_order_is_the_last_thing_printed_before_the_next_try(library, capsys):
    scenario = library.get("pct-order-1")
    call = Call(scenario, level="guided", values=scenario.example)
    call.start()
    while not call.turn.form:
        call.type(call.turn.model)
    view = TranscriptView(call)
    for event in call.type(call.turn.model.replace("4-2", "4-3")):
        view.show(event)
    assert "C43" in capsys.readouterr().out.splitlines()[-1]


@pytest.mark.parametrize("level", ["practice", "exam"])
def test_a_wording_that_is_not_understood_is_asked_for_again_and_is_no_fault(
    library, capsys, level
):
    call = Call(library.get("pct-open-call"), 2, level=level)
    call.start()
    while call.turn and "Quietanza" not in call.turn.cue("en"):
        call.type(call.turn.model)
    model = call.turn.model
    events = call.type("Capito, a Osogna mi infilo sul binario 2, rispondere")
    graded, *_ = events
    assert isinstance(graded, Graded) and graded.result.verdict == "unclear"
    assert [finding.code for finding in graded.result.findings] == ["not_understood"]
    [asked] = [event.text for event in events if isinstance(event, Transmission)]
    assert asked == "Non capito, ripetere, rispondere"
    assert [e.model for e in events if isinstance(e, Note)] == [model]
    for event in events:
        TranscriptView(call).show(event)
    assert (model in " ".join(capsys.readouterr().out.split())) == (level != "exam")
    while call.turn:
        call.type(call.turn.model)
    assert call.end.verdict == "pass"
