"""The language that a request is answered in, and the texts that a page needs for it."""

import re
from typing import Annotated

from fastapi import Depends
from starlette.requests import HTTPConnection

from trainer.core import catalogue
from trainer.core.text import msg_in
from trainer.web.messages.page import PageTexts

#: Set by the page's language switcher.
_COOKIE = "gsmr-trainer-lang"
_LANGUAGE_NAME = msg_in("name of this language", "English")
#: One entry of Accept-Language, such as `de-CH` or `it;q=0.8`.
_ACCEPTED = re.compile(r"(?P<tag>[A-Za-z0-9-]+)(?: *; *q=(?P<weight>[01](?:\.\d*)?))?")
#: gettext puts this between a text's context and its sentence.
_CONTEXT_SEPARATOR = "\x04"
#: A page may not evaluate a plural rule, so it gets the rule's answer for this many counts.
_LISTED_COUNTS = 200


def language_of(connection: HTTPConnection) -> str:
    """The choice made on the page, else the server's `--lang`, else the browser's language."""
    candidates = (
        connection.query_params.get("lang"),
        connection.cookies.get(_COOKIE),
        connection.app.state.lang,
        *_browser_languages(connection.headers.get("accept-language", "")),
    )
    for candidate in filter(None, candidates):
        if lang := catalogue.language_for(candidate):
            return lang
    return catalogue.SOURCE_LANGUAGE


Lang = Annotated[str, Depends(language_of)]
"""A route's parameter: the code of the language to answer in."""


def page_texts(lang: str) -> PageTexts:
    """What static/shared/catalogue.js needs to translate into `lang`."""
    translations = {
        context + _CONTEXT_SEPARATOR + sentence if context else sentence: list(forms)
        for (context, sentence), forms in catalogue.entries(lang).items()
    }
    form_for = catalogue.plural_rule(lang)
    return {
        "lang": lang,
        "languages": {code: _name_of(code) for code in catalogue.languages()},
        "translations": translations,
        "plural_forms": [form_for(count) for count in range(_LISTED_COUNTS)],
    }


def _name_of(code: str) -> str:
    """A language's name for itself, or its code until the translator has given that."""
    name = _LANGUAGE_NAME(code)
    untranslated = code != catalogue.SOURCE_LANGUAGE and name == _LANGUAGE_NAME.en
    return code if untranslated else name


def _browser_languages(header: str) -> list[str]:
    """The languages of an Accept-Language header, the most wanted first."""
    entries = (_ACCEPTED.fullmatch(entry.strip()) for entry in header.split(","))
    weights = {entry["tag"]: float(entry["weight"] or 1) for entry in entries if entry}
    wanted = [tag for tag, weight in weights.items() if weight > 0]
    return sorted(wanted, key=lambda tag: -weights[tag])
