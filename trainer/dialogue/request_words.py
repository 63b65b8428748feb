"""Reads a transmission into the pieces that tell a request from an answer."""

import functools
import re
import string
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from rapidfuzz.distance import OSA

from trainer.italian import numbers
from trainer.italian.asking import IN_A_NUMBER_WORDS, TO, asking_forms, plain_preposition
from trainer.italian.tokens import Token, fold, keys, tokenise
from trainer.rulebook.vocabulary import Vocabulary

ITEM_LISTS = ("place", "person", "train", "code", "number", "km", "date", "time")
"""The lists of requests.yaml that name an item. Their words stay in the reading as plain words."""
_SHORTEST_WITH_TYPO = 8
"""Letters of a listed word in which one may be mistyped. `ripeto` must not become `ripeti`."""
_IN_A_NUMBER = re.compile(r"[ -]*|[.,:+]")
"""What may stand between two digits of one number."""

Kind = Literal["listed", "value", "negation", "word"]


@dataclass(frozen=True)
class RequestPiece:
    """A listed phrase, a whole value, a negation, or any other word that counts."""

    kind: Kind
    key: str
    """A phrase's list; a value as `d16` or `bodio`; otherwise the folded word."""
    text: str
    """Folded, as it was said."""
    clause: int
    question: bool = False
    """Its clause ends in a question mark."""

    @property
    def shape(self) -> str:
        """What values of one kind share: `a00` for `d16`, `a` for a name."""
        return re.sub(r"\d", "0", re.sub(r"\D+", "a", self.key))

    def is_value(self, other: "RequestPiece") -> bool:
        """Whether this value is the other, though it may lack its letter or a leading zero."""
        if other.kind != "value":
            return False
        digits = other.key.lstrip(string.ascii_lowercase)
        return self.key == other.key or (bool(digits) and self.key in (digits, digits.lstrip("0")))


def is_listed(piece: RequestPiece, *lists: str) -> bool:
    """Whether a piece is a phrase of one of these lists."""
    return piece.kind == "listed" and piece.key in lists


def any_listed(pieces: Sequence[RequestPiece], *lists: str) -> bool:
    """Whether any of the pieces is."""
    return any(is_listed(piece, *lists) for piece in pieces)


@dataclass(frozen=True)
class _Phrase:
    meaning: str
    words: tuple[str, ...]
    forms: tuple[re.Pattern[str], ...]

    def begins(self, tokens: Sequence[Token]) -> bool:
        if len(tokens) < len(self.words):
            return False
        pairs = zip(self.words, self.forms, tokens, strict=False)
        return all(forms.fullmatch(t.key) or _mistyped(word, t.key) for word, forms, t in pairs)


def _mistyped(listed: str, said: str) -> bool:
    same_ending = listed[-1] == said[-1]
    return len(listed) >= _SHORTEST_WITH_TYPO and same_ending and OSA.distance(listed, said) == 1


class PieceReader:
    """Reads by one vocabulary."""

    def __init__(self, vocabulary: Vocabulary) -> None:
        self._vocabulary = vocabulary
        self._phrases: dict[str, list[_Phrase]] = {}
        """By first letter, the longest first."""
        for phrase in sorted(_phrases(vocabulary), key=lambda each: -len(each.words)):
            self._phrases.setdefault(phrase.words[0][0], []).append(phrase)
        alphabet = vocabulary.alphabet.items()
        self._letters = {fold(word): sign.lower() for sign, each in alphabet for word in each.words}
        names = (name for book in vocabulary.books.values() for name in book.places + book.people)
        self._names = {key for name in (*names, *vocabulary.months) for key in keys(name)}
        self._names -= vocabulary.minor

    def read(self, text: str) -> list[RequestPiece]:
        """The pieces in order. Articles and the like are left out."""
        pieces: list[RequestPiece] = []
        for number, (tokens, question) in enumerate(_clauses(text)):
            at = 0
            while at < len(tokens):
                kind, key, length = self._next(tokens, at)
                said = " ".join(token.key for token in tokens[at : at + length])
                if kind != "word" or key not in self._vocabulary.minor:
                    pieces.append(RequestPiece(kind, key, said, number, question))
                at += length
        return _with_letters_joined(pieces)

    def _next(self, tokens: Sequence[Token], at: int) -> tuple[Kind, str, int]:
        """The kind, key and number of tokens of the piece that begins here."""
        token, rest = tokens[at], tokens[at:]
        for phrase in self._phrases.get(token.key[0], ()):
            if phrase.begins(rest):
                return "listed", phrase.meaning, len(phrase.words)
        if token.key in self._vocabulary.negations:
            return "negation", token.key, 1
        if numbers.is_number(token.key):
            digits, length = _number(rest)
            # `sei` and `uno` are also a verb and an article, where nothing leads up to them.
            if at or length > 1 or token.numeral or len(rest) == 1:
                return "value", digits, length
        if token.key in self._letters:
            return "value", self._letters[token.key], 1
        if _is_letter_of_code(rest) or token.key in self._names:
            return "value", token.key, 1
        if token.key in self._vocabulary.to:
            return "word", TO, 1
        return "word", plain_preposition(token.key), 1


@functools.lru_cache(maxsize=8)
def reader_for(vocabulary: Vocabulary) -> PieceReader:
    """The reader, which is made once for each vocabulary."""
    return PieceReader(vocabulary)


def _phrases(vocabulary: Vocabulary) -> Iterator[_Phrase]:
    """Of two phrases with the same words, the earlier here gives the meaning."""
    lists = {name: words for name, words in vocabulary.requests.items() if name not in ITEM_LISTS}
    del lists["listen"]
    entries: list[tuple[str, str]] = []
    for book in vocabulary.books.values():
        words = book.locutions
        entries += [("wait", words["wait"]), ("call_later", words["call_later"])]
        entries += [("repeat", words["say_again"].split(",")[-1]), ("ack", words["ack"])]
        entries += [("tags", words["correct"]), ("objection", words["wrong"])]
        entries += [("close", words["over"]), ("close", words["out"])]
        entries += [("own", words["again"]), ("own", words["spell"])]
    entries += ((meaning, entry) for meaning, listed in lists.items() for entry in listed)
    entries += (("courtesy", filler) for filler in vocabulary.fillers)
    for meaning, entry in entries:
        if spoken := keys(entry):
            yield _Phrase(meaning, spoken, tuple(map(asking_forms, spoken)))


def _clauses(text: str) -> Iterator[tuple[list[Token], bool]]:
    """The tokens between punctuation marks, and whether a question mark ends them."""
    clause: list[Token] = []
    for token in tokenise(text):
        in_number = clause and clause[-1].numeral and token.numeral and len(token.gap) == 1
        if clause and token.after_pause and not in_number:
            yield clause, "?" in token.gap
            clause = []
        clause.append(token)
    if clause:
        yield clause, "?" in clause[-1].after or text.rstrip().endswith("?")


def _number(tokens: Sequence[Token]) -> tuple[str, int]:
    """The digits of the number that begins here, and how many tokens it takes."""
    words: list[str] = []
    length = 0
    for at, token in enumerate(tokens):
        if numbers.is_number(token.key) and (not at or _IN_A_NUMBER.fullmatch(token.gap)):
            words.append(token.key)
            length = at + 1
        elif token.key not in IN_A_NUMBER_WORDS:
            break
    return numbers.read(words), length


def _is_letter_of_code(tokens: Sequence[Token]) -> bool:
    """The `D` of `D16`."""
    first = tokens[0].key
    return len(first) == 1 and len(tokens) > 1 and tokens[1].numeral and not tokens[1].gap


def _with_letters_joined(pieces: list[RequestPiece]) -> list[RequestPiece]:
    """`Delta` and `1-6` are the one value `d16`."""
    joined: list[RequestPiece] = []
    for piece in pieces:
        before = joined[-1] if joined and joined[-1].clause == piece.clause else None
        lettered = before and before.kind == "value" and re.fullmatch("[a-z]", before.key)
        if before and lettered and piece.kind == "value" and piece.key.isdigit():
            joined[-1] = replace(before, key=before.key + piece.key)
        else:
            joined.append(piece)
    return joined
