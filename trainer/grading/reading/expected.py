"""Reads an expected text: which of its words are values, and which are mere words."""

import functools
import itertools
import re
from dataclasses import replace

from trainer.grading.reading import figures
from trainer.grading.reading.figures import Figure
from trainer.grading.reading.lexicon import Lexicon, Phrase, lexicon_of
from trainer.grading.reading.units import DECIMAL, PARTED, Kind, Unit, gather, lettered
from trainer.italian import grammar, numbers
from trainer.italian.spelling import is_infinitive, is_word
from trainer.italian.tokens import Token, fold, tokenise
from trainer.rulebook.vocabulary import Vocabulary

LONGEST_NAME = 4
"""The most words that are taken together as one name."""

_ACCENTED: dict[str, Kind] = {"ne": "negation", "si": "word"}
"""Small words that an accent turns into words that count."""
_MOST_LETTERS = 3
_SENTENCE_END = re.compile(r"[.!?:«\"“]")


class ParsedExpected:
    """An expected text as units. It is shared, so nothing may change it."""

    def __init__(self, text: str, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.all = _Reader(text, lexicon).units()
        """Every unit, in order."""
        if not any(unit.counts for unit in self.all):
            for unit in self.all:
                unit.kind = "word"
        self.units, self.tail = gather(self.all)
        """The units that count, and the small words after the last."""


@functools.lru_cache(maxsize=256)
def model_of(text: str, vocabulary: Vocabulary) -> ParsedExpected:
    """The reading of an expected text. Raises TrainerError if the text is too long."""
    return ParsedExpected(text, lexicon_of(vocabulary))


class _Reader:
    def __init__(self, text: str, lexicon: Lexicon) -> None:
        self._lexicon, self._vocabulary = lexicon, lexicon.vocabulary
        self._tokens = self._with_letters_apart(with_saints(tokenise(text), lexicon.lettered))
        figures.with_ordinals(self._tokens, self._vocabulary.roman, lexicon.months)
        self._capitals = not any(map(str.islower, text.replace("km/h", "").replace("LdS", "")))
        self._units: list[Unit] = []

    def units(self) -> list[Unit]:
        at = 0
        while at < len(self._tokens):
            unit = self._number(at) or self._phrase(at) or self._word(at)
            at += len(unit.tokens)
            self._add(unit)
        return self._units

    def _add(self, unit: Unit) -> None:
        last = self._units[-1] if self._units and not unit.tokens[0].after_pause else None
        if last and last.kind == "letter" and unit.kind == "number":
            self._units[-1] = lettered(last, unit)
        elif last and self._is_one_name(last, unit):
            self._units[-1] = Unit("name", last.key + unit.key, last.tokens + unit.tokens)
        else:
            self._units.append(unit)

    def _is_one_name(self, last: Unit, unit: Unit) -> bool:
        """`San Nazzaro` and `De Rossi`, but not `Lugano Rossi`."""
        if not last.kind == unit.kind == "name" or len(last.tokens + unit.tokens) > LONGEST_NAME:
            return False
        listed = last.key in self._lexicon.aliases or unit.key in self._lexicon.aliases
        return last.key in grammar.NAME_PARTICLES or not listed

    def _with_letters_apart(self, tokens: list[Token]) -> list[Token]:
        """The letters of `AB12` as a token each."""
        found: list[Token] = []
        for token, after in zip(tokens, [*tokens[1:], None], strict=False):
            code = after and after.numeral and not after.gap and token.text.isupper()
            short = 1 < len(token.text) == len(token.key) <= _MOST_LETTERS
            if code and short and token.key not in self._lexicon.equivalents:
                gaps = [token.gap, *[""] * _MOST_LETTERS]
                found += (Token(c, fold(c), gap) for c, gap in zip(token.text, gaps, strict=False))
            else:
                found.append(token)
        return found

    def _key(self, at: int) -> str:
        return self._lexicon.key(self._tokens[at].key) if 0 <= at < len(self._tokens) else ""

    def _number(self, at: int) -> Unit | None:
        tokens = self._tokens
        if not figures.is_figure(tokens, at) or self._is_article(at):
            return None
        run = figures.run(tokens, at, self._follow)
        marks = [figure.mark for figure in run if figure.mark]
        time = at > 0 and tokens[at - 1].key in grammar.BEFORE_TIMES
        unit = figures.number(tokens, run, DECIMAL if marks == [DECIMAL] and not time else PARTED)
        # Only a number that is printed as a word may be said as one.
        words = (fold(tokens[figure.at].text) for figure in run)
        unit.whole = any(not word.isdigit() and word not in numbers.DIGITS for word in words)
        return unit

    def _is_article(self, at: int) -> bool:
        after_value = self._units and self._units[-1].is_value
        labels = self._lexicon.labels
        return (
            self._tokens[at].key == "uno"
            and self._key(at + 1) in labels
            and self._key(at + 1).startswith("sc")
            and not (after_value or self._key(at - 1) in labels)
        )

    def _follow(self, run: list[Figure]) -> Figure | None:
        tokens, at = self._tokens, run[-1].at + 1
        if not figures.is_figure(tokens, at) or tokens[at].after_pause:
            return None
        last, token = tokens[at - 1], tokens[at]
        if figures.is_digit(last.key) and figures.is_digit(token.key):
            hyphens = [t.gap == "-" for t in tokens[at - 1 : at + 2] if t.numeral]
            joined = token.gap == "-" or not any(hyphens[len(run) == 1 :])
        else:
            joined = numbers.parse("".join(figure.word for figure in run) + token.key) is not None
        return Figure(at, token.key) if joined else None

    def _phrase(self, at: int) -> Unit | None:
        for phrase, end in self._lexicon.phrases.at(self._tokens, at):
            tokens = tuple(self._tokens[at:end])
            if not any(token.after_pause for token in tokens[1:]) and self._fits(phrase, tokens):
                letter = phrase.key if phrase.kind == "letter" else ""
                return Unit(phrase.kind, phrase.key, tokens, letter=letter)
        return None

    def _fits(self, phrase: Phrase, tokens: tuple[Token, ...]) -> bool:
        first = tokens[0]
        if phrase.weak:
            return len(tokens) == 1 and self._lexicon.abbreviates(first)
        if phrase.kind == "name" and first.text.islower() and len(tokens) == 1:
            return not is_word(first.key)
        return True

    def _word(self, at: int) -> Unit:
        token, lexicon = self._tokens[at], self._lexicon
        kind = lexicon.kind(token.key)
        if token.key == "uno" or abbreviates_numero(self._tokens, at):
            return Unit("minor", token.key, (token,))
        if token.key in grammar.NAME_PARTICLES and self._begins_name(at):
            return Unit("name", token.key, (token,))
        if self._is_letter(at):
            return Unit("letter", token.key.upper(), (token,), letter=token.key.upper())
        if token.key in _ACCENTED and token.text.lower() != token.key:
            kind = _ACCENTED[token.key]
        elif kind in ("word", "polar") and self._is_name(at):
            return Unit("name", token.key, (token,))
        return Unit(kind, self._vocabulary.forms.get(token.key, token.key), (token,))

    def _begins_name(self, at: int) -> bool:
        text = self._tokens[at].text
        titled = len(text) > 1 and text.istitle() and not self._capitals
        return titled and not self._starts_sentence(at) and self._before_name(at)

    def _before_name(self, at: int) -> bool:
        return any(
            after.text.istitle()
            and not after.after_pause
            and len(after.key) > 1
            and self._key(at + 1) not in self._lexicon.plain
            and not any(
                p.kind == "letter" for p, _ in self._lexicon.phrases.at(self._tokens, at + 1)
            )
            for after in self._tokens[at + 1 : at + 2]
        )

    def _is_letter(self, at: int) -> bool:
        token, around = self._tokens[at], self._tokens[max(0, at - 1) : at + 2]
        if token.text.upper() not in self._vocabulary.alphabet:
            return False
        after = self._tokens[at + 1] if at + 1 < len(self._tokens) else None
        if token.key not in grammar.VOWEL_WORDS or not token.gap or (after and not after.gap):
            return True
        if all(len(other.text) == 1 and not other.numeral for other in around):
            return token.text.isupper()
        labelled = self._key(at - 1) in self._lexicon.lettered and not token.after_pause
        if self._capitals:
            numbered = after is None or after.after_pause or after.numeral
            return (labelled and numbered) or (at == 0 and all(t.numeral for t in self._tokens[1:]))
        ordinary = self._starts_sentence(at) or (self._before_name(at) and not labelled)
        return token.text.isupper() and not ordinary

    def _starts_sentence(self, at: int) -> bool:
        return at == 0 or bool(_SENTENCE_END.search(self._tokens[at].gap))

    def _is_name(self, at: int) -> bool:
        token, lexicon = self._tokens[at], self._lexicon
        before = "" if token.after_pause or not at else self._tokens[at - 1].key
        if self._key(at) in lexicon.plain:
            # A surname may be any word: `capomovimento Giusto`.
            titled = lexicon.key(before) in lexicon.titles and self._tokens[at - 1].text.islower()
            return titled and token.text.istitle() and token.key != "treno"
        led = before in self._vocabulary.before_names or lexicon.key(before) in lexicon.titles
        if token.text.islower():
            led = led and before not in self._vocabulary.minor
            return led and not is_word(token.key) and not is_infinitive(token.key)
        if self._capitals or token.text.isupper():
            led = led and before not in self._vocabulary.minor and not is_infinitive(token.key)
            return led or not is_word(token.key)
        if self._starts_sentence(at) and is_word(token.key):
            # `Fontana da Galli`, `Fontana, capito`, `San Nazzaro, binario 3`
            after = self._tokens[at + 1 : at + 3]
            named = [t.text.istitle() and not t.after_pause for t in after]
            return (
                self._key(at + 1) in lexicon.openings
                or (self._key(at + 1) == "da" and named[1:] == [True])
                or named[:1] == [True]
            )
        return True


def with_saints(tokens: list[Token], labels: frozenset[str]) -> list[Token]:
    """A copy with `S. Antonino` as `Sant'Antonino`, so that the S is no letter."""
    found = list(tokens)
    for at, (token, name) in enumerate(itertools.pairwise(tokens)):
        cased = name.text[:1].isupper() == token.text.isupper()
        letter = at and (tokens[at - 1].numeral or tokens[at - 1].key in labels)
        short = token.key == "s" and name.gap.strip() == "." and name.key.isalpha()
        if short and cased and not letter:
            text = "Sant'" if name.key[0] in "aeiou" else "Santa" if name.key[-1] == "a" else "San"
            found[at] = replace(token, text=text, key=fold(text), after="")
            found[at + 1] = replace(name, gap="" if text.endswith("'") else " ")
    return found


def abbreviates_numero(tokens: list[Token], at: int) -> bool:
    """Whether this is the `N.` or `n°` before a number."""
    return (
        tokens[at].key == "n"
        and figures.is_figure(tokens, at + 1)
        and tokens[at + 1].gap.strip() in (".", "°", ".°")
    )
