"""The instructor's desk: its page and its requests."""

from fastapi import APIRouter
from starlette.responses import HTMLResponse

from trainer.web.page import Lang, page

router = APIRouter()


@router.get("/desk")
def index(lang: Lang) -> HTMLResponse:
    return page("desk", lang)
