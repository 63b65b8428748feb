"""The models that can be installed, checked and removed."""

from trainer.speech.models.model import Model, Request
from trainer.speech.models.voice import Voice
from trainer.speech.models.vosk_it import VoskItalian
from trainer.speech.models.whisper import Whisper

__all__ = ["MODELS", "Model", "Request"]

MODELS: dict[str, Model] = {model.name: model for model in (Whisper(), VoskItalian(), Voice())}
