"""Requests about what the trainees can do: the grid by lesson, and one trainee's record."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from http import HTTPStatus
from typing import cast

from trainer.core.text import msg
from trainer.course import Course, Lesson, LessonCall
from trainer.course.competence import Proofs, most_practised, proofs_by_trainee, strongest
from trainer.store import Store, queries
from trainer.store.model import name_key, now
from trainer.store.queries import Filter
from trainer.web.desk.lists import Where, known_trainees
from trainer.web.language import Lang
from trainer.web.messages.desk_competence import (
    GridCell,
    GridColumn,
    GridPage,
    NamedChoice,
    RecordEntry,
    RecordLesson,
    RecordPage,
)
from trainer.web.messages.desk_lists import CallRow, TraineeName
from trainer.web.rights import allow, instructor
from trainer.web.routing import new_router
from trainer.web.security import Refusal
from trainer.web.services import Services, ServicesDep

router = new_router()


@dataclass(frozen=True)
class _Path:
    """The lessons of one rulebook for one job, and the other paths that could be chosen."""

    id: str
    lessons: Sequence[Lesson]
    choices: list[NamedChoice]


@router.get("/grid")
@allow(instructor)
def grid(
    services: ServicesDep, where: Where, lang: Lang, path: str = "", lesson: str = ""
) -> GridPage:
    proofs = proofs_by_trainee(queries.outcomes(services.store, where))
    chosen = _path(services.course, path, proofs.values(), lang)
    opened = next((each for each in chosen.lessons if each.id == lesson), None)
    if opened:
        columns = [
            (_column(call.scenario, _title(services, call, lang), 1), [call])
            for call in opened.calls
        ]
    else:
        columns = [
            (_column(each.id, each.title(lang), len(each.calls)), list(each.calls))
            for each in chosen.lessons
        ]

    def cells(trainee: TraineeName) -> list[GridCell]:
        own = proofs.get(name_key(trainee["name"]), {})
        results = (strongest(own, calls) for _, calls in columns)
        return [{"evidence": evidence, "calls": count} for evidence, count in results]

    return {
        "paths": chosen.choices,
        "path": chosen.id,
        "lessons": [{"id": each.id, "title": each.title(lang)} for each in chosen.lessons],
        "lesson": opened.id if opened else "",
        "columns": [column for column, _ in columns],
        "rows": [{**trainee, "cells": cells(trainee)} for trainee in _selected(services, where)],
    }


@router.get("/record")
@allow(instructor)
def record(services: ServicesDep, trainee: str, lang: Lang, path: str = "") -> RecordPage:
    """No filter applies: a record that left calls out would mislead whoever signs it."""
    store, key, where = services.store, name_key(trainee), Filter(trainee)
    found = _selected(services, where)
    if not found:
        raise Refusal(HTTPStatus.NOT_FOUND, msg("There is no trainee of this name."))
    outcomes = queries.outcomes(store, where)
    proofs = proofs_by_trainee(outcomes).get(key, {})
    chosen = _path(services.course, path, [proofs], lang)
    entries = _entries(store, proofs, lang)
    in_path = {call for lesson in chosen.lessons for call in lesson.calls}
    days = [row["day"] for row in queries.by_day(store, where)]
    return {
        **found[0],
        "paths": chosen.choices,
        "path": chosen.id,
        "lessons": [_record_lesson(services, each, entries, lang) for each in chosen.lessons],
        "others": [entry for call, entry in entries.items() if call not in in_path],
        "calls": len(outcomes),
        "first_day": days[0] if days else None,
        "last_day": days[-1] if days else None,
        "today": now().date().isoformat(),
    }


def _path(course: Course, asked: str, everyone: Iterable[Proofs], lang: str) -> _Path:
    """The path that was asked for, or else the one that these trainees follow."""
    paths: dict[str, list[Lesson]] = {}
    choices: list[NamedChoice] = []
    for book in course.library.vocabulary.books:
        for job in course.jobs(book):
            id = f"{book}/{job.id}"
            paths[id] = course.lessons(book, job.id)
            choices.append({"id": id, "title": f"{book.upper()} · {job.title(lang)}"})
    chosen = asked if asked in paths else most_practised(paths, everyone)
    return _Path(chosen, paths[chosen], choices)


def _selected(services: Services, where: Filter) -> list[TraineeName]:
    """The trainees that the filter names, whether or not any call of theirs matches the rest."""
    return [
        trainee
        for trainee in known_trainees(services)
        if _is_meant(where.trainee, trainee["name"])
        and _is_meant(where.class_name, trainee["class"])
    ]


def _is_meant(asked: str, name: str) -> bool:
    return not asked or (bool(name) and name_key(asked) == name_key(name))


def _column(id: str, title: str, calls: int) -> GridColumn:
    return {"id": id, "title": title, "calls": calls}


def _title(services: Services, call: LessonCall, lang: str) -> str:
    return services.library.get(call.scenario).title(lang)


def _entries(store: Store, proofs: Proofs, lang: str) -> dict[LessonCall, RecordEntry]:
    calls = queries.summaries(store, (proof.call for proof in proofs.values()))
    return {
        part: {
            "evidence": proof.evidence,
            "attempts": proof.attempts,
            "call": cast(CallRow, calls[proof.call].to_json(lang)),
        }
        for part, proof in proofs.items()
        if proof.call in calls
    }


def _record_lesson(
    services: Services, lesson: Lesson, entries: Mapping[LessonCall, RecordEntry], lang: str
) -> RecordLesson:
    return {
        "id": lesson.id,
        "title": lesson.title(lang),
        "entries": [entries[call] for call in lesson.calls if call in entries],
        "untried": [_title(services, call, lang) for call in lesson.calls if call not in entries],
    }
