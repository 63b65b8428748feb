"""The web application: the cab radio and the instructor's desk behind one guard."""

import logging
import mimetypes
from http import HTTPStatus
from pathlib import Path

from fastapi import Depends, FastAPI, Request
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.responses import Response
from starlette.staticfiles import StaticFiles
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from trainer.core.errors import TrainerError
from trainer.core.failures import explain
from trainer.core.text import msg
from trainer.web import cab, desk, engine
from trainer.web.rights import enforce_rules
from trainer.web.school import login
from trainer.web.security import Guard, Refusal, error_response
from trainer.web.services import Services

# The Windows registry often calls these text/plain, and then a browser refuses them.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_MAX_NAME_CHARACTERS = 40

_log = logging.getLogger(__name__)


def create_app(services: Services, lang: str | None = None) -> FastAPI:
    """`lang` is the pages' language until the user chooses one; without it, the browser's."""
    for suffix, media_type in _TYPES.items():
        mimetypes.add_type(media_type, suffix)
    # FastAPI's own documentation pages load scripts from the internet.
    app = FastAPI(openapi_url=None, dependencies=[Depends(enforce_rules)])
    app.state.services = services
    app.state.lang = lang
    app.add_middleware(_ReportInternalErrors)
    app.add_middleware(Guard, school=services.school)
    for kind in (TrainerError, OSError, HTTPException, RequestValidationError):
        app.add_exception_handler(kind, _failure)
    app.include_router(cab.router)
    app.include_router(desk.router)
    app.include_router(engine.router, prefix="/api")
    app.include_router(login.router)
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    return app


def _failure(_: Request, error: Exception) -> Response:
    match error:
        case TrainerError():
            return error_response(error, HTTPStatus.BAD_REQUEST)
        case Refusal():
            response = error_response(error.error, error.status_code)
            response.headers.update(error.headers or {})
            return response
        case RequestValidationError():
            return error_response(_unusable_values(error), HTTPStatus.UNPROCESSABLE_ENTITY)
        case HTTPException():
            unknown = msg("The trainer does not know this request. Reload the page.")
            return error_response(TrainerError(unknown), error.status_code)
    return error_response(explain(error), HTTPStatus.INTERNAL_SERVER_ERROR)


def _unusable_values(error: RequestValidationError) -> TrainerError:
    names = {str(problem["loc"][-1])[:_MAX_NAME_CHARACTERS] for problem in error.errors()}
    listed = ", ".join(sorted(names))
    return TrainerError(
        msg("A value is missing, too long or of the wrong kind: {names}.", names=listed)
    )


class _ReportInternalErrors:
    """Middleware that logs an unexpected error, and answers with the name of the log.

    Starlette's own handler would answer without the guard's headers, and would let the server
    print the error's message, which may quote what a trainee said.
    """

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        can_answer = scope["type"] == "http"

        async def send_and_note(message: Message) -> None:
            nonlocal can_answer
            can_answer = False
            await send(message)

        try:
            await self._app(scope, receive, send_and_note)
        except Exception as error:
            cause = explain(error)
            if can_answer:
                await error_response(cause, HTTPStatus.INTERNAL_SERVER_ERROR)(scope, receive, send)
            else:
                _log.warning(cause)
