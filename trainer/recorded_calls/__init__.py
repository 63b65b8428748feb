"""Whole calls that were recorded elsewhere: find the transmissions, follow them, grade them."""

from trainer.recorded_calls.grade import grade_recording

__all__ = ["grade_recording"]
