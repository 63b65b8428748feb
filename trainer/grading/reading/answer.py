"""Reads what was said, typed or heard, into units."""

import re
from collections.abc import Iterable
from dataclasses import replace

from rapidfuzz.distance import OSA

from trainer.grading.heard import Word
from trainer.grading.reading import figures
from trainer.grading.reading.expected import LONGEST_NAME, abbreviates_numero, with_saints
from trainer.grading.reading.expected_index import ExpectedIndex
from trainer.grading.reading.figures import AND, Figure
from trainer.grading.reading.units import DECIMAL, PARTED, Unit, lettered
from trainer.italian import grammar, numbers, spelling
from trainer.italian.tokens import MAX_CHARACTERS, Token, fold, tokenise

#: Unknown sounds up to this many letters and seconds are a hesitation. Raising either fails fewer
#: right readbacks, and lets more short added words go unnoticed.
_SHORT_LETTERS = 3
_SHORT_SECONDS = 0.7
_UNKNOWN = "?"
"""Begins the key of unknown sounds, so that it equals no word's."""
#: What turns the sound of a digit into a number said whole: `nove`, `novanta`.
_NUMBER_ENDINGS = ("anta", "enta", "dici", "ento", "mila")
_LONGEST_CODE = 6
_BEFORE_SEI = ("dove", "quando", "ti")
_AFTER_SEI = ("pronto", "pronta")
_AFTER_TYPED_SEI = ("fermo", "ferma", "autorizzato", "autorizzata", "in", "a", "al")
"""Before these `sei` is the verb. In speech, the second kind could follow one digit too many."""
_DRAWL = re.compile(r"(.)\1+")
_HUM = re.compile("[aeiouh]*m*")


def heard_tokens(words: Iterable[Word]) -> list[Token]:
    """A recogniser's words as tokens."""
    tokens: list[Token] = []
    for word in words:
        if word.known:
            pieces = tokenise(word.text[:MAX_CHARACTERS])
        else:
            pieces = [Token(word.text, _UNKNOWN + fold(word.text), known=False)]
        tokens += (
            replace(piece, start=word.start, end=word.end, doubtful=word.doubtful)
            for piece in pieces
        )
    return tokens


def read_answer(tokens: list[Token], guide: ExpectedIndex) -> list[Unit]:
    """Every unit of an answer, in order."""
    tokens = figures.with_doubles(with_saints(tokens, guide.lexicon.lettered))
    return _Reader(tokens, guide).units()


class _Reader:
    def __init__(self, tokens: list[Token], guide: ExpectedIndex) -> None:
        self._tokens, self._guide, self._lexicon = tokens, guide, guide.lexicon
        self._vocabulary = guide.lexicon.vocabulary
        figures.with_ordinals(tokens, self._vocabulary.roman, self._lexicon.months)
        self._units: list[Unit] = []
        self._last: Unit | None = None
        """The last unit that counts."""

    def units(self) -> list[Unit]:
        at = 0
        while at < len(self._tokens):
            if figures.is_figure(self._tokens, at) and not self._is_no_number(at):
                at = self._add_numbers(at)
                continue
            unit = (
                self._sounds(at)
                or self._joined(at)
                or self._phrase(at)
                or self._wrong_letter(at)
                or self._word(at)
            )
            if not unit.counts and self._guide.kinds.get(unit.key):
                unit.kind, unit.soft = self._guide.kinds[unit.key], True
            self._add(unit)
            at += len(unit.tokens)
        return self._units

    def _add(self, unit: Unit) -> None:
        self._units.append(unit)
        if unit.counts:
            self._last = unit

    def _word_at(self, at: int) -> str:
        return self._tokens[at].key if 0 <= at < len(self._tokens) else ""

    def _key(self, at: int) -> str:
        return self._lexicon.key(self._word_at(at))

    def _is_no_number(self, at: int, within: bool = False) -> bool:
        """`within` a run of figures, only a typed pause can set an article apart."""
        apart = not within or self._tokens[at].after_pause
        return (apart and self._is_article(at)) or self._is_verb_sei(at)

    def _is_verb_sei(self, at: int) -> bool:
        """`ho un ordine 1, sei pronto?`"""
        if self._word_at(at) != "sei" or figures.is_figure(self._tokens, at + 1):
            return False
        if self._word_at(at - 1) in _BEFORE_SEI:
            return True
        if self._word_at(at + 1) in self._guide.kinds:
            return False
        if self._word_at(at + 1) in _AFTER_SEI:
            return True
        typed_apart = self._tokens[at].after_pause and at > 0 and self._tokens[at - 1].numeral
        return typed_apart and self._word_at(at + 1) in _AFTER_TYPED_SEI

    def _is_article(self, at: int) -> bool:
        """`uno scambio`, `uno smottamento`."""
        if self._word_at(at) != "uno" or not grammar.takes_uno(self._word_at(at + 1)):
            return False
        last = None if self._tokens[at].after_pause else self._last
        numbered = last and (last.is_value or last.key in self._lexicon.labels)
        return not (numbered or figures.is_figure(self._tokens, at + 1) or "1" in self._guide.kinds)

    def _add_numbers(self, start: int) -> int:
        tokens, last = self._tokens, self._last
        run = figures.run(tokens, start, self._follow)
        end = run[-1].at + 1
        followed = self._word_at(end) in self._lexicon.small and figures.is_figure(tokens, end + 1)
        beside = followed or (last and last.kind == "number")
        at = start
        once = self._guide.said_once(run)
        for piece, value in self._guide.split(once, last.key if last else "", not beside):
            self._units += (Unit("filler", t.key, (t,)) for t in tokens[at : piece[0].at])
            at = piece[-1].at + 1
            marks = {figure.mark for figure in piece[1:]} - {""}
            unit = figures.number(tokens, piece, DECIMAL if marks == {DECIMAL} else PARTED)
            if value:
                unit.key = value.key.removeprefix(value.letter)
                unit.parts, unit.mark = value.parts, value.mark
            else:
                unit.key = unit.mark.join(unit.parts)
            self._add(self._with_letter(unit))
        return end

    def _follow(self, run: list[Figure]) -> Figure | None:
        at, mark = self._after_hesitation(run[-1].at + 1), ""
        before = self._last.key if self._last else ""
        if self._word_at(at) == AND and self._guide.awaits_minutes(run, before):
            at, mark = at + 1, AND
        if not figures.is_figure(self._tokens, at) or self._is_no_number(at, within=True):
            return None
        return Figure(at, self._word_at(at), mark, self._tokens[at].after_pause)

    def _after_hesitation(self, at: int) -> int:
        while at < len(self._tokens) and self._hesitates(at):
            at += 1
        return at

    def _with_letter(self, number: Unit) -> Unit:
        """The number joined to the letter before it, if they are one value."""
        last, guide = self._last, self._guide
        if not last or last.kind not in ("letter", "name", "word"):
            return number
        at = len(self._units) - 1
        while self._units[at].kind == "filler":
            at -= 1
        if self._units[at] is not last:
            return number
        if last.kind != "letter":
            # Any word for its first letter: `Catanzaro quattro due`.
            letter = last.key[0].upper()
            listed = last.key in guide.kinds or last.key in self._lexicon.plain
            if listed or letter + number.key not in guide.codes:
                return number
            last.letter, last.unspelled = letter, True
        elif last.key in guide.kinds and last.key + number.key not in guide.codes:
            return number
        between = self._units[at + 1 :]
        del self._units[at:]
        return lettered(last, number, between)

    def _hesitates(self, at: int) -> bool:
        token = self._tokens[at]
        if not token.known:
            return (self._is_short(token) or self._is_false_start(at)) and not self._is_suspect(at)
        ordinary = self._lexicon.kind(token.key) == "word"
        if ordinary and self._is_false_start(at) and not spelling.is_word(token.key):
            return True
        short = _DRAWL.sub(r"\1", token.key)
        drawled = short != token.key and (short in self._lexicon.fillers or short in ("e", "m"))
        return token.key in self._lexicon.fillers or (
            drawled and token.key not in self._guide.words
        )

    def _is_false_start(self, at: int) -> bool:
        """`fer`, before `fermare`."""
        start, word = self._word_at(at).removeprefix(_UNKNOWN), self._word_at(at + 1)
        begun = len(start) > 2 and start != word and word.startswith(start) and start.isalpha()
        return begun and not (numbers.is_number(start) or start in self._guide.words)

    def _is_short(self, token: Token) -> bool:
        sounds = spelling.sound(token.key.removeprefix(_UNKNOWN))
        brief = (token.end or 0) - (token.start or 0) <= _SHORT_SECONDS
        return (brief and len(sounds) <= _SHORT_LETTERS) or bool(sounds and _HUM.fullmatch(sounds))

    def _is_suspect(self, at: int) -> bool:
        """Whether short unknown sounds could be a negation, a prefix or more of a number."""
        sounds = spelling.sound(self._word_at(at).removeprefix(_UNKNOWN))
        after = self._word_at(at + 1)
        if spelling.is_negation(sounds):
            return True
        before_word = after and self._lexicon.kind(after) in ("word", "polar")
        if before_word and spelling.is_prefix(sounds) and not numbers.is_number(after):
            return len(sounds) > 1 or sounds + after in self._vocabulary.opposites
        follows = at > 0 and figures.is_figure(self._tokens, at - 1)
        endings = map(spelling.sound, _NUMBER_ENDINGS)
        if follows and any(OSA.distance(sounds, ending) <= 1 for ending in endings):
            return True
        beside = follows or numbers.is_number(after)
        digits = map(spelling.sound, numbers.DIGITS)
        return beside and any(OSA.distance(sounds, d) <= len(sounds) - 2 for d in digits)

    def _sounds(self, at: int) -> Unit | None:
        token = self._tokens[at]
        if self._hesitates(at):
            longer = self._phrase(at) if token.known else None  # `grazie mille`
            is_filler = longer and longer.kind == "filler"
            return longer if is_filler else Unit("filler", token.key, (token,))
        if token.known:
            return None
        return Unit("unknown", token.key, (token,), suspect=self._is_short(token))

    def _joined(self, at: int) -> Unit | None:
        """A name of several words, a word typed as two, or a prefix parted from its word."""
        tokens, guide = self._tokens[at : at + LONGEST_NAME], self._guide
        for count in range(len(tokens), 1, -1):
            words = [token.key for token in tokens[:count]]
            joined = "".join(words)
            kind, apart = guide.kinds.get(joined), (words[0], words[1]) not in guide.pairs
            if kind == "name" or (apart and joined in self._vocabulary.opposites):
                return Unit(kind or "polar", joined, tuple(tokens[:count]))
            if apart and joined in guide.words and min(map(len, words)) > 2:
                plain = all(self._lexicon.kind(word) == "word" for word in words)
                if plain and not any(map(numbers.is_number, words)):
                    return Unit("word", self._lexicon.key(joined), tuple(tokens[:count]))
        return None

    def _phrase(self, at: int) -> Unit | None:
        for phrase, end in self._lexicon.phrases.at(self._tokens, at):
            tokens = tuple(self._tokens[at:end])
            # Words that the expected text keeps apart stay apart: `30 chilometri, ora 18:04`.
            apart = phrase.kind == "word" and phrase.words[:2] in self._guide.pairs
            if phrase.key in self._guide.kinds or not (phrase.weak or apart):
                letter = phrase.key if phrase.kind == "letter" else ""
                return Unit(phrase.kind, phrase.key, tokens, letter=letter)
        return None

    def _wrong_letter(self, at: int) -> Unit | None:
        """A letter given by its name, by a city, or as `bi come Bologna`."""
        for phrase, end in self._lexicon.wrong_letters.at(self._tokens, at):
            explained = (
                self._word_at(end) == "come" and self._word_at(end + 1)[:1] == phrase.key.lower()
            )
            if explained and (
                phrase.key in self._guide.code_letters or phrase.key in self._guide.kinds
            ):
                end += 2
            elif not self._is_letter(phrase.key, at, end):
                continue
            tokens = tuple(self._tokens[at:end])
            return Unit("letter", phrase.key, tokens, letter=phrase.key, unspelled=True)
        return None

    def _is_letter(self, letter: str, at: int, end: int) -> bool:
        token, guide = self._tokens[at], self._guide
        if token.text.endswith("'") or abbreviates_numero(self._tokens, at):
            return False
        after = self._after_hesitation(end)
        numbered = figures.is_figure(self._tokens, after)
        if numbered and not self._tokens[after].gap:
            return True
        before = self._word_at(at - 1)
        ordinary = token.key in self._lexicon.small or token.key in self._lexicon.plain
        if not ordinary and token.key not in guide.kinds:
            return numbered or letter in guide.kinds or len(token.key) == 1
        if (self._last.key if self._last else "", letter) in guide.lone_letters:
            return True
        if not numbered:
            return False
        run = figures.run(self._tokens, after, self._follow)
        digits = "".join(map(numbers.read, figures.groups(run)))
        if self._key(at - 1) in self._lexicon.lettered:
            measured = self._key(run[-1].at + 1) in (*self._lexicon.measures, "km")
            expected = (before, token.key) in guide.pairs and letter + digits not in guide.codes
            return not measured and not expected
        coded = any(letter + digits[:n] in guide.codes for n in range(1, _LONGEST_CODE))
        return coded and digits not in guide.kinds

    def _is_yes(self, at: int) -> bool:
        """`sì`, which is often typed as the pronoun `si`."""
        token = self._tokens[at]
        return token.text.lower() != token.key or bool(token.after) or at == len(self._tokens) - 1

    def _word(self, at: int) -> Unit:
        token, lexicon = self._tokens[at], self._lexicon
        key = self._vocabulary.forms.get(token.key, token.key)
        if key == "un" and self._key(at + 1) in lexicon.measures and "1" in self._guide.kinds:
            return Unit("number", "1", (token,), parts=("1",))
        if key == "si" and self._is_yes(at):
            return Unit("word", key, (token,), soft=True)
        if key == "sei":
            return Unit("word", key, (token,))
        if key == "uno" or abbreviates_numero(self._tokens, at):
            return Unit("minor", key, (token,))
        kind = lexicon.kind(token.key)
        if kind == "word":
            titled = self._key(at - 1) in lexicon.titles and not spelling.is_infinitive(key)
            listed = key in lexicon.plain or (spelling.is_word(key) and not titled)
            kind = self._guide.kinds.get(key) or ("word" if listed else "name")
        elif token.text.lower() == "né":
            kind = "negation"
        # In speech, `no, sbagliato` is `non sbagliato`.
        objects = key == "non" and lexicon.openings.get(self._word_at(at + 1)) == "wrong"
        return Unit(kind, key, (token,), suspect=objects and token.start is not None)
