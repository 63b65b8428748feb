"""The words that change with what follows them: `ad Ambrì`, `l'8 marzo`, `il primo aprile`.

A template is written for any value, so these are put right once its blanks are filled.
"""

import re

MONTHS = (
    "gennaio", "febbraio", "marzo", "aprile", "maggio", "giugno",
    "luglio", "agosto", "settembre", "ottobre", "novembre", "dicembre",
)  # fmt: skip

_ELIDED = {"il": "l'", "al": "all'", "dal": "dall'", "del": "dell'", "nel": "nell'", "sul": "sull'"}
# Every number that begins with 8 begins with "ott". Those that begin with 1 keep `il`, as in
# `il 1-1 agosto` of PCT R 300.3 annex 1 §5.
_ARTICLE_BEFORE_EIGHT = re.compile(rf"\b({'|'.join(_ELIDED)}) (?=8)", re.IGNORECASE)
# A capital A is the preposition only where a sentence begins. Elsewhere it is a letter.
_A_BEFORE_NAME_IN_A = re.compile(r"(\ba|^A|(?<=[.?!] )A) (?=A\w)")
_FIRST_OF_MONTH = re.compile(rf"(?<=[a-z] )1(?= (?:{'|'.join(MONTHS)})\b)")


def joined(text: str) -> str:
    """The text as it is said and written in Italian. Applying it twice changes nothing more."""
    text = _A_BEFORE_NAME_IN_A.sub(r"\1d ", text)
    text = _ARTICLE_BEFORE_EIGHT.sub(_elided, text)
    return _FIRST_OF_MONTH.sub("primo", text)


def within_sentence(value: str) -> str:
    """A value as `joined` leaves it after another word: `1 aprile` is `primo aprile`."""
    return joined(f"di {value}").removeprefix("di ")


def _elided(article: re.Match[str]) -> str:
    elided = _ELIDED[article[1].lower()]
    return elided.capitalize() if article[1][0].isupper() else elided
