"""Rank the options of each stretch by the head's fit, their priors and Whisper's opinion."""

import math
from collections.abc import Sequence

from trainer.italian.numbers import DIGITS
from trainer.speech.builtin import fit, priors, sounds
from trainer.speech.builtin.choices import Choice, Option
from trainer.speech.builtin.sounds import Sounds

#: The weight of Whisper's decoder beside the head, and the most that it can hold against an option.
OPINION_WEIGHT = 0.8
WORST_OPINION_NATS = 10.0
#: The weight of the head beside Whisper outside the sentence, where knowing Italian counts most.
FREE_FIT_WEIGHT = 0.3
#: Whisper prefers common words to railway words, whatever it hears. So it can favour another word
#: over the expected one only by this much, plus as much as the head does. Values have no limit.
UNSUPPORTED_OPINION_NATS = 3.5
#: Nor can it rule out another prefix that the head prefers by this much: `slegato` is just rarer.
CLEAR_PREFIX_NATS = 4.0
#: Other words than the expected ones must win by more where the head hears the speaker badly.
#: Raising the allowance makes `unclear` rarer for such speakers, and lets more of their slips pass.
CLEAR_MISFIT = 0.08
ALLOWANCE_PER_MISFIT = 35.0
MOST_ALLOWANCE_NATS = 6.0
#: So that a short answer's one blurred word does not count as a badly heard speaker.
_STEADYING_SOUNDS = 10
#: Or one real slip would excuse the next.
_WORST_MISFIT_NATS = 6.0


def weigh(choices: Sequence[Choice], heard: Sounds) -> None:
    """Give every option its fit, between the likeliest words on each side of it."""
    doubts = sounds.doubt(heard.scores)
    for choice in choices:
        choice.doubt = float(doubts[heard.first_frames[choice.first : choice.end]].mean())
        for option in choice.options:
            option.prior -= priors.beside_expected(option.spans, choice.lenient.spans)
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
    for choice, misfit in zip(choices, _speaker_misfits(choices), strict=True):
        choice.speaker_misfit = misfit
        if choice.lenient.is_expected and choice.lenient.spans:
            _allow_for_speaker(choice)


def _allow_for_speaker(choice: Choice) -> None:
    """A badly heard speaker's words all sound a little like others. A prefix gets no allowance."""
    allowance = min(
        MOST_ALLOWANCE_NATS, ALLOWANCE_PER_MISFIT * max(0, choice.speaker_misfit - CLEAR_MISFIT)
    )
    for option in choice.options:
        if option.has_other_words and not option.has_other_prefix:
            option.prior -= allowance
    rank(choice)


def _speaker_misfits(choices: Sequence[Choice]) -> list[float]:
    """For each stretch, how badly the expected words of all the others fit, in nats a sound."""
    own = [_misfit(choice) for choice in choices]
    nats, count = sum(each for each, _ in own), sum(each for _, each in own) + _STEADYING_SOUNDS
    return [(nats - own_nats) / (count - own_count) for own_nats, own_count in own]


def _misfit(choice: Choice) -> tuple[float, int]:
    """The nats by which the stretch's expected words miss, and its sounds."""
    lenient = choice.lenient
    if not (lenient.spans and lenient.is_expected):
        return 0, 0
    return min(-lenient.fit, _WORST_MISFIT_NATS), choice.end - choice.first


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
        option.fit = (value - highest) / (1 + choice.doubt)
    rank(choice)


def rank(choice: Choice) -> None:
    """Sort the options by all the evidence. One that Whisper was not asked about is out."""
    totals = {option: _total(option, choice) for option in choice.options}
    choice.options.sort(key=totals.__getitem__, reverse=True)
    for option, total in totals.items():
        option.behind = totals[choice.best] - total


def _total(option: Option, choice: Choice) -> float:
    if not choice.has_opinion:
        return option.fit + option.prior
    if option.opinion is None:
        return -math.inf
    lenient = choice.lenient
    if not any(span.in_sentence for span in lenient.spans):
        return FREE_FIT_WEIGHT * option.fit + option.prior + OPINION_WEIGHT * option.opinion
    opinion = max(option.opinion, -WORST_OPINION_NATS)
    if lenient.opinion is not None and lenient.is_expected:
        of_expected = max(lenient.opinion, -WORST_OPINION_NATS)
        if option.has_other_prefix and option.fit - lenient.fit > CLEAR_PREFIX_NATS:
            opinion = max(opinion, of_expected)
        if option.has_other_words:
            support = UNSUPPORTED_OPINION_NATS + max(0, option.fit - lenient.fit)
            opinion = min(opinion, of_expected + support)
        elif _digits(option) > _digits(lenient):
            # Whisper writes a repeated digit once, so it cannot rule out an added one.
            opinion = max(opinion, of_expected)
    return option.fit + option.prior + OPINION_WEIGHT * opinion


def _digits(option: Option) -> int:
    return sum(span.text in DIGITS for span in option.spans)
