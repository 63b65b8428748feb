"""Grades cases on a few threads, in order, in memory that does not grow with their number."""

import os
import threading
from collections import deque
from collections.abc import Generator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from trainer.batch.table import Case
from trainer.batch.tracks import of_all_tracks
from trainer.core.errors import TrainerError
from trainer.core.failures import explain
from trainer.grading import Expectation, Finding, Result, grade_heard, grade_typed, listening_for
from trainer.rulebook.loading.vocabulary_files import load_vocabulary
from trainer.speech import engines

if TYPE_CHECKING:
    from trainer.audio.decoding.decode import Source
    from trainer.speech.recogniser import Recogniser

#: Each thread holds a clip and the encoder's buffers, so more would break the memory limit.
_MAX_THREADS = 4
#: Clips that may be finished per thread while an earlier, longer one holds up the order.
_LOOK_AHEAD = 8
#: Windows delivers Ctrl-C only between waits.
_WAIT_SECONDS = 0.2
#: The search's memory grows with a clip's length times its text's, so long clips take turns.
_LONG_SECONDS = 150
_ONE_LONG_CLIP = threading.Lock()


@dataclass(frozen=True)
class Outcome:
    """A case and its result. The result of an `error` has one finding, which names the cause."""

    case: Case
    result: Result
    audio_seconds: float = 0.0


class Batch:
    """One run over many cases. A case that cannot be graded does not stop the others."""

    def __init__(
        self, cases: Sequence[Case], engine: str | None = None, phraseology: Path | None = None
    ) -> None:
        """Loads the engine if a case has audio. Raises TrainerError if that cannot be done."""
        self.cases = cases
        self.vocabulary = load_vocabulary(phraseology)
        clips = sum(case.audio is not None for case in cases)
        self._threads = min(clips, _cores(), _MAX_THREADS)
        self.recogniser: Recogniser | None = None
        if clips:
            self.recogniser = engines.load(engine, threads=1 if self._threads > 1 else None)
        elif engine:
            engines.chosen(engine)

    def outcomes(self) -> Generator[Outcome, None, None]:
        """Each outcome as soon as it and all before it are known. Close it to stop early."""
        if not self._threads:
            yield from map(self._grade, self.cases)
            return
        pending: deque[Future[Outcome]] = deque()
        pool = ThreadPoolExecutor(self._threads)
        try:
            for case in self.cases:
                pending.append(pool.submit(self._grade, case))
                if len(pending) >= _LOOK_AHEAD * self._threads:
                    yield _awaited(pending.popleft())
            while pending:
                yield _awaited(pending.popleft())
        finally:
            pool.shutdown(cancel_futures=True)

    def _grade(self, case: Case) -> Outcome:
        try:
            return failed(case, case.problem) if case.problem else self._judge(case)
        except Exception as error:  # whatever befalls one case, the others are still graded
            return failed(case, explain(error, case.audio))

    def _judge(self, case: Case) -> Outcome:
        expectation = Expectation(
            case.expected, case.rulebook, case.procedure, vocabulary=self.vocabulary
        )
        if case.audio is None or self.recogniser is None:
            return Outcome(case, grade_typed(expectation, case.said))
        return Outcome(case, *grade_clip(self.recogniser, expectation, case.audio, case.track))


def grade_clip(
    recogniser: "Recogniser", expectation: Expectation, audio: "Source", track: int | None = None
) -> tuple[Result, float]:
    """The result of one recorded readback, and its length in seconds.

    Where several sound tracks hold speech and no `track` is chosen, each is graded.
    """
    from trainer.audio.decoding.decode import read_audio
    from trainer.audio.decoding.errors import SeveralTracksError
    from trainer.core.types import RATE
    from trainer.speech.recogniser import hear

    try:
        samples = read_audio(audio, track=track)
    except SeveralTracksError as error:
        graded = {each: grade_clip(recogniser, expectation, audio, each) for each in error.tracks}
        result = of_all_tracks({each: result for each, (result, _) in graded.items()})
        return result, max(seconds for _, seconds in graded.values())
    seconds = len(samples) / RATE
    with _ONE_LONG_CLIP if seconds > _LONG_SECONDS else nullcontext():
        heard = hear(recogniser, samples, listening_for(expectation))
    return grade_heard(expectation, heard), seconds


def failed(case: Case, error: TrainerError) -> Outcome:
    """The outcome of a case that could not be graded."""
    cause = Finding("error", "hint", "", "", "", error.text)
    return Outcome(case, Result("error", None, "", (cause,)))


def _awaited(future: Future[Outcome]) -> Outcome:
    while not future.done():
        wait([future], _WAIT_SECONDS)
    return future.result()


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
