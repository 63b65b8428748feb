"""The gettext catalogues: a folder of `.po` files in trainer/locale for each language."""

import gettext
import io
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parents[1] / "locale"
#: The code is written in this language, so it has no catalogue.
SOURCE_LANGUAGE = "en"


@cache
def languages() -> tuple[str, ...]:
    """The codes of the interface's languages, English first."""
    return (SOURCE_LANGUAGE, *sorted({file.parent.name for file in FOLDER.glob("*/*.po")}))


def translate(lang: str, sentence: str, context: str | None = None) -> str:
    """The translation of an English sentence, or the sentence itself where there is none."""
    if not sentence:  # gettext keeps the catalogue's header under the empty text
        return ""
    if context is None:
        return _translations(lang).gettext(sentence)
    return _translations(lang).pgettext(context, sentence)


def translate_plural(lang: str, singular: str, plural: str, count: int) -> str:
    """The form of a sentence that `lang` uses with `count`."""
    return _translations(lang).ngettext(singular, plural, count)


@cache
def _translations(lang: str) -> gettext.NullTranslations:
    """The files are compiled in memory, so a translator's change needs no build step."""
    translations = gettext.NullTranslations()
    if lang == SOURCE_LANGUAGE or lang not in languages():
        return translations
    import polib

    for file in sorted((FOLDER / lang).glob("*.po")):
        compiled = polib.pofile(str(file), encoding="utf-8").to_binary()
        translations.add_fallback(gettext.GNUTranslations(io.BytesIO(compiled)))
    return translations
