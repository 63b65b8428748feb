"""A text that people read, in whichever language they ask for.

Write `msg("No such file: {name}.", name=path)`: one whole English sentence with named
placeholders. Its translations are in trainer/locale, and are looked up when it is shown.
"""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from trainer.core import catalogue


class Text:
    """Call it with a language's code to get the words: `text("it")`."""

    def __init__(self, en: str, it: str | None = None, **others: str) -> None:
        """A language that is not given comes from its catalogue, or else is shown in English."""
        given = {"en": en, "it": it, **others}
        self._stored: dict[str, str] | None = None
        self._render: Callable[[str], str] = lambda lang: (
            given.get(lang) or catalogue.translate(lang, en)
        )

    @classmethod
    def computed(cls, render: Callable[[str], str]) -> "Text":
        """The text that `render(lang)` gives."""
        text = cls("")
        text._render = render
        return text

    @classmethod
    def verbatim(cls, words: str) -> "Text":
        """Words that are the same in every language, such as a name or a line of the radio."""
        return cls.computed(lambda _: words)

    @classmethod
    def join(cls, separator: str, parts: Iterable["Text | str"]) -> "Text":
        """Whole sentences, or the items of a list, one after another."""
        kept = tuple(parts)
        return cls.computed(lambda lang: separator.join(str(_in(lang, part)) for part in kept))

    def __call__(self, lang: str) -> str:
        """The words in `lang`."""
        return self._render(lang)

    @property
    def en(self) -> str:
        """The words in English."""
        return self("en")

    @property
    def it(self) -> str:
        """The words in Italian."""
        return self("it")

    def format(self, /, **values: object) -> "Text":
        """The text with its placeholders filled. A value that is a Text is translated too."""

        def fill(lang: str) -> str:
            words = {name: _in(lang, value) for name, value in values.items()}
            try:
                return self(lang).format_map(words)
            except (LookupError, ValueError, AttributeError, TypeError):
                # A translator's slip in a placeholder must not stop a call.
                return self.en.format_map(words)

        return Text.computed(fill)

    def map(self, change: Callable[[str], str]) -> "Text":
        """The text with `change` applied to its words, in every language."""
        return Text.computed(lambda lang: change(self(lang)))

    def to_json(self) -> dict[str, str]:
        """The words by language. This is how a text is stored, and a stored one stays as it was."""
        return dict(self._stored or {lang: self(lang) for lang in catalogue.languages()})

    @classmethod
    def from_json(cls, data: Mapping[str, str]) -> "Text":
        """The inverse of `to_json`. Raises TypeError for any other shape."""
        if not isinstance(data, Mapping) or not all(isinstance(v, str) for v in data.values()):
            raise TypeError("a text is an object of strings, by language")
        text = cls(**data)
        text._stored = dict(data)
        return text

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: Any) -> Any:
        """Lets a Text be a field of the stored records, which pydantic reads and writes."""
        from pydantic_core import core_schema

        def read(value: Any) -> "Text":
            try:
                return value if isinstance(value, cls) else cls.from_json(value)
            except TypeError as error:
                raise ValueError(str(error)) from error

        write = core_schema.plain_serializer_function_ser_schema(cls.to_json)
        return core_schema.no_info_plain_validator_function(read, serialization=write)

    def __reduce__(self) -> tuple[Any, ...]:
        return Text.from_json, (self.to_json(),)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Text) and self.en == other.en and self.it == other.it

    def __hash__(self) -> int:
        return hash(self.en)

    def __repr__(self) -> str:
        return f"Text({self.en!r})"


def msg(sentence: str, /, **values: object) -> Text:
    """A sentence of the catalogues. It must be a literal string, or it cannot be extracted."""
    return Text(sentence).format(**values)


def msg_n(singular: str, plural: str, count: int, /, **values: object) -> Text:
    """A sentence whose wording depends on a number, which fills its `{count}`."""
    text = Text.computed(lambda lang: catalogue.translate_plural(lang, singular, plural, count))
    return text.format(**{"count": count, **values})


def msg_in(context: str, sentence: str, /, **values: object) -> Text:
    """A short text that is translated differently by its use: `msg_in("button", "Call")`."""
    text = Text.computed(lambda lang: catalogue.translate(lang, sentence, context))
    return text.format(**values)


def _in(lang: str, value: object) -> object:
    return value(lang) if isinstance(value, Text) else value
