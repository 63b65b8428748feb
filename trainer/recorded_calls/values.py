"""Reads the values out of the words of a transmission, and prints them as a rulebook does."""

import re
from collections.abc import Sequence

from rapidfuzz import fuzz

from trainer.grading.heard import Word
from trainer.italian import numbers
from trainer.italian.tokens import fold
from trainer.recorded_calls.signature import DECIMAL_MARKS, MONTH, NAME, NUMBER, WordSignature
from trainer.recorded_calls.wordings import CHOSEN, NAMED, ScenarioWordings
from trainer.rulebook.loading.scope import SPELLED
from trainer.rulebook.template import Field, Template, Wording

#: A word that is added or left out costs 1. These are for a value that is not there, and for a
#: word that may be part of a value without being typical of it.
_NO_VALUE, _UNUSUAL = 1.5, 0.6
_NEVER = float("inf")
#: How like one of a value's listed texts, out of 100, the words must be to be taken for it.
_LIKE_A_CHOICE = 85


class ValueReader:
    """Finds each value by the words around it."""

    def __init__(self, lines: ScenarioWordings, signs: WordSignature) -> None:
        self._signs, self._values = signs, lines.scenario.values
        self._error = fold(lines.scenario.words["error"])

    def read(self, template: Template, words: Sequence[Word]) -> dict[str, str]:
        """The values that were said, in the wording that fits best. A spelling beats a sound."""
        words = [word for word in words if fold(word.text) not in self._signs.fillers]
        _, places = min((self._align(w, words) for w in template.wordings), key=lambda way: way[0])
        found: dict[str, str] = {}
        for blank, said in sorted(places, key=lambda place: not place[0].endswith(SPELLED)):
            keys = [fold(word.text) for word in said]
            if self._error in keys:
                said = said[len(keys) - keys[::-1].index(self._error) :]
            if text := self._printed(blank, said):
                found.setdefault(blank.removesuffix(SPELLED), text)
        return found

    def _align(
        self, wording: Wording, words: Sequence[Word]
    ) -> tuple[float, list[tuple[str, list[Word]]]]:
        """The cost of reading the words as this wording, and the words of each blank."""
        Way = tuple[float, tuple[tuple[str, int, int], ...]]
        keys = [fold(word.text) for word in words]
        ways: list[Way] = [(float(n), ()) for n in range(len(words) + 1)]
        for part in self._parts(wording):
            lacking = _NO_VALUE if isinstance(part, Field) else 1
            new: list[Way] = [(ways[0][0] + lacking, ways[0][1])]
            inside, first = _NEVER, 0
            for n, word in enumerate(words):
                options = [(ways[n + 1][0] + lacking, ways[n + 1][1]), (new[n][0] + 1, new[n][1])]
                if isinstance(part, Field):
                    if ways[n][0] < inside:
                        inside, first = ways[n][0], n
                    inside += self._cost(part.name, word)
                    options.append((inside, (*ways[first][1], (part.name, first, n + 1))))
                else:
                    options.append((ways[n][0] + (0 if keys[n] == part else 1.5), ways[n][1]))
                new.append(min(options, key=lambda way: way[0]))
            ways = new
        cost, places = ways[-1]
        return cost, [(blank, list(words[first:last])) for blank, first, last in places]

    def _parts(self, wording: Wording) -> list[str | Field]:
        parts: list[str | Field] = []
        for part in wording:
            parts += [part] if isinstance(part, Field) else self._signs.spoken(part)
        return parts

    def _cost(self, blank: str, word: Word) -> float:
        """For taking this word as a part of this value."""
        value, key = self._values[blank.removesuffix(SPELLED)], fold(word.text)
        sign = self._signs.of_word(word)
        if key == self._error:
            return _UNUSUAL
        if blank.endswith(SPELLED):
            return 0 if key in self._signs.letters else _NEVER
        if value.kind in NAMED:
            return (0.1 if sign == NAME else _UNUSUAL) if sign == NAME or not word.known else _NEVER
        if value.kind in CHOSEN:
            listed = self._signs.spoken(" ".join(value.one_of))
            return 0 if key in listed else _UNUSUAL
        if sign == NUMBER or (value.kind == "date" and (sign == MONTH or key == "primo")):
            return 0
        if value.kind == "code" and key in self._signs.letters:
            return 0 if sign else _UNUSUAL
        marks = {"km": DECIMAL_MARKS, "milestone": DECIMAL_MARKS, "time": ("e",)}
        return 0.1 if key in marks.get(value.kind, ()) else _NEVER if word.known else 1.1

    def _printed(self, blank: str, words: Sequence[Word]) -> str:
        value = self._values[blank.removesuffix(SPELLED)]
        text, keys = " ".join(w.text for w in words), [fold(w.text) for w in words if w.known]
        letters = "".join(self._signs.letters.get(key, "") for key in keys)
        if blank.endswith(SPELLED):
            return letters.title() if value.kind in NAMED else letters
        if value.kind in NAMED:
            # Where unknown sounds begin and end is chance, so they make one word.
            return (text if keys else text.replace(" ", "")).title()
        if value.kind in CHOSEN:
            like = {one: fuzz.ratio(fold(one), fold(text)) for one in value.one_of}
            best = max(like, key=like.__getitem__)
            return best if like[best] >= _LIKE_A_CHOICE else text
        parts = _figures(["uno" if key == "primo" else key for key in keys])
        if value.kind == "date":
            return _date(parts)
        figures = [part for part in parts if part.isdigit()]
        if value.kind == "time":
            return (
                re.sub(r"(?<=\d)(?=\d\d$)", ":", figures[0])
                if len(figures) == 1
                else ":".join(figures)
            )
        if value.kind in ("km", "milestone"):
            return ".".join(figures)
        return (letters if value.kind == "code" else "") + "".join(figures)


def _figures(keys: Sequence[str]) -> list[str]:
    """The words, with each run of number words as its digits."""
    parts: list[str] = []
    run: list[str] = []
    for key in (*keys, ""):
        if numbers.is_number(key):
            run.append(key)
        else:
            parts += filter(None, (numbers.read(run), key))
            run = []
    return parts


def _date(parts: Sequence[str]) -> str:
    text = " ".join(parts)
    return re.sub(r"^(\d\d?)(\d\d)(\d{4})$|^(\d\d)(\d\d)(\d\d)$", _dotted, text)


def _dotted(found: re.Match[str]) -> str:
    return ".".join(filter(None, found.groups()))
