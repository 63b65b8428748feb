"""The loop under both front ends, with the real recogniser and the real store."""

import threading

import numpy as np
import pytest
import soxr

from trainer.audio.channel import Channel
from trainer.audio.voice.counterpart import Voice
from trainer.audio.voice.phrase_cache import PhraseCache
from trainer.core.errors import TrainerError
from trainer.dialogue import Call, Transmission
from trainer.grading.heard import Heard, Word
from trainer.practice import MAX_TRANSMISSION_SECONDS, NoAttemptError, Practice
from trainer.practice.upcoming_lines import upcoming_lines
from trainer.speech.recogniser import announce_second_opinion
from trainer.store import Store, queries
from trainer.store.model import RecordError
from trainer.store.sound import StoredSound


@pytest.fixture
def store():
    return Store()


@pytest.fixture
def practice(order, store):
    practice = Practice(order, store, "Anna", "builtin")
    practice.start()
    return practice


class Scripted:
    """An engine that hears these words in anything."""

    def __init__(self, *words):
        self.words, self.fed = words, 0

    def listen(self, listening):
        return self

    def feed(self, samples):
        self.fed += len(samples)

    def finish(self, listening=None):
        return Heard(self.words)


def speak(practice, recogniser, samples, rate=16000):
    take = practice.listen(lambda: recogniser, rate)
    for start in range(0, len(samples), rate // 10):
        take.feed(samples[start : start + rate // 10])
    return practice.hear(take)


def finish(practice):
    while turn := practice.call.turn:
        practice.type(turn.model)


def test_a_turn_at_the_microphones_own_rate_is_heard_and_saved(practice, store, recogniser, clips):
    graded, reply, _ = speak(
        practice, recogniser, soxr.resample(clips["answer"], 16000, 44100), 44100
    )
    assert graded.result.verdict == "pass"
    assert reply.text == "Capito, ho un ordine 1, rispondere"
    kept = store.sound(practice.id, practice.number(graded)).samples()
    assert len(kept) == pytest.approx(len(clips["answer"]), abs=2)
    assert np.corrcoef(kept[:40000], clips["answer"][:40000])[0, 1] > 0.99


def test_the_engine_gets_the_sound_before_the_key_is_released(practice):
    engine = Scripted()
    take = practice.listen(lambda: engine, 16000)
    take.feed(np.zeros(8000, np.float32))
    take._work[-1].result()
    assert engine.fed == 8000
    take.cancel()


@pytest.mark.parametrize(
    ("seconds", "loudness", "reason"),
    [(0, 0, "too short"), (0.1, 0.3, "too short"), (2, 0, "muted"), (2, 0.01, "No words")],
)
def test_a_tap_or_silence_is_no_attempt(practice, store, recogniser, seconds, loudness, reason):
    noise = np.random.default_rng(0).standard_normal(int(seconds * 16000), np.float32) * loudness
    turn = practice.call.turn
    with pytest.raises(NoAttemptError, match=reason):
        speak(practice, recogniser, noise)
    assert practice.call.turn is turn
    assert [turn.side for turn in store.get(practice.id).turns] == ["counterpart"]


@pytest.mark.parametrize("word", [Word("ak", 0.2, 0.4, known=False), Word("ehm", 0.1, 0.9)])
def test_a_cough_or_a_hesitation_is_no_attempt(practice, word):
    with pytest.raises(NoAttemptError):
        speak(practice, Scripted(word), np.zeros(16000, np.float32))


def test_speech_that_matches_no_word_is_an_attempt(practice):
    mumble = Scripted(Word("blablabla", 0.1, 0.9, known=False))
    assert speak(practice, mumble, np.zeros(16000, np.float32))[0].result.verdict != "pass"


def test_a_stuck_key_is_not_graded_and_its_sound_is_not_piled_up(practice):
    engine = Scripted(Word("capito"))
    take = practice.listen(lambda: engine, 16000)
    for _ in range(2 * MAX_TRANSMISSION_SECONDS):
        take.feed(np.zeros(16000, np.float32))
    with pytest.raises(NoAttemptError, match="3 minutes"):
        practice.hear(take)
    assert engine.fed <= MAX_TRANSMISSION_SECONDS * 16000


def test_an_engine_that_cannot_load_leaves_the_turn_open(practice):
    def load():
        raise TrainerError("no model")

    take = practice.listen(load, 48000)
    take.feed(np.zeros(48000, np.float32))
    with pytest.raises(TrainerError, match="no model"):
        practice.hear(take)
    assert practice.type(practice.call.turn.model)[0].result.verdict == "pass"


@pytest.mark.parametrize("rate", [0, -1, 1e9, float("nan")])
def test_an_impossible_rate_is_refused(practice, rate):
    with pytest.raises(TrainerError, match="samples a second"):
        practice.listen(Scripted, rate)


def test_a_store_that_fails_warns_once_and_catches_up(practice, store, monkeypatch):
    def full(*_, **__):
        raise RecordError("the disk is full.")

    with monkeypatch.context() as patch:
        patch.setattr(store, "add", full)
        for _ in range(2):
            assert practice.type(practice.call.turn.model)[0].result.verdict == "pass"
        [warning] = practice.warnings()
        assert "the disk is full" in warning.en
        assert not practice.saved
    finish(practice)
    assert practice.saved
    assert practice.warnings() == []
    assert [turn.side for turn in store.get(practice.id).turns].count("trainee") == 3


def test_a_call_is_held_where_no_store_can_be_made(order, tmp_path):
    (tmp_path / "file").touch()
    practice = Practice(order, Store(tmp_path / "file" / "home"), "Anna")
    practice.start()
    finish(practice)
    assert (order.end.verdict, practice.id, len(practice.warnings())) == ("pass", None, 1)


def test_a_resumed_call_goes_on_in_the_same_record(practice, store):
    practice.type(practice.call.turn.model)
    resumed = Practice.resume(store, practice.id)
    assert resumed.call.turn.model == "Capito, sono pronto, rispondere"
    finish(resumed)
    assert store.get(practice.id).ending.verdict == "pass"


def test_the_counterparts_sound_is_saved_with_its_turn(practice, store):
    practice.tune(Voice(practice.call.scenario.vocabulary, natural=False), Channel())
    event = practice.call.events[0]
    samples = practice.sound(event)
    practice.close()
    assert store.sound(practice.id, practice.number(event)).seconds == len(samples) / 16000


def test_a_line_keeps_the_voice_of_its_opening_when_the_natural_one_gets_ready(
    practice, monkeypatch
):
    practice.tune(Voice(practice.call.scenario.vocabulary), Channel())
    event = practice.call.events[0]
    plain = practice.sound(event)
    practice.opening(event)
    monkeypatch.setattr(PhraseCache, "has_voice", True)
    monkeypatch.setattr(PhraseCache, "read", lambda _, words: np.ones(800, "float32"))
    assert len(practice.sound(event)) == len(plain)
    assert len(practice.sound(event)) < len(plain) / 2
    practice.close()


@pytest.mark.parametrize("role", ["MAC", "CMOV"])
def test_the_lines_of_a_faultless_call_are_foreseen_without_playing_it(course, role):
    call = Call(course.get("pct-order-1"), seed=5, role=role)
    foreseen = list(upcoming_lines(call))
    assert call.events == []
    call.start()
    while call.turn:
        call.type(call.turn.model)
    said = [event.text for event in call.events if isinstance(event, Transmission)]
    assert foreseen[: len(said)] == said
    assert "sbagliato" in foreseen


@pytest.mark.parametrize("speed", [0.6, 1.0])
def test_slower_speech_sounds_slower(course, speed):
    practice = Practice(Call(course.get("pct-open-call")), None)
    practice.tune(Voice(course.vocabulary, natural=False), Channel(speed))
    usual, slow = (practice.type(line)[1] for line in ("ripetere", "ripetere più lentamente"))
    assert usual.text == slow.text
    assert len(practice.sound(slow)) > 1.1 * len(practice.sound(usual))
    practice.close()


def test_the_call_goes_on_while_the_counterparts_voice_is_encoded(practice, monkeypatch):
    encoding, released, encode = threading.Event(), threading.Event(), StoredSound.of

    def slowly(*arguments, **options):
        encoding.set()
        waited.append(released.wait(20))
        return encode(*arguments, **options)

    waited = []
    monkeypatch.setattr(StoredSound, "of", slowly)
    practice.tune(Voice(practice.call.scenario.vocabulary, natural=False), Channel())
    practice.sound(practice.call.events[0])
    encoding.wait(20)
    practice.type(practice.call.turn.model)
    assert practice.warnings() == []
    released.set()
    practice.close()
    assert waited == [True]


def test_leaving_after_a_fault_counts_as_failing(practice, store):
    assert queries.calls(store)[0].verdict == "unfinished"
    practice.type(practice.call.turn.model.replace("Melide", "Bodio"))
    practice.close()
    [row] = queries.calls(store)
    assert (row.verdict, row.automatic) == ("fail", "unfinished")
    assert Practice.resume(store, practice.id).call.turn


def test_a_second_opinion_is_announced(practice):
    class Hesitant(Scripted):
        def finish(self, listening=None):
            announce_second_opinion()
            return super().finish(listening)

    told = []
    capture = practice.listen(lambda: Hesitant(Word("ripetere")), 16000)
    capture.feed(np.zeros(16000, np.float32))
    assert practice.hear(capture, lambda: told.append("listening"))[0].request == "repeat"
    assert told == ["listening"]
