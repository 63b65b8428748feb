"""The built-in engine behind the `Recogniser` protocol."""

import numpy as np
from numpy.typing import NDArray

from trainer.grading.heard import Heard, Listening
from trainer.speech.builtin import costs, files
from trainer.speech.builtin.encoder import Encoder
from trainer.speech.builtin.head import Head
from trainer.speech.builtin.reading import Reader
from trainer.speech.builtin.windows import Windows
from trainer.speech.quality import Meter
from trainer.speech.recogniser import Transmission


class BuiltinRecogniser:
    """Whisper base's encoder, a phoneme head and a search through a graph of words."""

    name = "builtin"

    def __init__(self, threads: int | None = None) -> None:
        """`threads` work on each transmission; by default, one for each core."""
        self._encoder = Encoder(files.encoder_graph(), threads)
        self._head = Head()

    def listen(self, listening: Listening) -> Transmission:
        """Begin a transmission."""
        return _Transmission(Windows(lambda mel: self._head(self._encoder(mel))), listening)


class _Transmission:
    def __init__(self, windows: Windows, listening: Listening) -> None:
        self._windows = windows
        self._listening = listening
        self._reader = Reader(listening)
        self._meter = Meter()
        self._stretches: list[tuple[int, NDArray[np.float32]]] = []
        self._finished = False

    def feed(self, samples: NDArray[np.float32]) -> None:
        self._meter.add(samples)
        for stretch in self._windows.feed(samples):
            self._take(stretch)

    def finish(self, listening: Listening | None = None) -> Heard:
        if not self._finished:
            self._take(self._windows.finish())
            self._finished = True
        reader = self._reader
        if listening is not None and listening != self._listening:
            reader = Reader(listening)
            for stretch in self._stretches:
                reader.advance(*stretch)
        if not any(scores.argmax(axis=1).any() for _, scores in self._stretches):
            return Heard((), problems=self._meter.problems())
        words = reader.words(costs.LIKELIEST)
        others = dict.fromkeys([reader.words(costs.WARY), reader.words(costs.LENIENT)])
        rivals = tuple(other for other in others if other != words)
        return Heard(words, rivals, self._meter.problems())

    def _take(self, stretch: tuple[int, NDArray[np.float32]]) -> None:
        self._stretches.append(stretch)
        self._reader.advance(*stretch)
