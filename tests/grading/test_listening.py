"""The recogniser is given every rival of an expected value."""

from trainer.grading import Expectation, Field, grade_heard, listening_for
from trainer.italian.numbers import DIGITS

ORDER = Expectation(
    "Capito, AdC, il 3 maggio, segnale d'uscita C4 a Claro, km 2.5, è inserita, rispondere",
    fields=(Field("signal", "C4"), Field("place", "Claro"), Field("km", "2.5")),
)


def slots(*arguments, **options):
    return listening_for(*arguments, **options).sentences[0]


def test_each_place_has_its_rivals():
    by_form = {slot.forms[0]: slot for slot in slots(ORDER)}
    assert {*by_form["tre"].rivals, "tre"} == set(DIGITS)
    assert {"bravo", "x-ray", "ci", "como", "bologna"} <= set(by_form["charlie"].rivals)
    assert {"bodio", "rossi"} <= set(by_form["claro"].rivals)
    assert len(by_form["maggio"].rivals) == 11
    assert by_form["inserita"].rivals == ("disinserita",)
    assert by_form["d'uscita"].rivals == ("d'entrata",)
    assert by_form["a"].rivals == ("da",)
    assert {"passo", "terminato"} <= set(by_form["rispondere"].rivals)
    assert {"agente di condotta", "a di ci"} <= set(by_form["adc"].forms)


def test_every_form_passes_and_no_rival_does(heard):
    sentence = slots(ORDER)
    words = [slot.forms[0] for slot in sentence]
    for at, slot in enumerate(sentence):
        for word in (*slot.forms, *slot.rivals):
            result = grade_heard(ORDER, heard(" ".join([*words[:at], word, *words[at + 1 :]])))
            assert result.verdict == ("pass" if word in slot.forms else "fail"), word


def test_an_open_field_favours_no_value():
    fields = {"signal": "Z987", "place": "Bodio", "km": "31.25"}
    text = "Capito, AdC, il 3 maggio, segnale d'uscita {signal} a {place}, km {km}, è inserita, rispondere"  # noqa: E501
    other = Expectation(text.format(**fields), fields=tuple(map(Field, fields, fields.values())))
    one, two = (slots(each, open_fields=fields) for each in (ORDER, other))
    assert [slot.kind for slot in one if not slot.forms] == [
        "letter",
        "digit",
        "name",
        *["digit"] * 2,
    ]
    assert [s for s in one if s.kind != "name"] == [s for s in two if s.kind != "name"]


def test_the_vocabulary_is_small_and_has_the_wrong_forms():
    words = listening_for(ORDER).vocabulary
    assert {"mila", "quattrocento", "trenta", "errore", "ehm", "chiudo", "non", "emme"} <= set(
        words
    )
    assert len(words) == len(set(words)) < 400
    assert not any(character.isdigit() or character.isupper() for character in "".join(words))


def test_a_capital_in_an_ordinary_sentence_invites_no_station():
    assert {slot.kind for slot in slots(Expectation("Il Corsaro disse"))} == {"minor", "word"}


def test_with_no_expectation_the_words_are_heard_freely():
    listening = listening_for()
    assert not listening.sentences and "sette" in listening.vocabulary
