"""From phoneme scores to the words that were said."""

import numpy as np
from numpy.typing import NDArray

from trainer.grading.heard import Listening, Word
from trainer.speech.builtin import costs, graph
from trainer.speech.builtin.viterbi import Search
from trainer.speech.phonemes import PHONEMES, spell

FRAME_S = 0.04
#: The head marks a sound at one instant; a word reaches about this far beyond its marks.
_MARGIN_S = 0.06
#: Of a run of surely blank frames, only this many are searched.
_KEPT_BLANKS, _SURELY_BLANK = 3, -0.002
#: Frames on each side from which the doubt about one frame is measured.
_AROUND = 25
#: More frames than this between two sounds are a pause.
_PAUSE = 12


class Reader:
    """Reads one transmission against one `Listening`, a stretch at a time."""

    def __init__(self, listening: Listening) -> None:
        self._search = Search(*graph.build(listening), costs.SWALLOW)
        self._frames: list[int] = []
        self._sounds: list[int] = []

    def advance(self, first_frame: int, scores: NDArray[np.float32]) -> None:
        """Take the head's log-probabilities, starting at a blank frame."""
        if not len(scores):
            return
        blanks = np.convolve(scores[:, 0] > _SURELY_BLANK, np.ones(_KEPT_BLANKS + 1))
        kept = np.flatnonzero(blanks[: len(scores)] <= _KEPT_BLANKS)
        scores = scores[kept]
        best = scores.argmax(axis=1)
        begins = (np.diff(best, prepend=0) != 0) & (best != 0)
        self._frames += (first_frame + kept).tolist()
        self._sounds += (best * begins).tolist()

        relative = scores - scores.max(axis=1, keepdims=True)
        doubt = _doubt(scores, begins)[:, None]
        sharpness = np.array(costs.SHARPNESS) / (1 + doubt * costs.FLATTENING)
        known = np.maximum(relative, -costs.WORST_SOUND)[:, None, :] * sharpness[:, :, None]
        per_sound = np.transpose([costs.UNKNOWN_SOUND, costs.UNKNOWN_NAME_SOUND])
        unknown = -per_sound * begins[:, None, None]
        sounds = np.flatnonzero(begins)
        after_pause = sounds[1:][np.diff(kept[sounds]) > _PAUSE]
        unknown[after_pause - 1, :, 1] -= costs.PAUSE_IN_NAME
        self._search.advance(np.concatenate([known, unknown], axis=2, dtype=np.float32))

    def words(self, reading: int) -> tuple[Word, ...]:
        """One of the readings named in `costs`."""
        words: list[Word] = []
        first = 0
        for arc, last in self._search.best(reading):
            marks = [frame for frame in range(first, last + 1) if self._sounds[frame]]
            text = arc.word or spell("".join(PHONEMES[self._sounds[frame]] for frame in marks))
            start = self._frames[marks[0] if marks else last] * FRAME_S - _MARGIN_S
            start = max(start, (words[-1].end if words else None) or 0)
            end = self._frames[last if arc.word or not marks else marks[-1]] * FRAME_S
            words += _spread(text, start, max(start, end + FRAME_S + _MARGIN_S), bool(arc.word))
            first = last + 1
        return tuple(words)


def _doubt(scores: NDArray[np.float32], begins: NDArray[np.bool_]) -> NDArray[np.float32]:
    """For each frame, the head's entropy per sound in the seconds around it."""

    def around(values: NDArray[np.float32]) -> NDArray[np.float32]:
        return np.convolve(values, np.ones(2 * _AROUND + 1, np.float32))[_AROUND:-_AROUND]

    entropy = -(np.exp(scores) * scores).sum(axis=1)
    return around(entropy) / (around(begins.astype(np.float32)) + 1)


def _spread(phrase: str, start: float, end: float, known: bool) -> list[Word]:
    """The words of a phrase, sharing its time by their length."""
    parts = phrase.split()
    if not parts:
        return []
    shares = np.cumsum([0, *map(len, parts)]) / sum(map(len, parts))
    times = (start + (end - start) * shares).round(2).tolist()
    return [Word(part, times[n], times[n + 1], known) for n, part in enumerate(parts)]
