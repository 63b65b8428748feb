"""A trainee's own homework and exams."""

from http import HTTPStatus
from typing import Annotated

from fastapi import Depends

from trainer.accounts import Account
from trainer.classroom.model import Assignment
from trainer.core.text import msg
from trainer.store.model import now
from trainer.web.classroom.attempts import begin_attempt, end_attempt
from trainer.web.classroom.progress import ProgressReader, assignment_json
from trainer.web.language import Lang
from trainer.web.messages.classroom import ExamBriefing, ExamPage, OwnWork
from trainer.web.rights import allow, member, school_only
from trainer.web.routing import new_router
from trainer.web.security import Refusal
from trainer.web.services import Services, ServicesDep
from trainer.web.visitor import VisitorDep

router = new_router(prefix="/mine")


def _account(visitor: VisitorDep) -> Account:
    assert visitor.account, "every route here is for members of a school"
    return visitor.account


_Trainee = Annotated[Account, Depends(_account)]


def _own_exam(services: ServicesDep, trainee: _Trainee, exam: str) -> Assignment:
    for assignment in _assigned_to(services, trainee):
        if assignment.id == exam and assignment.rules:
            return assignment
    raise Refusal(HTTPStatus.NOT_FOUND, msg("You have no such exam."))


_Exam = Annotated[Assignment, Depends(_own_exam)]


def _assigned_to(services: Services, trainee: Account) -> list[Assignment]:
    """During an attempt that exam alone, even if the trainee has changed class meanwhile."""
    if attempt := services.classroom.exams.under_way(trainee.id):
        return [attempt.exam]
    if trainee.role != "trainee":
        return []
    return [
        assignment
        for assignment in services.classroom.assignments.listed()
        if assignment.class_name.casefold() == trainee.class_name.casefold()
        and assignment.opens <= now()
    ]


@router.get("")
@allow(member, school_only)
def own_work(services: ServicesDep, trainee: _Trainee, lang: Lang) -> OwnWork:
    reader = ProgressReader(services, lang, for_instructor=False)
    attempt = services.classroom.exams.under_way(trainee.id)
    return {
        "assignments": [
            {"assignment": assignment_json(each), "work": reader.work(each, trainee)}
            for each in _assigned_to(services, trainee)
        ],
        "exam_under_way": attempt.exam.id if attempt else None,
    }


@router.get("/exams/{exam}")
@allow(member, school_only)
def exam_page(services: ServicesDep, trainee: _Trainee, own: _Exam, lang: Lang) -> ExamPage:
    reason = services.classroom.exams.why_not_begin(own, trainee.id)
    return {
        "assignment": assignment_json(own),
        "exam": ProgressReader(services, lang, for_instructor=False).exam(own, trainee),
        "why_not_begin": reason(lang) if reason else None,
    }


@router.post("/exams/{exam}/begin", status_code=HTTPStatus.NO_CONTENT)
@allow(member, school_only)
async def begin(services: ServicesDep, trainee: _Trainee, own: _Exam) -> None:
    await begin_attempt(services, own, trainee)


@router.post("/exams/{exam}/call")
@allow(member, school_only)
def present_call(services: ServicesDep, trainee: _Trainee, own: _Exam, lang: Lang) -> ExamBriefing:
    """Asked twice, it gives the same call. The page's radio takes it up from there."""
    exams = services.classroom.exams
    *earlier, id = exams.draw_call(trainee, services.library, services.engine)
    header = services.store.get(id).header
    return {
        "id": id,
        "number": len(earlier) + 1,
        "title": header.title(lang),
        "situation": header.situation(lang) if header.situation else "",
    }


@router.post("/exams/{exam}/leave", status_code=HTTPStatus.NO_CONTENT)
@allow(member, school_only)
async def leave(services: ServicesDep, trainee: _Trainee, own: _Exam) -> None:
    await end_attempt(services, own, trainee)
