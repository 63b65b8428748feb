"""What Vosk is unsure of.

A grammar forces any speech onto its own words, at full confidence. So the same sound is also
decoded with no grammar, and a word that sounds unlike that decoding is doubtful.
"""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from rapidfuzz.distance import Indel, Levenshtein

from trainer.grading.heard import Heard, Listening, Slot, Word
from trainer.speech.vosk.grammar import Grammar
from trainer.speech.vosk.library import ALTERNATIVES, UNKNOWN, Alternative, VoskWord
from trainer.speech.vosk.spelling import sounds

#: A reading this close to the best, in nats, is a rival. Raising it gives more `unclear`.
_RIVAL_NATS = 4.0
_MOST_RIVALS = 30
#: The share of sounds by which the two decodings may differ. Lowering it gives more `unclear`.
_UNLIKE_SHARE = 0.4
#: The same for a value, where the free decoding is sure.
_UNLIKE_VALUE_SHARE = 0.25
#: The free decoding's confidence in a word that was probably said.
_PROBABLE = 0.6
#: Its confidence in one that surely was.
_SURE = 0.9
#: A spare syllable this close before a word, in seconds, may be that word's prefix.
_PREFIX_GAP_S = 0.1
#: Words that overlap by less than this, in seconds, are only neighbours.
_OVERLAP_S = 0.08

Reading = tuple[Word, ...]


@dataclass
class _Group:
    """What the two decodings make of one stretch, between two boundaries that they share."""

    end: float
    words: list[Word] = field(default_factory=list)
    spelt: list[VoskWord] = field(default_factory=list)
    free: list[VoskWord] = field(default_factory=list)

    @property
    def confidence(self) -> float:
        """How sure the free decoding is of all its words here."""
        return min((token.confidence for token in self.free), default=0)


def weigh(
    grammar: Grammar,
    listening: Listening,
    guided: Sequence[Sequence[Alternative]],
    free: Sequence[Sequence[Alternative]],
) -> Heard:
    """The likeliest reading and its rivals, from the stretches of the two decodings."""
    if guided:
        words = _checked(grammar, _best(guided), _best(free))
    else:
        words = _heard_freely(grammar, _best(free))
    readings = _readings(grammar, listening, guided) if guided else []
    if grammar.missing and words:  # the right answer can be neither heard nor ruled out
        readings = [tuple(map(Word, _model_words(each))) for each in listening.sentences]
    rivals = {_texts(reading): reading for reading in readings}
    rivals.pop(_texts(words), None)
    crowded = any(len(each) == ALTERNATIVES and each[-1].behind <= _RIVAL_NATS for each in guided)
    if grammar.missing or crowded or len(rivals) > _MOST_RIVALS:  # some rivals go unnamed
        words = tuple(replace(word, doubtful=True) for word in words)
    return Heard(words, tuple(rivals.values())[:_MOST_RIVALS])


def _heard_freely(grammar: Grammar, free: Sequence[VoskWord]) -> Reading:
    """The decoding with no grammar, in our words."""
    return tuple(
        replace(word, doubtful=min(t.confidence for t in tokens) < _PROBABLE)
        for word, tokens in grammar.read(free)
        if word.known
    )


def _checked(grammar: Grammar, best: Sequence[VoskWord], free: Sequence[VoskWord]) -> Reading:
    """The best reading under the grammar, with doubt wherever the free decoding disagrees."""
    words: list[Word] = []
    groups = list(_groups(grammar, best, [token for token in free if token.text not in UNKNOWN]))
    for previous, group in zip([None, *groups], groups, strict=False):
        known = [word for word in group.words if word.known]
        is_disputed = _contradicted(grammar, group) or _is_near_miss(grammar, previous, group)
        if len(known) == len(group.words) and not is_disputed:
            words += known
        elif group.confidence >= (_SURE if known else _PROBABLE):
            words += (replace(word, doubtful=True) for word in _heard_freely(grammar, group.free))
        elif known:
            words += (replace(word, doubtful=True) for word in known)
        elif group.free:
            text = " ".join(token.text for token in group.free)
            words.append(Word(text, round(group.free[0].start, 2), group.end, False, True))
    return tuple(words)


def _readings(
    grammar: Grammar, listening: Listening, stretches: Sequence[Sequence[Alternative]]
) -> list[Reading]:
    """The best whole reading under the grammar, and those nearly as likely."""
    options = [
        [(_known(grammar, each), each.behind) for each in stretch if each.behind <= _RIVAL_NATS]
        for stretch in stretches
    ]
    best = [stretch[0][0] for stretch in options]
    # Two slips of ours must not add up to a fail, so one rival is the kindest reading of all.
    # A rival can turn a verdict into `unclear`, and never into a pass.
    found = [best] + [
        [max(stretch, key=lambda each: _fit(each[0], expected))[0] for stretch in options]
        for expected in map(_model_words, listening.sentences)
    ]
    changes = [
        (behind, at, words) for at, stretch in enumerate(options) for words, behind in stretch[1:]
    ]
    seen: set[tuple[int, int, int, tuple[str, ...]]] = set()
    for _, at, words in sorted(changes, key=lambda change: change[0]):
        texts = _texts(words)
        edits = {
            (at, edit.src_start, edit.src_end, texts[edit.dest_start : edit.dest_end])
            for edit in Levenshtein.opcodes(_texts(best[at]), texts)
            if edit.tag != "equal"
        }
        if not edits <= seen:  # otherwise it only combines doubts that are already reported
            seen |= edits
            found.append([*best[:at], words, *best[at + 1 :]])
    return [tuple(itertools.chain(*stretch_words)) for stretch_words in found]


def _best(stretches: Sequence[Sequence[Alternative]]) -> list[VoskWord]:
    return [token for stretch in stretches for token in stretch[0].tokens]


def _groups(
    grammar: Grammar, best: Sequence[VoskWord], free: Sequence[VoskWord]
) -> Iterator[_Group]:
    entries: list[tuple[Word | None, Sequence[VoskWord]]] = [*grammar.read(best)]
    entries += [(None, [token]) for token in free]
    group = None
    for word, tokens in sorted(entries, key=lambda entry: entry[1][0].start):
        start, end = tokens[0].start, round(tokens[-1].end, 2)
        if group is None or group.end - start < min(_OVERLAP_S, (end - start) / 2):
            if group:
                yield group
            group = _Group(end)
        group.end = max(group.end, end)
        if word:
            group.words.append(word)
        (group.spelt if word else group.free).extend(tokens)
    if group:
        yield group


def _is_near_miss(grammar: Grammar, previous: _Group | None, group: _Group) -> bool:
    """Whether the free decoding heard a rival of an expected word here, however unsurely."""
    free = group.free
    if previous and previous.free and free:
        is_spare = not any(grammar.near_misses.is_expected(word.text) for word in previous.words)
        if is_spare and free[0].start - previous.free[-1].end < _PREFIX_GAP_S:
            free = [previous.free[-1], *free]
    free_sounds = _sounds(free)
    if free_sounds == _sounds(group.spelt):
        return False
    return any(grammar.near_misses.is_rivalled(word.text, free_sounds) for word in group.words)


def _sounds(tokens: Sequence[VoskWord]) -> str:
    return "".join(sounds(token.text)[0] for token in tokens)


def _contradicted(grammar: Grammar, group: _Group) -> bool:
    if not group.words:
        return any(token.confidence >= _PROBABLE for token in group.free)
    if _texts(_heard_freely(grammar, group.free)) == _texts(group.words):
        return False
    distance = Levenshtein.normalized_distance(_sounds(group.spelt), _sounds(group.free))
    sure = (token.text for token in group.free if token.confidence >= _SURE)
    # A short `non` or `dis-` hardly changes the sound of its neighbours, but changes the sense.
    if grammar.decisive.intersection(sure).difference(_texts(group.words)):
        return distance > 0
    if grammar.decisive.intersection(_texts(group.words)):
        return distance > (_UNLIKE_VALUE_SHARE if group.confidence >= _SURE else _UNLIKE_SHARE)
    # The free decoding knows no railway jargon, so its guesses do not count against other words.
    return distance > _UNLIKE_SHARE and group.confidence >= _PROBABLE


def _known(grammar: Grammar, alternative: Alternative) -> Reading:
    return tuple(word for word, _ in grammar.read(alternative.tokens) if word.known)


def _model_words(sentence: Sequence[Slot]) -> list[str]:
    return " ".join(slot.forms[0] for slot in sentence if slot.forms).split()


def _fit(words: Reading, expected: Sequence[str]) -> int:
    return -Indel.distance(_texts(words), expected)


def _texts(words: Sequence[Word]) -> tuple[str, ...]:
    return tuple(word.text for word in words)
