"""The phoneme head: a small CTC network on the encoder's features, made by tools/training."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

WEIGHTS = Path(__file__).with_name("head.npz")
#: Frames that one block mixes. The head sees a quarter of a second each way: sounds, not phrases.
KERNEL = 5

_Rows = NDArray[np.float32]


class Head:
    """Features to the log-probability of each of `PHONEMES`, frame by frame."""

    def __init__(self, path: Path = WEIGHTS) -> None:
        with np.load(path) as arrays:
            self._weights = {name: arrays[name].astype(np.float32) for name in arrays.files}

    def __call__(self, features: _Rows) -> _Rows:
        x = self._linear((features - self._weights["mean"]) / self._weights["deviation"], "in")
        block = 0
        while f"mix{block}" in self._weights:
            mixed = _normalised(self._mix(x, f"mix{block}"))
            x += self._linear(np.maximum(self._linear(mixed, f"up{block}"), 0), f"down{block}")
            block += 1
        scores = self._linear(_normalised(x), "out")
        return np.asarray(scores - np.logaddexp.reduce(scores, axis=1, keepdims=True), np.float32)

    def _linear(self, x: _Rows, name: str) -> _Rows:
        return np.asarray(x @ self._weights[name] + self._weights[f"{name}_bias"])

    def _mix(self, x: _Rows, name: str) -> _Rows:
        padded = np.pad(x, [(KERNEL // 2, KERNEL // 2), (0, 0)])
        taps = (padded[k : k + len(x)] * self._weights[name][k] for k in range(KERNEL))
        return np.asarray(sum(taps) + self._weights[f"{name}_bias"])


def _normalised(x: _Rows) -> _Rows:
    centred = x - x.mean(axis=1, keepdims=True)
    return np.asarray(centred / np.sqrt(centred.var(axis=1, keepdims=True) + 1e-5), np.float32)
