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
from trainer.web.classroom import routes as classroom
from trainer.web.classroom.exam_lock import enforce_exam
from trainer.web.language import language_of
from trainer.web.rights import enforce_rules
from trainer.web.school import accounts, login, pages
from trainer.web.school.limits import AccountLimits
from trainer.web.security import Guard, Refusal, error_response
from trainer.web.services import Services

# The Windows registry often calls these text/plain, and then a browser refuses them.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_MAX_NAME_CHARACTERS = 40
_LACKS_RIGHTS = (HTTPStatus.UNAUTHORIZED, HTTPStatus.FORBIDDEN)

_log = logging.getLogger(__name__)


def create_app(services: Services, lang: str | None = None) -> FastAPI:
    """`lang` is the pages' language until the user chooses one; without it, the browser's."""
    for suffix, media_type in _TYPES.items():
        mimetypes.add_type(media_type, suffix)
    # FastAPI's own documentation pages load scripts from the internet.
    app = FastAPI(openapi_url=None, dependencies=[Depends(enforce_rules), Depends(enforce_exam)])
    app.state.services = services
    app.state.lang = lang
    if services.school:
        app.add_middleware(AccountLimits)
    app.add_middleware(_ReportInternalErrors)
    app.add_middleware(Guard, school=services.school)
    for kind in (TrainerError, OSError, HTTPException, RequestValidationError):
        app.add_exception_handler(kind, _failure)
    app.include_router(cab.router)
    app.include_router(desk.router)
    app.include_router(engine.router, prefix="/api")
    for part in (login, accounts, pages, classroom):
        app.include_router(part.router)
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    return app


def _failure(request: Request, error: Exception) -> Response:
    if isinstance(error, RequestValidationError):
        # FastAPI reads the body before it runs the rules, but a lack of rights comes first.
        error = _refusal_by_rules(request) or error
    match error:
        case TrainerError():
            return error_response(error, HTTPStatus.BAD_REQUEST)
        case Refusal() if error.status_code in _LACKS_RIGHTS and _is_for_a_page(request):
            return _login_instead(request, error.status_code)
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


def _refusal_by_rules(request: Request) -> Refusal | None:
    try:
        enforce_rules(request)
    except Refusal as refusal:
        return refusal
    return None


def _is_for_a_page(request: Request) -> bool:
    return not request.scope["path"].startswith("/api/")


def _login_instead(request: Request, status: int) -> Response:
    """The address stays, so that after the login the page that was wanted opens."""
    response = pages.login_page(request.app.state.services, language_of(request))
    if request.scope["path"] != "/":  # the front page of a school is its login
        response.status_code = status
    return response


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
