"""Synthesise the test set's utterances, once: `python -m tools.testset.speak`."""

import argparse
import random
import re
from pathlib import Path

import soundfile

from tools.testset.messages import message
from tools.training import kokoro
from trainer.audio.voice.phrasing import respellings

#: None of these is blended into a training voice.
VOICES = ["em_alex", "ef_dora", "am_michael", "af_bella", "bf_emma", "hf_beta", "hm_psi"]
UTTERANCES = 140


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("voices", type=Path, help="the voices folder of npm kokoro-js")
    parser.add_argument("out", type=Path)
    args = parser.parse_args()
    args.out.mkdir(parents=True, exist_ok=True)
    model = kokoro.Kokoro(args.voices)
    for number in range(UTTERANCES):
        path = args.out / f"{number:03}.wav"
        if not path.exists():
            text = respelt(message(number).spoken, random.Random(number))
            style = model.voice(VOICES[number % len(VOICES)])
            speed = 1.35 if is_fast(number) else 1.05
            soundfile.write(path, model.say(text, style, speed), kokoro.RATE)


def is_fast(number: int) -> bool:
    """Whether this utterance is gabbled."""
    return number % 6 == 0


def respelt(text: str, rng: random.Random | None = None) -> str:
    """With the alphabet as Italians or German speakers say it; without `rng`, the usual way."""

    def sound(found: re.Match[str]) -> str:
        forms = respellings().get(found[0].lower(), [found[0]])
        return str(rng.choice(forms) if rng else forms[0])

    return re.sub(r"[\w-]+", sound, text)


if __name__ == "__main__":
    main()
