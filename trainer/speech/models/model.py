"""What every installable model does."""

import re
from abc import ABC, abstractmethod
from dataclasses import dataclass
from pathlib import Path

from trainer.core import paths
from trainer.core.errors import TrainerError
from trainer.core.text import Text
from trainer.speech.models import folder
from trainer.speech.models.download import Download, Progress


@dataclass(frozen=True)
class Request:
    """Where to take a model from."""

    progress: Progress
    path: Path | None = None
    """A local file or folder."""
    url: str | None = None
    """A mirror of the published file. With neither, the publisher's own address."""
    sha256: str | None = None
    """The checksum of a ZIP file other than the official one."""

    @classmethod
    def of(cls, source: str | None, sha256: str | None, progress: Progress) -> "Request":
        """From what the user typed."""
        if sha256 is not None and not re.fullmatch("[0-9a-f]{64}", sha256 := sha256.lower()):
            raise TrainerError(
                "A SHA-256 has 64 characters, 0-9 and a-f. Copy it again.",
                "Uno SHA-256 ha 64 caratteri, 0-9 e a-f. Copialo di nuovo.",
            )
        if source is None or re.match("https?://", source, re.IGNORECASE):
            return cls(progress, url=source, sha256=sha256)
        return cls(progress, path=Path(source).expanduser(), sha256=sha256)

    def download(self, published: Download) -> Download:
        """`published`, or its copy at the mirror. A mirror that ends in `/` is a folder."""
        url = self.url or published.url
        url += published.name if url.endswith("/") else ""
        if self.sha256:
            return Download(url, self.sha256)
        return Download(url, published.sha256, published.size)


class Model(ABC):
    """A model kept in a folder of its own name. Every failure is a TrainerError or an OSError."""

    name: str
    purpose: Text

    def location(self) -> Path:
        """Where it is, or would be."""
        return paths.models() / self.name

    def installed(self) -> bool:
        """Whether it is there, whole or not."""
        return self.location().exists()

    @abstractmethod
    def install(self, request: Request) -> list[Text]:
        """Install or replace it, and return remarks for the user. A failure changes nothing."""

    def verify(self) -> list[Text]:
        """Check every file against its checksum, and return remarks for the user."""
        folder.checked(self.name, thorough=True)
        return []

    def remove(self) -> None:
        """Delete it."""
        folder.remove(self.name)
