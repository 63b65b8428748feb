"""Who has done their homework. It is worked out from the saved calls, and never stored."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from trainer.classroom.model import AssignedCall, Assignment
from trainer.course import Attempt
from trainer.dialogue import LEVELS

HomeworkState = Literal["not_started", "started", "done", "done_late"]


@dataclass(frozen=True)
class HomeworkCall:
    """One trainee's tries at one assigned call."""

    assigned: AssignedCall
    tries: int
    counted: Attempt | None
    """The first pass that meets the homework's terms."""
    latest: Attempt | None


@dataclass(frozen=True)
class HomeworkProgress:
    """One trainee in one piece of homework."""

    calls: tuple[HomeworkCall, ...]
    state: HomeworkState


def homework_progress(homework: Assignment, practised: Sequence[Attempt]) -> HomeworkProgress:
    """`practised` are all of a trainee's calls, oldest first."""
    since_set = [each for each in practised if each.started >= homework.opens]
    calls = tuple(_progress_in(call, homework.voice_only, since_set) for call in homework.calls)
    passes = [call.counted for call in calls if call.counted]
    if len(passes) == len(calls):
        is_late = any(each.started > homework.due for each in passes)
        return HomeworkProgress(calls, "done_late" if is_late else "done")
    has_tried = any(call.tries for call in calls)
    return HomeworkProgress(calls, "started" if has_tried else "not_started")


def _progress_in(
    assigned: AssignedCall, voice_only: bool, practised: Sequence[Attempt]
) -> HomeworkCall:
    part = (assigned.scenario, assigned.role)
    tries = [each for each in practised if (each.scenario, each.role) == part]
    levels = LEVELS[LEVELS.index(assigned.level) :]
    passes = (each for each in tries if each.verdict == "pass" and each.level in levels)
    counted = next((each for each in passes if each.spoken or not voice_only), None)
    return HomeworkCall(assigned, len(tries), counted, tries[-1] if tries else None)
