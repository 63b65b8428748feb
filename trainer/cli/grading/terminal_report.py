"""A batch's results as a table in the terminal."""

from collections.abc import Sequence
from typing import TextIO

from rich.console import RenderableType
from rich.file_proxy import FileProxy
from rich.padding import Padding
from rich.text import Text

from trainer.batch import wording
from trainer.batch.grader import Outcome
from trainer.batch.reports import Report
from trainer.batch.table import Case
from trainer.cli.output import console, printable, tr
from trainer.cli.terminal.render import render_finding, render_result, render_verdict
from trainer.core.verdict_labels import CASE_VERDICTS

_MAX_ID_WIDTH = 32
_COLUMN_GAP = 2


class TerminalReport(Report):
    """A line for each case, with its findings below. A single case is shown word by word."""

    def __init__(self, out: TextIO, lang: str, title: str, cases: Sequence[Case]) -> None:
        self._console = console(file=out)
        self._single = len(cases) == 1 and cases[0].id == title
        self._width = min(_MAX_ID_WIDTH, max(len("Id"), *(len(case.id) for case in cases)))
        longest_verdict = max(len(label(lang)) for label in CASE_VERDICTS.values())
        self._verdict_width = longest_verdict + _COLUMN_GAP
        self._score_width = max(len(wording.SCORE(lang)), len("100"))
        super().__init__(out, lang, title)

    def _begin(self) -> None:
        if not self._single:
            verdict = Text(tr("Verdict"))
            self._line("Id", verdict, wording.SCORE(self.lang), tr("Findings"), "bold")

    def _row(self, outcome: Outcome) -> None:
        result = outcome.result
        if self._single:
            self._print(render_result(result, self.lang))
            return
        codes = dict.fromkeys(f.code for f in result.findings if f.code != result.verdict)
        score = "" if result.score is None else str(result.score)
        verdict = render_verdict(result.verdict, self.lang)
        self._line(printable(outcome.case.id), verdict, score, ", ".join(codes))
        for finding in result.findings:
            self._print(Padding.indent(render_finding(finding, self.lang), self._width))

    def close(self, complete: bool) -> None:
        if not self._single:
            self._print("\n" + wording.tally(self.verdicts, self.lang))
        if not complete:
            self._print(wording.INCOMPLETE(self.lang))

    def _line(self, name: str, verdict: Text, score: str, codes: str, style: str = "") -> None:
        verdict.align("left", self._verdict_width)
        name, score = name.ljust(self._width), score.rjust(self._score_width)
        line = Text.assemble(f"{name}  ", verdict, f"{score}  {codes}")
        line.rstrip()
        line.stylize(style)
        self._print(line, soft_wrap=True)

    def _print(self, what: RenderableType, soft_wrap: bool = False) -> None:
        if not isinstance(self.out, FileProxy):
            self._console.print(what, soft_wrap=soft_wrap)
            return
        # A console writes past the proxy that keeps text above the progress bar.
        with self._console.capture() as captured:
            self._console.print(what, soft_wrap=soft_wrap)
        self.out.write(captured.get())
