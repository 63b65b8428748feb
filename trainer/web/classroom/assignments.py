"""The instructor's requests: setting homework and exams, and seeing who has done what."""

from collections import Counter
from dataclasses import replace
from http import HTTPStatus
from typing import Annotated

from fastapi import Depends
from starlette.concurrency import run_in_threadpool

from trainer.accounts import Account
from trainer.audio.channel import Channel
from trainer.classroom.model import (
    MAX_ATTEMPTS,
    AssignedCall,
    Assignment,
    ClassroomError,
    ExamRules,
)
from trainer.core.text import msg
from trainer.course import Lesson
from trainer.dialogue import Call
from trainer.store.model import MAX_NAME_LENGTH, RecordError, clean_name, now
from trainer.web.classroom.attempts import end_attempt
from trainer.web.classroom.progress import ProgressReader, assignment_json
from trainer.web.language import Lang
from trainer.web.messages.classroom import (
    AssignmentChoices,
    AssignmentJson,
    AssignmentPage,
    AssignmentRow,
    CourseChoice,
    LessonChoice,
    NewAssignment,
    NewDueDate,
)
from trainer.web.rights import allow, instructor, school_only
from trainer.web.routing import new_router
from trainer.web.security import Refusal
from trainer.web.services import Services, ServicesDep
from trainer.web.visitor import VisitorDep

router = new_router()


def _named_assignment(services: ServicesDep, assignment: str) -> Assignment:
    if found := services.classroom.assignments.find(assignment):
        return found
    raise Refusal(HTTPStatus.NOT_FOUND, msg("There is no such homework or exam any more."))


_Assignment = Annotated[Assignment, Depends(_named_assignment)]


@router.get("/choices")
@allow(instructor, school_only)
def choices(services: ServicesDep, lang: Lang) -> AssignmentChoices:
    course = services.course
    courses: list[CourseChoice] = [
        {
            "job": job.id,
            "title": f"{rulebook.upper()} · {job.title(lang)}",
            "lessons": [_lesson(services, each, lang) for each in course.lessons(rulebook, job.id)],
        }
        for rulebook in services.library.vocabulary.books
        for job in course.jobs(rulebook)
    ]
    return {
        "classes": sorted({trainee.class_name for trainee in services.accounts.trainees()}),
        "courses": courses,
        "usual_noise": Channel().noise,
        "max_attempts": MAX_ATTEMPTS,
    }


@router.get("/assignments")
@allow(instructor, school_only)
def listed(services: ServicesDep, lang: Lang) -> list[AssignmentRow]:
    reader, rows = ProgressReader(services, lang, for_instructor=True), list[AssignmentRow]()
    for assignment in reversed(services.classroom.assignments.listed()):
        works = [reader.work(assignment, each) for each in _trainees_of(services, assignment)]
        progresses = (work["homework"] or work["exam"] for work in works)
        counts = Counter[str](progress["state"] for progress in progresses if progress)
        rows.append({"assignment": assignment_json(assignment), "counts": dict(counts)})
    return rows


@router.post("/assignments", status_code=HTTPStatus.CREATED)
@allow(instructor, school_only)
def add(services: ServicesDep, visitor: VisitorDep, new: NewAssignment) -> AssignmentJson:
    if not (trainees := services.accounts.trainees(new.class_name)):
        raise ClassroomError(msg("This class has no trainees. Add them under Accounts first."))
    rules = ExamRules(new.noise, new.attempts, new.pass_mark_percent)
    assignment = Assignment(
        title=_clean_title(new.title),
        class_name=trainees[0].class_name,
        calls=_calls(services, new),
        opens=new.opens or now(),
        due=new.due,
        voice_only=new.voice_only,
        author=visitor.author_name(),
        rules=rules if new.kind == "exam" else None,
    )
    services.classroom.assignments.add(assignment)
    return assignment_json(assignment)


@router.get("/assignments/{assignment}")
@allow(instructor, school_only)
def results(services: ServicesDep, named: _Assignment, lang: Lang) -> AssignmentPage:
    reader = ProgressReader(services, lang, for_instructor=True)
    return {
        "assignment": assignment_json(named),
        "calls": [reader.call(call) for call in named.calls],
        "trainees": [reader.work(named, trainee) for trainee in _trainees_of(services, named)],
    }


@router.post("/assignments/{assignment}/due", status_code=HTTPStatus.NO_CONTENT)
@allow(instructor, school_only)
def move_due_date(services: ServicesDep, named: _Assignment, new: NewDueDate) -> None:
    services.classroom.assignments.set_due(named, new.due)


@router.post("/assignments/{assignment}/close", status_code=HTTPStatus.NO_CONTENT)
@allow(instructor, school_only)
async def close(services: ServicesDep, named: _Assignment) -> None:
    """It is due now, and the attempts that are under way end as they stand."""
    await run_in_threadpool(services.classroom.assignments.set_due, named, min(named.due, now()))
    for trainee in await run_in_threadpool(_trainees_of, services, named):
        await end_attempt(services, named, trainee)


@router.delete("/assignments/{assignment}", status_code=HTTPStatus.NO_CONTENT)
@allow(instructor, school_only)
async def remove(services: ServicesDep, named: _Assignment) -> None:
    await close(services, named)
    await run_in_threadpool(services.classroom.assignments.remove, named.id)


@router.post("/assignments/{assignment}/attempts/{account}", status_code=HTTPStatus.NO_CONTENT)
@allow(instructor, school_only)
def grant_attempt(services: ServicesDep, named: _Assignment, account: int) -> None:
    if not (named.rules and any(each.id == account for each in _trainees_of(services, named))):
        raise Refusal(HTTPStatus.NOT_FOUND, msg("There is no such trainee here."))
    services.classroom.exams.grant_attempt(named, account)


def _trainees_of(services: Services, assignment: Assignment) -> list[Account]:
    """The class, and whoever made an attempt before leaving it."""
    examined = {attempt.account for attempt in services.classroom.exams.attempts_at(assignment)}
    class_key = assignment.class_name.casefold()
    return [
        trainee
        for trainee in services.accounts.trainees()
        if trainee.class_name.casefold() == class_key or trainee.id in examined
    ]


def _lesson(services: Services, lesson: Lesson, lang: str) -> LessonChoice:
    return {
        "id": lesson.id,
        "title": lesson.title(lang),
        "calls": [
            {
                "scenario": call.scenario,
                "role": call.role,
                "title": services.library.get(call.scenario).title(lang),
            }
            for call in lesson.calls
        ],
    }


def _calls(services: Services, new: NewAssignment) -> tuple[AssignedCall, ...]:
    """A lesson stands for its steps. An exam has each call once, by ear."""
    lessons = (services.course.lesson(id, new.job) for id in dict.fromkeys(new.lessons))
    steps = (step for lesson in lessons for step in lesson.steps)
    calls = [AssignedCall(step.scenario, step.role, step.level) for step in steps]
    for scenario, role in dict.fromkeys((each.scenario, each.role) for each in new.calls):
        checked = Call(services.library.get(scenario), role=role)
        calls.append(AssignedCall(checked.scenario.id, checked.role, new.level))
    if new.kind == "exam":
        calls = [replace(call, level="exam") for call in calls]
    return tuple(dict.fromkeys(calls))


def _clean_title(title: str) -> str:
    try:
        return clean_name(title)
    except RecordError as error:
        wanted = msg("Give a title of 1 to {limit} characters.", limit=MAX_NAME_LENGTH)
        raise ClassroomError(wanted) from error
