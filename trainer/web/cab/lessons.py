"""The trainee's path, the lessons, and what explains their words."""

from http import HTTPStatus
from typing import Annotated

from fastapi import Query
from starlette.responses import Response

from trainer.core.text import msg
from trainer.course import LessonProgress, Review, StepProgress, attempts_of, lesson_progress
from trainer.course.model_call import model_call
from trainer.course.path import TraineePath, trainee_path
from trainer.rulebook.template import MAX_LENGTH
from trainer.store.comments import Comment, comments_for
from trainer.store.model import now
from trainer.web.cab.course import unfinished_call
from trainer.web.cab.sounds import Tuning, model_response
from trainer.web.language import Lang
from trainer.web.messages.cab import Titled
from trainer.web.messages.lessons import (
    DueReview,
    FurtherCall,
    GlossaryJson,
    GlossJson,
    LessonPage,
    NextStep,
    PathComment,
    PathLesson,
    PathPage,
    PathStep,
    RulebookChoice,
)
from trainer.web.rights import allow, member
from trainer.web.routing import new_router
from trainer.web.security import Refusal
from trainer.web.services import Services, ServicesDep
from trainer.web.visitor import VisitorDep

router = new_router()

_COMMENTS_SHOWN = 5


@router.get("/path")
@allow(member)
def path(
    services: ServicesDep,
    visitor: VisitorDep,
    lang: Lang,
    trainee: str = "",
    rulebook: str = "",
    job: str = "",
) -> PathPage:
    name, books = visitor.trainee_name(trainee), services.library.vocabulary.books
    # A browser may remember a school's own rulebook that this server does not have.
    known = rulebook if rulebook in books else ""
    found = trainee_path(services.course, services.store, name, now().date(), known, job)
    comments = comments_for(services.store, name, _COMMENTS_SHOWN)
    return {
        "usual_trainee": visitor.trainee_name(),
        "is_new": found.is_new,
        "books": [_rulebook(services, book, lang) for book in books],
        "rulebook": found.rulebook,
        "job": found.job.id,
        "lessons": [_lesson(services, each, lang) for each in found.lessons],
        "next": _next(services, found, lang),
        "reviews": [_review(review, lang) for review in found.reviews],
        "comments": [_comment(comment, lang) for comment in comments],
        "unfinished": unfinished_call(services, name, lang),
    }


@router.get("/lessons/{lesson_id}")
@allow(member)
def lesson(
    services: ServicesDep,
    visitor: VisitorDep,
    lang: Lang,
    lesson_id: str,
    trainee: str = "",
    job: str = "",
) -> LessonPage:
    course = services.course
    rulebook = course.lesson(lesson_id).rulebook
    job = course.job(rulebook, job).id
    found, on_path = course.lesson(lesson_id, job), course.lessons(rulebook, job)
    number = on_path.index(found) + 1 if found in on_path else None
    following: list[Titled] = [{"id": each.id, "title": each.title(lang)} for each in on_path]
    progress = lesson_progress(found, attempts_of(services.store, visitor.trainee_name(trainee)))
    lines = model_call(services.library, found)
    services.voice.prepare([line.words for line in lines if line.words], queue="lesson")
    reconstruction = services.library.get(found.steps[0].scenario).reconstruction
    return {
        "id": found.id,
        "rulebook": rulebook,
        "number": number,
        "title": found.title(lang),
        "rule": found.rule(lang),
        "reason": found.reason(lang),
        "articles": list(found.articles),
        "reconstruction": reconstruction(lang) if reconstruction else None,
        "model": [
            {
                "role": line.role,
                "own": line.role == found.steps[0].role,
                "words": line.words,
                "action": line.action(lang) if line.action else "",
            }
            for line in lines
        ],
        "steps": [_step(services, step, lang) for step in progress.steps],
        "further": _further_calls(services, progress, lang),
        "following": following[number] if number and number < len(following) else None,
    }


@router.get("/lessons/{lesson_id}/lines/{index}")
@allow(member)
def model_line(
    services: ServicesDep, lesson_id: str, index: int, channel: Tuning, job: str = ""
) -> Response:
    course = services.course
    job = course.job(course.lesson(lesson_id).rulebook, job).id
    lines = model_call(services.library, course.lesson(lesson_id, job))
    if not (0 <= index < len(lines) and lines[index].words):
        raise Refusal(HTTPStatus.NOT_FOUND, msg("This turn has no sound."))
    return model_response(services, lines[index].words, channel)


@router.get("/glossary")
@allow(member)
def glossary(services: ServicesDep, lang: Lang) -> GlossaryJson:
    found = services.course.glossary
    return {
        "terms": {term: meaning(lang) for term, meaning in found.terms.items()},
        "articles": {article: meaning(lang) for article, meaning in found.articles.items()},
    }


@router.get("/gloss")
@allow(member)
def gloss(
    services: ServicesDep,
    lang: Lang,
    rulebook: str,
    line: Annotated[str, Query(max_length=MAX_LENGTH)],
) -> GlossJson:
    """The page sends a line that it already shows, so a gloss gives nothing away."""
    return {"gloss": services.course.glossary.glosser(rulebook, lang).gloss(line)}


def _rulebook(services: Services, book: str, lang: str) -> RulebookChoice:
    return {
        "id": book,
        "title": services.library.vocabulary.book(book).title,
        "jobs": [{"id": job.id, "title": job.title(lang)} for job in services.course.jobs(book)],
    }


def _lesson(services: Services, progress: LessonProgress, lang: str) -> PathLesson:
    return {
        "id": progress.lesson.id,
        "title": progress.lesson.title(lang),
        "steps": [_step(services, step, lang) for step in progress.steps],
        "calls": list(progress.lesson.scenarios),
    }


def _step(services: Services, progress: StepProgress, lang: str) -> PathStep:
    step, passed_by = progress.step, progress.passed_by
    scenario = services.library.get(step.scenario)
    return {
        "scenario": scenario.id,
        "title": scenario.title(lang),
        "role": step.role,
        "level": step.level,
        "drill": scenario.drill,
        "passed": passed_by is not None,
        "spoken": passed_by is not None and passed_by.spoken,
    }


def _next(services: Services, found: TraineePath, lang: str) -> NextStep | None:
    if not found.next:
        return None
    lesson, step = found.next
    return {
        "lesson": {"id": lesson.id, "title": lesson.title(lang)},
        "begun": step != lesson.steps[0],
        "step": _step(services, StepProgress(step, None), lang),
    }


def _further_calls(services: Services, progress: LessonProgress, lang: str) -> list[FurtherCall]:
    in_steps = {step.scenario for step in progress.lesson.steps}
    return [
        {
            "scenario": call.scenario,
            "title": services.library.get(call.scenario).title(lang),
            "role": call.role,
            "passed": call.scenario in progress.passed_calls,
        }
        for call in progress.lesson.calls
        if call.scenario not in in_steps
    ]


def _review(review: Review, lang: str) -> DueReview:
    return {
        "reason": review.reason(lang),
        "rule": review.key if review.kind == "rule" else "",
        "scenario": review.scenario.id,
        "title": review.scenario.title(lang),
        "role": review.role,
        "seed": review.seed,
    }


def _comment(comment: Comment, lang: str) -> PathComment:
    return {
        "call": comment.call,
        "title": comment.title(lang),
        "by": comment.by,
        "at": comment.at.isoformat(timespec="seconds"),
        "text": comment.text,
        "verdict": comment.verdict,
    }
