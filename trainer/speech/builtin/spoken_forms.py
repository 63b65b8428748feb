"""The ways in which what Whisper wrote may have been said.

Whisper writes `8238` whether it heard four digits or one number, and `C` for `ci` or `Charlie`.
The trainee is graded on that difference, so it is left open for the phoneme head to decide.
"""

import re
from collections.abc import Iterable, Iterator

from trainer.audio.voice.phrasing import respellings
from trainer.grading.heard import Listening, Slot
from trainer.italian import numbers

_TOKEN = re.compile(r"km/h|\d+(?:[.,:]\d+)*[°º]?|(?:[^\W\d_º]|')+|%", re.IGNORECASE)
_ABBREVIATIONS = {
    "km/h": ("chilometri orari", "chilometri all'ora"),
    "km": ("chilometro", "chilometri"),
    "%": ("per cento",),
}
_MARKS = ("virgola", "punto", "e")
_LONGEST_WHOLE_DIGITS = 6
_ALPHABET_LETTERS = 26


def listening_to(written: Iterable[str]) -> Listening:
    """A sentence of Whisper's words, in which no digit is favoured over another."""
    tokens = [token for text in written for token in _TOKEN.findall(text.replace("’", "'"))]
    slots: list[Slot] = []
    for slot in (slot for token in tokens for slot in _slots(token)):
        if slots and slot.kind == slots[-1].kind == "digit":
            slot = Slot("digit", (), tuple(dict.fromkeys(slots.pop().rivals + slot.rivals)))
        slots.append(slot)
    return Listening((tuple(slots),), ())


def _slots(token: str) -> Iterator[Slot]:
    word = token.lower()
    if word[0].isdecimal():
        yield Slot("digit", (), tuple(dict.fromkeys((*numbers.DIGITS, *_number_words(word)))))
    elif word in _ABBREVIATIONS:
        yield Slot("word", _ABBREVIATIONS[word])
    elif len(word) == 1 and (token.isupper() or word not in "aeiouè"):
        alphabet = list(respellings())[:_ALPHABET_LETTERS]
        yield Slot("word", (word, *(each for each in alphabet if each[0] == word)))
    elif word.strip("'"):
        yield Slot("word", (word,))


def _number_words(numeral: str) -> Iterator[str]:
    """The words of a numeral said whole, in pairs or as an ordinal, with its marks."""
    parts = re.findall(r"\d+", numeral)
    if len(parts) > 1:
        yield from _MARKS
    for digits in dict.fromkeys((*parts, "".join(parts))):
        groups = {digits[at : at + size] for size in (2, 3) for at in range(len(digits))}
        if len(digits) <= _LONGEST_WHOLE_DIGITS:
            groups.add(digits)
        yield from (numbers.whole(int(group)) for group in sorted(groups))
        if len(digits) <= len(str(len(numbers.ORDINALS))) and int(digits):
            yield from numbers.ORDINALS[int(digits) - 1 : int(digits)]
