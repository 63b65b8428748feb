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
    """How often each (kind, key) is at fault in one turn.

    Every finding counts for its code. A rule, a letter or a digit counts once in a turn, so that
    one bad turn does not look like a habit.
    """
    faults = reviewed_turn.faults
    counts = Counter(("code", finding.code) for finding in faults)
    counts.update({("rule", finding.rule) for finding in faults if finding.rule})
    slipped = {character for finding in faults for character in _slipped_characters(finding)}
    counts.update(("digit" if each.isdigit() else "letter", each) for each in slipped)
    if reviewed_turn.ruling and reviewed_turn.ruling.fault:
        named = ("code", reviewed_turn.ruling.fault)
        counts[named] = max(1, counts[named])
    return counts


def _slipped_characters(finding: Finding) -> Iterator[str]:
    texts = (finding.expected[:_MAX_VALUE_CHARACTERS], finding.heard[:_MAX_VALUE_CHARACTERS])
    expected, heard = ("".join(_VALUE.findall(text)) for text in texts)
    if finding.code == "letter_not_spelled":
        yield from (character for character in expected if character.isalpha())
    elif finding.code == "wrong_value" and _is_slip(expected, heard):
        yield from _differing(expected, heard)


def _differing(expected: str, heard: str) -> list[str]:
    if sorted(expected) == sorted(heard):
        return [right for right, said in zip(expected, heard, strict=True) if right != said]
    edits = Levenshtein.editops(expected, heard)
    return [expected[edit.src_pos] for edit in edits if edit.tag != "insert"]


def _is_slip(expected: str, heard: str) -> bool:
    """Whether this value was attempted and nearly said.

    Other words, another value or a value broken off show no weakness in any one character.
    """
    if not heard:
        return False
    distance = Levenshtein.distance(expected, heard)
    if len(expected) != len(heard):
        return distance == 1
    is_reordered = sorted(expected) == sorted(heard)
    return is_reordered or distance <= max(1, len(expected) // 2)
