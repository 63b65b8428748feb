"""Rivals, transcripts and second opinions, on made-up scores and with a stand-in for Whisper."""

from types import SimpleNamespace

import numpy as np
import pytest

from trainer.core.types import RATE
from trainer.grading import Expectation, grade_heard, listening_for
from trainer.speech.builtin import costs, dictionary_search, fit, graph, lexicon, viterbi
from trainer.speech.builtin.reading import Reader
from trainer.speech.builtin.shared_whisper import SharedWhisper
from trainer.speech.builtin.sounds import FRAME_S, Sounds
from trainer.speech.builtin.transmission import BuiltinTransmission
from trainer.speech.phonemes import PHONEMES
from trainer.speech.recogniser import on_second_opinion
from trainer.speech.whisper.transcript import Transcript, WrittenWord


def scores_of(said, blurred=None):
    """Each sound of `said` beyond doubt. `blurred` makes one sound nearly as likely as another."""
    sounds = "".join(lexicon.pronunciations(word)[0] for word in said.split())
    frames = "__" + "__".join(sounds) + "__"
    scores = np.full((len(frames), len(PHONEMES)), -20, np.float32)
    scores[np.arange(len(frames)), [PHONEMES.index(sound) for sound in frames]] = 0
    for sound, other in (blurred or {}).items():
        scores[frames.index(sound), PHONEMES.index(other)] = -5
    return scores


class Whisper:
    """Writes one text whatever it hears, and likes a wording by the words that it shares."""

    def __init__(self, text):
        self.text, self.encodings, self.scored = text, 0, []

    def encode(self, samples):
        self.encodings += 1
        return self

    def transcript(self):
        return Transcript(tuple(WrittenWord(word, 0, 0, 1) for word in self.text.split()))

    def log_probabilities(self, texts, whole):
        self.scored += texts
        own = self.text.lower().split()
        strange = ([w for w in t.lower().strip(".").split() if w not in own] for t in texts)
        return [-12.0 * len([w for w in words if w not in SPOKEN_NUMBERS]) for words in strange]


SPOKEN_NUMBERS = {"quattro", "due", "quarantadue", "ci", "charlie"}


def transmission(scores, text, whisper=None):
    windows = SimpleNamespace(feed=lambda samples: (), finish=lambda: (0, scores))
    listening = listening_for(Expectation(text))
    made = BuiltinTransmission(windows, listening, whisper and SharedWhisper(whisper))
    length = int(len(scores) * FRAME_S * RATE)
    made.feed(np.random.default_rng(0).normal(0, 0.1, length).astype(np.float32))
    return made


def graded(said, text, whisper=None, blurred=None):
    heard = transmission(scores_of(said, blurred), text, whisper).finish()
    return grade_heard(Expectation(text), heard).verdict, heard.text


NEAR_MISSES = [
    ("scambio in blocco", "scambio in sblocco"),
    ("porta abilitata", "porta disabilitata"),
    ("manovra possibile", "manovra impossibile"),
    ("carrello incluso", "carrello escluso"),
    ("bisogna aprire", "bisogna riaprire"),
    ("chiedo di virare", "chiedo di disvirare"),
    ("il treno partirà", "il treno partiva"),
    ("segnale superato", "segnale superate"),
    ("guasto al freno", "guasto al treno"),
    ("corsa dal ponte", "corsa al ponte"),
    ("firmato capomovimento Martini", "firmato capomovimento Marini"),
    ("fermo a Rivera", "fermo a Riviera"),
]


@pytest.mark.parametrize(("said", "sent"), [*NEAR_MISSES, *(pair[::-1] for pair in NEAR_MISSES)])
def test_a_syllable_off_is_heard_as_it_was_said(said, sent):
    assert graded(said.lower(), sent, Whisper(said)) == ("fail", said.lower())
    assert graded(said.lower(), said, Whisper(said)) == ("pass", said.lower())


def test_a_prefix_is_not_lost_in_the_word_before_it():
    said = "chiedo disabilitare"
    assert graded(said, "chiedo di abilitare", Whisper(said)) == ("fail", said)


def test_a_hesitation_before_a_word_is_still_a_hesitation():
    assert graded("manovra ehm pronta", "manovra pronta", Whisper("manovra pronta"))[0] == "pass"


@pytest.mark.parametrize(
    ("whisper", "verdict"),
    [(Whisper("guasto al treno"), "pass"), (Whisper("guasto al freno"), "fail"), (None, "unclear")],
)
def test_a_second_opinion_settles_a_blurred_sound(whisper, verdict):
    assert graded("guasto al freno", "guasto al treno", whisper, {"f": "t"})[0] == verdict


def test_a_clear_readback_and_a_clear_wrong_digit_need_no_second_opinion():
    whisper = Whisper("")
    assert graded("binario quattro libero", "binario 4 libero", whisper)[0] == "pass"
    assert graded("binario sette libero", "binario 4 libero", whisper)[0] == "fail"
    assert whisper.encodings == 0


def test_whisper_cannot_overrule_a_clear_digit():
    said = "domani mattina binario sette"
    assert graded(said, "binario 4", Whisper("domani mattina binario 4")) == ("fail", said)


def test_whisper_cannot_rule_out_a_prefix_that_was_clearly_said():
    assert graded("telo slegato", "telo legato", Whisper("telo legato"), {"s": "_"})[0] != "pass"


def test_whisper_cannot_rule_out_a_repeated_digit():
    whisper = Whisper("treno 587")
    whisper.log_probabilities = lambda texts, whole: [-12.0 * t.count("otto") for t in texts]
    scores = scores_of("treno cinque otto otto sette")
    second_otto = slice(2 + 3 * 14, 2 + 3 * 17)
    scores[second_otto, 0] = np.maximum(scores[second_otto, 0], -1.5)
    heard = transmission(scores, "treno 587", whisper).finish()
    assert whisper.encodings == 1
    assert grade_heard(Expectation("treno 587"), heard).verdict != "pass"


@pytest.mark.parametrize("spoken", ["charlie quattro due", "ci quarantadue", "ci quattro due"])
def test_numbers_and_letters_come_out_as_they_were_spoken(spoken):
    said = f"abbiamo trovato chiuso {spoken} stamattina presto"
    whisper = Whisper("Abbiamo trovato chiuso C42 stamattina presto")
    assert graded(said, "Giusto, terminato", whisper) == ("fail", said)


def test_words_that_whisper_invents_are_dropped():
    whisper = Whisper("domani mattina sottotitoli a cura della redazione")
    assert graded("domani mattina", "Giusto, terminato", whisper)[1] == "domani mattina"


def test_without_whisper_unknown_speech_is_unclear():
    assert graded("domani mattina andiamo via", "Giusto, terminato")[0] == "unclear"


def test_where_whisper_loops_the_rest_is_unclear():
    whisper = Whisper("domani")
    whisper.transcript = lambda: Transcript((WrittenWord("domani", 0, 0, 1),), complete=False)
    assert graded("domani mattina andiamo via", "Giusto, terminato", whisper)[0] == "unclear"


def test_a_second_opinion_is_announced_and_is_worked_out_once():
    whisper, announced = Whisper("domani mattina andiamo via"), []
    made = transmission(scores_of(whisper.text), "Giusto, terminato", whisper)
    with on_second_opinion(lambda: announced.append(whisper.encodings)):
        first = made.finish()
    assert announced == [0]
    assert made.finish() == first
    assert whisper.encodings == 1


def test_words_have_the_times_of_their_sounds():
    whisper = Whisper("domani mattina andiamo via")
    words = transmission(scores_of(whisper.text), "Giusto", whisper).finish().words
    sounds_before = [0, 6, 12, 19]
    starts = [(2 + 3 * count) * FRAME_S for count in sounds_before]
    assert [word.start for word in words] == pytest.approx(starts, abs=0.1)


def test_the_dictionary_search_finds_words_and_elisions():
    heard = Sounds(scores_of("vedo l'uscita dell'albergo"))
    found = dictionary_search.words(heard, 0, len(heard))
    assert [span.text for span in found] == ["vedo", "l'uscita", "dell'albergo"]


def test_the_fit_counts_each_sound_that_is_lost_or_spare():
    right, lost, spare, none = fit.fits(scores_of("blocco"), [[(run,)] for run in RUNS])
    assert right == pytest.approx(0, abs=0.01)
    assert none < min(lost, spare) <= max(lost, spare) < -7


RUNS = ("bloko", "sbloko", "loko", "")
CLAUSES = [
    f"binario {a} {b} libero" for a in ("uno", "tre", "otto") for b in ("due", "sei", "nove")
]


def read_long(said, sent):
    scores = scores_of(" ".join(said))
    reader = Reader(listening_for(Expectation(", ".join(sent))))
    reader.advance(0, scores)
    return reader.spans(costs.LIKELIEST, Sounds(scores))


@pytest.mark.parametrize(
    "said",
    [CLAUSES * 3, CLAUSES[:2] + CLAUSES[-2:], CLAUSES * 2 + ["errore"] + CLAUSES * 3],
    ids=["whole", "most left out", "begun again"],
)
def test_a_pruned_search_follows_the_speaker(said):
    assert [span.text for span in read_long(said, CLAUSES * 3)] == " ".join(said).split()


def test_the_work_on_a_frame_does_not_grow_with_the_text(monkeypatch):
    widths = []
    step = viterbi._SearchedArcs.step

    def counted(self, nodes, frame):
        widths.append(len(self.columns))
        return step(self, nodes, frame)

    monkeypatch.setattr(viterbi._SearchedArcs, "step", counted)
    read_long(CLAUSES * 2, CLAUSES * 20)
    _, arcs = graph.build(listening_for(Expectation(", ".join(CLAUSES * 20))))
    assert max(widths) < sum(len(arc.states) for arc in arcs) / 5
