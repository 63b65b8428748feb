"""The model sentence, whole and in order, with what was said beside each part of it."""

import itertools
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from trainer.grading.comparing.comparison import Comparison
from trainer.grading.comparing.links import NOT_UNDERSTOOD, SAME, UnitMatch
from trainer.grading.explaining.forms import radio_words
from trainer.grading.explaining.quoting import times_of
from trainer.grading.reading.lexicon import Lexicon
from trainer.grading.reading.units import Unit, with_leads
from trainer.grading.result import Pair, Status
from trainer.italian.tokens import written

_MISPLACED = ("missing_content.order", "wrong_value.role", "wrong_meaning.role")


@dataclass
class _Column:
    expected: list[Unit]
    said: list[Unit]
    status: Status


def side_by_side(comparison: Comparison, in_doubt: Collection[Unit] | None) -> tuple[Pair, ...]:
    """With `in_doubt`, those units and every fault are marked `unclear`."""
    lexicon = comparison.model.lexicon
    pairs: list[Pair] = []
    for column in _in_order(list(_columns(comparison, in_doubt)), comparison.model.units):
        (lead, wanted), (said_lead, given) = _parted(column.expected), _parted(column.said)
        pairs += _small(lead, said_lead, lexicon)
        pairs.append(_pair(wanted, given, column.status, lexicon))
    return (*pairs, *_small(comparison.model.tail, comparison.tail, lexicon))


def as_wholes(comparison: Comparison, sure: bool) -> tuple[Pair, ...]:
    """One column with both texts, for an answer that has little to do with the model."""
    said = [*with_leads(comparison.said), *comparison.tail]
    model = comparison.model
    status: Status = "wrong" if said else "missing"
    return (_pair(model.all, said, status if sure else "unclear", model.lexicon),)


def _columns(comparison: Comparison, in_doubt: Collection[Unit] | None) -> Iterator[_Column]:
    faulty = {id(link) for link, _ in comparison.faults()}
    free = dict.fromkeys(comparison.model.units)
    claimed = {unit for link in comparison.links if _is_told(link) for unit in link.expected}
    shown: set[Unit] = set()
    for link in sorted(comparison.links, key=lambda link: not _is_told(link)):
        said = [unit for unit in link.said if unit not in shown]
        shown.update(said)
        status = _status(link, id(link) in faulty)
        doubted = id(link) in faulty or any(u in (in_doubt or ()) for u in (*link.expected, *said))
        if in_doubt is not None and doubted:
            status = "unclear"
        for run in _runs(_own_units(link.expected, free, claimed)) or ([[]] if said else []):
            yield _Column(run, said, status)
            said = []
    yield from (_Column([unit], [], "ignored") for unit in free)


def _is_told(link: UnitMatch) -> bool:
    """Whether the link says more of its expected words than that they were done without."""
    return bool(link.said) or link.fault


def _own_units(units: Sequence[Unit], free: dict[Unit, None], claimed: set[Unit]) -> list[Unit]:
    """Take these units from the model's free ones. An item of a report stands for its twin."""
    taken = []
    for unit in units:
        twins = (other for other in free if other.key == unit.key and other not in claimed)
        if own := unit if unit in free else next(twins, None):
            del free[own]
            taken.append(own)
    return sorted(taken, key=lambda unit: unit.at)


def _runs(units: Sequence[Unit]) -> list[list[Unit]]:
    """The stretches of units that stand next to each other."""
    grouped = itertools.groupby(enumerate(units), lambda pair: pair[1].at - pair[0])
    return [[unit for _, unit in group] for _, group in grouped]


def _in_order(columns: list[_Column], model: Sequence[Unit]) -> list[_Column]:
    """In the model's order. Added words come after the column of the word that they followed."""
    places = {id(column): (column.expected[0].at, -1) for column in columns if column.expected}
    last = -1
    for column in sorted((c for c in columns if c.said), key=lambda column: column.said[0].at):
        if column.expected:
            last = column.expected[0].at
        else:
            places[id(column)] = last, column.said[0].at
    return sorted(columns, key=lambda column: places.get(id(column), (len(model), 0)))


def _status(link: UnitMatch, faulty: bool) -> Status:
    if link.case == NOT_UNDERSTOOD:
        return "unclear"
    if not link.fault:
        return "form" if faulty else "same" if link.case == SAME else "ignored"
    if link.case in _MISPLACED:
        return "order"
    return "extra" if not link.expected else "wrong" if link.said else "missing"


def _parted(units: Sequence[Unit]) -> tuple[list[Unit], list[Unit]]:
    """The small words before a stretch, and the stretch. `d'uscita` stays in one piece."""
    every = with_leads(units)
    cut = len(units[0].lead) if units else 0
    if cut and not units[0].tokens[0].gap:
        cut -= 1
    return every[:cut], every[cut:]


def _small(wanted: Sequence[Unit], said: Sequence[Unit], lexicon: Lexicon) -> Iterator[Pair]:
    if wanted or said:
        same = [unit.key for unit in wanted] == [unit.key for unit in said]
        yield _pair(wanted, said, "same" if same else "ignored", lexicon)


def _pair(wanted: Sequence[Unit], said: Sequence[Unit], status: Status, lexicon: Lexicon) -> Pair:
    heard = written([token for unit in said for token in unit.tokens])
    return Pair(radio_words(wanted, lexicon), heard, status, *times_of(said))
