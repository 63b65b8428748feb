"""The live part of the terminal, below the transcript: the form, a line to type on, the keys."""

import collections
from collections.abc import Callable
from typing import Literal, NamedTuple

from prompt_toolkit import Application
from prompt_toolkit.buffer import Buffer
from prompt_toolkit.filters import Condition, has_focus
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent
from prompt_toolkit.layout import (
    BufferControl,
    FormattedTextControl,
    HSplit,
    Layout,
    VSplit,
    Window,
)

from trainer.cli.output import printable, tr
from trainer.cli.terminal.form_sheet import FormSheet
from trainer.dialogue import FilledForm

_REDRAW_SECONDS = 0.05
_PACE_STEP = 0.2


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
        self.pace_change = 0.0
        """By how much the trainee has asked to change the counterpart's speed."""
        self.has_sound = False
        self._sheet = FormSheet(form) if form else None
        typing = Window(BufferControl(self.line), wrap_lines=True, dont_extend_height=True)
        rows = [
            _label(""),
            *([self._sheet.container] if self._sheet else []),
            VSplit([_label("> ", "bold", width=2), typing]),
            _label(lambda: self._status, "bold"),
            _label(lambda: self._key_help(drives), "ansibrightblack"),
        ]
        self.application: Application[None] = Application(
            Layout(HSplit(rows), typing),
            key_bindings=self._bindings(drives),
            erase_when_done=True,
            min_redraw_interval=_REDRAW_SECONDS,
        )

    def entries(self) -> dict[str, str]:
        """The fields of the form that have been written in."""
        return self._sheet.entries() if self._sheet else {}

    def tell(self, status: str) -> None:
        """Say what is happening now."""
        if status != self._status:
            self._status = status
            self.application.invalidate()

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

        order = [self.line, *(self._sheet.blanks.values() if self._sheet else ())]

        def move(steps: int) -> Callable[[KeyPressEvent], None]:
            return lambda event: event.app.layout.focus(
                order[(order.index(event.current_buffer) + steps) % len(order)]
            )

        def change_pace(event: KeyPressEvent) -> None:
            is_slower = event.key_sequence[0].key == "pagedown"
            self.pace_change += -_PACE_STEP if is_slower else _PACE_STEP

        focus_next, focus_previous = move(1), move(-1)
        keys.add("pagedown")(change_pace)
        keys.add("pageup")(change_pace)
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

    def _key_help(self, drives: bool) -> str:
        keys = {
            tr("Enter: talk or send"): self.microphone,
            tr("Enter: send"): not self.microphone,
            tr("Tab: form   Esc: back"): bool(self._sheet),
            tr("PgDn: slower"): self.has_sound,
            tr("↑ set off   ↓ stop"): drives,
            tr("Ctrl-C: hang up"): True,
        }
        return "   ".join(key for key, offered in keys.items() if offered)


def _label(text: str | Callable[[], str], style: str = "", width: int | None = None) -> Window:
    control = FormattedTextControl(text)
    return Window(control, width, style=style, wrap_lines=True, dont_extend_height=True)
