"""Every scenario is played in both roles."""

import json
import re
from random import Random

import pytest

from tools import rule_coverage
from trainer.dialogue import LEVELS, Call, Expected, Graded, Script, Transmission, judge
from trainer.dialogue.rehearsal import model_turns
from trainer.rulebook.library import Library, restore

SEEDS_EACH = 3
"""One for each level. Every scenario has its own three."""
SCENARIOS = Library().scenarios()
every = pytest.mark.parametrize("scenario", SCENARIOS, ids=lambda scenario: scenario.id)


def calls(scenario, seeds):
    return (
        Call(scenario, seed, role, LEVELS[seed % 3]) for seed in seeds for role in scenario.roles
    )


@every
def test_model_answers_pass(scenario):
    first = SCENARIOS.index(scenario) * SEEDS_EACH
    for call in calls(scenario, range(first, first + SEEDS_EACH)):
        turns = list(model_turns(call))
        assert [(t.model, t.result.findings) for t in turns if t.result.verdict != "pass"] == []
        assert turns
        assert not any(turn.request for turn in turns)
        assert (call.end.verdict, call.end.completed) == ("pass", True)


@every
def test_a_changed_value_never_passes(scenario):
    rng, script = Random(scenario.id), Script(scenario, 11)
    for step in scenario.steps.values():
        expected = script.expected(step)
        changed = [
            script.spoken(script.text(step.say, **dict([wrong])))
            for name in step.say.fields
            if (wrong := script.misreading({name}, rng))
        ]
        for digit in rng.sample(found := [*re.finditer(r"\d", expected.model)], min(2, len(found))):
            other = str((int(digit[0]) + rng.randrange(1, 10)) % 10)
            changed.append(expected.model[: digit.start()] + other + expected.model[digit.end() :])
        changed = [text for text in changed if expected.model not in ("", text)]
        assert [text for text in changed if judge(expected, text).verdict == "pass"] == []


@every
def test_nonsense_ends_the_call_and_fails_it(scenario):
    for call in calls(scenario, [2]):
        call.start()
        for _ in range(30):
            if call.turn:
                call.type("domani andiamo tutti al mercato")
        assert call.end.verdict == "fail"


@every
def test_every_wording_that_the_file_allows_passes(scenario):
    script = Script(scenario, 12)
    for step in scenario.steps.values():
        expected = script.expected(step)
        wordings = map(script.spoken, script.wordings(step.say))
        assert [text for text in wordings if judge(expected, text).verdict != "pass"] == []


@every
def test_a_snapshot_rebuilds_the_scenario_and_its_turns(scenario):
    assert restore(json.loads(json.dumps(scenario.source))) == scenario
    for step in scenario.main_path():
        expected = Script(scenario, 1).expected(step)
        saved = json.loads(json.dumps(expected.to_json()))
        assert Expected.from_json(saved, scenario.vocabulary) == expected


@every
def test_the_briefing_is_in_every_language_and_gives_nothing_away(scenario):
    assert scenario.rules
    assert scenario.briefing.en != scenario.briefing.it
    call = Call(scenario, 3)
    for lang in ("it", "en", "de"):
        shown = call.briefing.to_json(lang)
        texts = [shown["title"], shown["situation"], shown["role"], *shown["messages"]]
        texts += [fact["label"] + fact["value"] for fact in shown["facts"]]
        assert [text for text in texts if not text or "{" in text] == []
    for name in ("signal", "speed", "order_id"):
        if name in call.values and call.briefing.incoming:
            assert call.values[name] not in [value for _, value in call.briefing.facts]


def test_the_course_is_complete():
    calls = [scenario for scenario in SCENARIOS if not scenario.drill]
    assert sum(scenario.rulebook == "pct" for scenario in calls) >= 30
    assert sum(scenario.rulebook == "rct" for scenario in calls) >= 25
    assert {scenario.rulebook for scenario in SCENARIOS if scenario.drill} == {"pct", "rct"}
    assert all("ricostruite" in s.reconstruction.it for s in calls if s.rulebook == "rct")


def test_the_coverage_table_is_up_to_date():
    assert rule_coverage.PAGE.read_text(encoding="utf-8").endswith(rule_coverage.table())


def test_the_seed_decides_the_call(library):
    def said(seed):
        call = Call(library.get("pct-order-5"), seed, "CMOV", "exam")
        list(model_turns(call))
        return [
            e.model if isinstance(e, Graded) else e.text
            for e in call.events
            if isinstance(e, Graded | Transmission)
        ]

    assert said(4) == said(4) != said(5)


def test_values_fit_the_line(library):
    scenario = library.get("rct-rescue-front")
    km = dict(scenario.line.stations)
    for seed in range(100):
        values = Script(scenario, seed).values
        here, ahead = km[values["here"]], km[values["ahead"]]
        assert min(here, ahead) < float(values["km"]) < max(here, ahead)
        assert int(values["train"]) % 2 == (ahead > here) != int(values["other_train"]) % 2
