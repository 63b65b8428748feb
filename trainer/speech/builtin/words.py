"""From weighed stretches to whole readings, as words with times."""

import itertools
from collections.abc import Iterator, Sequence

from trainer.grading.heard import Word
from trainer.speech.builtin.choices import Choice, Option
from trainer.speech.builtin.doubts import is_guess, still_open
from trainer.speech.builtin.sounds import FRAME_S, Sounds

_MOST_WARY_READINGS = 2
#: The head marks a sound at one instant; a word reaches about this far beyond its marks.
_MARGIN_S = 0.06


def readings(choices: Sequence[Choice], heard: Sounds) -> list[tuple[Word, ...]]:
    """The likeliest words; then with the doubts decided against the trainee, and in favour."""
    likeliest = [choice.best for choice in choices]
    lenient = list(likeliest)
    wary = [list(likeliest) for _ in range(_MOST_WARY_READINGS)]
    for at, choice in enumerate(choices):
        others = still_open(choice)
        if any(option is choice.lenient for option in others):
            lenient[at] = choice.lenient
        departing = (option for option in others if option is not choice.lenient)
        for reading, option in zip(wary, departing, strict=False):
            reading[at] = option
    guesses = {choice.best for choice in choices if is_guess(choice)}
    found = (tuple(_words(options, guesses, heard)) for options in (likeliest, *wary, lenient))
    return list(dict.fromkeys(found))


def _words(options: Sequence[Option], guesses: set[Option], heard: Sounds) -> Iterator[Word]:
    reached = 0.0
    for option, span in ((each, span) for each in options for span in each.spans):
        start = end = reached
        if span.end > span.first:
            start = max(reached, heard.first_frames[span.first] * FRAME_S - _MARGIN_S)
            end = (heard.last_frames[span.end - 1] + 1) * FRAME_S + _MARGIN_S
        reached = max(start, end)
        is_doubtful = option in guesses and span.origin != "expected"
        for text, first, last in _spread(span.text, start, reached):
            yield Word(text, first, last, known=span.origin != "unknown", doubtful=is_doubtful)


def _spread(phrase: str, start: float, end: float) -> Iterator[tuple[str, float, float]]:
    """The words of a phrase, sharing its time by their length."""
    parts = phrase.split()
    letters = [0, *itertools.accumulate(map(len, parts))]
    times = [round(start + (end - start) * done / max(1, letters[-1]), 2) for done in letters]
    for part, (first, last) in zip(parts, itertools.pairwise(times), strict=True):
        yield part, first, last
