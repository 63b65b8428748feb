"""A school's folder that was written for the first release."""

from pathlib import Path

from trainer.dialogue import Script
from trainer.rulebook.library import Library

FOLDER = Path(__file__).with_name("released_school")


def test_it_has_no_problem_and_its_model_answers_pass(cli):
    ran = cli("validate", FOLDER)
    assert (ran.status, ran.out.split()[:2]) == (0, ["No", "problems"])


def test_its_calls_say_what_they_said_then():
    released = FOLDER.with_suffix(".txt").read_text("utf-8").splitlines()
    library = Library(FOLDER)
    lines = []
    for id in dict.fromkeys(line.split()[0] for line in released):
        script = Script(library.get(id), 2)
        steps = script.scenario.main_path()
        lines += [f"{id} {step.by}: {script.text(step.say)}" for step in steps]
    assert lines == released


def test_a_built_in_call_changes_a_name_within_the_school_s_own_pattern():
    script = Script(Library(FOLDER).get("rct-reversing"), 1)
    call_ups = [script.text(step.say) for step in script.scenario.main_path() if step.identifies]
    assert call_ups == [
        "qui AdC del treno 7010 al km 71.8, passo",
        "qui AdC del treno 7010 a Lasa, passo",
    ]
