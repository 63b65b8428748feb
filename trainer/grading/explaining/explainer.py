"""Turns a comparison into what a trainee reads: findings, and the words side by side."""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import cast

from trainer.core.text import Text
from trainer.grading.comparing.comparison import Comparison
from trainer.grading.comparing.links import EXTRA, IGNORED, MISSING, SAME, Link
from trainer.grading.expectation import Expectation
from trainer.grading.explaining.forms import on_radio
from trainer.grading.reading import fields
from trainer.grading.reading.units import PARTED, Unit, quoted, with_leads
from trainer.grading.result import Finding, Pair, Severity, Status
from trainer.italian.tokens import written

_LOCUTION_CODES = ("missing_opening", "missing_close", "wrong_close")
_IN_CONTEXT = ("wrong_value.role", "wrong_meaning.role", "wrong_meaning.lost")
_REACHES = ((0, 0), (1, 0), (1, 1), (2, 0), (2, 2))
"""Units before and after a misplaced value: the first that shows a difference is quoted."""
_BLANK = re.compile(r"\{(\w+)\}")
_CLAUSE = 10
"""The most units on each side that are quoted to show where something belongs."""


class Explainer:
    """Explains one comparison."""

    def __init__(self, expectation: Expectation, comparison: Comparison) -> None:
        self._expectation, self._comparison = expectation, comparison
        self._model = comparison.model
        self._fields = fields.locate(comparison.model, expectation.fields)
        self._before: dict[int, tuple[int, int]] = {}
        """For each link, the places of the last units before it on each side."""
        wanted = said = -1
        for link in comparison.links:
            self._before[id(link)] = wanted, said
            wanted = link.expected[-1].at if link.expected else wanted
            said = link.said[-1].at if link.said else said

    def findings(self) -> list[Finding]:
        """The faults in order, then the hints."""
        found = [self.finding(link, case) for link, case in self._comparison.faults()]
        marks = self._comparison.corrections
        return found + [self.finding(Link((), (mark,), IGNORED), "corrected") for mark in marks]

    def finding(self, link: Link, case: str, reasons: Sequence[Text] = ()) -> Finding:
        """One entry of findings.yaml, told of this link. `reasons` are added to its message."""
        expectation, code = self._expectation, case.partition(".")[0]
        book, wording = expectation.book, expectation.vocabulary.findings[case]
        expected, heard = self._sides(link, case)
        field = next((self._fields[unit] for unit in link.expected if unit in self._fields), None)
        blanks = {"expected": expected, "heard": heard, "say": self._say(link, case)}
        message, advice = (_filled(text, blanks) for text in (wording.message, wording.advice))
        if label := link.label or (field.label if field and code == "unclear" else None):
            message = Text(f"{label.en}: {message.en}", f"{label.it}: {message.it}")
        note = book.reconstruction if code in _LOCUTION_CODES else None
        for more in (*reasons, *filter(None, [note])):
            message = Text(f"{message.en} {more.en}", f"{message.it} {more.it}")
        return Finding(
            code,
            cast(Severity, wording.severity),
            book.rules.get(code) or expectation.rule or book.rules[expectation.procedure],
            expected,
            heard,
            message,
            advice,
            *self._when(link),
            field=field.name if field else None,
            reconstruction=bool(note),
        )

    def pairs(self, in_doubt: Collection[Unit] | None = None) -> Iterator[Pair]:
        """The columns. With `in_doubt`, those units and every fault are marked `unclear`."""
        faulty = {id(link) for link, _ in self._comparison.faults()}
        shown: set[Unit] = set()
        for link in self._comparison.links:
            said = [unit for unit in link.said if unit not in shown]
            shown.update(said)
            status = _status(link, id(link) in faulty)
            if in_doubt is not None and (
                id(link) in faulty or any(unit in in_doubt for unit in (*link.expected, *said))
            ):
                status = "unclear"
            (lead, wanted), (said_lead, given) = _parted(link.expected), _parted(said)
            yield from _small(lead, said_lead)
            yield _pair(wanted, given, status)
        yield from _small(self._model.tail, self._comparison.tail)

    def _sides(self, link: Link, case: str) -> tuple[str, str]:
        wanted, said = link.expected, link.said
        if case.endswith(".role"):
            for reach in _REACHES:
                one = self._around(self._model.units, wanted[0], *reach)
                other = self._around(self._comparison.said, said[0], *reach)
                if [u.key for u in with_leads(one)] != [u.key for u in with_leads(other)]:
                    break
            return quoted(one), quoted(other)
        if case == "wrong_meaning.lost":
            back = wanted[0].key == "no"
            return quoted(self._around(self._model.units, wanted[0], back, not back)), ""
        if case == "wrong_meaning.added":
            return "", _text(self._comparison.said[said[0].at : said[0].at + 2])
        if len(wanted) == 1 and wanted[0].is_value and link.case not in (MISSING, EXTRA):
            exact = case == "wrong_value" and len(said) == 1
            return _printed(wanted[0]), _printed(said[0], wanted[0]) if exact else _text(said)
        if link.case in (MISSING, EXTRA):
            return quoted(wanted), quoted(said)
        return _text(wanted), _text(said)

    def _around(self, units: list[Unit], unit: Unit, before: int, after: int) -> list[Unit]:
        """A unit with some neighbours, and with the preposition that governs them."""
        if units[unit.at : unit.at + 1] != [unit]:
            return [unit]
        start = max(0, unit.at - before)
        start -= start > 0 and units[start - 1].key in self._model.lexicon.governing
        return units[start : unit.at + after + 1]

    def _say(self, link: Link, case: str) -> str:
        units, lexicon = self._model.units, self._model.lexicon
        wanted = link.expected
        own = not wanted or units[wanted[0].at : wanted[0].at + 1] == [wanted[0]]
        if own and (not wanted or case in _IN_CONTEXT or case.endswith(".order")):
            at = wanted[0].at if wanted else self._before.get(id(link), (0, 0))[0]
            at = max(0, at + (case == "wrong_meaning.added"))
            at += at < len(units) and units[at].key in lexicon.openings
            return on_radio(with_leads(_clause(units, min(at, len(units) - 1))), lexicon)
        return on_radio(with_leads(wanted) if link.case == MISSING else _inner(wanted), lexicon)

    def _when(self, link: Link) -> tuple[float | None, float | None]:
        """The time of the words said; for words left out, that of the words around the gap."""
        said: Sequence[Unit] = link.said
        if not said:
            at = self._before.get(id(link), (-1, -1))[1]
            said = self._comparison.said[max(at, 0) : at + 2]
            tokens = [said[0].tokens[-1], said[-1].tokens[0]] if len(said) > 1 else []
            if tokens:
                return _span([t.start for t in tokens], [t.end for t in tokens])
        return _times(said)


def _status(link: Link, faulty: bool) -> Status:
    if not link.fault:
        return "form" if faulty else "same" if link.case == SAME else "ignored"
    return "extra" if not link.expected else "wrong" if link.said else "missing"


def _inner(units: Sequence[Unit]) -> list[Unit]:
    """A stretch with the small words inside it."""
    return [*units[:1], *with_leads(units[1:])]


def _parted(units: Sequence[Unit]) -> tuple[list[Unit], list[Unit]]:
    """The small words before a stretch, and the stretch. `d'uscita` stays in one piece."""
    every = with_leads(units)
    cut = len(units[0].lead) if units else 0
    cut -= cut > 0 and not units[0].tokens[0].gap
    return every[:cut], every[cut:]


def _text(units: Sequence[Unit]) -> str:
    return written([token for unit in _inner(units) for token in unit.tokens])


def _small(wanted: Sequence[Unit], said: Sequence[Unit]) -> Iterator[Pair]:
    if wanted or said:
        same = [unit.key for unit in wanted] == [unit.key for unit in said]
        yield _pair(wanted, said, "same" if same else "ignored")


def _pair(wanted: Sequence[Unit], said: Sequence[Unit], status: Status) -> Pair:
    one, other = ([token for unit in side for token in unit.tokens] for side in (wanted, said))
    return Pair(
        written(one) + (one[-1].after if one else ""), written(other), status, *_times(said)
    )


def _times(units: Sequence[Unit]) -> tuple[float | None, float | None]:
    tokens = [token for unit in units for token in unit.tokens]
    return _span([token.start for token in tokens], [token.end for token in tokens])


def _span(
    starts: Sequence[float | None], ends: Sequence[float | None]
) -> tuple[float | None, float | None]:
    first = min((time for time in starts if time is not None), default=None)
    return first, max((time for time in ends if time is not None), default=None)


def _printed(unit: Unit, like: Unit | None = None) -> str:
    """A value as a rulebook prints it. One that was said takes the marks of the expected one."""
    if unit.kind == "name":
        return unit.text.title() if unit.text.islower() and like else unit.text
    if not (unit.parts or unit.letter) or (unit.whole and not like):
        return unit.text
    parts, model = unit.parts, like or unit
    if like and like.mark == PARTED and sum(map(len, parts)) == sum(map(len, like.parts)):
        digits = iter("".join(parts))
        parts = tuple("".join(next(digits) for _ in part) for part in like.parts)
    signs = (token.gap for token in model.tokens[1:] if token.gap in (".", ",", "+", ":", "/"))
    sign = next(signs, None) if model.mark else None
    return unit.letter + (sign or unit.mark or model.mark).join(parts)


def _clause(units: Sequence[Unit], at: int) -> Sequence[Unit]:
    """The units between the pauses around one."""

    def opens(n: int) -> bool:
        return (units[n].lead or (units[n],))[0].tokens[0].after_pause

    start, end = at, at + 1
    while start > max(0, at - _CLAUSE) and not opens(start):
        start -= 1
    while end < min(len(units), at + _CLAUSE) and not opens(end):
        end += 1
    return units[start:end]


def _filled(text: Text, blanks: dict[str, str]) -> Text:
    return Text(*(_BLANK.sub(lambda name: blanks[name[1]], each) for each in (text.en, text.it)))
