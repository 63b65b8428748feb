"""Italian number words, from `zero` to the millions, joined or split."""

import functools
from collections.abc import Iterator, Sequence

DIGITS = tuple("zero uno due tre quattro cinque sei sette otto nove".split())
ORDINALS = tuple("primo secondo terzo quarto quinto sesto settimo ottavo nono decimo".split())
ROMAN = tuple("I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX XX".split())

_TEENS = """dieci undici dodici tredici quattordici quindici sedici diciassette diciotto
diciannove""".split()
_TENS = "venti trenta quaranta cinquanta sessanta settanta ottanta novanta".split()
#: The most words that one split number can have: `nove cento novanta nove mila ...`.
_MOST_PARTS = 12


def whole(value: int) -> str:
    """A number below a million as one word, without accents: `ottomiladuecentotrentotto`."""
    if value < 20:
        return (*DIGITS, *_TEENS)[value]
    if value < 100:
        tens, rest = _TENS[value // 10 - 2], value % 10
        return (tens[:-1] if rest in (1, 8) else tens) + (DIGITS[rest] if rest else "")
    size, one, many = (100, "cento", "cento") if value < 1000 else (1000, "mille", "mila")
    count, rest = divmod(value, size)
    return (one if count == 1 else whole(count) + many) + (whole(rest) if rest else "")


#: The words from which a recogniser can build any whole number below a million.
PARTS = (*map(whole, range(10, 100)), *map(whole, range(100, 1001, 100)), "mila")


@functools.lru_cache(maxsize=8192)
def parse(word: str) -> int | None:
    """The value of a folded number word, such as `ventotto` or `centottanta`; else None."""
    if word in _below_thousand():
        return _below_thousand()[word]
    for one, many, size in (("unmilione", "milioni", 1_000_000), ("mille", "mila", 1000)):
        head, found, tail = word.partition(one if word.startswith(one) else many)
        if found:
            count = 1 if found == one else _below_thousand().get(head, 0)
            rest = (parse(tail) or parse(tail.removeprefix("e")) or size) if tail else 0
            return count * size + rest if rest < size and (count > 1 or found == one) else None
    return None


def is_number(word: str) -> bool:
    """Whether a folded word is a number word, a numeral or a part such as `mila`."""
    return word.isdigit() or word in ("mila", "milioni") or parse(word) is not None


def read(words: Sequence[str]) -> str:
    """The digits of a run of number words, joining each split number as far as it goes."""
    digits, at = "", 0
    while at < len(words):
        at, piece = max(_pieces(words, at))
        digits += piece
    return digits


def can_read(words: Sequence[str], digits: str) -> bool:
    """Whether the run can mean these digits: `cento venti` is 120, but also 100 then 20."""
    reached: list[set[int]] = [{0}] + [set() for _ in words]
    for at in range(len(words)):
        for end, piece in _pieces(words, at) if reached[at] else ():
            reached[end] |= {n + len(piece) for n in reached[at] if digits.startswith(piece, n)}
    return len(digits) in reached[-1]


def _pieces(words: Sequence[str], at: int) -> Iterator[tuple[int, str]]:
    """Each number that can start at this word: where it ends, and its digits."""
    joined = words[at]
    value = parse(joined)
    yield at + 1, joined if joined.isdigit() else "000" if value is None else str(value)
    for end in range(at + 1, min(at + _MOST_PARTS, len(words))):
        joined += words[end]
        if (value := parse(joined)) is None:
            return
        yield end + 1, str(value)


@functools.cache
def _below_thousand() -> dict[str, int]:
    """Every spelling, with and without elision: `ventotto`, `ventiotto`, `ventun`."""
    small = {whole(value): value for value in range(100)}
    for n, tens in enumerate(_TENS, 2):
        small |= {tens + "uno": 10 * n + 1, tens + "otto": 10 * n + 8, tens[:-1] + "un": 10 * n + 1}
    words = dict(small)
    for hundreds in range(100, 1000, 100):
        head = whole(hundreds)
        words[head] = hundreds
        for word, value in small.items():
            if value:
                words[head + word] = hundreds + value
            if word[0] in "ou":
                words[head[:-1] + word] = hundreds + value
    return words
