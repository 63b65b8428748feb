"""What the phraseology gives people to read, in each language."""

import re

from trainer.dialogue import Call, Script
from trainer.rulebook.library import Library, restore

LIBRARY = Library()
OWN = """\
rulebook: pct
scenarios:
  own:
    title: {it: Porte, de: Türen}
    briefing: {it: "Treno {train}", en: "Train {train}", de: "%s"}
    caller: CMOV
    called: MAC
    steps:
      - use: open-quietanza
        text: chiudere le porte
"""


def own_call(tmp_path, german):
    (tmp_path / "own.yaml").write_text(OWN % german, encoding="utf-8")
    problems = []
    return Library(tmp_path, problems).get("own"), problems


def test_a_call_s_briefing_and_cues_come_out_in_german():
    call = Call(LIBRARY.get("pct-open-call"), 1)
    call.start()
    train, here = call.values["train"], call.values["here"]
    assert call.briefing.title("de") == "Offener Anruf"
    assert call.briefing.situation("de").startswith(f"Zug {train} ist in {here}. Auf dem offenen")
    assert call.briefing.reconstruction("de").startswith("Die PCT schreiben das Verfahren vor")
    assert call.turn.cue("de") == "Beantworte den Anruf: wem du antwortest, wer du bist und wo."


def test_a_cue_with_a_pattern_s_parameter_is_translated_before_it_is_filled():
    script = Script(LIBRARY.get("rct-drill-numbers"), 1)
    assert script.prose(script.scenario.start.cue)("de") == f"Übermittle: {script.values['train']}"


def test_every_sentence_of_every_call_has_german_and_no_open_blank():
    for scenario in LIBRARY.scenarios():
        script = Script(scenario, 1)
        texts = [scenario.briefing, scenario.title, scenario.topic_title, scenario.reconstruction]
        for step in scenario.steps.values():
            texts += [step.cue, step.note, *(label for label, _ in step.items)]
        for text in map(script.prose, filter(None, texts)):
            assert text("de") != text("en")
            assert not re.search("[{}]", text("de") + text("it") + text("en"))


def test_a_school_writes_german_beside_its_italian(tmp_path):
    scenario, problems = own_call(tmp_path, "Zug {train} ruft {caller.name}")
    script = Script(restore(scenario.source), 1)
    values = script.values
    assert problems == []
    assert [scenario.title(lang) for lang in ("de", "it", "en")] == ["Türen", "Porte", "Porte"]
    german = script.prose(script.scenario.briefing)("de")
    assert german == f"Zug {values['train']} ruft Comando {values['post']}"


def test_a_wrong_blank_in_a_school_s_german_is_reported(tmp_path):
    _, problems = own_call(tmp_path, "Zug {trian}")
    assert [problem.line for problem in problems] == [5]
    assert "den Wert 'trian' gibt es nicht; meintest du 'train'?" in problems[0].message("de")
