"""The counterpart's natural voice, once `models install voice` has put it in place."""

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import soxr
from numpy.typing import NDArray

from trainer.core import paths
from trainer.core.errors import TrainerError
from trainer.core.text import msg
from trainer.core.types import RATE

FOLDER = "voice"
GRAPH = "kokoro.onnx"
STYLE = "if_sara.bin"
#: Longer text is spoken in pieces: the model's memory grows with the length, and it hurries.
_PIECE_SYMBOLS = 160
_SLOWEST = 0.5
_FASTEST = 2.0
#: The model's own silence around a piece is cut to this.
_MARGIN_S = 0.06
#: The silence between two pieces.
_PAUSE_S = 0.15
_AUDIBLE_SHARE = 0.02
_PEAK = 0.9


def identity() -> str | None:
    """What to key a cache on, or None where no natural voice is installed. It loads nothing."""
    return "kokoro-1.0-if_sara" if (paths.models() / FOLDER).is_dir() else None


def load(threads: int = 1) -> "NaturalVoice | None":
    """The installed voice, if there is one. Raises TrainerError if it is damaged."""
    return NaturalVoice(paths.models() / FOLDER, threads) if identity() else None


class NaturalVoice:
    """Kokoro's Italian voice. It is slow, so render early. Several threads may call it at once."""

    def __init__(self, folder: Path, threads: int = 1) -> None:
        from trainer.audio.voice import kokoro

        try:
            self._style = np.fromfile(folder / STYLE, "<f4").reshape(kokoro.STYLE_SHAPE)
            self._model = kokoro.Kokoro(folder / GRAPH, threads)
        except Exception as error:  # ONNX Runtime's errors have no other base class
            raise TrainerError(
                msg(
                    "The natural voice in {folder} is damaged. Run `gsmr-trainer models install "
                    "voice` again, or `gsmr-trainer models remove voice`.",
                    folder=folder,
                )
            ) from error

    def say(self, text: str, speed: float = 1.0) -> NDArray[np.float32]:
        """Italian text of any length, as mono samples at 16 kHz. `speed` is from 0.5 to 2."""
        from trainer.audio.voice import kokoro

        speed = min(max(speed, _SLOWEST), _FASTEST)
        pause = np.zeros(round(_PAUSE_S / speed * RATE), np.float32)
        parts = []
        for piece in _pieces(kokoro.sounds(text)):
            samples = self._model.render(piece, self._style, speed)
            parts += [pause, _trimmed(soxr.resample(samples, kokoro.RATE, RATE))]
        spoken = np.concatenate(parts[1:] or [pause[:0]])
        # The model overshoots full scale now and then.
        return spoken * np.float32(_PEAK / np.abs(spoken).max(initial=_PEAK))


def _pieces(symbols: str) -> Iterator[str]:
    """Cut at the last clause that fits, or else at a word, or else anywhere."""
    most = f".{{1,{_PIECE_SYMBOLS}}}"
    for piece in re.findall(f"{most}$|{most},|{most} |{most}", symbols):
        if piece := piece.strip(", "):
            yield piece


def _trimmed(samples: NDArray[np.float32]) -> NDArray[np.float32]:
    levels = np.abs(samples)
    audible = np.flatnonzero(levels >= _AUDIBLE_SHARE * levels.max())
    margin = round(_MARGIN_S * RATE)
    return samples[max(0, audible[0] - margin) : audible[-1] + margin]
