"""Values as people write them down, turned into the way a rulebook prints them."""

import re

from trainer.italian.tokens import fold
from trainer.rulebook.values import MONTHS
from trainer.rulebook.vocabulary import Vocabulary

_LABEL = re.compile(
    r"^(?:(?:treno|comando|capomovimento|macchinista|segnale|km|or[ae]|il|a|n)[ .°]+)+(?=\S)"
    r"|\s*km/h$",
    re.IGNORECASE,
)
_DATE = re.compile(r"(\d{1,2})[ ./-]+(\d{1,2})[ ./-]+(?:20)?(\d\d)")
_ISO_DATE = re.compile(r"20(\d\d)-(\d\d)-(\d\d)")
_TIME = re.compile(r"(\d{1,2})[ .:,h]?(\d\d)")
_KM = re.compile(r"(\d+)[.,+](\d)0*")


def spelled(word: str, vocabulary: Vocabulary) -> str:
    """A word in the spelling alphabet."""
    alphabet = vocabulary.alphabet
    letters = fold(word).upper()
    return " ".join(alphabet[c].words[0] if c in alphabet else c for c in letters)


def as_printed(text: str, kind: str) -> str:
    """`11.08.20` as `11 agosto 2020`, `8.05` as `08:05`, `km 45+300` as `45.3`."""
    text = " ".join(text.split())
    if kind not in ("code", "text") or not text.lower().startswith(("a ", "n ", "n.")):
        text = _LABEL.sub("", text)
    if kind == "date":
        iso, date = _ISO_DATE.fullmatch(text), _DATE.fullmatch(text)
        day, month, year = iso.groups()[::-1] if iso else date.groups() if date else ("", "0", "")
        if 1 <= int(month) <= len(MONTHS):
            return f"{int(day)} {MONTHS[int(month) - 1]} 20{year}"
        return re.sub(r"^0(?=\d )", "", text)
    if kind == "time" and (time := _TIME.fullmatch(text)):
        return f"{int(time[1]):02}:{time[2]}"
    if kind == "km" and (km := _KM.fullmatch(text)):
        return f"{km[1]}.{km[2]}"
    if kind == "code":
        return re.sub(r"^([A-Za-z])[ .-]*(?=\d)", lambda found: found[1].upper(), text)
    return text
