"""The one base class of every failure that a user can cause or cure."""


class TrainerError(Exception):
    """A failure whose message names the cause and the remedy, in English and in Italian."""

    def __init__(self, en: str, it: str | None = None) -> None:
        super().__init__(en)
        self.en = en
        self.it = it or en

    def message(self, lang: str) -> str:
        """The message in `it` or `en`."""
        return self.it if lang == "it" else self.en
