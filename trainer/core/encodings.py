"""The one place that turns the bytes of a user's text file into text."""

import codecs
import unicodedata

from trainer.core.errors import FileError
from trainer.core.text import msg

# UTF-32 LE begins with the mark of UTF-16 LE, so it comes first.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
#: What Notepad and Excel call ANSI, Macintosh and MS-DOS in Italy and Switzerland.
_CODE_PAGES = ("cp1252", "mac_roman", "cp850")
_USUAL_LETTERS = frozenset("àèéìòùÀÈÉÌÒÙäöüÄÖÜß")
#: These count only in cp1252, since only Windows editors put them in by themselves.
_TYPOGRAPHIC_MARKS = frozenset("’‘“”–—…«»°§€\xa0")
#: UTF-16 without a mark is told from this much of a file's beginning.
_SAMPLE_BYTES = 400
#: In Latin text every second byte of UTF-16 is zero: half of them, less other scripts' letters.
_MIN_UTF16_ZERO_SHARE = 1 / 3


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
        cause = msg(
            "line {line} is cut off or in another encoding. Save the file again as UTF-8.",
            line=data.count(b"\n", 0, error.start) + 1,
        )
        raise FileError(name, cause) from error
    text = text.rstrip("\x00\x1a")  # padding, and the end mark of `copy a+b`
    if "\x00" in text:
        raise FileError(name, msg("this is not a text file. Save it as plain text in UTF-8."))
    text = text.replace("\ufeff", "").replace("\r\r\n", "\n")
    return unicodedata.normalize("NFC", text.replace("\r\n", "\n").replace("\r", "\n"))


def _encoding(data: bytes) -> str:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    sample = data[:_SAMPLE_BYTES]
    more_zeros_at_odd_places = sample[1::2].count(0) - sample[0::2].count(0)
    if abs(more_zeros_at_odd_places) > len(sample) * _MIN_UTF16_ZERO_SHARE:
        return "utf-16-le" if more_zeros_at_odd_places > 0 else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return _code_page(data)
    return "utf-8"


def _code_page(data: bytes) -> str:
    """The code page in which most letters are Italian or German ones."""
    # Accents in UTF-8 beside invalid bytes mean a mixed file, which no code page reads right.
    if _USUAL_LETTERS & set(data.decode("utf-8", "ignore")):
        return "utf-8"
    beyond_ascii = bytes(byte for byte in set(data) if byte > 0x7F)

    def usual_characters(encoding: str) -> int:
        usual = _USUAL_LETTERS | _TYPOGRAPHIC_MARKS if encoding == "cp1252" else _USUAL_LETTERS
        decoded = zip(beyond_ascii, beyond_ascii.decode(encoding, "replace"), strict=True)
        return sum(data.count(byte) for byte, character in decoded if character in usual)

    return max(_CODE_PAGES, key=usual_characters)
