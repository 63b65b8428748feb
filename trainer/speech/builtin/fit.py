"""How well each of several runs of phonemes fits a stretch of scores: the CTC forward sum."""

import itertools
import math
from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from trainer.speech.builtin.sounds import Scores, worth_searching
from trainer.speech.phonemes import PHONEMES

#: No frame costs more than this, and nor does a sound for which there is no frame.
_WORST_FRAME_NATS = 12.0
_LOST_SOUND_NATS = 10.0
#: Two words that end and begin with the same sound often share it: `treno otto`.
_SHARED_SOUND_NATS = 1.5
_MOST_PRONUNCIATIONS = 6
_LEAST_PROBABILITY = 1e-300
#: A column after the phonemes', which no frame fits. It fills the rows of the shorter runs.
_PADDING = "#"
_COLUMNS = str.maketrans({sound: chr(at) for at, sound in enumerate(PHONEMES + _PADDING)})

Phrase = Sequence[tuple[str, ...]]
"""The pronunciations of each word."""


def fits(scores: Scores, phrases: Sequence[Phrase]) -> list[float]:
    """The log-likelihood of each phrase in its best pronunciation, up to a common constant."""
    spoken = [_ways_to_say(phrase) for phrase in phrases]
    runs = list(dict.fromkeys(run for ways in spoken for run in ways))
    by_run = dict(zip(runs, _forward(scores[worth_searching(scores)], runs).tolist(), strict=True))
    return [max(by_run[run] - cost for run, cost in ways.items()) for ways in spoken]


def _ways_to_say(phrase: Phrase) -> dict[str, float]:
    ways: dict[str, float] = {}
    for words in itertools.islice(itertools.product(*phrase), _MOST_PRONUNCIATIONS):
        ways.setdefault(_run_together(words), _SHARED_SOUND_NATS)
        ways["".join(words)] = 0
    return ways


def _run_together(words: Iterable[str]) -> str:
    run = ""
    for word in words:
        run += word[1:] if run[-1:] == word[:1] else word
    return run


def _forward(scores: Scores, runs: Sequence[str]) -> NDArray[np.float64]:
    """All the runs lie end to end in one row of states, so that a frame takes a few operations."""
    chains = [
        "_".join(["", *run, ""]) + 4 * _PADDING if run else "_" + 4 * _PADDING for run in runs
    ]
    text = 4 * _PADDING + "".join(chains)
    columns = np.frombuffer(text.translate(_COLUMNS).encode(), np.uint8).astype(np.intp)
    lengths = np.array([len(chain) for chain in chains])
    ends = lengths.cumsum()
    may_jump = ((columns[2:] != columns[:-2]) & (columns[2:] != 0)).astype(float)
    lost = math.exp(-_LOST_SOUND_NATS)

    relative = scores - scores.max(axis=1, keepdims=True)
    likelihoods = np.exp(np.maximum(relative, -_WORST_FRAME_NATS), dtype=np.float64)
    weights = np.zeros(len(columns))
    weights[ends - lengths + 4] = 1
    for frame in np.pad(likelihoods, ((0, 0), (0, 1))):
        moved = weights.copy()
        moved[1:] += weights[:-1]
        moved[2:] += weights[:-2] * may_jump
        moved[2:] += moved[:-2] * lost
        weights = moved * frame.take(columns)
    finished = (
        weights[ends - 1] + weights[ends - 2] + lost * (weights[ends - 3] + weights[ends - 4])
    )
    return np.asarray(np.log(np.maximum(finished, _LEAST_PROBABILITY)))
