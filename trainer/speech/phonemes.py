"""The 24 sounds that the built-in engine tells apart, one character each.

Length, stress, open and closed vowels, glides and the voicing of s and z are merged, because
they vary by region and never separate two words of the phraseology.
"""

import re
import unicodedata

#: Index 0 is the CTC blank. S: sci, z: zeta, C: ci, G: gi, N: gn, L: gli.
PHONEMES = "_aeioupbtdkgfvsSzCGmnNlLr"

_PAIRS = {"tʃ": "C", "tɕ": "C", "dʒ": "G", "dʑ": "G", "ts": "z", "dz": "z"}
_SINGLES = {
    symbol: phoneme
    for phoneme, symbols in {
        "a": "aɑɐæʌ", "e": "eɛəɜøœ", "i": "ijɪyɨʝ", "o": "oɔɒ", "u": "uwʊ",
        "p": "p", "b": "bβ", "t": "tc", "d": "dðɟ", "k": "kx", "g": "gɡɣ",
        "f": "f", "v": "vʋ", "s": "szθ", "S": "ʃʒɕ", "z": "ʦʣ", "C": "ʧ", "G": "ʤ",
        "m": "mɱ", "n": "nŋ", "N": "ɲ", "l": "lɫɭ", "L": "ʎ", "r": "rɾɹʁʀ",
    }.items()
    for symbol in symbols
}  # fmt: skip
_SPELLING = (
    ("k(?=[ei])", "ch"), ("k", "c"), ("g(?=[ei])", "gh"),
    ("C(?=[ei])", "c"), ("C", "ci"), ("G(?=[ei])", "g"), ("G", "gi"),
    ("S(?=[ei])", "sc"), ("S", "sci"), ("N", "gn"), ("Li?", "gli"),
)  # fmt: skip


def from_ipa(ipa: str) -> str:
    """The phonemes of an IPA text, with no spaces. Double sounds count once within a word."""
    ipa = unicodedata.normalize("NFD", re.sub(r"\([a-z-]+\)", "", ipa))
    return "".join(_word(word) for word in ipa.split())


def spell(phonemes: str) -> str:
    """An Italian spelling for sounds that match no known word."""
    for pattern, letters in _SPELLING:
        phonemes = re.sub(pattern, letters, phonemes)
    return phonemes


def _word(ipa: str) -> str:
    symbols = re.findall("|".join([*_PAIRS, "."]), ipa)
    phonemes = "".join(_PAIRS.get(symbol) or _SINGLES.get(symbol, "") for symbol in symbols)
    phonemes = re.sub("[td](?=[zCG])", "", phonemes)
    return re.sub(r"(.)\1+", r"\1", phonemes)
