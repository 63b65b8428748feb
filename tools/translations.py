"""Find the texts that people read, and compare the catalogues with them.

python -m tools.translations             list what is missing, unused or wrong
python -m tools.translations update      add empty entries for new texts, and drop unused ones
python -m tools.translations update fr   the same, for a language that may be new
"""

import ast
import os
import re
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from string import Formatter
from typing import NamedTuple

import polib
import yaml
from babel.messages.plurals import get_plural

from trainer.core import catalogue, paths
from trainer.core.files import MEGABYTE, read_text

PACKAGE = catalogue.FOLDER.parent
MAX_CATALOGUE_BYTES = 10 * MEGABYTE
#: Ours are `{name}`. Those of argparse's phrases are `%s` and `%(name)s`.
PLACEHOLDER = re.compile(r"\{[^{}]*\}|%(?:\(\w+\))?[sr]")
#: The functions that mark a text, and what their first arguments are.
PYTHON_MARKERS = {
    "msg": ("sentence",),
    "tr": ("sentence",),
    "msg_n": ("sentence", "plural"),
    "tr_n": ("sentence", "plural"),
    "msg_in": ("context", "sentence"),
    "tr_in": ("context", "sentence"),
}
JAVASCRIPT_MARKERS = {
    "tr": ("sentence",),
    "trPlural": ("sentence", "plural"),
    "trIn": ("context", "sentence"),
}
#: These files define the markers, and so hand on sentences that are not literal.
MARKER_DEFINITIONS = ("core/text.py", "cli/output.py")
# Babel's JavaScript lexer loses the texts that follow a nested template string.
_STRING = r"""(?:"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')(?=\s*[,)])"""
_JAVASCRIPT_CALL = re.compile(
    rf"(?<![\w.`])(?<!function )(tr|trPlural|trIn)\(\s*({_STRING})?(?:\s*,\s*({_STRING}))?"
)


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


def misuses(file: Path) -> Iterator[str]:
    """One line for each text in a Python or JavaScript file that cannot be translated."""
    check = _python_misuses if file.suffix == ".py" else _javascript_misuses
    for line, problem in check(file):
        yield f"{os.path.relpath(file)}:{line}: {problem}"


def all_problems() -> list[str]:
    """Everything that is wrong with the code's texts or with a catalogue."""
    definitions = {PACKAGE / name for name in MARKER_DEFINITIONS}
    code = {*PACKAGE.rglob("*.py"), *PACKAGE.rglob("*.js")} - definitions
    found = [line for file in sorted(code) for line in misuses(file)]
    for lang in catalogue.languages()[1:]:
        found += problems(lang, sources(lang), entries_of(lang))
    return found


def entries_of(lang: str) -> list[polib.POEntry]:
    """Every entry of a language's catalogue."""
    files = sorted((catalogue.FOLDER / lang).glob("*.po"))
    texts = (read_text(file, MAX_CATALOGUE_BYTES) for file in files)
    return [entry for text in texts for entry in polib.pofile(text) if not entry.obsolete]


def update(lang: str) -> None:
    """Make `messages.po` the language's one file, with today's texts and their translations."""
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
    for merged in set(target.parent.glob("*.po")) - {target}:
        merged.unlink()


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
    """With any brace that belongs to none, which would stop the text from being filled."""
    return {*PLACEHOLDER.findall(text), *re.findall("[{}]", PLACEHOLDER.sub("", text))}


@cache
def _calls_in_python(file: Path) -> list[tuple[str, ast.Call]]:
    """Each call of a plain name, such as `msg(...)`, with that name."""
    return [
        (node.func.id, node)
        for node in ast.walk(ast.parse(file.read_bytes()))
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name)
    ]


def _literal_source(marker: str, call: ast.Call) -> Source | None:
    roles = PYTHON_MARKERS[marker]
    texts = {
        role: argument.value
        for role, argument in zip(roles, call.args, strict=False)
        if isinstance(argument, ast.Constant) and isinstance(argument.value, str)
    }
    return Source(**texts) if len(texts) == len(roles) else None


def _in_python(file: Path) -> Iterator[Source]:
    for name, call in _calls_in_python(file):
        if name in PYTHON_MARKERS and (source := _literal_source(name, call)):
            yield source


def _python_misuses(file: Path) -> Iterator[tuple[int, str]]:
    imports_our_text = re.search(rb"core\.text import .*\bText\b", file.read_bytes())
    for name, call in _calls_in_python(file):
        takes_a_text = name in _error_classes() or (name == "Text" and imports_our_text)
        if takes_a_text and call.args and _is_prose(call.args[-1]):
            yield call.lineno, f"{name} is given words that no catalogue holds: use msg()"
        elif name in PYTHON_MARKERS and (problem := _marker_misuse(name, call)):
            yield call.lineno, problem


def _marker_misuse(marker: str, call: ast.Call) -> str | None:
    source = _literal_source(marker, call)
    if source is None:
        return "the sentence is not a literal string"
    positional = len(PYTHON_MARKERS[marker]) + bool(source.plural)  # with the count
    if len(call.args) != positional:
        return "values are given by name, and translations in the catalogues"
    given = {keyword.arg for keyword in call.keywords} | ({"count"} if source.plural else set())
    fields = Formatter().parse(source.sentence + source.plural)
    needed = {name for _, name, _, _ in fields if name is not None}
    if None not in given and needed - given:  # None stands for `**values`
        return f"no value is given for {sorted(needed - given)}"
    return None


def _is_prose(argument: ast.expr) -> bool:
    """Whether it is a string, or an f-string, with at least two words in a row."""
    parts = argument.values if isinstance(argument, ast.JoinedStr) else [argument]
    return any(isinstance(p, ast.Constant) and re.search(r"\w \w", str(p.value)) for p in parts)


@cache
def _error_classes() -> set[str]:
    """The names of TrainerError and of the classes that derive from it."""
    code = "".join(file.read_text("utf-8") for file in PACKAGE.rglob("*.py"))
    bases = dict(re.findall(r"^class (\w+)\((\w+)", code, re.MULTILINE))
    names = {"TrainerError"}
    while derived := {name for name, base in bases.items() if base in names} - names:
        names |= derived
    return names


def _calls_in_javascript(file: Path) -> Iterator[tuple[int, Source | None]]:
    """The line of each marker's call, and its text unless that is not written as it must be."""
    code = file.read_text("utf-8")
    for call in _JAVASCRIPT_CALL.finditer(code):
        roles = JAVASCRIPT_MARKERS[call[1]]
        # Python reads JavaScript's quotation marks and usual escapes alike.
        texts = [ast.literal_eval(literal) for literal in call.groups()[1:] if literal]
        source = (
            Source(**dict(zip(roles, texts, strict=True))) if len(texts) == len(roles) else None
        )
        yield code.count("\n", 0, call.start()) + 1, source


def _in_javascript(file: Path) -> Iterator[Source]:
    return (source for _, source in _calls_in_javascript(file) if source)


def _javascript_misuses(file: Path) -> Iterator[tuple[int, str]]:
    for line, source in _calls_in_javascript(file):
        if source is None:
            yield line, "the sentence is not a literal string, or a second one follows it"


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
    if arguments[:1] == ["update"]:
        for lang in arguments[1:] or catalogue.languages()[1:]:
            update(lang)
        return 0
    found = all_problems()
    print(*found, sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
