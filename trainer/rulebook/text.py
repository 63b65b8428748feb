"""What a trainee reads, in both languages."""

from dataclasses import dataclass

from trainer.rulebook.yamlfile import Node, Problems


@dataclass(frozen=True)
class Text:
    """One text in English and in Italian."""

    en: str
    it: str

    def __call__(self, lang: str) -> str:
        """The text in `it` or `en`."""
        return self.it if lang == "it" else self.en


def read_both(node: Node, problems: Problems = None) -> Text:
    """`{it: ..., en: ...}`. A plain text, or one language alone, serves for both."""
    if not isinstance(node.value, dict):
        return Text(node.text(), node.text())
    texts = {key: text.text() for key, text in node.mapping(("it", "en"), (), problems).items()}
    return Text(texts.get("en") or texts.get("it", ""), texts.get("it") or texts.get("en", ""))
