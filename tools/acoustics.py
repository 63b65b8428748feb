"""Rooms, microphones and noise, to make training and test speech less perfect."""

import numpy as np

from trainer.core.sound import Samples
from trainer.core.types import RATE


def trimmed(samples: Samples) -> Samples:
    """Without the silence at either end."""
    loud = np.flatnonzero(np.abs(samples) > 0.03 * np.abs(samples).max())
    return samples[max(0, loud[0] - 480) : loud[-1] + 640]


def in_room(samples: Samples, rng: np.random.Generator, decay_s: float, echo_db: float) -> Samples:
    """With an echo that dies in `decay_s` and is `echo_db` louder than the direct sound."""
    time = np.arange(int(decay_s * RATE)) / RATE
    response = rng.standard_normal(len(time)) * 10 ** (-3 * time / decay_s) * (time > 0.004)
    response *= 10 ** (echo_db / 20) / np.linalg.norm(response)
    response[0] = 1
    size = _fast_size(len(samples) + len(time))
    product = np.fft.rfft(samples, size) * np.fft.rfft(response.astype(np.float32), size)
    return np.fft.irfft(product)[: len(samples)].astype(np.float32)


def coloured(samples: Samples, hertz: list[float], gains_db: list[float]) -> Samples:
    """Through a filter with the given gains, interpolated between the given frequencies."""
    size = _fast_size(len(samples))
    gain = 10 ** (np.interp(np.fft.rfftfreq(size, 1 / RATE), hertz, gains_db) / 20)
    spectrum = np.fft.rfft(samples, size) * gain.astype(np.float32)
    return np.fft.irfft(spectrum)[: len(samples)].astype(np.float32)


def noise(length: int, rng: np.random.Generator, slope_db: float) -> Samples:
    """Noise that falls by `slope_db` an octave: 0 is white, 3 pink, 6 a rumble."""
    octaves = [62.5 * 2**n for n in range(8)]
    white = rng.standard_normal(length, np.float32)
    return coloured(white, octaves, [-slope_db * n for n in range(8)])


def cab_noise(length: int, rng: np.random.Generator) -> Samples:
    """A rumble that swells, a motor's whine and the knock of rail joints."""
    time = np.arange(length) / RATE
    rumble = noise(length, rng, rng.uniform(3, 6))
    rumble /= rumble.std()
    whine = np.sin(2 * np.pi * rng.uniform(100, 1500) * (time + 0.005 * time**2))
    knocks = np.exp(-(time % rng.uniform(0.4, 2)) * 40) * rng.uniform(0, 4)
    swell = 1 + 0.3 * np.sin(rng.uniform(1, 8) * time)
    return np.asarray(rumble * (swell + knocks) + rng.uniform(0, 0.5) * whine, np.float32)


def mixed(speech: Samples, background: Samples, snr_db: float) -> Samples:
    """`speech` standing `snr_db` above `background`."""
    gain = speech.std() / (background.std() + 1e-9) * 10 ** (-snr_db / 20)
    return np.asarray(speech + gain * background, np.float32)


def _fast_size(length: int) -> int:
    return -(-length // 8192) * 8192
