"""What the trainees' calls prove: the grid of a class, and one trainee's record."""

from typing_extensions import TypedDict

from trainer.course.competence import Evidence
from trainer.web.messages.desk_lists import CallRow, TraineeName


class NamedChoice(TypedDict):
    """One entry of a list to choose from."""

    id: str
    title: str


class GridColumn(NamedChoice):
    """A lesson with its number of calls, or one call of a lesson."""

    calls: int


class GridCell(TypedDict):
    """A trainee's strongest result in a column, and how many of its calls have that result."""

    evidence: Evidence
    calls: int


class GridRow(TraineeName):
    """One trainee, with a cell for each column."""

    cells: list[GridCell]


class GridPage(TypedDict):
    """Trainees by lesson. A path is a rulebook and a job, such as `pct/driver`.

    With a `lesson`, the columns are its calls.
    """

    paths: list[NamedChoice]
    path: str
    lessons: list[NamedChoice]
    lesson: str
    columns: list[GridColumn]
    rows: list[GridRow]


class RecordEntry(TypedDict):
    """A trainee's strongest result in one call of the course, and the saved call behind it."""

    evidence: Evidence
    attempts: int
    call: CallRow


class RecordLesson(NamedChoice):
    """A lesson in a trainee's record. Calls that were never tried are given by their titles."""

    entries: list[RecordEntry]
    untried: list[str]


class RecordPage(TraineeName):
    """One trainee's record. `others` are calls outside the path; the days are ISO dates."""

    paths: list[NamedChoice]
    path: str
    lessons: list[RecordLesson]
    others: list[RecordEntry]
    calls: int
    first_day: str | None
    last_day: str | None
    today: str
