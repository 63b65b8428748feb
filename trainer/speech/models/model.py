"""What every installable model does."""

import re
from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from urllib.parse import urlsplit

from trainer.core import paths
from trainer.core.errors import TrainerError
from trainer.core.files import MEGABYTE
from trainer.core.text import Text, msg
from trainer.speech.models import folder
from trainer.speech.models.published import Download
from trainer.speech.models.reporting import Progress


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
        sha256 = sha256 and sha256.lower()
        if sha256 is not None and not re.fullmatch("[0-9a-f]{64}", sha256):
            raise TrainerError(msg("A SHA-256 has 64 characters, 0-9 and a-f. Copy it again."))
        if source is None or re.match("https?://", source, re.IGNORECASE):
            return cls(progress, url=source, sha256=sha256)
        return cls(progress, path=Path(source).expanduser(), sha256=sha256)

    def download(self, published: Download) -> Download:
        """`published`, or its copy at the mirror. A mirror that ends in `/` is a folder."""
        url = self.url or published.address()
        if url.endswith("/"):
            url += published.name
        return Download(url, self.sha256) if self.sha256 else replace(published, url=url)


class Model(ABC):
    """A model kept in a folder of its own name. Every failure is a TrainerError or an OSError."""

    name: str
    purpose: Text
    disk_bytes: int
    """About how much it takes once installed."""
    on_first_use = False
    """Whether it is downloaded without being asked for."""

    @abstractmethod
    def published(self) -> Sequence[Download]:
        """The publisher's files."""

    @abstractmethod
    def install(self, request: Request) -> list[Text]:
        """Install or replace it, and return remarks for the user. A failure changes nothing.

        The caller holds `folder.locked`.
        """

    def location(self) -> Path:
        """Where it is, or would be."""
        return paths.models() / self.name

    def installed(self) -> bool:
        """Whether it is there, whole or not."""
        return self.location().exists()

    def verify(self) -> list[Text]:
        """Check every file against its checksum, and return remarks for the user."""
        folder.checked(self.name, thorough=True)
        return []

    def remove(self) -> None:
        """Delete it."""
        folder.remove(self.name)

    def download_bytes(self) -> int:
        """The size of the publisher's files."""
        return sum(file.size or 0 for file in self.published())

    def announcement(self, request: Request) -> Text:
        """What the user is told before the download."""
        return msg(
            "Downloading {name} from {host}: {size} MB. Once installed it takes {kept} MB.",
            name=self.name,
            host=_host(request.download(self.published()[0]).url),
            size=round(self.download_bytes() / MEGABYTE),
            kept=round(self.disk_bytes / MEGABYTE),
        )


def _host(url: str) -> str:
    try:
        return urlsplit(url).hostname or url
    except ValueError:
        return url
