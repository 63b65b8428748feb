"""Offline trainer and grader for Italian railway radio calls. `trainer.api` is the public API."""

import os

# ONNX Runtime reports to its maker unless this is set before it is loaded. Child processes
# inherit it.
os.environ["ORT_DISABLE_TELEMETRY"] = "1"
