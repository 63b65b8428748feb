import pytest

from trainer.italian import verbs
from trainer.italian.tokens import fold


@pytest.mark.parametrize(
    ("word", "infinitive", "tense", "person"),
    [
        ("entriamo", "entrare", "present", 1),
        ("bloccherà", "bloccare", "future", 3),
        ("disinserisco", "disinserire", "present", 1),
        ("parte", "partire", "present", 3),
        ("rimanga", "rimanere", "subjunctive", 0),
        ("mantengo", "mantenere", "present", 1),
        ("disposto", "disporre", "participle", 0),
        ("dovrebbe", "dovere", "conditional", 3),
        ("era", "essere", "imperfect", 3),
    ],
)
def test_a_form_has_its_tense_and_person(word, infinitive, tense, person):
    assert (word, infinitive, tense, person) in verbs.conjugate(infinitive)


@pytest.mark.parametrize(
    ("word", "infinitive"), [("fermarmi", "fermare"), ("predisporrò", "predisporre")]
)
def test_a_word_leads_back_to_its_verb(word, infinitive):
    assert infinitive in {form.infinitive for form in verbs.analyse(fold(word))}
