"""The trainee's page and its requests."""

from fastapi import APIRouter
from starlette.responses import HTMLResponse

from trainer.web.cab import course, debrief, lessons, radio, sounds, voice
from trainer.web.language import Lang
from trainer.web.page import page
from trainer.web.rights import allow, member
from trainer.web.services import ServicesDep

router = APIRouter()
for part in (course, lessons, radio, debrief, sounds, voice):
    router.include_router(part.router, prefix="/api")


@router.get("/")
@allow(member)
def index(services: ServicesDep, lang: Lang) -> HTMLResponse:
    return page("cab", lang, services.library.vocabulary)
