"""A case table: its columns by any of their names, and each row as a case to grade."""

import contextlib
import functools
import os
import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from trainer.batch import cells
from trainer.batch.sheets import MAX_TITLE_ROWS, Cell, read_sheets
from trainer.core.errors import FileError, TrainerError
from trainer.core.text import msg

#: Each column's names, without case, accents or spaces. An earlier name beats a later one.
_NAMES = {
    "id": "id identificativo identificatore idcaso caseid caso case codice numero nr no n",
    "rulebook": "rulebook regolamento normativa prescrizioni norma regole",
    "procedure": "procedure procedura procedimento",
    "expected": "expected atteso attesa testoatteso fraseattesa rispostaattesa messaggioatteso "
    "expectedtext previsto testoprevisto modello",
    "audio": "audio fileaudio audiofile registrazione recording percorsoaudio percorso file",
    "said": "said detto testodetto frasedetta digitato testodigitato rispostadata risposta",
    "label": "label etichetta esitoatteso esito",
    "fault": "fault errore difetto",
    "voice": "voice voce",
    "channel": "channel canale",
}
_LABELS = ("label", "fault", "voice", "channel")
#: Only this many folders of a path are looked up in another case or form of accent.
_MAX_DEPTH = 20
#: A warning names only this many rows.
_MAX_LISTED_ROWS = 10


@dataclass(frozen=True, slots=True)
class Case:
    """One readback to grade: `audio` if it has one, else `said`."""

    id: str
    expected: str
    rulebook: str = "pct"
    procedure: str = "protocollo"
    audio: Path | None = None
    said: str = ""
    problem: TrainerError | None = None
    """Why this row cannot be graded."""
    track: int | None = None
    """Which sound track of `audio`, counted from 1; by default the one with speech."""


@dataclass
class Table:
    """The cases in the file's order. Labels are kept apart, where grading cannot see them."""

    cases: list[Case] = field(default_factory=list)
    labels: list[dict[str, str]] = field(default_factory=list)
    warnings: list[TrainerError] = field(default_factory=list)


def read_table(path: Path, rulebook: str = "pct", procedure: str = "protocollo") -> Table:
    """Read a CSV or xlsx file. `rulebook` and `procedure` serve rows that name none."""
    table, defaults = Table(), {"rulebook": rulebook, "procedure": procedure}
    locate = _locator(path.parent)
    note_rows, number_rows, rows_without_rulebook = [], [], []
    for (_, header), *rows in read_sheets(path, _is_header):
        columns = _columns(header, path)
        for number, row in rows:
            named = {name: row[at] if at < len(row) else "" for name, at in columns.items()}
            if row == header:
                continue
            if _is_note(row, named):
                note_rows.append(number)
                continue
            if cells.may_have_lost_zeros(named["expected"]):
                number_rows.append(number)
            if "rulebook" in named and not cells.text(named["rulebook"]):
                rows_without_rulebook.append(number)
            table.cases.append(_case(number, named, len(row) > len(header), defaults, locate))
            table.labels.append({name: cells.text(named.get(name, "")) for name in _LABELS})
    if not table.cases:
        raise FileError(
            path,
            msg(
                "no cases found. The table needs a header with the columns `expected` and `audio` "
                "or `said`, at most {rows} rows from the top, and rows below it.",
                rows=MAX_TITLE_ROWS,
            ),
        )
    if all(case.rulebook == rulebook for case in table.cases):
        rows_without_rulebook = []
    table.warnings = _warnings(path, note_rows, number_rows, rows_without_rulebook)
    return table


def _key(text: str) -> str:
    return re.sub("[^a-z0-9]", "", unicodedata.normalize("NFD", text.casefold()))


def _is_header(row: list[Cell]) -> bool:
    keys = {_key(cell) for cell in row if isinstance(cell, str)}
    found = {column for column, names in _NAMES.items() if keys.intersection(names.split())}
    return "expected" in found and bool(found & {"audio", "said"})


def _columns(header: list[Cell], path: Path) -> dict[str, int]:
    keys = [_key(cells.text(cell)) for cell in header]
    columns = {}
    for column, names in _NAMES.items():
        if name := next((name for name in names.split() if name in keys), None):
            if keys.count(name) > 1:
                raise FileError(
                    path, msg("two columns are called `{name}`. Rename or delete one.", name=name)
                )
            columns[column] = keys.index(name)
    return columns


def _is_note(row: list[Cell], named: dict[str, Cell]) -> bool:
    """A lone cell with nothing to grade, such as a subheading or a footer."""
    graded = (named.get(column, "") for column in ("expected", "audio", "said"))
    return sum(bool(cells.text(cell)) for cell in row) == 1 and not any(map(cells.text, graded))


def _case(
    number: int,
    named: dict[str, Cell],
    overflows: bool,
    defaults: dict[str, str],
    locate: Callable[[str], Path],
) -> Case:
    audio = cells.text(named.get("audio", "")).strip('"')
    name = cells.identifier(named.get("id", "")) or audio or str(number)
    rulebook, procedure = (
        cells.keyword(named.get(column, "")) or defaults[column] for column in defaults
    )
    expected = cells.text(named["expected"])
    try:
        if overflows:
            raise TrainerError(
                msg(
                    "it has more cells than the header. Put text with commas or semicolons "
                    "between quotation marks."
                )
            )
        expected = cells.words(named["expected"], "expected")
        said = "" if audio else cells.words(named.get("said", ""), "said")
        if not expected:
            raise TrainerError(msg("`expected` is empty. Fill it in."))
        if not audio and "audio" in named and not said:
            raise TrainerError(msg("it has neither `audio` nor `said`. Fill one in."))
    except TrainerError as error:
        problem = TrainerError(msg("row {number}: {cause}", number=number, cause=error.text))
        return Case(name, expected, rulebook, procedure, problem=problem)
    return Case(name, expected, rulebook, procedure, locate(audio) if audio else None, said)


def _locator(base: Path) -> Callable[[str], Path]:
    """Finds files as Windows and macOS would: by either slash, in any case or form of accent."""

    def fold(name: str) -> str:
        return unicodedata.normalize("NFC", name).casefold()

    @functools.cache
    def entries(folder: Path) -> dict[str, list[str]]:
        names: dict[str, list[str]] = {}
        with contextlib.suppress(OSError, ValueError):
            for entry in folder.iterdir():
                names.setdefault(fold(entry.name), []).append(entry.name)
        return names

    def locate(written: str) -> Path:
        relative = Path(written.replace("\\", "/"))
        if os.path.exists(base / relative):  # noqa: PTH110 (Path.exists raises on odd names)
            return base / relative
        path = base
        for part in relative.parts[:_MAX_DEPTH]:
            alike = entries(path).get(fold(part), [])
            path /= alike[0] if len(alike) == 1 else part
        return path.joinpath(*relative.parts[_MAX_DEPTH:])

    return locate


def _warnings(
    path: Path, note_rows: list[int], number_rows: list[int], rows_without_rulebook: list[int]
) -> list[TrainerError]:
    causes = []
    if note_rows:
        causes.append(msg("nothing to grade, so left out: row {rows}.", rows=_listed(note_rows)))
    if number_rows:
        causes.append(
            msg(
                "`expected` is stored as a number in row {rows}. A leading zero (0715) would be "
                "lost: if there was one, format the column as Text and type it again.",
                rows=_listed(number_rows),
            )
        )
    if rows_without_rulebook:
        causes.append(
            msg(
                "no rulebook in row {rows}, so the default is used. A merged cell serves only its "
                "first row: fill in each one.",
                rows=_listed(rows_without_rulebook),
            )
        )
    return [FileError(path, cause) for cause in causes]


def _listed(rows: list[int]) -> str:
    more = "…" if len(rows) > _MAX_LISTED_ROWS else ""
    return ", ".join(map(str, rows[:_MAX_LISTED_ROWS])) + more
