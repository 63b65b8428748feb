"""The Vosk engine. docs/engines.md explains the method and its limits."""

from trainer.speech.vosk.engine import VoskRecogniser

__all__ = ["VoskRecogniser"]
