"""Spellings, grammar and doubt, with ordinary Italian words standing in for a model's."""

import itertools
from collections import Counter
from pathlib import Path
from types import SimpleNamespace

import pytest

from trainer import grading
from trainer.core import paths
from trainer.core.errors import TrainerError
from trainer.grading.heard import Listening, Slot
from trainer.italian.spelling import is_word
from trainer.speech.vosk import doubt, library, spelling
from trainer.speech.vosk.grammar import Grammar
from trainer.speech.vosk.library import Alternative, VoskWord
from trainer.speech.vosk.spelling import Speller

DIGITS = tuple("zero uno due tre quattro cinque sei sette otto nove".split())
TABLE = spelling.read_table(paths.PHRASEOLOGY / spelling.TABLE)
ITALIAN = Speller(
    lambda word: word in ("[unk]", "o", "sogna", "roma", "milano") or is_word(word), TABLE
)


def speller(words, **table):
    return Speller(set(words.split()).__contains__, table)


def slot(kind, form, choices=()):
    return Slot(kind, (form,), tuple(choice for choice in choices if choice != form))


def listening(*slots):
    return Listening((slots,), (*DIGITS, "non", "roma"))


def tokens(text):
    """Half a second for each word. `_` is silence, `a+b` share their time, `a?` is unsure."""
    found = []
    for at, group in enumerate(text.split()):
        parts = [] if group == "_" else group.split("+")
        for n, part in enumerate(parts):
            times = ((at + edge / len(parts)) / 2 for edge in (n, n + 1))
            found.append(VoskWord(part.rstrip("?"), *times, 0.3 if part.endswith("?") else 1.0))
    return tuple(found)


def weighed(grammar, heard, guided, free):
    return doubt.weigh(grammar, heard, *([[Alternative(tokens(t), 0)]] for t in (guided, free)))


def shown(words):
    return " ".join(word.text + "?" * word.doubtful for word in words)


def test_the_table_adds_to_a_word_only_what_the_model_has():
    table = {"faido": (("fai", "do"), ("fa", "ido"))}
    assert speller("fai do fa", **table).spellings("faido") == (("fai", "do"),)
    assert speller("fai do faido", **table).spellings("faido") == (("faido",), ("fai", "do"))


@pytest.mark.parametrize(
    ("word", "known", "spelt"),
    [
        ("disinserita", "di dis inserita in", "dis inserita"),
        ("sfrenata", "frenata s s'", "s' frenata"),
        ("all'ora", "all' ora", "all' ora"),
        ("kilo", "chilo", "chilo"),
        ("lavorgo", "lavor lavo go", "lavor go"),
        ("cadenazzo", "cade nazzo ca de", "cade nazzo"),
        ("rabla", "ra blà", "ra blà"),
        ("spondigna", "spon digna", "spon digna"),
        ("coldrano", "col rano", "col rano"),
    ],
)
def test_a_missing_word_is_spelt_automatically(word, known, spelt):
    assert speller(known).spellings(word) == (tuple(spelt.split()),)


@pytest.mark.parametrize("word", ["tre", "melide", "x" * 5000, "..."])
def test_no_spelling_is_better_than_a_poor_one(word):
    assert speller("re me t l").spellings(word) == ()


def test_a_school_adds_to_the_table(home):
    own = home / "phraseology" / spelling.TABLE
    own.parent.mkdir(parents=True)
    own.write_text("Ambrì: Am brì\r\nFaido: [fa ido]\r\n", encoding="utf-16")
    table = spelling.load_table()
    assert table["ambrì"] == (("am", "brì"),)
    assert table["faido"] == (("fa", "ido"), *TABLE["faido"])
    own.write_text("faido: fai do\nbodio: {bo: dio}\n", encoding="utf-8")
    with pytest.raises(TrainerError, match=r"sound-alikes\.yaml:2"):
        spelling.load_table()


def phrases(text):
    return Grammar(grading.listening_for(grading.Expectation(text)), ITALIAN).phrases


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("9430", "9431"),
        ("9430", "7777"),
        ("C42", "D42"),
        ("Taverne", "Melide"),
        ("inserita", "disinserita"),
    ],
)
def test_the_grammar_does_not_reveal_the_expected_value(one, other):
    text = "Capito, treno 9430, segnale C42 a Taverne, linea inserita, rispondere"
    assert phrases(text) == phrases(text.replace(one, other))


def test_rivals_weigh_the_same_as_the_expected_value_everywhere():
    places = ("faido", "roma", "milano")
    heard = listening(
        slot("word", "treno"),
        slot("digit", "nove", DIGITS),
        slot("digit", "nove", DIGITS),
        slot("name", "faido", places),
    )
    counts = Counter(Grammar(heard, ITALIAN).phrases)
    for pattern in ("{}", "treno {}", "{} nove", "nove {}", "{} roma"):
        [weight] = {counts[pattern.format(digit)] for digit in DIGITS}
        assert weight > 0
    assert counts["nove fai do"] == counts["nove roma"] == counts["nove milano"]
    assert counts["non treno"] and counts["[unk]"]
    assert all(map(ITALIAN.knows, " ".join(counts).split()))


def test_sound_alikes_are_read_back_as_our_words():
    grammar = Grammar(listening(slot("name", "faido", ["osogna"]), slot("word", "o")), ITALIAN)
    words = [word for word, _ in grammar.read(tokens("o sogna o fai do [unk]"))]
    assert [(word.text, word.start, word.end, word.known) for word in words] == [
        ("osogna", 0, 1, True),
        ("o", 1, 1.5, True),
        ("faido", 1.5, 2.5, True),
        ("[unk]", 2.5, 3, False),
    ]


def test_two_words_share_a_spelling_only_if_they_sound_the_same():
    heard = listening(slot("polar", "sfrenata", ["frenata"]), slot("name", "kilo", ["chilo"]))
    grammar = Grammar(heard, speller("frenata chilo"))
    assert shown(word for word, _ in grammar.read(tokens("frenata chilo"))) == "frenata kilo"
    assert grammar.missing == ["sfrenata"]


def test_a_rough_spelling_never_swallows_words_that_may_be_said():
    heard = Listening(((slot("word", "tre"),),), ("no", "uno", "trentuno", "ventitré", "venti"))
    rough = speller("tre no uno venti")
    assert rough.spellings("trentuno") == (("tre", "no", "uno"),)
    read = Grammar(heard, rough).read(tokens("tre no uno venti tre"))
    assert shown(word for word, _ in read) == "tre no uno ventitré"


@pytest.mark.parametrize(
    ("place", "missing"),
    [
        (slot("name", "xqz", ["roma"]), ["xqz"]),
        (slot("polar", "avanti", ["xqz"]), ["xqz"]),
        (slot("name", "roma", ["xqz"]), []),
        (slot("minor", "xqz"), []),
        (Slot("word", ("xqz", "treno")), []),
    ],
)
def test_a_word_is_missing_where_the_verdict_depends_on_it(place, missing):
    assert Grammar(listening(place), speller("roma avanti treno")).missing == missing


ORDER = listening(
    slot("word", "treno"),
    slot("digit", "sette", DIGITS),
    slot("digit", "due", DIGITS),
    slot("name", "faido", ["roma"]),
    slot("polar", "occupato", ["libero"]),
)


@pytest.mark.parametrize(
    ("guided", "free", "words"),
    [
        ("treno sette fai+do", "tre+no sette fa+ido", "treno sette faido"),
        ("treno sette", "treno sete", "treno sette"),
        ("treno sette", "freno sette", "freno? sette"),
        ("treno fai+do", "treno lamone", "treno lamone?"),
        ("treno fai+do", "treno lamone?", "treno faido?"),
        ("treno sette", "ciao? sette", "treno sette"),
        ("treno sette", "ciao sette", "ciao? sette"),
        ("treno fai+do", "treno caldo", "treno caldo?"),
        ("treno sette", "treno sei", "treno sei?"),
        ("treno sette", "treno _", "treno sette?"),
        ("treno occupato", "treno non+occupato", "treno non? occupato?"),
        ("treno _ due", "treno fermo due", "treno fermo? due"),
        ("treno _ due", "treno eh? due", "treno due"),
        ("treno [unk] [unk]", "treno boh? _", "treno boh?"),
        ("", "", ""),
    ],
)
def test_the_free_decoding_puts_forced_words_in_doubt(guided, free, words):
    assert shown(weighed(Grammar(ORDER, ITALIAN), ORDER, guided, free).words) == words


def among(*stretches):
    """Each stretch maps its readings to how far they are behind the best."""
    stretches = [
        [Alternative(tokens("_ " * 10 * at + text), nats) for text, nats in readings.items()]
        for at, readings in enumerate(stretches)
    ]
    return doubt.weigh(Grammar(ORDER, ITALIAN), ORDER, stretches, stretches)


def rivals(*stretches):
    return list(map(shown, among(*stretches).rivals))


def test_rivals_too_many_to_list_put_the_words_in_doubt():
    articles = itertools.islice(itertools.product(*[("la", "le")] * 6), library.ALTERNATIVES)
    crowded = {" ".join(each): n / 100 for n, each in enumerate(articles)}
    assert all(word.doubtful for word in among(crowded).words)
    assert all(word.doubtful for word in among(*[{"due": 0, "tre": 1}] * 31).words)
    assert not any(word.doubtful for word in among(*[{"due": 0, "tre": 1}] * 30).words)


def test_only_close_readings_are_rivals():
    readings = {"treno sette": 0, "treno sette [unk]": 1, "treno": 2, "treno sei": 4.5}
    assert rivals(readings, {"due": 0}) == ["treno due"]


def test_two_close_slips_leave_the_right_reading_among_the_rivals():
    assert rivals({"treno sei": 0, "treno sette": 1}, {"tre": 0, "due": 2}) == [
        "treno sette due",
        "treno sette tre",
        "treno sei due",
    ]


def test_combinations_of_small_doubts_do_not_crowd_out_a_digit():
    articles = itertools.product(*[("la", "le")] * 5)
    readings = {" ".join(each) + " sette": each.count("le") / 10 for each in articles}
    assert "la la la la la sei" in rivals(readings | {"la la la la la sei": 3})


@pytest.mark.parametrize(
    ("free", "verdict"),
    [
        ("capito fermare a melide rispondere", "pass"),
        ("capito fermare a zurigo rispondere", "unclear"),
        ("capito non+fermare a melide rispondere", "unclear"),
        ("oggi compro due banane mature", "unclear"),
    ],
)
def test_speech_forced_onto_the_right_answer_does_not_pass(free, verdict):
    expectation = grading.Expectation("Capito, fermare a Melide, rispondere")
    listening = grading.listening_for(expectation)
    grammar = Grammar(listening, Speller(lambda _: True, {}))
    heard = weighed(grammar, listening, "capito fermare a melide rispondere", free)
    assert grading.grade_heard(expectation, heard).verdict == verdict


@pytest.mark.parametrize(
    ("expected", "guided", "free"),
    [
        ("sblocco eseguito", "sblocco eseguito", "blocco? eseguito"),
        ("blocco eseguito", "blocco eseguito", "sblocco? eseguito"),
        ("personale abilitato", "personale abilitato", "personale disabilitato?"),
        ("personale abilitato", "personale _ abilitato", "personale dis? abilitato"),
        ("transito possibile", "transito ehm+possibile", "transito impossibile?"),
        ("il treno partirà", "il treno partirà", "il treno partiva"),
        ("manovra dal deposito", "manovra dal deposito", "manovra al? deposito"),
        ("firmato capomovimento Alberti", "firmato capomovimento alberti", None),
    ],
)
def test_a_word_a_syllable_off_does_not_pass_and_the_right_one_does(expected, guided, free):
    expectation = grading.Expectation(f"Capito, {expected}, rispondere")
    listening = grading.listening_for(expectation)
    grammar = Grammar(listening, Speller(lambda _: True, {}))

    def verdict(guided, free):
        texts = (f"capito {text} rispondere" for text in (guided, free))
        return grading.grade_heard(expectation, weighed(grammar, listening, *texts)).verdict

    assert verdict(guided, free or guided.replace("alberti", "alberto")) == "unclear"
    assert verdict(expected.lower(), expected.lower()) == "pass"


def test_a_word_with_another_prefix_weighs_as_much_as_the_expected_one():
    counts = Counter(
        Grammar(listening(slot("word", "lo"), slot("word", "sblocco")), ITALIAN).phrases
    )
    assert counts["lo blocco"] == counts["lo sblocco"] > 0


@pytest.mark.parametrize("words", ["treno fermo", "treno", "treno fermo a roma"])
def test_a_word_that_the_model_cannot_write_blames_nobody(words):
    expectation = grading.Expectation("Treno fermo a Zurigo")
    listening = grading.listening_for(expectation)
    heard = weighed(Grammar(listening, speller("treno fermo a roma")), listening, words, words)
    assert grading.grade_heard(expectation, heard).verdict == "unclear"


@pytest.mark.parametrize(
    "empty", ['{"text": ""}', '{"alternatives" : [{"text": "", "confidence" : 1.0}] }', "null"]
)
def test_a_result_with_no_words(empty):
    assert library.parse(empty) == [Alternative((), 0)]


def test_decimal_commas_of_an_italian_locale():
    result = """{"alternatives" : [{"confidence" : -1,500000, "text" : "sì", "result" : [{
        "end" : 1,020000, "start" : 0,300000, "word" : "sì"}]}, {"confidence" : -4,000000}]}"""
    assert library.parse(result) == [
        Alternative((VoskWord("sì", 0.3, 1.02),), 0),
        Alternative((), 2.5),
    ]


@pytest.mark.parametrize(
    ("platform", "short_name", "given", "moves"),
    [
        ("linux", "", None, False),
        ("win32", "NICCOL~1", "NICCOL~1", False),
        ("win32", "", ".", True),
    ],
)
def test_an_accented_folder_moves_the_process_only_as_a_last_resort(
    tmp_path, monkeypatch, platform, short_name, given, moves
):
    folder = tmp_path / "Niccolò"
    folder.mkdir()
    kernel = SimpleNamespace(GetShortPathNameW=lambda _, out, __: setattr(out, "value", short_name))
    monkeypatch.setattr(library, "sys", SimpleNamespace(platform=platform))
    monkeypatch.setattr(library.ctypes, "CDLL", lambda _: kernel)
    name, where = library._opened(lambda name: (name, Path.cwd()), folder)
    assert (name, where == folder) == (given or str(folder), moves)
