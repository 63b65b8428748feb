"""Speak pairs of readbacks that are a syllable apart: `python -m tools.testset.near_misses`.

It writes tuning.csv and report.csv, which share no pair and no voice. Each clip comes against its
own text, and against the other of its pair. Every third pair is heard through the radio.
"""

import argparse
import csv
import functools
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import soundfile
import soxr
import yaml

from tools import acoustics
from tools.testset import messages
from tools.training import kokoro
from trainer.audio import radio
from trainer.core.sound import Samples
from trainer.core.types import RATE

PAIRS = Path(__file__).with_suffix(".yaml")
VOICES = {
    "tuning": ["em_alex", "ef_dora", "am_michael"],
    "report": ["af_bella", "bf_emma", "hf_beta", "hm_psi"],
}
_SPEED = 1.05
_RADIO_SNR_DB = 20
_PADDING_SAMPLES = RATE // 4
_CHOICE = re.compile(r"\{(.+)/(.+)\}")


@dataclass(frozen=True)
class Pair:
    """Two readbacks, and how they are to be spoken."""

    name: str
    kind: str
    texts: tuple[str, str]
    voice: str
    channel: str


def pairs(part: str) -> list[Pair]:
    """The pairs of `tuning` or of `report`."""
    kinds = yaml.safe_load(PAIRS.read_text(encoding="utf-8"))
    lines = [(kind, line) for kind, listed in kinds.items() for line in listed]
    chosen = [line for at, line in enumerate(lines) if (at % 3 == 0) == (part == "tuning")]
    voices = VOICES[part]
    found = []
    for number, (kind, line) in enumerate(chosen):
        sentence = f"Capito, {line}, rispondere"
        texts = _CHOICE.sub(r"\1", sentence), _CHOICE.sub(r"\2", sentence)
        turn, voice = divmod(number, len(voices))
        channel = "radio" if (turn + voice) % 3 == 2 else "clean"
        found.append(Pair(f"{part}-{number:03}", kind, texts, voices[voice], channel))
    return found


@functools.cache
def contrasted_words() -> frozenset[str]:
    """The words that set the two readbacks of any pair apart, in lower case."""
    choices = _CHOICE.findall(PAIRS.read_text(encoding="utf-8").lower())
    return frozenset(word for choice in choices for word in choice)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("voices", type=Path, help="the voices folder of npm kokoro-js")
    parser.add_argument("out", type=Path)
    parser.add_argument("--parts", nargs="+", choices=list(VOICES), default=list(VOICES))
    args = parser.parse_args()
    (args.out / "audio").mkdir(parents=True, exist_ok=True)
    model = kokoro.Kokoro(args.voices)
    for part in args.parts:
        rows = [row for pair in pairs(part) for row in _cases(pair, model, args.out)]
        with (args.out / f"{part}.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            writer.writerows(rows)


def _cases(pair: Pair, model: kokoro.Kokoro, out: Path) -> Iterator[dict[str, str]]:
    for side, text in zip("ab", pair.texts, strict=True):
        audio, spoken = f"audio/{pair.name}{side}.flac", messages.say(text)
        if not (out / audio).exists():
            speech = model.say(spoken, model.voice(pair.voice), _SPEED)
            speech = soxr.resample(speech, kokoro.RATE, RATE)
            soundfile.write(out / audio, _transmitted(speech, pair.channel), RATE)
        for expected in pair.texts:
            label = "pass" if expected == text else "fail"
            yield {
                "id": f"{pair.name}{side}-{label}", "rulebook": "pct", "expected": expected,
                "audio": audio, "label": label, "slip": pair.kind, "spoken": spoken,
                "voice": pair.voice, "channel": pair.channel,
            }  # fmt: skip


def _transmitted(speech: Samples, channel: str) -> Samples:
    speech = np.pad(acoustics.trimmed(speech), _PADDING_SAMPLES)
    if channel == "radio":
        hiss = acoustics.noise(len(speech), np.random.default_rng(len(speech)), slope_db=3)
        speech = acoustics.mixed(radio.band_pass(speech), hiss, _RADIO_SNR_DB)
    speech = speech * np.float32(0.7 / np.abs(speech).max())
    return radio.gsm_round_trip(speech) if channel == "radio" else speech


if __name__ == "__main__":
    main()
