"""Whisper as the rest of the program uses it. It is never told what to expect."""

import threading
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from trainer.core.errors import TrainerError
from trainer.core.text import msg
from trainer.core.types import RATE
from trainer.speech.whisper import greedy, scoring, tokens
from trainer.speech.whisper.activity import (
    FRAME_SAMPLES,
    FRAMES_PER_SECOND,
    active_frames,
    next_piece,
)
from trainer.speech.whisper.mel import HOP, SILENCE, log_mel
from trainer.speech.whisper.network import VOCABULARY_FILE, DecoderStep, Floats, Memory, Network
from trainer.speech.whisper.sizes import Size
from trainer.speech.whisper.transcript import Transcript, WrittenWord, words_of

#: The most that Whisper hears at once.
MAX_SECONDS = 30
#: Whisper learnt from sound padded to 30 s. Less padding is faster, and too little costs words.
_PADDING_SECONDS = 3
_SHORTEST_PADDED_SECONDS = 12
#: Faster than anybody speaks.
_MAX_TOKENS_PER_SECOND = 14
_SPARE_TOKENS = 6
#: Halfway between single words (-4 and above) and train noise (-7.5 and below). See
#: `_speech_evidence`. Lowering it lets Whisper invent words; raising it loses short answers.
_LEAST_SPEECH_EVIDENCE = -5.5


@dataclass(frozen=True)
class _Loaded:
    network: Network
    vocabulary: tokens.Tokeniser
    allowed: NDArray[np.int64]


class Transcriber:
    """One size of Whisper, loaded when it is first needed. Several threads may use it at once."""

    def __init__(self, size: Size, folder: Path, threads: int | None = None) -> None:
        """`folder` holds the converted files. By default there is a thread for each core."""
        self.size = size
        self._folder = folder
        self._threads = threads
        self._lock = threading.Lock()
        self._loaded: _Loaded | None = None

    def load(self) -> _Loaded:
        """Load the model now, to spare the first clip the wait."""
        with self._lock:
            if self._loaded is None:
                try:
                    vocabulary = tokens.Tokeniser(self._folder / VOCABULARY_FILE)
                    network = Network(self.size, self._folder, self._threads)
                except MemoryError:
                    raise
                except Exception as error:  # ONNX Runtime's errors have no other base class
                    raise self._cannot_load(error) from error
                self._loaded = _Loaded(network, vocabulary, greedy.allowed_tokens(vocabulary))
            return self._loaded

    def encode(self, samples: Floats) -> "Sound":
        """Prepare up to `MAX_SECONDS` of sound at 16 kHz, to transcribe it or to score texts."""
        if len(samples) > MAX_SECONDS * RATE:
            raise ValueError(f"Whisper hears at most {MAX_SECONDS} s at once")
        return Sound(self.load(), samples)

    def transcribe(self, samples: Floats) -> Transcript:
        """The Italian words of a clip of any length, at 16 kHz."""
        words: list[WrittenWord] = []
        complete = True
        done = 0
        while done < len(samples) // FRAME_SAMPLES:
            first, done, has_sound = next_piece(samples, done)
            if not has_sound:
                continue
            piece = self.encode(samples[first * FRAME_SAMPLES : done * FRAME_SAMPLES]).transcript()
            words += [word.later(first / FRAMES_PER_SECOND) for word in piece.words]
            complete &= piece.complete
        return Transcript(tuple(words), complete)

    def _cannot_load(self, error: Exception) -> TrainerError:
        return TrainerError(
            msg(
                "The model {name} cannot be loaded ({reason}). Close other programs, or run "
                "`gsmr-trainer models install {name}` again.",
                name=self.size.name,
                reason=f"{error!s:.200}",
            )
        )


class Sound:
    """A clip that is encoded once, on first use. It holds about 4 MB for each second."""

    def __init__(self, loaded: _Loaded, samples: Floats) -> None:
        self._model = loaded
        self._seconds = len(samples) / RATE
        self._mel = log_mel(np.pad(samples, (0, max(0, FRAME_SAMPLES - len(samples)))))
        self._encoded: Memory | None = None

    def transcript(self) -> Transcript:
        """The words, with nothing suggested to the decoder."""
        active = active_frames(self._mel)
        if not active.any():
            return Transcript()
        network, memory = self._model.network, self._memory()
        opening = network.decode(memory, tokens.OPENING)
        if _speech_evidence(opening, self._model.allowed) < _LEAST_SPEECH_EVIDENCE:
            return Transcript()
        limit = _SPARE_TOKENS + int(_MAX_TOKENS_PER_SECOND * self._seconds)
        writing = greedy.write(network, memory, opening, self._model.allowed, limit)
        words = words_of(writing, self._model.vocabulary, active)
        return Transcript(words, writing.ended)

    def log_probabilities(self, texts: Sequence[str], whole: bool = True) -> list[float]:
        """The natural logarithm of the probability that Whisper writes each text.

        Spelling, capitals and punctuation count, so compare texts that differ only in the words
        in question. With `whole` false, the sound may go on after the text.
        """
        ending = (tokens.END,) if whole else ()
        written = [(*self._model.vocabulary.tokens(f" {text.strip()}"), *ending) for text in texts]
        if any(len(tokens.OPENING) + len(text) > tokens.MAX_TOKENS for text in written):
            raise ValueError(f"Whisper reads at most {tokens.MAX_TOKENS} tokens at once")
        scores = scoring.token_scores(self._model.network, self._memory(), written)
        return [sum(each) for each in scores]

    def _memory(self) -> Memory:
        if self._encoded is None:
            seconds = max(self._seconds + _PADDING_SECONDS, _SHORTEST_PADDED_SECONDS)
            columns = int(min(seconds, MAX_SECONDS) * RATE / HOP)
            padding = ((0, 0), (0, columns - self._mel.shape[1]))
            mel = np.pad(self._mel, padding, constant_values=SILENCE)
            self._encoded = self._model.network.encode(mel)
        return self._encoded


def _speech_evidence(opening: DecoderStep, allowed: NDArray[np.int64]) -> float:
    """Log-odds of Italian speech with a clear first word, against no speech at all.

    Whisper's own probability of no speech is not enough: it reaches 0.4 for one short word.
    """
    at_start, before_text = opening.log_probabilities[0], opening.log_probabilities[-1]
    first_token = before_text[allowed[allowed != tokens.END]].max()
    return float(at_start[tokens.ITALIAN] + first_token - at_start[tokens.NO_SPEECH])
