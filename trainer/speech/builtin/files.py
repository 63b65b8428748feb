"""The installed encoder of Whisper base."""

from trainer.speech.models.whisper import WhisperBase


def encoder_graph() -> bytes:
    """The ONNX graph. Raises TrainerError if it is absent or damaged: nothing is downloaded."""
    return WhisperBase().graph()
