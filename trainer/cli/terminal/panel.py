"""The live part of the terminal, below the transcript: the form, a line to type on, the keys."""

import collections
from collections.abc import Callable
from typing import Literal, NamedTuple

from prompt_toolkit import Application
from prompt_toolkit.buffer import Buffer
from prompt_toolkit.filters import Condition, has_focus
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.key_binding.bindings.focus import focus_next, focus_previous
from prompt_toolkit.layout import (
    BufferControl,
    FormattedTextControl,
    HSplit,
    Layout,
    VSplit,
    Window,
)

from trainer.cli.output import language, printable, tr
from trainer.dialogue import FilledForm

_REDRAW_SECONDS = 0.05
_FIELD_COLUMNS = 32


class Press(NamedTuple):
    """Something that the trainee has done. `enter` is that key on an empty line."""

    key: Literal["enter", "line", "stop", "move", "quit"]
    line: str = ""


class Panel:
    """Run `application`, and take the trainee's `presses` from the left."""

    def __init__(self, form: FilledForm | None, drives: bool, microphone: bool) -> None:
        self.presses: collections.deque[Press] = collections.deque()
        self.line = Buffer(multiline=False)
        self.microphone = microphone
        self._status = ""
        self._boxes = {box.id: Buffer(multiline=False) for box in (form.boxes if form else ())}
        typing = Window(BufferControl(self.line), wrap_lines=True, dont_extend_height=True)
        rows = [
            _label(""),
            *(self._form_rows(form) if form else []),
            VSplit([_label("> ", "bold", width=2), typing]),
            _label(lambda: self._status, "bold"),
            _label(lambda: _key_help(bool(form), drives, self.microphone), "ansibrightblack"),
        ]
        self.application: Application[None] = Application(
            Layout(HSplit(rows), typing),
            key_bindings=self._bindings(drives),
            erase_when_done=True,
            min_redraw_interval=_REDRAW_SECONDS,
        )

    def entries(self) -> dict[str, str]:
        """The fields of the form that have been written in."""
        return {id: box.text for id, box in self._boxes.items() if box.text.strip()}

    def tell(self, status: str) -> None:
        """Say what is happening now."""
        if status != self._status:
            self._status = status
            self.application.invalidate()

    def _form_rows(self, form: FilledForm) -> list[Window | VSplit]:
        labels = [printable(f"{box.id:<6} {box.label(language())}") for box in form.boxes]
        width = max(map(len, labels)) + 2
        fields = (
            Window(BufferControl(box), height=1, width=_FIELD_COLUMNS, style="underline")
            for box in self._boxes.values()
        )
        rows = (
            VSplit([_label(label, width=width), field, _label("")])
            for label, field in zip(labels, fields, strict=True)
        )
        return [_label(printable(form.title(language())), "bold"), *rows, _label("")]

    def _bindings(self, drives: bool) -> KeyBindings:
        keys, on_line = KeyBindings(), has_focus(self.line)
        empty = on_line & Condition(lambda: not self.line.text)

        def press(what: Press) -> Callable[[KeyPressEvent], None]:
            return lambda _: self.presses.append(what)

        @keys.add("enter", filter=on_line)
        def send(_: KeyPressEvent) -> None:
            line = printable(self.line.text).strip()
            self.line.reset()
            control = {"/stop": Press("stop"), "/move": Press("move"), "": Press("enter")}
            self.presses.append(control.get(line.lower(), Press("line", line)))

        keys.add("c-c")(press(Press("quit")))
        keys.add("<sigint>")(press(Press("quit")))
        keys.add("c-d", filter=empty)(press(Press("quit")))
        keys.add("down")(press(Press("stop")) if drives else focus_next)
        keys.add("up")(press(Press("move")) if drives else focus_previous)
        keys.add("tab")(focus_next)
        keys.add("s-tab")(focus_previous)
        keys.add("enter", filter=~on_line)(focus_next)
        keys.add("escape", eager=True)(lambda event: event.app.layout.focus(self.line))
        return keys


def _label(text: str | Callable[[], str], style: str = "", width: int | None = None) -> Window:
    control = FormattedTextControl(text)
    return Window(control, width, style=style, wrap_lines=True, dont_extend_height=True)


def _key_help(form: bool, drives: bool, microphone: bool) -> str:
    keys = {
        tr("Enter: talk or send"): microphone,
        tr("Enter: send"): not microphone,
        tr("Tab: form   Esc: back"): form,
        tr("↑ set off   ↓ stop"): drives,
        tr("Ctrl-C: hang up"): True,
    }
    return "   ".join(key for key, offered in keys.items() if offered)
