"""Reading from YAML a text that people read."""

from trainer.core import catalogue
from trainer.core.text import Text
from trainer.rulebook.loading.node import Node, Problems


def read_translated(node: Node, problems: Problems = None) -> Text:
    """`{it: ..., en: ..., de: ...}`, or a plain text that serves for every language.

    A language that is not given comes from its catalogue, under the English text.
    """
    if not isinstance(node.value, dict):
        return Text.verbatim(node.text())
    languages = node.mapping(catalogue.languages(), (), problems)
    texts = {lang: text.text() for lang, text in languages.items()}
    fallback = texts.get("en") or texts.get("it") or next(iter(texts.values()), "")
    return Text(**texts | {"en": fallback, "it": texts.get("it") or fallback})
