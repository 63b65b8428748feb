"""A request that takes a while, and tells the page how far it has got."""

import json
import queue
import threading
from collections.abc import AsyncIterator, Callable

from starlette.concurrency import run_in_threadpool
from starlette.responses import StreamingResponse

from trainer.core.failures import explain
from trainer.store.archive import Progress
from trainer.web.messages.desk_call import JobLine, JobResult


def stream_job(job: Callable[[Progress], JobResult]) -> StreamingResponse:
    """JSON lines: any number with `progress` from 0 to 1, then one with `result` or `error`.

    The job runs to its end even if the page is closed.
    """
    lines: queue.SimpleQueue[JobLine | None] = queue.SimpleQueue()

    def report(share: float) -> None:
        lines.put({"progress": round(share, 3)})

    def work() -> None:
        try:
            lines.put({"result": job(report)})
        except Exception as error:  # the status has been sent, so no handler can answer for us
            lines.put({"error": explain(error).text.to_json()})
        finally:
            lines.put(None)

    async def stream() -> AsyncIterator[str]:
        while line := await run_in_threadpool(lines.get):
            yield json.dumps(line) + "\n"

    threading.Thread(target=work, name="desk", daemon=True).start()
    return StreamingResponse(stream(), media_type="application/x-ndjson")
