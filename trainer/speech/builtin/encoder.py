"""Whisper's encoder, run by ONNX Runtime."""

import numpy as np
from numpy.typing import NDArray

from trainer.speech.runtime import open_session

__all__ = ["STRIDE", "Encoder", "open_session"]

#: Mel frames in one frame of features, which lasts 40 ms.
STRIDE = 4


class Encoder:
    """Log-mel frames to features. Several threads may call it at once."""

    def __init__(self, graph: bytes, threads: int | None) -> None:
        self._session = open_session(graph, threads)

    def __call__(self, mel: NDArray[np.float32]) -> NDArray[np.float32]:
        """One row for each `STRIDE` columns of `mel`, which holds 30 s at most."""
        frames = mel.shape[1] // STRIDE
        batch = np.ascontiguousarray(mel[None, :, : frames * STRIDE])
        features: NDArray[np.float32] = self._session.run(None, {"mel": batch})[0]
        return features.reshape(frames, -1)
