"""The built-in engine's search, lexicon and model file."""

import numpy as np
import pytest

from trainer.grading.heard import Listening, Slot
from trainer.speech.builtin import costs, head, lexicon
from trainer.speech.builtin.reading import Reader
from trainer.speech.builtin.sounds import Sounds
from trainer.speech.phonemes import PHONEMES


def sounds(word):
    return {"".join(PHONEMES[state] for state in path[::2]) for path in lexicon.states(word)}


def test_an_expected_value_has_no_advantage_in_the_likeliest_reading():
    for kind in ("digit", "letter", "name", "polar"):
        assert costs.EXPECTED[kind][costs.LIKELIEST] == costs.RIVAL[kind][costs.LIKELIEST]
        assert costs.EXPECTED[kind][costs.WARY] > costs.RIVAL[kind][costs.WARY]


def test_no_cost_is_negative():
    tables = (costs.EXPECTED, costs.RIVAL, costs.SKIP)
    assert min(cost for table in tables for row in table.values() for cost in row) >= 0


@pytest.mark.parametrize(
    ("word", "wanted"),
    [
        ("quebec", {"kebek", "kuebek", "kvebek"}),
        ("charlie", {"Carli", "Sarli"}),
        ("schlanders", {"Slanders"}),
        ("cinque", {"Cinkue"}),
    ],
)
def test_words_have_their_italian_and_german_sounds(word, wanted):
    assert wanted <= sounds(word)


def test_the_weights_are_small():
    assert head.WEIGHTS.stat().st_size <= 5_000_000


def read(frames, *slots, reading=costs.LIKELIEST):
    """The words, where each character is a frame of a phoneme that is beyond doubt."""
    scores = np.full((len(frames) + 1, len(PHONEMES)), -20, np.float32)
    scores[np.arange(len(scores)), [PHONEMES.index(sound) for sound in f"{frames}_"]] = 0
    reader = Reader(Listening((slots,), ("giusto",)))
    reader.advance(0, scores)
    return [span.text for span in reader.spans(reading, Sounds(scores))]


def test_an_unlisted_name_does_not_run_on_across_a_pause():
    frames = "_".join("bruniko") + "_" * 25 + "_".join("pato")
    assert read(frames, Slot("name", ()), Slot("locution", ("passo",))) == ["brunico", "passo"]


def test_a_preposition_may_share_its_vowel_with_the_name_after_it():
    slots = Slot("word", ("da",)), Slot("name", ("berti",), ("alberti",))
    assert read("_".join("dalberti"), *slots, reading=costs.LENIENT) == ["da", "alberti"]
