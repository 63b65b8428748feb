"""Make audio_fixtures/, all of it synthetic speech: `python -m tools.fixtures VOICES`.

A clip that is there already is kept. Delete it to have it made again.
"""

import argparse
import csv
import functools
import zlib
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import soundfile
import soxr

from tools import acoustics
from tools.testset.messages import say
from tools.testset.speak import respelt
from tools.training import kokoro
from trainer.audio import radio
from trainer.core import paths
from trainer.core.sound import Samples
from trainer.core.types import RATE

#: Neither voice is blended into a training voice.
_VOICES = ["em_alex", "ef_dora"]
ORDER = (
    "Capito, treno 9430, il 11 agosto 2020, capomovimento Lugano, treno a Melide, superamento del "
    "segnale d'uscita su posizione di fermata C42 a Taverne, firmato capomovimento Magni, "
    "ora 18:04, conferma macchinista Alberti, rispondere"
)
#: The driver's lines of PCT R 300.3, annex 1 §5.
_DEMO = {
    "answer": "Comando Lugano da macchinista treno 9430 a Melide, capito, rispondere",
    "ready": "Capito, sono pronto, rispondere",
    "wrong": ORDER.replace("C42", "C43"),
    "right": ORDER,
}
#: A finding, the expected text, and the right words with the wrong ones that replace them.
_PAIRS = [
    ("wrong_value", "Capito, treno 5527 a Biasca, rispondere", "due sette", "sette due"),
    ("wrong_value", "Treno 7021 giunto a Lasa, passo", "Lasa", "Laces"),
    ("wrong_value", "Loc 311, avanti fino al binario K7", "kilo", "lima"),
    ("wrong_meaning", "La linea di contatto è inserita", "inserita", "disinserita"),
    ("wrong_meaning", "Ricevuto, non superate la velocità di 30 km/h, passo", "non ", ""),
    ("missing_content", "Capito, fermare a Bodio per salita personale, rispondere", " a Bodio", ""),
    ("extra_content", "Capito, fermare a Faido, rispondere", "Faido", "Faido e a Lavorgo"),
    ("number_not_digit_by_digit", "Treno 8238", "otto due tre otto", "ottantadue trentotto"),
    ("letter_not_spelled", "Capito, segnale C42, rispondere", "charlie", "Como"),
    ("missing_opening", "Capito, commutare sul canale B03, rispondere", "Capito, ", ""),
    ("missing_close", "Capito, binario 4 è occupato, rispondere", ", rispondere", ""),
    ("wrong_close", "Capito, treno 609 freno buono, rispondere", "rispondere", "passo"),
    # Near misses: one syllable, or one sound.
    (
        "wrong_meaning",
        "Capito, il comando porte è abilitato, rispondere",
        "abilitato",
        "disabilitato",
    ),
    ("wrong_value", "Capito, firmato capomovimento Rossi, rispondere", "Rossi", "Grossi"),
    (
        "wrong_meaning",
        "Capito, chiedo lo sblocco dello scambio, rispondere",
        "lo sblocco",
        "il blocco",
    ),
]
_SPEED = 0.95
_PADDING_SAMPLES = RATE // 5
_RADIO_SNR_DB = 20
_GSM_RATE = 8000
_NEIGHBOUR_DB = 25
_ECHO_DELAY_S = 0.4
_ECHO_DB = 20
_COLUMNS = "id rulebook expected audio label fault spoken voice channel".split()


@dataclass(frozen=True)
class _Case:
    name: str
    expected: str
    spoken: str
    voice: str
    label: str
    fault: str = ""
    channel: str = "clean"

    @property
    def audio(self) -> str:
        return f"cases/{self.name}.{'wav' if self.channel == 'radio' else 'ogg'}"

    def row(self) -> list[str]:
        rulebook = "rct" if self.expected.endswith("passo") else "pct"
        voice = f"synthetic {self.voice}" if self.voice else "none"
        labels = self.label, self.fault, self.spoken, voice, self.channel
        return [self.name, rulebook, self.expected, self.audio, *labels]


class _Maker:
    def __init__(self, voices: Path) -> None:
        self._model = kokoro.Kokoro(voices)
        self.cases: list[_Case] = []

    def speech(self, text: str, voice: str) -> Samples:
        samples = self._model.say(respelt(text), self._model.voice(voice), _SPEED)
        return np.pad(soxr.resample(samples, kokoro.RATE, RATE), _PADDING_SAMPLES)

    def add(self, case: _Case, change: Callable[[Samples], Samples] | None = None) -> None:
        """`change` is done to the case's speech, or to its silence if it has none."""

        def sound() -> Samples:
            samples = self.speech(case.spoken, case.voice) if case.spoken else np.zeros(RATE, "f")
            if case.channel == "radio":
                hiss = acoustics.noise(len(samples), _rng(case.name), slope_db=3)
                samples = acoustics.mixed(radio.band_pass(samples), hiss, _RADIO_SNR_DB)
            return change(samples) if change else samples

        _save(case.audio, sound)
        self.cases.append(case)

    def add_pairs(self) -> None:
        for number, (fault, expected, right, wrong) in enumerate(_PAIRS):
            voice, channel = _VOICES[number % 2], "radio" if number % 3 == 1 else "clean"
            name, text = f"{number + 1:02}", say(expected)
            self.add(_Case(f"{name}-pass", expected, text, voice, "pass", "", channel))
            text = text.replace(right, wrong)
            self.add(_Case(f"{name}-fail", expected, text, voice, "fail", fault, channel))

    def add_neighbours(self) -> None:
        """A neighbour talks all through a right readback, and says what a wrong one lacks."""
        own, other = _VOICES
        expected = "Capito, treno 6180 a Faido, rispondere"

        def beside(words: str, start_s: float) -> Callable[[Samples], Samples]:
            return lambda samples: acoustics.with_neighbour(
                samples, self.speech(words, other), _NEIGHBOUR_DB, start_s
            )

        chatter = say("Ricevuto, treno 7044 non è partito da Lasa, fermare al binario 2, passo")
        case = _Case("neighbour-pass", expected, say(expected), own, "pass", channel="neighbour")
        self.add(case, beside(chatter, start_s=-1.5))
        unopened = say(expected).removeprefix("Capito, ")
        case = _Case("neighbour-opens", expected, unopened, own, "not_pass", channel="neighbour")
        self.add(case, beside("Capito", start_s=-1))

    def add_echoes(self) -> None:
        """The last digit comes twice: once from the speaker, and once only from the echo."""
        echo = functools.partial(acoustics.with_echo, delay_s=_ECHO_DELAY_S, down_db=_ECHO_DB)
        expected, voice = "Treno 71644", _VOICES[1]
        self.add(_Case("echo-pass", expected, say(expected), voice, "pass", channel="echo"), echo)
        short = say(expected[:-1])
        self.add(_Case("echo-fail", expected, short, voice, "fail", "wrong_value", "echo"), echo)

    def add_no_readbacks(self) -> None:
        expected, chatter = "Giusto, terminato", "Domani mattina andiamo tutti al mercato"
        noise = acoustics.cab_noise(2 * RATE, _rng("noise")) / np.float32(10)
        self.add(_Case("silence", expected, "", "", "not_pass"))
        self.add(_Case("noise", expected, "", "", "not_pass"), lambda _: noise)
        self.add(_Case("unrelated", expected, chatter, _VOICES[1], "not_pass"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("voices", type=Path, help="the voices folder of npm kokoro-js")
    maker = _Maker(parser.parse_args().voices)
    for name, text in _DEMO.items():
        _save(f"demo/{name}.ogg", functools.partial(maker.speech, say(text), _VOICES[0]))
    maker.add_pairs()
    maker.add_neighbours()
    maker.add_echoes()
    maker.add_no_readbacks()
    with (paths.AUDIO_FIXTURES / "cases.csv").open("w", encoding="utf-8", newline="") as file:
        rows = [_COLUMNS, *(case.row() for case in maker.cases)]
        csv.writer(file, lineterminator="\n").writerows(rows)


def _rng(name: str) -> np.random.Generator:
    return np.random.default_rng(zlib.crc32(name.encode()))


def _save(name: str, make: Callable[[], Samples]) -> None:
    path = paths.AUDIO_FIXTURES / name
    if path.exists():
        return
    path.parent.mkdir(parents=True, exist_ok=True)
    if path.suffix == ".wav":
        narrow = soxr.resample(make(), RATE, _GSM_RATE)
        soundfile.write(path, narrow.clip(-1, 1), _GSM_RATE, "GSM610")
    else:
        soundfile.write(path, make().clip(-1, 1), RATE, "OPUS")


if __name__ == "__main__":
    main()
