"""The built-in recogniser. docs/recogniser.md explains the method."""

from trainer.speech.builtin.engine import BuiltinRecogniser

__all__ = ["BuiltinRecogniser"]
