"""The web application: the cab radio and the instructor's desk behind one guard."""

import mimetypes
from pathlib import Path

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.responses import Response
from starlette.staticfiles import StaticFiles

from trainer.core.errors import TrainerError
from trainer.core.files import explain
from trainer.web import cab, desk
from trainer.web.security import Guard, Refusal, error_response
from trainer.web.services import Services

# The Windows registry often calls these text/plain, and then a browser refuses them.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}


def create_app(services: Services, lang: str | None = None) -> FastAPI:
    """`lang` is the pages' language until the user chooses one; without it, the browser's."""
    for suffix, media_type in _TYPES.items():
        mimetypes.add_type(media_type, suffix)
    # FastAPI's own documentation pages load scripts from the internet.
    app = FastAPI(openapi_url=None)
    app.state.services = services
    app.state.lang = lang
    app.add_middleware(Guard)
    for kind in (TrainerError, OSError, HTTPException, RequestValidationError):
        app.add_exception_handler(kind, _failure)
    app.include_router(cab.router)
    app.include_router(desk.router)
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    return app


def _failure(_: Request, error: Exception) -> Response:
    match error:
        case TrainerError():
            return error_response(error, 400)
        case OSError():
            return error_response(explain(error), 500)
        case Refusal():
            return error_response(error.error, error.status_code)
        case RequestValidationError():
            names = ", ".join(sorted({str(problem["loc"][-1])[:40] for problem in error.errors()}))
            unusable = TrainerError(
                f"A value is missing, too long or of the wrong kind: {names}.",
                f"Un valore manca, è troppo lungo o non è del tipo giusto: {names}.",
            )
            return error_response(unusable, 422)
    unknown = TrainerError(
        "The trainer does not know this request. Reload the page.",
        "Il programma non conosce questa richiesta. Ricarica la pagina.",
    )
    return error_response(unknown, getattr(error, "status_code", 400))
