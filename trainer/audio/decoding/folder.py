"""The recordings in a folder."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path

from trainer.core.errors import FileError
from trainer.core.text import Text, msg, msg_n

MAX_FILES = 50_000
_SUFFIXES = frozenset(
    "3g2 3ga 3gp aac ac3 aif aifc aiff amr ape asf au avi awb caf dss eac3 flac flv gsm m2ts m4a "
    "m4b m4v mka mkv mov mp2 mp3 mp4 mpeg mpg mts mxf oga ogg ogv opus ra rm snd spx ts tta voc "
    "w64 wav weba webm wma wmv wv".split()
)
#: A file that is named as a document is left out, whatever it holds.
_DOCUMENT_SUFFIXES = frozenset("csv doc docx html json md ods odt pdf tsv txt xls xlsx".split())
#: A file with any other name is a recording if it begins like one.
_SIGNATURE = re.compile(
    rb"RIFF....(WAVE|AVI )|OggS|fLaC|ID3[\x02-\x04]|#!AMR|\x1a\x45\xdf\xa3"
    rb"|....ftyp(M4A|mp4|isom|3gp|qt)",
    re.DOTALL,
)
_SIGNATURE_BYTES = 12
_MOST_NAMED = 20


def audio_files(folder: Path, warn: Callable[[Text], object] | None = None) -> list[Path]:
    """The recordings, with `2.wav` before `10.wav`. Raises TrainerError if there is none.

    `warn` is told of the other files and of the folders inside, which are left out. Hidden files,
    such as macOS puts on a USB stick, are left out without a word.
    """
    files: list[Path] = []
    skipped: list[Path] = []
    for path in sorted(folder.iterdir(), key=_natural_order):
        if not path.name.startswith("."):
            (files if _is_recording(path) else skipped).append(path)
    if skipped and warn:
        warn(_left_out(skipped))
    if not files:
        raise FileError(
            folder,
            msg("there is no recording in this folder. Name the one that holds the audio files."),
        )
    if len(files) > MAX_FILES:
        raise FileError(
            folder,
            msg("more than the limit of {limit} recordings. Split the folder.", limit=MAX_FILES),
        )
    return files


def _is_recording(path: Path) -> bool:
    if path.suffix[1:].lower() in _SUFFIXES:
        return not path.is_dir()
    if path.suffix[1:].lower() in _DOCUMENT_SUFFIXES or not path.is_file():
        return False
    try:
        with path.open("rb") as file:
            return bool(_SIGNATURE.match(file.read(_SIGNATURE_BYTES)))
    except OSError:
        return False


def _left_out(paths: Sequence[Path]) -> Text:
    names = [path.name + "/" if path.is_dir() else path.name for path in paths[:_MOST_NAMED]]
    if len(paths) > _MOST_NAMED:
        names.append("…")
    return msg_n(
        "{count} item of the folder is no recording, and was not graded: {names}",
        "{count} items of the folder are no recordings, and were not graded: {names}",
        len(paths),
        names=", ".join(names),
    )


def _natural_order(path: Path) -> tuple[str, str]:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), path.name.casefold()), path.name
