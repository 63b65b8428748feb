"""One reading of an answer, set against the wording that it fits best."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from trainer.grading.comparing import any_order, in_order
from trainer.grading.comparing.links import IGNORED, MISSING, Link
from trainer.grading.expectation import Expectation, Item
from trainer.grading.reading import locutions, typos
from trainer.grading.reading.answer import read_answer
from trainer.grading.reading.corrections import corrected
from trainer.grading.reading.expected import ParsedExpected, model_of
from trainer.grading.reading.expected_index import ExpectedIndex, guide_of
from trainer.grading.reading.units import Unit, gather
from trainer.italian.tokens import Token, fold


@dataclass(frozen=True)
class Comparison:
    """What became of every unit on both sides."""

    model: ParsedExpected
    said: list[Unit]
    tail: tuple[Unit, ...]
    """The small words after the last one said."""
    links: list[Link]
    corrections: list[Unit]

    def faults(self) -> Iterator[tuple[Link, str]]:
        """Each fault's link and entry of findings.yaml. A value may be wrong and ill said."""
        for link in self.links:
            if link.fault:
                yield link, link.case
            if len(link.expected) == len(link.said) == 1:
                wanted, said = link.expected[0], link.said[0]
                if said.unspelled and wanted.letter:
                    yield link, "letter_not_spelled"
                if said.whole and wanted.parts and not wanted.whole:
                    typed = any(token.numeral and len(token.key) > 1 for token in said.tokens)
                    yield link, "number_not_digit_by_digit" + ".typed" * typed

    @property
    def distance(self) -> tuple[int, int]:
        """How far the answer is from this wording: units at fault, then faults."""
        links = [link for link, _ in self.faults()]
        return sum(max(len(link.expected), len(link.said)) for link in links), len(links)


def compare(expectation: Expectation, tokens: list[Token], typed: bool) -> Comparison:
    """Against each right wording in turn, until one fits."""
    found = []
    for text in dict.fromkeys((expectation.text, *expectation.alternatives)):
        found.append(_compare(expectation, model_of(text, expectation.vocabulary), tokens, typed))
        if not any(found[-1].faults()):
            return found[-1]
    return min(found, key=lambda comparison: comparison.distance)


def _compare(
    expectation: Expectation, model: ParsedExpected, tokens: list[Token], typed: bool
) -> Comparison:
    book, lexicon = expectation.book, model.lexicon
    items = expectation.items if expectation.procedure == "informare" else ()
    wordings = (model_of(text, expectation.vocabulary) for item in items for text in item.wordings)
    guide = guide_of(model, *wordings)
    said, tail = gather(read_answer(typos.mended(tokens, guide) if typed else tokens, guide))
    error, again = (fold(book.locutions[meaning]) for meaning in ("error", "again"))
    said, corrections = corrected(said, model.units, error, again)

    wanted = locutions.expected_turn(model.units, book)
    given = locutions.said_turn(said, wanted, lexicon)
    if items:
        links = _report(items, given.body, guide)
    else:
        links = in_order.compare(wanted.body, given.body, lexicon)
        if expectation.procedure != "protocollo" and any(link.fault for link in links):
            if expectation.procedure == "quietanza":
                links = any_order.compare(wanted.body, given.body, lexicon)
            else:
                links = any_order.compare_report(wanted.body, given.body, lexicon, (), half=True)
    optional = expectation.optional_locutions
    for link in locutions.compare_openings(wanted, given, book, lexicon, optional):
        links.insert(_place(link, links), link)
    links += locutions.compare_closes(wanted, given, book, optional)
    if not said and not any(link.fault for link in links):
        links = [Link(tuple(model.units), (), MISSING)]
    return Comparison(model, said, tail, links, corrections)


def _place(opening: Link, links: list[Link]) -> int:
    """Where an opening stands among the links of the content."""
    first = (opening.expected or opening.said)[0].at
    for at, link in enumerate(links):
        side = link.expected if opening.expected else link.said
        if first == 0 or (side and side[0].at >= first):
            return at
    return len(links)


def _report(items: Sequence[Item], said: list[Unit], guide: ExpectedIndex) -> list[Link]:
    """Each item by its best wording, and then the free words."""
    lexicon = guide.lexicon
    links: list[Link] = []
    for item in items:
        tried = []
        for text in item.wordings:
            units = model_of(text, lexicon.vocabulary).units
            found = any_order.compare_report(units, said, lexicon, guide.kinds, half=False)
            found = [link for link in found if link.expected or link.fault]
            faults = [link for link in found if link.fault]
            if not any(link.said for link in found) or {f.case for f in faults} == {MISSING}:
                faults = found = [Link(tuple(units), (), MISSING, item.label)]
            tried.append((bool(faults), not any(link.said for link in found), found))
        links += min(tried, key=lambda entry: entry[:2])[2]
    used = {unit for link in links for unit in link.said}
    return links + [Link((), (unit,), IGNORED) for unit in said if unit not in used]
