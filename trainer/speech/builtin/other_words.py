"""The options that no search proposes: rivals, words of the dictionary, and the bare sounds."""

from collections.abc import Iterator
from dataclasses import replace

from trainer.grading.heard import Slot
from trainer.speech import dictionary, rivals
from trainer.speech.builtin import lexicon, priors
from trainer.speech.builtin.choices import Choice, Option
from trainer.speech.builtin.reading import Origin, Span, unknown
from trainer.speech.builtin.sounds import Sounds

#: Longer stretches are not looked up as one word.
_LONGEST_WORD_SOUNDS = 18


def add_to(choice: Choice, heard: Sounds) -> None:
    """Make each expected word of the stretch face its rivals, and the sounds the dictionary."""
    proposed = [option.spans for option in choice.options]
    # A rival takes in the spare sounds beside its word, such as a prefix heard as `ehm`.
    bare = dict.fromkeys(tuple(span for span in each if span.in_sentence) for each in proposed)
    for spans in bare:
        for rivalled in _with_each_rival(spans):
            choice.add(_stretched(rivalled, choice))

    phonemes = heard.phonemes[choice.first : choice.end]
    slots = (span.slot for spans in proposed for span in spans if span.slot)
    name = next((slot for slot in slots if slot.kind == "name"), None)
    if not any(_explains(option, phonemes) for option in choice.options):
        for word in _dictionary_words(phonemes, choice, name):
            choice.add([word])
    choice.add([unknown(heard, choice.first, choice.end, name)])


def _with_each_rival(spans: tuple[Span, ...]) -> Iterator[list[Span]]:
    for at, span in enumerate(spans):
        if span.origin != "expected" or not span.slot:
            continue
        before, after = spans[:at], spans[at + 1 :]
        for rival in rivals.of_slot(span.slot):
            cost = priors.of_rival(rival, span.slot)
            sounds = lexicon.pronunciations(rival.word)
            origin: Origin = "prefixed" if rival.kind in ("prefix", "preposition") else "rival"
            other = Span(rival.word, span.first, span.end, origin, cost, sounds, span.slot)
            yield [*before, other, *after]
            if rival.kind == "prefix":
                yield from (
                    [*words, other, *after] for words in _other_beginnings(before, span, other)
                )


def _other_beginnings(before: tuple[Span, ...], word: Span, rival: Span) -> Iterator[list[Span]]:
    """A prefix and the minor word before it can be taken for each other: `di`, `dis-`."""
    if len(rival.text) < len(word.text) and word.left_out:
        text = word.left_out.forms[0]
        sounds = lexicon.pronunciations(text)
        yield [*before, Span(text, word.first, word.first, "expected", 0, sounds, word.left_out)]
    elif len(rival.text) > len(word.text) and before and before[-1].is_minor:
        yield list(before[:-1])


def _stretched(spans: list[Span], choice: Choice) -> list[Span]:
    """Over the spare sounds at either end of the stretch."""
    if spans[0].first > choice.first:
        spans[0] = replace(spans[0], first=choice.first)
    if spans[-1].end < choice.end:
        spans[-1] = replace(spans[-1], end=choice.end)
    return spans


def _explains(option: Option, phonemes: str) -> bool:
    spoken = "".join(span.pronunciations[0] for span in option.spans)
    return spoken == phonemes and all(span.in_sentence for span in option.spans)


def _dictionary_words(phonemes: str, choice: Choice, name: Slot | None) -> Iterator[Span]:
    if len(phonemes) > _LONGEST_WORD_SOUNDS:
        return
    for sounds in sorted({phonemes, *rivals.one_sound_away(phonemes)}):
        if entry := dictionary.commonest(sounds):
            cost = priors.of_dictionary_word(entry, is_name=name is not None)
            yield Span(entry.word, choice.first, choice.end, "dictionary", cost, (sounds,), name)
