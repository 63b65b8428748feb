"""The HTML around every page, and the language that a request is answered in."""

from typing import Annotated, Literal

from fastapi import Depends
from starlette.requests import HTTPConnection
from starlette.responses import HTMLResponse

_NO_SCRIPT = {
    "en": "This page needs JavaScript. Allow it, or run <code>gsmr-trainer practice</code>.",
    "it": "Questa pagina richiede JavaScript. Attivalo, o usa <code>gsmr-trainer practice</code>.",
}


def _language(connection: HTTPConnection) -> str:
    chosen = connection.cookies.get("gsmr-trainer-lang", "")
    return chosen if chosen in _NO_SCRIPT else str(connection.app.state.lang)


Lang = Annotated[str, Depends(_language)]
"""A route's parameter: `it` or `en`, as chosen on the page, else the server's `--lang`."""


def page(name: Literal["cab", "desk"], lang: str) -> HTMLResponse:
    """An empty page, which `static/<name>/main.js` fills and `main.css` beside it styles."""
    return HTMLResponse(f"""<!doctype html>
<html lang="{lang}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>GSM-R Trainer</title>
<link rel="icon" href="/static/shared/icon.svg">
<link rel="stylesheet" href="/static/shared/base.css">
<link rel="stylesheet" href="/static/shared/controls.css">
<link rel="stylesheet" href="/static/shared/findings.css">
<link rel="stylesheet" href="/static/{name}/main.css">
<script type="module" src="/static/{name}/main.js"></script>
</head>
<body><noscript>{_NO_SCRIPT[lang]}</noscript></body>
</html>
""")
