"""Make audio_fixtures/, all of it synthetic speech: `python -m tools.fixtures VOICES`."""

import argparse
import csv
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
]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("voices", type=Path, help="the voices folder of npm kokoro-js")
    model = kokoro.Kokoro(parser.parse_args().voices)
    rng = np.random.default_rng(0)

    def spoken(text: str, voice: str) -> Samples:
        samples = model.say(respelt(text), model.voice(voice), speed=0.95)
        return np.pad(soxr.resample(samples, kokoro.RATE, RATE), RATE // 5)

    for name, text in _DEMO.items():
        _save(f"demo/{name}.ogg", spoken(say(text), _VOICES[0]))
    rows = ["id rulebook expected audio label fault spoken voice channel".split()]

    def add(name: str, expected: str, samples: Samples, *labels: str) -> None:
        audio = f"cases/{name}.{'wav' if labels[-1] == 'radio' else 'ogg'}"
        _save(audio, samples)
        rows.append(
            [name, "rct" if expected.endswith("passo") else "pct", expected, audio, *labels]
        )

    for number, (fault, expected, right, wrong) in enumerate(_PAIRS):
        voice, channel = _VOICES[number % 2], "radio" if number % 3 == 1 else "clean"
        for label, text in ("pass", say(expected)), ("fail", say(expected).replace(right, wrong)):
            samples = spoken(text, voice)
            if channel == "radio":
                hiss = acoustics.noise(len(samples), rng, slope_db=3)
                samples = acoustics.mixed(radio.band_pass(samples), hiss, 20)
            labels = label, fault if label == "fail" else "", text, f"synthetic {voice}", channel
            add(f"{number + 1:02}-{label}", expected, samples, *labels)
    chatter = "Domani mattina andiamo tutti al mercato"
    for name, samples, text, voice in (
        ("silence", np.zeros(RATE, np.float32), "", "none"),
        ("noise", acoustics.cab_noise(2 * RATE, rng) / np.float32(10), "", "none"),
        ("unrelated", spoken(chatter, _VOICES[1]), chatter, f"synthetic {_VOICES[1]}"),
    ):
        add(name, "Giusto, terminato", samples, "not_pass", "", text, voice, "clean")
    with (paths.AUDIO_FIXTURES / "cases.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)


def _save(name: str, samples: Samples) -> None:
    path = paths.AUDIO_FIXTURES / name
    path.parent.mkdir(parents=True, exist_ok=True)
    if path.suffix == ".wav":
        soundfile.write(path, soxr.resample(samples, RATE, 8000).clip(-1, 1), 8000, "GSM610")
    else:
        soundfile.write(path, samples.clip(-1, 1), RATE, "OPUS")


if __name__ == "__main__":
    main()
