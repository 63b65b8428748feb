"""Speech at another pace and the same pitch, so that one rendering serves every speed."""

import numpy as np

from trainer.core.sound import Samples
from trainer.core.types import RATE

#: The filter works in overlapping windows, and would keep the last one back.
_PADDING_SAMPLES = RATE // 10


def at_speed(samples: Samples, speed: float) -> Samples:
    """`speed` times as fast, by FFmpeg's `atempo` filter, which takes 0.5 and above."""
    if speed == 1 or not len(samples):
        return samples
    import av.filter

    graph = av.filter.Graph()
    graph.link_nodes(
        graph.add_abuffer(sample_rate=RATE, format="flt", layout="mono"),
        graph.add("atempo", f"{speed:.3f}"),
        graph.add("abuffersink"),
    ).configure()
    padded = np.pad(samples, (0, _PADDING_SAMPLES)).astype(np.float32)
    frame = av.AudioFrame.from_ndarray(padded[None], format="flt", layout="mono")
    frame.sample_rate = RATE
    graph.push(frame)
    graph.push(None)
    blocks: list[Samples] = []
    while True:
        try:
            block = graph.pull()
        except av.EOFError:
            return np.concatenate(blocks)
        assert isinstance(block, av.AudioFrame)
        blocks.append(np.asarray(block.to_ndarray()[0], np.float32))
