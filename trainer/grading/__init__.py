"""Compares what was said with what should have been. No audio, no files, no clock."""

from trainer.grading.expectation import Expectation, Field, Item
from trainer.grading.explaining.forms import radio_form, spoken_form
from trainer.grading.listening import listening_for
from trainer.grading.result import Finding, Pair, Result
from trainer.grading.situation import Situation
from trainer.grading.verdict import grade_heard, grade_typed

__all__ = [
    "Expectation",
    "Field",
    "Finding",
    "Item",
    "Pair",
    "Result",
    "Situation",
    "grade_heard",
    "grade_typed",
    "listening_for",
    "radio_form",
    "spoken_form",
]
