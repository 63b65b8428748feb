"""The calls that simulated trainees hold, with their slips, and their synthetic speech.

`python -m tools.simulated_class.calls FOLDER` synthesises the speech beforehand, so that a
benchmark's processor time goes to the server. It goes on where an earlier run stopped.
"""

import argparse
import functools
import hashlib
import math
import re
from dataclasses import dataclass
from pathlib import Path
from random import Random

import numpy as np
import soundfile
import soxr

from tools import acoustics
from tools.calls.record import Voice, cached, espeak_voice
from tools.training import kokoro
from trainer.audio.voice.phrasing import phrases
from trainer.core.sound import Samples
from trainer.core.types import RATE
from trainer.dialogue import Call
from trainer.rulebook.library import Library

#: A lesson's mix: short calls, dictated orders with their long readbacks, and both rulebooks.
SCENARIOS = (
    "pct-order-1",
    "pct-open-call",
    "rct-arrived-track",
    "pct-exceptional-stop",
    "pct-shunt-route",
    "pct-order-5",
    "pct-departure",
    "rct-departure-time",
    "pct-track-closed",
    "pct-brake-test",
    "rct-speed-restriction",
    "pct-information",
)
#: The share of turns whose first try has a slip.
SLIP_SHARE = 0.2
#: The recogniser was trained on none of these.
KOKORO_VOICES = ("em_alex", "ef_dora", "am_michael", "af_bella")
_KOKORO_SPEED = 1.05
_ESPEAK_VOICES = ("it", "it+f2", "it+m3")
_PHRASES_A_BREATH = 4
#: Between breaths, after the key goes down, and before it is released.
_PAUSE_SAMPLES = RATE * 3 // 10
#: As root mean squares, 40 dB apart: a headset in a quiet room.
_SPEECH_LEVEL = 0.08
_NOISE_LEVEL = 0.0008


@dataclass(frozen=True)
class PlannedCall:
    """One call, and what its trainee says."""

    scenario: str
    seed: int
    slips: dict[str, str]
    """What is said at the first try, by model answer."""
    lines: tuple[str, ...]
    """All that is said, if the recogniser hears it rightly."""


def plan_call(library: Library, number: int) -> PlannedCall:
    """The same number always gives the same call."""
    scenario, rng = SCENARIOS[number % len(SCENARIOS)], Random(number)
    call = Call(library.get(scenario), seed=number, level="guided")
    call.start()
    slips: dict[str, str] = {}
    lines: list[str] = []
    while turn := call.turn:
        said = turn.model
        if said and said not in slips and rng.random() < SLIP_SHARE:
            said = slips[turn.model] = _slip(turn.model, rng)
        lines += [turn.model, said]
        call.type(said)
    return PlannedCall(scenario, number, slips, tuple(dict.fromkeys(filter(None, lines))))


def _slip(model: str, rng: Random) -> str:
    """Another digit; or, in a line without digits, no closing word."""
    if digits := list(re.finditer(r"(?<=-)\d|\d(?=-)", model)):
        digit = rng.choice(digits)
        other = rng.choice([each for each in "0123456789" if each != digit[0]])
        return model[: digit.start()] + other + model[digit.end() :]
    return model.rpartition(",")[0] or model


class Speech:
    """The trainees' lines as sound, kept in a folder."""

    def __init__(self, library: Library, folder: Path, kokoro_folder: Path | None = None) -> None:
        self._library = library
        self._folder = folder
        self._kokoro_folder = kokoro_folder
        self.unprepared_lines = 0
        """How many lines were wanted that no plan had, and were spoken by eSpeak NG."""

    def prepare(self, call: PlannedCall) -> None:
        """Synthesise the lines that the folder does not have yet."""
        self._folder.mkdir(parents=True, exist_ok=True)
        for text in call.lines:
            if not (path := self._path(call, text)).exists():
                soundfile.write(path, self._spoken(text, self._voice(call)).clip(-1, 1), RATE)

    def samples(self, call: PlannedCall, text: str) -> Samples:
        """One line at 16 kHz."""
        if (path := self._path(call, text)).exists():
            return np.asarray(soundfile.read(path, dtype="float32")[0])
        self.unprepared_lines += 1
        return self._spoken(text, espeak_voice(_ESPEAK_VOICES[0]))

    def _path(self, call: PlannedCall, text: str) -> Path:
        return self._folder / f"{call.seed}-{hashlib.sha256(text.encode()).hexdigest()[:16]}.flac"

    def _spoken(self, text: str, voice: Voice) -> Samples:
        """In breaths of a few phrases, since a neural voice garbles a word by itself."""
        words = [phrase.words for phrase in phrases(text, self._library.vocabulary)]
        breaths = np.array_split(words, math.ceil(len(words) / _PHRASES_A_BREATH))
        pause = np.zeros(_PAUSE_SAMPLES, np.float32)
        pieces = [pause]
        for breath in breaths:
            sound = acoustics.trimmed(voice(", ".join(breath)))
            pieces += [sound * (_SPEECH_LEVEL / sound.std()), pause]
        speech = np.concatenate(pieces)
        noise = np.random.default_rng(0).normal(0, _NOISE_LEVEL, len(speech))
        return np.asarray(speech + noise, np.float32)

    def _voice(self, call: PlannedCall) -> Voice:
        if not self._kokoro_folder:
            return espeak_voice(_ESPEAK_VOICES[call.seed % len(_ESPEAK_VOICES)])
        name = KOKORO_VOICES[call.seed % len(KOKORO_VOICES)]
        return cached(functools.partial(self._in_kokoro, name), self._folder / name)

    def _in_kokoro(self, name: str, words: str) -> Samples:
        sound = self._kokoro.say(words, self._kokoro.voice(name), _KOKORO_SPEED)
        return np.asarray(soxr.resample(sound, kokoro.RATE, RATE), np.float32)

    @functools.cached_property
    def _kokoro(self) -> kokoro.Kokoro:
        assert self._kokoro_folder
        return kokoro.Kokoro(self._kokoro_folder)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--calls", type=int, default=len(SCENARIOS), help="different ones")
    parser.add_argument("--voices", type=Path, help="Kokoro's voices; without them, eSpeak NG")
    args = parser.parse_args()
    library = Library()
    speech = Speech(library, args.folder, args.voices)
    for number in range(args.calls):
        speech.prepare(plan_call(library, number))


if __name__ == "__main__":
    main()
