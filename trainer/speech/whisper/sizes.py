"""The sizes of Whisper that can be converted."""

from dataclasses import dataclass

#: The width of one attention head, at every size.
HEAD_WIDTH = 64


@dataclass(frozen=True)
class Size:
    """The shape of one of OpenAI's models."""

    name: str
    layers: int
    heads: int
    alignment_heads: tuple[tuple[int, int], ...]
    """The (layer, head) pairs whose attention follows the sound, from `generation_config.json`."""

    @property
    def width(self) -> int:
        return self.heads * HEAD_WIDTH


BASE = Size(
    "whisper-base",
    layers=6,
    heads=8,
    alignment_heads=((3, 1), (4, 2), (4, 3), (4, 7), (5, 1), (5, 2), (5, 4), (5, 6)),
)
SMALL = Size(
    "whisper-small",
    layers=12,
    heads=12,
    alignment_heads=(
        *((5, 3), (5, 9)),
        *((8, 0), (8, 4), (8, 7), (8, 8)),
        *((9, 0), (9, 7), (9, 9), (10, 5)),
    ),
)
