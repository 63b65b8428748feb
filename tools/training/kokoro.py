"""Kokoro (Apache-2.0), for synthetic speech in many voices."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from trainer.audio.voice import kokoro

RATE = kokoro.RATE
#: Kept for outside acceptance: never used here.
RESERVED = frozenset({"im_nicola", "ff_siwis", "pf_dora", "bm_george"})


class Kokoro:
    """The published `onnx/model.onnx`, copied into the folder of npm `kokoro-js`'s voices."""

    def __init__(self, voices: Path, threads: int = 1) -> None:
        self._voices = voices
        self._model = kokoro.Kokoro(voices / "model.onnx", threads)

    def voice(self, name: str) -> NDArray[np.float32]:
        """A voice's style vectors, one per text length: 128 for timbre, 128 for prosody."""
        if name in RESERVED:
            raise ValueError(f"{name} is reserved for acceptance")
        style = np.fromfile(self._voices / f"{name}.bin", np.float32)
        return style.reshape(-1, kokoro.STYLE_SHAPE[1])

    def say(self, text: str, style: NDArray[np.float32], speed: float) -> NDArray[np.float32]:
        """Italian `text` at `RATE` samples a second."""
        return self._model.render(kokoro.sounds(text), style, speed)
