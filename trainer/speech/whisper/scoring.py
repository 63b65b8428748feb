"""How likely each of several texts is for one sound. What they begin with is worked out once."""

from collections.abc import Sequence

import numpy as np

from trainer.speech.whisper import tokens
from trainer.speech.whisper.network import Memory, Network

#: The decoder's answer takes 0.2 MB for each token, so it reads this many at a time.
_TOKENS_AT_ONCE = 96
#: Texts are scored in groups of about this many distinct tokens, which bounds the memory.
_GROUP_TOKENS = 600

_Sequence = tuple[int, ...]


def token_scores(network: Network, sound: Memory, texts: Sequence[_Sequence]) -> list[list[float]]:
    """For each text, the log-probability of each of its tokens after those before it."""
    scores: dict[_Sequence, float] = {}
    followers: dict[_Sequence, set[int]] = {}
    for text in sorted(set(texts)):
        if len(followers) > _GROUP_TOKENS:
            scores |= _tree_scores(network, sound, followers)
            followers = {}
        for length, token in enumerate(text):
            followers.setdefault(text[:length], set()).add(token)
    if followers:
        scores |= _tree_scores(network, sound, followers)
    return [[scores[text[: index + 1]] for index in range(len(text))] for text in texts]


def _tree_scores(
    network: Network, sound: Memory, followers: dict[_Sequence, set[int]]
) -> dict[_Sequence, float]:
    """The score of the last token of each beginning followed by each of its followers.

    The beginnings form a tree. Its nodes are read as one sequence, in which each sees only its
    ancestors.
    """
    beginnings = list(followers)  # a parent always comes before its children
    shared = len(tokens.OPENING) - 1
    row_of = {beginning: shared + index for index, beginning in enumerate(beginnings)}
    sequence = [*tokens.OPENING, *(beginning[-1] for beginning in beginnings[1:])]
    visible = np.tri(len(sequence), dtype=bool)
    for beginning in beginnings[1:]:
        row = row_of[beginning]
        visible[row] = visible[row_of[beginning[:-1]]]
        visible[row, row] = True
    scores, past = {}, None
    for first in range(0, len(sequence), _TOKENS_AT_ONCE):
        end = min(first + _TOKENS_AT_ONCE, len(sequence))
        step = network.decode(sound, sequence[first:end], past, visible[first:end, :end])
        past = step.past
        for row in range(max(first, shared), end):
            beginning = beginnings[row - shared]
            for token in followers[beginning]:
                scores[*beginning, token] = float(step.log_probabilities[row - first, token])
    return scores
