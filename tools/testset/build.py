"""Write the tables that `bench` measures: `python -m tools.testset.build`.

readbacks.csv holds railway readbacks and clips with none; sentences.csv holds volunteers'
sentences. A fault is mostly planted in the expected text, so one recording serves several cases.
"""

import argparse
import csv
import random
import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import soundfile

from tools import acoustics
from tools.testset import messages, speak
from tools.training import corpus
from trainer.audio import radio
from trainer.core.sound import Samples
from trainer.core.types import RATE

_HARDSHIPS = ["none", "none", "echo", "cab noise", "first syllable clipped"]
_COLUMNS = "id rulebook expected audio label fault slip spoken voice channel hardship style".split()
_PREFIXES = ("dis", "non ", "s", "in")
_TEXTS_PER_PREFIX = 2
_Row = dict[str, str]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("utterances", type=Path, help="the folder that `speak` filled")
    parser.add_argument("volunteers", type=Path, help="table of real clips: audio,text,speaker")
    parser.add_argument("out", type=Path)
    parser.add_argument("--seed", type=int, default=2, help="the costs were tuned on seed 1")
    args = parser.parse_args()
    with args.volunteers.open(encoding="utf-8", newline="") as file:
        real = [r for r in csv.DictReader(file) if r["speaker"] not in corpus.TRAINING_VOLUNTEERS]
    for row in real:
        row["audio"] = str(args.volunteers.parent / row["audio"])
    sentences = [row for row in real if row["speaker"].startswith("vf")]
    maker = _Maker(args.out, args.seed)
    readbacks = [*maker.synthetic(args.utterances), *maker.spliced(real), *maker.empty(sentences)]
    maker.write("readbacks", readbacks)
    maker.write("sentences", list(maker.sentences(sentences)))


class _Maker:
    def __init__(self, out: Path, seed: int) -> None:
        (out / "audio").mkdir(parents=True, exist_ok=True)
        self._out = out
        self._random = random.Random(seed)
        self._rng = np.random.default_rng(seed)
        self._clips = 0

    def write(self, name: str, rows: list[_Row]) -> None:
        with (self._out / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, _COLUMNS)
            writer.writeheader()
            for number, row in enumerate(rows):
                rulebook = "rct" if row["expected"].endswith("passo") else "pct"
                writer.writerow({"id": f"{name[0]}{number:04}", "rulebook": rulebook, **row})

    def synthetic(self, folder: Path) -> Iterator[_Row]:
        for number in range(speak.UTTERANCES):
            said = messages.message(number)
            speech = corpus.load(folder / f"{number:03}.wav")
            voice = speak.VOICES[number % len(speak.VOICES)]
            style = "fast" if speak.is_fast(number) and said.style == "plain" else said.style
            for row in self._cases(said, speech):
                yield row | {"voice": voice, "style": style}

    def spliced(self, real: list[_Row]) -> Iterator[_Row]:
        """Numbers joined from one woman's single digits. She recorded no zero."""
        digits = {
            str(messages.DIGITS.index(text)): acoustics.trimmed(corpus.load(Path(row["audio"])))
            for row in real
            if (text := row["text"].lower()) in messages.DIGITS
        }
        for _ in range(30):
            number = self._random.choices(sorted(digits), k=self._random.randint(3, 5))
            if self._random.random() < 0.4:
                number[1] = number[2]
            speech = np.concatenate([digits[digit] for digit in number])
            said = messages.Message("".join(number), messages.say("".join(number)))
            for row in self._cases(said, speech):
                yield row | {"voice": "real woman", "style": "spliced"}

    def empty(self, sentences: list[_Row]) -> Iterator[_Row]:
        """Silence, noise and unrelated speech, against the shortest answers too."""
        for number in range(36):
            kind = ["silence", "noise", "unrelated speech"][number % 3]
            sound = acoustics.cab_noise(3 * RATE, self._rng) * (0.1 if number % 3 else 1e-4)
            if kind == "unrelated speech":
                sound = corpus.load(Path(self._random.choice(sentences)["audio"]))
            expected = ["3", "Giusto", "Capito, rispondere", messages.message(number).written]
            yield {
                "expected": expected[number % 4], "audio": self._saved(sound), "label": "not_pass",
                "slip": kind, "voice": kind, "channel": "clean",
            }  # fmt: skip

    def sentences(self, rows: list[_Row]) -> Iterator[_Row]:
        """Each as read, and against texts with one content word changed, prefixed or negated."""
        content = r"(?<![\w'])[a-zàèéìòù]{5,}\b"
        words = sorted({word for row in rows for word in re.findall(content, row["text"])})
        for row in rows:
            text, audio = row["text"], self._saved(corpus.load(Path(row["audio"])))
            case = {"audio": audio, "spoken": text, "voice": row["speaker"], "channel": "clean"}
            yield case | {"expected": text, "label": "pass"}
            for slip, changed in self._changed(text, list(re.finditer(content, text)), words):
                yield case | {"expected": changed, "label": "not_pass", "slip": slip}

    def _changed(
        self, text: str, content: list[re.Match[str]], words: list[str]
    ) -> Iterator[tuple[str, str]]:
        found = self._random.choice(content)
        other = self._random.choice([word for word in words if word != found[0]])
        yield "word changed", text[: found.start()] + other + text[found.end() :]
        for prefix in _PREFIXES:
            # Italian puts `s-` only before a consonant, and nobody can hear it before another s.
            usable = [each for each in content if prefix != "s" or each[0][0] not in "aeiouhsz"]
            for found in self._random.sample(usable, min(len(usable), _TEXTS_PER_PREFIX)):
                start = found.start()
                yield f"{prefix.strip()} added", text[:start] + prefix + text[start:]

    def _cases(self, said: messages.Message, speech: Samples) -> Iterator[_Row]:
        for channel in ("clean", "radio"):
            hardship = self._random.choice(_HARDSHIPS)
            # A value that never reached the radio is not a correct readback.
            if hardship.startswith("first") and not said.written.startswith(("Capito", "Ricevuto")):
                hardship = "none"
            audio = self._saved(self._transmitted(speech, hardship, channel))
            case = {"audio": audio, "spoken": said.spoken, "channel": channel, "hardship": hardship}
            label = "fail" if said.fault else "pass"
            yield case | {"expected": said.written, "label": label, "fault": said.fault}
            for _ in range(0 if said.fault else 3):
                expected, fault, slip = messages.misfit(said.written, self._random)
                yield case | {"expected": expected, "label": "fail", "fault": fault, "slip": slip}

    def _transmitted(self, speech: Samples, hardship: str, channel: str) -> Samples:
        speech = acoustics.trimmed(speech)
        clipped = hardship == "first syllable clipped"
        speech = np.pad(speech[int(0.15 * RATE) :], (0, 4000)) if clipped else np.pad(speech, 4000)
        if hardship == "echo":
            speech = acoustics.in_room(speech, self._rng, decay_s=0.5, echo_db=-5)
        elif hardship == "cab noise":
            speech = acoustics.mixed(speech, acoustics.cab_noise(len(speech), self._rng), 10)
        if channel == "radio":
            hiss = acoustics.noise(len(speech), self._rng, slope_db=3)
            speech = acoustics.mixed(radio.band_pass(speech), hiss, 20)
        speech = speech * np.float32(0.7 / np.abs(speech).max())
        return radio.gsm_round_trip(speech) if channel == "radio" else speech

    def _saved(self, samples: Samples) -> str:
        self._clips += 1
        name = f"audio/{self._clips:04}.flac"
        soundfile.write(self._out / name, samples.clip(-1, 1), RATE)
        return name


if __name__ == "__main__":
    main()
