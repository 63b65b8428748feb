"""The request with which a page follows the speech engine's first download."""

from trainer.web.language import Lang
from trainer.web.messages.page import EngineStatus
from trainer.web.rights import allow, member
from trainer.web.routing import new_router
from trainer.web.services import ServicesDep

router = new_router()


@router.get("/engine")
@allow(member)
def status(services: ServicesDep, lang: Lang) -> EngineStatus:
    return services.engine_loader.status(lang)
