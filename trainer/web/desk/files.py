"""Requests that carry a file: export, import, the tables, and a recording made elsewhere."""

import os
import tempfile
import time
import zipfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Annotated, BinaryIO, cast

from fastapi import APIRouter, Query, Request
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect
from starlette.responses import Response, StreamingResponse

from trainer.audio.decoding import decode
from trainer.core.types import Json
from trainer.store import archive, queries, tables, zipped
from trainer.store.archive import Progress
from trainer.store.model import now
from trainer.store.view import describe
from trainer.web.desk.lists import Where
from trainer.web.desk.working import working
from trainer.web.page import Lang
from trainer.web.security import Refusal, allow_body
from trainer.web.services import ServicesDep

_BLOCK_BYTES = 1 << 20
_UPLOAD = ".upload-"
_STALE_SECONDS = 6 * 3600
#: What the page calls an uploaded file. It is shown, and never used as a path.
_Name = Annotated[str, Query(min_length=1, max_length=255)]

router = APIRouter()


@router.get("/export")
def export(served: ServicesDep, where: Where, call: str = "") -> Response:
    store = served.store
    ids = [store.find(call)] if call else queries.call_ids(store, where)
    return _download("calls", lambda file: archive.export_calls(store, ids, file))


@router.get("/labelled")
def labelled(served: ServicesDep, where: Where) -> Response:
    """The case table for `bench` with its sounds."""

    def write(file: BinaryIO) -> None:
        ids = queries.call_ids(served.store, where, reviewed=True)
        with zipfile.ZipFile(file, "w") as packed:
            cases = tables.labelled_table(
                served.store,
                ids,
                served.library.vocabulary,
                "audio",
                lambda name, data: packed.writestr(f"audio/{name}", data),
            )
            packed.writestr("cases.csv", cases.table)

    return _download("labelled", write)


@router.get("/table")
def table(served: ServicesDep, where: Where, lang: Lang) -> Response:
    """Excel in Italy and Switzerland expects semicolons, and a byte-order mark for UTF-8."""
    text = tables.calls_table(queries.calls(served.store, where), lang, ";")
    return Response(text.encode("utf-8-sig"), 200, _named("calls", "csv"), "text/csv")


@router.post("/import")
async def import_(request: Request, served: ServicesDep, name: _Name) -> Response:
    def job(path: Path, progress: Progress) -> Json:
        with path.open("rb") as file:
            return dict(archive.import_calls(served.store, file, name, progress))

    return await _with_upload(request, served, zipped.MAX_BYTES, job)


@router.post("/recordings")
async def recording(
    request: Request,
    served: ServicesDep,
    lang: Lang,
    name: _Name,
    scenario: str,
    trainee: str,
    role: str | None = None,
) -> Response:
    def job(path: Path, progress: Progress) -> Json:
        from trainer.recorded_calls import grade_recording

        asked, engine, store = served.library.get(scenario), served.recogniser(), served.store
        records = grade_recording(path, asked, engine, store, trainee, role, name, progress)
        calls = (describe(store, record.header.id, lang) for record in records)
        return {"calls": [{key: call[key] for key in ("id", "verdict", "note")} for call in calls]}

    return await _with_upload(request, served, decode.MAX_BYTES, job)


async def _with_upload(
    request: Request, served: ServicesDep, max_bytes: int, job: Callable[[Path, Progress], Json]
) -> Response:
    """Do `job` on the request's body, in a private file that is removed afterwards."""
    allow_body(request, max_bytes)
    with ExitStack() as unless_whole:
        path = unless_whole.enter_context(_upload_file(served.store.path.parent))
        try:
            with path.open("wb") as file:
                async for chunk in request.stream():
                    await run_in_threadpool(file.write, chunk)
        except ClientDisconnect as error:
            raise Refusal(400, "The upload was cut off.", "L'invio si è interrotto.") from error
        afterwards = unless_whole.pop_all()

    def work(progress: Progress) -> Json:
        with afterwards:
            return job(path, progress)

    return working(work)


@contextmanager
def _upload_file(home: Path) -> Iterator[Path]:
    home.mkdir(mode=0o700, parents=True, exist_ok=True)
    for left in home.glob(f"{_UPLOAD}*"):  # by a server that was killed
        with suppress(OSError):
            if left.stat().st_mtime < time.time() - _STALE_SECONDS:
                left.unlink()
    handle, name = tempfile.mkstemp(dir=home, prefix=_UPLOAD)
    os.close(handle)
    try:
        yield Path(name)
    finally:
        Path(name).unlink(missing_ok=True)


def _download(kind: str, write: Callable[[BinaryIO], None]) -> Response:
    """The file is finished before it is sent, so that a failure can still be an error."""
    with ExitStack() as unless_whole:
        file = unless_whole.enter_context(tempfile.TemporaryFile())
        write(cast(BinaryIO, file))
        size = file.tell()
        unless_whole.pop_all()

    def blocks() -> Iterator[bytes]:
        with file:
            file.seek(0)
            yield from iter(lambda: file.read(_BLOCK_BYTES), b"")

    headers = _named(kind, "zip") | {"Content-Length": str(size)}
    return StreamingResponse(blocks(), 200, headers, "application/zip")


def _named(kind: str, extension: str) -> dict[str, str]:
    name = f"gsmr-{kind}-{now():%Y-%m-%d}.{extension}"
    return {"Content-Disposition": f'attachment; filename="{name}"'}
