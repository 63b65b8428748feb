"""Italian words and names by their sound, with how common each is."""

import bisect
import functools
import gzip
from pathlib import Path
from typing import NamedTuple

from trainer.audio.voice import espeak
from trainer.speech.phonemes import from_ipa

#: Made by tools/pronouncing_dictionary.py. It is sorted, and begins with its credits.
FILE = Path(__file__).with_name("dictionary.txt.gz")


class Entry(NamedTuple):
    """One spelling of a run of sounds."""

    word: str
    zipf: float
    """The base-10 logarithm of its uses in a thousand million words: 3 is rare, 6 very common."""
    ordinary: bool
    """False for names, loan words and the forms that the spelling list lacks."""


@functools.lru_cache(maxsize=20_000)
def sounds_of(word: str) -> str:
    """The phonemes of a word by Italian rules, whether or not the dictionary has it."""
    return from_ipa(espeak.ipa(word))


def entries(sounds: str) -> list[Entry]:
    """The words with exactly these phonemes, the commonest first."""
    lines, key = _lines(), sounds.encode() + b" "
    found = []
    at = bisect.bisect_left(lines, key)
    while at < len(lines) and lines[at].startswith(key):
        _, word, zipf, ordinary = lines[at].decode().split()
        found.append(Entry(word, float(zipf), ordinary == "1"))
        at += 1
    return sorted(found, key=lambda entry: -entry.zipf)


def entry_of(word: str) -> Entry | None:
    """The entry with this spelling."""
    return next((entry for entry in entries(sounds_of(word)) if entry.word == word), None)


@functools.lru_cache(maxsize=50_000)
def begins_a_word(sounds: str) -> bool:
    """Whether some word's phonemes begin with these."""
    lines, key = _lines(), sounds.encode()
    at = bisect.bisect_left(lines, key)
    return at < len(lines) and lines[at].startswith(key)


@functools.cache
def _lines() -> list[bytes]:
    return gzip.decompress(FILE.read_bytes()).split(b"\n")
