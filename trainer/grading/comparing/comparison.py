"""One reading of an answer, set against the wording that it fits best."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from trainer.grading.comparing import in_order, word_for_word
from trainer.grading.comparing.links import MISSING, NOT_UNDERSTOOD, SAME, UnitMatch
from trainer.grading.expectation import Expectation
from trainer.grading.meaning import own_words
from trainer.grading.reading import locutions, typos
from trainer.grading.reading.answer import read_answer
from trainer.grading.reading.corrections import corrected, said_once
from trainer.grading.reading.expected import ParsedExpected, model_of
from trainer.grading.reading.expected_index import guide_of
from trainer.grading.reading.lexicon import Lexicon
from trainer.grading.reading.units import Unit, gather
from trainer.italian import grammar
from trainer.italian.tokens import Token, fold

#: A shorter message can be reworded whole, in words that are all unknown to us.
_FEWEST_SENTENCE_WORDS = 3


@dataclass(frozen=True)
class Comparison:
    """What became of every unit on both sides."""

    model: ParsedExpected
    said: list[Unit]
    tail: tuple[Unit, ...]
    """The small words after the last one said."""
    links: list[UnitMatch]
    corrections: list[Unit]

    def faults(self) -> Iterator[tuple[UnitMatch, str]]:
        """Each fault's link and entry of findings.yaml. A value may be wrong and ill said."""
        for link in self.links:
            if link.fault:
                yield link, link.case
            if len(link.expected) == len(link.said) == 1:
                wanted, said = link.expected[0], link.said[0]
                if said.unspelled and wanted.letter:
                    yield link, "letter_not_spelled"
                if said.whole and wanted.parts and not wanted.whole:
                    yield link, _whole_number_case(said)
            elif not (link.expected or link.fault):
                yield from ((link, _whole_number_case(unit)) for unit in link.said if unit.whole)

    @property
    def not_understood(self) -> list[UnitMatch]:
        """The words that are neither right nor surely wrong. With any, there is no pass."""
        return [link for link in self.links if link.case == NOT_UNDERSTOOD]

    @property
    def distance(self) -> tuple[int, int, int]:
        """How far the answer is from this wording: units at fault, faults, then doubts."""
        links = [link for link, _ in self.faults()]
        units = sum(max(len(link.expected), len(link.said)) for link in links)
        return units, len(links), len(self.not_understood)


def _whole_number_case(said: Unit) -> str:
    typed = any(token.text.isdigit() and len(token.key) > 1 for token in said.tokens)
    return "number_not_digit_by_digit.typed" if typed else "number_not_digit_by_digit"


def compare(expectation: Expectation, tokens: list[Token], typed: bool) -> Comparison:
    """Against each right wording in turn, until one fits."""
    found = []
    for text in dict.fromkeys((expectation.text, *expectation.alternatives)):
        found.append(_compare(expectation, model_of(text, expectation.vocabulary), tokens, typed))
        if not any(found[-1].distance):
            return found[-1]
    nearest = min(found, key=lambda comparison: comparison.distance)
    # Words with nothing right in them are not spared by a wording that needs no value.
    has_nothing = not any(link.case == SAME for link in nearest.links)
    return found[0] if has_nothing and nearest.not_understood else nearest


def _compare(
    expectation: Expectation, model: ParsedExpected, tokens: list[Token], typed: bool
) -> Comparison:
    book, lexicon = expectation.book, model.lexicon
    items = expectation.items if expectation.procedure == "informare" else ()
    wordings = (model_of(text, expectation.vocabulary) for item in items for text in item.wordings)
    guide = guide_of(model, *wordings)
    said, tail = gather(read_answer(typos.mended(tokens, guide) if typed else tokens, guide))
    error, again = (fold(book.locutions[meaning]) for meaning in ("error", "again"))
    said, corrections = corrected(said_once(said, model.units), model.units, error, again)

    wanted = locutions.expected_turn(model.units, book)
    given = locutions.said_turn(said, wanted, lexicon)
    links = _content_links(expectation, wanted.body, given.body, lexicon)
    for link in locutions.compare_openings(wanted, given, expectation, lexicon):
        links.insert(_place(link, links), link)
    links += locutions.compare_closes(wanted, given, book, expectation.optional_locutions)
    if not said and not any(link.fault for link in links):
        links = [UnitMatch(tuple(model.units), (), MISSING)]
    return Comparison(model, said, tail, links, corrections)


def _content_links(
    expectation: Expectation, wanted: Sequence[Unit], given: Sequence[Unit], lexicon: Lexicon
) -> list[UnitMatch]:
    if expectation.procedure == "protocollo":
        return word_for_word.compare(expectation, wanted, given, lexicon)
    links = in_order.compare(wanted, given, lexicon)
    word_for_word.mark_small_changes(links, lexicon)
    # A report must hold its items even if a school's model answer leaves one out.
    has_items = expectation.procedure == "informare" and bool(expectation.items)
    if has_items or any(link.fault or _gains_indefinite_article(link) for link in links):
        links = own_words.compare(expectation, wanted, given)
        _mark_unrelated(links)
        _mark_lacking_items(links)
    return links


def _mark_unrelated(links: Sequence[UnitMatch]) -> None:
    """An answer that touches nothing of a whole sentence lacks it, and is no rewording of it."""
    if any(link.case == SAME for link in links):
        return
    lacking = [link for link in links if link.expected and link.case == NOT_UNDERSTOOD]
    words = sum(len(unit.tokens) for link in lacking for unit in link.expected)
    if words >= _FEWEST_SENTENCE_WORDS:
        for link in lacking:
            if not link.said:
                link.case = MISSING


def _mark_lacking_items(links: Sequence[UnitMatch]) -> None:
    """A report's item is surely lacking if no word is left over that could stand for it."""
    if any(link.case == NOT_UNDERSTOOD and not link.expected for link in links):
        return
    for link in links:
        if link.case == NOT_UNDERSTOOD and link.label and not link.said:
            link.case = MISSING


def _gains_indefinite_article(link: UnitMatch) -> bool:
    """`un freno è buono` has the words of `freno buono`, and not its meaning."""
    wanted, said = (
        any(small.key in grammar.INDEFINITE_ARTICLES for unit in side for small in unit.lead)
        for side in (link.expected, link.said)
    )
    return said and not wanted


def _place(opening: UnitMatch, links: list[UnitMatch]) -> int:
    """Where an opening stands among the links of the content."""
    first = (opening.expected or opening.said)[0].at
    for at, link in enumerate(links):
        side = link.expected if opening.expected else link.said
        if first == 0 or (side and side[0].at >= first):
            return at
    return len(links)
