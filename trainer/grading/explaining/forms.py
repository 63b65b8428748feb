"""An expected text as it is said: for the eye, and for a voice."""

from collections.abc import Callable, Sequence

from trainer.grading.reading.expected import abbreviates_numero, model_of
from trainer.grading.reading.lexicon import Lexicon
from trainer.grading.reading.units import DECIMAL, Unit
from trainer.italian import numbers
from trainer.italian.tokens import Token, clean, fold, tokenise
from trainer.rulebook.loading.vocabulary_files import load_vocabulary
from trainer.rulebook.vocabulary import Vocabulary


def radio_form(text: str, vocabulary: Vocabulary | None = None) -> str:
    """As the rulebook prints speech: `treno 9-4-3-0, segnale Charlie 4-2, ora 1-8:0-4`."""
    return _rewritten(text, vocabulary, on_radio)


def spoken_form(text: str, vocabulary: Vocabulary | None = None) -> str:
    """In words, with the punctuation kept: `treno nove quattro tre zero, Charlie quattro due`."""
    return _rewritten(text, vocabulary, _in_words)


def on_radio(units: Sequence[Unit], lexicon: Lexicon) -> str:
    """Some units of an expected text, in radio form."""

    def token(unit: Unit, at: int) -> str:
        text = unit.tokens[at].text
        if _is_bare_letter(unit, at):
            return alphabet_word(unit, lexicon)
        return "-".join(text) if unit.tokens[at].numeral else text

    return _joined(units, token)


def radio_words(units: Sequence[Unit], lexicon: Lexicon) -> str:
    """As `on_radio`, with the punctuation that follows the last word."""
    return on_radio(units, lexicon) + units[-1].tokens[-1].after if units else ""


def alphabet_word(unit: Unit, lexicon: Lexicon) -> str:
    """The prescribed word for a unit's letter."""
    return lexicon.vocabulary.alphabet[unit.letter].words[0]


def _in_words(units: Sequence[Unit], lexicon: Lexicon) -> str:
    tokens = [token for unit in units for token in unit.tokens]
    words: list[str] = []
    at = 0
    for unit in units:
        gap = unit.tokens[0].gap
        if words and words[-1] == "numero":
            gap = " "
        elif unit.is_value and unit.kind != "name" and gap in ("", "-"):
            gap = "" if words and words[-1].endswith("'") else " "
        if unit.kind == "minor" and abbreviates_numero(tokens, at):
            words += gap, "numero"
        else:
            words += gap or " " * (at > 0 and tokens[at - 1].numeral), _unit_in_words(unit, lexicon)
        at += len(unit.tokens)
    return "".join(words[1:])


def _unit_in_words(unit: Unit, lexicon: Lexicon) -> str:
    if (group := lexicon.equivalents_of(unit)) and fold(unit.text) == unit.key:
        return unit.text if fold(group[1]) == unit.key else group[1]
    if unit.whole and unit.text in numbers.ROMAN:
        value = int(unit.parts[0])
        return (
            numbers.ORDINALS[value - 1] if value <= len(numbers.ORDINALS) else numbers.whole(value)
        )
    if unit.whole or not (unit.parts or unit.letter):
        return unit.text
    parts = (" ".join(numbers.DIGITS[int(digit)] for digit in part) for part in unit.parts)
    digits = (" virgola " if unit.mark == DECIMAL else ", ").join(parts)
    if not unit.letter:
        return digits.capitalize() if unit.text[0].isupper() else digits
    bare = unit.parts or _is_bare_letter(unit, 0)
    return f"{alphabet_word(unit, lexicon) if bare else unit.text} {digits}".rstrip()


def _is_bare_letter(unit: Unit, at: int) -> bool:
    x_ray = len(unit.tokens) > 1 and unit.tokens[1].key == "ray"
    return bool(unit.letter) and at == 0 and len(unit.tokens[0].key) == 1 and not x_ray


def _joined(units: Sequence[Unit], form: Callable[[Unit, int], str]) -> str:
    pieces: list[str] = []
    before: Token | None = None
    for unit in units:
        for at, token in enumerate(unit.tokens):
            glued = before and not token.gap and not before.text.endswith("'")
            pieces += " " if glued else token.gap, form(unit, at)
            before = token
    return "".join(pieces[1:])


def _rewritten(
    text: str, vocabulary: Vocabulary | None, form: Callable[[Sequence[Unit], Lexicon], str]
) -> str:
    text, model = clean(text), model_of(text, vocabulary or load_vocabulary())
    if not model.all:
        return text
    tokens = tokenise(text)
    first, last = tokens[0].text, tokens[-1].text
    return text.partition(first)[0] + form(model.all, model.lexicon) + text.rpartition(last)[2]
