"""Which letters, digits and rules come back, and on which day.

A slip makes its point due on the next day. From that day on, each unscripted pass that exercises
it puts it further off. It is gone after one such pass for each slip, and three at most.
"""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta

from trainer.core.text import Text, msg_n
from trainer.course.progress import Attempt
from trainer.dialogue import Script, exercises
from trainer.rulebook.library import Library
from trainer.rulebook.scenario import Scenario
from trainer.store import Store, queries
from trainer.store.slips import faults_by_call

REVIEW_GAPS_DAYS = (1, 3, 7)
SLIPS_KEPT_DAYS = 60
MAX_REVIEWS_SHOWN = 3

_KINDS = ("letter", "digit", "rule")
_SEEDS_TRIED = 40
_SEEDS_PER_ATTEMPT = 100
"""The seeds that are tried move on with every call, so that a review is never the same twice."""
_SPELLED_VALUE = re.compile(r"[A-Z\d.:-]+")


@dataclass(frozen=True)
class Review:
    """A weak point that is due, and a call that has it."""

    kind: str
    """`letter`, `digit` or `rule`."""
    key: str
    slips: int
    scenario: Scenario
    role: str
    seed: int

    @property
    def reason(self) -> Text:
        """What went wrong, and how often."""
        if self.kind == "letter":
            return msg_n(
                "The letter {key} went wrong {count} time.",
                "The letter {key} went wrong {count} times.",
                self.slips,
                key=self.key,
            )
        if self.kind == "digit":
            return msg_n(
                "The digit {key} went wrong {count} time.",
                "The digit {key} went wrong {count} times.",
                self.slips,
                key=self.key,
            )
        return msg_n(
            "The rule {key} went wrong {count} time.",
            "The rule {key} went wrong {count} times.",
            self.slips,
            key=self.key,
        )


def due_reviews(
    library: Library, store: Store, trainee: str, attempts: Sequence[Attempt], today: date
) -> list[Review]:
    """What is due today among these attempts' slips, the commonest first. No call comes twice."""
    known = set(library.ids())
    oldest = today - timedelta(SLIPS_KEPT_DAYS)
    recent = [each for each in attempts if each.scenario in known and each.day >= oldest]
    slips = _slips(store, trainee, recent)
    reviews: dict[str, Review] = {}
    for (kind, key), failed in sorted(slips.items(), key=lambda point: -len(point[1])):
        due = _due_day(library, kind, key, failed, recent)
        if due and due <= today and len(reviews) < MAX_REVIEWS_SHOWN:
            review = _review(library, kind, key, failed, len(attempts) * _SEEDS_PER_ATTEMPT)
            reviews.setdefault(review.scenario.id, review)
    return list(reviews.values())


def _slips(
    store: Store, trainee: str, attempts: Sequence[Attempt]
) -> dict[tuple[str, str], list[Attempt]]:
    """For each kind and key, the attempt of each of its slips, oldest first."""
    slips: defaultdict[tuple[str, str], list[Attempt]] = defaultdict(list)
    by_call = faults_by_call(store, queries.Filter(trainee))
    for attempt in attempts:
        for (kind, key), count in by_call.get(attempt.id, {}).items():
            if kind in _KINDS:
                slips[kind, key] += [attempt] * count
    return slips


def _due_day(
    library: Library, kind: str, key: str, failed: Sequence[Attempt], attempts: Sequence[Attempt]
) -> date | None:
    """None once the point has been shown often enough."""
    first_gap, *gaps = REVIEW_GAPS_DAYS[: len(failed)]
    due = failed[-1].day + timedelta(first_gap)
    for attempt in attempts:
        if attempt.day >= due and _shows(library, attempt, kind, key, failed[-1]):
            if not gaps:
                return None
            due = attempt.day + timedelta(gaps.pop(0))
    return due


def _shows(library: Library, attempt: Attempt, kind: str, key: str, slip: Attempt) -> bool:
    """Whether a call shows that the trainee can do it now."""
    if attempt.verdict != "pass" or attempt.level == "guided":
        return False
    if kind == "rule":
        return (attempt.scenario, attempt.role) == (slip.scenario, slip.role)
    return _has(library.get(attempt.scenario), attempt.role, attempt.values, key)


def _has(scenario: Scenario, role: str, values: Mapping[str, str], character: str) -> bool:
    """Whether this party has to say a letter or a digit in a call with these values."""
    steps = [step for step in scenario.main_path() if step.by == role]
    names = {name.partition(".")[0] for step in steps for name in step.say.fields}
    words = [word for name in names for word in values.get(name, "").split()]
    return any(character in word and _SPELLED_VALUE.fullmatch(word) for word in words)


def _review(
    library: Library, kind: str, key: str, failed: Sequence[Attempt], first_seed: int
) -> Review:
    """A letter or a digit comes back in a drill; a rule in the call where it was broken."""
    slipped_in = library.get(failed[-1].scenario)
    for drill in _drills(library, slipped_in.rulebook, key) if kind != "rule" else ():
        for seed in range(first_seed, first_seed + _SEEDS_TRIED):
            if _has(drill, drill.role, Script(drill, seed, {}).values, key):
                return Review(kind, key, len(failed), drill, drill.role, seed)
    return Review(kind, key, len(failed), slipped_in, failed[-1].role, first_seed)


def _drills(library: Library, rulebook: str, character: str) -> list[Scenario]:
    """The drills that can have a character. Those by ear come first: a readback is by ear."""
    drills = [each for each in map(library.get, library.ids(rulebook)) if each.drill]
    exercised = {each.id: exercises(each) for each in drills}
    fitting = [
        each
        for each in drills
        if character in exercised[each.id].letters | exercised[each.id].digits
    ]
    return sorted(fitting, key=lambda each: each.role == each.start.by)
