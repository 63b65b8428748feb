"""Rooms, microphones, noise and bad lines, to make training and test speech less perfect."""

import zlib
from pathlib import Path
from typing import Literal

import numpy as np
import soundfile
import soxr

from trainer.core.sound import Samples
from trainer.core.types import RATE

Use = Literal["training", "measuring"]

_LEVEL_FRAME_SAMPLES = 320
#: Frames within this much of the loudest count as speech.
_SPEECH_RANGE_DB = 25
#: Of a room's response, this much is kept before the direct sound.
_RESPONSE_LEAD_SAMPLES = 16


class RealSounds:
    """The recorded noise (`train/`) and room responses (`rooms/`) of a folder, for one use.

    A file's name alone decides its use, so adding files moves none. Responses whose names begin
    with the same two words were recorded in one building, and stay together.
    """

    def __init__(self, folder: Path, use: Use) -> None:
        self.noises = _load_for(use, folder / "train")
        self.rooms = _load_for(use, folder / "rooms")

    def noise(self, length: int, rng: np.random.Generator) -> Samples:
        """One of the noises, from a random place, looped to `length` samples."""
        sound = _pick(self.noises, rng)
        return np.resize(np.roll(sound, -int(rng.integers(len(sound)))), length)

    def in_room(self, samples: Samples, rng: np.random.Generator) -> Samples:
        """As heard in one of the rooms, at the same length, time and power."""
        response = _pick(self.rooms, rng)
        direct = int(np.abs(response).argmax())
        heard = _convolved(samples, response[max(0, direct - _RESPONSE_LEAD_SAMPLES) :])
        return np.asarray(heard * (samples.std() / (heard.std() + 1e-9)), np.float32)


def use_of(path: Path) -> Use:
    """Whether a recorded noise or room is for training or for measuring."""
    place = "-".join(path.stem.split("-")[:2])
    return "training" if zlib.crc32(place.encode()) % 2 else "measuring"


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
    return _convolved(samples, response.astype(np.float32))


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
    """`speech` at `snr_db` above `background`."""
    gain = speech.std() / (background.std() + 1e-9) * 10 ** (-snr_db / 20)
    return np.asarray(speech + gain * background, np.float32)


def speech_level(samples: Samples) -> float:
    """The RMS of the speech, without its pauses."""
    whole = len(samples) // _LEVEL_FRAME_SAMPLES * _LEVEL_FRAME_SAMPLES
    powers = samples[:whole].reshape(-1, _LEVEL_FRAME_SAMPLES).var(axis=1)
    spoken = powers >= powers.max() * 10 ** (-_SPEECH_RANGE_DB / 10)
    return float(np.sqrt(powers[spoken].mean()))


def with_neighbour(speech: Samples, other: Samples, down_db: float, start_s: float) -> Samples:
    """With a second voice `down_db` fainter, which starts `start_s` after the first sample.

    The result is longer than `speech` where the second voice starts before it or ends after it.
    """
    start = round(start_s * RATE)
    before = max(0, -start)
    together = np.pad(speech, (before, max(0, start + len(other) - len(speech))))
    gain = speech_level(speech) / speech_level(other) * 10 ** (-down_db / 20)
    together[before + start : before + start + len(other)] += np.float32(gain) * other
    return together


def with_echo(samples: Samples, delay_s: float, down_db: float, repeats: int = 1) -> Samples:
    """With late copies of itself, as from a loudspeaker or a line. Each is `down_db` fainter."""
    delay = round(delay_s * RATE)
    together = np.pad(samples, (0, delay * repeats))
    for number in range(1, repeats + 1):
        gain = np.float32(10 ** (-number * down_db / 20))
        together[number * delay : number * delay + len(samples)] += gain * samples
    return together


def with_dropouts(
    samples: Samples, rng: np.random.Generator, share: float, length_s: float
) -> Samples:
    """With about `share` of the sound silenced, in one or more gaps of `length_s`."""
    length = round(length_s * RATE)
    places = max(1, len(samples) // length)
    damaged = samples.copy()
    for place in rng.choice(places, max(1, round(share * places)), replace=False):
        damaged[place * length : (place + 1) * length] = 0
    return damaged


def with_late_microphone(samples: Samples, late_s: float) -> Samples:
    """Without the first `late_s` of the speech, and with nothing before what is left."""
    return trimmed(samples)[round(late_s * RATE) :]


def with_stutter(samples: Samples, at_s: float, length_s: float, repeats: int = 1) -> Samples:
    """With one stretch played again, as by a sound card or a network that stalls."""
    start = round(at_s * RATE)
    end = start + round(length_s * RATE)
    return np.concatenate([samples[:end], *[samples[start:end]] * repeats, samples[end:]])


def _load_for(use: Use, folder: Path) -> dict[str, Samples]:
    sounds = {}
    for path in sorted([*folder.glob("*.flac"), *folder.glob("*.wav")]):
        if use_of(path) == use:
            channels, rate = soundfile.read(path, dtype="float32", always_2d=True)
            sounds[path.stem] = soxr.resample(channels[:, 0], rate, RATE)
    if not sounds:
        raise FileNotFoundError(f"{folder} has no FLAC or WAV file for {use}")
    return sounds


def _pick(sounds: dict[str, Samples], rng: np.random.Generator) -> Samples:
    return list(sounds.values())[rng.integers(len(sounds))]


def _convolved(samples: Samples, response: Samples) -> Samples:
    size = _fast_size(len(samples) + len(response))
    product = np.fft.rfft(samples, size) * np.fft.rfft(response, size)
    return np.fft.irfft(product)[: len(samples)].astype(np.float32)


def _fast_size(length: int) -> int:
    return -(-length // 8192) * 8192
