"""The HTML around every page."""

import html
import json

from starlette.responses import HTMLResponse

from trainer.core.text import msg
from trainer.core.verdict_labels import CALL_VERDICTS, TURN_VERDICTS
from trainer.dialogue import faults
from trainer.rulebook.vocabulary import Vocabulary
from trainer.web.language import page_texts
from trainer.web.messages.page import Labels

_NO_SCRIPT = msg("This page needs JavaScript. Allow it, or run `gsmr-trainer practice`.")


def page(name: str, lang: str, vocabulary: Vocabulary) -> HTMLResponse:
    """An empty page, which `static/<name>/main.js` fills and `main.css` beside it styles."""
    return HTMLResponse(f"""<!doctype html>
<html lang="{lang.replace("_", "-")}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>GSM-R Trainer</title>
<link rel="icon" href="/static/shared/icon.svg">
<link rel="stylesheet" href="/static/shared/base.css">
<link rel="stylesheet" href="/static/shared/header.css">
<link rel="stylesheet" href="/static/shared/controls.css">
<link rel="stylesheet" href="/static/shared/findings.css">
<link rel="stylesheet" href="/static/{name}/main.css">
{_data_block("texts", page_texts(lang))}
{_data_block("labels", _labels(vocabulary, lang))}
<script type="module" src="/static/{name}/main.js"></script>
</head>
<body><noscript>{html.escape(_NO_SCRIPT(lang))}</noscript></body>
</html>
""")


def _labels(vocabulary: Vocabulary, lang: str) -> Labels:
    titles = {code: title(lang) for code, title in faults.titles(vocabulary).items()}
    readback_faults = {
        code: title
        for code, title in titles.items()
        if code not in faults.CODES and vocabulary.findings[code].severity != "hint"
    }
    return {
        "turn_verdicts": {code: label(lang) for code, label in TURN_VERDICTS.items()},
        "call_verdicts": {code: label(lang) for code, label in CALL_VERDICTS.items()},
        "findings": titles,
        "readback_faults": readback_faults,
    }


def _data_block(name: str, data: object) -> str:
    """JSON that a script can read at once. It is never run, so the security policy allows it."""
    # With no "<" left in it, no text can end the element.
    text = json.dumps(data, ensure_ascii=False).replace("<", "\\u003c")
    return f'<script type="application/json" id="{name}">{text}</script>'
