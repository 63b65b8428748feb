"""The radio channel: what GSM-R does to a voice."""

import io

import numpy as np
import soundfile
import soxr

from trainer.core.sound import Samples
from trainer.core.types import RATE

_GSM_RATE = 8000
#: The channel passes 300-3400 Hz, and nothing outside these outer edges.
_EDGES_HZ = (200, 300, 3400, 3700)


def band_pass(samples: Samples) -> Samples:
    """Only the frequencies that the channel carries."""
    size = (len(samples) // 8192 + 1) * 8192
    gain = np.interp(np.fft.rfftfreq(size, 1 / RATE), _EDGES_HZ, (0, 1, 1, 0))
    spectrum = np.fft.rfft(samples, size) * gain.astype(np.float32)
    return np.fft.irfft(spectrum)[: len(samples)].astype(np.float32)


def gsm_round_trip(samples: Samples) -> Samples:
    """Coded as GSM 06.10 and decoded again, at the same length."""
    coded = io.BytesIO()
    narrow = soxr.resample(samples, RATE, _GSM_RATE).clip(-1, 1)
    soundfile.write(coded, narrow, _GSM_RATE, subtype="GSM610", format="WAV")
    coded.seek(0)
    with soundfile.SoundFile(coded) as file:
        decoded = file.read(file.frames, dtype="float32")
    wide = np.pad(soxr.resample(decoded, _GSM_RATE, RATE), (0, 2))
    return np.asarray(wide[: len(samples)], np.float32)
