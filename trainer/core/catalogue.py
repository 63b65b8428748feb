"""The gettext catalogues: a folder of `.po` files in trainer/locale for each language.

The files are read as they are, so a translator's change needs no build step. polib, which
tools/translations.py writes them with, takes three times as long to read them, and saving a call
reads every language. The reader here takes only the texts, and a test compares it with polib.
A mistake in a file costs its texts, never the run: tools/translations.py is what reports it.
"""

import gettext
import re
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parents[1] / "locale"
#: The code is written in this language, so it has no catalogue.
SOURCE_LANGUAGE = "en"

#: An English sentence's context, if it has one, and the sentence (the singular, if it has two).
Key = tuple[str | None, str]

# One or more quoted lines, which stand for one string.
_STRING = r'(?:[ \t]*".*"[ \t]*\n)+'
_ENTRY = re.compile(
    r"^(?P<comments>(?:#.*\n)*+)"
    rf"(?:msgctxt(?P<context>{_STRING}))?"
    rf"msgid(?P<sentence>{_STRING})"
    rf"(?:msgid_plural{_STRING})?"
    rf"(?P<forms>(?:msgstr(?:\[\d+\])?{_STRING})+)",
    re.MULTILINE,
)
_FORM = re.compile(rf"msgstr(?:\[\d+\])?({_STRING})")
_FUZZY = re.compile(r"^#,.*\bfuzzy\b", re.MULTILINE)
_LINE_BREAK = re.compile(r'"[ \t]*\n[ \t]*"')
_ESCAPE = re.compile(r"\\(.)")
_ESCAPED = {"n": "\n", "t": "\t", "r": "\r"}
_HEADER: Key = (None, "")
_ENGLISH_PLURAL_RULE = "n != 1"


@cache
def languages() -> tuple[str, ...]:
    """The codes of the interface's languages, English first."""
    return (SOURCE_LANGUAGE, *sorted({file.parent.name for file in FOLDER.glob("*/*.po")}))


def language_for(name: str) -> str | None:
    """The interface's language for a name such as `DE`, `de-CH` or `it_IT.UTF-8`, if it has one."""
    by_code = {lang.lower(): lang for lang in languages()}
    with_region = re.split("[.@]", name.lower())[0].replace("-", "_")
    return by_code.get(with_region) or by_code.get(with_region.partition("_")[0])


def translate(lang: str, sentence: str, context: str | None = None) -> str:
    """The translation of an English sentence, or the sentence itself where there is none."""
    if not sentence:  # gettext keeps the catalogue's header under the empty text
        return ""
    return entries(lang).get((context, sentence), (sentence,))[0]


def translate_plural(lang: str, singular: str, plural: str, count: int) -> str:
    """The form of a sentence that `lang` uses with `count`."""
    forms = entries(lang).get((None, singular), ())
    index = plural_rule(lang)(count)
    if index < len(forms):
        return forms[index]
    return singular if count == 1 else plural


@cache
def entries(lang: str) -> dict[Key, tuple[str, ...]]:
    """The finished translations of a language: one form for a sentence, several for a plural."""
    if lang == SOURCE_LANGUAGE or lang not in languages():
        return {}
    files = sorted((FOLDER / lang).glob("*.po"))
    return dict(entry for file in files for entry in _read(file))


@cache
def plural_rule(lang: str) -> Callable[[int], int]:
    """The function that gives, for a count, the index of its form in `lang`."""
    header = entries(lang).get(_HEADER, ("",))[0]
    stated = re.search(r"\bplural=([^;\n]+)", header)
    try:
        return gettext.c2py(stated[1] if stated else _ENGLISH_PLURAL_RULE)
    except ValueError:  # such as a template's "plural=EXPRESSION"
        return gettext.c2py(_ENGLISH_PLURAL_RULE)


def _read(file: Path) -> Iterator[tuple[Key, tuple[str, ...]]]:
    for entry in _ENTRY.finditer(_text_of(file) + "\n"):
        context = entry["context"] and _unquote(entry["context"])
        key = (context, _unquote(entry["sentence"]))
        forms = tuple(map(_unquote, _FORM.findall(entry["forms"])))
        # Editors mark a guess as "fuzzy" until the translator confirms it, and a new header too.
        if all(forms) and (key == _HEADER or not _FUZZY.search(entry["comments"])):
            yield key, forms


def _text_of(file: Path) -> str:
    # Imported here because their own messages need this module.
    from trainer.core.encodings import decode
    from trainer.core.errors import FileError

    try:
        return decode(file.read_bytes(), file)
    except FileError:
        return ""


def _unquote(lines: str) -> str:
    text = _LINE_BREAK.sub("", lines.strip())[1:-1]
    if "\\" not in text:
        return text
    return _ESCAPE.sub(lambda escape: _ESCAPED.get(escape[1], escape[1]), text)
