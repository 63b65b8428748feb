"""Beginning and ending an attempt at an exam, while pages may be holding the trainee's calls."""

from starlette.concurrency import run_in_threadpool

from trainer.accounts import Account
from trainer.classroom.model import Assignment
from trainer.store.model import name_key
from trainer.web import sockets
from trainer.web.services import Services


async def begin_attempt(services: Services, exam: Assignment, trainee: Account) -> None:
    """A practice call in another tab would go on showing its model answers, so it is cut off."""
    async with services.handovers[name_key(trainee.name)]:
        await run_in_threadpool(services.classroom.exams.begin, exam, trainee.id)
        await _disconnect(services, trainee)


async def end_attempt(services: Services, exam: Assignment, trainee: Account) -> None:
    """End the trainee's attempt at this exam, if they are in one."""
    exams = services.classroom.exams
    async with services.handovers[name_key(trainee.name)]:
        attempt = await run_in_threadpool(exams.under_way, trainee.id)
        if attempt and attempt.exam.id == exam.id:
            await _disconnect(services, trainee)
            await run_in_threadpool(exams.leave, trainee.id, services.library)


async def _disconnect(services: Services, trainee: Account) -> None:
    for live in services.classroom.live.calls_of(trainee.name):
        if held := services.held.get(live.id):
            await sockets.take_from_page(held, "exam")
