"""What a recogniser should listen for: the expected words, and all that could stand instead."""

import functools
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace

from trainer.grading.expectation import Expectation
from trainer.grading.heard import Listening, Slot
from trainer.grading.meaning.likely_words import likely_words
from trainer.grading.reading import fields, locutions
from trainer.grading.reading.expected import ParsedExpected, model_of
from trainer.grading.reading.lexicon import Lexicon
from trainer.grading.reading.units import DECIMAL, Unit
from trainer.italian import numbers
from trainer.italian.tokens import fold, keys
from trainer.rulebook.loading.vocabulary_files import load_vocabulary
from trainer.rulebook.vocabulary import CLOSES, OPENINGS, Book, Vocabulary

_DECIMAL_MARK = Slot("word", ("virgola", "punto", "più"))
_PARTING_MARK = Slot("minor", ("e",))
_NUMBER_WORDS = (*numbers.DIGITS, *numbers.PARTS)
#: It may be said before any number, and would otherwise be heard as digits.
_NUMBER_LABEL = "numero"


def listening_for(*expectations: Expectation, open_fields: Collection[str] = ()) -> Listening:
    """A sentence for each right wording. In `open_fields` any value is as likely as another."""
    sentences: list[tuple[Slot, ...]] = []
    words: list[str] = []
    for expectation in expectations:
        vocabulary = expectation.vocabulary
        words += _always(vocabulary)
        words += _lowered(expectation.book.places)
        for text in (expectation.text, *expectation.alternatives):
            sentences.append(_Slots(model_of(text, vocabulary), expectation, open_fields).all())
        for text in (wording for item in expectation.items for wording in item.wordings):
            words += _spoken(_Slots(model_of(text, vocabulary), expectation, ()).all())
        words += likely_words(expectation)
    if not expectations:
        words += _always(load_vocabulary())
    sentences = list(dict.fromkeys(sentences))
    words += (word for sentence in sentences for word in _spoken(sentence))
    return Listening(tuple(sentences), tuple(dict.fromkeys(words)))


@functools.lru_cache(maxsize=8)
def _always(vocabulary: Vocabulary) -> tuple[str, ...]:
    books = vocabulary.books.values()
    phrases = (phrase for book in books for phrase in book.locutions.values())
    locution_words = (word for phrase in phrases for word in phrase.replace(",", " ").split())
    return _lowered(
        (
            *_NUMBER_WORDS,
            *_letter_forms(vocabulary),
            *locution_words,
            *vocabulary.common,
            _NUMBER_LABEL,
        )
    )


@functools.lru_cache(maxsize=8)
def _letter_forms(vocabulary: Vocabulary) -> tuple[str, ...]:
    letters = vocabulary.alphabet.values()
    wrong = (form for letter in letters for form in (*letter.names, *letter.cities))
    return _lowered((*(letter.words[0] for letter in letters), *wrong))


def _spoken(sentence: Sequence[Slot]) -> Iterator[str]:
    """The words of a sentence that may be said out of their place, with their opposites."""
    for slot in sentence:
        if slot.kind != "minor":
            yield from slot.forms
        if slot.kind == "polar":
            yield from slot.rivals


def _lowered(words: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(word.lower() for word in words))


def _others(words: Iterable[str], forms: Sequence[str]) -> tuple[str, ...]:
    right = set(map(fold, forms))
    return tuple(word for word in _lowered(words) if fold(word) not in right)


class _Slots:
    """The spoken places of one wording."""

    def __init__(
        self, model: ParsedExpected, expectation: Expectation, opened: Collection[str]
    ) -> None:
        self._model, self._book = model, expectation.book
        self._lexicon: Lexicon = model.lexicon
        self._vocabulary = model.lexicon.vocabulary
        located = fields.locate(model, expectation.fields) if opened else {}
        self._open = {unit for unit, field in located.items() if field.name in opened}
        turn = locutions.expected_turn(model.units, self._book)
        self._locutions = dict.fromkeys(turn.openings, OPENINGS) | dict.fromkeys(
            turn.closes, CLOSES
        )
        self._names = [unit.text for unit in model.units if unit.kind == "name"]

    def all(self) -> tuple[Slot, ...]:
        slots: list[Slot] = []
        units = self._model.all
        for at, unit in enumerate(units):
            new = self._slots(unit, at)
            if unit in self._open and unit.is_value:
                new = _opened(new)
            elided = units[at - 1] if at and not unit.tokens[0].gap else None
            if elided and elided.text.endswith("'"):
                slots.pop()
                new[:1] = _elided(elided, new[0])
            slots += new
        return tuple(slots)

    def _slots(self, unit: Unit, at: int) -> list[Slot]:
        if unit.kind not in ("number", "letter"):
            return [self._name(unit, at) if unit.is_value else self._word(unit, at)]
        slots = []
        if unit.letter:
            word = self._vocabulary.alphabet[unit.letter].words[0].lower()
            slots.append(Slot("letter", (word,), _others(_letter_forms(self._vocabulary), [word])))
        if unit.whole:
            return [*slots, _whole(unit)]
        for index, part in enumerate(unit.parts):
            if index:
                slots.append(_DECIMAL_MARK if unit.mark == DECIMAL else _PARTING_MARK)
            slots += map(_digit, part)
        return slots

    def _name(self, unit: Unit, at: int) -> Slot:
        book, vocabulary = self._book, self._vocabulary
        forms = _lowered((_said(unit), *self._lexicon.aliases.get(unit.key, ())))
        if unit.kind == "month":
            return Slot("name", forms, _others(vocabulary.months, forms))
        before, after = (self._key(at + step) for step in (-1, 1))
        listed = [names for names in _lists(book) if unit.key in map(fold, names)]
        led = before in vocabulary.before_names | vocabulary.to or before in self._lexicon.titles
        calls = after == "da" or after in self._lexicon.openings
        if not (unit.key in self._lexicon.aliases or led or calls or unit in self._open):
            return Slot("word", forms)
        rivals = [name for names in listed or _lists(book) for name in names]
        return Slot("name", forms, _others((*rivals, *self._names[: len(rivals)]), forms))

    def _word(self, unit: Unit, at: int) -> Slot:
        lexicon, forms = self._lexicon, (_said(unit),)
        if unit in self._locutions:
            books = self._vocabulary.books.values()
            others = (b.locutions[meaning] for b in books for meaning in self._locutions[unit])
            return Slot("locution", forms, _others(others, forms))
        if (unit.key == "da" or unit.key in self._vocabulary.to) and self._leads_to_value(at):
            return Slot("word", forms, (_turned(forms[0]),))
        if not unit.counts:
            return Slot("minor", ("numero",) if unit.text.lower() == "n" else forms)
        if unit.kind == "negation" or unit.key in lexicon.contrasts:
            return Slot("polar", forms, _others(lexicon.contrasts.get(unit.key, ()), forms))
        if group := lexicon.equivalents_of(unit):
            spoken = [form for form in _lowered(group[1:]) if not {"km", "kmh"} & {*keys(form)}]
            spoken.sort(key=lambda form: form != forms[0])
            return Slot("word", tuple(spoken))
        if unit.key == "fra":
            return Slot("word", _lowered((*forms, "fra", "tra")))
        return Slot("word", forms)

    def _key(self, at: int) -> str:
        units = self._model.all
        return units[at].key if 0 <= at < len(units) else ""

    def _leads_to_value(self, at: int) -> bool:
        following = self._model.all[at + 1 : at + 3]
        if following and following[0].key in self._lexicon.labels:
            following = following[1:]
        return bool(following) and following[0].is_value


def _lists(book: Book) -> tuple[tuple[str, ...], ...]:
    return book.places, book.people


def _said(unit: Unit) -> str:
    """A unit's words in lower case, without the punctuation between them."""
    words = (
        token.text.lower() if token.gap == "" else " " + token.text.lower() for token in unit.tokens
    )
    return "".join(words).strip()


def _turned(preposition: str) -> str:
    """`dal` for `al`, and `al` for `dal`."""
    return preposition[1:] if preposition[0] == "d" else "da" + preposition[1:].removeprefix("d")


@functools.cache
def _digit(digit: str) -> Slot:
    word = numbers.DIGITS[int(digit)]
    return Slot("digit", (word,), tuple(other for other in numbers.DIGITS if other != word))


def _whole(unit: Unit) -> Slot:
    """A number that is printed as a word, or in Roman numerals."""
    first = unit.tokens[bool(unit.letter)]
    if fold(first.text) == first.key:
        forms = [" ".join(token.text for token in unit.tokens[bool(unit.letter) :]).lower()]
        return Slot("word", tuple(forms), _others(_NUMBER_WORDS, forms))
    value = int(unit.parts[0])
    forms = [*numbers.ORDINALS[value - 1 : value], numbers.whole(value)]
    return Slot("name", tuple(forms), _others((*numbers.ORDINALS, *_NUMBER_WORDS[:21]), forms))


def _opened(slots: list[Slot]) -> list[Slot]:
    """The same places with no value favoured, and one place for a run of digits."""
    found: list[Slot] = []
    for slot in slots:
        if slot is _DECIMAL_MARK:
            found.append(slot)
        elif slot is not _PARTING_MARK and not (found and found[-1].kind == slot.kind == "digit"):
            found.append(replace(slot, forms=(), rivals=tuple(sorted({*slot.forms, *slot.rivals}))))
    return found


def _elided(first: Unit, slot: Slot) -> list[Slot]:
    """`d'` and `uscita` are one spoken word."""
    text = first.text.lower()
    if slot.kind in ("digit", "letter") or not slot.forms:
        return [Slot("word", (text + "o",)), slot] if first.counts else [slot]
    forms = tuple(text + form for form in slot.forms)
    rivals = tuple(text + rival if rival[0] in "aeiou" else rival for rival in slot.rivals)
    kind = "word" if first.counts and slot.kind == "minor" else slot.kind
    return [Slot(kind, forms if first.counts else forms + slot.forms, rivals)]
