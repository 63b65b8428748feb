"""One press of the key: its sound goes to the recogniser while the trainee is still speaking."""

from collections.abc import Callable, Collection
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TYPE_CHECKING

from trainer.core.errors import TrainerError
from trainer.core.text import msg
from trainer.grading.heard import Heard, Listening

if TYPE_CHECKING:
    from trainer.core.sound import Samples
    from trainer.speech.recogniser import Recogniser

MAX_TRANSMISSION_SECONDS = 180
#: No word is shorter, so this is a stray tap.
_TAP_SECONDS = 0.25
#: Sounds that match no word and last no longer than this are a click, a cough or a breath.
_NOISE_SECONDS = 0.5


class NoAttemptError(TrainerError):
    """The capture holds nothing to grade. The turn is still open, and nothing counts against it."""


class PushToTalkCapture:
    """Use it from one thread at a time. Only `heard` waits for the recogniser."""

    def __init__(
        self, recogniser: "Callable[[], Recogniser]", listening: Listening, rate: float
    ) -> None:
        """`recogniser` is called in the background, so it may still have to load its model."""
        import soxr

        from trainer.audio.decoding.decode import MAX_RATE, MIN_RATE
        from trainer.core.types import RATE

        if not MIN_RATE <= rate <= MAX_RATE:
            raise TrainerError(
                msg(
                    "The microphone must give {least} to {most} samples a second. "
                    "Choose another, or change its format in the system's sound settings.",
                    least=MIN_RATE,
                    most=MAX_RATE,
                )
            )
        self.seconds = 0.0
        self._rate = rate
        self._resampler = soxr.ResampleStream(rate, RATE, 1) if rate != RATE else None
        self._blocks: list[Samples] = []
        self._worker = ThreadPoolExecutor(1, "capture")
        self._transmission = self._worker.submit(lambda: recogniser().listen(listening))
        self._work: list[Future[None]] = []
        self._open = True

    def feed(self, samples: "Samples") -> None:
        """The next mono samples, between -1 and 1, at the capture's rate."""
        self.seconds += len(samples) / self._rate
        if self._open and self.seconds <= MAX_TRANSMISSION_SECONDS:
            self._pass_on(samples, last=False)

    def cancel(self) -> None:
        """Forget the capture."""
        self._open = False
        self._worker.shutdown(wait=False, cancel_futures=True)

    def heard(self, listening: Listening, fillers: Collection[str]) -> "tuple[Heard, Samples]":
        """End the capture. Gives its words and its sound at 16 kHz, or raises NoAttemptError."""
        import numpy as np

        try:
            self._check_length()
            self._pass_on(np.zeros(0, np.float32), last=True)
            for work in self._work:
                work.result()
            heard = self._transmission.result().finish(listening)
        finally:
            self.cancel()
        if not _has_speech(heard, fillers):
            raise _nothing_in(heard)
        return heard, np.concatenate(self._blocks)

    def _pass_on(self, samples: "Samples", last: bool) -> None:
        import numpy as np

        block = np.nan_to_num(np.asarray(samples, np.float32)).clip(-1, 1)
        if self._resampler:
            block = self._resampler.resample_chunk(block, last)
        if len(block):
            self._blocks.append(block)
            self._work.append(self._worker.submit(lambda: self._transmission.result().feed(block)))

    def _check_length(self) -> None:
        if self.seconds > MAX_TRANSMISSION_SECONDS:
            minutes = MAX_TRANSMISSION_SECONDS // 60
            raise NoAttemptError(
                msg(
                    "The transmission lasted more than {minutes} minutes, and was not graded. "
                    "Say it again, and end it when you have finished.",
                    minutes=minutes,
                )
            )
        if self.seconds < _TAP_SECONDS or not self._open:
            raise NoAttemptError(
                msg("That was too short to be a transmission, and does not count. Try again."),
            )


def _has_speech(heard: Heard, fillers: Collection[str]) -> bool:
    words = [word for word in heard.words if word.text not in fillers]
    if any(word.known and not word.doubtful for word in words):
        return True
    return sum((word.end or 0) - (word.start or 0) for word in words) > _NOISE_SECONDS


def _nothing_in(heard: Heard) -> NoAttemptError:
    if "silent" in heard.problems:
        return NoAttemptError(
            msg(
                "The microphone gave no sound, so that does not count. Check that it is the right "
                "one, that it is not muted and that the system's privacy settings allow it, and "
                "try again."
            ),
        )
    return NoAttemptError(
        msg(
            "No words were heard, so that does not count. Speak close to the microphone, and try "
            "again."
        ),
    )
