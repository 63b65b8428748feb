"""The word graph for one transmission: each expected sentence, and every way to depart from it."""

import functools
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from trainer.grading.heard import Listening, Slot
from trainer.speech.builtin import costs, lexicon
from trainer.speech.builtin.viterbi import HUB, Arc, Costs, GraphNode
from trainer.speech.phonemes import PHONEMES

#: Two columns after the phonemes' hold the best sound of each frame, less a cost for each sound.
ANY_SOUND = len(PHONEMES)
ANY_NAME_SOUND = len(PHONEMES) + 1
FILLER = "ehm"
NEGATION = "non"
#: The slots on each side of a digit whose words are not cheap rivals for it.
_NEIGHBOURING_SLOTS = 2
#: How many of its first sounds a word loses when the key is pressed late.
_LATE_KEY_SOUNDS = (2, 3, 4)


def build(listening: Listening) -> tuple[list[GraphNode], list[Arc]]:
    """The nodes and arcs to search. An arc with no word stands for unknown sounds."""
    graph = _Graph()
    start = costs.LEAVE if listening.sentences else costs.FREE
    graph.nodes.append(GraphNode(start, costs.BARRED, costs.FREE, costs.FREE, final=False))
    # Of words that sound the same, the first is kept.
    loose = (arc for word in reversed(listening.vocabulary) for arc in _loose_arcs(word))
    graph.arcs += {arc.states: arc for arc in loose}.values()
    graph.add_unknown(HUB, HUB)
    for sentence in dict.fromkeys(listening.sentences or [()]):
        graph.add_sentence(sentence)
    return graph.nodes, graph.arcs


@functools.lru_cache(maxsize=4096)
def _loose_arcs(word: str) -> tuple[Arc, ...]:
    return tuple(
        Arc(HUB, HUB, word, states, _brief(states, costs.LOOSE_WORD), "loose")
        for states in lexicon.states(word)
    )


def _brief(states: bytes, cost: Costs) -> Costs:
    extra = costs.BRIEF.get((len(states) + 1) // 2)
    return tuple(each + extra for each in cost) if extra else cost


class _Graph:
    def __init__(self) -> None:
        self.nodes: list[GraphNode] = []
        self.arcs: list[Arc] = []
        self._slot_before: Slot | None = None

    def add_sentence(self, slots: Sequence[Slot]) -> None:
        here = self._add_node(costs.FREE, costs.BARRED, 0, final=not slots)
        every_form = {form for slot in slots for form in slot.forms}
        for index, slot in enumerate(slots):
            place = index + 1
            self._slot_before = slots[index - 1] if index else None
            after = self._add_node(costs.BARRED, costs.SKIP[slot.kind], place, place == len(slots))
            if slot.kind == "digit":
                around = slots[max(0, index - _NEIGHBOURING_SLOTS) : place + _NEIGHBOURING_SLOTS]
                self._add_slot(here, after, slot, {form for one in around for form in one.forms})
                begins_number = index == 0 or slots[index - 1].kind != "digit"
                self._add_extra_digits(here, after, slot, begins_number)
            else:
                self._add_slot(here, after, slot, every_form)
            if not index:
                self._add_late_key(here, after, slot)
            if slot.kind in ("word", "minor"):
                self._add_elided(here, after, slot)
            here = after

    def add_unknown(self, source: int, target: int) -> None:
        self.arcs.append(Arc(source, target, "", bytes([ANY_SOUND]), costs.UNKNOWN, "unknown"))

    def _add_node(self, start: Costs, skip: Costs, place: int, final: bool) -> int:
        node = len(self.nodes)
        self.nodes.append(GraphNode(start, skip, costs.LEAVE, costs.REJOIN, final, place))
        self._add_between(node, [FILLER], costs.FILLER)
        self._add_between(node, [NEGATION], costs.ADDED_NEGATION)
        self.add_unknown(node, node)
        return node

    def _add_between(self, node: int, words: Iterable[str], cost: Costs) -> None:
        for word in words:
            self.arcs += (Arc(node, node, word, s, cost, "added") for s in lexicon.states(word))

    def _add_expected(
        self, nodes: tuple[int, int], slot: Slot, form: str, paths: Iterable[bytes], cost: Costs
    ) -> None:
        for states in paths:
            self.arcs.append(Arc(*nodes, form, states, cost, "expected", slot, self._slot_before))

    def _add_slot(self, source: int, target: int, slot: Slot, around: set[str]) -> None:
        expected = {each: form for form in reversed(slot.forms) for each in lexicon.states(form)}
        for each, form in expected.items():
            self._add_expected((source, target), slot, form, [each], costs.EXPECTED[slot.kind])
        for rival in slot.rivals:
            cost = costs.RIVAL[slot.kind] if slot.forms else costs.FREE
            if slot.forms and rival in around:
                # Or the wary reading would gain by taking each word for its neighbour's rival.
                cost = tuple(map(max, cost, costs.EXPECTED[slot.kind]))
            # A rival that sounds the same as the expected word cannot be told from it.
            distinct = (each for each in lexicon.states(rival) if each not in expected)
            for each in distinct:
                charged = _brief(each, cost) if slot.kind == "letter" else cost
                self.arcs.append(Arc(source, target, rival, each, charged, "listed", slot))
        if slot.kind == "name":
            states = bytes([ANY_NAME_SOUND])
            self.arcs.append(Arc(source, target, "", states, costs.UNKNOWN_NAME, "unknown", slot))
        else:
            self.add_unknown(source, target)

    def _add_extra_digits(self, source: int, target: int, slot: Slot, begins_number: bool) -> None:
        cost = costs.BESIDE_DIGIT
        for node in (source, target):
            self.nodes[node] = replace(self.nodes[node], leave=cost, rejoin=cost)
        digits = slot.forms + slot.rivals
        self._add_between(target, digits, costs.ADDED_DIGIT if slot.forms else costs.FREE)
        if begins_number:
            self._add_between(source, digits, costs.ADDED_DIGIT)

    def _add_elided(self, source: int, target: int, slot: Slot) -> None:
        """`da Airolo` is said `d'Airolo`, and the search lets only longer words lose a sound."""
        for form in slot.forms:
            if re.fullmatch("[dl][aeio]", form):
                consonants = (whole[:1] for whole in lexicon.states(form))
                self._add_expected((source, target), slot, form, consonants, costs.ELIDED)

    def _add_late_key(self, source: int, target: int, slot: Slot) -> None:
        """Only a locution can pass without its beginning; any other word is then in doubt."""
        cost = costs.LATE_KEY_LOCUTION if slot.kind == "locution" else costs.LATE_KEY
        rivals = {each for rival in slot.rivals for each in lexicon.states(rival)}
        for form in slot.forms:
            for whole in lexicon.states(form):
                rests = (whole[2 * lost :] for lost in _LATE_KEY_SOUNDS)
                usable = (
                    rest for rest in rests if 2 * len(rest) > len(whole) and rest not in rivals
                )
                self._add_expected((source, target), slot, form, usable, cost)
