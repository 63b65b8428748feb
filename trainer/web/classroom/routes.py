"""The classroom's page, and its requests under /api/classroom."""

from fastapi import APIRouter
from starlette.responses import HTMLResponse

from trainer.web.classroom import assignments, live, trainee
from trainer.web.language import Lang
from trainer.web.page import page
from trainer.web.rights import allow, instructor, school_only
from trainer.web.services import ServicesDep

router = APIRouter()
for part in (assignments, live, trainee):
    router.include_router(part.router, prefix="/api/classroom")


@router.get("/classroom")
@allow(instructor, school_only)
def index(services: ServicesDep, lang: Lang) -> HTMLResponse:
    return page("classroom", lang, services.library.vocabulary)
