"""The only code that uses the network. It runs when the user asks for a model."""

import hashlib
import http.client
import urllib.error
import urllib.request
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from trainer.core.files import MEGABYTE, FileError

MAX_DOWNLOAD_BYTES = 1000 * MEGABYTE
MAX_WAIT_SECONDS = 30
_BLOCK_BYTES = 1 << 16

Progress = Callable[[str, int, int | None], None]
"""Told a file's name, the bytes done and, if known, the bytes in all."""


@dataclass(frozen=True)
class Download:
    """One published file."""

    url: str
    sha256: str
    size: int | None = None

    @property
    def name(self) -> str:
        return self.url.partition("?")[0].rpartition("/")[2]


def fetch(download: Download, target: Path, progress: Progress) -> Path:
    """Save the file as `target`. Raises TrainerError unless it has the right SHA-256."""
    digest = hashlib.sha256()
    with target.open("wb") as file:
        for block in _blocks(download, progress):
            digest.update(block)
            file.write(block)
    check_digest(download.url, digest.hexdigest(), download.sha256)
    return target


def sha256(path: Path) -> str:
    """The checksum of a file of any size."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def check_digest(name: object, found: str, wanted: str) -> None:
    """Refuse a file whose checksum is another."""
    if found != wanted:
        raise FileError(
            name,
            f"wrong SHA-256 ({found} instead of {wanted}). The file is damaged, or is another "
            "file such as a network's login page. Download it again.",
            f"SHA-256 errato ({found} invece di {wanted}). Il file è danneggiato, oppure è un "
            "altro, come la pagina di accesso di una rete. Scaricalo di nuovo.",
        )


def _blocks(download: Download, progress: Progress) -> Iterator[bytes]:
    limit = download.size or MAX_DOWNLOAD_BYTES
    done = 0
    try:
        request = urllib.request.Request(download.url, headers={"User-Agent": "gsmr-trainer"})
        with urllib.request.urlopen(request, timeout=MAX_WAIT_SECONDS) as response:
            total = response.length or download.size
            while max(done, total or 0) <= limit:
                progress(download.name, done, total)
                if not (block := response.read1(_BLOCK_BYTES)):
                    if response.length:  # what the server promised and has not sent
                        raise _failed(download, "cut off", "interrotto")
                    return
                done += len(block)
                yield block
    except urllib.error.HTTPError as error:
        error.close()
        raise _failed(download, f"HTTP {error.code}") from error
    except (OSError, http.client.HTTPException, ValueError) as error:
        raise _failed(download, str(getattr(error, "reason", error))[:200]) from error
    raise _failed(download, f"larger than {limit} bytes", f"più di {limit} byte")


def _failed(download: Download, en: str, it: str | None = None) -> FileError:
    return FileError(
        download.url,
        f"the download failed ({en}). Check the connection and try again, or download the file "
        "on another computer and give its path to `models install`.",
        f"scaricamento non riuscito ({it or en}). Controlla la connessione e riprova, oppure "
        "scarica il file su un altro computer e indicane il percorso a `models install`.",
    )
