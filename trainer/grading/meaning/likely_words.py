"""The words that a trainee is likely to use in a turn that allows their own."""

from collections.abc import Iterator

from trainer.grading.expectation import Expectation
from trainer.grading.meaning.background import background_of
from trainer.grading.meaning.senses import SenseEntry
from trainer.italian import verbs

_SPOKEN_TENSES = ("infinitive", "present", "participle")


def likely_words(expectation: Expectation) -> tuple[str, ...]:
    """In lower case with accents: the words for what is expected, and for its contraries alike.

    Values are not among them, and a word-for-word turn has none.
    """
    if expectation.procedure == "protocollo":
        return ()
    background = background_of(expectation)
    concepts = sorted(background.interest.expected | background.interest.contrary)
    entries = (entry for name in concepts for entry in background.senses.entries.get(name, ()))
    return tuple(dict.fromkeys(word for entry in entries for word in _forms(entry)))


def _forms(entry: SenseEntry) -> Iterator[str]:
    first, *rest = entry.text.lower().split()
    yield from rest
    if verbs.is_infinitive(first):
        forms, short = verbs.conjugate(first), verbs.shortened(first)
        yield from (f.text for f in forms if f.tense in _SPOKEN_TENSES and f.text != short)
    else:
        yield first
