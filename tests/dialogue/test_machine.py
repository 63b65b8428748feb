"""The machine's table, time-outs, trying again, and the one home of findings and verdicts."""

import builtins
import io
import json
import shutil
from pathlib import Path
from typing import get_args

import pytest

from trainer.core import paths
from trainer.core.text import Text
from trainer.dialogue import Call, Note, Script, Transmission, machine
from trainer.dialogue.counterpart import Counterpart
from trainer.dialogue.diagram import diagram
from trainer.dialogue.faults import CODES, titles
from trainer.dialogue.progress import Progress
from trainer.dialogue.rehearsal import model_turns
from trainer.dialogue.verdict import verdict_of_call
from trainer.grading import Finding, Result
from trainer.grading.heard import Heard, Word
from trainer.recorded_calls.moves import CallGraph
from trainer.recorded_calls.wordings import ScenarioWordings
from trainer.rulebook.library import Library

NOISE = Heard((Word("brm", 0.0, 0.8, known=False, doubtful=True),), problems=("noisy",))


def said(events):
    return [event.text for event in events if isinstance(event, Transmission)]


def codes(events):
    return [finding.code for finding in events[0].result.findings]


def until(call, action):
    while call.turn.expects != action:
        call.type(call.turn.model)
    return call


def finish(call):
    list(model_turns(call))
    return call.end.verdict


def test_every_phase_is_reached_acted_on_and_left_whatever_the_guards_say():
    phases = set(get_args(machine.Phase))
    assert {each.target for each in machine.TRANSITIONS} == phases - {"not_begun"}
    for phase in phases - {"not_begun", *machine.AWAITING}:
        assert hasattr(Counterpart, f"_on_{phase}")
    for phase in phases - {"over"}:
        for trigger in ("turn", "request") if phase in machine.AWAITING else ("go_on",):
            assert machine.leaving(phase, trigger)[-1].guards == ()
    assert all(hasattr(Progress, guard) for each in machine.TRANSITIONS for guard in each.guards)


def test_the_diagram_shows_the_steps_and_the_guarded_phases(library):
    shown = diagram(library.get("pct-open-call"))
    assert "wrong readback" in shown
    assert "awaiting_speech --> asking_again: turn [unclear]" in shown
    assert "awaiting_stop --> accepting: time_out / late_stop" in shown
    assert all(phase in shown for phase in get_args(machine.Phase))


@pytest.mark.parametrize(
    ("phase", "words"), [("holding", "aspettare"), ("correcting", "sbagliato")]
)
def test_a_recorded_call_can_go_only_where_the_machine_can(library, monkeypatch, phase, words):
    def can_be_said():
        moves = CallGraph(ScenarioWordings(library.get("pct-open-call"))).all
        return any(
            words in text
            for move in moves
            for text in move.utterance.texts
            if move.source.after != move.target.after or move.utterance.kind == "aside"
        )

    assert can_be_said()
    without = tuple(each for each in machine.TRANSITIONS if each.target != phase)
    monkeypatch.setattr(machine, "TRANSITIONS", without)
    assert not can_be_said()


def test_waiting_never_sets_a_train_off(at):
    call = until(at("pct-shunt-forward", 0), "move")
    turn = call.turn
    assert turn.seconds is None
    assert (call.silence(), call.moving) == ([turn], False)


@pytest.mark.parametrize("sound", [Heard((Word("sì"),)), Heard((Word("ok"),)), NOISE])
@pytest.mark.parametrize(
    ("then", "found", "verdict"),
    [(lambda c: c.stop(1.0), [], "pass"), (Call.silence, ["late_stop"], "fail")],
)
def test_a_sound_at_fermare_stops_nothing_and_wins_no_time(at, sound, then, found, verdict):
    call = until(at("pct-shunt-forward", 0, clock=lambda: 0.0), "stop")
    graded, turn = call.hear(sound)
    assert (graded.result.verdict, call.moving) == ("unclear", True)
    assert (turn.expects, turn.continued) == ("stop", True)
    assert codes(then(call)) == found
    assert finish(call) == verdict


@pytest.mark.parametrize(
    ("action", "code"), [("stop", "reply_to_stop"), ("move", "needless_reply")]
)
def test_words_are_not_the_action(at, action, code):
    call = until(at("pct-shunt-forward", 0), action)
    moving = call.moving
    assert codes(call.type("sì")) == [code]
    assert (call.turn.expects, call.moving) == (action, moving)
    assert finish(call) == "fail"


def test_a_driver_under_way_must_answer_in_time(at):
    call = at("pct-shunt-propel", 0)
    assert call.turn.seconds is None
    until(until(call, "move"), "speech")
    assert call.turn.seconds == 10
    assert codes(call.silence()) == ["no_answer"]
    assert finish(call) == "fail"


@pytest.mark.parametrize("silent", [Call.silence, lambda call: call.type("")])
@pytest.mark.parametrize(("id", "turns"), [("pct-open-call", 1), ("rct-reversing", 0)])
def test_silence_is_neither_corrected_nor_acknowledged(at, silent, id, turns):
    call = at(id, turns)
    model = call.turn.model
    [again] = said(silent(call))
    assert again.startswith("Ripeto, ")
    assert call.turn.model == model


def test_nobody_says_capito_to_a_silence(at):
    silent, speaking = (until(at("pct-shunt-route-wait", 0), "silence") for _ in range(2))
    assert said(silent.silence())[0].startswith("Dal binario")
    assert said(speaking.type("capito"))[0].startswith("Capito, dal binario")
    assert said(until(at("pct-order-error", 0), "silence").silence())[0].startswith("Ho un")


def test_wording_that_is_not_understood_is_asked_again_and_shown(at, monkeypatch):
    hint = Finding("not_understood", "hint", "", "", "", Text("Not understood."))
    call = at("pct-open-call", 1)
    model = call.turn.model
    with monkeypatch.context() as patch:
        patch.setattr(
            "trainer.dialogue.call.judge", lambda *_: Result("unclear", None, "x", (hint,))
        )
        events = call.type("x")
    assert said(events) == ["Non capito, ripetere, rispondere"]
    assert [event.model for event in events if isinstance(event, Note)] == [model]
    assert (call.turn.model, finish(call)) == (model, "pass")


@pytest.mark.parametrize("slip", [("4-2", "4-3"), (", firmato", "")])
def test_the_last_turn_is_tried_again_and_its_fault_stands(at, slip):
    call = at("pct-order-1", 2, clock=lambda: 0.0)
    model, order = call.turn.model, said(call.events)[-1]
    call.type(model.replace(*slip))
    assert call.turn.can_retry
    assert said(call.type("/retry")) == [order]
    assert (call.turn.model, call.turn.can_retry) == (model, False)
    assert Call.from_json(json.loads(json.dumps(call.to_json()))).events == call.events
    assert (finish(call), call.end.completed) == ("fail", True)


def test_a_turn_that_the_call_went_past_is_tried_again_but_not_in_an_exam(at):
    call, exam = (at("pct-open-call", 0, seed=2, level=level) for level in ("practice", "exam"))
    model = call.turn.model
    call.type(model.removesuffix(", rispondere"))
    assert call.turn.model != model
    assert call.retry()[-1].model == model
    until(exam, "speech").type(model)
    assert exam.retry() == [exam.turn]
    assert not exam.turn.can_retry


@pytest.mark.parametrize(
    ("attempts", "completed", "verdict"),
    [
        ([("a", "unclear"), ("a", "pass")], True, "pass"),
        ([("a", "fail"), ("a", "pass")], True, "fail"),
        ([("a", "unclear"), ("b", "pass")], True, "unclear"),
        ([("a", "pass")], False, "unclear"),
        ([("a", "fail")], False, "fail"),
    ],
)
def test_the_verdict_of_a_call(attempts, completed, verdict):
    assert verdict_of_call(attempts, completed) == verdict


def test_a_school_overrides_a_finding_of_the_dialogue(school):
    folder = school("findings: {no_answer: {severity: hint, message: Speak up}}", "findings.yaml")
    call = Call(Library(folder).get("pct-open-call"))
    call.start()
    model = call.turn.model
    [finding] = call.type("")[0].result.findings
    assert (finding.severity, finding.message("en")) == ("hint", "Speak up")
    assert (call.turn.model, finish(call)) == (model, "pass")


def test_every_finding_has_a_title(library):
    main_codes = {code for code in library.vocabulary.findings if "." not in code}
    assert set(titles(library.vocabulary)) == main_codes > set(CODES)


def test_a_third_rulebook_cites_its_own_law(tmp_path):
    shutil.copytree(paths.PHRASEOLOGY / "pct", tmp_path / "sbb")
    rules = "rules: {protocollo: SBB 1, quietanza: SBB 2, informare: SBB 3, no_answer: SBB 4}"
    (tmp_path / "sbb" / "rules.yaml").write_text(rules, encoding="utf-8")
    call = Call(Library(tmp_path).get("pct-open-call"))
    assert call.scenario.rulebook == "sbb"
    assert [finding.rule for finding in call.type("")[0].result.findings] == ["SBB 4"]
    assert call.events[-3].expected.fault("needless_reply").rule == "SBB 2"


@pytest.mark.parametrize(
    ("text", "item"),
    [
        ("il treno pesa {n} tonnellate in tutto", "pesa 236 tonnellate"),
        ("composizione di {n} assi, avanzare", "composizione di 236 assi"),
        ("velocità {n} km/h a Bodio", "velocità 236 km/h"),
        ("dal binario {n} partire", "binario 236"),
        ("sezione {n} con cautela", "sezione 236"),
    ],
)
def test_an_item_keeps_its_unit_and_no_more(school, text, item):
    folder = school(f"""
        rulebook: pct
        scenarios:
          own: {{title: t, briefing: b, caller: CMOV, called: MAC,
                values: {{n: {{range: 100-300}}}},
                steps: [{{use: quietanza, text: "{text}"}}]}}
    """)
    scenario = Library(folder).get("own")
    assert Script(scenario, 1, {"n": "236"}).item(scenario.start, "n") == item


def test_a_call_of_the_first_release_resumes_on_the_course_that_it_took():
    """Its silence was corrected, and its `sì` taken for a stop."""
    saved = json.loads((Path(__file__).parent / "samples" / "unfinished-call-1.json").read_bytes())
    call = Call.from_json(saved["call"])
    assert [type(event).__name__ for event in call.events] == saved["events"]
    assert (call.moving, finish(call)) == (False, "fail")


def test_a_call_opens_no_file(library, monkeypatch):
    """Once the grader has its word list, which it reads when it first needs it."""

    def hold():
        call = Call(library.get("pct-order-1"))
        for line in ("", "ripeta il segnale", "capito, pizza", "/retry"):
            call.type(line)
        call.hang_up()
        return Call.from_json(call.to_json(), vocabulary=library.vocabulary).end.verdict

    hold()
    opened = []
    with monkeypatch.context() as patch:
        for module in (builtins, io):
            patch.setattr(module, "open", lambda file, *_, **__: opened.append(file))
        verdict = hold()
    assert (verdict, opened) == ("fail", [])
