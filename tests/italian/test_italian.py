"""Number words, tokens and typos."""

import random

import pytest

from trainer.italian import numbers, spelling
from trainer.italian.tokens import keys


@pytest.mark.parametrize(
    ("words", "digits"),
    [
        ("ventotto", "28"),
        ("ventuno", "21"),
        ("centottanta", "180"),
        ("centootto", "108"),
        ("milleuno", "1001"),
        ("duemilaventisei", "2026"),
        ("ottomila duecento trentotto", "8238"),
        ("nove mila quattro cento trenta", "9430"),
        ("diciottomilacinquecentocinquantadue", "18552"),
        ("ottantadue trentotto", "8238"),
        ("settanta zero quattro", "7004"),
        ("due milioni", "2000000"),
    ],
)
def test_number_words_are_read(words, digits):
    assert numbers.read(words.split()) == digits


def test_every_number_is_read_back_from_its_word():
    for value in (*range(2000), *random.Random(0).sample(range(1_000_000), 500)):
        assert numbers.parse(numbers.whole(value)) == value


@pytest.mark.parametrize("word", ["", "treno", "unomila", "millemille", "centocento", "milano"])
def test_other_words_are_no_numbers(word):
    assert numbers.parse(word) is None


def test_a_split_number_may_be_read_both_ways():
    assert numbers.can_read(["venti", "due"], "22") and numbers.can_read(["venti", "due"], "202")
    assert not numbers.can_read(["venti", "due"], "220")


def test_tokens_ignore_case_accents_and_invisible_characters():
    assert keys("\ufeffD’USCITA\u00a0velocita\u0300 Ｃ４2") == (
        "d",
        "uscita",
        "velocita",
        "c",
        "42",
    )


@pytest.mark.parametrize(
    ("typed", "word", "forgiven"),
    [
        ("personle", "personale", True),
        ("sengale", "segnale", True),
        ("ecezzionalmente", "eccezionalmente", True),
        ("contratto", "contatto", False),
        ("omettete", "emettete", False),
        ("avanzereste", "avanzerete", False),
        ("emetete", "emettete", True),
        ("sfermare", "fermare", False),
        ("disposizione", "posizione", False),
        ("deragliata", "deragliato", False),
        ("pre", "per", False),
    ],
)
def test_a_typo_is_never_another_word(typed, word, forgiven):
    assert spelling.is_typo(typed, word) == forgiven
