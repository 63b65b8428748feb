"""Measurements of speed and memory. docs/accuracy.md holds their current figures."""
