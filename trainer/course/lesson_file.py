"""Reading the sections `jobs` and `lessons` of the phraseology."""

import re
from collections.abc import Collection

from trainer.core.text import msg
from trainer.course.entries import read_limited
from trainer.course.model import Job, Lesson, LessonCall, LessonStep
from trainer.dialogue import LEVELS
from trainer.rulebook.library import Library
from trainer.rulebook.loading.node import Node

MAX_TITLE_CHARACTERS = 80
MAX_EXPLANATION_CHARACTERS = 1_000
MAX_STEPS = 12
MAX_LIST_ITEMS = 60
MAX_ID_CHARACTERS = 60

_ID = re.compile(rf"[a-z0-9][a-z0-9-]{{0,{MAX_ID_CHARACTERS - 1}}}")
_REQUIRED_KEYS = ("title", "rule", "reason", "guided")
_OPTIONAL_KEYS = ("for", "articles", "practice", "exam", "more", "after")


def read_job(id: str, node: Node) -> Job:
    """One entry of `jobs`."""
    _check_id(id, node)
    keys = node.mapping((), ("title", "roles"))
    title = read_limited(keys["title"], MAX_TITLE_CHARACTERS)
    return Job(id, title, tuple(item.text() for item in _filled_list(keys["roles"])))


def read_lesson(
    id: str, node: Node, rulebook: str, library: Library, jobs: Collection[str]
) -> Lesson:
    """One entry of `lessons`, with each call in the role that its scenario gives the trainee."""
    _check_id(id, node)
    keys = node.mapping(_OPTIONAL_KEYS, _REQUIRED_KEYS)
    steps: list[LessonStep] = []
    listed = keys["guided"]
    for level in LEVELS:
        listed = keys.get(level, listed)  # a level that is left out repeats the calls before it
        calls = [_call(item, rulebook, library) for item in _filled_list(listed)]
        steps += [LessonStep(call.scenario, call.role, level) for call in dict.fromkeys(calls)]
    if len(steps) > MAX_STEPS:
        raise node.error(msg("more than {limit} steps; move some calls to 'more'", limit=MAX_STEPS))
    calls = [LessonCall(step.scenario, step.role) for step in steps]
    calls += [_call(item, rulebook, library) for item in _short_list(keys.get("more"))]
    return Lesson(
        id=id,
        rulebook=rulebook,
        title=read_limited(keys["title"], MAX_TITLE_CHARACTERS),
        rule=read_limited(keys["rule"], MAX_EXPLANATION_CHARACTERS),
        reason=read_limited(keys["reason"], MAX_EXPLANATION_CHARACTERS),
        articles=tuple(item.text() for item in _short_list(keys.get("articles"))),
        jobs=_jobs(keys["for"], jobs) if "for" in keys else tuple(jobs),
        steps=tuple(steps),
        calls=tuple(dict.fromkeys(calls)),
    )


def _check_id(id: str, node: Node) -> None:
    if not _ID.fullmatch(id):
        raise node.error(
            msg(
                "an id has up to {limit} small letters, digits and hyphens, such as first-call",
                limit=MAX_ID_CHARACTERS,
            )
        )


def _call(node: Node, rulebook: str, library: Library) -> LessonCall:
    id, known = node.text(), library.ids(rulebook)
    if id not in known:
        cause = msg("this rulebook has no scenario '{name}'", name=id)
        raise node.unknown_name(cause, id, known)
    return LessonCall(id, library.get(id).role)


def _jobs(node: Node, known: Collection[str]) -> tuple[str, ...]:
    for item in _filled_list(node):
        if item.text() not in known:
            cause = msg("unknown job '{name}'", name=item.text())
            raise item.unknown_name(cause, item.text(), known)
    return node.texts()


def _short_list(node: Node | None) -> list[Node]:
    if node and len(node.items()) > MAX_LIST_ITEMS:
        raise node.error(msg("more than {limit} items; shorten the list", limit=MAX_LIST_ITEMS))
    return node.items() if node else []


def _filled_list(node: Node) -> list[Node]:
    if not node.items():
        raise node.error(msg("this list is empty; name at least one"))
    return _short_list(node)
