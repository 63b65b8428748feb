"""Requests that carry a file: export, import, the tables, and a recording made elsewhere."""

import tempfile
import time
import zipfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from datetime import datetime
from http import HTTPStatus
from pathlib import Path
from typing import Annotated, BinaryIO, cast

from fastapi import Query, Request
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect
from starlette.responses import Response, StreamingResponse

from trainer.audio.decoding import decode
from trainer.audio.decoding.errors import SeveralTracksError
from trainer.core.files import create_private, draft_path
from trainer.core.text import msg
from trainer.store import archive, queries, tables, zipped
from trainer.store.archive import Progress
from trainer.store.model import Record, now
from trainer.store.reviewed import call_verdict, reviewed_turns
from trainer.web.desk.jobs import stream_job
from trainer.web.desk.lists import Where
from trainer.web.language import Lang
from trainer.web.messages.desk_call import GradedRecording, ImportCounts, JobResult, RecordedCall
from trainer.web.rights import allow, instructor
from trainer.web.routing import new_router
from trainer.web.security import Refusal, allow_body
from trainer.web.services import ServicesDep

_BLOCK_BYTES = 1 << 20
_UPLOAD_PREFIX = ".upload-"
_STALE_SECONDS = 6 * 3600
#: What the page calls an uploaded file. It is shown, and never used as a path.
_Name = Annotated[str, Query(min_length=1, max_length=255)]
_MAX_TRACK = 1000
_Track = Annotated[int | None, Query(ge=1, le=_MAX_TRACK)]

router = new_router()


@router.get("/export")
@allow(instructor)
def export(services: ServicesDep, where: Where, call: str = "") -> Response:
    store = services.store
    ids = [store.find(call)] if call else queries.call_ids(store, where)
    return _download("calls", lambda file: archive.export_calls(store, ids, file))


@router.get("/labelled")
@allow(instructor)
def labelled(services: ServicesDep, where: Where) -> Response:
    """The case table for `bench` with its sounds."""

    def write(file: BinaryIO) -> None:
        ids = queries.call_ids(services.store, where, reviewed=True)
        with zipfile.ZipFile(file, "w") as packed:
            cases = tables.labelled_table(
                services.store,
                ids,
                services.library.vocabulary,
                "audio",
                lambda name, data: packed.writestr(f"audio/{name}", data),
            )
            packed.writestr("cases.csv", cases.table)

    return _download("labelled", write)


@router.get("/table")
@allow(instructor)
def table(services: ServicesDep, where: Where, lang: Lang) -> Response:
    """Excel in Italy and Switzerland expects semicolons, and a byte-order mark for UTF-8."""
    text = tables.calls_table(queries.calls(services.store, where), lang, ";")
    return Response(text.encode("utf-8-sig"), HTTPStatus.OK, _named("calls", "csv"), "text/csv")


@router.post("/import")
@allow(instructor)
async def import_(request: Request, services: ServicesDep, name: _Name) -> Response:
    def job(path: Path, progress: Progress) -> ImportCounts:
        with path.open("rb") as file:
            counts = archive.import_calls(services.store, file, name, progress)
        return cast(ImportCounts, dict(counts))

    return await _with_upload(request, services, zipped.MAX_BYTES, job)


@router.post("/recordings")
@allow(instructor)
async def recording(
    request: Request,
    services: ServicesDep,
    lang: Lang,
    name: _Name,
    scenario: str,
    trainee: str,
    role: str | None = None,
    track: _Track = None,
) -> Response:
    def job(path: Path, progress: Progress) -> GradedRecording:
        from trainer.recorded_calls import grade_recording

        asked, engine, store = services.library.get(scenario), services.recogniser(), services.store
        began = now()
        try:
            found = grade_recording(
                path, asked, engine, store, trainee, role, name, progress, track
            )
        except SeveralTracksError as error:
            return {"calls": [], "tracks": list(error.tracks)}
        return {"calls": [_recorded_call(record, began, lang) for record in found], "tracks": []}

    return await _with_upload(request, services, decode.MAX_BYTES, job)


def _recorded_call(record: Record, upload_began: datetime, lang: str) -> RecordedCall:
    ending = record.ending
    faults = [
        finding.message(lang)
        for number, turn in reviewed_turns(record).items()
        if record.turn(number).side == "trainee"
        for finding in turn.faults
    ]
    return {
        "id": record.header.id,
        "verdict": call_verdict(record),
        "note": ending.note(lang) if ending and ending.note else None,
        "faults": faults,
        "followed": bool(ending and ending.completed),
        "already_saved": record.header.started < upload_began,
    }


async def _with_upload(
    request: Request,
    services: ServicesDep,
    max_bytes: int,
    job: Callable[[Path, Progress], JobResult],
) -> Response:
    """Do `job` on the request's body, in a private file that is removed afterwards."""
    allow_body(request, max_bytes)
    with ExitStack() as on_failure:
        path = on_failure.enter_context(_upload_file(services.store.path.parent))
        try:
            with path.open("wb") as file:
                async for chunk in request.stream():
                    await run_in_threadpool(file.write, chunk)
        except ClientDisconnect as error:
            raise Refusal(HTTPStatus.BAD_REQUEST, msg("The upload was cut off.")) from error
        afterwards = on_failure.pop_all()

    def work(progress: Progress) -> JobResult:
        with afterwards:
            return job(path, progress)

    return stream_job(work)


@contextmanager
def _upload_file(home: Path) -> Iterator[Path]:
    home.mkdir(mode=0o700, parents=True, exist_ok=True)
    for left in home.glob(f"{_UPLOAD_PREFIX}*"):  # by a server that was killed
        with suppress(OSError):
            if left.stat().st_mtime < time.time() - _STALE_SECONDS:
                left.unlink()
    path = draft_path(home, _UPLOAD_PREFIX)
    create_private(path).close()
    try:
        yield path
    finally:
        path.unlink(missing_ok=True)


def _download(kind: str, write: Callable[[BinaryIO], None]) -> Response:
    """The file is finished before it is sent, so that a failure can still be an error."""
    with ExitStack() as on_failure:
        file = on_failure.enter_context(tempfile.TemporaryFile())
        write(cast(BinaryIO, file))
        size = file.tell()
        on_failure.pop_all()

    def blocks() -> Iterator[bytes]:
        with file:
            file.seek(0)
            yield from iter(lambda: file.read(_BLOCK_BYTES), b"")

    headers = _named(kind, "zip") | {"Content-Length": str(size)}
    return StreamingResponse(blocks(), HTTPStatus.OK, headers, "application/zip")


def _named(kind: str, extension: str) -> dict[str, str]:
    name = f"gsmr-{kind}-{now():%Y-%m-%d}.{extension}"
    return {"Content-Disposition": f'attachment; filename="{name}"'}
