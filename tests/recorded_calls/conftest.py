"""Calls in which each word is a tone, and an ear that never mishears them.

That leaves the following and the grading to be tested, quickly and on every scenario. The real
recogniser hears calls in test_recordings_heard.py.
"""

import numpy as np
import pytest
import soundfile

from trainer.audio.voice.phrasing import _BREAK
from trainer.grading import spoken_form
from trainer.grading.heard import Heard, Word
from trainer.recorded_calls import grade_recording
from trainer.rulebook.library import Library
from trainer.store import Store

RATE, TONE, STEP = 16000, 1600, 10
LOWEST = 400


class Tones:
    """The recogniser. `a|b` is a word that is likeliest `a` but may be `b`; `a*` is unknown."""

    name = "tones"

    def __init__(self):
        self.words = []

    def sound(self, text, pause):
        pieces = []
        for phrase in _BREAK.split(text):
            for word in spoken_form(phrase).lower().split():
                if (word := word.strip(",.:;?!")) not in self.words:
                    self.words.append(word)
                hertz = LOWEST + STEP * self.words.index(word)
                pieces += [0.3 * np.sin(2 * np.pi * hertz * np.arange(TONE) / RATE), np.zeros(400)]
            pieces.append(np.zeros(int(pause * RATE)))
        return np.concatenate(pieces[:-1])

    def listen(self, listening):
        return _Listening(self.words)


class _Listening:
    def __init__(self, words):
        self.words, self.found = words, []

    def feed(self, samples):
        loud = np.flatnonzero(np.abs(samples) > 0.1)
        for run in np.split(loud, np.flatnonzero(np.diff(loud) > 100) + 1):
            if len(run) > TONE / 2:
                hertz = np.abs(np.fft.rfft(samples[run[0] : run[-1]], TONE)).argmax() * STEP
                self.found.append((self.words[(hertz - LOWEST) // STEP], run[0], run[-1]))

    def finish(self, listening=None):
        first, last = (
            tuple(
                Word(text.strip("*"), start / RATE, end / RATE, not text.endswith("*"))
                for word, start, end in self.found
                for text in [word.split("|")[which]]
            )
            for which in (0, -1)
        )
        return Heard(first, (last,) * (first != last))


@pytest.fixture(scope="session")
def library():
    return Library()


@pytest.fixture
def tones():
    return Tones()


@pytest.fixture
def taped(tmp_path, tones):
    """Writes (party, text) lines, or numbers for seconds of silence, as a file."""

    def write(lines, channels=1, name="call.wav", gap=0.3, pause=0.1):
        parts, parties = [], sorted({line[0] for line in lines if isinstance(line, tuple)})
        for line in lines:
            if isinstance(line, tuple):
                sound = np.pad(tones.sound(line[1], pause), (int(gap * RATE), 0))
                own = np.arange(channels) == parties.index(line[0]) % channels
                parts.append(sound[:, None] * np.where(own, 1, 0.03))
            else:
                parts.append(np.zeros((int(line * RATE), channels)))
        soundfile.write(tmp_path / name, np.pad(np.concatenate(parts), [(0, RATE), (0, 0)]), RATE)
        return tmp_path / name

    return write


@pytest.fixture
def graded(library, tones, taped):
    """The records of these lines, graded as a scenario."""

    def grade(scenario, lines, role=None, **how):
        path = taped(lines, **how)
        return grade_recording(path, library.get(scenario), tones, Store(), "Anna", role)

    return grade
