"""How words sound, as paths through the columns of the search's scores."""

import functools
import itertools
import re

from trainer.audio import espeak
from trainer.audio.phrasing import respellings
from trainer.speech.phonemes import PHONEMES, from_ipa

_MOST_VARIANTS = 8
_GERMAN = re.compile("[äöüßw]|sch[^ei]|sch$|(?<![cg])h|ch(?![ei])|ck|tz")


@functools.lru_cache(maxsize=20_000)
def states(phrase: str) -> tuple[bytes, ...]:
    """For each pronunciation of a word or phrase, its phonemes with a blank between them."""
    variants = itertools.product(*map(_pronunciations, phrase.split()))
    sounds = dict.fromkeys(map("".join, itertools.islice(variants, _MOST_VARIANTS)))
    return tuple(bytes(map(PHONEMES.index, "_".join(each))) for each in sounds if each)


@functools.lru_cache(maxsize=20_000)
def _pronunciations(word: str) -> tuple[str, ...]:
    if word in respellings():
        return tuple(from_ipa(espeak.ipa(spelling)) for spelling in respellings()[word])
    spellings = [word, _as_german(word)] if _GERMAN.search(word) else [word]
    return tuple(from_ipa(espeak.ipa(spelling)) for spelling in spellings)


def _as_german(word: str) -> str:
    """A Swiss or South Tyrolean name, respelt so that Italian rules give its German sound."""
    for german, italian in (
        ("tsch", "C"), ("sch", "S"), ("ck|ch", "k"), ("h", ""), ("[äö]", "e"), ("ü", "u"),
        ("ß", "s"), ("w", "v"), ("ei", "ai"), ("ie", "i"), ("g(?=[ei])", "gh"),
        ("C(?=[ei])", "c"), ("C", "ci"), ("S(?=[ei])", "sc"), ("S(?=[aou])", "sci"), ("S", "sh"),
    ):  # fmt: skip
        word = re.sub(german, italian, word)
    return word
