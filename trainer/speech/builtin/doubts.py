"""What the evidence leaves open in a weighed stretch, and what to ask Whisper about it."""

from trainer.speech.builtin.choices import Choice, Option
from trainer.speech.builtin.graph import FILLER, NEGATION
from trainer.speech.builtin.reading import Span

#: How far behind the expected words a departure from them stays open. Raising these lets fewer
#: faults pass. After a second opinion, a value or an added prefix stays open the longest.
WARY_NATS = 2.0
WARY_OF_VALUE_AFTER_OPINION_NATS = 1.5
WARY_OF_WORD_AFTER_OPINION_NATS = 1.0
#: A rival that fits the sound as well as the expected word goes to Whisper from further behind.
CONTESTED_NATS = 4.5
AS_WELL_NATS = 0.7
#: How far behind a departure the expected words stay open. Raising it fails fewer right readbacks.
LENIENT_NATS = 7.0
LENIENT_AFTER_OPINION_NATS = 6.0
LENIENT_OF_WORD_AFTER_OPINION_NATS = 5.2
#: That margin grows where the head hears this speaker badly, most of all for a word that is nearly
#: the expected one; where the sound is blurred; and where the best option fits badly too.
LENIENCE_PER_SPEAKER_MISFIT = 3.0
NEAR_LENIENCE_PER_SPEAKER_MISFIT = 32.0
SLIGHT_MISFIT = 0.03
LENIENCE_PER_DOUBT = 3.0
LENIENCE_PER_MISFIT = 0.5
MOST_GROWTH = 3.0
#: A whole prefix is misheard less often than one vowel.
PREFIX_GROWTH_SHARE = 0.5
#: The head's doubt about clear speech is below this. Above the second, it is guessing.
CLEAR_DOUBT = 0.5
GUESSING_DOUBT = 0.65
#: Between two options that both depart.
OTHER_NATS = 1.0
#: The options that Whisper is asked about: so many at most, and no further behind than this.
MOST_CONTENDERS = 4
CONTENDER_NATS = 9.0
#: Words that fit worse than the bare sounds by this much may be others, which only Whisper knows.
MISFIT_NATS = 6.0
OUTSIDE_MISFIT_NATS = 1.5
#: Fewer sounds than this are a click or a hesitation, and are not worth a transcript.
_LEAST_TRANSCRIBED_SOUNDS = 4
#: A word with fewer sounds than this fits almost anywhere.
_TELLING_SOUNDS = 3


def still_open(choice: Choice) -> list[Option]:
    """The options, other than the best, that the evidence does not rule out."""
    best = choice.best
    close = (
        each for each in choice.options if each is choice.lenient or each.behind < CONTESTED_NATS
    )
    return [
        option
        for option in close
        if _content(option) != _content(best) and option.behind < _margin(option, choice)
    ]


def _content(option: Option) -> list[str]:
    """The words, without those that may come and go."""
    words = (span for span in option.spans if not (span.is_minor and span.origin == "expected"))
    return [span.text for span in words if span.text != FILLER]


def _margin(option: Option, choice: Choice) -> float:
    if option is choice.lenient and option.is_expected:
        return _lenient_margin(choice)
    has_value = not option.has_other_words
    if not choice.best.is_expected:
        return OTHER_NATS if has_value else 0
    if not choice.has_opinion:
        is_rival = any(span.origin in ("prefixed", "rival") for span in option.spans)
        fits_as_well = option.fit > choice.best.fit - AS_WELL_NATS
        return CONTESTED_NATS if is_rival and fits_as_well else WARY_NATS
    if option.has_other_prefix and len(option.text) > len(choice.best.text):
        return WARY_NATS
    return WARY_OF_VALUE_AFTER_OPINION_NATS if has_value else WARY_OF_WORD_AFTER_OPINION_NATS


def _lenient_margin(choice: Choice) -> float:
    margin = LENIENT_AFTER_OPINION_NATS if choice.has_opinion else LENIENT_NATS
    growth = LENIENCE_PER_SPEAKER_MISFIT * choice.speaker_misfit
    if choice.best.has_other_words and not choice.best.is_spelt_out:
        margin = LENIENT_OF_WORD_AFTER_OPINION_NATS if choice.has_opinion else margin
        growth = NEAR_LENIENCE_PER_SPEAKER_MISFIT * max(0, choice.speaker_misfit - SLIGHT_MISFIT)
        growth *= PREFIX_GROWTH_SHARE if choice.best.has_other_prefix else 1
    growth += LENIENCE_PER_DOUBT * max(0, choice.doubt - CLEAR_DOUBT)
    return margin * (1 + min(growth, MOST_GROWTH)) - LENIENCE_PER_MISFIT * choice.best.fit


def is_guess(choice: Choice) -> bool:
    """Whether the best option is other words, in sound so blurred that any words would do."""
    return choice.doubt > GUESSING_DOUBT and choice.best.has_other_words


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
    is_lookup = any(span.origin == "dictionary" and not span.slot for span in outside)
    return winner.is_spelt_out or is_scraps or is_lookup or winner.fit < -OUTSIDE_MISFIT_NATS


def _is_outside(span: Span) -> bool:
    return span.origin in ("loose", "dictionary", "unknown") or (
        span.origin == "added" and span.text in (FILLER, NEGATION)
    )


def is_disputed(choice: Choice) -> bool:
    """Whether Whisper's scores could change what the stretch is taken to hold."""
    is_transcribed = any(map(_is_transcript, choice.options))
    return len(contenders(choice)) > 1 and (is_transcribed or bool(still_open(choice)))
