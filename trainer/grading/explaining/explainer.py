"""Turns a comparison into what a trainee reads: findings, and the words side by side."""

import re
from collections.abc import Collection, Sequence
from typing import cast

from trainer.core.text import Text, msg
from trainer.grading.comparing.comparison import Comparison
from trainer.grading.comparing.links import EXTRA, IGNORED, MISSING, NOT_UNDERSTOOD, UnitMatch
from trainer.grading.expectation import Expectation
from trainer.grading.explaining import alignment, slips
from trainer.grading.explaining.forms import on_radio, radio_form
from trainer.grading.explaining.quoting import (
    Span,
    clause_around,
    inner,
    printed,
    span_of,
    text_of,
    times_of,
)
from trainer.grading.reading import fields
from trainer.grading.reading.units import Unit, quoted, with_leads
from trainer.grading.result import Finding, Pair, Severity

_LOCUTION_CODES = ("missing_opening", "missing_close", "wrong_close")
_MOSTLY_MISSING = "missing_content.most"
_OF_THE_WHOLE = (_MOSTLY_MISSING, NOT_UNDERSTOOD)
"""These findings expect, and advise, the whole model sentence."""
_IN_CONTEXT = (
    "wrong_value.role", "wrong_meaning.role", "wrong_meaning.lost", "wrong_meaning.added",
    "wrong_meaning.done", "wrong_meaning.pending", "wrong_meaning.pronoun", "extra_content.hedge",
    "wrong_meaning.question", "missing_content.order",
)  # fmt: skip
"""These advise the clause around the words in question."""
_REACHES = ((0, 0), (1, 0), (1, 1), (2, 0), (2, 2))
"""Units before and after a misplaced value: the first that shows a difference is quoted."""
_BLANK = re.compile(r"\{(\w+)\}")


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
        comparison = self._comparison
        if slips.matches_little(comparison):
            return [self.finding(UnitMatch((), tuple(comparison.said), MISSING), _MOSTLY_MISSING)]
        found = [self.finding(link, case) for link, case in slips.slips(comparison)]
        marks = comparison.corrections
        return found + [
            self.finding(UnitMatch((), (mark,), IGNORED), "corrected") for mark in marks
        ]

    def not_understood(self) -> Finding:
        """The one hint for all the words that were beyond the grader."""
        strange = [unit for link in self._comparison.not_understood for unit in link.said]
        said = sorted(set(strange), key=lambda unit: unit.at) or self._comparison.said
        return self.finding(UnitMatch((), tuple(said), NOT_UNDERSTOOD), NOT_UNDERSTOOD)

    def finding(self, link: UnitMatch, case: str, reasons: Sequence[Text] = ()) -> Finding:
        """One entry of findings.yaml, told of this link. `reasons` are added to its message."""
        expectation, code = self._expectation, case.partition(".")[0]
        book, wording = expectation.book, expectation.vocabulary.findings[case]
        expected, heard = self._sides(link, case)
        field = next((self._fields[unit] for unit in link.expected if unit in self._fields), None)
        blanks = {"expected": expected, "heard": heard, "say": self._say(link, case)}
        message, advice = (_filled(text, blanks) for text in (wording.message, wording.advice))
        if label := link.label or (field.label if field and code == "unclear" else None):
            message = _labelled(label, message)
        note = book.reconstruction if code in _LOCUTION_CODES else None
        return Finding(
            code,
            cast(Severity, wording.severity),
            book.rules.get(code) or expectation.rule or book.rules[expectation.procedure],
            expected,
            heard,
            Text.join(" ", (message, *reasons, *filter(None, [note]))),
            advice,
            *self._when(link),
            field=field.name if field else None,
            reconstruction=bool(note),
        )

    def pairs(self, in_doubt: Collection[Unit] | None = None) -> tuple[Pair, ...]:
        """The columns. With `in_doubt`, those units and every fault are marked `unclear`."""
        if slips.matches_little(self._comparison):
            return alignment.as_wholes(self._comparison, sure=in_doubt is None)
        return alignment.side_by_side(self._comparison, in_doubt)

    def _sides(self, link: UnitMatch, case: str) -> tuple[str, str]:
        wanted, said = link.expected, link.said
        if case in _OF_THE_WHOLE:
            return self._model_sentence(), text_of(said)
        if case.endswith(".role"):
            return self._telling_difference(wanted[0], said[0])
        if case in ("wrong_meaning.lost", "wrong_meaning.added") and not (wanted and said):
            return self._negated_words(link)
        if len(wanted) == 1 and wanted[0].is_value and link.case not in (MISSING, EXTRA):
            exact = case == "wrong_value" and len(said) == 1
            return printed(wanted[0]), printed(said[0], wanted[0]) if exact else text_of(said)
        if link.case in (MISSING, EXTRA, "wrong_meaning.pronoun"):
            return quoted(wanted), quoted(said)
        return text_of(wanted), text_of(said)

    def _model_sentence(self) -> str:
        return radio_form(self._expectation.text, self._expectation.vocabulary)

    def _telling_difference(self, wanted: Unit, said: Unit) -> tuple[str, str]:
        for reach in _REACHES:
            one = self._around(self._model.units, wanted, *reach)
            other = self._around(self._comparison.said, said, *reach)
            if [u.key for u in with_leads(one)] != [u.key for u in with_leads(other)]:
                break
        return quoted(one), quoted(other)

    def _negated_words(self, link: UnitMatch) -> tuple[str, str]:
        """A lone negation, with the word that it denies."""
        if link.said:
            return "", text_of(self._comparison.said[link.said[0].at : link.said[0].at + 2])
        follows = link.expected[0].key == "no"
        return quoted(self._around(self._model.units, link.expected[0], follows, not follows)), ""

    def _around(self, units: list[Unit], unit: Unit, before: int, after: int) -> list[Unit]:
        """A unit with some neighbours, and with the preposition that governs them."""
        if units[unit.at : unit.at + 1] != [unit]:
            return [unit]
        start = max(0, unit.at - before)
        if start and units[start - 1].key in self._model.lexicon.governing:
            start -= 1
        return units[start : unit.at + after + 1]

    def _say(self, link: UnitMatch, case: str) -> str:
        units, lexicon = self._model.units, self._model.lexicon
        wanted = link.expected
        if not wanted and case.startswith("number_not_digit_by_digit"):
            said = link.said[0]
            return radio_form(printed(said, said), self._expectation.vocabulary)
        in_any_order = self._expectation.procedure != "protocollo"
        if case in _OF_THE_WHOLE or (not wanted and in_any_order):
            return self._model_sentence()
        own = not wanted or units[wanted[0].at : wanted[0].at + 1] == [wanted[0]]
        if own and (not wanted or case in _IN_CONTEXT):
            return on_radio(with_leads(clause_around(units, self._place(link, case))), lexicon)
        return on_radio(with_leads(wanted) if link.case == MISSING else inner(wanted), lexicon)

    def _place(self, link: UnitMatch, case: str) -> int:
        """Where in the model a link stands. Added words stand after the last right one."""
        if link.expected:
            return link.expected[0].at
        units = self._model.units
        at = self._before.get(id(link), (0, 0))[0]
        at = max(0, at + 1 if case == "wrong_meaning.added" else at)
        if at < len(units) and units[at].key in self._model.lexicon.openings:
            at += 1
        return min(at, len(units) - 1)

    def _when(self, link: UnitMatch) -> Span:
        """The time of the words said; for words left out, that of the words around the gap."""
        if link.said:
            return times_of(link.said)
        at = self._before.get(id(link), (-1, -1))[1]
        around = self._comparison.said[max(at, 0) : at + 2]
        if len(around) > 1:
            return span_of([around[0].tokens[-1], around[-1].tokens[0]])
        return times_of(around)


def _labelled(label: Text, message: Text) -> Text:
    """A label that is a question needs no colon after it."""
    if label("en").endswith("?"):
        return Text.join(" ", (label, message))
    return msg("{label}: {message}", label=label, message=message)


def _filled(text: Text, blanks: dict[str, str]) -> Text:
    return text.map(lambda words: _BLANK.sub(lambda name: blanks.get(name[1], name[0]), words))
