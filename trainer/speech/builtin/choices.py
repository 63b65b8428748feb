"""Cut several readings of one sound into short stretches, each with the words it may hold."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from trainer.speech import dictionary, rivals
from trainer.speech.builtin import costs, lexicon, priors
from trainer.speech.builtin.reading import Span, unknown
from trainer.speech.builtin.sounds import Sounds

#: Up to this many sounds beside an expected word may be a prefix or an ending of it,
_SPARE_SOUNDS = 3
#: unless more blank frames than this part them from it.
_LONGEST_GAP_IN_WORD = 7
#: Longer stretches are not looked up as one word.
_LONGEST_WORD_SOUNDS = 18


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
        """Whether it holds nothing but expected words."""
        return all(span.origin == "expected" for span in self.spans)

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
    """Words that owe nothing to the expected text, for the sounds numbered from `first` up to `end`."""

    first: int
    end: int
    spans: Sequence[Span]


def choices(
    heard: Sounds, readings: Sequence[Sequence[Span]], transcripts: Sequence[Transcribed] = ()
) -> list[Choice]:
    """`readings` are in the order of `costs`. Every expected word is given its rivals."""
    cuts = _cuts(heard, [*readings, *(each.spans for each in transcripts)])
    cuts = _without_cuts_in_words(heard, cuts, readings[costs.LIKELIEST], transcripts)
    lenient = zip(
        itertools.pairwise(cuts), _divided(heard, readings[costs.LENIENT], cuts), strict=True
    )
    found = [Choice(first, end, spans) for (first, end), spans in lenient]
    for reading in (costs.LIKELIEST, costs.WARY):
        for choice, spans in zip(found, _divided(heard, readings[reading], cuts), strict=True):
            choice.add(spans)
    for transcript in transcripts:
        for choice, spans in zip(found, _divided(heard, transcript.spans, cuts), strict=True):
            if transcript.first <= choice.first and choice.end <= transcript.end:
                choice.add(spans)
    for choice in found:
        _add_other_words(choice, heard)
    return found


def _sounds(option: Option) -> str:
    return "".join(span.pronunciations[0] for span in option.spans)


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
        else:
            joined = (_is_outside(before) and cuts[at] - cuts[at - 1] <= _SPARE_SOUNDS) or (
                _is_outside(after) and cuts[at + 1] - cuts[at] <= _SPARE_SOUNDS
            )
        if not joined or heard.gap_before(cuts[at]) > _LONGEST_GAP_IN_WORD:
            kept.append(cuts[at])
    return [*kept, cuts[-1]]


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


def _add_other_words(choice: Choice, heard: Sounds) -> None:
    """The rivals of the expected words, the dictionary's likeliest words, and the bare sounds."""
    found = [option.spans for option in choice.options]
    in_sentence = dict.fromkeys(tuple(span for span in each if span.in_sentence) for each in found)
    for spans in in_sentence:
        for rivalled in _with_each_rival(spans):
            choice.add(_stretched(rivalled, choice))
    phonemes = heard.phonemes[choice.first : choice.end]
    slots = [span.slot for spans in found for span in spans if span.slot]
    name = next((slot for slot in slots if slot.kind == "name"), None)
    is_explained = any(
        all(span.in_sentence for span in option.spans) and _sounds(option) == phonemes
        for option in choice.options
    )
    if not is_explained and len(phonemes) <= _LONGEST_WORD_SOUNDS:
        for sounds in sorted({phonemes, *rivals.one_sound_away(phonemes)}):
            if entry := dictionary.commonest(sounds):
                cost = priors.of_dictionary_word(entry, is_name=name is not None)
                choice.add(
                    [Span(entry.word, choice.first, choice.end, "dictionary", cost, (sounds,))]
                )
    choice.add([unknown(heard, choice.first, choice.end, name)])


def _with_each_rival(spans: tuple[Span, ...]) -> Iterator[list[Span]]:
    for at, span in enumerate(spans):
        if span.origin != "expected" or not span.slot:
            continue
        for rival in rivals.of_slot(span.slot):
            cost = priors.of_rival(rival, span.slot)
            sounds = lexicon.pronunciations(rival.word)
            other = Span(rival.word, span.first, span.end, "rival", cost, sounds, span.slot)
            yield [*spans[:at], other, *spans[at + 1 :]]


def _stretched(spans: list[Span], choice: Choice) -> list[Span]:
    """Over the spare sounds at either end of the stretch."""
    if spans[0].first > choice.first:
        spans[0] = replace(spans[0], first=choice.first)
    if spans[-1].end < choice.end:
        spans[-1] = replace(spans[-1], end=choice.end)
    return spans
