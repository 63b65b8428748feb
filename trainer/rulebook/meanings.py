"""What the words of a free answer mean. phraseology/meanings.yaml describes each section."""

from collections.abc import Mapping
from dataclasses import dataclass

CONCEPT_SECTIONS = ("actions", "states", "things", "qualities", "functions", "relations")
HELPERS = (
    "carries",
    "does",
    "happens",
    "must",
    "can",
    "cannot",
    "wants",
    "without",
    "cancels",
    "hedges",
    "light",
)
"""What a word can do to the word after it, or `light` for nothing."""
TRAITS = (
    "optional",
    "harmless",
    "binding",
    "directed",
    "two_sided",
    "permissions",
    "looks_ahead",
    "found_so",
    "whole_message",
    "definite",
    "no_echo",
    "leaves",
    "passes_through",
    "sets_moving",
    "takes_object",
    "travel",
)
OCCASIONS = (
    "readback",
    "message",
    "call",
    "emergency",
    "confirmation",
    "correction",
    "report",
    "route",
    "origin",
    "position",
    "aside",
)
"""The acts of a transmission, and the other kinds that meanings.yaml tells apart."""

Lists = Mapping[str, tuple[str, ...]]


@dataclass(frozen=True, eq=False, repr=False)
class Meanings:
    """A concept is named by its usual word, as it is written."""

    concepts: Mapping[str, Lists]
    """By section, the other words for each concept."""
    helpers: Lists
    traits: Mapping[str, frozenset[str]]
    """The concepts that have each trait."""
    contraries: Mapping[str, frozenset[str]]
    """The concepts that each one rules out."""
    negatives: Lists
    """The concepts whose negation says this one."""
    implies: Lists
    """Sentences that are true wherever a concept is."""
    may_add: Lists
    """Sentences that are never out of place, by occasion."""
