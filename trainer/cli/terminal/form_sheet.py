"""The order form in the terminal: its sentence, wrapped to the screen, with blanks to write in."""

import re
from collections.abc import Iterator

from prompt_toolkit.application import get_app
from prompt_toolkit.buffer import Buffer
from prompt_toolkit.layout import (
    BufferControl,
    Container,
    DynamicContainer,
    FormattedTextControl,
    HSplit,
    VSplit,
    Window,
)

from trainer.cli.output import language, printable
from trainer.cli.terminal.transcript import WIDTH
from trainer.dialogue import FilledForm
from trainer.dialogue.printed_form import FilledBox

Cell = str | FilledBox
"""A printed word with the spaces after it, or a blank."""


class FormSheet:
    """Put `container` in a layout."""

    def __init__(self, form: FilledForm) -> None:
        self._form = form
        self.blanks = {box.id: Buffer(multiline=False) for box in form.blanks}
        """In the order of dictation."""
        self._windows = {box.id: self._window(box) for box in form.blanks}
        self._heading = Window(FormattedTextControl(self._title), height=1, style="bold")
        self._laid_out: tuple[list[list[Cell]], Container] | None = None
        self.container = DynamicContainer(self._layout)

    def entries(self) -> dict[str, str]:
        """The fields that have been written in."""
        return {id: blank.text for id, blank in self.blanks.items() if blank.text.strip()}

    def rows(self, columns: int) -> list[list[Cell]]:
        """The sentence in rows that fit. Punctuation stays with what it follows."""
        rows: list[list[Cell]] = [[]]
        used = 0
        for cell in self._cells():
            width = self._width(cell)
            is_punctuation = isinstance(cell, str) and not any(map(str.isalnum, cell))
            if used + width > columns - len(", ") and rows[-1] and not is_punctuation:
                rows.append([])
                used = 0
            rows[-1].append(cell)
            used += width
        return rows

    def _cells(self) -> Iterator[Cell]:
        for part in self._form.parts:
            if isinstance(part, str):
                yield from re.findall(r"\S+ *| +", printable(part))
            else:
                yield part
        for box in self._form.blanks:
            if box not in self._form.parts:
                yield from (" ", printable(f"{box.label(language())}: "), box)

    def _width(self, cell: Cell) -> int:
        """A blank grows with its entry, so that all of it can be read back."""
        if isinstance(cell, str):
            return len(cell)
        return max(cell.width, min(len(self.blanks[cell.id].text) + 1, WIDTH // 2))

    def _window(self, box: FilledBox) -> Window:
        control = BufferControl(self.blanks[box.id])
        return Window(control, width=lambda: self._width(box), height=1, style="underline bold")

    def _title(self) -> str:
        """While a blank is being written, its name."""
        for box in self._form.blanks:
            if get_app().layout.has_focus(self.blanks[box.id]):
                return printable(box.label(language()))
        return printable(self._form.title(language()))

    def _layout(self) -> Container:
        rows = self.rows(min(WIDTH, get_app().output.get_size().columns))
        if not self._laid_out or self._laid_out[0] != rows:
            lines = (VSplit([*map(self._shown, row), Window(height=1)]) for row in rows)
            self._laid_out = rows, HSplit([self._heading, *lines])
        return self._laid_out[1]

    def _shown(self, cell: Cell) -> Window:
        if isinstance(cell, str):
            return Window(FormattedTextControl(cell), width=len(cell), height=1)
        return self._windows[cell.id]
