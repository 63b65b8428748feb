"""Turns the lines of a made call into a recording."""

import hashlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import soundfile
import soxr

from tools import acoustics
from tools.calls.plays import Line
from trainer.audio.radio import band_pass, gsm_round_trip
from trainer.audio.voice import espeak
from trainer.audio.voice.phrasing import SpokenPhrase, phrases
from trainer.core.sound import Samples
from trainer.core.types import RATE
from trainer.rulebook.vocabulary import Vocabulary

Voice = Callable[[str], Samples]
"""Words in, samples at 16 kHz out."""

#: Seconds between two parties. The pauses of a dictation are up to 2 s.
_GAP_S = (0.3, 1.2)
_FEWEST_WORDS = 3
#: The root mean square of a phrase, and the share of it that a party has on average.
_LEVEL = 0.08
_MEAN_GAIN = 0.75
_RADIO_SNR_DB = 20
_ROOM_SNR_DB = 45


@dataclass(frozen=True)
class Setup:
    """How a call was recorded."""

    channels: int = 1
    radio: bool = False
    """300-3400 Hz, pink noise at 20 dB, GSM 06.10."""
    leak_db: float = 25
    """How much fainter a party is on the other's channel."""
    leak_delay_s: float = 0


def espeak_voice(name: str, words_per_minute: int = 160) -> Voice:
    """One of eSpeak's voices, which are among those that the recogniser was trained on."""
    return lambda words: soxr.resample(
        espeak.synthesise(words, name, words_per_minute), espeak.RATE, RATE
    )


def cached(voice: Voice, folder: Path) -> Voice:
    """A voice that says each phrase only once."""

    def say(words: str) -> Samples:
        path = folder / f"{hashlib.sha256(words.encode()).hexdigest()[:20]}.flac"
        if not path.exists():
            folder.mkdir(parents=True, exist_ok=True)
            soundfile.write(path, voice(words).clip(-1, 1), RATE)
        return np.asarray(soundfile.read(path, dtype="float32")[0])

    return say


def record(
    lines: Sequence[Line],
    voices: Mapping[str, Voice],
    vocabulary: Vocabulary,
    setup: Setup,
    seed: int = 0,
) -> Samples:
    """Samples shaped (samples, channels). On two channels each party leaks into the other's."""
    rng = np.random.default_rng(seed)
    sides = dict(zip(voices, rng.permutation(2), strict=False))
    gains = dict(zip(voices, rng.uniform(0.5, 1, 2), strict=False))
    parts = []
    for line in lines:
        speech = _spoken(line, voices[line.party], vocabulary) * gains[line.party]
        speech = np.pad(speech, (int(rng.uniform(*_GAP_S) * RATE), 0))
        weights = np.arange(2) == sides[line.party]
        parts.append(speech[:, None] * (weights if setup.channels == 2 else 1))
    whole = np.pad(np.concatenate(parts), [(0, RATE), (0, 0)]).astype(np.float32)
    if setup.channels == 2:
        late = np.roll(whole[:, ::-1], round(setup.leak_delay_s * RATE), axis=0)
        whole += late * 10 ** (-setup.leak_db / 20)
    return np.stack([_channel(track, setup.radio, rng) for track in whole.T], axis=1)


def _spoken(line: Line, voice: Voice, vocabulary: Vocabulary) -> Samples:
    pieces = []
    for phrase in _breaths(phrases(line.text, vocabulary, line.dictated)):
        sound = acoustics.trimmed(voice(phrase.words))
        pieces += [sound * (_LEVEL / sound.std()), np.zeros(int(phrase.pause * RATE), np.float32)]
    return np.concatenate(pieces[:-1])


def _breaths(parts: list[SpokenPhrase]) -> list[SpokenPhrase]:
    """Short phrases join a neighbour, since a neural voice garbles a word by itself."""
    joined: list[SpokenPhrase] = []
    for part in parts:
        closing = part is parts[-1] and len(part.words.split()) < _FEWEST_WORDS
        if joined and (closing or len(joined[-1].words.split()) < _FEWEST_WORDS):
            before = joined.pop()
            part = SpokenPhrase(
                f"{before.words}, {part.words}",
                f"{before.natural_words}, {part.natural_words}",
                part.pause,
                before.pieces + part.pieces,
            )
        joined.append(part)
    return joined


def _channel(track: Samples, radio: bool, rng: np.random.Generator) -> Samples:
    noise = acoustics.noise(len(track), rng, 3)
    noise = band_pass(noise) if radio else noise
    noise *= (
        _MEAN_GAIN * _LEVEL / noise.std() * 10 ** (-(_RADIO_SNR_DB if radio else _ROOM_SNR_DB) / 20)
    )
    return gsm_round_trip(band_pass(track) + noise) if radio else track + noise
