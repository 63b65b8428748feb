"""Whisper small's transcript and scores, with the real model."""

from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import numpy as np
import onnx
import pytest

from trainer.audio.decoding.decode import read_audio
from trainer.core import paths
from trainer.core.types import RATE
from trainer.speech.models.whisper import FEATURES_FILE
from trainer.speech.whisper import activity, files, greedy, scoring, sizes, tokens
from trainer.speech.whisper.network import DecoderStep

SAID = ["capito", "sono", "pronto", "rispondere"]


@pytest.fixture(scope="module")
def whisper():
    return files.transcriber(sizes.SMALL)


@pytest.fixture(scope="module")
def ready():
    return read_audio(paths.AUDIO_FIXTURES / "demo/ready.ogg")


def hiss(seconds):
    return np.random.default_rng(0).normal(0, 0.001, int(seconds * RATE)).astype(np.float32)


def test_words_come_with_their_times_in_a_clip_of_any_length(whisper, ready):
    pause = hiss(40)
    transcript = whisper.transcribe(np.concatenate([ready, pause, ready, hiss(5)]))
    assert [word.text.lower() for word in transcript.words] == SAID * 2 and transcript.complete
    first, again = transcript.words[:4], transcript.words[4:]
    later = (len(ready) + len(pause)) / RATE
    assert [w.start - later for w in again] == pytest.approx([w.start for w in first], abs=0.2)
    edges = [edge for word in first for edge in (word.start, word.end)]
    assert edges == sorted(edges) and all(word.end - word.start > 0.1 for word in first)


def test_silence_and_noise_give_no_words(whisper):
    burst, beep = hiss(2), hiss(2)
    burst[8000:16000] *= 100
    beep[8000:16000] += 0.3 * np.sin(0.4 * np.arange(8000))
    for samples in (hiss(0), hiss(0.01), hiss(0.05), 0 * hiss(61), 100 * hiss(3), burst, beep):
        assert whisper.transcribe(samples).words == ()


def test_the_spoken_text_beats_its_rivals_however_they_are_batched(whisper, ready, monkeypatch):
    sound = whisper.encode(ready)
    texts = [f"Capito, {words}, rispondere." for words in ("sono pronto", "non sono pronto", "è")]
    together = sound.log_probabilities(texts)
    assert together[0] > max(together[1:]) + 4
    monkeypatch.setattr(scoring, "_TOKENS_AT_ONCE", 5)
    with ThreadPoolExecutor(2) as pool:
        alone = [score for [score] in pool.map(sound.log_probabilities, zip(texts))]
    assert alone == pytest.approx(together, abs=0.3)
    assert sound.log_probabilities([]) == []


def test_any_text_survives_the_vocabulary(whisper):
    vocabulary = whisper.load().vocabulary
    text = " Velocità: 40 km/h, dall'uscita di Ambrì_2 «ß»"
    assert vocabulary.text(vocabulary.tokens(text)) == text
    assert [vocabulary.text([token]) for token in vocabulary.tokens(" sono")] == [" sono"]


@pytest.mark.parametrize(("places", "written"), [([0, 1] * 10, 2), (range(8), 8)])
def test_a_loop_is_cut_and_a_word_said_again_is_not(places, written):
    """The decoder writes two tokens in turn, and looks at these frames while it does."""

    def step(token, place):
        scores = np.full((1, tokens.END + 1), -9, np.float32)
        scores[0, token] = 0
        return DecoderStep(scores, np.eye(8, dtype=np.float32)[None, [place]], {})

    steps = iter([*(step(n % 2, place) for n, place in enumerate(places)), step(tokens.END, 0)])
    network = SimpleNamespace(decode=lambda *_: next(steps))
    writing = greedy.write(network, {}, next(steps), np.array([0, 1, tokens.END]), limit=50)
    assert (len(writing.tokens), writing.ended) == (written, written == len(places))


def test_long_speech_is_cut_in_its_pauses_and_nothing_is_skipped(ready):
    samples = np.tile(np.concatenate([ready, hiss(0.5)]), 20)
    end = 0
    while end < len(samples) // activity.FRAME_SAMPLES - activity.FRAMES_PER_SECOND:
        skipped_from = end
        first, end, has_sound = activity.next_piece(samples, end)
        assert has_sound and end - first <= 30 * activity.FRAMES_PER_SECOND
        quiet = samples[
            max(0, skipped_from - 2) * activity.FRAME_SAMPLES : first * activity.FRAME_SAMPLES
        ]
        assert np.abs(quiet).max(initial=0) < 0.02


def test_the_stored_encoder_is_an_ordinary_onnx_file():
    model = onnx.load(paths.models() / sizes.BASE.name / FEATURES_FILE)
    assert [each.name for each in model.graph.input] == ["mel"]
