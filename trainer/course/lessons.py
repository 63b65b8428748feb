"""Each rulebook's lessons in teaching order, and the path that a job takes through them."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, partial
from typing import TypeVar

from trainer.core.errors import TrainerError
from trainer.core.text import msg
from trainer.course.entries import read_entries
from trainer.course.glossary import Glossary
from trainer.course.lesson_file import MAX_ID_CHARACTERS, read_job, read_lesson
from trainer.course.model import Job, Lesson, LessonCall
from trainer.rulebook.library import Library
from trainer.rulebook.loading.node import Node, Problems, report

MAX_LESSONS = 100
"""In one rulebook."""
MAX_JOBS = 20

_ANY_JOB = Job("trainee", msg("Trainee"), ())
"""For a school's own rulebook that names no jobs."""

_Entry = TypeVar("_Entry")


class Course:
    """The lessons and the glossary of a library. They are read when first asked for.

    With `problems`, mistakes are collected there; otherwise the first is raised.
    """

    def __init__(self, library: Library, problems: Problems = None) -> None:
        self.library = library
        self.glossary = Glossary(library, problems)
        self._problems = problems

    def jobs(self, rulebook: str) -> list[Job]:
        """A rulebook's jobs. The first, the driver's, is the usual one."""
        return list(self._jobs[self.library.vocabulary.book(rulebook).id].values())

    def job(self, rulebook: str, id: str = "") -> Job:
        """One job, or the usual one if the rulebook has none of this id."""
        jobs = self.jobs(rulebook)
        return next((job for job in jobs if job.id == id), jobs[0])

    def lessons(self, rulebook: str = "", job: str = "") -> list[Lesson]:
        """The lessons in teaching order. With a job: its lessons, and its part in each call."""
        if not rulebook:
            return [each for book in self._lessons for each in self.lessons(book, job)]
        lessons = self._lessons[self.library.vocabulary.book(rulebook).id]
        if not job:
            return list(lessons)
        chosen = self.job(rulebook, job)
        return [self._for_job(lesson, chosen) for lesson in lessons if chosen.id in lesson.jobs]

    def lesson(self, id: str, job: str = "") -> Lesson:
        """One lesson, as it is for `job` if it is one of that job's. Raises TrainerError."""
        for lesson in self.lessons():
            if lesson.id == id:
                is_for_job = job in lesson.jobs
                return (
                    self._for_job(lesson, self.job(lesson.rulebook, job)) if is_for_job else lesson
                )
        raise TrainerError(
            msg(
                "There is no lesson '{id}'. `gsmr-trainer course` lists them.",
                id=id[:MAX_ID_CHARACTERS],
            )
        )

    def lesson_of(self, scenario: str, role: str = "") -> Lesson | None:
        """The lesson that teaches a call. Of several, the first for a job that plays `role`."""
        having = [lesson for lesson in self.lessons() if scenario in lesson.scenarios]
        for lesson in having:
            if any(role in self.job(lesson.rulebook, job).roles for job in lesson.jobs):
                return lesson
        return having[0] if having else None

    def read_all(self) -> None:
        """Read now what would be read on demand, so that every mistake comes to light."""
        glossary = self.glossary
        _ = (self._lessons, glossary.terms, glossary.articles, glossary.tables, glossary.phrases)

    @cached_property
    def _jobs(self) -> dict[str, dict[str, Job]]:
        return {
            book: self._read(book, "jobs", MAX_JOBS, read_job) or {_ANY_JOB.id: _ANY_JOB}
            for book in self.library.vocabulary.books
        }

    @cached_property
    def _lessons(self) -> dict[str, list[Lesson]]:
        found: dict[str, list[Lesson]] = {}
        for book, jobs in self._jobs.items():
            read = partial(read_lesson, rulebook=book, library=self.library, jobs=jobs)
            lessons = self._read(book, "lessons", MAX_LESSONS, read)
            taken = {lesson.id for others in found.values() for lesson in others}
            found[book] = self._in_order(lessons, self.library.teaching(book, "lessons"), taken)
        return found

    def _read(
        self, book: str, section: str, limit: int, read: Callable[[str, Node], _Entry]
    ) -> dict[str, _Entry]:
        nodes = self.library.teaching(book, section)
        return read_entries(nodes, section, limit, read, self._problems)

    def _in_order(
        self, lessons: dict[str, Lesson], nodes: dict[str, Node], taken: set[str]
    ) -> list[Lesson]:
        """As written, except that a lesson with `after` follows the one that it names."""
        order: list[str] = []
        for id in lessons:
            after = nodes[id].mapping().get("after")
            if id in taken:
                cause = msg("another rulebook has a lesson '{name}'; rename this one", name=id)
                report(nodes[id].error(cause), self._problems)
            elif not after:
                order.append(id)
            elif isinstance(after.value, str) and after.text() in order:
                order.insert(order.index(after.text()) + 1, id)
            else:
                cause = msg("'after' names no earlier lesson of this rulebook")
                report(after.unknown_name(cause, str(after.plain()), order), self._problems)
        return [lessons[id] for id in order]

    def _for_job(self, lesson: Lesson, job: Job) -> Lesson:
        """Calls in which only other jobs have a part are left out, unless a level has no other."""
        roles = {call.scenario: self._role(call, job) for call in lesson.calls}
        own_levels = {step.level for step in lesson.steps if roles[step.scenario]}
        steps = [
            replace(step, role=roles[step.scenario] or step.role)
            for step in lesson.steps
            if roles[step.scenario] or step.level not in own_levels
        ]
        for step in steps:
            roles[step.scenario] = step.role
        calls = [LessonCall(scenario, role) for scenario, role in roles.items() if role]
        return replace(lesson, steps=tuple(steps), calls=tuple(calls))

    def _role(self, call: LessonCall, job: Job) -> str | None:
        """The job's part in a call. In a call that is no job's, such as a drill, the usual part."""
        scenario = self.library.get(call.scenario)
        own = [role for role in job.roles if role in scenario.roles]
        if own:
            return call.role if call.role in own else own[0]
        jobs = self.jobs(scenario.rulebook)
        is_anybodys = not any(role in scenario.roles for other in jobs for role in other.roles)
        return call.role if is_anybodys else None
