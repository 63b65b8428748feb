"""Compares what was said with what should have been. No audio, no files, no clock."""

from trainer.grading.expectation import Expectation, Field, Item
from trainer.grading.result import Finding, Pair, Result

__all__ = ["Expectation", "Field", "Finding", "Item", "Pair", "Result"]
