"""How unlikely words outside the expected sentence are before they are heard, in nats.

These weigh one stretch's options against each other. The words of the search keep their costs.
"""

from collections.abc import Sequence

from trainer.grading.heard import Slot
from trainer.italian import numbers
from trainer.italian.tokens import fold
from trainer.speech.builtin import costs
from trainer.speech.builtin.reading import Span
from trainer.speech.dictionary import Entry, entry_of, sounds_of
from trainer.speech.rivals import Rival, RivalKind

#: A common rival in the place of the expected word. Lowering these lets fewer near misses pass,
#: and makes second opinions and `unclear` more frequent.
RIVAL: dict[RivalKind, float] = {
    "preposition": 2,
    "prefix": 1.5,
    "ending": 2.5,
    "agreement": 4,
    "neighbour": 2.5,
}
#: A rival that is rarer than this costs more, for each step of Zipf frequency.
COMMON_ZIPF = 4.0
RARE_RIVAL_PER_ZIPF = 0.7
#: And so does one that is rarer than the expected word: `reno` for `treno`.
RARER_THAN_EXPECTED_PER_ZIPF = 0.3
MOST_RARER_ZIPF = 1.5
#: A vowel before a word is mostly the end of the word before it: `la via`, and not `avvia`.
ADDED_VOWEL = 2.0
_NEGATING_VOWELS = ("ill", "imm", "irr")
#: Any word of the dictionary, and what each step below the commonest adds.
DICTIONARY_WORD = 3.5
DICTIONARY_PER_ZIPF = 1.0
COMMONEST_ZIPF = 7.0
#: Where a name is expected, how common a word is says little.
DICTIONARY_NAME = 4.0
#: Where a word is expected, a name or a loan word is less likely than its frequency says.
UNLISTED_WORD = 1.5
#: A word of a transcript. Whisper's scores already favour the common ones, so rarity adds little.
FREE_WORD = 1.0
FREE_WORD_PER_ZIPF = 0.45
#: Whisper makes up words where it is unsure.
MADE_UP_WORD = 7.0
#: Once for a stretch that leaves the sentence for other words.
DEPARTURE = 2.0
#: Words of a transcript or the dictionary, where the expected ones could stand.
FOR_EXPECTED_WORDS = 0.5
#: The end of `rispondere` is often swallowed, and nobody means `risponde` by it.
FOR_LOCUTION = 10.0
#: A made-up word is mostly the expected one, badly heard. A name could be any other name.
MADE_UP_FOR_WORD = 7.0


def of_rival(rival: Rival, slot: Slot) -> float:
    """The cost of a rival in the place of its slot's word."""
    rarity = RARE_RIVAL_PER_ZIPF * max(0, COMMON_ZIPF - rival.zipf)
    entry = entry_of(slot.forms[0])
    if entry and slot.kind != "name":
        rarity += RARER_THAN_EXPECTED_PER_ZIPF * min(
            max(0, entry.zipf - rival.zipf), MOST_RARER_ZIPF
        )
    sounds, expected = sounds_of(rival.word), sounds_of(slot.forms[0])
    is_vowel_added = sounds[1:] == expected and sounds[0] in "aeiou"
    is_vowel_added &= not rival.word.startswith(_NEGATING_VOWELS)
    return RIVAL[rival.kind] + rarity + ADDED_VOWEL * is_vowel_added


def of_dictionary_word(entry: Entry, is_name: bool) -> float:
    """The cost of a word that only its sounds suggest."""
    if is_name:
        return DICTIONARY_NAME
    rarity = DICTIONARY_PER_ZIPF * max(0, COMMONEST_ZIPF - entry.zipf)
    brevity = costs.BRIEF.get(len(sounds_of(entry.word)), 0)
    return DICTIONARY_WORD + rarity + brevity + (0 if entry.ordinary else UNLISTED_WORD)


def of_free_word(text: str) -> float:
    """The cost of a word of a transcript. `l'uscita` counts as `uscita`."""
    word = text.rstrip("'").rpartition("'")[2].split()[-1]
    if numbers.is_number(fold(word)):
        return FREE_WORD + FREE_WORD_PER_ZIPF
    entry = entry_of(word)
    return FREE_WORD + FREE_WORD_PER_ZIPF * (COMMONEST_ZIPF - entry.zipf) if entry else MADE_UP_WORD


def of_words(spans: Sequence[Span]) -> float:
    """The cost of the words of one option."""
    departs = any(span.origin in ("loose", "transcript", "dictionary") for span in spans)
    return sum(span.cost for span in spans) + DEPARTURE * departs


def beside_expected(spans: Sequence[Span], lenient: Sequence[Span]) -> float:
    """The further cost of an option, given the words that keep closest to the sentence."""
    if all(span.in_sentence for span in spans):
        return max(0, _skipping(lenient) - _skipping(spans))
    is_free = any(span.origin in ("dictionary", "transcript") for span in spans)
    if not (is_free and lenient and all(span.origin == "expected" for span in lenient)):
        return 0
    if _is_cut_short(spans, lenient):
        return FOR_LOCUTION
    kinds = {span.slot.kind for span in lenient if span.slot}
    if "locution" in kinds:
        return FOR_LOCUTION
    is_made_up = any(span.origin == "transcript" and span.cost == MADE_UP_WORD for span in spans)
    return MADE_UP_FOR_WORD if is_made_up and "name" not in kinds else FOR_EXPECTED_WORDS


def _is_cut_short(spans: Sequence[Span], expected: Sequence[Span]) -> bool:
    """`far` is `fare`."""
    said, sent = ([span.text for span in each] for each in (spans, expected))
    pairs = zip(said, sent, strict=False)
    return len(said) == len(sent) and said != sent and all(b in (a, a + "e") for a, b in pairs)


def _skipping(spans: Sequence[Span]) -> float:
    slots = (span.slot for span in spans if span.slot and span.in_sentence)
    return sum(costs.SKIP[slot.kind][costs.LIKELIEST] for slot in slots)
