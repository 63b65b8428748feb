"""The room stage, around an engine that hears every sound however faint, and never mishears.

Each word is a buzz at its own pitch. The real engine hears the bundled neighbour and echo.
"""

import numpy as np
import pytest

from tools import acoustics
from trainer.audio.decoding.decode import read_audio
from trainer.audio.levels import FRAME_S, frames_of, runs
from trainer.core.paths import AUDIO_FIXTURES
from trainer.core.types import RATE
from trainer.grading import Expectation, grade_heard, listening_for
from trainer.grading.heard import Heard, Word
from trainer.speech.recogniser import hear
from trainer.speech.room import RoomRecogniser
from trainer.speech.room.repeats import false_starts, replayed_buffers

WORDS = "capito treno uno due tre quattro non parte rispondere".split()
PITCHES = 150 + 25 * np.arange(len(WORDS))
RIGHT = "capito treno uno due tre parte rispondere"
EXPECTED = "Capito, treno 123 parte, rispondere"
CHATTER = "treno quattro quattro non parte"
WORD_S = 0.3


class Engine:
    name = "buzzes"

    def __init__(self):
        self.transmissions = []

    def listen(self, listening):
        self.transmissions.append(Transmission())
        return self.transmissions[-1]


class Transmission:
    samples = np.zeros(0, np.float32)

    def feed(self, samples):
        self.samples = np.concatenate([self.samples, samples])

    def finish(self, listening=None):
        frames = frames_of(self.samples) * np.hanning(320)
        spectra = np.abs(np.fft.rfft(frames, 3200))
        fits = sum(spectra[:, harmonic * PITCHES // 5] for harmonic in (1, 2, 3, 4))
        best = np.where(fits.max(axis=1, initial=0) > 0.08, fits.argmax(axis=1), -1)
        words = [
            Word(text, start * FRAME_S, end * FRAME_S)
            for number, text in enumerate(WORDS)
            for start, end in runs(best == number)
            if end - start > 3
        ]
        return Heard(tuple(sorted(words, key=lambda word: word.start)))


def buzz(word, seconds=WORD_S):
    word, _, down_db = word.partition("-")
    time = np.arange(round(seconds * RATE)) / RATE
    phase = 2 * np.pi * PITCHES[WORDS.index(word)] * time
    envelope = np.minimum(1, np.minimum(time, seconds - time) / 0.05) ** 2
    tone = sum(np.sin(harmonic * phase) for harmonic in (1, 2, 3, 4))
    return 0.1 * 10 ** (-float(down_db or 0) / 20) * envelope * tone


def speech(text):
    """`non-20` is said 20 dB softer."""
    pieces = [np.pad(buzz(word), (0, RATE // 10)) for word in text.split()]
    return np.pad(np.concatenate(pieces), RATE // 4).astype(np.float32)


def recorded(samples):
    return samples + np.random.default_rng(0).normal(0, 1e-4, len(samples)).astype(np.float32)


def beside(text, down_db=25):
    chatter = np.concatenate([speech(CHATTER), np.zeros(len(speech(text)) - RATE // 2, "f")] * 2)
    return acoustics.with_neighbour(speech(text), chatter, down_db, -2.25)


def graded(samples, expected=EXPECTED, stage=RoomRecogniser):
    expectation = Expectation(expected)
    return grade_heard(expectation, hear(stage(Engine()), samples, listening_for(expectation)))


def alone(engine):
    return engine


def test_clean_sound_reaches_the_engine_unchanged():
    engine, samples = Engine(), recorded(speech(RIGHT))[:-7]
    heard = hear(RoomRecogniser(engine), samples, listening_for(Expectation(EXPECTED)))
    (transmission,) = engine.transmissions
    assert np.array_equal(transmission.samples, samples)
    assert heard == transmission.finish()


@pytest.mark.parametrize("down_db", [20, 25, 35])
def test_a_neighbour_is_not_held_against_the_trainee(down_db):
    samples = recorded(beside(RIGHT, down_db))
    assert graded(samples, stage=alone).verdict == "fail"
    assert graded(samples).verdict == "pass"


def test_a_close_neighbour_makes_it_unclear_and_is_named():
    result = graded(recorded(beside(RIGHT, down_db=10)))
    assert (result.verdict, result.problems) == ("unclear", ("other_voice",))
    assert "Another voice" in result.findings[0].message.en


def test_a_neighbours_word_in_a_pause_is_left_out():
    assert graded(recorded(beside(RIGHT.replace("treno", "parte-25 treno")))).verdict == "pass"


def test_a_wrong_digit_beside_a_neighbour_still_fails():
    assert graded(recorded(beside(RIGHT.replace("due", "quattro")))).verdict == "fail"


@pytest.mark.parametrize("word", ["capito", "due", "rispondere"])
def test_a_faint_word_does_not_complete_a_readback(word):
    samples = recorded(speech(RIGHT.replace(word, f"{word}-25")))
    assert graded(samples, stage=alone).verdict == "pass"
    assert graded(samples).verdict == "unclear"


@pytest.mark.parametrize("down_db", [10, 18, 30])
@pytest.mark.parametrize("with_neighbour", [speech, beside])
def test_a_soft_non_is_never_thrown_away(down_db, with_neighbour):
    text = RIGHT.replace("parte", f"non-{down_db} parte")
    assert graded(recorded(with_neighbour(text))).verdict != "pass"


@pytest.mark.parametrize(
    "samples", [speech("uno due tre quattro-28"), beside("uno due tre quattro-18")]
)
def test_a_fading_last_digit_is_never_thrown_away(samples):
    assert graded(recorded(samples), "123").verdict != "pass"


def test_a_few_soft_words_in_the_trainees_own_pitch_are_not_a_neighbours():
    samples = recorded(speech("uno due tre due-20 uno-20 tre-20"))
    assert graded(samples, "123").verdict == "unclear"


@pytest.mark.parametrize(("delay_s", "down_db"), [(0.4, 20), (0.5, 14), (0.8, 25)])
def test_an_echo_neither_adds_a_digit_nor_takes_a_doubled_one(delay_s, down_db):
    def echoed(text):
        return recorded(acoustics.with_echo(speech(text), delay_s, down_db))

    single, doubled = echoed("quattro uno due tre"), echoed("quattro uno due tre tre")
    assert graded(single, "4123", stage=alone).verdict == "fail"
    assert [graded(single, text).verdict for text in ("4123", "41233")] == ["pass", "fail"]
    assert [graded(doubled, text).verdict for text in ("4123", "41233")] == ["fail", "pass"]


@pytest.mark.parametrize("said", [RIGHT, RIGHT.replace("parte", "non parte")])
def test_a_word_lost_in_a_dropout_neither_fails_nor_passes(said):
    samples = recorded(speech(said))
    samples[round(2.22 * RATE) : round(2.6 * RATE)] = 0
    result = graded(samples)
    assert (result.verdict, result.problems) == ("unclear", ("dropout",))


def test_the_pauses_of_a_noise_gate_are_no_dropouts():
    samples = recorded(speech(RIGHT))
    is_open = np.convolve(np.abs(samples) > 0.005, np.ones(200), "same") > 0
    assert graded(samples * is_open).verdict == "pass"


@pytest.mark.parametrize(
    ("said", "expected", "verdict"),
    [
        ("uno due tre", "123", "unclear"),
        ("uno due tre", "23", "unclear"),
        ("uno due parte rispondere", "12 non parte, rispondere", "fail"),
    ],
)
def test_a_late_microphone_leaves_only_the_start_in_doubt(said, expected, verdict):
    result = graded(recorded(speech(said))[round(0.48 * RATE) :], expected)
    assert result.verdict == verdict
    assert ("late_start" in result.problems) == (verdict == "unclear")


def test_a_late_microphone_does_not_matter_if_the_opening_is_heard():
    assert graded(recorded(speech(RIGHT))[round(0.35 * RATE) :]).verdict == "pass"


@pytest.mark.parametrize("expected", ["123", "1123"])
def test_a_stammered_digit_is_neither_a_fault_nor_a_doubled_digit(expected):
    stammer = np.pad(buzz("uno", 0.18), (RATE // 4, 0)).astype(np.float32)
    result = graded(recorded(np.concatenate([stammer, speech("uno due tre")])), expected)
    assert (result.verdict, result.problems) == ("unclear", ("stutter",))


@pytest.mark.parametrize(("first", "found"), [("capi", 1), ("cane", 1), ("tre", 0), ("bene", 0)])
def test_a_false_start_begins_like_its_word_and_is_no_digit(first, found):
    words = Word(first, 0, 0.2), Word("treno" if first == "tre" else "capito", 0.3, 0.8)
    assert len(list(false_starts(words, listening_for(Expectation(EXPECTED))))) == found


def test_a_buffer_that_is_played_twice_is_found_and_speech_has_none():
    samples = read_audio(AUDIO_FIXTURES / "cases/01-pass.ogg")
    loudest_s = np.abs(samples).argmax() / RATE
    stuck = acoustics.with_stutter(samples, loudest_s - 0.05, length_s=0.1283)
    assert not list(replayed_buffers(samples, voice_db=-20))
    found = list(replayed_buffers(stuck, voice_db=-20))
    assert found
    assert all(each.start < loudest_s < each.end < each.start + 0.6 for each in found)


@pytest.mark.parametrize("piece", [320, 5000])
@pytest.mark.parametrize(
    "samples", [speech(RIGHT), beside(RIGHT), acoustics.with_echo(speech(RIGHT), 0.4, 18)]
)
def test_sound_that_streams_in_is_passed_on_and_gives_the_same_words(samples, piece):
    engine, samples = Engine(), recorded(samples)
    transmission = RoomRecogniser(engine).listen(listening_for(Expectation(EXPECTED)))
    for start in range(0, len(samples), piece):
        transmission.feed(samples[start : start + piece])
    assert len(engine.transmissions[-1].samples) > 2.5 * RATE
    started = len(engine.transmissions)
    assert transmission.finish().text == RIGHT
    assert transmission.finish() == transmission.finish()
    assert len(engine.transmissions) == started <= 3


@pytest.mark.parametrize("length", [0, 1, 319, 700, 2000, RATE])
@pytest.mark.parametrize("value", [0, 0.5, np.nan])
def test_sound_with_nothing_in_it(length, value):
    assert graded(np.full(length, value, np.float32)).verdict != "pass"
