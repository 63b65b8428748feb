"""Opening a graph in ONNX Runtime."""

from pathlib import Path

import onnxruntime

_ERRORS_ONLY = 3


def open_session(graph: bytes | Path, threads: int | None) -> onnxruntime.InferenceSession:
    """A session on the processor that sleeps between calls and reports to nobody."""
    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = threads or 0
    options.enable_mem_pattern = False
    options.log_severity_level = _ERRORS_ONLY
    options.add_session_config_entry("session.force_spinning_stop", "1")
    source = graph if isinstance(graph, bytes) else str(graph)
    return onnxruntime.InferenceSession(source, options, providers=["CPUExecutionProvider"])
