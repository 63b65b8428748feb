"""A report as one HTML file, with its sound inside and nothing loaded from elsewhere."""

import base64
import datetime
import hashlib
import io
from html import escape
from importlib import resources

from trainer.batch import wording
from trainer.batch.grader import Outcome
from trainer.batch.reports import TotalsFirstReport
from trainer.batch.table import Case
from trainer.core.errors import TrainerError
from trainer.core.text import msg
from trainer.core.verdict_labels import CASE_VERDICTS
from trainer.grading import Finding, Result

_HEADING = msg("Readback report")
_ONLY_OPEN = msg("Hide the cases that passed")
_LISTEN = msg("Listen")
_TYPED = msg("Typed")
_CAVEAT = msg(
    "An automatic verdict supports an instructor's judgement and certifies nobody. “Unclear” "
    "means that the recording does not settle it: it is not a fault."
)
_SYMBOLS = {"pass": "✓", "fail": "✗", "unclear": "?", "error": "!"}
#: A clip is brought to this peak, unless it is all but silent.
_PLAYED_PEAK = 0.8
_QUIETEST_PEAK = 1e-3
#: On libsndfile's scale, from 0 (the largest file) to 1.
_MP3_COMPRESSION = 0.85
#: Players that show their length at once. A browser allows a page only so many loaded ones.
_PRELOADED_PLAYERS = 50


class HtmlReport(TotalsFirstReport):
    """A card for each case: its words, its findings and its recording."""

    def _row(self, outcome: Outcome) -> None:
        case, result, lang = outcome.case, outcome.result, self.lang
        preload = "metadata" if self.verdicts.total() < _PRELOADED_PLAYERS else "none"
        player = _player(case, preload) if outcome.audio_seconds else ""
        score = "" if result.score is None else f"{result.score}/100 · "
        heard = wording.HEARD if case.audio else _TYPED
        rows = (
            (wording.EXPECTED, _marked(result, "expected") or escape(case.expected)),
            (heard, _marked(result, "heard") or escape(result.heard)),
        )
        words = "".join(
            f'<dt>{escape(name(lang))}</dt><dd lang="it">{text}</dd>' for name, text in rows if text
        )
        findings = "".join(self._finding(finding, bool(player)) for finding in result.findings)
        self._rows.write(
            f'<article class="{result.verdict}"><header><h2>{escape(case.id)}</h2>'
            f"{self._badge(result.verdict)}<span class=facts>{score}"
            f"{escape(case.rulebook.upper())} · {escape(case.procedure)}</span>{player}</header>"
            f"<dl>{words}{findings}</dl></article>\n"
        )

    def close(self, complete: bool) -> None:
        lang = self.lang
        heading, caveat, only_open = (escape(t(lang)) for t in (_HEADING, _CAVEAT, _ONLY_OPEN))
        style, script = (_asset(f"report.{suffix}") for suffix in ("css", "js"))
        policy = (
            f"default-src 'none'; media-src data:; style-src {_hash(style)}; "
            f"script-src {_hash(script)}"
        )
        totals = "".join(
            f"<li><b>{self.verdicts[verdict]}</b>{self._badge(verdict)}</li>"
            for verdict in CASE_VERDICTS
        )
        warning = "" if complete else f"<p class=warning>{escape(wording.INCOMPLETE(lang))}</p>"
        self._write_around_rows(
            f'<!doctype html>\n<html lang="{lang}"><head><meta charset="utf-8">'
            f'<meta http-equiv="Content-Security-Policy" content="{policy}">'
            '<meta name="viewport" content="width=device-width, initial-scale=1">'
            f"<title>{heading}: {escape(self.title)}</title><style>{style}</style></head>"
            f"<body><h1>{heading}</h1><p class=facts>{escape(self.title)} · "
            f"{datetime.datetime.now():%Y-%m-%d %H:%M} · gsmr-trainer</p>{warning}"
            f"<ul class=totals>{totals}</ul><p class=facts>{caveat}</p>"
            f"<input type=checkbox id=open><label for=open>{only_open}</label><main>\n",
            f"</main><script>{script}</script></body></html>\n",
        )

    def _badge(self, verdict: str) -> str:
        name = escape(CASE_VERDICTS[verdict](self.lang))
        return f'<span class="badge {verdict}">{_SYMBOLS[verdict]} {name}</span>'

    def _finding(self, finding: Finding, playable: bool) -> str:
        lang, moment = self.lang, wording.when(finding)
        if moment and playable:
            moment = (
                f'<button data-start="{finding.start}" data-end="{finding.end}" '
                f'title="{escape(_LISTEN(lang))}">{moment}</button>'
            )
        source = " · ".join(filter(None, (escape(finding.rule), moment)))
        severity = escape(wording.SEVERITIES[finding.severity](lang))
        return (
            f'<dt class="{finding.severity}">{severity}</dt>'
            f"<dd><b>{escape(finding.message(lang))}</b> {escape(finding.advice(lang))} "
            f"<span class=facts>{source}</span></dd>"
        )


def _marked(result: Result, side: str) -> str:
    """One side of the comparison, with its differences marked."""
    return " ".join(
        words
        if pair.status in ("same", "ignored")
        else f'<mark class="{pair.status}">{words}</mark>'
        for pair in result.alignment
        if (words := escape(getattr(pair, side)))
    )


def _player(case: Case, preload: str) -> str:
    """The clip at full level as MP3, which every browser plays, whatever it was saved as."""
    import soundfile

    from trainer.audio.decoding.decode import read_audio
    from trainer.core.types import RATE

    if case.audio is None:
        return ""
    try:
        samples = read_audio(case.audio, track=case.track)
    except TrainerError:  # it was moved since it was graded, or has several tracks to choose from
        return ""
    samples *= _PLAYED_PEAK / max(samples.max(), -samples.min(), _QUIETEST_PEAK)
    mp3 = io.BytesIO()
    # A constant rate lets a browser jump exactly to a finding.
    soundfile.write(
        mp3,
        samples,
        RATE,
        format="MP3",
        bitrate_mode="CONSTANT",
        compression_level=_MP3_COMPRESSION,
    )
    source = f"data:audio/mpeg;base64,{base64.b64encode(mp3.getvalue()).decode()}"
    label = escape(case.id)
    return f'<audio controls preload={preload} aria-label="{label}" src="{source}"></audio>'


def _asset(name: str) -> str:
    return resources.files("trainer.batch").joinpath(name).read_text("utf-8")


def _hash(text: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"
