"""The text that a cell's author typed, before a spreadsheet retyped it."""

import datetime
import re
import unicodedata

from trainer.batch.sheets import Cell, Stored
from trainer.core.errors import TrainerError
from trainer.core.text import msg

#: A whole cell on the left was typed as on the right.
_RETYPED = (
    (re.compile(r'="(.*)"|\'(\d[^\']*)'), r"\1\2"),  # two ways to protect a leading zero
    (re.compile(r"(\d{1,3})['’\xa0\u202f](\d{3})(?:[.,]00?)?"), r"\1\2"),
    (re.compile(r"(\d+)[.,]0|(\d{3,})[.,]00"), r"\1\2"),
    (re.compile(r"(\d\d?:\d\d):00"), r"\1"),
)
_MONTHS = "gen|jan|feb|mar|apr|mag|may|mai|giu|jun|lug|jul|ago|aug|set|sep|ott|oct|okt|nov|dic|dec"
#: A whole cell like this has lost what was typed.
_DESTROYED = re.compile(
    r"\d[.,]?\d*E[+-]\d+"  # 9.43E+03
    r"|[1-9]\d{0,2}[.,]\d{3}"  # 9430 with a separator, or a kilometre point
    rf"|\d\d?[-.] ?(?:{_MONTHS})(?:-\d\d)?|(?:{_MONTHS})[-.]\d\d"  # 4-2 taken for a date
    r"|\d{4}-\d\d-\d\d[ T]00:00:00"
    r"|#[A-Z/0]+[?!]|#N/[AD]|#{3,}",
    re.IGNORECASE,
)
#: What 9-4-3 becomes. An expected text may really be a date.
_DATE = re.compile(r"\d\d[./]\d\d[./]20\d\d")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\xad"))
_EXACT_DIGITS = 15


def text(cell: Cell) -> str:
    """A name, a code or a path."""
    if isinstance(cell, Stored):
        return _whole_number(cell) or str(cell.value)
    return re.sub("^'(?=[-=+@])", "", cell.translate(_INVISIBLE).strip())  # a formula's guard


def identifier(cell: Cell) -> str:
    """A case's id, without the `.0` that a spreadsheet may have added."""
    return re.sub(r"^(\d+)[.,]0$", r"\1", text(cell))


def keyword(cell: Cell) -> str:
    """A rulebook or a procedure, also where it is written out: `PCT R 300.3`, `con quietanza`."""
    written = unicodedata.normalize("NFKC", text(cell)).lower().strip(". ")
    return re.sub(r"^(?:procedura )?con |(?<=^pct)\W+r ?300(?:\.\d+)?$", "", written)


def words(cell: Cell, column: str) -> str:
    """Text to be graded. Raises TrainerError where what was typed cannot be known."""
    if isinstance(cell, Stored):
        if typed := _whole_number(cell) or _clock_time(cell):
            return typed
        raise _destroyed(column, str(cell.value))
    typed = text(cell)
    for pattern, replacement in _RETYPED:
        if match := pattern.fullmatch(typed):
            typed = match.expand(replacement)
    if _DESTROYED.fullmatch(typed) or (column == "said" and _DATE.fullmatch(typed)):
        raise _destroyed(column, typed)
    return " ".join(typed.split())


def may_have_lost_zeros(cell: Cell) -> bool:
    """Whether the cell is a number, which cannot show that it was typed as 0715."""
    return isinstance(cell, Stored) and bool(_whole_number(cell)) and not _is_padded(cell)


def _is_padded(cell: Stored) -> bool:
    return re.fullmatch("00+", cell.number_format) is not None


def _whole_number(cell: Stored) -> str | None:
    value = cell.value
    if isinstance(value, bool) or not isinstance(value, int | float) or "%" in cell.number_format:
        return None
    if not 0 <= value < 10**_EXACT_DIGITS or value % 1:
        return None
    return str(int(value)).zfill(len(cell.number_format) if _is_padded(cell) else 0)


def _clock_time(cell: Stored) -> str | None:
    if isinstance(cell.value, datetime.time) and not cell.value.second:
        return f"{cell.value:%H:%M}"
    return None


def _destroyed(column: str, shown: str) -> TrainerError:
    return TrainerError(
        msg(
            "`{column}` holds {shown}: the spreadsheet may have turned the text into a number, a "
            "date or a formula. Format the column as Text and type it again, as in 9430 or km "
            "9.430.",
            column=column,
            shown=shown,
        )
    )
