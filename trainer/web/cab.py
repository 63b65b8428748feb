"""The cab radio's page and requests."""

from fastapi import APIRouter
from starlette.responses import HTMLResponse

from trainer.web.page import Lang, page

router = APIRouter()


@router.get("/")
def index(lang: Lang) -> HTMLResponse:
    return page("cab", lang)
