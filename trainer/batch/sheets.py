"""The rows of a CSV or xlsx file, however a spreadsheet saved it."""

import csv
import io
import itertools
import re
import unicodedata
import warnings
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from trainer.core.bounded_zip import BoundedZip, Refusal, ZipLimits
from trainer.core.encodings import decode
from trainer.core.errors import FileError, TrainerError
from trainer.core.files import MEGABYTE, open_file
from trainer.core.text import msg

MAX_TABLE_BYTES = 20 * MEGABYTE
MAX_UNPACKED_BYTES = 100 * MEGABYTE
MAX_ROWS = 50_000
MAX_COLUMNS = 100
MAX_TITLE_ROWS = 50
#: Empty ones count too. In a workbook it is the XML elements, about two for each filled cell.
MAX_CELLS = 2_000_000

_DELIMITERS = ",;\t|"
_EXCEL_ROWS = 1_048_576
_MAX_HEADER_CHARACTERS = 10_000
#: openpyxl builds a large object for each element that is not a cell or its text.
_STYLE_COST = 20
#: Far more than any workbook has: each sheet, picture or chart is a part or two.
_MAX_WORKBOOK_PARTS = 10_000
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Stored:
    """A cell that a spreadsheet keeps as a number, a time or a date, and not as text."""

    value: object
    number_format: str


Cell = str | Stored
Row = tuple[int, list[Cell]]
"""A row's number, as the user's editor shows it, and its cells up to the last filled one."""
IsHeader = Callable[[list[Cell]], bool]


def read_sheets(path: Path, is_header: IsHeader) -> list[list[Row]]:
    """The filled rows, from the header on, of each visible sheet that has a header."""
    with open_file(path, MAX_TABLE_BYTES) as file:
        return sheets_in(file.read(), path, is_header)


def is_workbook(data: bytes) -> bool:
    """Whether a file's content is a spreadsheet's own format, and not text."""
    return data.startswith((b"PK\x03\x04", _OLD_EXCEL))


def sheets_in(
    data: bytes, path: Path, is_header: IsHeader, whole_rows: bool = False
) -> list[list[Row]]:
    """`read_sheets` for a file's content. `path` only names it in errors.

    With `whole_rows`, a workbook's cells to the right of the header are kept.
    """
    if is_workbook(data):
        sheets = _workbook(data, path, is_header, whole_rows)
    else:
        sheets = [_delimited(decode(data, path), path, is_header)]
    return [sheet for sheet in sheets if sheet]


def _delimited(text: str, path: Path, is_header: IsHeader) -> list[Row]:
    # Excel writes a line of delimiters for every row that was ever formatted.
    text = text.rstrip(f"{_DELIMITERS} \n")
    _check_cells(sum(map(text.count, f"{_DELIMITERS}\n")), path)
    lines = io.StringIO(text)
    filled = (pair for pair in enumerate(lines, 1) if re.search(r"\w", pair[1]))
    for number, line in itertools.islice(filled, MAX_TITLE_ROWS + 1):
        line = line[:_MAX_HEADER_CHARACTERS]
        if delimiter := _delimiter(line, is_header):
            rest = _records(lines, delimiter, number, path)
            return _body((number, _split(line, delimiter)), rest, delimiter, path)
        if delimiter := _packed_delimiter(packed := _split(line, ";"), is_header):
            rest = _records(lines, ";", number, path)
            return _body((number, _split(str(packed[0]), delimiter)), rest, delimiter, path)
    return []


def _check_cells(count: int, path: Path) -> None:
    if count > MAX_CELLS:
        raise FileError(
            path,
            msg(
                "it is past the limit of {limit} cells, empty and formatted ones included. Copy "
                "the filled rows to a new file, or split it.",
                limit=MAX_CELLS,
            ),
        )


def _delimiter(line: str, is_header: IsHeader) -> str | None:
    """The delimiter that makes this line a header."""
    return next((mark for mark in _DELIMITERS if is_header(_split(line, mark))), None)


def _records(lines: Iterable[str], delimiter: str, above: int, path: Path) -> Iterator[Row]:
    padded = re.compile(rf'" +(?={re.escape(delimiter)}|$)')
    tidy = (padded.sub('"', line) for line in lines)
    reader = csv.reader(tidy, delimiter=delimiter, skipinitialspace=True, strict=True)
    number = above + 1
    try:
        for cells in reader:
            yield number, list(cells)
            number = above + reader.line_num + 1
    except csv.Error as error:
        raise FileError(
            path,
            msg(
                'line {number} has a quotation mark (") that is not closed at the end of its '
                "cell, or a cell that is far too long. Correct that line.",
                number=number,
            ),
        ) from error


def _split(line: str, delimiter: str) -> list[Cell]:
    try:
        return _trimmed(next(csv.reader([line], delimiter=delimiter, skipinitialspace=True), []))
    except csv.Error:
        return [line]


def _trimmed(cells: Iterable[Cell]) -> list[Cell]:
    kept = list(cells)
    while kept and isinstance(kept[-1], str) and not kept[-1].strip():
        kept.pop()
    return kept


def _packed_delimiter(cells: list[Cell], is_header: IsHeader) -> str | None:
    """Excel puts whole lines into column A when it opens a CSV with a foreign delimiter."""
    if len(cells) != 1 or not isinstance(cells[0], str):
        return None
    return _delimiter(cells[0], is_header)


def _body(header: Row, rows: Iterable[Row], packed_by: str | None, path: Path) -> list[Row]:
    sheet = [header]
    for number, cells in rows:
        cells = _trimmed(cells)
        if packed_by and len(cells) == 1 and isinstance(cells[0], str):
            cells = _split(cells[0], packed_by)
        if cells:
            sheet.append((number, cells[: MAX_COLUMNS + 1]))
        if len(sheet) > MAX_ROWS + 1 or len(header[1]) > MAX_COLUMNS:
            raise FileError(
                path,
                msg(
                    "the table is past the limit of {rows} rows and {columns} columns. Split it.",
                    rows=MAX_ROWS,
                    columns=MAX_COLUMNS,
                ),
            )
    return sheet


def _workbook(data: bytes, path: Path, is_header: IsHeader, whole_rows: bool) -> list[list[Row]]:
    import openpyxl

    _check_size(data, path)
    try:
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions
            book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            visible = (sheet for sheet in book.worksheets if sheet.sheet_state == "visible")
            return [
                _from_header(_sheet_rows(sheet), path, is_header, whole_rows) for sheet in visible
            ]
    except TrainerError:
        raise
    except Exception as error:  # openpyxl lets the errors of every layer below it through
        raise _refusal(path, "damaged") from error


def _refusal(path: Path, kind: Refusal) -> FileError:
    if kind == "too_large":
        cause = msg(
            "the workbook unpacks to more than the limit of {limit} MB. Split it.",
            limit=MAX_UNPACKED_BYTES // MEGABYTE,
        )
    else:
        cause = msg(
            "this workbook is damaged, has a password or is not xlsx. Save it as xlsx or CSV."
        )
    return FileError(path, cause)


def _check_size(data: bytes, path: Path) -> None:
    limits = ZipLimits(_MAX_WORKBOOK_PARTS, MAX_UNPACKED_BYTES, MAX_UNPACKED_BYTES)
    workbook = BoundedZip(io.BytesIO(data), limits, lambda kind, _: _refusal(path, kind))
    workbook.check()
    elements = 0
    for part in workbook.members:
        cost = 1 if re.search("sheet|sharedStrings", part.filename) else _STYLE_COST
        for block in workbook.blocks(part):
            elements += cost * (block.count(b"<") - block.count(b"</"))
            _check_cells(elements, path)


def _sheet_rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # some writers declare a smaller sheet than they fill
    previous = None
    for number, row in enumerate(sheet.iter_rows(max_row=_EXCEL_ROWS, max_col=MAX_COLUMNS + 1), 1):
        # One and the same empty row stands for all that the file leaves out.
        if row is not previous and any(cell.value is not None for cell in row):
            yield number, _trimmed(map(_cell, row))
        previous = row


def _cell(cell: Any) -> Cell:
    if cell.value is None:
        return ""
    if isinstance(cell.value, str):
        return unicodedata.normalize("NFC", cell.value).replace("_x000D_", "")
    return Stored(cell.value, cell.number_format or "")


def _from_header(
    rows: Iterator[Row], path: Path, is_header: IsHeader, whole_rows: bool
) -> list[Row]:
    for number, cells in itertools.islice(rows, MAX_TITLE_ROWS + 1):
        if packed_by := _packed_delimiter(cells, is_header):
            cells = _split(str(cells[0]), packed_by)
        if is_header(cells):
            # A remark beside the table has no heading, and cannot have shifted any cell.
            width = None if packed_by or whole_rows else len(cells)
            body = ((at, row[:width]) for at, row in rows)
            return _body((number, cells), body, packed_by, path)
    return []
