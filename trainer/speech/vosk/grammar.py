"""A `Listening` as Vosk's runtime grammar, and the way back from the model's words to ours.

Vosk makes a model of word pairs from the phrases that it is given, and a phrase weighs as often
as it is repeated. So every choice of a slot is paired with every choice of the next, equally
often. Nothing in the phrases tells which choice is the expected one.
"""

import itertools
import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from trainer.grading.heard import Listening, Slot, Word
from trainer.speech.vosk.library import UNKNOWN, VoskWord
from trainer.speech.vosk.near_misses import NearMisses, with_contrary_rivals
from trainer.speech.vosk.spelling import Speller, Spelling, sounds

NEGATION = "non"
#: The least number of phrases from one slot to the next. Raising it favours the order of the
#: expected sentence, but no value in it.
_LINK_PHRASES = 10
_MOST_SPELLINGS = 4
#: Slots whose words change the sense, however alike they sound.
_DECISIVE = ("digit", "letter", "name", "polar")


class Grammar:
    """What to give Vosk for one transmission, and how to read its answer."""

    def __init__(self, listening: Listening, speller: Speller) -> None:
        self.near_misses = NearMisses(listening)
        listening = with_contrary_rivals(listening, speller)
        slots = [slot for sentence in listening.sentences for slot in sentence]
        choices = [text for slot in slots for text in slot.forms + slot.rivals]
        expected = _words(form for slot in slots for form in slot.forms)
        words = _words([*choices, *listening.vocabulary, NEGATION])
        self._unknown = set(filter(speller.knows, UNKNOWN))
        self._spellings: dict[str, list[Spelling]] = {word: [] for word in words}
        self._meanings: dict[Spelling, str] = {}
        for spelling, owners in _owners(words, speller):
            for word in owners:
                self._spellings[word].append(spelling)
            # These words sound the same, so the expected one is not blamed.
            self._meanings[spelling] = max(owners, key=lambda w: (w in expected, (w,) == spelling))
        self._longest = max(map(len, self._meanings), default=1)

        self.phrases = self._phrases(listening) if slots else []
        """Empty where the words are heard freely."""
        self.decisive = {NEGATION} | _words(
            text for slot in slots if slot.kind in _DECISIVE for text in slot.forms + slot.rivals
        )
        """Words that must not be passed over."""
        needed = [
            slot.forms[:1]
            for slot in slots
            if slot.kind != "minor" and not any(map(self._spelt, slot.forms))
        ]
        needed += [slot.rivals for slot in slots if slot.kind in ("digit", "polar")]
        self.missing = sorted(w for w in _words(itertools.chain(*needed)) if not self._spelt(w))
        """Words that the model cannot write, and without which no verdict would be fair."""

    def read(self, tokens: Sequence[VoskWord]) -> list[tuple[Word, Sequence[VoskWord]]]:
        """Our words, each with the model's words that spell it."""
        texts = tuple(token.text for token in tokens)
        words: list[tuple[Word, Sequence[VoskWord]]] = []
        at = 0
        while at < len(tokens):
            ends = range(min(len(tokens), at + self._longest), at, -1)
            end = next((end for end in ends if texts[at:end] in self._meanings), at + 1)
            text = self._meanings.get(texts[at:end], texts[at])
            times = round(tokens[at].start, 2), round(tokens[end - 1].end, 2)
            words.append((Word(text, *times, text not in UNKNOWN), tokens[at:end]))
            at = end
        return words

    def _phrases(self, listening: Listening) -> list[str]:
        counts: Counter[str] = Counter()
        for sentence in listening.sentences:
            for firsts, seconds, least in self._links(sentence):
                pairs = [f"{first} {second}" for first in firsts for second in seconds]
                for pair in pairs:
                    counts[pair] = max(counts[pair], math.ceil(least / len(pairs)))
        # Any word may come anywhere, and all such words together weigh as much as the sentence.
        loose = {" ".join(spelling) for spelling in self._meanings}
        loose |= self._choices(listening.vocabulary) | self._unknown
        counts.update(dict.fromkeys(loose, 1 + counts.total() // (len(loose) or 1)))
        return sorted(counts.elements())

    def _links(self, sentence: Sequence[Slot]) -> Iterator[tuple[set[str], set[str], int]]:
        """What may follow what, and the least number of phrases that must say so."""
        choices = [self._choices(slot.forms + slot.rivals) for slot in sentence]
        negation = self._choices([NEGATION])
        for at, (slot, here) in enumerate(zip(sentence, choices, strict=True)):
            if at:
                yield choices[at - 1], here, _LINK_PHRASES
            if slot.kind == "digit":  # one more digit
                yield here, here, _LINK_PHRASES
            if slot.kind != "word" and 0 < at < len(sentence) - 1:  # left out
                rivals = _LINK_PHRASES // (len(here) or 1)
                yield choices[at - 1], choices[at + 1], max(1, rivals)
            if slot.kind in ("word", "polar", "minor"):  # an added `non`
                yield negation, here, 1
                yield choices[at - 1] if at else set(), negation, 1

    def _choices(self, texts: Iterable[str]) -> set[str]:
        return {spelt for text in texts for spelt in self._spelt(text)}

    def _spelt(self, text: str) -> list[str]:
        """A word or phrase in the model's words, in a few ways."""
        ways = itertools.product(*(self._spellings[word] for word in text.split()))
        spelt = (" ".join(itertools.chain(*way)) for way in ways if way)
        return list(itertools.islice(spelt, _MOST_SPELLINGS))


def _owners(words: set[str], speller: Speller) -> Iterator[tuple[Spelling, list[str]]]:
    """Each spelling with the words that it stands for, which all sound the same.

    `sfrenata` must never be spelt `frenata` where both may be said. Such a spelling goes to the
    word that it literally is, or to none. Nor may `trentuno` be spelt `tre no uno`.
    """
    claims: dict[Spelling, list[str]] = {}
    for word in sorted(words):
        for spelling in speller.spellings(word):
            swallows = len(spelling) > 1 and words.issuperset(spelling)
            if not swallows or _alike(word, " ".join(spelling)):
                claims.setdefault(spelling, []).append(word)
    for spelling, claimants in claims.items():
        literal = [word for word in claimants if (word,) == spelling]
        first = (literal or claimants)[0]
        alike = [w for w in claimants if _alike(w, first)]
        if literal or alike == claimants:
            yield spelling, alike


def _alike(one: str, other: str) -> bool:
    return one == other or not set(sounds(one)).isdisjoint(sounds(other))


def _words(texts: Iterable[str]) -> set[str]:
    return {word for text in set(texts) for word in text.split()}
