"""During an attempt at an exam, a trainee reaches that attempt and nothing else.

Practice, lessons, earlier debriefs and the reference card would all tell the exam's wording. So
the routes that stay open are listed, and a route that is added later is closed.
"""

import re
from http import HTTPStatus

from starlette.requests import HTTPConnection

from trainer.core.text import msg
from trainer.web.rights import anyone, rules_of
from trainer.web.security import Refusal
from trainer.web.services import Services
from trainer.web.visitor import visitor_of

IN_EXAM = msg("You are in an exam. Finish it or leave it first.")

#: The empty page, the state of the engine and the voice, the sound's settings, and the
#: microphone check.
_OPEN_PATHS = ("/", "/api/engine", "/api/voice", "/api/sound", "/api/sound/sample", "/api/check")
_OWN_WORK = "/api/classroom/mine"
_RADIO_OR_VOICE = re.compile(r"/api/calls/(?P<call>\w+)/(radio|turns/\d+/voice)")


def enforce_exam(connection: HTTPConnection) -> None:
    """The dependency that the application runs before every route, after its access rules."""
    visitor, path = visitor_of(connection), connection.scope["path"]
    if not (visitor.at_school and visitor.account) or visitor.is_instructor:
        return
    is_public = rules_of(connection.scope.get("endpoint")) == (anyone,)
    if is_public or path in _OPEN_PATHS or path.startswith(_OWN_WORK):
        return
    services: Services = connection.app.state.services
    if not (attempt := services.classroom.exams.under_way(visitor.account.id)):
        return
    # The last words of a call are fetched after it has ended.
    asked = _RADIO_OR_VOICE.fullmatch(path)
    if not (asked and asked["call"] in attempt.call_ids[-1:]):
        raise Refusal(HTTPStatus.FORBIDDEN, IN_EXAM)
