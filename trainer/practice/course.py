"""Which call a trainee should hold next."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from trainer.core.text import Text, msg, msg_n
from trainer.dialogue import exercises
from trainer.rulebook.library import Library
from trainer.rulebook.scenario import Scenario
from trainer.store import Store, queries

#: Faults in the recent calls from which a letter, a digit or a rule is a weak point.
_WEAK = 2
#: After this many passes in a row the course moves on, whatever went wrong before them.
_RECOVERED = 2
_WEAK_POINT_KINDS = ("letter", "digit", "rule")
_FIRST = msg("A good one to begin with.")
_NEXT = msg("The next one in the course.")
_AGAIN = msg("You did not pass it last time.")
_OLDEST = msg("You have not held it for the longest.")


@dataclass(frozen=True)
class Suggestion:
    """A call, and why."""

    scenario: Scenario
    reason: Text


def suggest(library: Library, store: Store, trainee: str, rulebook: str = "") -> Suggestion:
    """A call for the trainee's weakest point; else one that they failed; else the next one.

    With no `rulebook`, it keeps to that of their latest call.
    """
    progress = queries.progress(store, trainee)
    everything = library.scenarios()
    held = [scenario for scenario in everything if scenario.id in progress]
    held.sort(key=lambda scenario: progress[scenario.id].last_at)
    rulebook = rulebook or (held[-1] if held else everything[0]).rulebook
    course = [scenario for scenario in everything if scenario.rulebook == rulebook] or everything
    held = [scenario for scenario in held if scenario.rulebook == course[0].rulebook]
    if not held:
        return Suggestion(next((s for s in course if not s.drill), course[0]), _FIRST)
    recent = queries.recent_verdicts(store, queries.Filter(trainee), _RECOVERED)
    if any("fail" in verdicts for verdicts in recent.values()):
        # Not the call just held; and the familiar ones first, so that only one thing is hard.
        others = [*held[:-1], *(s for s in course if s.id not in progress)]
        if found := _for_weak_point(others, queries.weak_points(store, trainee)):
            return found
    if failed := [scenario for scenario in held if progress[scenario.id].last == "fail"]:
        return Suggestion(failed[0], _AGAIN)
    if new := [s for s in course if s.id not in progress or not progress[s.id].passes]:
        return Suggestion(new[0], _NEXT)
    return Suggestion(held[0], _OLDEST)


def _for_weak_point(
    scenarios: Sequence[Scenario], faults: Mapping[str, Mapping[str, int]]
) -> Suggestion | None:
    """Letters and digits come before rules, since every wrong value also breaks a rule."""
    points = [
        (kind, key, count) for kind in _WEAK_POINT_KINDS for key, count in faults[kind].items()
    ]
    for kind, key, count in sorted(points, key=lambda point: (point[0] == "rule", -point[2])):
        for scenario in scenarios if count >= _WEAK else ():
            # A drill is graded as a readback too, but it does not teach one.
            teaches = kind != "rule" or not scenario.drill or key in scenario.rules
            if teaches and key in getattr(exercises(scenario), f"{kind}s"):
                return Suggestion(scenario, _why(kind, key, count))
    return None


def _why(kind: str, key: str, count: int) -> Text:
    if kind == "letter":
        return msg_n(
            "It exercises the letter {key}, which went wrong {count} time in your recent calls.",
            "It exercises the letter {key}, which went wrong {count} times in your recent calls.",
            count,
            key=key,
        )
    if kind == "digit":
        return msg_n(
            "It exercises the digit {key}, which went wrong {count} time in your recent calls.",
            "It exercises the digit {key}, which went wrong {count} times in your recent calls.",
            count,
            key=key,
        )
    return msg_n(
        "It exercises the rule {key}, which went wrong {count} time in your recent calls.",
        "It exercises the rule {key}, which went wrong {count} times in your recent calls.",
        count,
        key=key,
    )
