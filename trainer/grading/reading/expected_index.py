"""What the expected text can tell about how to read an answer.

It settles only what the words leave open, such as where one number ends and the next begins, or
whether `ci` is a letter. It never supplies a digit, a letter or a word that was not said.
"""

import functools
import itertools
from collections import defaultdict
from collections.abc import Sequence

from trainer.grading.reading import figures
from trainer.grading.reading.expected import ParsedExpected
from trainer.grading.reading.figures import AND, Figure
from trainer.grading.reading.units import DECIMAL, PARTED, Unit
from trainer.italian import numbers
from trainer.italian.tokens import keys

#: How many expected numbers one run of figures is tried against, and how many figures a number
#: that is not said digit by digit may have. Both keep a long text's grading near to linear.
_MOST_TRIED = 8
_MOST_FIGURES = 16

_SHORTEST_SAID_TWICE = 3
"""With fewer digits, a number said twice cannot be told from a longer one."""

Piece = tuple[Sequence[Figure], Unit | None]
"""Some figures, and the expected number that they give, if any."""


class ExpectedIndex:
    """An index of the expected texts of one comparison."""

    def __init__(self, models: Sequence[ParsedExpected]) -> None:
        lexicon = self.lexicon = models[0].lexicon
        units = [unit for model in models for unit in model.units]
        self.kinds = {unit.key: unit.kind for unit in units}
        tokens = [[t.key for unit in model.all for t in unit.tokens] for model in models]
        self.words = {word for text in tokens for word in text}
        self.pairs = {pair for text in tokens for pair in itertools.pairwise(["", *text])}
        self.codes = {unit.key for unit in units if unit.letter and unit.parts}
        self.lone_letters = {
            (model.units[unit.at - 1].key if unit.at else "", unit.key)
            for model in models
            for unit in model.units
            if unit.kind == "letter" and not unit.lead
        }
        """Each letter without a number, after the key of the unit before it."""
        self.code_letters = {code[0] for code in self.codes}
        self.glued = {one + other: (one, other) for one, other in self.pairs if one}
        forgiven = [unit for unit in units if unit.kind == "word"]
        forms = (form for unit in forgiven for form in lexicon.equivalents.get(unit.key, ()))
        self.forgiven = sorted(
            {token.key for unit in forgiven for token in unit.tokens}.union(*map(keys, forms))
        )
        """The words in which a typo is no fault."""

        self._times = [unit for unit in units if unit.mark == PARTED][:_MOST_TRIED]
        self._by_digits: dict[str, dict[str, Unit]] = defaultdict(dict)
        self._after: dict[str, list[Unit]] = defaultdict(list)
        self._next: dict[Unit, Unit] = {}
        self._unlabelled: set[str] = set()
        """The numbers that need no word before them, and so may follow any other directly."""
        for model in models:
            for at, unit in enumerate(model.units):
                if unit.kind == "number":
                    measured = any(u.key in lexicon.measures for u in model.units[at + 1 : at + 2])
                    self._index(model.units[at - 1] if at else None, unit, measured)

    def _index(self, before: Unit | None, unit: Unit, measured: bool) -> None:
        digits = "".join(unit.parts)
        self._by_digits[digits].setdefault(unit.mark, unit)
        self._after[unit.letter or (before.key if before else "")].append(unit)
        if not unit.letter and (measured or not (before and before.key in self.lexicon.labels)):
            self._unlabelled.add(digits)
        if before and before.kind == "number" and not unit.letter:
            self._next[before] = unit

    def awaits_minutes(self, run: Sequence[Figure], before: str) -> bool:
        """Whether an `e` after these figures may lead to the minutes of a time."""
        if not self._times or len(run) > 2 or any(figure.mark for figure in run):
            return False
        hour = _digits(run).lstrip("0")
        return before == "ora" or any(time.parts[0].lstrip("0") == hour for time in self._times)

    def said_once(self, run: Sequence[Figure]) -> Sequence[Figure]:
        """The second time, if the run is an expected number twice over: `7-0-0-3, 7-0-0-3`."""
        half = len(run) // 2
        first, second = run[:half], run[half:]
        if not half or [f.word for f in first] != [f.word for f in second] or second[0].mark:
            return run
        value = self._find(second)
        if not value or not figures.gives(first, value) or self._find(run):
            return run
        digits = "".join(value.parts)
        is_long = len(digits) >= _SHORTEST_SAID_TWICE or (second[0].paused and len(digits) > 1)
        follows_itself = any(u.key == after.key == value.key for u, after in self._next.items())
        return second if is_long and not follows_itself else run

    def split(self, run: Sequence[Figure], before: str, alone: bool) -> list[Piece]:
        """The numbers in a run of figures that comes after the unit with the key `before`.

        `alone` says that no other number stands beside the run.
        """
        starts = self._after.get(before, [])[:_MOST_TRIED]
        for start in starts:
            pieces, rest = self._follow(run, start)
            if not rest:
                return pieces
        if value := self._find(run, self._times):
            return [(run, value)]
        for cut in range(1, len(run) if len(run) <= _MOST_FIGURES else 0):
            one, other = run[:cut], run[cut:]
            if _digits(other) in self._unlabelled and other[0].mark in ("", AND):
                first, second = self._find(one), self._find(other)
                if first and second and first is not second:
                    return [(one, first), (other, second)]
        mistaken = (self._mistaken(run, start) for start in starts if alone)
        return next(filter(None, mistaken), [(run, None)])

    def _find(self, run: Sequence[Figure], others: Sequence[Unit] = ()) -> Unit | None:
        alike = self._by_digits.get(_digits(run), {})
        marked = any(figure.mark == DECIMAL for figure in run[1:])
        values = sorted(alike.values(), key=lambda value: (value.mark == DECIMAL) != marked)
        return next((value for value in (*values, *others) if figures.gives(run, value)), None)

    def _follow(self, run: Sequence[Figure], start: Unit) -> tuple[list[Piece], Sequence[Figure]]:
        """Take off the numbers that follow each other in the expected text; give the rest too."""
        pieces: list[Piece] = []
        value: Unit | None = start
        at = 0
        while value and at < len(run) and run[at].mark in ("", AND):
            length = sum(map(len, value.parts))
            sizes = (length, *range(min(length + 2, _MOST_FIGURES), 0, -1))
            tried = (run[at : at + size] for size in sizes if at + size <= len(run))
            if not (piece := next((p for p in tried if figures.gives(p, value)), None)):
                break
            pieces.append((piece, value))
            at, value = at + len(piece), self._next.get(value)
        return pieces, run[at:]

    def _mistaken(self, run: Sequence[Figure], first: Unit) -> list[Piece] | None:
        """Two numbers in a row of which one is right, so that only the other is blamed."""
        if not (second := self._next.get(first)):
            return None
        one, other = (sum(map(len, value.parts)) for value in (first, second))
        if abs(len(run) - one - other) > 1 or len(run) <= max(one, other):
            return None
        if figures.gives(run[:one], first) and not run[one].mark:
            return [(run[:one], first), (run[one:], None)]
        if figures.gives(run[-other:], second) and not run[-other].mark:
            return [(run[:-other], None), (run[-other:], second)]
        return None


@functools.lru_cache(maxsize=256)
def guide_of(*models: ParsedExpected) -> ExpectedIndex:
    """The index of these texts, made once."""
    return ExpectedIndex(models)


def _digits(run: Sequence[Figure]) -> str:
    return "".join(map(numbers.read, figures.groups(run)))
