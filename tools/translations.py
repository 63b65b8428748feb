"""Find the texts that people read, and compare the catalogues with them.

python -m tools.translations             list what is missing, unused or wrong
python -m tools.translations update      add empty entries for new texts, and drop unused ones
python -m tools.translations update fr   the same, for a language that may be new
"""

import ast
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import polib
import yaml
from babel.messages.extract import extract
from babel.messages.plurals import get_plural

from trainer.core import catalogue, paths

PACKAGE = catalogue.FOLDER.parent
PLACEHOLDER = re.compile(r"\{[^{}]*\}")
#: The functions that mark a text, and what their first arguments are.
PYTHON_MARKERS = {
    "msg": ("sentence",),
    "tr": ("sentence",),
    "msg_n": ("sentence", "plural"),
    "tr_n": ("sentence", "plural"),
    "msg_in": ("context", "sentence"),
    "tr_in": ("context", "sentence"),
}
JAVASCRIPT_MARKERS = {"tr": (1,), "trPlural": (1, 2), "trIn": ((1, "c"), 2)}


class Source(NamedTuple):
    """An English text, as the catalogues know it."""

    sentence: str
    plural: str = ""
    context: str | None = None


def sources(lang: str) -> dict[Source, str]:
    """Each text that the catalogue of `lang` must hold, with the first file that uses it."""
    found: dict[Source, str] = {}
    readers = (
        (PACKAGE.rglob("*.py"), _in_python),
        (PACKAGE.rglob("*.js"), _in_javascript),
        (paths.PHRASEOLOGY.rglob("*.yaml"), lambda file: _in_yaml(file, lang)),
    )
    for files, read in readers:
        for file in sorted(files):
            for source in read(file):
                found.setdefault(source, file.relative_to(PACKAGE.parent).as_posix())
    return found


def problems(lang: str, wanted: dict[Source, str], entries: list[polib.POEntry]) -> Iterator[str]:
    """One line for each text that is missing or unused, or whose placeholders differ."""
    by_source = {_source_of(entry): entry for entry in entries}
    for source, file in wanted.items():
        entry = by_source.get(source)
        if entry is None or not entry.translated():
            yield f"{lang}: missing ({file}): {source.sentence!r}"
        elif not _keeps_placeholders(entry):
            yield f"{lang}: wrong placeholders ({file}): {source.sentence!r}"
    for source in by_source.keys() - wanted.keys():
        yield f"{lang}: unused: {source.sentence!r}"


def entries_of(lang: str) -> list[polib.POEntry]:
    """Every entry of a language's catalogue."""
    files = sorted((catalogue.FOLDER / lang).glob("*.po"))
    return [entry for file in files for entry in polib.pofile(str(file)) if not entry.obsolete]


def update(lang: str) -> None:
    """Write the language's `messages.po` with today's texts, keeping their translations."""
    known = {_source_of(entry): entry for entry in entries_of(lang)}
    plurals = get_plural(lang)
    written = polib.POFile(wrapwidth=100)
    written.metadata = {
        "Language": lang,
        "Content-Type": "text/plain; charset=UTF-8",
        "Plural-Forms": plurals.plural_forms,
    }
    for source, file in sources(lang).items():
        entry = known.get(source) or polib.POEntry(
            msgid=source.sentence,
            msgid_plural=source.plural,
            msgctxt=source.context,
            msgstr_plural=dict.fromkeys(range(plurals.num_plurals if source.plural else 0), ""),
        )
        entry.occurrences = [(file, "")]
        written.append(entry)
    target = catalogue.FOLDER / lang / "messages.po"
    target.parent.mkdir(exist_ok=True)
    written.save(str(target), newline="\n")


def _source_of(entry: polib.POEntry) -> Source:
    return Source(entry.msgid, entry.msgid_plural, entry.msgctxt)


def _keeps_placeholders(entry: polib.POEntry) -> bool:
    if not entry.msgid_plural:
        return _placeholders(entry.msgstr) == _placeholders(entry.msgid)
    # The form for one thing may say "one" in words.
    needed = _placeholders(entry.msgid_plural)
    first, *others = (_placeholders(form) for form in entry.msgstr_plural.values())
    return needed - {"{count}"} <= first <= needed and all(form == needed for form in others)


def _placeholders(text: str) -> set[str]:
    return set(PLACEHOLDER.findall(text))


def _in_python(file: Path) -> Iterator[Source]:
    for node in ast.walk(ast.parse(file.read_bytes())):
        if not (isinstance(node, ast.Call) and isinstance(node.func, ast.Name)):
            continue
        roles = PYTHON_MARKERS.get(node.func.id, ())
        texts = {
            role: str(argument.value)
            for role, argument in zip(roles, node.args, strict=False)
            if isinstance(argument, ast.Constant)
        }
        if roles and len(texts) == len(roles):
            yield Source(**texts)


def _in_javascript(file: Path) -> Iterator[Source]:
    with file.open("rb") as code:
        options = {"template_string": False, "parse_template_string": True}
        for _, text, _, context in extract("javascript", code, JAVASCRIPT_MARKERS, options=options):
            sentence, plural = (text, "") if isinstance(text, str) else text
            yield Source(sentence, plural, context)


def _in_yaml(file: Path, lang: str) -> Iterator[Source]:
    """The phraseology gives English and Italian itself. Other languages come from catalogues."""

    def walk(value: object) -> Iterator[Source]:
        if isinstance(value, dict):
            if isinstance(english := value.get("en"), str) and "it" in value:
                if english and lang not in value:
                    yield Source(" ".join(english.split()))
                return
            value = list(value.values())
        for item in value if isinstance(value, list) else ():
            yield from walk(item)

    return walk(yaml.load(file.read_bytes(), yaml.BaseLoader))


def main(arguments: list[str]) -> int:
    """Run the command that the top of this file describes."""
    translated = catalogue.languages()[1:]
    if arguments[:1] == ["update"]:
        for lang in arguments[1:] or translated:
            update(lang)
        return 0
    found = [
        line for lang in translated for line in problems(lang, sources(lang), entries_of(lang))
    ]
    print(*found, sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
