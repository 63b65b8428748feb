"""Says a labelled turn aloud in a synthetic voice, and lets its call hear it."""

import hashlib
import re
from pathlib import Path
from typing import TYPE_CHECKING

import soundfile

from tools.testset.speak import VOICES, respelt
from tools.training import kokoro
from trainer.audio.decoding.decode import read_audio
from trainer.dialogue import Call, Event
from trainer.grading import spoken_form
from trainer.italian import numbers
from trainer.speech import engines
from trainer.speech.recogniser import hear

if TYPE_CHECKING:
    from tools.benchmarks.own_words import Turn

_SPEED = 1.05
_WHOLE_NUMBER = re.compile(r"(?<![\d.:-])[1-9]\d{1,5}(?![\d-])")
"""Figures typed without hyphens stand for a number said whole."""
_NAME_CHARACTERS = 16


class Speaker:
    """Each text has one of the held-out voices. Its clip is made once, and kept in a folder."""

    def __init__(self, clips: Path, voices: Path | None) -> None:
        clips.mkdir(parents=True, exist_ok=True)
        self._clips, self._voices = clips, voices
        self._model: kokoro.Kokoro | None = None
        self._recogniser = engines.load()

    def answer(self, call: Call, turn: "Turn") -> list[Event]:
        """Give the turn's words by voice."""
        samples = read_audio(self._clip(turn.said))
        return call.hear(hear(self._recogniser, samples, call.listening))

    def _clip(self, text: str) -> Path:
        digest = hashlib.sha256(text.encode()).hexdigest()[:_NAME_CHARACTERS]
        path = self._clips / f"{digest}.wav"
        if not path.exists():
            if self._voices is None:
                raise SystemExit(f"{path} has not been made yet: give --voices")
            model = self._model = self._model or kokoro.Kokoro(self._voices)
            style = model.voice(VOICES[int(digest, 16) % len(VOICES)])
            wholes = _WHOLE_NUMBER.sub(lambda found: numbers.whole(int(found[0])), text)
            sound = model.say(respelt(spoken_form(wholes)), style, _SPEED)
            soundfile.write(path, sound, kokoro.RATE)
        return path
