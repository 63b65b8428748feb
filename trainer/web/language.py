"""The language that a request is answered in, and the texts that a page needs for it."""

import gettext
import re
from functools import cache
from typing import Annotated

import polib
from fastapi import Depends
from starlette.requests import HTTPConnection

from trainer.core import catalogue
from trainer.core.text import msg_in
from trainer.web.messages.page import PageTexts

COOKIE = "gsmr-trainer-lang"

_LANGUAGE_NAME = msg_in("name of this language", "English")
#: One entry of Accept-Language, such as `de-CH` or `it;q=0.8`.
_ACCEPTED = re.compile(r"\s*(?P<tag>[A-Za-z0-9-]+)\s*(?:;\s*q=(?P<weight>[01](?:\.\d*)?))?\s*")
_PLURAL_RULE = re.compile(r"\bplural\s*=(?P<expression>[^;]+)")
_ENGLISH_PLURAL = "n != 1"
#: A page may not evaluate a plural rule, so it gets the rule's answer for this many counts.
_LISTED_COUNTS = 200


def _language(connection: HTTPConnection) -> str:
    """The choice made on the page, else the server's `--lang`, else the browser's language."""
    candidates = (
        connection.query_params.get("lang"),
        connection.cookies.get(COOKIE),
        connection.app.state.lang,
        *_browser_languages(connection.headers.get("accept-language", "")),
    )
    by_lower_case = {code.lower(): code for code in catalogue.languages()}
    for candidate in candidates:
        if candidate and candidate.lower() in by_lower_case:
            return by_lower_case[candidate.lower()]
    return catalogue.SOURCE_LANGUAGE


Lang = Annotated[str, Depends(_language)]
"""A route's parameter: the code of the language to answer in."""


@cache
def page_texts(lang: str) -> PageTexts:
    """What static/shared/catalogue.js needs to translate into `lang`."""
    translations: dict[str, list[str]] = {}
    plural_rule = _ENGLISH_PLURAL
    for path in sorted((catalogue.FOLDER / lang).glob("*.po")):
        file = polib.pofile(str(path), encoding="utf-8")
        if rule := _PLURAL_RULE.search(file.metadata.get("Plural-Forms", "")):
            plural_rule = rule["expression"]
        for entry in file.translated_entries():
            forms = [form for _, form in sorted(entry.msgstr_plural.items())]
            translations.setdefault(entry.msgid_with_context, forms or [entry.msgstr])
    form_for = gettext.c2py(plural_rule)
    return {
        "lang": lang,
        "languages": {code: _name_of(code) for code in catalogue.languages()},
        "translations": translations,
        "plural_forms": [form_for(count) for count in range(_LISTED_COUNTS)],
    }


def _name_of(code: str) -> str:
    name = _LANGUAGE_NAME(code)
    untranslated = code != catalogue.SOURCE_LANGUAGE and name == _LANGUAGE_NAME.en
    return code if untranslated else name


def _browser_languages(header: str) -> list[str]:
    """The most wanted first, and each with its region before without: `de_CH`, `de`."""
    entries = filter(None, map(_ACCEPTED.fullmatch, header.split(",")))
    weights = {entry["tag"]: float(entry["weight"] or 1) for entry in entries}
    codes = []
    for tag in sorted(weights, key=weights.__getitem__, reverse=True):
        if weights[tag] > 0:
            codes += [tag.replace("-", "_"), tag.partition("-")[0]]
    return codes
