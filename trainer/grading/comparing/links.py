"""What became of each expected unit, and the naming of the differences."""

from collections import defaultdict, deque
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass

from trainer.core.text import Text
from trainer.grading.reading.lexicon import Lexicon
from trainer.grading.reading.units import Unit

SAME = "same"
IGNORED = "ignored"
MISSING = "missing_content"
EXTRA = "extra_content"
NOT_UNDERSTOOD = "not_understood"
#: Up to this many words on each side, one stretch is reported as said in the place of another.
_MOST_REPLACED = 3


@dataclass
class UnitMatch:
    """Expected units and those said in their place. Either side may be empty."""

    expected: tuple[Unit, ...]
    said: tuple[Unit, ...]
    case: str
    """SAME, IGNORED, NOT_UNDERSTOOD, or an entry of findings.yaml."""
    label: Text | None = None
    """What a missing item of a report is called."""

    @property
    def fault(self) -> bool:
        """Whether the difference surely matters."""
        return self.case not in (SAME, IGNORED, NOT_UNDERSTOOD)


class Leftovers:
    """Units that found no equal. Each method links some of them, and removes those."""

    def __init__(self, missing: Iterable[Unit], extra: Iterable[Unit], lexicon: Lexicon) -> None:
        self.missing, self.extra = list(missing), list(extra)
        self.links: list[UnitMatch] = []
        self._lexicon = lexicon

    def link(self, expected: Sequence[Unit], said: Sequence[Unit], case: str) -> None:
        """Join these units."""
        self._take([UnitMatch(tuple(expected), tuple(said), case)])

    def ignore(self, units: Iterable[Unit]) -> None:
        """Count these as no fault."""
        missing = set(self.missing)
        self._take(
            [
                UnitMatch((u,), (), IGNORED) if u in missing else UnitMatch((), (u,), IGNORED)
                for u in units
            ]
        )

    def pair_values(self, role: Callable[[Unit], Hashable] = lambda unit: None) -> None:
        """Each value with the next one of its sort, and of its role, that was said instead."""
        waiting: dict[Hashable, deque[Unit]] = defaultdict(deque)
        for unit in self.extra:
            if unit.is_value:
                waiting[_sort(unit), role(unit)].append(unit)
        queues = ((u, waiting[_sort(u), role(u)]) for u in self.missing if u.is_value)
        self._take([UnitMatch((u,), (q.popleft(),), "wrong_value") for u, q in queues if q])

    def pair_opposites(self) -> None:
        """Each word with an opposite of it that was said instead."""
        waiting = {unit.key: unit for unit in reversed(self.extra)}
        links = []
        for unit in self.missing:
            if rivals := sorted(self._lexicon.contradicts(unit.key) & waiting.keys()):
                links.append(UnitMatch((unit,), (waiting.pop(rivals[0]),), "wrong_meaning"))
        self._take(links)

    def name_negations(self, expected: Sequence[Unit]) -> None:
        """A negation added, or lost while the word that it negates was said."""
        gone = set(self.missing)
        places = {unit: at for at, unit in enumerate(expected)} if gone else {}
        links = []
        negations = [unit for unit in self.extra if unit.kind == "negation" and not unit.soft]
        if negations and len(self.extra) == 1 and not self.missing:
            links.append(UnitMatch((), tuple(negations), "wrong_meaning.added"))
        elif negations:
            # Among other strange words it is one slip with them, and need not be an opposite.
            phrase = [unit for unit in self.extra if not unit.is_value]
            few = len(self.missing) <= _MOST_REPLACED
            replaced = [u for u in self.missing if few and u.kind in ("word", "polar")]
            links.append(UnitMatch(tuple(replaced), tuple(phrase), "wrong_meaning.negation"))
        for unit in self.missing:
            if unit.kind == "negation":
                at = places[unit]
                near = (
                    expected[at - 1 : at] if unit.key == "no" and at else expected[at + 1 : at + 3]
                )
                if not near or not gone.issuperset(near):
                    links.append(UnitMatch((unit,), (), "wrong_meaning.lost"))
        self._take(links)

    def pair_words(self) -> None:
        """A few words with the few that were said instead."""
        missing, extra = self.missing, self.extra
        if not (0 < len(missing) <= _MOST_REPLACED and 0 < len(extra) <= _MOST_REPLACED):
            return
        if all(unit.is_value for unit in missing):
            self.link(missing, extra, "wrong_value")
        elif all(unit.kind == "unknown" for unit in extra):
            self.link(missing, extra, MISSING)
        elif not any(u.is_value for u in missing) and not any(u.parts for u in extra):
            decisive = any(unit.key in self._lexicon.contrasts for unit in (*missing, *extra))
            self.link(missing, extra, "wrong_meaning" if decisive else "wrong_meaning.word")

    def finish(self) -> list[UnitMatch]:
        """All the links. What is still left is missing or extra."""
        self.ignore([unit for unit in self.extra if unit.soft])
        links = [UnitMatch((unit,), (), MISSING) for unit in self.missing]
        return [*self.links, *links, *(UnitMatch((), (unit,), EXTRA) for unit in self.extra)]

    def _take(self, links: list[UnitMatch]) -> None:
        if links:
            self.links += links
            used = {unit for link in links for unit in (*link.expected, *link.said)}
            self.missing = [unit for unit in self.missing if unit not in used]
            self.extra = [unit for unit in self.extra if unit not in used]


def ordered(links: list[UnitMatch]) -> list[UnitMatch]:
    """In the expected order, additions after the word that they followed, stretches joined."""
    places: dict[int, tuple[int, int]] = {}
    last = -1
    for link in sorted((link for link in links if link.said), key=lambda link: link.said[0].at):
        last = link.expected[0].at if link.expected else last
        places[id(link)] = last, 0 if link.expected else link.said[0].at + 1
    joined: list[UnitMatch] = []
    for link in sorted(links, key=lambda link: places.get(id(link)) or (link.expected[0].at, 0)):
        if not _extend(joined, link):
            joined.append(link)
    return joined


def _extend(links: list[UnitMatch], link: UnitMatch) -> bool:
    """Add a link to the stretch before it, across a word whose loss alone is no fault."""
    if link.case not in (MISSING, EXTRA, "missing_content.order") or not links:
        return False
    bridge = link.case == MISSING and links[-1].case == IGNORED and not links[-1].said
    start = len(links) - 1 - bridge
    if start < 0 or links[start].case != link.case or links[start].label != link.label:
        return False
    for other in (*links[start + 1 :], link):
        links[start].expected += other.expected
        links[start].said += other.said
    del links[start + 1 :]
    return True


def _sort(unit: Unit) -> str:
    return "number" if unit.kind == "letter" else unit.kind
