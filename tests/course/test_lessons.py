"""The built-in lessons, and a trainee's progress through them."""

from datetime import datetime

import pytest

from trainer.course import Attempt, Course, lesson_progress, next_step
from trainer.dialogue import LEVELS, Call
from trainer.rulebook.library import Library

LIBRARY = Library()
COURSE = Course(LIBRARY)
DRIVERS = {"pct": "MAC", "rct": "AdC"}


def attempt(scenario, level, verdict="pass", spoken=True, role="MAC"):
    return Attempt("id", scenario, role, level, verdict, spoken, datetime(2026, 3, 2).astimezone())


@pytest.mark.parametrize("rulebook", DRIVERS)
def test_the_drivers_path_reaches_every_call_that_has_a_driver(rulebook):
    driver = DRIVERS[rulebook]
    path = COURSE.lessons(rulebook, "driver")
    reached = {call.scenario for lesson in path for call in lesson.calls if call.role == driver}
    assert reached == {id for id in LIBRARY.ids(rulebook) if driver in LIBRARY.get(id).roles}
    assert len(path) >= 6
    assert LIBRARY.get(path[0].steps[0].scenario).drill
    assert LIBRARY.get(path[-1].steps[0].scenario).emergency


def test_every_call_is_on_some_jobs_path():
    paths = [COURSE.lessons(book, job.id) for book in DRIVERS for job in COURSE.jobs(book)]
    reached = {id for path in paths for lesson in path for id in lesson.scenarios}
    assert reached == set(LIBRARY.ids())


def test_every_lesson_climbs_through_the_levels_in_the_jobs_own_part():
    for book in DRIVERS:
        for job in COURSE.jobs(book):
            for lesson in COURSE.lessons(book, job.id):
                assert tuple(dict.fromkeys(step.level for step in lesson.steps)) == LEVELS
                for step in lesson.steps:
                    assert step.role in job.roles or LIBRARY.get(step.scenario).drill, lesson.id


def test_only_the_guided_level_prints_a_message_that_the_briefing_already_gives():
    arrived = LIBRARY.get("rct-arrived")
    printed = {level: Call(arrived, level=level).briefing.messages for level in LEVELS}
    assert printed == {
        "guided": ("DCO Merano, treno 7040 giunto a Stava",),
        "practice": (),
        "exam": (),
    }
    assert Call(LIBRARY.get("pct-order-1"), role="CMOV", level="exam").briefing.messages


def test_a_call_belongs_to_its_lesson():
    assert COURSE.lesson_of("pct-order-8", "MAC").id == "pct-orders"
    assert COURSE.lesson_of("no-such-call") is None


def test_a_pass_counts_for_its_level_and_the_easier_ones():
    lesson = COURSE.lesson("pct-first-call", "driver")
    attempts = [
        attempt("pct-open-call", "practice", spoken=False),
        attempt("pct-open-call", "exam", "fail"),
        attempt("pct-open-call", "exam", role="CMOV"),
    ]
    progress = lesson_progress(lesson, attempts)
    assert (progress.passed_steps, progress.done, progress.spoken) == (2, False, False)
    assert next_step([progress]) == (lesson, lesson.steps[2])

    progress = lesson_progress(lesson, [*attempts, attempt("pct-open-call", "exam")])
    assert (progress.done, progress.spoken, next_step([progress])) == (True, True, None)
