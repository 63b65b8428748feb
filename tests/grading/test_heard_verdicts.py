"""A verdict on heard words stands only if the audio leaves no doubt."""

import pytest

from trainer.core.text import Text
from trainer.grading import Expectation, Field, grade_heard

TRAIN = Field("train", "8238", Text("Train number", "Numero del treno"))
ORDER = Expectation("Capito, treno 8238 non è partito da Bodio, rispondere", fields=(TRAIN,))
RIGHT = "capito treno otto due tre otto non è partito da bodio rispondere"
NINE = RIGHT.replace("tre otto", "tre nove")


@pytest.mark.parametrize(
    ("old", "new", "verdict"),
    [
        ("treno", "?ta treno", "pass"),
        ("due", "due ?eeeem", "pass"),
        ("treno", "ehm~ treno", "pass"),
        ("è", "è~", "pass"),
        ("treno", "?lentamente treno", "fail"),
        ("treno", "?treno", "fail"),
        ("treno", "trenno", "fail"),
        ("bodio", "?bodio", "fail"),
        ("due", "?due", "unclear"),
        ("due", "due ?sai", "unclear"),
        ("due tre", "due tre ?nta", "unclear"),
        ("due", "due ?nto", "unclear"),
        ("otto", "otto ?mia", "unclear"),
        ("due tre", "due tre ?dic", "unclear"),
        ("treno", "treno ?nta", "pass"),
        ("non", "?non", "unclear"),
        ("treno", "?nom treno", "unclear"),
        ("due", "due~", "unclear"),
        ("due", "nove~", "unclear"),
        ("non è", "è~", "unclear"),
        ("bodio", "faido~", "unclear"),
        ("bodio", "bodio ?lentamente~", "unclear"),
        ("capito treno otto", "capito~ treno sette", "fail"),
    ],
)
def test_unknown_and_doubtful_words(old, new, verdict, heard):
    assert grade_heard(ORDER, heard(RIGHT.replace(old, new, 1))).verdict == verdict


def test_a_sound_like_a_prefix_is_no_hesitation(heard):
    result = grade_heard(Expectation("La linea è inserita"), heard("la linea è ?dis inserita"))
    assert result.verdict == "unclear"


@pytest.mark.parametrize("readings", [(RIGHT, NINE), (NINE, RIGHT)])
def test_readings_that_disagree_name_the_field_and_the_cause(readings, heard):
    result = grade_heard(ORDER, heard(*readings, problems=("noisy",)))
    (hint,) = result.findings
    assert (result.verdict, result.score, result.problems) == ("unclear", None, ("noisy",))
    assert (hint.code, hint.fault, hint.field, hint.expected) == ("unclear", False, "train", "8238")
    assert (hint.start, hint.end) == (1.0, 2.9)
    assert hint.message.it.startswith("Numero del treno") and "rumore" in hint.message.it
    assert [pair.expected for pair in result.alignment if pair.status == "unclear"] == ["8-2-3-8"]


def test_readings_that_all_pass_pass(heard):
    assert grade_heard(ORDER, heard(RIGHT, RIGHT.replace("è", "ehm"))).verdict == "pass"


def test_readings_that_all_fail_give_the_findings_of_the_likeliest(heard):
    result = grade_heard(ORDER, heard(NINE, RIGHT.replace("bodio", "faido")))
    assert [(f.code, f.heard) for f in result.findings] == [("wrong_value", "8239")]


@pytest.mark.parametrize("text", ["", "ehm", "?brrr ?tac", "capito~ grazie~", "treno~"])
def test_nothing_surely_heard_is_unclear(text, heard):
    assert grade_heard(ORDER, heard(text)).verdict == "unclear"


def test_silence_is_no_pass_even_where_every_word_may_be_left_out(heard):
    expectation = Expectation("Capito, rispondere", optional_locutions=True)
    result = grade_heard(expectation, heard("", problems=("silent",)))
    assert result.verdict == "unclear"
    assert "microphone" in result.findings[0].message.en


def test_doubt_everywhere_is_told_once(heard):
    result = grade_heard(ORDER, heard(" ".join(word + "~" for word in RIGHT.split())))
    assert [(f.start, f.end) for f in result.findings] == [(0, 5.9)]


def test_what_a_cut_recording_lacks_is_not_held_against_the_trainee(heard):
    cut = {"problems": ("cut_off",)}
    assert grade_heard(ORDER, heard("capito treno otto due", **cut)).verdict == "unclear"
    assert grade_heard(ORDER, heard(NINE.partition(" da")[0], **cut)).verdict == "fail"


def test_words_left_out_are_timed_by_their_neighbours(heard):
    (finding,) = grade_heard(ORDER, heard(RIGHT.replace("non è ", ""))).findings
    assert (finding.code, finding.start, finding.end) == ("wrong_meaning", 2.5, 3.4)
