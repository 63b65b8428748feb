"""The instructor's desk: its page, and its requests under /api/desk."""

from fastapi import APIRouter
from starlette.responses import HTMLResponse

from trainer.web.desk import call, competence, files, lists
from trainer.web.language import Lang
from trainer.web.page import page
from trainer.web.rights import allow, instructor, member
from trainer.web.services import ServicesDep

router = APIRouter()
for part in (lists, competence, call, files):
    router.include_router(part.router, prefix="/api/desk")


@router.get("/desk")
@allow(instructor)
def index(services: ServicesDep, lang: Lang) -> HTMLResponse:
    return page("desk", lang, services.library.vocabulary)


@router.get("/replay")
@allow(member)
def replay(services: ServicesDep, lang: Lang) -> HTMLResponse:
    """The same page, on which a trainee replays a call of their own and changes nothing."""
    return page("desk", lang, services.library.vocabulary)
