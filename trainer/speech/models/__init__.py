"""The models that can be installed, checked and removed."""

from trainer.core.text import Text
from trainer.speech.models import folder
from trainer.speech.models.model import Model, Request
from trainer.speech.models.reporting import Reporter
from trainer.speech.models.voice import NaturalVoiceModel
from trainer.speech.models.vosk_it import VoskItalian
from trainer.speech.models.whisper import WhisperBase, WhisperSmall

__all__ = ["MODELS", "Model", "Reporter", "Request", "install"]

MODELS: dict[str, Model] = {
    model.name: model
    for model in (WhisperBase(), WhisperSmall(), VoskItalian(), NaturalVoiceModel())
}


def install(
    name: str, reporter: Reporter, source: str | None = None, sha256: str | None = None
) -> list[Text]:
    """Install a model from its publisher, or from a path or a mirror, and return remarks on it.

    A download is announced first. Raises TrainerError or OSError, and then changes nothing.
    """
    model, request = MODELS[name], Request.of(source, sha256, reporter.progress)
    with folder.locked(reporter.notice):
        if request.path is None:
            reporter.notice(model.announcement(request))
        return model.install(request)
