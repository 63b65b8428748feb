"""The small words of Italian, and the endings of its nouns and adjectives. All are folded."""

import re

ARTICLES = frozenset("il lo la i gli le l gl".split())
INDEFINITE_ARTICLES = frozenset("un uno una".split())
PERSONAL_PRONOUNS = frozenset("mi m ti t ci c vi v si s".split())
"""Those that stand before a verb."""
OBJECT_PRONOUNS = frozenset("lo la li le l".split())
"""They are spelt as articles are, and are pronouns only before a verb."""
YES_OR_NO = frozenset({"si", "no"})
STRESSED_PRONOUNS = frozenset("me te noi lei".split())
AND = frozenset({"e", "ed"})
NEGATIVE_DETERMINERS = frozenset("nessun nessuno nessuna niente nulla".split())
"""They may follow a `non` without undoing it: `non c'è nessun ferito`."""

STRENGTHENING = NEGATIVE_DETERMINERS | {"mai", "ne", "mica", "neanche", "nemmeno"}
"""All that may follow a `non` and leave it one denial."""
VOWEL_WORDS = "aeio"
"""The letters that are words too."""
BEFORE_TIMES = ("ora", "ore", "alle", "dalle")
NAME_PARTICLES = frozenset(
    "d da dal dalla de degli dei del dell della di l la le lo san von".split()
)
"""With a capital, these begin a name."""
BEFORE_PARTICIPLES = frozenset(
    "ho hai ha abbiamo avete hanno stato stati tutto vengo viene verro verra saro sara".split()
)
"""After these, `ricevuto` and `corretto` are ordinary words."""

_WITH_ARTICLE = ("l", "llo", "lla", "i", "gli", "lle", "ll")
_PREPOSITION_STEMS = {"a": "a", "da": "da", "di": "de", "in": "ne", "su": "su"}
PREPOSITIONS = {
    **{stem + article: p for p, stem in _PREPOSITION_STEMS.items() for article in _WITH_ARTICLE},
    **{preposition: preposition for preposition in (*_PREPOSITION_STEMS, "con", "per")},
    "ad": "a",
    "d": "di",
}
"""From each form to the bare preposition: `nella` to `in`."""

_BEFORE_UNO = re.compile("s[^aeiou]|z|gn|ps")
_PLURAL_ENDINGS = (
    ("cia", ("ce", "cie")),
    ("gia", ("ge", "gie")),
    ("io", ("i",)),
    ("co", ("chi", "ci")),
    ("go", ("ghi",)),
    ("ca", ("che",)),
    ("ga", ("ghe",)),
    ("ista", ("isti", "iste")),
    ("ma", ("mi", "me")),
    ("o", ("i",)),
    ("e", ("i",)),
    ("a", ("e",)),
)


def takes_uno(noun: str) -> bool:
    """Whether its indefinite article is `uno`, which is also the digit."""
    return bool(_BEFORE_UNO.match(noun))


def noun_forms(singular: str) -> list[str]:
    """A noun with its plural. Where the spelling leaves two plurals possible, both are given."""
    for ending, plurals in _PLURAL_ENDINGS:
        if singular.endswith(ending):
            return [singular, *(singular.removesuffix(ending) + plural for plural in plurals)]
    return [singular]


def adjective_forms(masculine: str) -> list[str]:
    """An adjective in each gender and number."""
    if not masculine.endswith("o"):
        return noun_forms(masculine)
    return noun_forms(masculine) + noun_forms(masculine[:-1] + "a")


def singulars(word: str) -> set[str]:
    """The word, and each noun whose plural it could be."""
    found = {word}
    for ending, plurals in _PLURAL_ENDINGS:
        found.update(word.removesuffix(p) + ending for p in plurals if word.endswith(p))
    return found
