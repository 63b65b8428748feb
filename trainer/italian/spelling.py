"""Tells a slip of the finger, or of the ear, from another word. All words here are folded."""

import bisect
import functools
import gzip
import re
from pathlib import Path

from rapidfuzz.distance import OSA

WORD_LIST = Path(__file__).with_name("italian.txt.gz")

#: The lengths from which a word may be one and two letters off. Lowering them forgives more
#: typos, and lets more words that the list lacks pass for others.
_TYPO_LENGTHS = (4, 11)

_PREFIX = re.compile("d[ei]s?|s|i[nmrl]?|r[ie]|a|no[nm]?")
_NEGATION = re.compile("n[ou][nm]?|[mlrd]?on")
_INFINITIVE = re.compile("[aei]r(e|[smtcv]i|l[oaie]|ne|gli)$")
_VERB_ENDING = re.compile(
    "([aei]te|[aei]r|[ae]ndo|iamo)([smtcv]i|l[oaie]|ne)|[aei]te|[ae]ndo|iamo|[aiu]t[oai]"
    "|[ei]r(o|a|ai|emo|ete|anno|este|ebbe)|[aei]v(a|o|ano|ate)"
)
_SOUNDS = (
    ("qu", "cu"), ("[kq]", "c"), ("h", ""), ("[jy]", "i"), ("w", "v"), ("x", "cs"),
    (r"(.)\1+", r"\1"),
)  # fmt: skip


def is_word(word: str) -> bool:
    """Whether it is an ordinary Italian word. Names and rare inflections are not."""
    words = _word_list()
    at = bisect.bisect_left(words, word)
    return at < len(words) and words[at] == word


def is_typo(typed: str, word: str) -> bool:
    """Whether `typed` is `word` mistyped, and is no word of its own."""
    return _near(typed, word) and not (_inflects(typed, word) or is_word(typed) or _is_verb(typed))


def sound(word: str) -> str:
    """The word without what no ear can tell: double letters, `h`, foreign spellings."""
    for pattern, letters in _SOUNDS:
        word = re.sub(pattern, letters, word)
    return word


def is_prefix(word: str) -> bool:
    """Whether it could turn the next word round, as `dis` and `s` do."""
    return bool(_PREFIX.fullmatch(word))


def is_negation(sounds: str) -> bool:
    """Whether a phonetic spelling could be `no` or `non`."""
    return bool(_NEGATION.fullmatch(sounds))


def is_infinitive(word: str) -> bool:
    """Whether it ends like one, with or without a pronoun: `fermare`, `accostarvi`."""
    return bool(_INFINITIVE.search(word))


def _is_verb(word: str) -> bool:
    """Whether it is a regular form of a listed verb. The list lacks many, such as `omettete`."""
    stems = (word[:cut] for cut in range(3, len(word)) if _VERB_ENDING.fullmatch(word, cut))
    return any(is_word(stem + ending) for stem in stems for ending in ("are", "ere", "ire"))


def _near(one: str, other: str) -> bool:
    allowed = sum(len(other) >= length for length in _TYPO_LENGTHS)
    if OSA.distance(one, other, score_cutoff=allowed) > allowed:
        return False
    short, long = sorted((one, other), key=len)
    added = len(long) - len(short)
    # A word that gains or loses its beginning may have gained or lost a prefix.
    return not added or (one[:1] == other[:1] and not _prefixed(long, short, added))


def _prefixed(long: str, short: str, added: int) -> bool:
    return long.endswith(short) and added > 1


def _inflects(one: str, other: str) -> bool:
    """Another last vowel is another form of the word, even if the list lacks it."""
    vowels = one[-1] in "aeio" and other[-1] in "aeio"
    return vowels and one[:-1] == other[:-1] and not other.endswith("mente")


@functools.cache
def _word_list() -> list[str]:
    return gzip.decompress(WORD_LIST.read_bytes()).decode().split("\n")
