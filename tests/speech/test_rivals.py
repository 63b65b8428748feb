"""The words that each expected word is held against."""

import pytest

from trainer.grading.heard import Slot
from trainer.speech import dictionary, rivals


def words(form, kind="word", listed=()):
    return {rival.word for rival in rivals.of_slot(Slot(kind, (form,), listed))}


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("blocco", "sblocco"), ("abilitato", "disabilitato"), ("regolare", "irregolare"),
        ("aprire", "riaprire"), ("incluso", "escluso"), ("interrotta", "ininterrotta"),
        ("partirà", "partiva"), ("superato", "superate"), ("chiudo", "chiude"),
        ("fermare", "firmare"), ("treno", "freno"), ("dal", "al"), ("dall'", "all'"),
    ],
)  # fmt: skip
def test_a_syllable_off_is_a_rival_both_ways(one, other):
    assert other in words(one)
    assert one in words(other)


@pytest.mark.parametrize(
    ("name", "other"),
    [("rossi", "grossi"), ("martini", "marini"), ("rivera", "riviera"), ("zurlini", "zurlino")],
)
def test_names_have_similar_names(name, other):
    assert other in words(name, "name")


def test_a_word_that_no_dictionary_has_still_gains_and_loses_a_prefix():
    assert dictionary.entry_of("zavorrabile") is None
    assert "inzavorrabile" in words("zavorrabile")
    assert "zavorrabile" in words("diszavorrabile")


def test_each_word_of_a_phrase_has_its_rivals():
    assert {"agente di condotto", "agenti di condotta"} <= words("agente di condotta")


def test_no_rival_sounds_like_the_word_or_repeats_a_listed_one():
    assert "rosi" not in words("rossi", "name")
    assert "sblocco" not in words("blocco", "polar", listed=("sblocco",))


def test_a_minor_word_is_only_held_against_da():
    assert words("alla", "minor") == {"dalla"}
    assert words("della", "minor") == set()


def test_digits_and_negations_get_no_more_rivals():
    assert words("sette", "digit") == words("non", "polar") == set()
