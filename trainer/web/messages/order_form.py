"""The order form that the trainee fills in."""

from typing_extensions import TypedDict


class BlankBox(TypedDict):
    """One blank of the order form, without its right value. `width` is in characters."""

    id: str
    label: str
    width: int


class FormPart(TypedDict):
    """A piece of the form's sentence: printed words, or else the id of a blank."""

    words: str
    box: str | None


class BlankForm(TypedDict):
    """The order form, with the trainee's entries. `boxes` are in the order of dictation."""

    title: str
    boxes: list[BlankBox]
    parts: list[FormPart]
    entries: dict[str, str]
    max_length: int
