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
#: A line ends with the frequency and a flag: `blocco 4.5 1`.
_ZIPF_COLUMNS = slice(-5, -2)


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


@functools.lru_cache(maxsize=50_000)
def commonest(sounds: str) -> Entry | None:
    """The commonest word with exactly these phonemes."""
    return next(iter(entries(sounds)), None)


def entry_of(word: str) -> Entry | None:
    """The entry with this spelling."""
    return next((entry for entry in entries(sounds_of(word)) if entry.word == word), None)


@functools.lru_cache(maxsize=50_000)
def begins_a_word(sounds: str) -> bool:
    """Whether some word's phonemes begin with these."""
    lines, key = _lines(), sounds.encode()
    at = bisect.bisect_left(lines, key)
    return at < len(lines) and lines[at].startswith(key)


@functools.lru_cache(maxsize=50_000)
def highest_zipf(sounds: str) -> float:
    """The frequency of the commonest word whose phonemes begin with these."""
    lines, key = _lines(), sounds.encode()
    first, end = bisect.bisect_left(lines, key), bisect.bisect_left(lines, key + b"~")
    return float(max((line[_ZIPF_COLUMNS] for line in lines[first:end]), default=0))


@functools.cache
def _lines() -> list[bytes]:
    return gzip.decompress(FILE.read_bytes()).split(b"\n")
