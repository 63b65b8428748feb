"""A file that a publisher offers, and the check that a copy is that very file."""

import hashlib
import os
from dataclasses import dataclass
from pathlib import Path

from trainer.core.errors import FileError
from trainer.core.text import msg

HUB = "https://huggingface.co"


@dataclass(frozen=True)
class Download:
    """One published file."""

    url: str
    sha256: str
    size: int | None = None

    @property
    def name(self) -> str:
        return self.url.partition("?")[0].rpartition("/")[2]

    def address(self) -> str:
        """Its URL, on the mirror of Hugging Face if `HF_ENDPOINT` names one."""
        mirror = os.environ.get("HF_ENDPOINT", "").strip().rstrip("/")
        if mirror and self.url.startswith(f"{HUB}/"):
            return mirror + self.url.removeprefix(HUB)
        return self.url


def sha256(path: Path) -> str:
    """The checksum of a file of any size."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def check_digest(name: object, found: str, wanted: str) -> None:
    """Refuse a file whose checksum is another."""
    if found != wanted:
        cause = msg(
            "wrong SHA-256 ({found} instead of {wanted}). The file is damaged, or is another "
            "file such as a network's login page. Download it again.",
            found=found,
            wanted=wanted,
        )
        raise FileError(name, cause)
