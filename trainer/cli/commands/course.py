"""`course`: the lessons in teaching order, with a trainee's progress."""

import argparse
import re

from trainer.cli import output
from trainer.cli.output import printable, shown, tr
from trainer.core.errors import TrainerError
from trainer.core.text import msg
from trainer.core.types import Json
from trainer.course import Course, LessonProgress, LessonStep, Review
from trainer.course.path import TraineePath, trainee_path
from trainer.practice import usual_trainee
from trainer.rulebook.library import Library
from trainer.store import Store
from trainer.store.model import clean_name, now

_MAX_JOB_CHARACTERS_SHOWN = 60
_PLAIN_NAME = re.compile(r"\w[\w .'-]*")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--rulebook", type=str.lower, metavar="pct|rct", help=tr("only this rulebook's lessons")
    )
    parser.add_argument(
        "--job",
        type=str.lower,
        default="",
        metavar="ID",
        help=tr("whose path: driver (the default), signaller, shunter or worksite"),
    )
    parser.add_argument(
        "--trainee", metavar="NAME", help=tr("whose progress (default: your login name)")
    )
    parser.add_argument(
        "--format",
        choices=("table", "json"),
        default="table",
        help=tr("form of the list (default: table)"),
    )


def run(args: argparse.Namespace) -> int:
    course, store = Course(Library(args.phraseology)), Store()
    trainee = clean_name(args.trainee) if args.trainee else usual_trainee()
    paths = [
        trainee_path(course, store, trainee, now().date(), book, args.job)
        for book in _rulebooks(course, args.rulebook, args.job)
    ]
    if args.format == "json":
        output.print_json(_as_json(paths, trainee, args.lang))
    else:
        for path in paths:
            _print_path(course, path, args.trainee and trainee)
    return 0


def _rulebooks(course: Course, rulebook: str | None, job: str) -> list[str]:
    """The wanted rulebooks that have this job."""
    vocabulary = course.library.vocabulary
    books = [vocabulary.book(rulebook).id] if rulebook else list(vocabulary.books)
    jobs = {book: [each.id for each in course.jobs(book)] for book in books}
    if having := [book for book in books if not job or job in jobs[book]]:
        return having
    known = ", ".join(dict.fromkeys(id for ids in jobs.values() for id in ids))
    raise TrainerError(
        msg(
            "There is no job '{job}'. Use one of: {known}.",
            job=job[:_MAX_JOB_CHARACTERS_SHOWN],
            known=known,
        )
    )


def _print_path(course: Course, path: TraineePath, trainee: str | None) -> None:
    book = course.library.vocabulary.book(path.rulebook)
    print(printable(f"{book.title}: {shown(path.job.title)}"))
    for number, progress in enumerate(path.lessons, 1):
        steps = f"{progress.passed_steps}/{len(progress.steps)}"
        typed = f"  {tr('(typed)')}" if progress.done and not progress.spoken else ""
        print(printable(f"  {number:>2}  {steps}  {shown(progress.lesson.title)}{typed}"))
    name = _trainee_option(trainee)
    for review in path.reviews:
        options = f"--role {review.role} --seed {review.seed}{name}"
        command = f"`gsmr-trainer practice {review.scenario.id} {options}`"
        print(printable(tr("{reason} Again: {command}", reason=review.reason, command=command)))
    if path.next:
        lesson, step = path.next
        print(printable(f"\n{shown(lesson.title)}. {shown(lesson.rule)} {shown(lesson.reason)}"))
        options = f"--role {step.role} --level {step.level}{name}"
        command = f"`gsmr-trainer practice {step.scenario} {options}`"
        print(printable(tr("Next: {command}", command=command)))
    print()


def _trainee_option(trainee: str | None) -> str:
    """A name that a shell could take for something else is left for the reader to fill in."""
    if not trainee:
        return ""
    return f' --trainee "{trainee}"' if _PLAIN_NAME.fullmatch(trainee) else " --trainee NAME"


def _as_json(paths: list[TraineePath], trainee: str, lang: str) -> Json:
    return {
        "format_version": 1,
        "trainee": trainee,
        "lessons": [_lesson(progress, lang) for path in paths for progress in path.lessons],
        "next": [{"lesson": p.next[0].id, **_step(p.next[1])} for p in paths if p.next],
        "reviews": [_review(review) for path in paths for review in path.reviews],
    }


def _lesson(progress: LessonProgress, lang: str) -> Json:
    lesson = progress.lesson
    return {
        "id": lesson.id,
        "rulebook": lesson.rulebook,
        "title": lesson.title(lang),
        "calls": list(lesson.scenarios),
        "rule": lesson.rule(lang),
        "reason": lesson.reason(lang),
        "articles": list(lesson.articles),
        "steps": [
            _step(each.step) | {"passed_by": each.passed_by.id if each.passed_by else None}
            for each in progress.steps
        ],
        "done": progress.done,
        "spoken": progress.spoken,
    }


def _step(step: LessonStep) -> Json:
    return {"scenario": step.scenario, "role": step.role, "level": step.level}


def _review(review: Review) -> Json:
    return {
        "kind": review.kind,
        "key": review.key,
        "slips": review.slips,
        "scenario": review.scenario.id,
        "role": review.role,
        "seed": review.seed,
    }
