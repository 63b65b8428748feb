"""Which trainees need help."""

from collections.abc import Sequence

from trainer.store import queries
from trainer.store.model import CallVerdict
from trainer.store.store import Store

#: What a call weighs against the one that came after it.
_FADING = 0.85
#: A trainee needs help from this weighted share of calls not passed.
_LEAST_SHARE = 0.25
#: The share starts from this many imagined passes, so that one bad first call tops no list.
_BENEFIT_OF_DOUBT_CALLS = 1


def struggling(store: Store, where: queries.Filter, count: int) -> dict[str, list[CallVerdict]]:
    """Their latest `count` verdicts by their names, the weakest trainee first.

    A call that was given up counts as not passed. One that the sound did not settle is left out.
    """
    recent = queries.recent_verdicts(store, where, count, without="unclear")
    shares = {name: _share_not_passed(verdicts) for name, verdicts in recent.items()}
    weakest_first = sorted(shares, key=lambda name: -shares[name])
    return {name: recent[name] for name in weakest_first if shares[name] >= _LEAST_SHARE}


def _share_not_passed(verdicts: Sequence[CallVerdict]) -> float:
    not_passed = total = 0.0
    for verdict in verdicts:
        not_passed = not_passed * _FADING + (verdict != "pass")
        total = total * _FADING + 1
    return not_passed / (total + _BENEFIT_OF_DOUBT_CALLS)
