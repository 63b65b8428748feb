"""What Vosk is unsure of.

A grammar forces any speech onto its own words, at full confidence. So the same sound is also
decoded with no grammar, and a word that sounds unlike that decoding is doubtful.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from rapidfuzz.distance import Indel, Levenshtein

from trainer.grading.heard import Listening, Slot, Word
from trainer.speech.vosk.grammar import Grammar
from trainer.speech.vosk.library import UNKNOWN, Alternative, Token
from trainer.speech.vosk.spelling import sounds

#: A reading this close to the best, in nats, is a rival. Raising it gives more `unclear`.
_RIVAL_NATS = 4.0
_MOST_RIVALS = 30
#: The share of sounds by which the two decodings may differ. Lowering it gives more `unclear`.
_UNLIKE = 0.4
#: Confidences of the free decoding: a word that was probably said, and one that surely was.
_PROBABLE, _SURE = 0.6, 0.9
#: Words that overlap by less than this, in seconds, are only neighbours.
_OVERLAP_S = 0.08

Reading = tuple[Word, ...]


@dataclass
class _Group:
    """What the two decodings make of one stretch, between two boundaries that they share."""

    end: float
    words: list[Word] = field(default_factory=list)
    spelt: list[Token] = field(default_factory=list)
    free: list[Token] = field(default_factory=list)


def heard_freely(grammar: Grammar, free: Sequence[Token]) -> Reading:
    """The decoding with no grammar, in our words."""
    return tuple(
        replace(word, doubtful=word.doubtful or min(t.confidence for t in tokens) < _PROBABLE)
        for word, tokens in grammar.read(free)
        if word.known
    )


def checked(grammar: Grammar, best: Sequence[Token], free: Sequence[Token]) -> Reading:
    """The best reading under the grammar, with doubt wherever the free decoding disagrees."""
    words: list[Word] = []
    for group in _groups(grammar, best, [token for token in free if token.text not in UNKNOWN]):
        known = [word for word in group.words if word.known]
        least = min((token.confidence for token in group.free), default=0)
        if len(known) == len(group.words) and not _contradicted(grammar, group):
            words += known
        elif least >= (_SURE if known else _PROBABLE):
            words += (replace(word, doubtful=True) for word in heard_freely(grammar, group.free))
        elif known:
            words += (replace(word, doubtful=True) for word in known)
        elif group.free:
            text = " ".join(token.text for token in group.free)
            words.append(Word(text, round(group.free[0].start, 2), group.end, False, True))
    return tuple(words)


def rivals(
    grammar: Grammar, listening: Listening, stretches: Sequence[Sequence[Alternative]]
) -> tuple[Reading, ...]:
    """Whole readings nearly as likely as the best one."""
    options = [
        [(_known(grammar, each), each.behind) for each in stretch if each.behind <= _RIVAL_NATS]
        for stretch in stretches
    ]
    best = [stretch[0][0] for stretch in options]
    # Two slips of ours must not add up to a fail, so one rival is the kindest reading of all.
    # A rival can turn a verdict into `unclear`, and never into a pass.
    found = [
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
    readings = {_texts(reading): reading for reading in (sum(each, ()) for each in found)}
    readings.pop(_texts(sum(best, ())), None)
    return tuple(readings.values())[:_MOST_RIVALS]


def _groups(grammar: Grammar, best: Sequence[Token], free: Sequence[Token]) -> Iterator[_Group]:
    entries: list[tuple[Word | None, Sequence[Token]]] = [*grammar.read(best)]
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


def _contradicted(grammar: Grammar, group: _Group) -> bool:
    if not group.words:
        return any(token.confidence >= _PROBABLE for token in group.free)
    other = heard_freely(grammar, group.free)
    if _texts(other) == _texts(group.words):
        return False
    spelt, free = (
        "".join(sounds(token.text)[0] for token in tokens) for tokens in (group.spelt, group.free)
    )
    # A short `non` or `dis-` hardly changes the sound of its neighbours, but changes the sense.
    sure = (token.text for token in group.free if token.confidence >= _SURE)
    decisive = grammar.decisive.intersection(sure).difference(_texts(group.words))
    return Levenshtein.normalized_distance(spelt, free) > (0 if decisive else _UNLIKE)


def _known(grammar: Grammar, alternative: Alternative) -> Reading:
    return tuple(word for word, _ in grammar.read(alternative.tokens) if word.known)


def _model_words(sentence: Sequence[Slot]) -> list[str]:
    return " ".join(slot.forms[0] for slot in sentence if slot.forms).split()


def _fit(words: Reading, expected: Sequence[str]) -> int:
    return -Indel.distance(_texts(words), expected)


def _texts(words: Sequence[Word]) -> tuple[str, ...]:
    return tuple(word.text for word in words)
