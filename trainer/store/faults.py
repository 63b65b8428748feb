"""What a fault counts against: its kind, its rule, and the letters and digits that went wrong."""

import re
from collections import Counter
from collections.abc import Iterator

from rapidfuzz.distance import Levenshtein

from trainer.grading.result import Finding
from trainer.store.reviewed import ReviewedTurn

KINDS = ("code", "rule", "letter", "digit")
#: A number, a decharacteration such as C42, or a letter alone.
_VALUE = re.compile(r"(?<![^\W\d])[A-Z0-9]+(?![^\W\d]|')")
#: Comparing takes the square of the length, and an imported finding may have any length.
_MAX_VALUE_CHARACTERS = 200


def tally(reviewed_turn: ReviewedTurn) -> Counter[tuple[str, str]]:
    """How often each (kind, key) is at fault in one turn."""
    counts = Counter(key for finding in reviewed_turn.faults for key in _keys(finding))
    if reviewed_turn.ruling and reviewed_turn.ruling.fault:
        counts["code", reviewed_turn.ruling.fault] = max(
            1, counts["code", reviewed_turn.ruling.fault]
        )
    return counts


def _keys(finding: Finding) -> Iterator[tuple[str, str]]:
    yield "code", finding.code
    if finding.rule:
        yield "rule", finding.rule
    texts = (finding.expected[:_MAX_VALUE_CHARACTERS], finding.heard[:_MAX_VALUE_CHARACTERS])
    expected, heard = ("".join(_VALUE.findall(text)) for text in texts)
    if finding.code == "letter_not_spelled":
        yield from (("letter", character) for character in expected if character.isalpha())
    elif finding.code == "wrong_value":
        for edit in Levenshtein.editops(expected, heard):
            if edit.tag != "insert":
                character = expected[edit.src_pos]
                yield "digit" if character.isdigit() else "letter", character
