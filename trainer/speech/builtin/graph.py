"""The word graph for one transmission: each expected sentence, and every way to depart from it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from trainer.grading.heard import Listening, Slot
from trainer.speech.builtin import costs, lexicon
from trainer.speech.builtin.viterbi import HUB, Arc, Costs, Node
from trainer.speech.phonemes import PHONEMES

#: Two columns after the phonemes' hold the best sound of each frame, less a cost for each sound.
ANY_SOUND, ANY_NAME_SOUND = len(PHONEMES), len(PHONEMES) + 1
_FILLER, _NEGATION = "ehm", "non"


def build(listening: Listening) -> tuple[list[Node], list[Arc]]:
    """The nodes and arcs to search. An arc with no word stands for unknown sounds."""
    graph = _Graph()
    start = costs.LEAVE if listening.sentences else costs.FREE
    graph.nodes.append(Node(start, costs.BARRED, costs.FREE, costs.FREE, final=False))
    for word in listening.vocabulary:
        for each in lexicon.states(word):
            graph.arcs.append(Arc(HUB, HUB, word, each, _brief(each, costs.LOOSE_WORD)))
    graph.add_unknown(HUB, HUB)
    for sentence in dict.fromkeys(listening.sentences or [()]):
        graph.add_sentence(sentence)
    return graph.nodes, graph.arcs


def _brief(states: bytes, cost: Costs) -> Costs:
    extra = costs.BRIEF.get((len(states) + 1) // 2)
    return tuple(each + extra for each in cost) if extra else cost


class _Graph:
    def __init__(self) -> None:
        self.nodes: list[Node] = []
        self.arcs: list[Arc] = []

    def add_sentence(self, slots: Sequence[Slot]) -> None:
        here = self._add_node(costs.FREE, costs.BARRED, final=not slots)
        for index, slot in enumerate(slots):
            after = self._add_node(costs.BARRED, costs.SKIP[slot.kind], index + 1 == len(slots))
            around = slots[max(0, index - 2) : index + 3] if slot.kind == "digit" else slots
            self._add_slot(here, after, slot, {form for other in around for form in other.forms})
            if not index:
                self._add_late_key(here, after, slot)
            if slot.kind in ("word", "minor"):
                self._add_elided(here, after, slot)
            if slot.kind == "digit":
                for node in (here, after):
                    cost = costs.BESIDE_DIGIT
                    self.nodes[node] = replace(self.nodes[node], leave=cost, rejoin=cost)
                digits = slot.forms + slot.rivals
                self.add_words(
                    after, after, digits, costs.ADDED_DIGIT if slot.forms else costs.FREE
                )
                if index == 0 or slots[index - 1].kind != "digit":
                    self.add_words(here, here, digits, costs.ADDED_DIGIT)
            here = after

    def add_words(self, source: int, target: int, words: Iterable[str], cost: Costs) -> None:
        for word in words:
            self.arcs += (Arc(source, target, word, each, cost) for each in lexicon.states(word))

    def add_unknown(self, source: int, target: int) -> None:
        self.arcs.append(Arc(source, target, "", bytes([ANY_SOUND]), costs.UNKNOWN))

    def _add_node(self, start: Costs, skip: Costs, final: bool) -> int:
        node = len(self.nodes)
        self.nodes.append(Node(start, skip, costs.LEAVE, costs.REJOIN, final))
        self.add_words(node, node, [_FILLER], costs.FILLER)
        self.add_words(node, node, [_NEGATION], costs.ADDED_NEGATION)
        self.add_unknown(node, node)
        return node

    def _add_slot(self, source: int, target: int, slot: Slot, around: set[str]) -> None:
        self.add_words(source, target, slot.forms, costs.EXPECTED[slot.kind])
        # A rival that sounds the same as the expected word cannot be told from it by any ear.
        expected = {each for form in slot.forms for each in lexicon.states(form)}
        for rival in slot.rivals:
            cost = costs.RIVAL[slot.kind] if slot.forms else costs.FREE
            if slot.forms and rival in around:
                # Or the wary reading would gain by taking each word for its neighbour's rival.
                cost = tuple(map(max, cost, costs.EXPECTED[slot.kind]))
            distinct = (each for each in lexicon.states(rival) if each not in expected)
            for each in distinct:
                charged = _brief(each, cost) if slot.kind == "letter" else cost
                self.arcs.append(Arc(source, target, rival, each, charged))
        if slot.kind == "name":
            self.arcs.append(Arc(source, target, "", bytes([ANY_NAME_SOUND]), costs.UNKNOWN_NAME))
        else:
            self.add_unknown(source, target)

    def _add_elided(self, source: int, target: int, slot: Slot) -> None:
        """`da Airolo` is said `d'Airolo`, and the search lets only longer words lose a sound."""
        for form in slot.forms:
            if re.fullmatch("[dl][aeio]", form):
                consonants = (whole[:1] for whole in lexicon.states(form))
                self.arcs += (Arc(source, target, form, each, costs.ELIDED) for each in consonants)

    def _add_late_key(self, source: int, target: int, slot: Slot) -> None:
        """Only a locution can pass without its beginning; any other word is then in doubt."""
        cost = costs.LATE_KEY_LOCUTION if slot.kind == "locution" else costs.LATE_KEY
        rivals = {each for rival in slot.rivals for each in lexicon.states(rival)}
        for form in slot.forms:
            for whole in lexicon.states(form):
                rests = (whole[2 * lost :] for lost in (2, 3, 4))
                usable = (
                    rest for rest in rests if 2 * len(rest) > len(whole) and rest not in rivals
                )
                self.arcs += (Arc(source, target, form, rest, cost) for rest in usable)
