"""The further an answer is from the model's words, the less its reading can be trusted.

In a freely worded answer, only a wrong value or a contrary is a sure fault. Whatever rests on how
its words hang together is not understood instead, which is never a pass either.
"""

from collections.abc import Sequence

from trainer.grading.comparing.links import EXTRA, MISSING, NOT_UNDERSTOOD, UnitMatch
from trainer.grading.meaning.background import Background
from trainer.grading.reading.units import Unit

#: With this many words of its own, an answer is no longer failed for a fault of each kind. Raising
#: one fails more wrong answers, and more right ones.
_MOST_OWN_WORDS = {
    "wrong_value.role": 2,
    "wrong_meaning.role": 2,
    "wrong_meaning.word": 2,
    EXTRA: 3,
    MISSING: 3,
    "wrong_meaning": 3,
    "wrong_meaning.done": 3,
    "wrong_meaning.pending": 3,
    "wrong_meaning.added": 4,
    "wrong_meaning.lost": 4,
    "wrong_meaning.negation": 4,
    "extra_content.contrary": 4,
    "extra_content.hedge": 4,
    "extra_content.untrue": 4,
}


def weigh_faults(
    links: Sequence[UnitMatch],
    wanted: Sequence[Unit],
    given: Sequence[Unit],
    background: Background,
) -> None:
    """Turn the faults that rest on a doubtful reading into NOT_UNDERSTOOD.

    Outside a call there is nobody to ask again, so a lone readback keeps its faults.
    """
    if not background.speaker:
        return
    known = {unit.key for unit in wanted} | background.senses.lexicon.labels.keys()
    own_words = sum(unit.key not in known and not unit.is_value for unit in given)
    is_exchange = sum(link.case == "wrong_value.role" for link in links) > 1
    for link in links:
        is_free = link.case in _MOST_OWN_WORDS and own_words >= _MOST_OWN_WORDS[link.case]
        if is_free and not _is_about_values(link, is_exchange):
            link.case = NOT_UNDERSTOOD


def _is_about_values(link: UnitMatch, is_exchange: bool) -> bool:
    """A value that is lost or added, or two that changed places, are sure in any wording."""
    if link.case in (MISSING, EXTRA):
        return any(unit.is_value for unit in (*link.expected, *link.said))
    return is_exchange and link.case == "wrong_value.role"
