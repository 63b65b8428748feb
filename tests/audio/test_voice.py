"""The counterpart's voice and the radio channel."""

import os
import re
import threading

import numpy as np
import pytest

from trainer.audio.channel import Channel
from trainer.audio.voice import natural, phrase_cache, prerender
from trainer.audio.voice.counterpart import Voice
from trainer.audio.voice.phrasing import phrases
from trainer.core.errors import TrainerError
from trainer.dialogue import Call, Transmission
from trainer.grading import Expectation, grade_heard, listening_for
from trainer.practice import Practice
from trainer.practice.upcoming_lines import value_lines
from trainer.rulebook.library import Library
from trainer.rulebook.loading.vocabulary_files import load_vocabulary
from trainer.speech.recogniser import hear

LINE = "Capito, treno 9-4-3-0, segnale Charlie 4-2 a Taverne, rispondere"
QUIET = Channel(noise=0)


@pytest.fixture
def plain():
    return Voice(load_vocabulary(), natural=False)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (
            LINE,
            "capito|treno nove quattro tre zero|segnale ciàrli quattro due|a taverne|rispondere",
        ),
        ("Binario X-ray 0-7", "binario ècs rèi zero sette"),
        ("Mayday, mayday", "mèidei|mèidei"),
        (
            "AdC del treno 1-2, 3-0 km/h",
            "agente di condotta del treno uno due|tre zero chilometri all'ora",
        ),
        ("DCO, passo", "di ci o|passo"),
        (" , ", ""),
    ],
)
def test_values_and_abbreviations_are_words_and_each_field_is_a_phrase(text, said):
    assert "|".join(phrase.words for phrase in phrases(text, load_vocabulary())) == said


def test_the_natural_voice_gets_commas_between_digits_and_between_letters():
    [phrase] = phrases("Segnale Alpha Tango 6-7", load_vocabulary())
    assert phrase.natural_words == "segnale àlfa, tàngo sei, sette"


def test_dictation_leaves_time_after_the_fields_that_are_written():
    talk, dictated = (phrases(LINE, load_vocabulary(), dictation) for dictation in (False, True))
    longer = [b.pause > a.pause for a, b in zip(talk, dictated, strict=True)]
    assert longer == [False, True, True, True, False]
    assert dictated[1].pause > 1


def test_the_recogniser_understands_the_line_through_the_radio(plain, recogniser):
    expectation = Expectation(LINE)
    heard = hear(recogniser, plain.say(LINE, Channel()), listening_for(expectation))
    assert grade_heard(expectation, heard).verdict == "pass", heard.text


def test_the_sound_is_band_limited_and_never_clips(plain):
    samples = plain.say(LINE, Channel(noise=1))
    power, hertz = np.abs(np.fft.rfft(samples)) ** 2, np.fft.rfftfreq(len(samples), 1 / 16000)
    assert power[(hertz < 150) | (hertz > 4000)].sum() < 0.01 * power.sum()
    assert 0.2 < np.abs(samples).max() < 1


def test_speed_and_noise_do_what_they_say(plain):
    slow, usual, fast = (len(plain.say(LINE, Channel(speed))) for speed in (0.6, 1, 1.6))
    assert slow > 1.4 * usual > 1.96 * fast
    none, some, loud = (plain.say(LINE, Channel(noise=n))[-800:].std() for n in (0, 0.25, 1))
    assert loud > 8 * some > 16 * none


@pytest.mark.parametrize("speed", [0.6, 1, 1.6])
def test_the_opening_is_the_start_of_the_line_and_ends_in_its_first_pause(plain, speed):
    channel = Channel(speed, 0)
    opening, whole = plain.line(LINE, channel).opening(), plain.say(LINE, channel, dictation=True)
    assert len(opening) < len(whole) / 5
    assert np.corrcoef(opening, whole[: len(opening)])[0, 1] > 0.9
    assert np.abs(whole[len(opening) - 80 : len(opening) + 80]).max() < 0.02


def test_a_line_without_words_is_a_short_silence(plain):
    assert np.abs(plain.say("", QUIET)).max() < 0.01


@pytest.mark.parametrize("wrong", [{"speed": 0}, {"speed": float("nan")}, {"noise": 1.1}])
def test_a_setting_out_of_range_is_refused(wrong):
    with pytest.raises(TrainerError, match="must be from"):
        Channel(**wrong)


class Whistler:
    """Stands in for the natural voice, and takes as long as the test likes."""

    def __init__(self):
        self.said, self.may_finish = [], threading.Event()
        self.may_finish.set()

    def say(self, text, speed):
        assert self.may_finish.wait(30)
        self.said.append(text)
        return 0.5 * np.sin(np.arange(8000, dtype=np.float32) * np.pi / 8)


@pytest.fixture
def model(monkeypatch):
    model = Whistler()
    monkeypatch.setattr(natural, "identity", lambda: "whistler")
    monkeypatch.setattr(prerender, "Renderer", lambda: model)
    yield model
    model.may_finish.set()
    settle()


def settle():
    while threads := [own for own in threading.enumerate() if own.name == "voice prerender"]:
        threads[0].join()


def prepared(*lines):
    voice = Voice(load_vocabulary())
    voice.prepare(lines, QUIET)
    settle()
    return voice


def whistles(voice, line, channel=QUIET):
    samples = voice.say(line, channel)
    power, hertz = np.abs(np.fft.rfft(samples)) ** 2, np.fft.rfftfreq(len(samples), 1 / 16000)
    return power[np.abs(hertz - 1000) < 30].sum() > 0.9 * power.sum()


def test_a_line_that_is_not_ready_is_said_in_the_plain_voice_at_once(model):
    model.may_finish.clear()
    voice = Voice(load_vocabulary())
    voice.prepare([LINE], QUIET)
    assert not whistles(voice, LINE)
    model.may_finish.set()
    settle()
    assert whistles(voice, LINE)
    assert whistles(voice, "Treno 9-4-3-0, rispondere")
    assert not whistles(voice, "Treno 9-4-3-1, rispondere")


@pytest.mark.parametrize("speed", [0.6, 1.3])
def test_one_rendering_serves_every_speed_at_the_same_pitch(model, speed):
    voice = prepared(LINE)
    assert whistles(voice, LINE, Channel(speed, 0))
    paced, usual = len(voice.say(LINE, Channel(speed))), len(voice.say(LINE, QUIET))
    assert paced == pytest.approx(usual / speed, rel=0.06)


def test_a_new_number_or_place_is_joined_from_the_stock(model):
    voice = Voice(load_vocabulary())
    voice.keep_in_stock([*value_lines(load_vocabulary()), LINE])
    settle()
    model.may_finish.clear()
    assert voice.line("Treno 7-0-5-6, segnale X-ray 8 a Bodio, rispondere", QUIET).natural
    assert voice.counts == {"pieces": 1}


def test_calls_are_served_in_turn_and_a_class_gets_pieces_only(model):
    model.may_finish.clear()
    voice = Voice(load_vocabulary())
    lines = [f"Treno {n}-{n}-{n}, segnale Alpha {n}" for n in range(1, 6)]
    voice.prepare(["Capito"], queue="first")
    for number, line in enumerate(lines):
        voice.prepare([line], queue=number)
    model.may_finish.set()
    settle()
    assert all(map(voice.is_ready, lines))
    assert not [words for words in model.said[1:] if " " in words]
    assert model.said.index("cinque") < model.said.index("àlfa")


@pytest.mark.parametrize("id", ["pct-order-1-several", "pct-open-call", "pct-shunt-propel"])
def test_the_first_line_corrections_and_slow_repeats_are_in_the_natural_voice(model, id):
    practice = Practice(Call(Library().get(id), seed=3, level="exam"), None)
    voice = Voice(load_vocabulary())
    practice.tune(voice, QUIET)
    settle()
    model.may_finish.clear()  # from here on, nothing more gets rendered in time
    call = practice.call
    call.start()
    while turn := call.turn:
        if turn.model:
            call.type("più lentamente, rispondere")
            call.type(re.sub(r"-(\d)\b", lambda d: f"-{9 - int(d[1])}", turn.model, count=1))
        if call.turn:
            call.type(call.turn.model)
    said = [event for event in call.events if isinstance(event, Transmission)]
    assert any(event.slow for event in said)
    assert [event.text for event in said if not voice.is_ready(event.text)] == []


def test_a_phrase_is_rendered_once_and_outlives_the_program(model):
    prepared("Capito, capito")
    assert whistles(prepared("Capito"), "Capito")
    assert model.said == ["capito"]


def test_a_damaged_phrase_is_rendered_again(model, home):
    voice = prepared("Capito")
    [path] = (home / "cache" / "voice").iterdir()
    path.write_bytes(path.read_bytes()[:20])
    assert not whistles(voice, "Capito")
    assert whistles(prepared("Capito"), "Capito")


def test_a_full_cache_drops_what_was_used_longest_ago(model, home, monkeypatch):
    voice = prepared("Capito", "Giusto")
    for path in (home / "cache" / "voice").iterdir():
        os.utime(path, (0, 0))
    monkeypatch.setattr(phrase_cache, "MAX_VOICE_CACHE_BYTES", path.stat().st_size)
    voice.say("Capito", QUIET)
    prepared()
    assert (whistles(voice, "Capito"), whistles(voice, "Giusto")) == (True, False)


def test_a_damaged_natural_voice_is_reported_once_by_its_process(tmp_path, monkeypatch):
    (tmp_path / natural.FOLDER).mkdir()
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("GSMR_TRAINER_MODELS", ".")
    voice = prepared(LINE)
    assert "models install voice" in voice.problem().en
    assert voice.problem() is None
    assert voice.say(LINE, QUIET).std() > 0.03


def test_an_internal_error_is_logged_and_the_next_lines_are_still_rendered(model, home):
    def faulty_lines():
        yield from ()
        raise IndexError

    voice = Voice(load_vocabulary())
    voice.prepare(faulty_lines(), QUIET)
    settle()
    assert str(home / "errors.log") in voice.problem().en
    voice.prepare([LINE], QUIET)
    settle()
    assert whistles(voice, LINE)
