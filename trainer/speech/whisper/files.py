"""Finding the installed Whisper models."""

from trainer.speech.models import folder
from trainer.speech.whisper.sizes import Size
from trainer.speech.whisper.transcriber import Transcriber


def transcriber(size: Size, threads: int | None = None) -> Transcriber:
    """The installed model, not yet loaded. Raises TrainerError if it is absent or damaged."""
    return Transcriber(size, folder.checked(size.name, thorough=False), threads)
