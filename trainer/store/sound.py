"""A turn's sound as it is stored: mono at 16 kHz, with the outline that the timeline draws."""

import io
from dataclasses import dataclass
from typing import TYPE_CHECKING

from trainer.core.text import msg
from trainer.core.types import RATE
from trainer.store.model import RecordError

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    from trainer.core.sound import Samples

MAX_TURN_SECONDS = 15 * 60
PEAKS_PER_SECOND = 25
_BLOCK_SAMPLES = 4 * RATE  # libsndfile's Vorbis encoder overflows its stack on long writes
_FULL_SCALE = 32768
_REPLAY_PEAK = 0.7
_MAX_GAIN = 20
#: An outline is scaled so that its peak is the largest byte, unless the turn is all but silent.
_OUTLINE_PEAK = 255
_QUIETEST_PEAK = 0.01


@dataclass(frozen=True)
class StoredSound:
    """An encoded turn."""

    data: bytes
    """FLAC or Ogg Vorbis."""
    seconds: float
    peaks: bytes
    """The loudest sample of each 40 ms, scaled so that the turn's loudest is 255."""

    @classmethod
    def of(cls, samples: "Samples", lossless: bool = True) -> "StoredSound":
        """Encode samples. What a person said is lossless, so that it can be heard again by an
        engine; the synthetic counterpart need not be."""
        if not 0 < len(samples) <= MAX_TURN_SECONDS * RATE:
            raise RecordError(
                msg(
                    "a transmission can be saved if it lasts up to {minutes} minutes.",
                    minutes=MAX_TURN_SECONDS // 60,
                )
            )
        # The outline is that of the stored sound, so that an import draws the very same.
        if lossless:
            stored = _as_int16(samples).astype("float32") / _FULL_SCALE
            return cls.outlined(_encode(samples, "FLAC", "PCM_16"), stored)
        data = _encode(samples, "OGG", "VORBIS")
        return cls.outlined(data, decode(data))

    @classmethod
    def outlined(cls, data: bytes, samples: "Samples") -> "StoredSound":
        """The sound whose encoded form and samples these are."""
        import numpy as np

        starts = np.arange(0, len(samples), RATE // PEAKS_PER_SECOND)
        peaks = np.maximum.reduceat(np.abs(np.nan_to_num(samples)), starts)
        peaks *= _OUTLINE_PEAK / max(float(peaks.max()), _QUIETEST_PEAK)
        return cls(data, len(samples) / RATE, peaks.astype(np.uint8).tobytes())

    @property
    def extension(self) -> str:
        """The file name ending that suits `data`."""
        return "flac" if self.data.startswith(b"fLaC") else "ogg"

    def samples(self) -> "Samples":
        """Mono float32 at 16 kHz."""
        return decode(self.data)

    def wav(self) -> bytes:
        """A file that every browser plays, `levelled`."""
        return _encode(self.levelled(), "WAV", "PCM_16")

    def levelled(self) -> "Samples":
        """The samples at one loudness, so that a faint microphone can be followed."""
        samples = self.samples()
        samples *= _REPLAY_PEAK / max(float(abs(samples).max()), _REPLAY_PEAK / _MAX_GAIN)
        return samples


def decode(data: bytes) -> "Samples":
    """The samples of a stored sound. Raises RecordError for anything else."""
    import soundfile

    damaged = RecordError(msg("a turn's sound is damaged."))
    if not data.startswith((b"fLaC", b"OggS")):
        raise damaged
    try:
        with soundfile.SoundFile(io.BytesIO(data)) as file:
            length = file.frames
            if (file.samplerate, file.channels) != (RATE, 1) or length > MAX_TURN_SECONDS * RATE:
                raise damaged
            samples: Samples = file.read(length, "float32")
    except soundfile.LibsndfileError as error:
        raise damaged from error
    if not 0 < len(samples) == length:
        raise damaged
    return samples


def _as_int16(samples: "Samples") -> "NDArray[np.int16]":
    import numpy as np

    scaled = np.rint(np.nan_to_num(samples) * _FULL_SCALE)
    return scaled.clip(-_FULL_SCALE, _FULL_SCALE - 1).astype(np.int16)


def _encode(samples: "Samples", container: str, subtype: str) -> bytes:
    import soundfile

    pcm, buffer = _as_int16(samples), io.BytesIO()
    with soundfile.SoundFile(buffer, "w", RATE, 1, subtype, format=container) as file:
        for start in range(0, len(pcm), _BLOCK_SAMPLES):
            file.write(pcm[start : start + _BLOCK_SAMPLES])
    return buffer.getvalue()
