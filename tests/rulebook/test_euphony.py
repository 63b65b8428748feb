"""Words that change with the value that follows them."""

import re

import pytest

from trainer.core.text import Text
from trainer.italian.euphony import joined, within_sentence
from trainer.rulebook.library import Library
from trainer.rulebook.template import fill_prose
from trainer.rulebook.values import draw


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("treno 12 a Ambrì", "treno 12 ad Ambrì"),
        ("A Airolo piove. A Adrano no.", "Ad Airolo piove. Ad Adrano no."),
        ("dal binario B3 a A4", "dal binario B3 ad A4"),
        ("il 8 marzo 2026", "l'8 marzo 2026"),
        ("Il 8238 del 8 aprile, dal 8 al 80", "L'8238 dell'8 aprile, dall'8 all'80"),
        ("il 1 aprile 2026", "il primo aprile 2026"),
        ("oggi 1 luglio 2028", "oggi primo luglio 2028"),
    ],
)
def test_a_word_is_joined_to_the_next(written, said):
    assert joined(written) == said == joined(said)


@pytest.mark.parametrize(
    "text",
    [
        "a Osogna",
        "binario A Airolo",
        "da Ambrì",
        "il 11 agosto",
        "il 21 aprile",
        "al km 8",
        "binario 1",
    ],
)
def test_other_words_stay(text):
    assert joined(text) == text


def test_a_value_is_found_again_in_its_sentence():
    assert within_sentence("1 aprile 2026") in joined("il 1 aprile 2026")
    assert within_sentence("Ambrì") == "Ambrì"


def test_only_italian_prose_is_joined():
    text = fill_prose(Text("A {here} signal.", "Un segnale a {here}."), {"here": "Ambrì"})
    assert (text("en"), text("it")) == ("A Ambrì signal.", "Un segnale ad Ambrì.")


def test_no_built_in_line_has_a_clash():
    clash = re.compile(r"\ba A\w|\b(il|del|dal) (8|1 [a-z])")
    for scenario in Library().scenarios():
        for seed in range(10):
            values = draw(scenario.values, scenario.line, str(seed))
            blanks = values | {f"{name}.spelled": "" for name in values}
            lines = [step.say.model(blanks) for step in scenario.steps.values()]
            lines.append(fill_prose(scenario.briefing, blanks)("it"))
            assert [line for line in lines if clash.search(line)] == []
