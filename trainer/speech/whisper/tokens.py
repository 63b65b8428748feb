"""Whisper's vocabulary: text to tokens and back, by byte-pair encoding."""

import base64
import itertools
import json
import re
from collections.abc import Iterable
from pathlib import Path

#: Every token below this one is a piece of text.
END = 50257
START = 50258
ITALIAN = 50274
TRANSCRIBE = 50359
NO_SPEECH = 50362
NO_TIMESTAMPS = 50363
#: All that the decoder is ever told before it writes.
OPENING = (START, ITALIAN, TRANSCRIBE, NO_TIMESTAMPS)
#: The longest sequence that the decoder takes, opening included.
MAX_TOKENS = 448

#: No token spans two of these stretches. The English contractions are part of Whisper's rule.
_STRETCH = re.compile(r"'(?:[stmd]|re|ve|ll)| ?[^\W\d_]+| ?\d+| ?(?:[^\s\w]|_)+|\s+(?!\S)|\s+")
_BYTE_VALUES = 256


def vocabulary_file(tokenizer: Path) -> bytes:
    """The text tokens of a `tokenizer.json` in their order, one a line, in Base64."""
    numbers = json.loads(tokenizer.read_bytes())["model"]["vocab"]
    # The file writes a printable byte as itself, and the others as the characters from 256 on.
    printable = [*range(ord("!"), ord("~") + 1), *range(ord("¡"), ord("¬") + 1)]
    printable += range(ord("®"), _BYTE_VALUES)
    others = [byte for byte in range(_BYTE_VALUES) if byte not in printable]
    byte_of = {chr(byte): byte for byte in printable}
    byte_of |= {chr(_BYTE_VALUES + index): byte for index, byte in enumerate(others)}
    pieces = sorted(numbers, key=numbers.get)[:END]
    return b"\n".join(base64.b64encode(bytes(map(byte_of.__getitem__, each))) for each in pieces)


class Tokeniser:
    """The pieces of text that the decoder writes."""

    def __init__(self, file: Path) -> None:
        self.pieces = [base64.b64decode(line) for line in file.read_bytes().split(b"\n")]
        self._numbers = {piece: number for number, piece in enumerate(self.pieces)}

    def text(self, tokens: Iterable[int]) -> str:
        """What the tokens spell."""
        return b"".join(self.pieces[token] for token in tokens).decode("utf-8", "ignore")

    def tokens(self, text: str) -> list[int]:
        """The tokens that Whisper was taught to write for `text`."""
        return [token for stretch in _STRETCH.findall(text) for token in self._merged(stretch)]

    def _merged(self, stretch: str) -> list[int]:
        """Join neighbours while any pair is a token, the lowest number first."""
        parts = [bytes([byte]) for byte in stretch.encode("utf-8", "ignore")]
        while len(parts) > 1:
            joined = [self._numbers.get(a + b, END) for a, b in itertools.pairwise(parts)]
            if min(joined) == END:
                break
            first = joined.index(min(joined))
            parts[first : first + 2] = [parts[first] + parts[first + 1]]
        return [self._numbers[part] for part in parts]
