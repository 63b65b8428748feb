"""The pages for logging in, for trusting the certificate and for managing accounts."""

from http import HTTPStatus

from starlette.responses import HTMLResponse, Response

from trainer.core.text import msg
from trainer.web.language import Lang
from trainer.web.messages.school import SiteJson
from trainer.web.page import page
from trainer.web.rights import allow, anyone, instructor, school_only
from trainer.web.routing import new_router
from trainer.web.school.qr_code import qr_rows
from trainer.web.security import Refusal
from trainer.web.services import Services, ServicesDep

router = new_router()


def login_page(services: Services, lang: str) -> HTMLResponse:
    """Its script chooses the view by the address, so it can stand in for any page."""
    return page("school", lang, services.library.vocabulary)


@router.get("/login")
@router.get("/trust")
@allow(anyone)
def open_page(services: ServicesDep, lang: Lang) -> HTMLResponse:
    return login_page(services, lang)


@router.get("/accounts")
@allow(instructor, school_only)
def accounts_page(services: ServicesDep, lang: Lang) -> HTMLResponse:
    return login_page(services, lang)


@router.get("/api/site")
@allow(anyone, school_only)
def site(services: ServicesDep) -> SiteJson:
    school = services.school_site()
    return {
        "address": school.address,
        "qr_code": qr_rows(school.address),
        "fingerprint": school.fingerprint,
        "needs_setup": services.setup_code.is_open(),
    }


@router.get("/trust/gsmr-trainer.crt")
@allow(anyone, school_only)
def authority_certificate(services: ServicesDep) -> Response:
    """An iPhone offers to install a file of this type, unless it is sent as an attachment."""
    if not (certificate := services.school_site().authority_der):
        raise Refusal(HTTPStatus.NOT_FOUND, msg("This server uses the school's certificate."))
    return Response(certificate, media_type="application/x-x509-ca-cert")
