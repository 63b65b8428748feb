"""The recordings in a folder."""

import re
from pathlib import Path

from trainer.core.files import FileError

MAX_FILES = 50_000
_SUFFIXES = frozenset(
    "3ga 3gp aac aif aiff amr asf au caf dss flac gsm m4a mka mov mp3 mp4 oga ogg opus w64 wav "
    "weba webm wma".split()
)


def audio_files(folder: Path) -> list[Path]:
    """The files named like audio, with `2.wav` before `10.wav`. Raises TrainerError for none.

    Folders inside it are left out, and so are the hidden files that macOS puts on a USB stick.
    """
    files = [
        path
        for path in folder.iterdir()
        if path.suffix[1:].lower() in _SUFFIXES and path.name[0] != "." and not path.is_dir()
    ]
    if not files:
        raise FileError(
            folder,
            "there is no recording in this folder. Name the one that holds the audio files.",
            "in questa cartella non ci sono registrazioni. Indica quella con i file audio.",
        )
    if len(files) > MAX_FILES:
        raise FileError(
            folder,
            f"more than the limit of {MAX_FILES} recordings. Split the folder.",
            f"supera il limite di {MAX_FILES} registrazioni. Dividi la cartella.",
        )
    return sorted(files, key=_natural_order)


def _natural_order(path: Path) -> tuple[str, str]:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), path.name.casefold()), path.name
