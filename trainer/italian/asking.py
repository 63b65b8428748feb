"""The grammar by which a request is read: the forms of a verb that ask, and a few small words."""

import re

FROM = "da"
TO = "a"
NUMBER = "numero"
OTHER_PREPOSITIONS = ("con", "per", "tra", "fra")
"""Those that are neither a form of `a`, `da`, `di`, `in` nor of `su`."""
BEFORE_A_VALUE_WORDS = ("di", NUMBER)
"""They stand between a noun and its value: `velocità di 30`, `deviatoio numero 10`."""
IN_A_NUMBER_WORDS = ("virgola", "punto", "e")
"""They join the parts of one number: `uno due e quattro sette`."""

_INFINITIVE = re.compile(r"(\w{3,})([aei])re")
#: After the stem: `ripet-ere`, `ripet-a`, `ripet-i`, `ripet-ete`, `ripet-erebbe`, `ripet-izione`.
#: The first person (`ripeto`) and the participle (`ripetuto`) ask for nothing.
_ENDINGS = r"(?:[aei]re?|h?[aei]|[aei]te|h?[ei]r(?:esti|ebbe|este)|[aei]ss[ei]|[ai]zione|atura)"
#: Pronouns that join the verb: `ripeti-mi`, `ripeter-lo`, `ripeti-me-lo`.
_PRONOUNS = r"(?:[mc]i|(?:[mc]e)?(?:l[oaie]|ne))?"


def asking_forms(word: str) -> re.Pattern[str]:
    """Matches a folded word, and if it is a regular infinitive, each form that asks for it."""
    verb = _INFINITIVE.fullmatch(word)
    return re.compile(f"{verb[1]}{_ENDINGS}{_PRONOUNS}" if verb else re.escape(word))


def may_be_first_person(word: str) -> bool:
    """Whether a folded word ends as `vado` and `andiamo` do, and not as `andando`."""
    return word.endswith("o") and not word.endswith(("ando", "endo", "ato"))


def root(word: str) -> str:
    """What the forms of a folded word share: `segnal` for `segnali`, `ferm` for `fermiamo`."""
    return re.sub(r"(?<=\w\w)(?:[aei]re|[aei]te|iamo|[aiu]t[oaie]|io|[oaie])$", "", word)


def plain_preposition(word: str) -> str:
    """`da` for its forms with an article, such as `dalla`. Any other folded word stays."""
    return FROM if re.fullmatch(r"da(?:l|ll[oae]?|i|gli)", word) else word
