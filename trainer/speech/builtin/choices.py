"""Cut several readings of one sound into short stretches, each with the words it may hold."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from trainer.italian import numbers
from trainer.speech.builtin import costs, priors
from trainer.speech.builtin.graph import FILLER, NEGATION
from trainer.speech.builtin.reading import Span, unknown
from trainer.speech.builtin.sounds import Sounds

#: Up to this many sounds beside an expected word may be a prefix or an ending of it,
_SPARE_SOUNDS = 3
#: unless more blank frames than this part them from it.
_LONGEST_GAP_IN_WORD = 7
_OTHER_ORIGINS = ("prefixed", "rival", "dictionary", "transcript", "unknown")


@dataclass(eq=False)
class Option:
    """Words that a stretch may hold. The figures are in nats."""

    spans: tuple[Span, ...]
    prior: float = 0
    fit: float = 0
    """How well the phoneme head's scores fit them: 0 for the best-fitting option, else less."""
    opinion: float | None = None
    """The same for Whisper's decoder, if it was asked."""
    behind: float = 0
    """How much less likely than the best option they are, on all the evidence."""

    @property
    def text(self) -> str:
        return " ".join(span.text for span in self.spans)

    @property
    def is_expected(self) -> bool:
        """Whether it holds nothing but expected words and hesitations."""
        return all(span.origin == "expected" or span.text == FILLER for span in self.spans)

    @property
    def has_other_words(self) -> bool:
        """Whether it holds a word that is neither in the sentence nor on any list of values."""
        return any(span.origin in _OTHER_ORIGINS and not _is_value(span) for span in self.spans)

    @property
    def has_other_prefix(self) -> bool:
        """Whether it holds an expected word with another prefix, or `da` for `a`."""
        return any(span.origin == "prefixed" for span in self.spans)

    @property
    def is_spelt_out(self) -> bool:
        """Whether some of it is no word."""
        return any(span.origin == "unknown" for span in self.spans)


class Choice:
    """The sounds numbered from `first` up to `end`, and what they may be."""

    def __init__(self, first: int, end: int, lenient: Sequence[Span]) -> None:
        self.first = first
        self.end = end
        self.options: list[Option] = []
        """Once they are weighed, the likeliest comes first."""
        self.doubt = 0.0
        """The head's own uncertainty around here, in nats for each sound."""
        self.speaker_misfit = 0.0
        """By how much the sentence's words miss the head's sounds all through, for each sound."""
        self.has_opinion = False
        self._by_sound: dict[tuple[str, ...], Option] = {}
        self.lenient = self.add(lenient)
        """The option of the reading that keeps closest to the expected words."""

    @property
    def best(self) -> Option:
        return self.options[0]

    def add(self, spans: Sequence[Span]) -> Option:
        """Add an option. Two with the same sounds in the same words are one, at the lower cost."""
        option = Option(tuple(spans), -priors.of_words(spans))
        key = tuple("?" * (span.origin == "unknown") + span.pronunciations[0] for span in spans)
        other = self._by_sound.setdefault(key, option)
        if other is option:
            self.options.append(option)
        else:
            if not other.is_expected and _is_better_spelling(option, other):
                other.spans = option.spans
            other.prior = max(other.prior, option.prior)
        return other


@dataclass(frozen=True)
class Transcribed:
    """Words that owe nothing to the expected text, for the sounds from `first` up to `end`."""

    first: int
    end: int
    spans: Sequence[Span]


def choices(
    heard: Sounds, readings: Sequence[Sequence[Span]], transcripts: Sequence[Transcribed] = ()
) -> list[Choice]:
    """`readings` are in the order of `costs`."""
    cuts = _cuts(heard, [*readings, *(each.spans for each in transcripts)])
    cuts = _without_cuts_in_words(heard, cuts, readings[costs.LIKELIEST], transcripts)
    lenient = zip(
        itertools.pairwise(cuts), _divided(heard, readings[costs.LENIENT], cuts), strict=True
    )
    found = [Choice(first, end, spans) for (first, end), spans in lenient]
    for reading in (costs.LIKELIEST, costs.WARY):
        for choice, spans in zip(found, _divided(heard, readings[reading], cuts), strict=True):
            choice.add(spans)
    searched = _by_place(readings)
    for transcript in transcripts:
        words = [_at_least_cost(span, searched) for span in transcript.spans]
        for choice, spans in zip(found, _divided(heard, words, cuts), strict=True):
            if transcript.first <= choice.first and choice.end <= transcript.end:
                choice.add(spans)
    return found


def _is_value(span: Span) -> bool:
    return span.text in numbers.DIGITS or span.text == NEGATION


def _by_place(readings: Sequence[Sequence[Span]]) -> dict[tuple[str, int], Span]:
    spans = sorted((span for reading in readings for span in reading), key=lambda s: -s.cost)
    return {(span.text, span.end): span for span in spans}


def _at_least_cost(word: Span, searched: dict[tuple[str, int], Span]) -> Span:
    """A transcript's word is no less likely than the same word of a search, and has its slot."""
    same = searched.get((word.text, word.end))
    if not same or "unknown" in (word.origin, same.origin):
        return word
    return replace(word, cost=min(word.cost, same.cost), slot=same.slot)


def _is_better_spelling(new: Option, old: Option) -> bool:
    """Whisper knows `ha` from `a`, but the sentence and its lists know their own names best."""
    if new.is_expected or any(span.in_sentence for span in old.spans):
        return new.is_expected
    is_transcript = bool(new.spans) and new.spans[0].origin == "transcript"
    was_transcript = bool(old.spans) and old.spans[0].origin == "transcript"
    return is_transcript or (new.prior > old.prior and not was_transcript)


def _cuts(heard: Sounds, readings: Sequence[Sequence[Span]]) -> list[int]:
    """Where a word of some reading ends, and no reading is inside a word."""
    spans = [span for reading in readings for span in reading]
    words = (span for span in spans if span.origin != "unknown")
    inside = {at for span in words for at in range(span.first + 1, span.end)}
    return sorted({0, len(heard), *(span.end for span in spans)} - inside)


def _without_cuts_in_words(
    heard: Sounds, cuts: list[int], likeliest: Sequence[Span], transcripts: Sequence[Transcribed]
) -> list[int]:
    """A spare syllable stays with the expected word beside it, and unexplained sounds together."""
    parts = list(_divided(heard, likeliest, cuts))
    kept = [cuts[0]]
    for at in range(1, len(parts)):
        before, after = parts[at - 1], parts[at]
        is_transcribed = any(each.first <= cuts[at] <= each.end for each in transcripts)
        if _is_outside(before) and _is_outside(after):
            joined = not is_transcribed
        elif len(before) == 1 and before[0].is_minor and _has_spare_start(after, heard):
            joined = True
        else:
            joined = (_is_outside(before) and cuts[at] - cuts[at - 1] <= _SPARE_SOUNDS) or (
                _is_outside(after) and cuts[at + 1] - cuts[at] <= _SPARE_SOUNDS
            )
        if not joined or heard.gap_before(cuts[at]) > _LONGEST_GAP_IN_WORD:
            kept.append(cuts[at])
    return [*kept, cuts[-1]]


def _has_spare_start(spans: Sequence[Span], heard: Sounds) -> bool:
    """As the `s` of `disabilitare` is, when `di abilitare` is expected."""
    if not spans or spans[0].origin != "expected":
        return False
    sounds, word = heard.phonemes[spans[0].first : spans[0].end], spans[0].pronunciations[0]
    return len(sounds) > len(word) and sounds[0] != word[0]


def _is_outside(spans: Sequence[Span]) -> bool:
    return not any(span.in_sentence or (span.origin == "added" and not span.cost) for span in spans)


def _divided(heard: Sounds, spans: Sequence[Span], cuts: list[int]) -> Iterator[list[Span]]:
    """The spans between each two cuts. Unknown sounds are spelt again where they are cut."""
    at = 0
    for first, end in itertools.pairwise(cuts):
        inside = []
        while at < len(spans) and (spans[at].first < end or spans[at].end <= end):
            span = spans[at]
            if span.origin == "unknown":
                inside.append(unknown(heard, max(first, span.first), min(end, span.end), span.slot))
            else:
                inside.append(span)
            if span.end > end:
                break
            at += 1
        yield inside
