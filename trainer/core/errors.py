"""The one base class of every failure that a user can cause or cure."""

from trainer.core.text import Text


class TrainerError(Exception):
    """A failure whose message names the cause and the remedy."""

    def __init__(self, en: Text | str, it: str | None = None) -> None:
        """Give it a `msg(...)`. Programs that use the API may give English and Italian words."""
        self.text = en if isinstance(en, Text) else Text(en, it)
        super().__init__(self.text.en)

    @property
    def en(self) -> str:
        """The message in English."""
        return self.text.en

    @property
    def it(self) -> str:
        """The message in Italian."""
        return self.text.it

    def message(self, lang: str) -> str:
        """The message in `lang`, such as `it`."""
        return self.text(lang)


class FileError(TrainerError):
    """A file that cannot be used. The message begins with its name."""

    def __init__(self, name: object, cause: Text) -> None:
        super().__init__(Text.join(": ", (str(name), cause)))
