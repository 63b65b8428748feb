"""Measurements of speed and memory. docs/accuracy.md holds their current figures."""

import os

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # as the command sets it
