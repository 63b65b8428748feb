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
from trainer.rulebook.template import Placeholder, Template, Wording

# Costs are in words: one that is added or left out costs 1.
_NO_VALUE_COST = 1.5
_OTHER_WORD_COST = 1.5
#: For a word in a value: a name or a separator, a word that is not typical of it, unknown sounds.
_SLIGHT_COST = 0.1
_UNUSUAL_COST = 0.6
_UNKNOWN_SOUND_COST = 1.1
_NEVER = float("inf")
#: How like one of a value's listed texts, out of 100, the words must be to be taken for it.
_LIKE_A_CHOICE = 85
_SEPARATORS = {"km": DECIMAL_MARKS, "milestone": DECIMAL_MARKS, "time": ("e",)}

_Way = tuple[float, tuple[tuple[str, int, int], ...]]
"""The cost of a reading so far, and each blank in it with its first word and the one after it."""


class ValueReader:
    """Finds each value by the words around it."""

    def __init__(self, wordings: ScenarioWordings, signature: WordSignature) -> None:
        self._signature, self._values = signature, wordings.scenario.values
        self._error = fold(wordings.scenario.words["error"])

    def read(self, template: Template, words: Sequence[Word]) -> dict[str, str]:
        """The values that were said, in the wording that fits best. A spelling beats a sound."""
        words = [word for word in words if fold(word.text) not in self._signature.fillers]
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
        keys = [fold(word.text) for word in words]
        ways: list[_Way] = [(float(n), ()) for n in range(len(words) + 1)]
        for part in self._parts(wording):
            lacking = _NO_VALUE_COST if isinstance(part, Placeholder) else 1
            new: list[_Way] = [(ways[0][0] + lacking, ways[0][1])]
            inside, first = _NEVER, 0
            for n, word in enumerate(words):
                options = [(ways[n + 1][0] + lacking, ways[n + 1][1]), (new[n][0] + 1, new[n][1])]
                if isinstance(part, Placeholder):
                    if ways[n][0] < inside:
                        inside, first = ways[n][0], n
                    inside += self._cost(part.name, word)
                    options.append((inside, (*ways[first][1], (part.name, first, n + 1))))
                else:
                    options.append(
                        (ways[n][0] + (0 if keys[n] == part else _OTHER_WORD_COST), ways[n][1])
                    )
                new.append(min(options, key=lambda way: way[0]))
            ways = new
        cost, places = ways[-1]
        return cost, [(blank, list(words[first:last])) for blank, first, last in places]

    def _parts(self, wording: Wording) -> list[str | Placeholder]:
        parts: list[str | Placeholder] = []
        for part in wording:
            parts += [part] if isinstance(part, Placeholder) else self._signature.spoken(part)
        return parts

    def _cost(self, blank: str, word: Word) -> float:
        """For taking this word as a part of this value."""
        value, key = self._values[blank.removesuffix(SPELLED)], fold(word.text)
        if key == self._error:
            return _UNUSUAL_COST
        if blank.endswith(SPELLED):
            return 0 if key in self._signature.letters else _NEVER
        if value.kind in NAMED:
            return self._cost_in_name(word)
        if value.kind in CHOSEN:
            listed = self._signature.spoken(" ".join(value.one_of))
            return 0 if key in listed else _UNUSUAL_COST
        return self._cost_in_number(value.kind, word)

    def _cost_in_name(self, word: Word) -> float:
        if self._signature.of_word(word) == NAME:
            return _SLIGHT_COST
        # A name that no list knows may be an ordinary word, or be heard as one.
        return _UNUSUAL_COST if not word.known or self._signature.is_foreign(word) else _NEVER

    def _cost_in_number(self, kind: str, word: Word) -> float:
        key, signature = fold(word.text), self._signature.of_word(word)
        if signature == NUMBER or (kind == "date" and (signature == MONTH or key == "primo")):
            return 0
        if kind == "code" and key in self._signature.letters:
            return 0 if signature else _UNUSUAL_COST
        if key in _SEPARATORS.get(kind, ()):
            return _SLIGHT_COST
        return _NEVER if word.known else _UNKNOWN_SOUND_COST

    def _printed(self, blank: str, words: Sequence[Word]) -> str:
        value = self._values[blank.removesuffix(SPELLED)]
        text, keys = " ".join(w.text for w in words), [fold(w.text) for w in words if w.known]
        letters = "".join(self._signature.letters.get(key, "") for key in keys)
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
            return _time(figures)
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


def _time(figures: Sequence[str]) -> str:
    """`18:04`, whether the hour and the minutes were said apart or in one run."""
    if len(figures) == 1:
        return re.sub(r"(?<=\d)(?=\d\d$)", ":", figures[0])
    return ":".join(figures)


def _date(parts: Sequence[str]) -> str:
    text = " ".join(parts)
    return re.sub(r"^(\d\d?)(\d\d)(\d{4})$|^(\d\d)(\d\d)(\d\d)$", _dotted, text)


def _dotted(found: re.Match[str]) -> str:
    return ".".join(filter(None, found.groups()))
