"""Requests about one call: its replay, its sound, its review and its regrading."""

import base64
import re
from collections.abc import Callable, Iterable
from http import HTTPStatus
from typing import Annotated, cast

from fastapi import Body, Header, Path, Request
from starlette.responses import Response, StreamingResponse

from trainer.core.text import msg
from trainer.speech import engines
from trainer.store import Store, review
from trainer.store.archive import Progress
from trainer.store.model import new_id
from trainer.store.regrade import Regrading, regrade
from trainer.store.timeline import CallSound
from trainer.store.view import describe
from trainer.web.desk.jobs import stream_job
from trainer.web.language import Lang
from trainer.web.messages.desk_call import (
    NewComment,
    NewFindingRuling,
    NewVerdict,
    RegradingOutcome,
    ReplayPage,
    ReviewedCall,
)
from trainer.web.rights import allow, instructor, own_call_or_instructor
from trainer.web.routing import new_router
from trainer.web.security import Refusal
from trainer.web.services import ServicesDep
from trainer.web.visitor import VisitorDep

_Range = Annotated[str, Header(alias="range")]
_BYTE_RANGE = re.compile(r"bytes=(?P<first>\d{0,12})-(?P<last>\d{0,12})")
_MAX_TURN = 1_000_000
_TurnNumber = Annotated[int, Path(ge=1, le=_MAX_TURN)]

router = new_router(prefix="/calls/{call}")


@router.get("")
@allow(own_call_or_instructor)
def replay(services: ServicesDep, call: str, lang: Lang) -> ReplayPage:
    call = services.store.find(call)
    outlines = services.store.outlines(call).items()
    peaks = {str(turn): base64.b64encode(outline).decode() for turn, (_, outline) in outlines}
    return {**_reviewed_call(services.store, call, lang), "peaks": peaks}


@router.delete("", status_code=HTTPStatus.NO_CONTENT)
@allow(instructor)
def delete(services: ServicesDep, call: str) -> None:
    services.store.delete(call)


@router.get("/sound.wav")
@allow(own_call_or_instructor)
def whole_sound(services: ServicesDep, call: str, asked: _Range = "") -> Response:
    sound = CallSound(services.store, call)
    return _in_ranges(asked, sound.size, sound.read)


@router.get("/turns/{turn}.wav")
@allow(own_call_or_instructor)
def turn_sound(services: ServicesDep, call: str, turn: _TurnNumber, asked: _Range = "") -> Response:
    if not (sound := services.store.sound(call, turn)):
        raise Refusal(HTTPStatus.NOT_FOUND, msg("This turn has no sound."))
    wav = sound.wav()
    return _in_ranges(asked, len(wav), lambda first, stop: [wav[first:stop]])


@router.post("/verdict")
@allow(instructor)
def set_verdict(
    services: ServicesDep, visitor: VisitorDep, call: str, lang: Lang, mark: NewVerdict
) -> ReviewedCall:
    mark.by = visitor.author_name(mark.by)
    review.set_verdict(services.store, call, **mark.model_dump())
    return _reviewed_call(services.store, call, lang)


@router.post("/finding")
@allow(instructor)
def set_finding(
    services: ServicesDep, visitor: VisitorDep, call: str, lang: Lang, mark: NewFindingRuling
) -> ReviewedCall:
    mark.by = visitor.author_name(mark.by)
    review.set_finding(services.store, call, **mark.model_dump())
    return _reviewed_call(services.store, call, lang)


@router.post("/comment")
@allow(instructor)
def add_comment(
    services: ServicesDep, visitor: VisitorDep, call: str, lang: Lang, mark: NewComment
) -> ReviewedCall:
    mark.by = visitor.author_name(mark.by)
    review.add_comment(services.store, call, **mark.model_dump())
    return _reviewed_call(services.store, call, lang)


@router.post("/regrade")
@allow(instructor)
def try_regrading(
    request: Request, services: ServicesDep, call: str, lang: Lang, engine: str = ""
) -> Response:
    """The outcome waits in memory, so that what is kept is just what was shown."""

    def job(progress: Progress) -> RegradingOutcome:
        recogniser = None
        if engine:
            is_the_servers = engine == services.engine
            recogniser = services.recogniser() if is_the_servers else engines.load(engine)
        regrading = regrade(services.store, call, services.library, recogniser, progress)
        ticket = new_id()
        request.app.state.regrading = {(call, ticket): regrading}
        return cast(RegradingOutcome, regrading.to_json(lang) | {"ticket": ticket})

    return stream_job(job)


@router.post("/regrade/keep")
@allow(instructor)
def keep_regrading(
    request: Request,
    services: ServicesDep,
    call: str,
    lang: Lang,
    visitor: VisitorDep,
    ticket: Annotated[str, Body()],
    by: Annotated[str, Body()] = "",
) -> ReviewedCall:
    waiting: dict[tuple[str, str], Regrading] = getattr(request.app.state, "regrading", {})
    if (call, ticket) not in waiting:
        raise Refusal(
            HTTPStatus.CONFLICT, msg("This regrading is no longer the latest. Run it again.")
        )
    waiting[call, ticket].keep(services.store, visitor.author_name(by))
    waiting.clear()
    return _reviewed_call(services.store, call, lang)


def _reviewed_call(store: Store, call: str, lang: str) -> ReviewedCall:
    return cast(ReviewedCall, describe(store, call, lang))


def _in_ranges(header: str, size: int, read: Callable[[int, int], Iterable[bytes]]) -> Response:
    """A browser can seek only in a sound that is served in ranges."""
    headers = {"Accept-Ranges": "bytes", "Content-Length": str(size)}
    asked = _asked_bytes(header, size)
    if asked is None:
        return StreamingResponse(read(0, size), HTTPStatus.OK, headers, "audio/wav")
    if not asked:
        status = HTTPStatus.REQUESTED_RANGE_NOT_SATISFIABLE
        return Response(status_code=status, headers={"Content-Range": f"bytes */{size}"})
    headers["Content-Range"] = f"bytes {asked.start}-{asked.stop - 1}/{size}"
    headers["Content-Length"] = str(len(asked))
    blocks = read(asked.start, asked.stop)
    return StreamingResponse(blocks, HTTPStatus.PARTIAL_CONTENT, headers, "audio/wav")


def _asked_bytes(header: str, size: int) -> range | None:
    """The bytes that a Range header names, or None if it names none."""
    asked = _BYTE_RANGE.fullmatch(header)
    if not asked or not any(asked.groups()):
        return None
    if not asked["first"]:  # "bytes=-500" means the last 500
        return range(max(0, size - int(asked["last"])), size)
    if not asked["last"]:
        return range(int(asked["first"]), size)
    return range(int(asked["first"]), min(size, int(asked["last"]) + 1))
