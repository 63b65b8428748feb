"""Whisper's encoder, run by ONNX Runtime."""

import numpy as np
import onnxruntime
from numpy.typing import NDArray

#: Mel frames in one frame of features, which lasts 40 ms.
STRIDE = 4


def open_session(graph: bytes, threads: int | None) -> onnxruntime.InferenceSession:
    """A session on the processor that sleeps between calls and reports to nobody."""
    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = threads or 0
    options.enable_mem_pattern = False
    options.log_severity_level = 3
    options.add_session_config_entry("session.force_spinning_stop", "1")
    return onnxruntime.InferenceSession(graph, options, providers=["CPUExecutionProvider"])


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
