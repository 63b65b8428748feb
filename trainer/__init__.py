"""Offline trainer and grader for Italian railway radio calls. `trainer.api` is the public API."""

import os
import sys


def _stop_telemetry() -> None:
    """ONNX Runtime reports to its maker unless a variable is set before it is imported."""
    runtime = sys.modules.get("onnxruntime")
    if runtime is not None and os.environ.get("ORT_DISABLE_TELEMETRY") != "1":
        import logging

        runtime.disable_telemetry_events()
        logging.getLogger("trainer").warning(
            "onnxruntime was imported before trainer, so its telemetry has started. Its further "
            "events are now off. To stop it wholly, import trainer first or set "
            "ORT_DISABLE_TELEMETRY=1."
        )
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # child processes inherit it


_stop_telemetry()
