"""What a trainee's calls prove. A pass that was spoken without the script proves the most."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, get_args

from trainer.course.model import Lesson, LessonCall
from trainer.dialogue import LEVELS
from trainer.store.queries import DatedVerdict

#: From the weakest to the strongest:
#: - `untried`: there is no call;
#: - `tried`: no call was passed;
#: - `guided`: passed with the words on the screen;
#: - `typed`: passed without them, but one turn or more was typed;
#: - `recorded`: passed in a recording made elsewhere, where a script may have been read;
#: - `spoken`: passed by voice, without the script.
Evidence = Literal["untried", "tried", "guided", "typed", "recorded", "spoken"]
EVIDENCE: tuple[Evidence, ...] = get_args(Evidence)


@dataclass(frozen=True)
class Proof:
    """One trainee's strongest result in one part of one scenario."""

    evidence: Evidence
    call: int
    """The row number of the newest call with that result, for `queries.summaries`."""
    attempts: int


Proofs = Mapping[LessonCall, Proof]


def evidence_of(outcome: DatedVerdict) -> Evidence:
    """What one call proves."""
    if outcome.verdict != "pass":
        return "tried"
    if outcome.level == "guided":
        return "guided"
    if outcome.level not in LEVELS:
        return "recorded"
    return "spoken" if outcome.mode == "spoken" else "typed"


def proofs_by_trainee(outcomes: Iterable[DatedVerdict]) -> dict[str, Proofs]:
    """By each trainee's `name_key`. The outcomes come oldest first."""
    grouped: dict[tuple[str, str, str], list[DatedVerdict]] = {}
    for outcome in outcomes:
        grouped.setdefault((outcome.trainee, outcome.scenario, outcome.role), []).append(outcome)
    proofs: dict[str, dict[LessonCall, Proof]] = {}
    for (trainee, scenario, role), attempts in grouped.items():
        best = max(reversed(attempts), key=_strength)
        proof = Proof(evidence_of(best), best.seq, len(attempts))
        proofs.setdefault(trainee, {})[LessonCall(scenario, role)] = proof
    return dict(proofs)


def strongest(proofs: Proofs, calls: Iterable[LessonCall]) -> tuple[Evidence, int]:
    """The strongest evidence among some calls, and how many of them have it."""
    found = Counter(proofs[call].evidence for call in calls if call in proofs)
    best: Evidence = max(found, key=EVIDENCE.index, default="untried")
    return best, found[best]


def most_practised(paths: Mapping[str, Sequence[Lesson]], everyone: Iterable[Proofs]) -> str:
    """The key of the path that holds the most of these trainees' calls; the first, in a tie."""
    practised = Counter(call for proofs in everyone for call in proofs)

    def held(key: str) -> int:
        calls = {call for lesson in paths[key] for call in lesson.calls}
        return sum(practised[call] for call in calls)

    return max(paths, key=held)


def _strength(outcome: DatedVerdict) -> tuple[int, bool]:
    evidence = evidence_of(outcome)
    is_passed_by_ear = evidence != "tried" and outcome.level == "exam"
    return EVIDENCE.index(evidence), is_passed_by_ear
