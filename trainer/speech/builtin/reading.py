"""From phoneme scores to three readings of the expected sentences."""

import bisect
from dataclasses import dataclass
from typing import Literal

import numpy as np

from trainer.grading.heard import Listening, Slot
from trainer.speech.builtin import costs, graph, lexicon, sounds
from trainer.speech.builtin.sounds import Scores, Sounds
from trainer.speech.builtin.viterbi import Arc, Role, Search
from trainer.speech.phonemes import spell

#: More frames than this between two sounds are a pause.
_PAUSE_FRAMES = 12

Origin = Role | Literal["prefixed", "rival", "dictionary", "transcript"]
"""The search's roles; a rival by its prefix, or any other; a word of the dictionary; Whisper's."""


@dataclass(frozen=True)
class Span:
    """A word or phrase, laid over the sounds numbered from `first` up to `end`."""

    text: str
    first: int
    end: int
    origin: Origin
    cost: float
    """How unlikely it is beforehand, in nats."""
    pronunciations: tuple[str, ...]
    slot: Slot | None = None
    left_out: Slot | None = None
    """The minor word that the sentence has before it, if the reading does not."""

    @property
    def in_sentence(self) -> bool:
        """Whether it is a slot's own word, or a rival from its list."""
        return self.origin in ("expected", "listed")

    @property
    def is_minor(self) -> bool:
        """Whether it stands where the sentence has an article, or a word as slight."""
        return self.slot is not None and self.slot.kind == "minor"


def unknown(heard: Sounds, first: int, end: int, slot: Slot | None = None) -> Span:
    """Sounds that match no word, as they would be spelt."""
    phonemes = heard.phonemes[first:end]
    opening, each = (
        (costs.UNKNOWN_NAME, costs.UNKNOWN_NAME_SOUND)
        if slot and slot.kind == "name"
        else (costs.UNKNOWN, costs.UNKNOWN_SOUND)
    )
    cost = opening[costs.LIKELIEST] + each[costs.LIKELIEST] * len(phonemes)
    return Span(spell(phonemes), first, end, "unknown", cost, (phonemes,), slot)


class Reader:
    """Reads one transmission against one `Listening`, a stretch at a time."""

    def __init__(self, listening: Listening) -> None:
        self._search = Search(*graph.build(listening), costs.SWALLOW)
        self._frames: list[int] = []

    def advance(self, first_frame: int, scores: Scores) -> None:
        """Take the head's log-probabilities, starting at a blank frame."""
        if not len(scores):
            return
        kept = sounds.worth_searching(scores)
        scores = scores[kept]
        begins = sounds.beginnings(scores)
        self._frames += (first_frame + kept).tolist()

        relative = scores - scores.max(axis=1, keepdims=True)
        sharpness = 1 / (1 + sounds.doubt(scores)[:, None] * costs.FLATTENING)
        known = np.maximum(relative, -costs.WORST_SOUND)[:, None, :] * sharpness[:, :, None]
        per_sound = np.transpose([costs.UNKNOWN_SOUND, costs.UNKNOWN_NAME_SOUND])
        unknowns = -per_sound * begins[:, None, None]
        starts = np.flatnonzero(begins)
        after_pause = starts[1:][np.diff(kept[starts]) > _PAUSE_FRAMES]
        unknowns[after_pause - 1, :, 1] -= costs.PAUSE_IN_NAME
        self._search.advance(np.concatenate([known, unknowns], axis=2, dtype=np.float32))

    def spans(self, reading: int, heard: Sounds, first: int = 0) -> list[Span]:
        """One of the readings named in `costs`. `first` is the first sound that was searched."""
        found: list[Span] = []
        for arc, last in self._search.best(reading):
            end = max(first, bisect.bisect_right(heard.first_frames, self._frames[last]))
            if arc.word:
                # The path that was taken may be a shortened form, which the lexicon lacks.
                taken = lexicon.phonemes_of(arc.states)
                forms = tuple(dict.fromkeys((taken, *lexicon.pronunciations(arc.word))))
                cost = arc.costs[costs.LIKELIEST]
                cost = cost if cost < costs.NEVER else arc.costs[reading]
                left_out = _left_out(arc, found[-1] if found else None)
                found.append(Span(arc.word, first, end, arc.role, cost, forms, arc.slot, left_out))
            elif end > first:
                found.append(unknown(heard, first, end, arc.slot))
            first = end
        return found


def _left_out(arc: Arc, previous: Span | None) -> Slot | None:
    slot = arc.slot_before
    is_missing = previous is None or previous.slot is not slot
    return slot if slot and slot.kind == "minor" and slot.forms and is_missing else None
