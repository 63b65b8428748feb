"""Reports of a batch as JSON, CSV and JUnit XML. Each is valid after any number of rows."""

import csv
import json
import re
import shutil
import tempfile
from abc import ABC, abstractmethod
from collections import Counter
from typing import TextIO
from xml.etree import ElementTree

from trainer.batch import wording
from trainer.batch.grader import Outcome
from trainer.core.spreadsheet import spreadsheet_safe
from trainer.grading import Finding

FORMAT_VERSION = 1
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Report(ABC):
    """Takes the outcomes one by one, and is closed once, also after an interruption."""

    def __init__(self, out: TextIO, lang: str, title: str) -> None:
        self.out, self.lang, self.title = out, lang, title
        self.verdicts: Counter[str] = Counter()
        self._begin()

    def add(self, outcome: Outcome) -> None:
        """Write one more case."""
        self._row(outcome)
        self.verdicts[outcome.result.verdict] += 1
        self.out.flush()

    @abstractmethod
    def close(self, complete: bool) -> None:
        """End the report; `complete` says whether every case is in it."""

    @abstractmethod
    def _begin(self) -> None: ...

    @abstractmethod
    def _row(self, outcome: Outcome) -> None: ...


class TotalsFirstReport(Report):
    """A format that begins with its totals. The rows wait on disk until those are known."""

    def _begin(self) -> None:
        self._rows = tempfile.TemporaryFile("w+", encoding="utf-8", errors="replace")  # noqa: SIM115

    def _write_around_rows(self, head: str, tail: str) -> None:
        with self._rows:
            self.out.write(head)
            self._rows.seek(0)
            shutil.copyfileobj(self._rows, self.out)
            self.out.write(tail)


class JsonReport(Report):
    """One JSON document, with a result on each line."""

    def _begin(self) -> None:
        self.out.write(f'{{"format_version": {FORMAT_VERSION}, "results": [')

    def _row(self, outcome: Outcome) -> None:
        case, result = outcome.case, outcome.result
        row = {"id": case.id, **result.to_json(self.lang), "expected": case.expected}
        if result.verdict == "error":
            row["error"] = result.findings[0].message(self.lang)
        self.out.write((",\n" if self.verdicts else "\n") + json.dumps(row, ensure_ascii=False))

    def close(self, complete: bool) -> None:
        self.out.write(f'\n], "complete": {json.dumps(complete)}}}\n')


class CsvReport(Report):
    """One row for each case."""

    def __init__(self, out: TextIO, lang: str, title: str, delimiter: str = ",") -> None:
        self._writer = csv.writer(out, delimiter=delimiter, lineterminator="\n")
        super().__init__(out, lang, title)

    def _begin(self) -> None:
        self._writer.writerow("id verdict score findings rules expected heard message".split())

    def _row(self, outcome: Outcome) -> None:
        case, result = outcome.case, outcome.result
        cells = (
            case.id,
            result.verdict,
            "" if result.score is None else str(result.score),
            " ".join(finding.code for finding in result.findings),
            " | ".join(dict.fromkeys(finding.rule for finding in result.findings if finding.rule)),
            case.expected,
            result.heard,
            " | ".join(_explanation(finding, self.lang) for finding in result.findings),
        )
        self._writer.writerow(map(spreadsheet_safe, cells))

    def close(self, complete: bool) -> None:
        """CSV has no end mark."""


class JunitReport(TotalsFirstReport):
    """`fail` is a failure, `error` an error, and `unclear` is skipped: it blames nobody."""

    def _row(self, outcome: Outcome) -> None:
        case, result = outcome.case, outcome.result
        test = ElementTree.Element("testcase", classname=self.title, name=case.id)
        tag = {"fail": "failure", "error": "error", "unclear": "skipped"}.get(result.verdict)
        if tag:
            told = sorted(result.findings, key=lambda finding: not finding.fault)
            code, message = (told[0].code, told[0].message(self.lang)) if told else ("", "")
            detail = ElementTree.SubElement(test, tag, type=code, message=message)
            detail.text = "\n".join(
                f"{finding.code}: {_explanation(finding, self.lang)} {finding.rule}".rstrip()
                for finding in told
            )
        ElementTree.SubElement(test, "system-out").text = (
            f"{wording.EXPECTED(self.lang)}: {case.expected}\n"
            f"{wording.HEARD(self.lang)}: {result.heard}"
        )
        self._rows.write(_xml(test) + "\n")

    def close(self, complete: bool) -> None:
        counts = {
            "tests": self.verdicts.total(),
            "failures": self.verdicts["fail"],
            "errors": self.verdicts["error"],
            "skipped": self.verdicts["unclear"],
        }
        attributes = {"name": self.title} | {key: str(count) for key, count in counts.items()}
        suite = ElementTree.Element("testsuite", attributes)
        properties = ElementTree.SubElement(suite, "properties")
        ElementTree.SubElement(properties, "property", name="complete", value=json.dumps(complete))
        opening = _xml(suite).removesuffix("</testsuite>")
        self._write_around_rows(
            f'<?xml version="1.0" encoding="utf-8"?>\n<testsuites>\n{opening}\n',
            "</testsuite>\n</testsuites>\n",
        )


def _explanation(finding: Finding, lang: str) -> str:
    return f"{finding.message(lang)} {finding.advice(lang)}".strip()


def _xml(element: ElementTree.Element) -> str:
    return _NOT_XML.sub(" ", ElementTree.tostring(element, encoding="unicode"))
