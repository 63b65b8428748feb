"""Requests that carry a file: export, import, the tables, and a recording made elsewhere."""

import tempfile
import zipfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from typing import Annotated, BinaryIO, cast

from fastapi import APIRouter, Query, Request
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect
from starlette.responses import Response, StreamingResponse

from trainer.records import archive, queries, tables, zipped
from trainer.records.archive import Progress
from trainer.records.model import Json, now
from trainer.web.desk.lists import Where
from trainer.web.desk.working import working
from trainer.web.page import Lang
from trainer.web.security import Refusal, allow_body
from trainer.web.services import Served

_BLOCK_BYTES = 1 << 20
#: What the page calls an uploaded file. It is shown, and never used as a path.
_Name = Annotated[str, Query(min_length=1, max_length=255)]

router = APIRouter()


@router.get("/export")
def export(served: Served, where: Where, call: str = "") -> Response:
    store = served.store
    ids = [store.find(call)] if call else queries.call_ids(store, where)
    return _download("calls", lambda file: archive.export_calls(store, ids, file))


@router.get("/labelled")
def labelled(served: Served, where: Where) -> Response:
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
def table(served: Served, where: Where, lang: Lang) -> Response:
    """Excel in Italy and Switzerland expects semicolons, and a byte-order mark for UTF-8."""
    text = tables.calls_table(queries.calls(served.store, where), lang, ";")
    return Response(text.encode("utf-8-sig"), 200, _named("calls", "csv"), "text/csv")


@router.post("/import")
async def import_(request: Request, served: Served, name: _Name) -> Response:
    file = await _received(request, zipped.MAX_BYTES)

    def job(progress: Progress) -> Json:
        with file:
            return dict(archive.import_calls(served.store, file, name, progress))

    return working(job)


async def _received(request: Request, max_bytes: int) -> BinaryIO:
    """The request's body in a file that the system removes even if the server is killed."""
    allow_body(request, max_bytes)
    with ExitStack() as unless_whole:
        file = unless_whole.enter_context(tempfile.TemporaryFile())
        try:
            async for chunk in request.stream():
                await run_in_threadpool(file.write, chunk)
        except ClientDisconnect as error:
            raise Refusal(400, "The upload was cut off.", "L'invio si è interrotto.") from error
        file.seek(0)
        unless_whole.pop_all()
    return cast(BinaryIO, file)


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
