"""What is wrong with a recording, to explain an `unclear`."""

import numpy as np

from trainer.audio.levels import FRAME_SAMPLES, SILENT_DB, Levels, frame_levels
from trainer.core.sound import Samples
from trainer.grading.heard import Problem

#: A recording's loud level is that of its tenth loudest frame: speech, however long the silence
#: around it, but not a click.
_LOUD_FRAMES = 10
#: Below these loud levels it is silent, and too quiet.
_NO_VOICE_DB = -75
_QUIET_DB = -42
#: Its noise is this percentile of the levels, and must be so far below the loud level.
_NOISE_PERCENTILE = 8
_CLEAR_DB = 16
#: Frames within this of the loud level are speech.
_SPEECH_RANGE_DB = 20
#: Clipping is audible if more than this share of the speech's samples is at full scale.
_CLIPPED_SHARE = 0.003
_FULL_SCALE = 0.985


class Meter:
    """Measures a recording as it arrives, keeping one number for every 20 ms."""

    def __init__(self) -> None:
        self._levels: list[Levels] = []
        self._rest = np.zeros(0, np.float32)
        self._clipped = 0

    def add(self, samples: Samples) -> None:
        """Take the next samples, at 16 kHz."""
        self._clipped += int(np.count_nonzero(np.abs(samples) > _FULL_SCALE))
        samples = np.concatenate([self._rest, samples])
        self._levels.append(frame_levels(samples))
        self._rest = samples[len(self._levels[-1]) * FRAME_SAMPLES :].copy()

    def problems(self) -> tuple[Problem, ...]:
        """Everything that is wrong so far."""
        levels = np.concatenate([np.zeros(0), *self._levels])
        loud_db = np.sort(levels)[-_LOUD_FRAMES:].min() if len(levels) else SILENT_DB
        if loud_db < _NO_VOICE_DB:
            return ("silent",)
        speech_samples = FRAME_SAMPLES * np.count_nonzero(levels > loud_db - _SPEECH_RANGE_DB)
        found: dict[Problem, bool] = {
            "too_quiet": loud_db < _QUIET_DB,
            "clipped": bool(self._clipped > _CLIPPED_SHARE * speech_samples),
            "noisy": loud_db - np.percentile(levels, _NOISE_PERCENTILE) < _CLEAR_DB,
        }
        return tuple(problem for problem, present in found.items() if present)


def problems(samples: Samples) -> tuple[Problem, ...]:
    """Everything that is wrong with one whole recording."""
    meter = Meter()
    meter.add(samples)
    return meter.problems()
