"""A class's list of names, as Excel or Notepad saves it, or as it is pasted."""

import re
from collections.abc import Iterator
from pathlib import Path

from trainer.accounts.model import Newcomer, login_key
from trainer.batch.sheets import Cell, Row, Stored, is_workbook, sheets_in
from trainer.core.encodings import decode
from trainer.core.errors import FileError
from trainer.core.files import MEGABYTE
from trainer.core.text import msg
from trainer.store.model import MAX_NAME_LENGTH, RecordError, clean_name

MAX_ROSTER_BYTES = 1 * MEGABYTE
MAX_ROSTER_PEOPLE = 300

#: Headings by what their column holds, as lower-case letters alone. A `name` is the first name
#: beside `Cognome`, the surname beside `Vorname`, and otherwise the whole name.
_HEADINGS = {
    "whole": """fullname trainee student nominativo nomeecognome cognomeenome nomecognome
        cognomenome allievo allieva studente partecipante lernende lernender teilnehmer
        namevorname vornamename vorundnachname""",
    "first": "firstname givenname forename vorname",
    "name": "name nome names nomi namen",
    "last": "surname lastname familyname cognome nachname familienname",
    "class": "class group classe gruppo klasse gruppe",
}
_KINDS = {heading: kind for kind, headings in _HEADINGS.items() for heading in headings.split()}
#: What Word and mail programs put before the lines of a list.
_LIST_MARK = re.compile(r"^\s*(\d{1,3}[.)]|[-*•])\s+")


def read_roster(data: bytes, name: object, class_name: str = "") -> list[Newcomer]:
    """The people, in order. `class_name` is for those who have none, and `name` for errors."""
    source = Path(str(name))
    people: dict[str, tuple[int, Newcomer]] = {}
    for line, person_name, own_class in _entries(data, source):
        person = _person(person_name, own_class or class_name, line, source)
        key = login_key(person.name)
        if key in people:
            cause = msg(
                "lines {first} and {second} both name '{name}'. Remove one, or tell the two "
                "people apart, for example by an initial.",
                first=people[key][0],
                second=line,
                name=person.name,
            )
            raise FileError(source, cause)
        people[key] = line, person
        if len(people) > MAX_ROSTER_PEOPLE:
            cause = msg("it has more than {limit} names. Split it.", limit=MAX_ROSTER_PEOPLE)
            raise FileError(source, cause)
    if not people:
        raise FileError(source, msg("it has no names. Write one name on each line."))
    return [person for _, person in people.values()]


def _entries(data: bytes, source: Path) -> Iterator[tuple[int, str, str]]:
    """Each person's line, name and class."""
    # A title such as "Nomi" may stand above the real headings, so fuller rows are sought first.
    sheets = sheets_in(data, source, lambda cells: _is_header(cells) and len(cells) > 1)
    if sheets := sheets or sheets_in(data, source, _is_header):
        for sheet in sheets:
            yield from _under_headings(sheet, source)
        return
    for line, cells in _bare_rows(data, source):
        filled = [text for cell in cells if (text := _text(cell, line, source))]
        if len(filled) > 1:
            raise _no_headings(line, source)
        if filled:
            yield line, filled[0], ""


def _bare_rows(data: bytes, source: Path) -> Iterator[Row]:
    if is_workbook(data):
        for sheet in sheets_in(data, source, lambda cells: True, whole_rows=True):
            yield from sheet
        return
    for line, text in enumerate(decode(data, source).split("\n"), 1):
        cells = re.split("[,;\t|]", _LIST_MARK.sub("", text))
        yield line, [cell.strip().strip('"') for cell in cells]


def _under_headings(sheet: list[Row], source: Path) -> Iterator[tuple[int, str, str]]:
    (_, header), *rows = sheet
    columns = _columns(header)
    for line, cells in rows:
        if _columns(cells) == columns:  # the headings again, on a new page
            continue
        if len(cells) > len(header):
            cause = msg(
                "line {line} has more columns than the headings. Remove its extra comma or "
                "semicolon, or add a heading.",
                line=line,
            )
            raise FileError(source, cause)
        texts = {
            kind: _text(cells[index], line, source)
            for kind, index in columns.items()
            if index < len(cells)
        }
        parts = [texts[kind] for kind in ("first", "name", "last") if texts.get(kind)]
        if person_name := texts.get("whole") or " ".join(parts):
            yield line, person_name, texts.get("class", "")


def _columns(cells: list[Cell]) -> dict[str, int]:
    """The place of the first heading of each kind."""
    columns: dict[str, int] = {}
    for index, cell in enumerate(cells):
        if isinstance(cell, str) and not re.search("[;\t|]", cell):
            letters = "".join(filter(str.isalnum, cell.casefold()))
            if kind := _KINDS.get(letters):
                columns.setdefault(kind, index)
    return columns


def _is_header(cells: list[Cell]) -> bool:
    return bool(_columns(cells).keys() - {"class"})


def _text(cell: Cell, line: int, source: Path) -> str:
    if not isinstance(cell, Stored):
        return cell.strip()
    if isinstance(cell.value, int | float):
        return f"{cell.value:.15g}"
    cause = msg(
        "line {line} has a date or a time where a name or a class belongs. Format that column "
        "as Text, and type it again.",
        line=line,
    )
    raise FileError(source, cause)


def _person(name: str, class_name: str, line: int, source: Path) -> Newcomer:
    if re.search("[;\t|]", name):
        raise _no_headings(line, source)
    cause = msg(
        "line {line} needs a name with letters in it. A name or a class has at most {limit} "
        "characters.",
        line=line,
        limit=MAX_NAME_LENGTH,
    )
    if not any(map(str.isalpha, name)):
        raise FileError(source, cause)
    try:
        return Newcomer(clean_name(name), clean_name(class_name) if class_name.strip() else "")
    except RecordError as error:
        raise FileError(source, cause) from error


def _no_headings(line: int, source: Path) -> FileError:
    cause = msg(
        "line {line} has several columns, and no heading says what they are. Put Name and Class, "
        "or Surname, First name and Class, in a row above them.",
        line=line,
    )
    return FileError(source, cause)
