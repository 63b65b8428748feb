"""The catalogues, their reader, and the check that compares them with the code."""

import argparse
import shutil
from pathlib import Path

import polib
import pytest

from tools import translations
from tools.translations import Source
from trainer.cli.parser import ARGPARSE_PHRASES
from trainer.core import catalogue
from trainer.core.text import Text, msg, msg_in, msg_n

TRANSLATED = catalogue.languages()[1:]
POLISH = r"""
#, fuzzy
msgid ""
msgstr ""
"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20)"
" ? 1 : 2);\n"

msgid "{count} call"
msgid_plural "{count} calls"
msgstr[0] "{count} rozmowa"
msgstr[1] "{count} rozmowy"
msgstr[2] "{count} rozmów"

msgctxt "verdict"
msgid "fail"
msgstr "niezaliczone"
#. A comment for the translator.
msgid "Say "
"\"{word}\"."
msgstr ""
"Powiedz \"{word}\"\n"
"\\."

#, python-brace-format, fuzzy
#| msgid "Old"
msgid "A guess"
msgstr "Domysł"

msgid "Not yet"
msgstr ""

msgid "Slip {name}"
msgstr "Błąd {imię}"

#~ msgid "Gone"
#~ msgstr "Nie ma"
"""


@pytest.fixture
def locale_folder(tmp_path, monkeypatch):
    """An empty folder in the place of trainer/locale."""

    def forget():
        for cached in (catalogue.languages, catalogue.entries, catalogue.plural_rule):
            cached.cache_clear()

    monkeypatch.setattr(catalogue, "FOLDER", tmp_path / "locale")
    forget()
    yield catalogue.FOLDER
    forget()


@pytest.fixture(params=[("utf-8", "\n"), ("utf-16", "\r\n")])
def polish(locale_folder, request):
    shutil.copytree(translations.PACKAGE / "locale", locale_folder)
    (locale_folder / "pl").mkdir(exist_ok=True)
    encoding, line_end = request.param
    (locale_folder / "pl" / "messages.po").write_text(POLISH, encoding, newline=line_end)


def test_a_language_is_added_by_its_file_alone(polish, cli, monkeypatch):
    wrong = ("grade", "--expected", "40", "--said", "4-1")
    assert "NIEZALICZONE" in cli(*wrong, "--lang", "PL").out
    monkeypatch.setenv("LC_ALL", "pl_PL.UTF-8")
    assert "NIEZALICZONE" in cli(*wrong).out
    assert msg_in("verdict", "fail").to_json()["pl"] == "niezaliczone"


def test_plurals_follow_the_rule_of_their_language(polish):
    calls = [msg_n("{count} call", "{count} calls", count) for count in (1, 22, 12)]
    assert [text("pl") for text in calls] == ["1 rozmowa", "22 rozmowy", "12 rozmów"]
    assert [text("en") for text in calls] == ["1 call", "22 calls", "12 calls"]
    assert msg_n("{count} day", "{count} days", 5)("pl") == "5 days"


def test_only_a_finished_and_usable_translation_is_shown(polish):
    assert msg('Say "{word}".', word="{x}")("pl") == 'Powiedz "{x}"\n\\.'
    for english in ("A guess", "Not yet", "Gone", "fail"):
        assert Text(english)("pl") == english
    assert msg("Slip {name}", name="C42")("pl") == "Slip C42"


@pytest.mark.parametrize("lang", TRANSLATED)
def test_the_reader_agrees_with_polib(lang):
    read = {key: forms for key, forms in catalogue.entries(lang).items() if key != (None, "")}
    assert len(read) > 300
    assert read == {
        (entry.msgctxt, entry.msgid): tuple(entry.msgstr_plural.values()) or (entry.msgstr,)
        for entry in translations.entries_of(lang)
        if entry.translated()
    }


def test_a_broken_catalogue_stops_nothing(locale_folder):
    files = {"xx": b"\x01\x00\x02junk\xff", "yy": POLISH.replace("(n==1", "EXPRESSION;").encode()}
    for lang, content in files.items():
        (locale_folder / lang).mkdir(parents=True)
        (locale_folder / lang / "messages.po").write_bytes(content)
    stored = msg_n("{count} call", "{count} calls", 2).to_json()
    assert stored == {"en": "2 calls", "xx": "2 calls", "yy": "2 rozmowy"}


def test_the_phrases_of_argparse_are_spelt_as_it_spells_them():
    code = Path(argparse.__file__).read_text("utf-8")
    assert [phrase.en for phrase in ARGPARSE_PHRASES if repr(phrase.en) not in code] == []


def entry(english, translated, **more):
    return polib.POEntry(msgid=english, msgstr=translated, **more)


def plural_entry(*forms):
    return entry("A call", "", msgid_plural="{count} calls", msgstr_plural=dict(enumerate(forms)))


@pytest.mark.parametrize(
    ("source", "entries", "found"),
    [
        (Source("Hi {name}"), [entry("Hi {name}", "Ciao {name}")], []),
        (Source("Hi {name}"), [], ["missing"]),
        (Source("Hi {name}"), [entry("Hi {name}", "")], ["missing"]),
        (Source("Hi"), [entry("Hi", "Ciao", flags=["fuzzy"])], ["missing"]),
        (Source("Hi", context="radio"), [entry("Hi", "Ciao")], ["missing", "unused"]),
        (Source("Hi {name}"), [entry("Hi {name}", "Ciao {nome}")], ["wrong"]),
        (Source("Hi {name}"), [entry("Hi {name}", "Ciao")], ["wrong"]),
        (Source("Hi {name}"), [entry("Hi {name}", "Ciao {name} {")], ["wrong"]),
        (Source("not %s"), [entry("not %s", "non %r")], ["wrong"]),
        (Source("A call", "{count} calls"), [plural_entry("Una", "{count} chiamate")], []),
        (Source("A call", "{count} calls"), [plural_entry("Una", "Alcune")], ["wrong"]),
    ],
)
def test_the_check_finds_what_is_wrong_with_a_catalogue(source, entries, found):
    lines = translations.problems("it", {source: "a.py"}, entries)
    assert [line.split()[1].rstrip(":") for line in lines] == found


@pytest.mark.parametrize(
    ("name", "code", "problem"),
    [
        ("a.py", 'msg("Hi {name}.", name=x); tr_n("A call", "{count} calls", n)', None),
        ("a.py", 'tr(f"Hi {name}.")', "not a literal"),
        ("a.py", 'msg("Hi " + name)', "not a literal"),
        ("a.py", 'tr("Hi", "Ciao")', "translations in the catalogues"),
        ("a.py", 'msg("Hi {name}.", nome=x)', "no value is given for ['name']"),
        ("a.py", 'raise RecordError(f"no call {id}")', "use msg()"),
        ("a.py", 'from trainer.core.text import Text\nText("Good day", "Buon giorno")', "msg()"),
        ("a.js", 'tr("Hi {name}.", { name }); trIn("button", "Call")', None),
        ("a.js", "tr(`Hi ${name}.`)", "not a literal"),
        ("a.js", 'tr("Hi " + name)', "not a literal"),
        ("a.js", 'tr("Hi", "Ciao")', "a second one follows"),
    ],
)
def test_the_check_finds_a_text_that_cannot_be_translated(tmp_path, name, code, problem):
    (tmp_path / name).write_text(code)
    found = list(translations.misuses(tmp_path / name))
    assert [problem in line for line in found] == ([True] if problem else [])


def test_update_keeps_translations_and_begins_a_new_language(locale_folder, monkeypatch):
    wanted = {Source("Heard"): "a.py", Source("A call", "{count} calls"): "b.py"}
    monkeypatch.setattr(translations, "sources", lambda lang: wanted)
    shutil.copytree(translations.PACKAGE / "locale" / "it", locale_folder / "it")
    translations.main(["update", "it", "pl"])
    assert [file.name for file in (locale_folder / "it").iterdir()] == ["messages.po"]
    assert [found.msgstr for found in translations.entries_of("it")] == ["Sentito", ""]
    assert len(translations.entries_of("pl")[1].msgstr_plural) == 3


def test_every_text_of_the_product_is_in_every_catalogue():
    assert translations.all_problems() == []
