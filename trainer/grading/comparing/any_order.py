"""Quietanza, the relevant content in any order; and informare, a report in free words."""

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Sequence

from trainer.grading.comparing.links import SAME, Leftovers, Link, ordered
from trainer.grading.reading.lexicon import Lexicon
from trainer.grading.reading.roles import Role, roles_of
from trainer.grading.reading.units import Unit, with_leads
from trainer.italian.spelling import agreeing_forms, verb_forms

#: How many equal or like units one unit is weighed against. It keeps long texts near to linear.
_MOST_WEIGHED = 12


def compare(expected: Sequence[Unit], said: Sequence[Unit], lexicon: Lexicon) -> list[Link]:
    """Quietanza: all that matters must be said, and nothing else."""
    match = _Match(expected, said, lexicon)
    rest = match.leftovers()
    rest.pair_opposites()
    match.pair_values(rest)
    rest.ignore([unit for unit in rest.missing if match.may_be_lost(unit)])
    rest.ignore([unit for unit in rest.extra if match.may_be_added(unit)])
    rest.name_negations(expected)
    rest.pair_words()
    return ordered(match.links + rest.finish())


def compare_report(
    expected: Sequence[Unit],
    said: Sequence[Unit],
    lexicon: Lexicon,
    others: Collection[str],
    half: bool,
) -> list[Link]:
    """Informare: anything may be added but a negation of what is required.

    `others` are the keys that the rest of the report needs. With `half`, that many of the
    ordinary words will do.
    """
    match = _Match(expected, said, lexicon, free=True)
    rest = match.leftovers()
    rest.ignore([u for u in rest.extra if u.key in others and u.kind != "negation"])
    rest.pair_opposites()
    match.pair_values(rest)
    rest.ignore([unit for unit in rest.missing if match.may_be_lost(unit)])
    words = [u for u in expected if u.kind == "word" and not match.is_light(u)]
    lost = [u for u in rest.missing if u.kind == "word" and u.key not in lexicon.contrasts]
    if half and 2 * len(lost) <= len(words):
        rest.ignore(lost)
    rest.ignore([unit for unit in rest.extra if not match.negates(unit)])
    rest.name_negations(expected)
    return ordered(match.links + rest.finish())


class _Match:
    """Links the units that mean the same, and checks that each has kept its role."""

    def __init__(
        self, expected: Sequence[Unit], said: Sequence[Unit], lexicon: Lexicon, free: bool = False
    ) -> None:
        self._expected, self._said, self._lexicon, self._free = expected, said, lexicon, free
        self._senses = _senses(expected, said, lexicon)
        self._roles = roles_of(expected, lexicon) | roles_of(said, lexicon)
        self._route = any("da" in self._roles[u].governors for u in expected if u.is_value)
        if self._route:  # `da Lasa a Oris` is `da Lasa fino a Oris`
            self._roles = {u: Role(r.governors - {"fino"}, r.label) for u, r in self._roles.items()}
        self._around = self._neighbours(expected) | self._neighbours(said)
        self._by_sense = _grouped(expected, self._senses.__getitem__)
        self._partner: dict[Unit, Unit] = {}
        self.links: list[Link] = []
        waiting = _grouped(said, self._senses.__getitem__)
        for fits in (self._fits_exactly, self._fits, None):
            for unit in expected:
                if unit not in self._partner:
                    self._link(unit, waiting[self._senses[unit]], fits)
        self._check_labels()
        self._check_likes(values=True)
        if all(link.case == SAME for link in self.links):
            self._check_likes(values=False)
        self._signature = self._find_signature()
        self._said_senses = {self._senses[unit] for unit in said}
        self._labels = {lexicon.labels.get(unit.key) for unit in expected}
        self._label_lost = any(
            role.label and unit in self._partner and not self._roles[self._partner[unit]].label
            for unit in expected
            if (role := self._roles.get(unit))
        )

    def leftovers(self) -> Leftovers:
        missing, extra = (
            [unit for unit in side if unit not in self._partner]
            for side in (self._expected, self._said)
        )
        return Leftovers(missing, extra, self._lexicon)

    def pair_values(self, rest: Leftovers) -> None:
        rest.pair_values(self._roles.get)
        if not self._free:
            rest.pair_values()

    def is_light(self, unit: Unit) -> bool:
        key, lexicon = unit.key, self._lexicon
        return unit.kind == "word" and (key in lexicon.light or key in lexicon.labels)

    def may_be_lost(self, unit: Unit) -> bool:
        lexicon = self._lexicon
        if unit.kind != "word":
            return False
        if unit.key in lexicon.governing:
            return self._free or self._is_idle(unit)
        if unit.key in lexicon.labels and self._senses[unit] not in self._said_senses:
            # A label is implied by its value, or by another word for the same thing.
            row = lexicon.labels[unit.key]
            beside = self._expected[max(0, unit.at - 3) : unit.at + 3]
            named = any(lexicon.labels.get(other.key) == row for other in self._said[:100])
            return named or any(other.is_value for other in beside)
        return self.is_light(unit) or self._senses[unit] in self._said_senses

    def may_be_added(self, unit: Unit) -> bool:
        lexicon, sent = self._lexicon, self._by_sense.get(self._senses[unit], [])[:_MOST_WEIGHED]
        if unit in self._signature:
            return True
        if unit.is_value:
            # A short number that is said twice may be a digit added to its neighbour.
            role = self._roles[unit]
            named = unit.kind == "name" or (bool(role.label) and len(unit.key) > 2)
            return named and any(self._roles[other] == role for other in sent)
        if unit.kind == "negation" or unit.key in lexicon.governing:
            return self._is_idle(unit)
        if unit.key in lexicon.labels:
            return lexicon.labels[unit.key] in self._labels or not self._label_lost
        # Said twice, an instruction may have been given to something else.
        return unit.key in lexicon.light or (bool(sent) and unit.key not in lexicon.contrasts)

    def _find_signature(self) -> Sequence[Unit]:
        """A driver's name and function at the end, which a quietanza gives (R 300.3 §4.2.2)."""
        lexicon, last = self._lexicon, self._said[-3:]
        driver = lexicon.labels.get(lexicon.key("macchinista"))
        names = (u for u in (*self._expected, *last[-1:]) if u.kind == "name")
        signed = [unit for unit in names if self._roles[unit].label == driver]
        if not last or signed != [last[-1]] or last[-1].key in lexicon.places:
            return ()
        return last if last[0].key == "conferma" else last[-2:]

    def _is_idle(self, unit: Unit) -> bool:
        """Whether the roles of the values say all that this preposition does."""
        return unit.key == "da" or (unit.key == "fino" and self._route)

    def negates(self, unit: Unit) -> bool:
        """Whether it is a negation of something that was expected."""
        return unit.kind == "negation" and self._around[unit][1] in self._by_sense

    def _link(
        self, unit: Unit, waiting: list[Unit], fits: Callable[[Unit, Unit], bool] | None
    ) -> None:
        other = next((o for o in waiting[:_MOST_WEIGHED] if not fits or fits(unit, o)), None)
        if other and (fits or unit.kind != "negation"):
            waiting.remove(other)
            self._partner |= {unit: other, other: unit}
            case = SAME if fits else "wrong_value.role" if unit.is_value else "wrong_meaning.role"
            self.links.append(Link((unit,), (other,), case))

    def _fits_exactly(self, unit: Unit, other: Unit) -> bool:
        same_role = self._roles.get(unit) == self._roles.get(other)
        return same_role and self._fits(unit, other)

    def _fits(self, unit: Unit, other: Unit) -> bool:
        if unit.is_value:
            one, two = self._roles[unit], self._roles.get(other, Role())
            if self._free and "da" not in one.governors ^ two.governors:
                two = two._replace(governors=one.governors)
            return one.fits(two)
        if unit.kind == "negation" or (
            unit.kind == "polar" and unit.key in self._lexicon.governing
        ):
            side = 0 if unit.key == "no" and self._around[unit][0] else 1
            if self._free and side:
                # `nessun viaggiatore ferito` will do for `nessun ferito`.
                return self._around[unit][side] in self._ahead(other)
            return self._around[unit][side] == self._around[other][side]
        return True

    def _ahead(self, said: Unit) -> list[str]:
        """The senses of the next two telling words."""
        near = self._said[self._said.index(said) + 1 :][:_MOST_WEIGHED]
        return [self._senses[unit] for unit in near if not self._is_mute(unit)][:2] or [""]

    def _neighbours(self, units: Sequence[Unit]) -> dict[Unit, tuple[str, str]]:
        """For each unit, the senses of the telling words before and after it."""

        def behind(side: Sequence[Unit]) -> list[str]:
            senses = [""]
            for unit in side[:-1]:
                senses.append(senses[-1] if self._is_mute(unit) else self._senses[unit])
            return senses

        pairs = zip(behind(units), behind(units[::-1])[::-1], strict=True)
        return dict(zip(units, pairs, strict=False))

    def _is_mute(self, unit: Unit) -> bool:
        return self.is_light(unit) or (unit.kind == "word" and unit.key in self._lexicon.governing)

    def _check_labels(self) -> None:
        """A label may be left out, but not given to another value."""
        pairs = [
            (link, self._roles[link.expected[0]], self._roles[link.said[0]])
            for link in self.links
            if link.expected[0].is_value
        ]
        lost = {wanted for _, wanted, said in pairs if wanted.label and not said.label}
        for link, wanted, said in pairs:
            if said in lost and not wanted.label:
                link.case = "wrong_value.role"

    def _check_likes(self, values: bool) -> None:
        """Tell apart by their neighbours the units that no role does: two trains, two states."""
        links = {link.expected[0]: link for link in self.links if link.case == SAME}
        kinds = _grouped([u for u in self._expected if u in links], lambda unit: unit.kind)
        lists = self._lists()
        for unit, link in links.items():
            rivals = self._lexicon.contradicts(unit.key)
            if unit.is_value != values or not (values or rivals):
                continue
            for like in kinds[unit.kind][: 10 * _MOST_WEIGHED]:
                alike = self._is_like(unit, like) if values else like.key in rivals
                listed = lists[like] == lists[unit] and self._roles.get(like) == self._roles.get(
                    unit
                )
                if alike and like.key != unit.key and not listed and self._displaces(unit, like):
                    link.case = "wrong_value.role" if unit.is_value else "wrong_meaning.role"
                    break

    def _is_like(self, unit: Unit, other: Unit) -> bool:
        """Whether the answer gives two values nothing but their places to tell them apart."""
        one, two = (self._roles[self._partner[each]] for each in (unit, other))
        return one == two and bool(unit.letter) == bool(other.letter)

    def _lists(self) -> dict[Unit, int]:
        """A number that the values of one list share: `a Bodio e a Biasca`, `B3, C4`."""
        lists: dict[Unit, int] = {}
        last: Unit | None = None
        listed = False
        for unit in self._expected:
            every = with_leads([unit])
            listed |= any(small.key == "e" for small in every)
            if unit.is_value:
                listed |= every[0].tokens[0].after_pause and unit.kind != "letter"
            lists[unit] = lists[last] if last and listed and unit.is_value else unit.at
            if not self._is_mute(unit):
                last, listed = unit if unit.is_value else None, False
        return lists

    def _displaces(self, unit: Unit, like: Unit) -> bool:
        """Whether `unit` was said where `like` belongs."""
        said, other = self._partner[unit], self._partner[like]
        kept = self._shared(unit, said) + self._shared(like, other)
        swapped = self._shared(like, said) + self._shared(unit, other)
        if kept != swapped:
            return swapped > kept
        return (unit.at < like.at) != (said.at < other.at)

    def _shared(self, unit: Unit, said: Unit) -> int:
        pairs = zip(self._around[unit], self._around[said], strict=True)
        return sum(one == other != "" for one, other in pairs)


def _senses(expected: Sequence[Unit], said: Sequence[Unit], lexicon: Lexicon) -> dict[Unit, str]:
    """A key that words of one sense share: `fermare` and `mi fermo`, `libero` and `libera`."""
    senses = {
        unit: unit.key if unit.is_value else lexicon.same_sense.get(unit.key, unit.key)
        for unit in (*expected, *said)
    }
    forms: dict[str, str] = {}
    for unit in expected:
        if unit.kind == "word":
            forms |= dict.fromkeys(agreeing_forms(unit.key) + verb_forms(unit.key), senses[unit])
        if unit.key in lexicon.contrasts:
            endings = {unit.key[:-1] + ending for ending in "oaie"}
            if endings <= lexicon.contrasts.keys():
                forms |= dict.fromkeys(endings, senses[unit])
    known = {senses[unit] for unit in expected}
    for unit in said:
        if senses[unit] not in known and unit.key in forms:
            senses[unit] = forms[unit.key]
    return senses


def _grouped(units: Sequence[Unit], key: Callable[[Unit], Hashable]) -> dict[Hashable, list[Unit]]:
    found: dict[Hashable, list[Unit]] = defaultdict(list)
    for unit in units:
        found[key(unit)].append(unit)
    return found
