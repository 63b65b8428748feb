"""The microphone and the speaker, each at its native rate. Nothing here can wait for ever."""

import collections
import contextlib
import threading
import time
from typing import Any, Self

import numpy as np
import soxr

from trainer.audio.hardware import devices
from trainer.core.sound import Samples
from trainer.core.types import RATE

#: A device that has asked for or given no sound for this long is gone.
_STALLED_SECONDS = 4.0
_CLOSING_SECONDS = 2.0
#: Enough that a busy recogniser does not make the device drop sound.
_LATENCY_SECONDS = 0.1
_BLOCKS_A_SECOND = 50
#: Sound that nobody reads is kept for this many blocks: one minute.
_KEPT_BLOCKS = 60 * _BLOCKS_A_SECOND


class _Stream:
    """An open device. Its callback runs on PortAudio's thread, and must never wait."""

    def __init__(self, device: devices.Device) -> None:
        self.device = device
        library = devices.portaudio()
        kind = library.InputStream if device.kind == "microphone" else library.OutputStream
        try:
            self._stream = kind(
                device=device.number,
                samplerate=device.rate,
                blocksize=device.rate // _BLOCKS_A_SECOND,
                # Both of a stereo pair, since a headset may be wired to either.
                channels=min(2, device.channels),
                dtype="float32",
                latency=_LATENCY_SECONDS,
                callback=self._called,
            )
        except library.PortAudioError as error:
            raise devices.failed(device, error.args[0]) from error
        try:
            self._stream.start()
        except library.PortAudioError as error:
            self.close()
            raise devices.failed(device, error.args[0]) from error
        self._alive = time.monotonic()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Release the device."""
        closing = threading.Thread(target=self._close, daemon=True)  # a dead one may never return
        closing.start()
        closing.join(_CLOSING_SECONDS)

    def _close(self) -> None:
        self._stream.abort(ignore_errors=True)
        self._stream.close(ignore_errors=True)

    def _check(self) -> None:
        if time.monotonic() - self._alive > _STALLED_SECONDS:
            raise devices.failed(self.device)

    def _called(self, buffer: Samples, _frames: int, _time: Any, status: Any) -> None:
        self._alive = time.monotonic()
        self._exchange(buffer, status)

    def _exchange(self, buffer: Samples, status: Any) -> None:
        raise NotImplementedError


class Microphone(_Stream):
    """Records from when it is opened. Raises DeviceError, with the remedy."""

    def __init__(self, wanted: str | None = None) -> None:
        """`wanted` is a number or a part of a name; see `devices.choose`."""
        self.gaps = 0
        """How often the device has had to drop sound."""
        self._blocks: collections.deque[Samples] = collections.deque(maxlen=_KEPT_BLOCKS)
        self._power = np.zeros(2)
        super().__init__(devices.choose("microphone", wanted))

    def read(self) -> list[Samples]:
        """The mono blocks of 20 ms since the last time, at `device.rate`; perhaps none."""
        self._check()
        return [self._mono(self._blocks.popleft()) for _ in range(len(self._blocks))]

    def _exchange(self, buffer: Samples, status: Any) -> None:
        self.gaps += bool(status.input_overflow)
        self._blocks.append(buffer.copy())

    def _mono(self, block: Samples) -> Samples:
        """The channel that has been the louder: a sum would cancel a pair in opposite phase."""
        self._power[: block.shape[1]] += block.var(axis=0)
        return block[:, int(self._power[1] > 2 * self._power[0])]


class Speaker(_Stream):
    """Plays one sound at a time. Raises DeviceError, with the remedy."""

    def __init__(self, wanted: str | None = None) -> None:
        """`wanted` is a number or a part of a name; see `devices.choose`."""
        self._blocks: collections.deque[Samples] = collections.deque()
        self._sounded = -np.inf
        super().__init__(devices.choose("speaker", wanted))

    @property
    def playing(self) -> bool:
        """Whether any of the sound has yet to be heard."""
        self._check()
        return bool(self._blocks) or time.monotonic() < self._sounded + self._stream.latency

    def play(self, samples: Samples, rate: float = RATE) -> None:
        """Begin a mono sound in place of any other, and return at once."""
        sound = soxr.resample(samples, rate, self.device.rate, "MQ").clip(-1, 1)
        size = self.device.rate // _BLOCKS_A_SECOND
        self._blocks = collections.deque(np.pad(sound, (0, -len(sound) % size)).reshape(-1, size))

    def wait(self) -> None:
        """Return when the sound has ended."""
        while self.playing:
            time.sleep(1 / _BLOCKS_A_SECOND)

    def hush(self) -> None:
        """Cut the sound off."""
        self._blocks = collections.deque()

    def _exchange(self, buffer: Samples, status: Any) -> None:
        buffer.fill(0)
        with contextlib.suppress(IndexError):
            block = self._blocks.popleft()
            self._sounded = time.monotonic()
            buffer[: len(block)] = block[: len(buffer), None]
