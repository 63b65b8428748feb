"""The real built-in recogniser on the bundled recordings."""

import csv

import numpy as np
import pytest

from tools import acoustics
from tools.fixtures import ORDER
from trainer.audio.decoding.decode import read_audio
from trainer.core import paths
from trainer.core.types import RATE
from trainer.grading import Expectation, grade_heard, listening_for
from trainer.speech.recogniser import hear

with (paths.AUDIO_FIXTURES / "cases.csv").open(encoding="utf-8", newline="") as file:
    CASES = list(csv.DictReader(file))
READY = "Capito, sono pronto, rispondere"


def clip(name):
    return read_audio(paths.AUDIO_FIXTURES / name)


def graded(recogniser, samples, text, rulebook="pct"):
    expectation = Expectation(text, rulebook)
    return grade_heard(expectation, hear(recogniser, samples, listening_for(expectation)))


@pytest.fixture(scope="module")
def order(recogniser):
    """The right readback of the order, encoded once, to be graded against any text."""
    transmission = recogniser.listen(listening_for(Expectation(ORDER)))
    transmission.feed(clip("demo/right.ogg"))

    def against(text):
        expectation = Expectation(text)
        return grade_heard(expectation, transmission.finish(listening_for(expectation)))

    return against


@pytest.mark.parametrize("case", CASES, ids=[case["id"] for case in CASES])
def test_each_fixture_gets_its_label(recogniser, case):
    result = graded(recogniser, clip(case["audio"]), case["expected"], case["rulebook"])
    if case["label"] == "not_pass":
        assert result.verdict in ("fail", "unclear")
    else:
        assert result.verdict == case["label"]
        assert {f.code for f in result.findings if f.fault} == {case["fault"]} - {""}


def test_a_long_order_passes(order):
    assert order(ORDER).verdict == "pass"


@pytest.mark.parametrize(
    ("said", "sent"),
    [
        ("9430", "9340"),
        ("9430", "943"),
        ("9430", "94430"),
        ("11 agosto", "1 agosto"),
        ("11 agosto", "111 agosto"),
        ("agosto", "ottobre"),
        ("C42", "K42"),
        ("Taverne", "Tenero"),
        ("Melide", "Melano"),
        ("Alberti", "Albisetti"),
        ("d'uscita", "d'entrata"),
        ("superamento", "non superamento"),
        ("18:04", "18:40"),
    ],
)
def test_what_was_sent_does_not_pull_what_is_heard(order, said, sent):
    assert order(ORDER.replace(said, sent)).verdict == "fail"


@pytest.mark.parametrize("sent", ["Albertini", "Alberto", "Berti"])
def test_a_name_that_sounds_nearly_the_same_does_not_pass(order, sent):
    assert order(ORDER.replace("Alberti", sent)).verdict in ("fail", "unclear")


def test_a_finding_has_the_time_of_its_words(recogniser):
    samples = clip("demo/wrong.ogg")
    (finding,) = graded(recogniser, samples, ORDER).findings
    words = samples[int(finding.start * RATE) : int(finding.end * RATE)]
    assert hear(recogniser, words, listening_for()).text == "charlie quattro tre"


def test_a_transmission_of_over_90_seconds_is_heard_to_its_end(recogniser):
    samples = np.concatenate([*[clip("demo/right.ogg")] * 5, clip("demo/wrong.ogg")])
    (finding,) = graded(recogniser, samples, ", ".join([ORDER] * 6)).findings
    assert (finding.expected, finding.heard) == ("C42", "C43")
    assert 90 < finding.start < len(samples) / RATE


def test_streaming_hears_the_same_as_a_whole_clip(recogniser):
    samples, listening = clip("demo/wrong.ogg"), listening_for(Expectation(ORDER))
    transmission = recogniser.listen(listening)
    for piece in np.array_split(samples, 173):
        transmission.feed(piece)
    assert transmission.finish() == hear(recogniser, samples, listening)


@pytest.mark.parametrize("length", [0, 1, 700, RATE, 30 * RATE])
def test_silence_gives_no_words(recogniser, length):
    heard = hear(recogniser, np.zeros(length, np.float32), listening_for(Expectation("3")))
    assert (heard.words, heard.rivals, heard.problems) == ((), (), ("silent",))


def test_level_and_surrounding_silence_change_only_the_times(recogniser):
    samples = clip("demo/ready.ogg")
    plain = graded(recogniser, samples, READY)
    padded = graded(recogniser, np.pad(samples / 100, 10 * RATE), READY)
    assert plain.verdict == padded.verdict == "pass"
    assert padded.alignment[0].start == pytest.approx(plain.alignment[0].start + 10, abs=0.2)


@pytest.mark.parametrize("snr_db", [-15, -10, -5, 0])
def test_a_right_readback_drowned_in_noise_is_never_failed(recogniser, snr_db):
    case = CASES[0]
    samples = clip(case["audio"])
    hiss = acoustics.noise(len(samples), np.random.default_rng(0), slope_db=3)
    result = graded(recogniser, acoustics.mixed(samples, hiss, snr_db) / 8, case["expected"])
    assert result.verdict in ("pass", "unclear")
    assert result.verdict == "pass" or "noisy" in result.problems
