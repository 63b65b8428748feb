"""What is said, with `{value}` blanks, `(this|that)` choices and `[optional]` words."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from trainer.core.errors import TrainerError
from trainer.core.text import Text, msg
from trainer.italian import euphony

MAX_LENGTH = 1_500
MAX_WORDINGS = 32
MAX_NESTING = 5

FIELD = re.compile(r"\{\s*([\w.-]+)\s*\}")
_TOKEN = re.compile(rf"{FIELD.pattern}|[][(){{}}|]|[^][(){{}}|]+")
_CLOSES = {"(": ")", "[": "]"}


class TemplateError(TrainerError):
    """A template that cannot be parsed."""


@dataclass(frozen=True)
class Placeholder:
    """A blank, filled with the value of this name."""

    name: str


Wording = tuple[str | Placeholder, ...]


@dataclass(frozen=True)
class Template:
    """Every accepted wording of one transmission. The first is the model."""

    wordings: tuple[Wording, ...] = ((),)

    @property
    def fields(self) -> tuple[str, ...]:
        """The blanks of any wording, in order of first use."""
        return tuple(dict.fromkeys(name for w in self.wordings for name in fields_of(w)))

    def model(self, values: Mapping[str, str]) -> str:
        """The first wording, filled in."""
        return fill(self.wordings[0], values)

    def accepted(self, values: Mapping[str, str]) -> tuple[str, ...]:
        """Every wording, filled in."""
        return tuple(dict.fromkeys(fill(wording, values) for wording in self.wordings))


def fields_of(wording: Wording) -> tuple[str, ...]:
    """The names of a wording's blanks."""
    return tuple(part.name for part in wording if isinstance(part, Placeholder))


def fill(wording: Wording, values: Mapping[str, str]) -> str:
    """One wording as Italian text, without the spaces and commas that empty parts leave behind."""
    text = "".join(values[part.name] if isinstance(part, Placeholder) else part for part in wording)
    text = re.sub(r" (?=[,.?!:])", "", " ".join(text.split()))
    return euphony.joined(re.sub(r"([,.?!:]),+", r"\1", text).strip(", "))


def fill_prose(text: Text, values: Mapping[str, str]) -> Text:
    """A briefing or a cue with its blanks filled, in every language."""

    def render(lang: str) -> str:
        words = text(lang)
        filled = FIELD.sub(lambda blank: values.get(blank[1], blank[0]), words)
        return euphony.joined(filled) if words == text("it") else filled

    return Text.computed(render)


def parse_template(text: str) -> Template:
    """Raises TemplateError, which says what to change."""
    if len(text) > MAX_LENGTH:
        raise too_long()
    tokens = [
        Placeholder(found[1]) if found[1] else found[0]
        for found in reversed([*_TOKEN.finditer(text)])
    ]
    return Template(tuple(_choice(tokens, None, 0)))


def too_long() -> TemplateError:
    """The refusal of a text over the limit."""
    return TemplateError(
        msg("a transmission is longer than {limit} characters; split it", limit=MAX_LENGTH)
    )


def _choice(tokens: list[str | Placeholder], close: str | None, depth: int) -> list[Wording]:
    """Read up to `close`, taking tokens from the end of the list."""
    finished: list[Wording] = []
    current: list[Wording] = [()]
    while tokens:
        token = tokens.pop()
        if token == close:
            return finished + current
        if isinstance(token, Placeholder) or token not in tuple("[](){}|"):
            current = [(*wording, token) for wording in current]
        elif token == "|" and close:
            finished, current = finished + current, [()]
        elif token in _CLOSES and depth < MAX_NESTING:
            options = _choice(tokens, _CLOSES[token], depth + 1) + ([()] if token == "[" else [])
            current = [wording + option for wording in current for option in options]
        else:
            raise _misplaced(token)
        if len(finished) + len(current) > MAX_WORDINGS:
            raise TemplateError(
                msg(
                    "more than {limit} wordings; use fewer (a|b) choices and [options]",
                    limit=MAX_WORDINGS,
                )
            )
    if close:
        raise TemplateError(msg("a '{bracket}' is missing", bracket=close))
    return current


def _misplaced(token: str) -> TemplateError:
    if token in _CLOSES:
        return TemplateError(msg("brackets are nested more than {limit} deep", limit=MAX_NESTING))
    return TemplateError(
        msg("'{mark}' is out of place; write {{value}}, (this|that) or [optional]", mark=token)
    )
