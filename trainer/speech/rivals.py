"""The words that a trainee may say in the place of an expected one, a syllable or less away.

Nothing here depends on an engine, and nothing is listed word by word: the rivals come from rules
and from the dictionary, so a school's own words and names have them too.
"""

import functools
import re
from collections.abc import Iterator
from typing import Literal, NamedTuple

from trainer.grading.heard import Slot
from trainer.speech import dictionary
from trainer.speech.phonemes import PHONEMES

RivalKind = Literal["preposition", "prefix", "ending", "agreement", "neighbour"]

#: Of the words that are one sound away, only the commonest are kept.
_MOST_NEIGHBOURS = 24
#: A word that the spelling list lacks is a rival of an ordinary word only if it is this common.
_LEAST_UNLISTED_ZIPF = 3.5
#: Shorter words are not content words, and nearly every syllable is their neighbour.
_LEAST_SOUNDS = 3
#: Nor are the words of that length which are at least this common: `non`, `per`, `con`.
_FUNCTION_WORD_ZIPF = 6.3
_PREFIXES = "dis di de s in im il ir i ri re a an anti pre non sotto sopra contro".split()
#: Prefixes that can turn round a word that the dictionary has never seen with them.
_PRODUCTIVE_PREFIXES = ("dis", "s", "in")
_CONTRARY_PREFIXES = ("in", "es", "ac", "de", "at", "s", "dis", "im", "ap", "ag")
_VERB_ENDINGS = """o i a e iamo ate ete ite ano ono are ere ire ato ata ati uto uta ito ita iti
ava eva iva avo evo ivo avano evano ivano erò erà irò irà rò rà eremo iremo erete irete eranno
iranno erebbe irebbe ando endo isco isce iscono""".split()
_NAME_ENDINGS = "a e i o ini ino oni one etti elli otti".split()
_LEAST_STEM_LETTERS = 3
_TO = re.compile("a|ad|al|all[oae']|ai|agli")
_FROM = re.compile("da|dal|dall[oae']|dai|dagli")


class Rival(NamedTuple):
    """A word or phrase that sounds nearly like the expected one."""

    word: str
    kind: RivalKind
    zipf: float
    """How common it is, as in `dictionary.Entry`; 0 if it was only made by rule."""


def of_slot(slot: Slot) -> tuple[Rival, ...]:
    """The rivals of a slot that its own lists lack. None sounds the same as a right form.

    Digits, letters and locutions have none, because their lists are complete.
    """
    return _of_slot(slot) if slot.kind in ("word", "polar", "name", "minor") else ()


@functools.lru_cache(maxsize=4096)
def _of_slot(slot: Slot) -> tuple[Rival, ...]:
    taken = {dictionary.sounds_of(word) for word in (*slot.forms, *slot.rivals)}
    found = []
    for form in slot.forms[:1]:
        for rival in _of_phrase(form, slot.kind == "name"):
            sounds = dictionary.sounds_of(rival.word)
            if sounds not in taken and (slot.kind != "minor" or rival.kind == "preposition"):
                taken.add(sounds)
                found.append(rival)
    return tuple(found)


def _of_phrase(phrase: str, is_name: bool) -> Iterator[Rival]:
    """With one word changed at a time. `d'uscita` is two words."""
    for word in re.finditer(r"[^\s']+'?", phrase):
        before, after = phrase[: word.start()], phrase[word.end() :]
        for rival in of_word(word[0], is_name):
            if not before.endswith("'") or rival.word[0] in "aeiou":
                yield rival._replace(word=before + rival.word + after)
            elif rival.kind == "prefix" and rival.zipf:
                yield rival._replace(word=f"{before[:-1]}i {rival.word}{after}")


@functools.lru_cache(maxsize=4096)
def of_word(word: str, is_name: bool = False) -> tuple[Rival, ...]:
    """The rivals of one word in lower case. Some may sound alike, or like the word itself."""
    if _TO.fullmatch(word):
        return (_rival("da" + word[1:].removeprefix("d"), "preposition"),)
    if _FROM.fullmatch(word):
        return (_rival(word[1:], "preposition"),)
    if not _is_content(word):
        return ()
    if is_name:
        shortened = _attested(_without_prefixes(word), "prefix")
        return (*shortened, *_other_name_endings(word), *_neighbours(word, is_name))
    return (*_other_prefixes(word), *_other_endings(word), *_neighbours(word, is_name))


def _is_content(word: str) -> bool:
    length, entry = len(dictionary.sounds_of(word)), dictionary.entry_of(word)
    is_function = length == _LEAST_SOUNDS and entry and entry.zipf >= _FUNCTION_WORD_ZIPF
    return word.isalpha() and length >= _LEAST_SOUNDS and not is_function


def _rival(word: str, kind: RivalKind) -> Rival:
    entry = dictionary.entry_of(word)
    return Rival(word, kind, entry.zipf if entry else 0)


def _attested(spellings: list[str], kind: RivalKind) -> Iterator[Rival]:
    """Those that sound like a word of the dictionary, in its spelling."""
    for spelling in spellings:
        if entry := dictionary.commonest(dictionary.sounds_of(spelling)):
            yield Rival(entry.word, kind, entry.zipf)


def _other_prefixes(word: str) -> Iterator[Rival]:
    """A prefix lost, added or exchanged: `blocco`, `sblocco`; `incluso`, `escluso`."""
    yield from _attested(_without_prefixes(word), "prefix")
    yield from _attested([prefix + word for prefix in _PREFIXES], "prefix")
    roots = [root for prefix in _CONTRARY_PREFIXES if (root := _without(word, prefix))]
    yield from _attested([new + root for root in roots for new in _CONTRARY_PREFIXES], "prefix")
    for prefix in _PRODUCTIVE_PREFIXES:
        stem = _without(word, prefix)
        if stem and _can_follow(prefix, stem):
            yield Rival(stem, "prefix", 0)
        if _can_follow(prefix, word):
            yield Rival(prefix + word, "prefix", 0)


def _can_follow(prefix: str, stem: str) -> bool:
    return prefix != "s" or stem[0] in "bcdfglmnpqrtv"


def _without_prefixes(word: str) -> list[str]:
    return [stem for prefix in _PREFIXES if (stem := _without(word, prefix))]


def _without(word: str, prefix: str) -> str:
    stem = word.removeprefix(prefix)
    return stem if stem != word and len(stem) >= _LEAST_STEM_LETTERS else ""


def _other_endings(word: str) -> Iterator[Rival]:
    """Another tense or person of a verb; another gender or number of any other word."""
    stems = _stems(word, _VERB_ENDINGS)
    verbs = [stem for stem in stems if _is_verb_stem(stem)]
    forms = [stem + ending for stem in verbs for ending in _VERB_ENDINGS]
    yield from _attested(forms, "ending")
    yield from _attested(_other_last_vowels(word), "ending" if _is_verb(word) else "agreement")


def _other_last_vowels(word: str) -> list[str]:
    stems = _stems(word, list("aeio"))
    stems += [stem + "h" for stem in stems if stem[-1] in "cg"]
    return [stem + vowel for stem in stems for vowel in "aeio"]


def _is_verb(word: str) -> bool:
    return any(dictionary.entry_of(stem + "iamo") for stem in _stems(word, _VERB_ENDINGS))


def _is_verb_stem(stem: str) -> bool:
    infinitives = (dictionary.entry_of(stem + ending) for ending in ("are", "ere", "ire"))
    is_conjugated = dictionary.entry_of(stem.removesuffix("i") + "iamo")
    return bool(is_conjugated) and any(entry and entry.ordinary for entry in infinitives)


def _other_name_endings(name: str) -> Iterator[Rival]:
    """`Alberto` and `Albertini` for `Alberti`. Another last vowel needs no attesting."""
    stems = _stems(name, _NAME_ENDINGS)
    yield from _attested([stem + ending for stem in stems for ending in _NAME_ENDINGS], "ending")
    for stem in _stems(name, list("aeio")):
        yield from (Rival(stem + vowel, "ending", 0) for vowel in "aeio")


def _stems(word: str, endings: list[str]) -> list[str]:
    stems = (word.removesuffix(ending) for ending in endings if word.endswith(ending))
    return [stem for stem in stems if len(stem) >= _LEAST_STEM_LETTERS]


def _neighbours(word: str, is_name: bool) -> list[Rival]:
    """The commonest words with one sound changed, added or lost."""
    sounds = dictionary.sounds_of(word)
    found = []
    # A word without its last vowel is the same word, cut short.
    for other in sorted(one_sound_away(sounds) - {sounds, sounds[:-1]}):
        usable = (
            entry
            for entry in dictionary.entries(other)
            if is_name or entry.ordinary or entry.zipf >= _LEAST_UNLISTED_ZIPF
        )
        if len(other) >= _LEAST_SOUNDS and (entry := next(usable, None)):
            found.append(Rival(entry.word, "neighbour", entry.zipf))
    return sorted(found, key=lambda rival: -rival.zipf)[:_MOST_NEIGHBOURS]


def one_sound_away(sounds: str) -> set[str]:
    """These phonemes with one changed, added or lost, where a word could begin that way."""
    found = set()
    for at in range(len(sounds) + 1):
        head = sounds[:at]
        if not dictionary.begins_a_word(head):
            break
        found.add(head + sounds[at + 1 :])
        for sound in PHONEMES[1:]:
            if dictionary.begins_a_word(head + sound):
                found |= {head + sound + sounds[at:], head + sound + sounds[at + 1 :]}
    return found
