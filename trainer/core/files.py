"""Reading and writing users' files, and the one place that decodes their text."""

import codecs
import contextlib
import errno
import os
import stat
import tempfile
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

from trainer.core.errors import TrainerError
from trainer.core.text import Text

MEGABYTE = 1_000_000
# UTF-32 LE begins with the mark of UTF-16 LE, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_LEGACY = ("cp1252", "mac_roman", "cp850")
"""What Notepad and Excel call ANSI, Macintosh and MS-DOS in Italy and Switzerland."""
_USUAL = frozenset("àèéìòùÀÈÉÌÒÙäöüÄÖÜß")
_CAUSES = {
    errno.ENOENT: ("no such file or folder. Check the name.", "non esiste. Controlla il nome."),
    errno.EISDIR: ("this is a folder. Name a file.", "è una cartella. Indica un file."),
    errno.EACCES: (
        "access denied. Close it in other programs, and check its permissions.",
        "accesso negato. Chiudilo negli altri programmi e controlla i permessi.",
    ),
    errno.ENOSPC: ("the disk is full. Free some space.", "il disco è pieno. Libera spazio."),
}


class FileError(TrainerError):
    """A file that cannot be used. The message begins with its name."""

    def __init__(self, name: object, en: Text | str, it: str | None = None) -> None:
        cause = en if isinstance(en, Text) else Text(en, it)
        super().__init__(cause.map(lambda words: f"{name}: {words}"))


def explain(error: Exception, name: object = None) -> TrainerError:
    """Any failure in a user's words, beginning with the name of its file if that is known."""
    match error:
        case TrainerError():
            return error
        case OSError():
            reason = error.strerror or str(error)
            en, it = _CAUSES.get(error.errno or 0, (reason, reason))
            name = name or error.filename
        case MemoryError():
            en = "there is not enough memory. Close other programs and try again."
            it = "la memoria non basta. Chiudi altri programmi e riprova."
        case ImportError():
            en = (
                f"a library cannot be loaded ({error}). Install gsmr-trainer again. Windows also "
                "needs the Microsoft Visual C++ Redistributable."
            )
            it = (
                f"una libreria non si carica ({error}). Reinstalla gsmr-trainer. Su Windows serve "
                "anche Microsoft Visual C++ Redistributable."
            )
        case _:
            en = f"a fault in gsmr-trainer itself ({error!r}). Please report it."
            it = f"un difetto di gsmr-trainer ({error!r}). Segnalalo, per favore."
    return FileError(name, en, it) if name else TrainerError(en, it)


def open_file(path: Path, max_bytes: int) -> BinaryIO:
    """Open an ordinary file of at most `max_bytes`. Raises TrainerError otherwise."""
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise FileError(path, *_CAUSES[errno.EISDIR])
        if not stat.S_ISREG(status.st_mode):  # a pipe or a device might never end
            raise FileError(
                path,
                "this is not an ordinary file. Save it to a disk first.",
                "non è un file ordinario. Salvalo prima su disco.",
            )
        if status.st_size > max_bytes:
            limit = f"{round(max_bytes / MEGABYTE, 2):g} MB"
            raise FileError(
                path,
                f"the file is larger than the limit of {limit}. Split it.",
                f"il file supera il limite di {limit}. Dividilo.",
            )
        return path.open("rb")
    except OSError as error:
        raise explain(error, path) from error
    except ValueError as error:  # a name that no file can have
        raise FileError(repr(str(path)), *_CAUSES[errno.ENOENT]) from error


@contextlib.contextmanager
def private_file(path: Path) -> Iterator[BinaryIO]:
    """A file that only the user can read, and that appears whole or not at all."""
    try:
        handle, draft = tempfile.mkstemp(dir=path.parent, prefix=".gsmr-trainer-")
        try:
            with os.fdopen(handle, "wb") as file:
                yield file
                file.flush()
                os.fsync(handle)
            Path(draft).replace(path)
        finally:
            Path(draft).unlink(missing_ok=True)
    except OSError as error:
        raise explain(error, path) from error


def existing_folder(path: Path) -> Path:
    """`path`, if it is a folder. Raises TrainerError otherwise."""
    if not path.is_dir():
        raise FileError(
            path, "no such folder. Check the name.", "la cartella non esiste. Controlla il nome."
        )
    return path


def read_text(path: Path, max_bytes: int) -> str:
    """The text of a file as `decode` gives it. Raises TrainerError, naming the file."""
    with open_file(path, max_bytes) as file:
        return decode(file.read(), path)


def decode(data: bytes, name: object) -> str:
    """Text as editors and spreadsheets save it, with `\\n` line ends and composed accents.

    It takes UTF-8 and UTF-16, with or without a byte-order mark, UTF-32 and the Western code
    pages. `name` stands in the error for what is not text.
    """
    encoding = _encoding(data)
    binary = encoding == "utf-8" and b"\x00" in data.rstrip(b"\x00")
    try:
        text = data.decode(encoding, "replace" if binary else "strict")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise FileError(
            name,
            f"line {line} is cut off or in another encoding. Save the file again as UTF-8.",
            f"la riga {line} è troncata o ha un'altra codifica. Salva di nuovo il file in UTF-8.",
        ) from error
    text = text.rstrip("\x00\x1a")  # padding, and the end mark of `copy a+b`
    if "\x00" in text:
        raise FileError(
            name,
            "this is not a text file. Save it as plain text in UTF-8.",
            "non è un file di testo. Salvalo come testo semplice in UTF-8.",
        )
    text = text.replace("\ufeff", "").replace("\r\r\n", "\n")
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


def spreadsheet_safe(text: str) -> str:
    """A CSV cell that a spreadsheet shows as text and never runs as a formula."""
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:400]
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if head[offset::2].count(0) - head[1 - offset :: 2].count(0) > len(head) / 3:
            return encoding
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return _legacy_encoding(data)
    return "utf-8"


def _legacy_encoding(data: bytes) -> str:
    """The code page in which most letters are Italian or German ones."""
    # Accents in UTF-8 beside invalid bytes mean a mixed file, which no code page reads right.
    if _USUAL & set(data.decode("utf-8", "ignore")):
        return "utf-8"
    high = bytes(set(data) - set(range(128)))

    def usual(encoding: str) -> int:
        letters = high.decode(encoding, "replace")
        # Typographic quotes, dashes and signs count only where editors put them in.
        good = _USUAL | set("’‘“”–—…«»°§€\xa0") if encoding == "cp1252" else _USUAL
        return sum(data.count(byte) for byte, c in zip(high, letters, strict=True) if c in good)

    return max(_LEGACY, key=usual)
