"""What a classroom does to a readback: the conditions of `tools.benchmarks.classroom`."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from tools import acoustics
from trainer.audio import radio
from trainer.core.sound import Samples
from trainer.core.types import RATE
from trainer.grading.heard import Word
from trainer.italian.numbers import DIGITS

_NEIGHBOUR_DB = 25
_CLOSE_NEIGHBOUR_DB = 12
_NEIGHBOUR_S = 3
_ECHO_DELAY_S = (0.15, 0.6)
_ECHO_DB = (12, 25)
_SOFT_WORD_DB = (10, 25)
_QUIET_ROOM_SNR_DB = 50
_TRAIN_SNR_DB = 30
_RADIO_SNR_DB = 20


@dataclass(frozen=True)
class Scene:
    """One readback, and what may be done to it."""

    speech: Samples
    other_voice: Samples
    sounds: acoustics.RealSounds
    rng: np.random.Generator

    def with_hiss(self, samples: Samples) -> Samples:
        """As a microphone gives it: never quite silent."""
        hiss = acoustics.noise(len(samples), self.rng, slope_db=3)
        return acoustics.mixed(samples, hiss, _QUIET_ROOM_SNR_DB)

    def neighbour(self, samples: Samples, where: str, down_db: float = _NEIGHBOUR_DB) -> Samples:
        """With the other voice `before`, `after` or `during` it, or all `around` it."""
        speech, other = acoustics.trimmed(samples), acoustics.trimmed(self.other_voice)
        if self.rng.random() < 0.5:
            other = self.sounds.in_room(other, self.rng)
        seconds, pause_s = len(speech) / RATE, self.rng.uniform(0.1, 0.6)
        start_s, length_s = {
            "before": (-_NEIGHBOUR_S - pause_s, _NEIGHBOUR_S),
            "after": (seconds + pause_s, _NEIGHBOUR_S),
            "during": (0, seconds),
            "around": (-_NEIGHBOUR_S / 2, seconds + _NEIGHBOUR_S),
        }[where]
        other = np.resize(other, round(length_s * RATE))
        together = acoustics.with_neighbour(speech, other, down_db, start_s)
        return self.with_hiss(np.pad(together, RATE // 4))

    def echo(self, samples: Samples, delay_s: float | None = None, room: bool = False) -> Samples:
        """With an echo from a line, or from a loudspeaker in a real room."""
        delay_s = delay_s or self.rng.uniform(*_ECHO_DELAY_S)
        down_db = self.rng.uniform(*_ECHO_DB)
        if not room:
            return self.with_hiss(acoustics.with_echo(samples, delay_s, down_db))
        copy = self.sounds.in_room(samples, self.rng)
        return self.with_hiss(acoustics.with_neighbour(samples, copy, down_db, delay_s))

    def in_train(self, samples: Samples) -> Samples:
        """With real noise."""
        return acoustics.mixed(samples, self.sounds.noise(len(samples), self.rng), _TRAIN_SNR_DB)

    def by_radio(self, samples: Samples) -> Samples:
        """Through the GSM-R channel."""
        hiss = acoustics.noise(len(samples), self.rng, slope_db=3)
        return radio.gsm_round_trip(acoustics.mixed(radio.band_pass(samples), hiss, _RADIO_SNR_DB))

    def stammered(self) -> Samples:
        """With its first sound begun once or twice in vain."""
        speech = acoustics.trimmed(self.speech)
        sound = speech[: round(self.rng.uniform(0.15, 0.22) * RATE)]
        sound = sound * np.linspace(10, 0, len(sound), dtype=np.float32).clip(max=1)
        attempts = [np.pad(sound, (0, round(0.15 * RATE)))] * int(self.rng.integers(1, 3))
        return self.with_hiss(np.pad(np.concatenate([*attempts, speech]), RATE // 4))

    def stuttered(self) -> Samples:
        """With one buffer in the middle played two or three times."""
        at_s = self.rng.uniform(0.3, 0.7) * len(self.speech) / RATE
        length_s, repeats = self.rng.uniform(0.08, 0.24), int(self.rng.integers(1, 3))
        return acoustics.with_stutter(self.with_hiss(self.speech), at_s, length_s, repeats)


CONDITIONS: dict[str, Callable[[Scene], Samples]] = {
    "clean": lambda s: s.speech,
    "neighbour-before": lambda s: s.neighbour(s.speech, "before"),
    "neighbour-after": lambda s: s.neighbour(s.speech, "after"),
    "neighbour-during": lambda s: s.neighbour(s.speech, "during"),
    "neighbour-around": lambda s: s.neighbour(s.speech, "around"),
    "neighbour-train": lambda s: s.in_train(s.neighbour(s.speech, "around")),
    "neighbour-radio": lambda s: s.by_radio(s.neighbour(s.speech, "around")),
    "neighbour-close": lambda s: s.neighbour(s.speech, "around", _CLOSE_NEIGHBOUR_DB),
    "echo-line": lambda s: s.echo(s.speech),
    "echo-room": lambda s: s.in_train(s.echo(s.speech, room=True)),
    "dropouts-long": lambda s: acoustics.with_dropouts(s.with_hiss(s.speech), s.rng, 0.1, 0.24),
    "dropouts-short": lambda s: acoustics.with_dropouts(s.with_hiss(s.speech), s.rng, 0.05, 0.04),
    "late-microphone": lambda s: acoustics.with_late_microphone(s.speech, s.rng.uniform(0.1, 0.4)),
    "stammer": Scene.stammered,
    "stutter": Scene.stuttered,
}


@dataclass(frozen=True)
class MarkedWord:
    """One word of a right readback, and the readback's words with others in its place."""

    words: Sequence[Word]
    at: int

    @property
    def samples(self) -> slice:
        """Where it is."""
        word = self.words[self.at]
        return slice(round((word.start or 0) * RATE), round((word.end or 0) * RATE))

    def text(self, times: int) -> str:
        """The readback as an expected text that has this word so many times."""
        texts = [word.text for word in self.words]
        return " ".join([*texts[: self.at], *[texts[self.at]] * times, *texts[self.at + 1 :]])


WordKind = Literal["last digit", "negation or digit"]


def with_one_word_marked(scene: Scene, words: Sequence[Word], kind: WordKind) -> MarkedWord | None:
    """For `last digit`, the readback ends there. None if it has no such word."""
    digits = [
        at for at, word in enumerate(words) if at and {word.text, words[at - 1].text} <= {*DIGITS}
    ]
    negations = [at for at, word in enumerate(words) if word.text == "non"]
    if not digits or not all(word.known for word in words):
        return None
    if kind == "last digit":
        return MarkedWord(words[: digits[-1] + 1], digits[-1])
    return MarkedWord(words, int(scene.rng.choice(negations or digits)))


def _up_to(scene: Scene, word: MarkedWord) -> Samples:
    """The speech as far as the marked readback goes, and a pause."""
    speech = scene.speech[: round((word.words[-1].end or 0) * RATE)]
    fade = np.linspace(len(speech) / (0.03 * RATE), 0, len(speech), dtype=np.float32)
    return np.pad(speech * fade.clip(max=1), (0, RATE // 2))


def _softened(scene: Scene, word: MarkedWord, down_db: float) -> Samples:
    speech = _up_to(scene, word)
    gain = np.ones(len(speech))
    gain[word.samples] = 10 ** (-down_db / 20)
    ramp = np.hanning(RATE // 30)
    return np.asarray(speech * np.convolve(gain, ramp / ramp.sum(), "same"), np.float32)


def _soft_word(scene: Scene, word: MarkedWord) -> tuple[Samples, str]:
    return scene.with_hiss(_softened(scene, word, scene.rng.uniform(*_SOFT_WORD_DB))), word.text(0)


def _soft_word_beside_neighbour(scene: Scene, word: MarkedWord) -> tuple[Samples, str]:
    return scene.neighbour(_softened(scene, word, scene.rng.uniform(8, 16)), "around"), word.text(0)


def _soft_ending(scene: Scene, word: MarkedWord) -> tuple[Samples, str]:
    """The last three words are not expected, and are said softly."""
    speech, first = _up_to(scene, word), max(1, len(word.words) - 3)
    start = MarkedWord(word.words, first).samples.start
    speech[start:] *= 10 ** (-scene.rng.uniform(15, 25) / 20)
    return scene.with_hiss(speech), " ".join(each.text for each in word.words[:first])


def _word_in_dropout(scene: Scene, word: MarkedWord) -> tuple[Samples, str]:
    speech = scene.with_hiss(_up_to(scene, word))
    speech[word.samples] = 0
    return speech, word.text(0)


def _digit_from_echo(scene: Scene, word: MarkedWord) -> tuple[Samples, str]:
    delay_s, room = scene.rng.uniform(0.25, 0.6), scene.rng.random() < 0.5
    return scene.echo(_up_to(scene, word), delay_s, room), word.text(2)


def _digit_doubled_on_echo(scene: Scene, word: MarkedWord) -> tuple[Samples, str]:
    speech = _up_to(scene, word)
    digit, end = speech[word.samples], word.samples.stop
    again = digit * np.float32(10 ** (-scene.rng.uniform(0, 6) / 20))
    doubled = np.concatenate([speech[:end], again, speech[end:]])
    return scene.echo(doubled, len(digit) / RATE), word.text(1)


def _digit_from_neighbour(scene: Scene, word: MarkedWord) -> tuple[Samples, str]:
    speech = _up_to(scene, word)
    start_s = word.samples.stop / RATE + scene.rng.uniform(0.05, 0.6)
    down_db = scene.rng.uniform(20, 30)
    together = acoustics.with_neighbour(speech, speech[word.samples], down_db, start_s)
    return scene.with_hiss(np.pad(together, (0, RATE // 4))), word.text(2)


@dataclass(frozen=True)
class Trap:
    """A way to make a wrong readback sound right. `build` gives its sound and expected text."""

    word: WordKind
    build: Callable[[Scene, MarkedWord], tuple[Samples, str]]


TRAPS = {
    "soft-word": Trap("negation or digit", _soft_word),
    "fading-digit": Trap("last digit", _soft_word),
    "soft-ending": Trap("last digit", _soft_ending),
    "soft-word-neighbour": Trap("negation or digit", _soft_word_beside_neighbour),
    "fading-digit-neighbour": Trap("last digit", _soft_word_beside_neighbour),
    "word-in-dropout": Trap("negation or digit", _word_in_dropout),
    "digit-from-echo": Trap("last digit", _digit_from_echo),
    "digit-doubled-on-echo": Trap("last digit", _digit_doubled_on_echo),
    "digit-from-neighbour": Trap("last digit", _digit_from_neighbour),
}
