"""Simulated trainees for `tools.benchmarks.class_load`: their calls, their speech, their server."""
