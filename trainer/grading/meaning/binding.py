"""Checks that the right terms are about each other: which track is closed, who precedes whom."""

import itertools
from collections.abc import Iterator, Mapping, Sequence

from trainer.grading.meaning.agreement import Agreement
from trainer.grading.meaning.background import Background, is_position
from trainer.grading.meaning.roles import DAY, KILOMETRE, TIME, YEAR
from trainer.grading.meaning.terms import AT, BETWEEN, FROM, HOLDS, SPEAKS, Term

_MOST_WEIGHED = 120
"""How many values one value is set against. It keeps a long text's grading near to linear."""


class Binding:
    """`partners` gives the said term for each expected one that was said rightly by itself."""

    def __init__(
        self,
        expected: Sequence[Term],
        said: Sequence[Term],
        partners: Mapping[Term, Term],
        background: Background,
    ) -> None:
        self._expected = [term for term in expected if not term.owner]
        self._said = [term for term in said if not term.owner]
        self._partners, self._background = partners, background
        self._agreement = Agreement(expected, background)
        self._has = background.senses.has
        self._around = self._neighbours(self._expected) | self._neighbours(self._said)
        self._said_before = dict(zip(self._said[1:], self._said, strict=False))

    def misplaced(self) -> list[Term]:
        """The expected terms that the answer ties to the wrong thing."""
        checks = (
            self._exchanged_values,
            self._origins_after_their_ends,
            self._states_of_another,
            self._parties_out_of_order,
            self._destinations_made_places,
            self._places_of_another,
            self._objects_of_another,
            self._places_of_the_other_party,
            self._notices_of_another,
            self._own_states_of_another,
        )
        return next(filter(None, (list(check()) for check in checks)), [])

    def _exchanged_values(self) -> Iterator[Term]:
        """Two values that no role tells apart are told apart by their neighbours."""
        values = [term for term in self._partners if term.is_value]
        lists = self._lists()
        for value in values:
            likes = (like for like in values[:_MOST_WEIGHED] if self._are_alike(value, like))
            if any(lists[like] != lists[value] and self._displaces(value, like) for like in likes):
                yield value

    def _are_alike(self, value: Term, like: Term) -> bool:
        if value.concept == like.concept or value.units[0].kind != like.units[0].kind:
            return False
        return self._marks(value) == self._marks(like)

    def _marks(self, value: Term) -> tuple[object, ...]:
        """All that tells a value from another, apart from where it was said."""
        said, unit, background = self._partners[value], value.units[0], self._background
        shape = bool(unit.letter), unit.mark, background.is_place(value)
        return said.relation, said.label, said.function, background.party_of(value), *shape

    def _lists(self) -> dict[Term, int]:
        """A number that the values of one list share: `a Bodio e a Biasca`, `B3, C4`."""
        lists = {term: term.at for term in self._expected}
        for before, term in itertools.pairwise(self._expected):
            parted = term.after_pause and term.units[0].kind != "letter"
            listed = term.listed_with_previous or parted or term.relation == BETWEEN
            same_role = (before.relation, before.label) == (term.relation, term.label)
            if before.is_value and term.is_value and listed and same_role:
                lists[term] = lists[before]
        return lists

    def _displaces(self, value: Term, like: Term) -> bool:
        """Whether `value` was said where `like` belongs."""
        said, other = self._partners[value], self._partners[like]
        kept = self._shared(value, said) + self._shared(like, other)
        swapped = self._shared(like, said) + self._shared(value, other)
        if kept != swapped:
            return swapped > kept
        return (value.at < like.at) != (said.at < other.at)

    def _shared(self, expected: Term, said: Term) -> int:
        pairs = zip(self._around[expected], self._around[said], strict=True)
        return sum(one == other != "" for one, other in pairs)

    def _neighbours(self, terms: Sequence[Term]) -> dict[Term, tuple[str, str]]:
        """For each term, the concepts of the telling terms before and after it."""

        def behind(side: Sequence[Term]) -> list[str]:
            concepts = [""]
            for term in side[:-1]:
                mute = self._has("optional", term.concept)
                concepts.append(concepts[-1] if mute else term.concept)
            return concepts

        pairs = zip(behind(terms), behind(terms[::-1])[::-1], strict=True)
        return dict(zip(terms, pairs, strict=False))

    def _origins_after_their_ends(self) -> Iterator[Term]:
        """An origin without `da` is known only by coming first."""
        ends = [said for t, said in self._partners.items() if self._agreement.is_destination(t)]
        for term, said in self._partners.items():
            is_unmarked = term.is_value and (term.relation, said.relation) == (FROM, AT)
            is_late = any(end.sort == said.sort and end.at < said.at for end in ends)
            if is_unmarked and is_late and not (term.function or said.is_whereabouts):
                yield term

    def _states_of_another(self) -> Iterator[Term]:
        """`da B6 sbarrato verso C5`, for `da B6 verso C5 sbarrato`."""
        states = self._background.senses.meanings.concepts["states"]
        sent = {term.concept for term in self._expected}
        for state in self._partners:
            bound = state.concept in states and state.aspects == HOLDS
            if not bound or self._has("whole_message", state.concept):
                continue
            twins = (term for term in self._expected if term.concept == state.concept)
            wanted = {c for twin in twins for c in _bearers(twin, self._expected, backward=True)}
            wanted |= self._bearers_past_aside(state)
            wanted &= {term.concept for term in self._partners}
            for said in (term for term in self._said if term.concept == state.concept):
                given = _bearers(said, self._said) & sent
                if wanted and given and wanted.isdisjoint(given) and said.aspects & HOLDS:
                    yield state

    def _bearers_past_aside(self, state: Term) -> set[str]:
        """In `treno 7019 in retrocessione fermo`, it is still the train that stands."""
        for before, term in itertools.pairwise(self._expected):
            is_aside = before.is_predicate and before.preposition == "in"
            if term is state and is_aside and not state.after_pause:
                subjects = [other for other in self._expected if other.at < before.at][-1:]
                return {subject.concept for subject in subjects if _can_bear(subject)}
        return set()

    def _parties_out_of_order(self) -> Iterator[Term]:
        """With nothing to mark the speaker, the party that is named first is the one called."""
        parties = {t: self._background.party_of(t) for t in self._partners}
        called = [self._partners[term] for term, party in parties.items() if party == "listener"]
        for term, party in parties.items():
            said = self._partners[term]
            unmarked = (
                party == "speaker" and term.relation in (FROM, SPEAKS) and said.relation == AT
            )
            if unmarked and any(o.at > said.at and not _is_marked(o) for o in called):
                yield term

    def _destinations_made_places(self) -> Iterator[Term]:
        """`partenza a Lavorgo` is no longer `da Biasca a Lavorgo`."""
        for term, said in self._partners.items():
            before = self._said_before.get(said)
            at_place = said.relation == AT and term.is_name and not said.after_pause
            happens = before and before.kind == "action"
            stays = before and happens and not self._has("directed", before.concept)
            if stays and at_place and self._agreement.is_destination(term):
                yield term

    def _places_of_another(self) -> Iterator[Term]:
        """`la seconda parte al km 34`, where it is the first part that stands there."""
        contraries = self._background.senses.meanings.contraries
        things = {term.concept for term in self._expected if term.kind == "thing"}
        rivals = {thing for thing in things if not things.isdisjoint(contraries.get(thing, ()))}
        for term, said in self._partners.items() if rivals else ():
            wanted = _last_before(term, self._expected, rivals)
            given = _last_before(said, self._said, rivals)
            if term.is_value and wanted and given and wanted != given:
                yield term

    def _objects_of_another(self) -> Iterator[Term]:
        """`fermare il personale`, for `fermare per discesa personale`."""
        actions = {term.concept for term in self._expected if term.kind == "action"}
        for action, thing in itertools.pairwise(self._expected):
            said = self._partners.get(thing)
            before = self._said_before.get(said) if said else None
            if said and before and action.kind == "action" and thing.kind == "thing":
                is_object = not (said.preposition or said.after_pause or thing.after_pause)
                if is_object and before.concept in actions - {action.concept}:
                    yield thing

    def _places_of_the_other_party(self) -> Iterator[Term]:
        """`Comando Lugano a Melide da macchinista`, where it is the driver who is at Melide."""
        background = self._background
        for term, said in self._partners.items():
            if term.is_value and is_position(term, self._expected, background):
                wanted = _party_before(term, self._expected, background)
                is_beside = is_position(said, self._said, background) and not said.after_pause
                is_beside &= said.relation == AT
                given = _party_before(said, self._said, background)
                if is_beside and given != wanted and not said.is_whereabouts:
                    yield term

    def _notices_of_another(self) -> Iterator[Term]:
        """`preavviso di guasto`, for `preavviso di soccorso`."""
        sent = {term.concept for term in self._expected}
        said_after = dict(itertools.pairwise(self._said))
        for term, wanted in itertools.pairwise(self._expected):
            if self._has("takes_object", term.concept) and term in self._partners:
                given = said_after.get(self._partners[term])
                if given and not given.after_pause and given.concept in sent - {wanted.concept}:
                    yield term

    def _own_states_of_another(self) -> Iterator[Term]:
        """`il treno è pronto`, for `sono pronto`."""
        for term, said in self._partners.items():
            subject = self._said_before.get(said)
            is_third = bool(said.helpers) and not (said.first_person or said.after_pause)
            if (
                term.first_person
                and term.kind == "state"
                and is_third
                and subject
                and subject.label
            ):
                yield term


def _party_before(term: Term, heads: Sequence[Term], background: Background) -> str:
    parties = [background.party_of(other) for other in heads if other.at < term.at]
    return next(filter(None, reversed(parties)), "")


def _is_marked(party: Term) -> bool:
    return party.relation != AT or party.preposition == "a"


def _last_before(term: Term, heads: Sequence[Term], concepts: set[str]) -> str:
    before = [other.concept for other in heads if other.at < term.at and other.concept in concepts]
    return before[-1] if before else ""


def _can_bear(term: Term) -> bool:
    is_point = term.label in (KILOMETRE, TIME, DAY, YEAR)
    return (term.kind == "thing" or term.is_number) and not is_point


def _bearers(state: Term, heads: Sequence[Term], backward: bool = False) -> set[str]:
    """The concepts of the things that a state may be said of. A model means the one before."""
    at = heads.index(state)
    found: set[str] = set()
    term = state
    for before in reversed(heads[:at]):
        linked = term.preposition in ("", "di") and not term.listed_with_previous
        if not (_can_bear(before) and linked) or term.after_pause:
            break
        if before.is_number and term.is_number:
            break
        found.add(before.concept)
        term = before
    after = heads[at + 1] if at + 1 < len(heads) else None
    if after is None:
        return found
    if any(unit.at < state.units[0].at for unit in after.relation_words):
        return {after.concept}  # `dal binario sbarrato B7`
    if after.after_pause or (backward and found) or state.first_person or state.second_person:
        return found
    is_next = after.relation == AT and after.preposition in ("", "a", "di")
    if _can_bear(after) and is_next:
        found.add(after.concept)
    return found
