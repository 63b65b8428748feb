"""Which options of each stretch the sound leaves open, and the readings that they make."""

import itertools
import math
from collections.abc import Iterator, Sequence

from trainer.grading.heard import Word
from trainer.speech.builtin import fit, priors, sounds
from trainer.speech.builtin.choices import Choice, Option
from trainer.speech.builtin.graph import FILLER, NEGATION
from trainer.speech.builtin.reading import Span
from trainer.speech.builtin.sounds import FRAME_S, Sounds

#: The head's fits are divided by one plus this much of its doubt.
FLATTENING = 1.0
#: How far behind the best option another stays open, before and after a second opinion: one that
#: departs from the expected words, and the expected words themselves.
WARY_NATS = 2.0
LENIENT_NATS = 7.0
WARY_AFTER_OPINION_NATS = 1.0
LENIENT_AFTER_OPINION_NATS = 6.5
#: The expected words stay open further behind where the head hears this speaker badly, and where
#: the best option fits badly too.
LENIENCE_PER_SPEAKER_MISFIT = 3.0
NEAR_LENIENCE_PER_SPEAKER_MISFIT = 7.0
LENIENCE_PER_MISFIT = 0.5
_NEAR_ORIGINS = ("rival", "dictionary", "transcript")
#: So that a short answer's one blurred word does not count as a badly heard speaker.
_STEADYING_SOUNDS = 10
#: Between two options that both depart.
OTHER_NATS = 1.0
#: The weight of Whisper's decoder beside the head, and the most that it can hold against an option.
OPINION_WEIGHT = 0.8
WORST_OPINION_NATS = 10.0
#: The weight of the head beside Whisper outside the sentence, where knowing Italian counts most.
FREE_FIT_WEIGHT = 0.3
#: The options that Whisper is asked about: so many at most, and no further behind than this.
MOST_CONTENDERS = 4
CONTENDER_NATS = 9.0
#: Words that fit worse than the bare sounds by this much may be others, which only Whisper knows.
MISFIT_NATS = 7.0
OUTSIDE_MISFIT_NATS = 1.5
#: Fewer sounds than this are a click or a hesitation, and are not worth a transcript.
_LEAST_TRANSCRIBED_SOUNDS = 4
#: A word with fewer sounds than this fits almost anywhere.
_TELLING_SOUNDS = 3
_MOST_WARY_READINGS = 2
#: The head marks a sound at one instant; a word reaches about this far beyond its marks.
_MARGIN_S = 0.06


def weigh(choices: Sequence[Choice], heard: Sounds) -> None:
    """Give every option its fit, between the likeliest words on each side of it."""
    doubts = sounds.doubt(heard.scores)
    for choice in choices:
        choice.doubt = float(doubts[heard.first_frames[choice.first : choice.end]].mean())
        for option in choice.options:
            option.prior -= priors.of_leaving_out(option.spans, choice.lenient.spans)
    context = [choice.lenient for choice in choices]
    for at in range(len(choices)):
        _fit_between(choices, context, at, heard)
    # Two neighbours may both claim a spare sound. It goes to the one that gains more by it.
    gains = {at: each.lenient.behind for at, each in enumerate(choices) if each.lenient.behind}
    for at in sorted(gains, key=gains.__getitem__, reverse=True):
        context[at] = choices[at].best
        for beside in (at - 1, at + 1):
            if 0 <= beside < len(choices) and context[at] is not choices[at].lenient:
                _fit_between(choices, context, beside, heard)
    misfit = _speaker_misfit(choices)
    for choice in choices:
        choice.speaker_misfit = misfit


def _speaker_misfit(choices: Sequence[Choice]) -> float:
    nats, count = 0.0, _STEADYING_SOUNDS
    for choice in choices:
        winner = choice.best
        if all(span.slot for span in winner.spans) and not winner.is_spelt_out:
            nats -= winner.fit
            count += choice.end - choice.first
    return nats / count


def _fit_between(
    choices: Sequence[Choice], context: Sequence[Option], at: int, heard: Sounds
) -> None:
    choice = choices[at]
    before = context[at - 1].spans[-1:] if at else ()
    after = context[at + 1].spans[:1] if at + 1 < len(choices) else ()
    first = before[0].first if before else choice.first
    end = after[0].end if after else choice.end
    phrases = [
        [span.pronunciations for span in (*before, *option.spans, *after)]
        for option in choice.options
    ]
    found = fit.fits(heard.scores[heard.frames(first, end)], phrases)
    highest = max(found)
    for option, value in zip(choice.options, found, strict=True):
        option.fit = (value - highest) / (1 + FLATTENING * choice.doubt)
    rank(choice)


def rank(choice: Choice) -> None:
    """Sort the options by all the evidence. One that Whisper was not asked about is out."""
    is_free = choice.has_opinion and not any(span.in_sentence for span in choice.lenient.spans)
    weight, worst = (FREE_FIT_WEIGHT, math.inf) if is_free else (1, WORST_OPINION_NATS)
    totals = {option: weight * option.fit + option.prior for option in choice.options}
    if choice.has_opinion:
        for option in totals:
            opinion = -math.inf if option.opinion is None else max(option.opinion, -worst)
            totals[option] += OPINION_WEIGHT * opinion
    choice.options.sort(key=totals.__getitem__, reverse=True)
    for option, total in totals.items():
        option.behind = totals[choice.best] - total


def still_open(choice: Choice) -> list[Option]:
    """The options, other than the best, that the evidence does not rule out."""
    close = (
        each for each in choice.options[1:] if each is choice.lenient or each.behind < WARY_NATS
    )
    return [option for option in close if option.behind < _margin(option, choice.best, choice)]


def _margin(option: Option, winner: Option, choice: Choice) -> float:
    after = choice.has_opinion
    if option is choice.lenient and option.is_expected:
        margin = LENIENT_AFTER_OPINION_NATS if after else LENIENT_NATS
        is_near_miss = any(span.origin in _NEAR_ORIGINS for span in winner.spans)
        growth = NEAR_LENIENCE_PER_SPEAKER_MISFIT if is_near_miss else LENIENCE_PER_SPEAKER_MISFIT
        margin *= 1 + growth * choice.speaker_misfit
        return margin - LENIENCE_PER_MISFIT * winner.fit
    if winner.is_expected:
        return WARY_AFTER_OPINION_NATS if after else WARY_NATS
    has_value = any(span.origin in ("expected", "listed", "added") for span in option.spans)
    return OTHER_NATS if has_value and not option.is_spelt_out else 0


def contenders(choice: Choice) -> list[Option]:
    """The options that a second opinion could make the best."""
    close = [option for option in choice.options if option.behind < CONTENDER_NATS]
    others = still_open(choice)
    chosen = [*close[:MOST_CONTENDERS], *others[:MOST_CONTENDERS]]
    chosen += [option for option in choice.options if _is_transcript(option)]
    if choice.lenient.is_expected and choice.lenient in close + others:
        chosen.append(choice.lenient)
    return list(dict.fromkeys(chosen))


def _is_transcript(option: Option) -> bool:
    return any(span.origin == "transcript" for span in option.spans)


def needs_transcript(choice: Choice) -> bool:
    """Whether the stretch may hold words that neither the search nor the dictionary offered."""
    winner = choice.best
    outside = [span for span in winner.spans if _is_outside(span)]
    is_brief = choice.end - choice.first < _LEAST_TRANSCRIBED_SOUNDS
    if is_brief and (winner.is_spelt_out or winner.is_expected or winner.text == FILLER):
        return False
    if all(span.text == FILLER for span in outside):
        return winner.fit < -MISFIT_NATS
    is_scraps = len(outside) > 1 and any(s.end - s.first < _TELLING_SOUNDS for s in outside)
    # One word of the dictionary is too often several that were run together: `mi serve`.
    is_guess = any(span.origin == "dictionary" and not span.slot for span in outside)
    return winner.is_spelt_out or is_scraps or is_guess or winner.fit < -OUTSIDE_MISFIT_NATS


def _is_outside(span: Span) -> bool:
    return span.origin in ("loose", "dictionary", "unknown") or (
        span.origin == "added" and span.text in (FILLER, NEGATION)
    )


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
    found = (tuple(_words(options, heard)) for options in (likeliest, *wary, lenient))
    return list(dict.fromkeys(found))


def _words(options: Sequence[Option], heard: Sounds) -> Iterator[Word]:
    reached = 0.0
    for span in (span for option in options for span in option.spans):
        start = end = reached
        if span.end > span.first:
            start = max(reached, heard.first_frames[span.first] * FRAME_S - _MARGIN_S)
            end = (heard.last_frames[span.end - 1] + 1) * FRAME_S + _MARGIN_S
        reached = max(start, end)
        yield from _spread(span.text, start, reached, known=span.origin != "unknown")


def _spread(phrase: str, start: float, end: float, known: bool) -> Iterator[Word]:
    """The words of a phrase, sharing its time by their length."""
    parts = phrase.split()
    letters = [0, *itertools.accumulate(map(len, parts))]
    times = [round(start + (end - start) * done / max(1, letters[-1]), 2) for done in letters]
    for part, (first, last) in zip(parts, itertools.pairwise(times), strict=True):
        yield Word(part, first, last, known)


def is_disputed(choice: Choice) -> bool:
    """Whether Whisper's scores could change what the stretch is taken to hold."""
    is_transcribed = any(map(_is_transcript, choice.options))
    return len(contenders(choice)) > 1 and (is_transcribed or bool(still_open(choice)))
