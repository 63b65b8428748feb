"""Cuts a text into words and numerals, each knowing where it stood."""

import functools
import re
import unicodedata
from dataclasses import dataclass

from trainer.core.errors import TrainerError
from trainer.core.text import msg

MAX_CHARACTERS = 5_000
"""The longest expected or typed text: about six minutes of speech."""

_TOKEN = re.compile(r"\d+|[^\W\d_]+'?")
_PLAIN = str.maketrans(
    dict.fromkeys("’‘ʼ´`′", "'") | dict.fromkeys("‐‑−", "-") | {"º": "°", "ß": "ss"}
)
_PAUSE = re.compile(r"[,.;:!?()–—]| - ")


@dataclass(frozen=True, slots=True)
class Token:
    """A word or a numeral. An elided word, such as `d'` in `d'uscita`, is a token by itself."""

    text: str
    key: str
    """The text in lower case, without accents or apostrophe."""
    gap: str = " "
    """The spaces and punctuation before it. Empty inside `C42` and `d'uscita`."""
    after: str = ""
    """The punctuation that belongs to it when it is shown."""
    start: float | None = None
    end: float | None = None
    known: bool = True
    """False for sounds that matched no word."""
    doubtful: bool = False

    @property
    def numeral(self) -> bool:
        """Whether it is written in figures."""
        return self.key.isdigit()

    @property
    def after_pause(self) -> bool:
        """Whether punctuation parts it from the token before."""
        return bool(_PAUSE.search(self.gap))


@functools.lru_cache(maxsize=8192)
def fold(text: str) -> str:
    """Lower case, with nothing but letters and ASCII digits."""
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(str(int(c)) if c.isdecimal() else c for c in letters if c.isalnum())


def tokenise(text: str) -> list[Token]:
    """The tokens of a text. Raises TrainerError if it is longer than MAX_CHARACTERS."""
    text = clean(text)
    found = [match for match in _TOKEN.finditer(text) if fold(match[0])]
    ends = [0, *(match.end() for match in found)]
    gaps = [text[end : match.start()] for end, match in zip(ends, found, strict=False)]
    gaps.append(text[ends[-1] :] + " ")
    return [
        Token(match[0], fold(match[0]), gaps[n] if n else " ", _trailing(gaps[n + 1]))
        for n, match in enumerate(found)
    ]


def keys(text: str) -> tuple[str, ...]:
    """The keys of a text's tokens."""
    return tuple(token.key for token in tokenise(text))


def written(tokens: "list[Token] | tuple[Token, ...]") -> str:
    """A run of tokens as it was written."""
    return "".join((token.gap if n else "") + token.text for n, token in enumerate(tokens))


def clean(text: str) -> str:
    """The text on one line, with plain apostrophes and no invisible characters."""
    if len(text) <= MAX_CHARACTERS:
        text = unicodedata.normalize("NFKC", text.translate(_PLAIN))
    if len(text) > MAX_CHARACTERS:
        raise TrainerError(
            msg(
                "the text has {length} characters, and the limit is {most}. "
                "Give one transmission at a time.",
                length=len(text),
                most=MAX_CHARACTERS,
            )
        )
    text = " ".join(text.split())
    return "".join(c for c in text if c.isprintable() and not unicodedata.combining(c))


def _trailing(gap: str) -> str:
    return gap.split(" ")[0] if " " in gap else ""
