"""How words sound, as paths through the columns of the search's scores."""

import functools
import itertools
import re

from trainer.audio.voice import espeak
from trainer.audio.voice.phrasing import respellings
from trainer.speech.phonemes import PHONEMES, from_ipa, spell

_MOST_VARIANTS = 8
#: Names in Switzerland and South Tyrol are often not Italian. What gives a language away in a
#: spelling, and how to respell the word so that Italian rules give its sound.
_FOREIGN = {
    "[äöüßw]|sch[^ei]|sch$|(?<![cg])h|ch(?![ei])|ck|tz": (  # German
        ("tsch", "C"), ("sch(?=[aeiouäöü])", "S"), ("ck|(?<!s)ch", "k"), ("h", ""),
        ("sc(?![aeiou])", "sh"), ("[äö]", "e"), ("ü", "u"), ("ß", "s"), ("w", "v"), ("ei", "ai"),
        ("ie", "i"),
    ),
    "eau|[ae]ux?$|ou|oi[^a]+$|[êâôç]|ey$|ez$": (  # French
        ("e?aux?", "o"), ("eux?|e[yz]$|ai|ê", "e"), ("ou", "u"), ("oi", "ua"), ("ch", "S"),
        ("j", "S"), ("ç", "s"), ("(?<=[aeiou])[stx]$", ""),
    ),
    "j": (("j", "G"),),  # English
    "j[aou]": (("j", ""),),  # Spanish
}  # fmt: skip


@functools.lru_cache(maxsize=20_000)
def pronunciations(phrase: str) -> tuple[str, ...]:
    """The phonemes of each way to say a word or phrase."""
    variants = itertools.product(*map(_of_word, phrase.split()))
    sounds = dict.fromkeys(map("".join, itertools.islice(variants, _MOST_VARIANTS)))
    return tuple(filter(None, sounds))


@functools.lru_cache(maxsize=20_000)
def states(phrase: str) -> tuple[bytes, ...]:
    """For each pronunciation, its phonemes' columns with a blank between them."""
    return tuple(bytes(map(PHONEMES.index, "_".join(each))) for each in pronunciations(phrase))


def phonemes_of(path: bytes) -> str:
    """The phonemes of one result of `states`."""
    return "".join(PHONEMES[column] for column in path[::2])


@functools.lru_cache(maxsize=20_000)
def _of_word(word: str) -> tuple[str, ...]:
    if word in respellings():
        return tuple(from_ipa(espeak.ipa(spelling)) for spelling in respellings()[word])
    spellings = [word]
    for clue, rules in _FOREIGN.items():
        if re.search(clue, word):
            respelt = word
            for foreign, italian in rules:
                respelt = re.sub(foreign, italian, respelt)
            spellings.append(spell(respelt))
    return tuple(from_ipa(espeak.ipa(spelling)) for spelling in spellings)
