"""Requests about one call: its replay, its sound, its review and its regrading."""

import base64
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Annotated

from fastapi import APIRouter, Body, Header, Path, Request
from starlette.responses import Response, StreamingResponse

from trainer.core.types import Json
from trainer.speech import engines
from trainer.store import review
from trainer.store.archive import Progress
from trainer.store.model import Verdict, new_id
from trainer.store.regrade import Regrading, regrade
from trainer.store.timeline import CallSound
from trainer.store.view import describe
from trainer.web.desk.working import working
from trainer.web.page import Lang
from trainer.web.security import Refusal
from trainer.web.services import ServicesDep

_Range = Annotated[str, Header(alias="range")]
_BYTES = re.compile(r"bytes=(\d{0,12})-(\d{0,12})")

router = APIRouter(prefix="/calls/{call}")


@dataclass
class _Comment:
    by: str
    turn: int | None = None
    comment: str = ""


@dataclass
class _Ruling(_Comment):
    verdict: Verdict | None = None
    fault: str = ""


@dataclass
class _FindingRuling:
    by: str
    turn: int
    finding: int
    upheld: bool
    comment: str = ""


@router.get("")
def replay(served: ServicesDep, call: str, lang: Lang) -> Json:
    call = served.store.find(call)
    outlines = served.store.outlines(call).items()
    peaks = {turn: base64.b64encode(outline).decode() for turn, (_, outline) in outlines}
    return describe(served.store, call, lang) | {"peaks": peaks}


@router.delete("", status_code=204)
def delete(served: ServicesDep, call: str) -> None:
    served.store.delete(call)


@router.get("/sound.wav")
def whole_sound(served: ServicesDep, call: str, asked: _Range = "") -> Response:
    sound = CallSound(served.store, call)
    return _in_ranges(asked, sound.size, sound.read)


@router.get("/turns/{turn}.wav")
def turn_sound(
    served: ServicesDep, call: str, turn: Annotated[int, Path(ge=1, le=10**6)], asked: _Range = ""
) -> Response:
    if not (sound := served.store.sound(call, turn)):
        raise Refusal(404, "This turn has no sound.", "Questo turno non ha audio.")
    wav = sound.wav()
    return _in_ranges(asked, len(wav), lambda first, stop: [wav[first:stop]])


@router.post("/verdict")
def set_verdict(served: ServicesDep, call: str, lang: Lang, mark: _Ruling) -> Json:
    review.set_verdict(served.store, call, **vars(mark))
    return describe(served.store, call, lang)


@router.post("/finding")
def set_finding(served: ServicesDep, call: str, lang: Lang, mark: _FindingRuling) -> Json:
    review.set_finding(served.store, call, **vars(mark))
    return describe(served.store, call, lang)


@router.post("/comment")
def add_comment(served: ServicesDep, call: str, lang: Lang, mark: _Comment) -> Json:
    review.add_comment(served.store, call, **vars(mark))
    return describe(served.store, call, lang)


@router.post("/regrade")
def try_regrading(
    request: Request, served: ServicesDep, call: str, lang: Lang, engine: str = ""
) -> Response:
    """The outcome waits in memory, so that what is kept is just what was shown."""

    def job(progress: Progress) -> Json:
        recogniser = engines.load(engine) if engine else None
        regrading = regrade(served.store, call, served.library, recogniser, progress)
        ticket = new_id()
        request.app.state.regrading = {(call, ticket): regrading}
        return regrading.to_json(lang) | {"ticket": ticket}

    return working(job)


@router.post("/regrade/keep")
def keep_regrading(
    request: Request,
    served: ServicesDep,
    call: str,
    lang: Lang,
    ticket: Annotated[str, Body()],
    by: Annotated[str, Body()],
) -> Json:
    waiting: dict[tuple[str, str], Regrading] = getattr(request.app.state, "regrading", {})
    if (call, ticket) not in waiting:
        raise Refusal(
            409,
            "This regrading is no longer the latest. Run it again.",
            "Questa rivalutazione non è più l'ultima. Ripetila.",
        )
    waiting[call, ticket].keep(served.store, by)
    waiting.clear()
    return describe(served.store, call, lang)


def _in_ranges(header: str, size: int, read: Callable[[int, int], Iterable[bytes]]) -> Response:
    """A browser can seek only in a sound that is served in ranges."""
    first, stop, headers = 0, size, {"Accept-Ranges": "bytes"}
    if (asked := _BYTES.fullmatch(header)) and any(asked.groups()):
        first = int(asked[1]) if asked[1] else max(0, size - int(asked[2]))
        stop = min(size, int(asked[2]) + 1) if all(asked.groups()) else size
        if first >= stop:
            return Response(status_code=416, headers={"Content-Range": f"bytes */{size}"})
        headers["Content-Range"] = f"bytes {first}-{stop - 1}/{size}"
    headers["Content-Length"] = str(stop - first)
    status = 206 if "Content-Range" in headers else 200
    return StreamingResponse(read(first, stop), status, headers, "audio/wav")
