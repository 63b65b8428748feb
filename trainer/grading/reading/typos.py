"""Puts right the slips of the finger in typed words. Values and opposites are left as typed."""

from dataclasses import replace

from rapidfuzz import process
from rapidfuzz.distance import OSA

from trainer.grading.reading.expected_index import ExpectedIndex
from trainer.italian import numbers, spelling, verbs
from trainer.italian.tokens import Token

_MOST_EDITS = 2


def mended(tokens: list[Token], guide: ExpectedIndex) -> list[Token]:
    """The tokens with the keys of the words that were plainly meant."""
    found: list[Token] = []
    for at, token in enumerate(tokens):
        if token.key in guide.words or _means_something(tokens, at, guide):
            found.append(token)
        elif (pair := guide.glued.get(token.key)) and not any(map(numbers.is_number, pair)):
            cut = len(pair[0])
            found += (
                replace(token, text=token.text[:cut], key=pair[0], after=""),
                replace(token, text=token.text[cut:], key=pair[1], gap=""),
            )
        else:
            found.append(replace(token, key=_meant(token.key, guide)))
    return found


def _means_something(tokens: list[Token], at: int, guide: ExpectedIndex) -> bool:
    word, lexicon = tokens[at].key, guide.lexicon
    return (
        numbers.is_number(word)
        or word in guide.kinds
        or word in lexicon.plain
        or word in lexicon.letter_names
        or lexicon.kind(word) != "word"
        or any(lexicon.phrases.at(tokens, at))
        or any(lexicon.wrong_letters.at(tokens, at))
        or spelling.is_word(word)
        or bool(verbs.analyse(word))
    )


def _meant(typed: str, guide: ExpectedIndex) -> str:
    lexicon = guide.lexicon
    near = process.extract(typed, guide.forgiven, scorer=OSA.distance, score_cutoff=_MOST_EDITS)
    for word, distance, _ in near:
        rivals = (OSA.distance(typed, rival) for rival in lexicon.contradicts(word))
        if spelling.is_typo(typed, word) and all(other > distance for other in rivals):
            return word
    if len(typed) > 2 and not spelling.is_prefix(typed):
        small = sorted(word for word in guide.words & lexicon.small if len(word) > 2)
        if match := process.extractOne(typed, small, scorer=OSA.distance, score_cutoff=1):
            return match[0]
    return typed
