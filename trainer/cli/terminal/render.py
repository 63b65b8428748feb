"""A graded transmission in the terminal. Colour only repeats what the words say."""

from rich.console import Group, RenderableType
from rich.table import Table
from rich.text import Text

from trainer.batch import wording
from trainer.cli.output import printable
from trainer.core.verdict_labels import CASE_VERDICTS
from trainer.grading import Finding, Result

_LABEL_WIDTH = 12
_COLOURS = {"pass": "green", "fail": "red", "unclear": "yellow", "error": "magenta"}
_SEVERITY_STYLES = {"critical": "bold red", "form": "yellow", "hint": "cyan"}
_STATUS_STYLES = {
    "wrong": "bold red underline",
    "missing": "bold red underline",
    "order": "bold red underline",
    "extra": "bold red underline",
    "form": "yellow underline",
    "unclear": "cyan underline",
}


def render_verdict(verdict: str, lang: str) -> Text:
    """`PASS`, `FAIL`, `UNCLEAR` or `ERROR`, in its language and colour."""
    return Text(CASE_VERDICTS[verdict](lang).upper(), f"bold {_COLOURS[verdict]}")


def render_result(result: Result, lang: str, words: bool = True) -> RenderableType:
    """The verdict, then the expected and heard words unless `words` is false, then findings."""
    score = "" if result.score is None else f"  {result.score}/100"
    parts: list[RenderableType] = [Text.assemble(render_verdict(result.verdict, lang), score)]
    if words and (result.heard or result.alignment):
        parts.append(_comparison(result, lang))
    return Group(*parts, *(render_finding(finding, lang) for finding in result.findings))


def render_finding(finding: Finding, lang: str) -> RenderableType:
    """What happened, how to say it, the rule and the moment."""
    source = ", ".join(filter(None, (finding.rule, wording.when(finding))))
    lines = [Text(printable(finding.message(lang)))]
    lines += [Text(printable(finding.advice(lang)))] if finding.advice(lang) else []
    lines += [Text(printable(source), "dim")] if source else []
    label = Text(wording.SEVERITIES[finding.severity](lang), _SEVERITY_STYLES[finding.severity])
    return _labelled((label, Text("\n").join(lines)))


def _comparison(result: Result, lang: str) -> RenderableType:
    def marked(side: str) -> Text:
        return Text(" ").join(
            Text(printable(getattr(pair, side)), _STATUS_STYLES.get(pair.status, ""))
            for pair in result.alignment
            if getattr(pair, side)
        )

    rows = (
        (Text(wording.EXPECTED(lang), "dim"), marked("expected")),
        (Text(wording.HEARD(lang), "dim"), marked("heard") or Text(printable(result.heard))),
    )
    return _labelled(*(row for row in rows if row[1]))


def _labelled(*rows: tuple[Text, Text]) -> Table:
    grid = Table.grid()
    grid.add_column(width=_LABEL_WIDTH, no_wrap=True)
    grid.add_column(overflow="fold")
    for label, text in rows:
        grid.add_row(Text.assemble("  ", label), text)
    return grid
