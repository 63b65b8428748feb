"""Vosk behind the `Recogniser` protocol."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from trainer import grading
from trainer.core.text import Text, msg
from trainer.grading.heard import Heard, Listening
from trainer.speech.models import folder, reporting
from trainer.speech.quality import Meter
from trainer.speech.recogniser import RecognitionStream
from trainer.speech.vosk import doubt, spelling
from trainer.speech.vosk.grammar import Grammar
from trainer.speech.vosk.library import VoskLibrary

_MODEL = "vosk-it"
_MOST_NAMED = 40
_FULL_SCALE = 32767


class VoskRecogniser:
    """The installed Vosk model, under a grammar made for each transmission."""

    name = "vosk"

    def __init__(self) -> None:
        """Loads the model and probes its vocabulary. Raises TrainerError if it is unusable."""
        table = spelling.load_table()
        self.library = VoskLibrary(folder.checked(_MODEL, thorough=False))
        self._speller = spelling.Speller(self.library.knows, table)
        words = {word for text in _usual_vocabulary() for word in text.split()}
        self._lacking = sorted(word for word in words if not self.library.knows(word))
        self._missing = [word for word in self._lacking if not self._speller.spellings(word)]
        self._reported: set[str] = set()

    def listen(self, listening: Listening) -> RecognitionStream:
        """Begin a transmission."""
        return _Transmission(self, listening)

    def grammar(self, listening: Listening) -> Grammar:
        """The grammar for a transmission. A word that it cannot hold is logged, once."""
        grammar = Grammar(listening, self._speller)
        if new := sorted(set(grammar.missing) - self._reported):
            self._reported.update(new)
            reporting.log(_cannot_hear(new))
        return grammar

    def report(self) -> list[Text]:
        """The usual words that the model lacks: how each is spelt instead, or that it is not."""
        spelt = [
            f"{word} = {' '.join(self._speller.spellings(word)[0])}"
            for word in self._lacking
            if word not in self._missing
        ]
        remarks = []
        if spelt:
            remarks.append(msg("Heard through sound-alikes: {words}.", words="; ".join(spelt)))
        if self._missing:
            remarks.append(_cannot_hear(self._missing))
        return remarks


class _Transmission:
    def __init__(self, recogniser: VoskRecogniser, listening: Listening) -> None:
        self._recogniser = recogniser
        self._listening = listening
        self._meter = Meter()
        self._sound = bytearray()
        self._free = recogniser.library.stream(None)
        self._begin(listening)

    def feed(self, samples: NDArray[np.float32]) -> None:
        samples = np.clip(np.nan_to_num(samples), -1, 1)
        self._meter.add(samples)
        pcm = (samples * _FULL_SCALE).round().astype(np.int16).tobytes()
        self._sound += pcm
        self._free.feed(pcm)
        if self._guided:
            self._guided.feed(pcm)

    def finish(self, listening: Listening | None = None) -> Heard:
        problems = self._meter.problems()
        if "silent" in problems:  # Kaldi adds noise of its own, and may find words in it
            return Heard((), problems=problems)
        if (listening := listening or self._listening) != self._current:
            self._begin(listening)
        guided = self._guided.finish() if self._guided else []
        heard = doubt.weigh(self._grammar, listening, guided, self._free.finish())
        return replace(heard, problems=problems)

    def _begin(self, listening: Listening) -> None:
        """Decode under this listening's grammar, from the start of the sound."""
        self._current = listening
        self._grammar = self._recogniser.grammar(listening)
        phrases = self._grammar.phrases
        self._guided = self._recogniser.library.stream(phrases) if phrases else None
        if self._guided:
            self._guided.feed(bytes(self._sound))


def _usual_vocabulary() -> Iterable[str]:
    for rulebook in ("pct", "rct"):
        yield from grading.listening_for(grading.Expectation("C42", rulebook)).vocabulary


def _cannot_hear(words: Sequence[str]) -> Text:
    more = f" (+{len(words) - _MOST_NAMED})" if len(words) > _MOST_NAMED else ""
    named = ", ".join(words[:_MOST_NAMED]) + more
    return msg(
        "Vosk's model cannot hear: {words}. A readback that needs one of them is `unclear`. "
        "Check that the model is Italian, add them to {table}, or use `--engine builtin`.",
        words=named,
        table=spelling.TABLE,
    )
