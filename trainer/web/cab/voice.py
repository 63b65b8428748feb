"""The offer of the natural voice, and its installation."""

from starlette.requests import HTTPConnection

from trainer.web.language import Lang
from trainer.web.messages.voice import VoiceStatus
from trainer.web.rights import allow, instructor, member
from trainer.web.routing import new_router
from trainer.web.services import ServicesDep
from trainer.web.visitor import Visitor, VisitorDep

router = new_router()


def _may_install(visitor: Visitor) -> bool:
    """On one's own computer, anybody; on a school's server, an instructor."""
    return visitor.is_instructor or not visitor.at_school


def _installer(visitor: Visitor, connection: HTTPConnection) -> None:
    if not _may_install(visitor):
        instructor(visitor, connection)


@router.get("/voice")
@allow(member)
def status(services: ServicesDep, visitor: VisitorDep, lang: Lang) -> VoiceStatus:
    return services.voice_installer.status(lang, _may_install(visitor))


@router.post("/voice")
@allow(member, _installer)
def install(services: ServicesDep, lang: Lang) -> VoiceStatus:
    services.voice_installer.start()
    return services.voice_installer.status(lang, may_install=True)
