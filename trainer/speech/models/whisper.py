"""The encoder of the built-in engine."""

from pathlib import Path

from trainer.core.errors import TrainerError
from trainer.core.text import Text
from trainer.speech.builtin import files
from trainer.speech.models import folder
from trainer.speech.models.download import Download, fetch
from trainer.speech.models.model import Model, Request

PUBLISHED = Download(
    "https://huggingface.co/Systran/faster-whisper-base/resolve/"
    "ebe41f70d5b6dfa9166e2c581c45c9c0cfc57b66/model.bin",
    files.SHA256,
    145_217_532,
)


class Whisper(Model):
    """One converted file, which the engine also makes for itself on first use."""

    name = "whisper-base"
    purpose = Text("the built-in engine's encoder", "l'encoder del motore integrato")

    def location(self) -> Path:
        return files.location()

    def install(self, request: Request) -> list[Text]:
        if request.url:
            self._download(request)
        elif request.path:
            files.install(request.path)
        else:
            try:
                files.install()
            except TrainerError:  # the copy that came with the program is absent or damaged
                self._download(request)
        return []

    def verify(self) -> list[Text]:
        if not self.installed():
            raise folder.not_installed(self.name)
        if not files.installed():
            raise folder.damaged(self.name, self.location().name)
        return []

    def remove(self) -> None:
        self.location().unlink()

    def _download(self, request: Request) -> None:
        with folder.scratch() as work:
            files.install(fetch(request.download(PUBLISHED), work / "model.bin", request.progress))
