"""Running the converted encoder and decoder. Nothing here changes, so threads may share it."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from trainer.speech.runtime import open_session
from trainer.speech.whisper.sizes import HEAD_WIDTH, Size

ENCODER_FILE = "encoder.onnx"
DECODER_FILE = "decoder.onnx"
VOCABULARY_FILE = "vocabulary.txt"

Floats = NDArray[np.float32]
#: The keys and values that each layer of the decoder attends to, by the graph's name for them.
Memory = dict[str, Floats]


@dataclass(frozen=True)
class DecoderStep:
    """The decoder's answer for some tokens."""

    log_probabilities: Floats
    """Of what follows each token: (tokens, vocabulary)."""
    alignment: Floats
    """Where in the sound that following token lies: (heads, tokens, frames of 20 ms)."""
    past: Memory
    """All the tokens so far, for the next step."""


class Network:
    """One size of Whisper, loaded."""

    def __init__(self, size: Size, folder: Path, threads: int | None) -> None:
        self._encoder = open_session(folder / ENCODER_FILE, threads)
        self._decoder = open_session(folder / DECODER_FILE, threads)
        parts = [f"{part}{layer}" for layer in range(size.layers) for part in "kv"]
        self._sound_names = [f"sound_{part}" for part in parts]
        empty = np.zeros((size.heads, 0, HEAD_WIDTH), np.float32)
        self._no_past = {f"past_{part}": empty for part in parts}

    def encode(self, mel: Floats) -> Memory:
        """`mel` has shape (80, frames), with 3000 frames at most."""
        outputs = self._encoder.run(None, {"mel": np.ascontiguousarray(mel[None])})
        return dict(zip(self._sound_names, outputs, strict=True))

    def decode(
        self,
        sound: Memory,
        tokens: Sequence[int],
        past: Memory | None = None,
        visible: NDArray[np.bool_] | None = None,
    ) -> DecoderStep:
        """Read more tokens. Each sees all before it, or else those that its row of `visible` marks.

        `visible` has a column for each past token and each new one.
        """
        past = past or self._no_past
        if visible is None:
            known = past["past_k0"].shape[1]
            visible = np.tri(len(tokens), known + len(tokens), known, dtype=bool)
        inputs = {
            "tokens": np.array(tokens, np.int64),
            "positions": visible.sum(axis=1, dtype=np.int64) - 1,
            "mask": np.where(visible, np.float32(0), np.float32(-np.inf)),
        }
        log_probabilities, alignment, *present = self._decoder.run(None, inputs | sound | past)
        return DecoderStep(log_probabilities, alignment, dict(zip(past, present, strict=True)))
